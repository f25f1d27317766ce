"""Describes what each row and column of a table of variants was taken for, as the preview shows it."""

from collections.abc import Iterable, Sequence

from problems.tables.grid import Grid, Position
from problems.tables.roles import GridReading
from problems.tables.variant_tables.blocks import FoundTable
from problems.tables.variant_tables.columns import Column
from problems.tables.variant_tables.layout import is_unit_row
from problems.tables.variant_tables.line_roles import (
    ACROSS,
    DOWN,
    HEADER,
    LABEL,
    NOTE,
    PARAMETER,
    UNITS,
    VARIANT,
    offered_roles,
)
from problems.tables.variant_tables.notes import Note


def grid_reading(
    grid: Grid, table: FoundTable | None, notes: Sequence[Note], parameters: Iterable[str], language: str
) -> GridReading:
    """The roles and used cells of one grid.

    `notes` are those that bear on some column's unit, in any grid of the file.
    """
    is_turned = bool(table and table.layout.is_turned)
    reading = GridReading(grid.with_text(), offered_roles(parameters, is_turned=is_turned))
    if table:
        _add_table(reading, table, language)
    for row, column in (cell for note in notes if note.grid is grid for cell in note.cells):
        reading.rows.setdefault(row, NOTE)
        reading.used.add((row, column))
    return reading


def _add_table(reading: GridReading, table: FoundTable, language: str) -> None:
    layout, shift = table.layout, len(table.layout.grid.above)
    rows = {row: UNITS if is_unit_row(layout, row) else HEADER for row in layout.header}
    columns: dict[int, str] = {}
    used: set[Position] = set()
    for block in table.blocks:
        own = {column.index: PARAMETER + column.name for column in block.columns}
        if block.labels is not None:
            own[block.labels] = LABEL
        columns |= own
        rows |= {column.row: HEADER for column in block.columns if column.row in layout.header}
        rows |= dict.fromkeys(block.further_headers, HEADER) | dict.fromkeys(block.rows, VARIANT)
        lines = (*layout.header, *block.further_headers, *block.rows)
        used |= {layout.position(row, column) for row in lines for column in own}
    rows, columns = rows | dict(table.chosen.rows), dict(table.chosen.columns) | columns
    units = {column.index: _unit_shown(column, language) for column in table.columns}
    reading.used = {(row + shift, column) for row, column in used}
    if layout.is_turned:
        reading.role, reading.columns = ACROSS, rows
        reading.rows = {row + shift: role for row, role in columns.items()}
        reading.row_details = {row + shift: unit for row, unit in units.items()}
    else:
        reading.role, reading.columns, reading.column_details = DOWN, columns, units
        reading.rows = {row + shift: role for row, role in rows.items()}


def _unit_shown(column: Column, language: str) -> str:
    """The unit that the preview shows for a column.

    Empty where the unit is in doubt, so that whatever the user types there counts as a correction.
    """
    if column.doubt:
        return ""
    return column.written if column.has_unit else f"{column.written} {column.unit.spell(language)}".strip()
