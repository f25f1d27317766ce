"""Reads the numbers of one block of a table, and converts them to the parameters' own units."""

import math
import re
from statistics import median

from problems.i18n.language import Message
from problems.tables.conventions import is_ditto
from problems.tables.variant_tables.blocks import Block, FoundTable
from problems.tables.variant_tables.columns import Column, unit_fault
from problems.tables.variant_tables.conversion import factor
from problems.tables.variant_tables.labels import read_labels
from problems.tables.variant_tables.layout import Layout, holds_figures
from problems.tables.variant_tables.numbers import Number, read_number


def read_values(table: FoundTable, block: Block) -> dict[str, dict[str, float]]:
    """Each variant's label with its values. Raises ProblemError at the first cell that is open to doubt."""
    layout = table.layout
    _check_alignment(table, block)
    numbers: dict[tuple[int, int], Number] = {}
    for before, row in zip([None, *block.rows], block.rows, strict=False):
        for column in block.columns:
            if before is not None and _is_ditto(layout, row, column, block):
                numbers[row, column.index] = numbers[before, column.index]
            else:
                numbers[row, column.index] = _number(layout, row, column.index)
    _check_marks(layout, numbers)
    for column in block.columns:
        _check_cells_units(layout, column, {row: numbers[row, column.index] for row in block.rows})
    return {
        label: {each.name: _converted(layout, row, each, numbers[row, each.index]) for each in block.columns}
        for label, row in read_labels(layout, block.rows, block.labels).items()
    }


def _is_ditto(layout: Layout, row: int, column: Column, block: Block) -> bool:
    """Whether the cell repeats the variant before.

    Where variants run across, a ditto mark might as well repeat a quantity of the same kind above it.
    """
    if not is_ditto(layout.rows[row][column.index]):
        return False
    above = [each for each in block.columns if each.index < column.index][-1:]
    return not (layout.is_turned and above and above[0].unit.dimension == column.unit.dimension)


def _check_alignment(table: FoundTable, block: Block) -> None:
    """Refuses a number under no header, which shows a slipped row, as when 0,5 was split in two."""
    cause = Message(
        "this cell is under no header, so the row may have slipped. Where commas separate cells, "
        "write decimals with a point or in quotes."
    )
    layout, taken = table.layout, [column.index for column in table.columns]
    headed = [column for column in range(len(layout.rows[0])) if layout.levels(column)]
    if not headed:
        return
    known = {*taken, *table.chosen.columns, *(each.labels for each in table.blocks)}
    stray = [column for column in layout.filled if column > max(headed) and column not in known]
    widths = () if layout.is_turned or table.chosen.columns else layout.grid.widths
    for row in block.rows:
        for column in stray:
            if read_number(layout.rows[row][column]):
                raise layout.error(row, column, cause)
        if widths and max(headed) not in taken:
            width = max(widths[each] for each in layout.header)
            if widths[row] > width and holds_figures(layout.rows[row][max(headed)]):
                raise layout.error(row, width, cause)


def _check_cells_units(layout: Layout, column: Column, numbers: dict[int, Number]) -> None:
    """Refuses a column in which a unit is written in some cells but seems to be meant for all.

    In «320 мм, 340, 360» the bare numbers are hardly metres; in «0,32, 34 см, 0,36» they are.
    """
    bare = [abs(each.value) for each in numbers.values() if each.value and not each.unit]
    if column.has_unit or not bare:
        return
    typical = median(bare)
    for row, number in numbers.items():
        scale = factor(number.unit, column.unit) if number.unit and number.value else None
        if not scale or math.isclose(scale, 1):
            continue
        gap = math.log(typical) - math.log(abs(number.value))
        if abs(gap) < abs(gap - math.log(scale)):
            cause = Message(
                "this cell is in “{unit}”, but others of {name} have no unit. Put the unit in the header.",
                unit=number.unit,
                name=column.name,
            )
            raise layout.error(row, column.index, cause)


def _number(layout: Layout, row: int, column: int) -> Number:
    text = layout.rows[row][column]
    if cause := layout.grid.date_fault(*layout.position(row, column)):
        raise layout.error(row, column, cause)
    if number := read_number(text):
        return number
    if not text.strip("-−–—"):
        raise layout.error(row, column, Message("the cell has no number. Fill it in; write 0 for zero."))
    raise layout.error(row, column, Message("“{text}” is not a decimal number.", text=text[:60]))


def _check_marks(layout: Layout, numbers: dict[tuple[int, int], Number]) -> None:
    """Refuses a doubtful 1,250, which is one and a quarter in Russian and over a thousand in English."""
    marks = {number.mark for number in numbers.values() if not number.may_group}
    is_russian = any(re.search("[А-я]", cell) for row in layout.header for cell in layout.rows[row])
    is_clear = {
        ",": "," in marks or (is_russian and "." not in marks),
        ".": "." in marks or "," not in marks or layout.grid.is_sheet,
    }
    for (row, column), number in numbers.items():
        if number.may_group and not is_clear[number.mark]:
            text = layout.rows[row][column]
            cause = Message(
                "“{text}” may be a fraction or thousands. Add a zero after a fraction, "
                "or write thousands without a separator.",
                text=text,
            )
            raise layout.error(row, column, cause)


def _converted(layout: Layout, row: int, column: Column, number: Number) -> float:
    scale = factor(number.unit, column.unit) if number.unit else column.factor
    if scale is None:
        raise layout.error(row, column.index, unit_fault(number.unit, column))
    if column.has_unit and not math.isclose(scale, column.factor or 0):
        cause = Message(
            "the cell is in “{own}”, but its header says “{written}”.",
            own=number.unit,
            written=column.written,
        )
        raise layout.error(row, column.index, cause)
    if not math.isfinite(value := float(f"{number.value * scale:.15g}")):
        text = layout.rows[row][column.index]
        raise layout.error(row, column.index, Message("“{text}” is not a decimal number.", text=text))
    return value
