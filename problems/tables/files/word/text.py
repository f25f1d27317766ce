"""Writes the pieces of a Word paragraph as plain text, or as text with LaTeX between dollar signs."""

import re
from collections.abc import Iterable
from itertools import groupby
from typing import Any

from problems.formulas.letters import RAISE
from problems.i18n.language import Message
from problems.richtext import check
from problems.tables.files.word.elements import DELETED, M, name_of
from problems.tables.files.word.equations import TooIntricate, letters_to_latex, to_latex
from problems.tables.files.word.runs import FOOTNOTE, GAP, Piece

_RAISE = RAISE | str.maketrans("−–", "⁻⁻")
# Raised, these stand for the degree sign: a Latin, a Russian and a Greek o, and a ring.
_DEGREES = ("o", "о", "ο", "∘")
_BASE = re.compile(r"(?:\d+(?:[.,]\d+)?|[A-Za-zΑ-ω]|(?<![А-яё])[А-яё]{1,3})$")
_MATHS = "$"


def plain_text(pieces: Iterable[Piece]) -> str:
    """The text with powers as raised digits and subscripts on the line: `ω1, с⁻¹`. Pictures leave nothing."""
    return "".join(map(_plain, pieces))


def _plain(piece: Piece) -> str:
    if piece.equation is not None:
        return _plain_equation(piece.equation)
    return _raised(piece.text) if piece.script == "^" else piece.text


def _plain_equation(element: Any) -> str:
    name = name_of(element)
    parts = (_plain_equation(child) for child in element if name_of(child) not in DELETED)
    text = (element.text or "") if name == "t" else "".join(parts)
    return _raised(text) if name == "sup" else f"/{text}" if name == "den" else text


def _raised(text: str) -> str:
    return "°" if text in _DEGREES else text.translate(_RAISE)


def text_with_latex(pieces: Iterable[Piece], losses: list[Message]) -> str:
    """The text with its indices and equations as `$LaTeX$`. What cannot be read is added to `losses`."""
    parts = [_kind_and_text(piece, losses) for piece in pieces]
    text = latex = ""
    for kind, group in groupby((part for part in parts if part[1]), key=lambda part: part[0]):
        piece = "".join(part for _kind, part in group)
        if kind == "^" and piece.strip() in _DEGREES:
            kind, piece = "", piece.replace(piece.strip(), "°")
        if not kind or not piece.strip() or "$" in piece:
            text, latex = text + _enclosed(latex) + piece, ""
        elif kind == _MATHS:
            latex += f" {piece}"
        else:
            if not latex and (base := _BASE.search(text[-20:])):
                text, latex = text[: -len(base[0])], letters_to_latex(base[0])
            latex = f"{{{latex}}}" if not latex or kind in latex else latex
            latex += f"{kind}{{{letters_to_latex(piece.strip())}}}"
            if piece[-1].isspace():
                text, latex = f"{text}{_enclosed(latex)} ", ""
    return text + _enclosed(latex)


def _enclosed(latex: str) -> str:
    return f"${latex.strip()}$" if latex.strip() else ""


def _kind_and_text(piece: Piece, losses: list[Message]) -> tuple[str, str]:
    """The kind is the piece's script, or _MATHS for an equation."""
    if piece.equation is not None:
        return _latex_equation(piece.equation, losses)
    if piece.loss:
        losses.append(piece.loss)
        return piece.script, "" if piece.loss is FOOTNOTE else GAP
    return piece.script, piece.text.replace("\t", " ")


def _latex_equation(element: Any, losses: list[Message]) -> tuple[str, str]:
    try:
        latex = to_latex(element)
        if not check(_enclosed(latex)):
            return _MATHS, latex
    except TooIntricate:
        pass
    text = " ".join(part.text or "" for part in element.iter(f"{M}t"))[:100]
    loss = Message(
        "the equation “{text}” is too intricate to convert; {gap} stands in its place.", text=text, gap=GAP
    )
    losses.append(loss)
    return "", GAP
