"""A worked solution as a document: sections of text and pictures."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from problems.figures import Figure


@dataclass(frozen=True)
class Picture:
    """A figure with its `caption` in Markdown."""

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
    """A solution's sections, and in `results` each numeric answer as the steps find it, in its unit."""

    sections: list[Section]
    results: dict[str, float]


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """A Markdown table, whose cells are Markdown too."""
    return "\n".join(f"| {' | '.join(row)} |" for row in (header, [":-:"] * len(header), *rows))
