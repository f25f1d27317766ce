"""The roles that a reader gives to a grid's rows and columns, and the user's corrections to them."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from problems.i18n.language import Message
from problems.tables.grid import Grid, Position

LEFT_OUT = "left-out"
UNUSED_CELLS = "unused-cells"

_PLACES_IN_A_WARNING = 30


@dataclass(frozen=True)
class Corrections:
    """The roles that the user has chosen in one grid. They overrule the reader's guesses.

    `role` is that of the whole grid. A detail is text that goes with a role, such as a column's unit.
    """

    role: str = ""
    rows: Mapping[int, str] = field(default_factory=dict)
    columns: Mapping[int, str] = field(default_factory=dict)
    row_details: Mapping[int, str] = field(default_factory=dict)
    column_details: Mapping[int, str] = field(default_factory=dict)


def corrections_for(grids: Sequence[Grid], corrections: Sequence[Corrections]) -> list[Corrections]:
    """The corrections of each grid, empty where none were given."""
    return [*corrections, *[Corrections()] * len(grids)][: len(grids)]


@dataclass(frozen=True)
class Roles:
    """The roles that the user may choose, each with its name. LEFT_OUT is offered with any of them.

    `detail` names the text that goes with a role.
    """

    table: Mapping[str, Message] = field(default_factory=dict)
    rows: Mapping[str, Message] = field(default_factory=dict)
    columns: Mapping[str, Message] = field(default_factory=dict)
    detail: Message | None = None


@dataclass
class GridReading:
    """How one grid was read. A row or column with no role was left out.

    A detail can be changed for just the rows and columns that have one, be it empty.
    `dropped` holds the part of a used cell that was not used, such as a remark after a name.
    """

    grid: Grid
    offered: Roles
    role: str = LEFT_OUT
    rows: dict[int, str] = field(default_factory=dict)
    columns: dict[int, str] = field(default_factory=dict)
    row_details: dict[int, str] = field(default_factory=dict)
    column_details: dict[int, str] = field(default_factory=dict)
    used: set[Position] = field(default_factory=set)
    dropped: dict[Position, str] = field(default_factory=dict)

    def unused(self) -> dict[Position, str]:
        """The text that was not used, by its cell, row by row. A merged cell counts once."""
        merged = self.grid.merged
        used = {merged.get(position, position) for position in self.used}
        found = {}
        for row, cells in enumerate(self.grid.rows):
            for column, text in enumerate(cells):
                if part := self.dropped.get((row, column)):
                    found[row, column] = part
                elif text and (row, column) not in used and (row, column) not in merged:
                    found[row, column] = text
        return found

    def listed(self, unused: Mapping[Position, str]) -> list[tuple[Message, list[str]]]:
        """Unused text with its place. A column or row that was left out whole is one entry."""
        rows_in_use, columns_in_use = {row for row, _ in self.used}, {column for _, column in self.used}
        entries: dict[tuple[int | None, int | None], list[Position]] = {}
        for row, column in unused:
            is_whole_column = column not in columns_in_use and row in rows_in_use
            entry = (None if is_whole_column else row, column if row in rows_in_use else None)
            entries.setdefault(entry, []).append((row, column))
        return [
            (self._place(cells, is_column=row is None), [unused[cell] for cell in cells])
            for (row, _), cells in entries.items()
        ]

    def place(self, row: int, column: int) -> Message:
        """The name of a cell's place. In a list of one column, that is the row alone."""
        if len(self.grid.rows[0]) == 1 and not self.grid.title:
            return self.grid.row_place(row)
        return self.grid.place(row, column)

    def _place(self, cells: Sequence[Position], *, is_column: bool) -> Message:
        grid, (row, column) = self.grid, cells[0]
        if len(cells) == 1:
            return self.place(row, column)
        name = Message("column {column}", column=grid.column_name(column))
        return grid.with_name(name if is_column else grid.row_place(row))


def unused_cell_warnings(readings: Iterable[GridReading], language: str) -> list[dict[str, Any]]:
    """The warning of a command or the API, if any: its message names the first cells, and `cells` has all."""
    found = [(reading, reading.unused()) for reading in readings]
    cells = [(reading.place(*at), text) for reading, unused in found for at, text in unused.items()]
    if not cells:
        return []
    entries = [(place, "; ".join(texts)) for each, unused in found for place, texts in each.listed(unused)]
    named = [
        Message("“{text}” ({place})", text=text if len(text) <= 60 else text[:59] + "…", place=place)
        for place, text in entries[:_PLACES_IN_A_WARNING]
    ]
    if more := len(entries) - len(named):
        named.append(Message("and {count} more", count=more))
    message = Message("these cells were not used: {cells}.", cells=named)
    listed = [{"place": place.text(language), "text": text} for place, text in cells]
    return [{"code": UNUSED_CELLS, "message": message.text(language), "cells": listed}]
