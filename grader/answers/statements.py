"""A variant's statement, data and figure as HTML, and the packed form in which they may be kept."""

import hashlib
import zlib
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.metadata import distributions
from pathlib import Path

from django.template.loader import render_to_string
from django.utils.safestring import SafeString, mark_safe

import problems
from grader.answers.variants import KeyedVariant
from problems.figures import draw
from problems.figures.motion import can_move
from problems.resources import TEMPLATES
from problems.richtext import math_to_html
from problems.statements import given_data, statement_html

_LIBRARIES = ("math-core", "markdown-it-py", "mdit-py-plugins", "numpy")
_DATA_TEMPLATE = "answers/quantities.html"
# No text has this byte in UTF-8.
_BETWEEN = b"\xff"
_USUAL_BYTES = 2**16


@dataclass(frozen=True)
class Statement:
    """A variant's text, its list of data and its figure, as HTML."""

    html: SafeString
    data: SafeString
    figure: SafeString
    can_move: bool

    @property
    def has_figure(self) -> bool:
        return bool(self.figure)

    @property
    def has_data(self) -> bool:
        return bool(self.data)


def draw_statement(variant: KeyedVariant, language: str) -> Statement:
    return unpacked(packed_statement(variant, language))


def packed_statement(variant: KeyedVariant, language: str) -> bytes:
    """The statement's parts, compressed. They are valid for as long as `code_digest` stays the same."""
    numbers = tuple(sorted(variant.parameters.items()))
    return _packed(variant.revision.load(), variant.label, variant.row, numbers, language)


@lru_cache(maxsize=1024)
def _packed(
    problem: problems.Problem, scheme: str, row: str, numbers: tuple[tuple[str, float], ...], language: str
) -> bytes:
    """The packed statement. It is cached, so that equal variants are drawn once."""
    given = problem.restore(scheme, row, dict(numbers))
    figure = draw(given, language)
    data = [(mark_safe(math_to_html(each.symbol)), each.quantity) for each in given_data(given, language)]
    parts = [
        statement_html(given, language),
        render_to_string(_DATA_TEMPLATE, {"quantities": data}) if data else "",
        figure.svg if figure else "",
        "moves" if can_move(given) else "",
    ]
    return zlib.compress(_BETWEEN.join(part.encode() for part in parts))


def unpacked(content: bytes | memoryview) -> Statement:
    parts = zlib.decompress(content, bufsize=_USUAL_BYTES).split(_BETWEEN)
    html, data, figure, moves = (SafeString(part.decode()) for part in parts)
    return Statement(html, data, figure, bool(moves))


@cache
def code_digest() -> str:
    """A digest of the code, translations and libraries that draw statements and write solutions."""
    package = Path(problems.__file__).parent
    sources = sorted(path for path in package.rglob("*") if path.suffix in (".py", ".po"))
    digest = hashlib.sha256()
    for path in [Path(__file__), TEMPLATES / _DATA_TEMPLATE, *sources]:
        digest.update(path.read_bytes())
    for name in _LIBRARIES:
        digest.update("".join(each.version for each in distributions(name=name)).encode())
    return digest.hexdigest()
