"""Gathers a file's cells into grids, and stops as soon as there are too many."""

from collections.abc import Iterable
from dataclasses import replace

from problems.language import Message
from problems.tables.grid import Grid, Position, tidy
from problems.tables.limits import MAX_CELL_LENGTH, MAX_CELLS, MAX_TABLES, too_many_cells


class Collector:
    """`put` the cells of a table, `close` it, and go on to the next."""

    def __init__(self) -> None:
        self.grids: list[Grid] = []
        self._cells: dict[Position, str] = {}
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
        """A title merged across a whole sheet is cut to the cells in use."""
        height, width = min(height, self._height - row), min(width, self._width - column)
        self.put(row, column, self.text_at(row, column), height, width)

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
        grid = Grid(rows, tidy(title)[:100], is_sheet, first_row, widths)
        for (row, column), text in self._cells.items():
            if len(text) > MAX_CELL_LENGTH:
                cause = Message("a cell may hold at most {limit} characters.", limit=MAX_CELL_LENGTH)
                raise grid.error(row, column, cause)
        self.grids.append(grid)
        if len(self.grids) > MAX_TABLES:
            raise too_many_cells()
        self._closed_cells += self._height * self._width
        self._cells, self._height, self._width = {}, 0, 0

    def numbered(self) -> list[Grid]:
        """A document's tables have no names, so several are told apart by number."""
        if len(self.grids) == 1:
            return self.grids
        return [replace(grid, title=str(number)) for number, grid in enumerate(self.grids, 1)]
