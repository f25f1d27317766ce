"""A worked solution as a document: sections of text and pictures."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from problems.figures import Figure


@dataclass(frozen=True)
class Picture:
    """`caption` is Markdown."""

    figure: Figure
    caption: str


Block: TypeAlias = str | Picture
"""Text is Markdown with $LaTeX$, $$display$$ and tables, in which authors' names are escaped."""


@dataclass(frozen=True)
class Section:
    title: str
    blocks: list[Block]


@dataclass(frozen=True)
class Solution:
    """`results` holds each numeric answer as the steps arrive at it, in the answer's unit."""

    sections: list[Section]
    results: dict[str, float]


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """The cells are Markdown."""
    return "\n".join(f"| {' | '.join(row)} |" for row in (header, [":-:"] * len(header), *rows))
