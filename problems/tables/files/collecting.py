"""Gathers a file's cells into grids, and stops as soon as there are too many."""

import re
from collections.abc import Iterable
from dataclasses import replace

from problems.i18n.language import Message
from problems.tables.grid import Grid, Position, tidy
from problems.tables.limits import MAX_CELL_LENGTH, MAX_CELLS, MAX_TABLES, too_many_cells


class Collector:
    """Builds grids: `put` a table's cells, `close` it, and go on. Paragraphs may come between."""

    def __init__(self) -> None:
        self.grids: list[Grid] = []
        self._cells: dict[Position, str] = {}
        self._merged: dict[Position, Position] = {}
        self._paragraphs: list[str] = []
        self._height = self._width = self._closed_cells = self._written = 0

    def put(self, row: int, column: int, text: str, height: int = 1, width: int = 1) -> None:
        if not (text := tidy(text)):
            return
        self._height, self._width = max(self._height, row + height), max(self._width, column + width)
        self._written += height * width
        self.check_room(self._height, self._width)
        for down in range(height):
            for across in range(width):
                self._cells[row + down, column + across] = text

    def put_rows(self, rows: Iterable[Iterable[str]]) -> None:
        for row, cells in enumerate(rows):
            for column, text in enumerate(cells):
                if text:
                    self.put(row, column, text)

    def merge(self, row: int, column: int, height: int, width: int) -> None:
        """Spreads a cell's text over an area, which is cut to the cells in use: a title may span a sheet."""
        height, width = min(height, self._height - row), min(width, self._width - column)
        self.put_merged(row, column, self.text_at(row, column), height, width)

    def put_merged(self, row: int, column: int, text: str, height: int, width: int) -> None:
        self.put(row, column, text, height, width)
        if (row, column) in self._cells:
            covered = [(row + down, column + across) for down in range(height) for across in range(width)]
            self._merged |= dict.fromkeys(covered[1:], (row, column))

    def continue_from_above(self, row: int, column: int, width: int) -> None:
        """Joins these cells to the one above them."""
        if text := self.text_at(row - 1, column):
            self.put(row, column, text, width=width)
            first = self._merged.get((row - 1, column), (row - 1, column))
            self._merged |= {(row, column + across): first for across in range(width)}

    def put_paragraph(self, text: str) -> None:
        """Adds text from outside the tables. Each of its lines counts as a paragraph."""
        self._paragraphs += [line for line in text.split("\n") if tidy(line)]
        self.check_room(len(self._paragraphs), 1)

    def text_at(self, row: int, column: int) -> str:
        return self._cells.get((row, column), "")

    def check_room(self, height: int, width: int) -> None:
        if self._closed_cells + height * width > MAX_CELLS or self._written > 2 * MAX_CELLS:
            raise too_many_cells()

    def close(
        self, title: str = "", *, is_sheet: bool = False, first_row: int = 1, widths: tuple[int, ...] = ()
    ) -> None:
        if not self._cells:
            return
        rows = [[self.text_at(row, column) for column in range(self._width)] for row in range(self._height)]
        above = self._taken_paragraphs(self._width)
        grid = Grid(rows, tidy(title)[:100], is_sheet, first_row, widths, above, merged=self._merged)
        for (row, column), text in self._cells.items():
            if len(text) > MAX_CELL_LENGTH:
                cause = Message("a cell may hold at most {limit} characters.", limit=MAX_CELL_LENGTH)
                raise grid.error(row, column, cause)
        self.grids.append(grid)
        if len(self.grids) > MAX_TABLES:
            raise too_many_cells()
        self._closed_cells += self._height * self._width
        self._cells, self._merged, self._height, self._width = {}, {}, 0, 0

    def _taken_paragraphs(self, width: int) -> tuple[str, ...]:
        """Takes the waiting paragraphs, cutting up long ones. They count as rows of their table."""
        texts, self._paragraphs = [tidy(text) for text in self._paragraphs], []
        step = MAX_CELL_LENGTH
        pieces = tuple(text[start : start + step] for text in texts for start in range(0, len(text), step))
        self._closed_cells += len(pieces) * width
        self.check_room(self._height, self._width)
        return pieces

    def document(self, *, with_lists: bool) -> list[Grid]:
        """The tables, the last with the text below it. `with_lists`, text with no table is a table itself."""
        if self.grids:
            last = self.grids[-1]
            self.grids[-1] = replace(last, below=self._taken_paragraphs(len(last.rows[0])))
        elif with_lists:
            lines, self._paragraphs = self._paragraphs, []
            self.put_rows(re.split("\t+", line.strip()) for line in lines)
            self.close()
        return self.numbered()

    def numbered(self) -> list[Grid]:
        """The grids, titled by number if there are several, since a document's tables have no names."""
        if len(self.grids) == 1:
            return self.grids
        return [replace(grid, title=str(number)) for number, grid in enumerate(self.grids, 1)]
