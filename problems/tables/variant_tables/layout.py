"""Finds a table of variants in a grid: which way round it lies, its header and its body."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache, cached_property

from problems.errors import ProblemError
from problems.i18n.language import Message
from problems.tables.conventions import counts_from_one
from problems.tables.grid import Grid, Position
from problems.tables.spelling import Spellings, plain
from problems.tables.variant_tables.conversion import NO_UNIT
from problems.tables.variant_tables.headings import read_heading, unit_in
from problems.tables.variant_tables.line_roles import HEADER, UNITS, VARIANT
from problems.tables.variant_tables.numbers import read_number

MAX_ROWS_ABOVE = 60
MAX_LEVELS = 3
MAX_COLUMNS = 500

_FIGURES = re.compile(r"[-−–+$]?\s?[.,]?\d(?!\s?/\s?[^\W\d]|0\^\S+ )")


@dataclass(frozen=True, eq=False)
class Layout:
    """The grid turned so that each variant is a row. `header` and `body` are numbers of rows."""

    grid: Grid
    rows: list[list[str]]
    is_turned: bool
    header: list[int]
    body: list[int]

    def position(self, row: int, column: int) -> Position:
        return (column, row) if self.is_turned else (row, column)

    def place(self, row: int, column: int) -> Message:
        return self.grid.place(*self.position(row, column))

    def error(self, row: int, column: int, cause: Message) -> ProblemError:
        return self.grid.error(*self.position(row, column), cause)

    def levels(self, column: int) -> list[tuple[int, str]]:
        """The column's header cells from the top, each with its row; a merged one comes once."""
        cells = {plain(self.rows[row][column]): row for row in self._worded_header}
        return [(row, text) for text, row in cells.items() if text]

    @cached_property
    def _worded_header(self) -> list[int]:
        """The header without a row such as (1) (2) (3), whose cells look like units."""
        filled = {row: [cell for cell in self.rows[row] if cell] for row in self.header}
        return [row for row, cells in filled.items() if len(cells) < 2 or not counts_from_one(cells)]

    @cached_property
    def filled(self) -> list[int]:
        """The columns with something of their own in the body. In a turned table the others are notes."""
        return [
            column
            for column in range(len(self.rows[0]))
            if any(holds_figures(self.rows[row][column]) for row in self.body)
            or len({self.rows[row][column] for row in self.body} - {""}) > len(self.body) / 2
        ]


def holds_figures(cell: str) -> bool:
    return bool(_FIGURES.match(cell))


def find_layout(grid: Grid, spellings: Spellings, *, turned: bool | None = None) -> Layout | None:
    """The layout whose header, a row or a column, names the most parameters and has numbers after it.

    `turned` tells which of the two it is, where that is known.
    """

    @cache
    def name_in(cell: str) -> str:
        heading = None if read_number(cell) else read_heading(plain(cell[:400]), spellings)
        return heading.names[0] if heading else ""

    best, most = None, (0, 0)
    for way in (False, True) if turned is None else (turned,):
        rows = _turned(grid) if way else grid.rows
        used = [row for row, cells in enumerate(rows) if any(cells)]
        for index, row in enumerate(used[:MAX_ROWS_ABOVE]):
            named = {name_in(cell): column for column, cell in enumerate(rows[row][:MAX_COLUMNS]) if cell}
            named.pop("", None)
            below = used[index + 1 : index + MAX_ROWS_ABOVE]
            counts = [sum(bool(read_number(rows[r][column])) for r in below) for column in named.values()]
            score = (sum(map(bool, counts)), sum(counts))
            # Of two rows that do equally well, a lone text is a title and anything more is a header.
            if score > most or (
                score == most and best and best[0] is rows and _is_title(rows[used[best[2]]])
            ):
                best, most = (rows, used, index), score
    return _around(grid, *best) if best else None


def _around(grid: Grid, rows: list[list[str]], used: list[int], index: int) -> Layout:
    end = index + 1
    while end < min(len(used), index + MAX_LEVELS + 1) and not any(map(holds_figures, rows[used[end]])):
        end += 1
    above = [row for row in used[max(index - MAX_LEVELS, 0) : index] if not _is_title(rows[row])]
    return _with_unit_rows(Layout(grid, rows, rows is not grid.rows, above + used[index:end], used[end:]))


def _turned(grid: Grid) -> list[list[str]]:
    return [list(column) for column in zip(*grid.rows, strict=True)]


def layout_by_figures(grid: Grid, *, turned: bool) -> Layout:
    """The layout of a table that names no parameter: its body starts at a row that is half numbers."""
    rows = _turned(grid) if turned else grid.rows
    used = [row for row, cells in enumerate(rows) if any(cells)]
    numeric = (
        index
        for index, row in enumerate(used)
        if 2 * sum(bool(read_number(cell)) for cell in rows[row]) > sum(map(bool, rows[row]))
    )
    start = next(numeric, len(used))
    header = [row for row in used[max(start - MAX_LEVELS, 0) : start] if not _is_title(rows[row])]
    return _with_unit_rows(Layout(grid, rows, turned, header, used[start:]))


def _with_unit_rows(layout: Layout) -> Layout:
    """The layout with each row of units in its header, even one after the last variant."""
    # A repeated header of symbols such as m and h looks like units.
    headers = [layout.rows[row] for row in layout.header]
    units = [row for row in layout.body if is_unit_row(layout, row) and layout.rows[row] not in headers]
    return corrected_layout(layout, dict.fromkeys(units, UNITS))


def is_unit_row(layout: Layout, row: int) -> bool:
    """Whether the row holds units and dashes, with few other words than its own name, and no number."""
    cells = layout.rows[row]
    if any(holds_figures(cell) and cell != "1" and read_number(cell) for cell in cells) or _is_title(cells):
        return False
    texts = [text for cell in cells if not NO_UNIT.fullmatch(text := plain(cell))]
    units = [text for text in texts if unit_in(text) == text.strip("()[] ").removeprefix("в ")]
    return bool(units) and len(texts) - len(units) <= min(len(units), 2)


def corrected_layout(layout: Layout, roles: Mapping[int, str]) -> Layout:
    """The layout with these rows moved to the header or the body, or out of both, by their roles."""
    header = (set(layout.header) - set(roles)) | {row for row in roles if roles[row] in (HEADER, UNITS)}
    body = (set(layout.body) - set(roles)) | {row for row in roles if roles[row] == VARIANT}
    return replace(layout, header=sorted(header), body=sorted(body))


def _is_title(cells: list[str]) -> bool:
    return bool(cells[0]) and len(set(cells) - {""}) == 1
