"""Runs Typst. Everything that people typed reaches it as JSON data, never as source."""

import json
import re
from collections.abc import Mapping

import typst

from problems.errors import ProblemError
from problems.i18n.language import Message
from problems.printing.fonts import built_in_fonts, fonts_for
from problems.resources import TEMPLATES

CANNOT_PRINT = "cannot-print"

_ROOT = TEMPLATES / "print"


class Overflow(Exception):
    """Something does not fit its page. A template panics with "overflow:" and the numbers of all such."""

    def __init__(self, numbers: list[int]) -> None:
        super().__init__(numbers)
        self.numbers = numbers


def typeset(template: str, title: str, language: str, data: Mapping[str, object]) -> bytes:
    """The PDF that a template makes of the data.

    The same data and fonts always give the same bytes. Raises ProblemError.
    """
    text = _as_json(title, language, data)
    try:
        with fonts_for(text) as fonts:
            pdf = _compiler(template, text, fonts).compile(format="pdf")
    except typst.TypstError as error:
        if overflow := re.search(r"overflow: ([0-9 ]+)", error.message):
            raise Overflow([int(number) for number in overflow[1].split()]) from None
        cause = Message("the document cannot be typeset: {cause}", cause=error.message)
        raise ProblemError(cause, CANNOT_PRINT) from error
    assert isinstance(pdf, bytes)
    return pdf


def compiler_for(template: str, title: str, language: str, data: Mapping[str, object]) -> typst.Compiler:
    """A compiler of the template, with the built-in fonts alone."""
    return _compiler(template, _as_json(title, language, data), built_in_fonts())


def _as_json(title: str, language: str, data: Mapping[str, object]) -> str:
    return json.dumps({**data, "title": title, "language": language[:2]}, ensure_ascii=False)


def _compiler(template: str, text: str, fonts: typst.Fonts) -> typst.Compiler:
    return typst.Compiler(_ROOT / template, root=_ROOT, font_paths=fonts, sys_inputs={"data": text})
