"""Finds the units that a caption or a note gives for a table's columns: «Размеры звеньев, мм»."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from problems.i18n.language import Message
from problems.tables.grid import Grid
from problems.tables.spelling import Likeness, Spellings, plain
from problems.tables.variant_tables.columns import Column
from problems.tables.variant_tables.conversion import factor
from problems.tables.variant_tables.headings import units_mentioned
from problems.tables.variant_tables.layout import Layout, holds_figures

_NEAR_PARAGRAPHS = 3
_MAX_NOTES = 100
_FOOTNOTE = re.compile(
    r"(?:\d+\. )?(?:примечани|прим\.|note|\*|(?:все )?размеры|all dimensions)", re.IGNORECASE
)
_OF_THE_DATA = re.compile(
    r"размер|длин|радиус|диаметр|расстоян|значени|\bдан[аыон]|задан[аыо]|указан|привед|единиц|\bед\.|измер|уг[ол]"
    r"|масс|\bсил|нагруз|момент|скорост|частот|таблиц|табл\.|параметр"
    r"|dimension|length|radi[iu]|diameter|distance|size|given|data|value|unit|table|angle|mass|force|load|speed",
    re.IGNORECASE,
)
_OF_SOMETHING_ELSE = re.compile(
    r"ответ|результат|най[тд]|определ|вычисл|выраз|перев|чертеж|рисун|масштаб|точност|кроме|остальн|\bне\b"
    r"|answer|result|find|determine|express|convert|drawing|figure|scale|except|other|unless|\bnot\b",
    re.IGNORECASE,
)
_SYMBOL = re.compile(r"[^\s,;:()\[\]=]+")


@dataclass(frozen=True)
class Note:
    """A text in or near a table.

    `cells` are in `Grid.with_text()`; a sheet's name has none. A note far from the table is not sure.
    """

    grid: Grid
    cells: tuple[tuple[int, int], ...]
    text: str
    is_near: bool = True


@dataclass(frozen=True)
class Mention:
    """A unit in a note, for the parameters in `names`, or for any that it fits."""

    note: Note
    unit: str
    names: frozenset[str]
    is_sure: bool


def notes_of(
    layout: Layout, label: int | None, chosen: Mapping[int, bool], following: Grid | None
) -> list[Note]:
    """All text in and around a table that heads no column of numbers. `following` is the next table."""
    grid, shift = layout.grid, len(layout.grid.above)
    of_numbers = {
        column
        for column in layout.filled
        if column != label and any(holds_figures(layout.rows[row][column]) for row in layout.body)
    }
    headings = {layout.position(row, column) for row in layout.header for column in of_numbers}
    notes = [Note(grid, (), grid.title)] if grid.is_sheet else []
    for row, cells in enumerate(grid.with_text().rows):
        own = [
            (row, column)
            for column, text in enumerate(cells)
            if text
            and (row - shift, column) not in headings
            and not (0 <= row - shift < len(grid.rows) and _is_figure(text))
        ]
        if own and chosen.get(row, True):
            text = ", ".join(dict.fromkeys(cells[column] for _, column in own))
            distance = max(shift - row, row + 1 - shift - len(grid.rows))
            notes.append(Note(grid, tuple(own), text, row in chosen or distance <= _NEAR_PARAGRAPHS))
    # A footnote under a document's table is stored with the table after it.
    if following:
        texts = enumerate(following.above[:_NEAR_PARAGRAPHS])
        notes += [Note(following, ((row, 0),), text) for row, text in texts if _FOOTNOTE.match(text)]
    return sorted(notes, key=lambda note: not note.is_near)[:_MAX_NOTES]


def _is_figure(text: str) -> bool:
    return holds_figures(text) and not re.search(r"[^\W\d]{4}", text)


def mentions_in(note: Note, spellings: Spellings) -> Iterator[Mention]:
    text, start = plain(note.text), 0
    is_sure = note.is_near and not _OF_SOMETHING_ELSE.search(text)
    for begin, end, unit in units_mentioned(text):
        subject, start = re.split(r"[.;]\s(?=[А-ЯA-Z][а-яa-z])", text[start:begin])[-1], end
        found = filter(None, (spellings.find(word.rstrip(".")) for word in _SYMBOL.findall(subject)))
        names = frozenset(name for likeness, each in found if likeness < Likeness.OTHER_CASE for name in each)
        # A symbol that is no parameter's, as in «длина KL в см», shows that the unit is not for all.
        is_of_another = not names and bool(re.search(r"\b(?![IVX]+\b)[A-Z]{2}\b|\b[a-z]\d", subject))
        is_alone = begin == 0 and not text[end:].strip(").]")
        is_of_the_data = bool(names or is_alone or _OF_THE_DATA.search(text[:begin])) and not is_of_another
        yield Mention(note, unit, names, is_sure and is_of_the_data)


def with_unit_from_notes(column: Column, mentions: Sequence[Mention]) -> tuple[Column, list[Mention]]:
    """The column with the unit that notes give it, or with a doubt; and the mentions that bear on it.

    A column with no unit is in the parameter's own, unless something nearby says otherwise.
    """
    if column.has_unit or not column.unit.text:
        return column, []
    fitting = [each for each in mentions if factor(each.unit, column.unit)]
    bearing = [each for each in fitting if column.name in each.names] or [e for e in fitting if not e.names]
    if not bearing:
        return column, []
    sure = [each for each in bearing if each.is_sure]
    factors = [factor(each.unit, column.unit) or 1 for each in sure or bearing]
    if sure and math.isclose(min(factors), max(factors)):
        return replace(column, written=f"{column.written} {sure[0].unit}".strip()), sure[:1]
    others = [each for each in sure or bearing if not math.isclose(factor(each.unit, column.unit) or 1, 1)]
    if not others:
        return column, []
    doubt = Message(
        "{name} has no unit here, but a note speaks of “{unit}”. Put the unit in this cell.",
        name=column.name,
        unit=others[0].unit,
    )
    return replace(column, doubt=doubt), bearing
