"""A problem's table of variants, out of the grids of a file."""

import math
import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from problems.definition.schema import MAX_ROWS, Parameter, Table
from problems.definition.scheme import Scheme
from problems.language import Message
from problems.tables.columns import Column, check_columns, find_columns, unit_fault
from problems.tables.conversion import factor
from problems.tables.grid import Grid, refusal
from problems.tables.labels import find_label_column, read_labels, variant_rows
from problems.tables.layout import Layout, find_layout, holds_figures
from problems.tables.numbers import Number, read_number
from problems.tables.spelling import Spellings


@dataclass(frozen=True)
class _Found:
    layout: Layout
    columns: list[Column]
    missing: list[str]


def variant_table(grids: Sequence[Grid], scheme: Scheme, ignored: Collection[str] = ()) -> Table:
    """In the parameters' own units. Each parameter with no other source needs a column, unless `ignored`."""
    return _joined(_fitting(grids, scheme, ignored))


def unused_headings(grids: Sequence[Grid], scheme: Scheme) -> list[str]:
    """Of the columns that `variant_table` leaves out."""
    headings = []
    for table in _fitting(grids, scheme, ()):
        layout, taken = table.layout, [column.index for column in table.columns]
        used = {*taken, find_label_column(layout, taken)}
        unused = (layout.levels(column) for column in layout.filled if column not in used)
        headings += [" ".join(text for _, text in levels)[:60] for levels in unused if levels]
    return list(dict.fromkeys(headings))


def _fitting(grids: Sequence[Grid], scheme: Scheme, ignored: Collection[str]) -> list[_Found]:
    parameters = {name: each for name, each in scheme.parameters.items() if not each.symbolic}
    needed = [name for name, each in parameters.items() if _has_no_source(each) and name not in ignored]
    spellings = Spellings(parameters)
    found = []
    for layout in filter(None, (find_layout(grid, spellings) for grid in grids)):
        columns = [each for each in find_columns(layout, spellings, needed) if each.name not in ignored]
        names = {name for column in columns for name in column.heading.names}
        if columns:
            found.append(_Found(layout, columns, [name for name in needed if name not in names]))
    if not found:
        cause = Message(
            "no header with numbers after it names a parameter of this problem. The parameters are: {names}.",
            names=needed or list(parameters),
        )
        raise refusal(cause)
    complete = [each for each in found if not each.missing]
    if not complete:
        nearest = min(found, key=lambda each: len(each.missing))
        cause = Message(
            "this header lacks {names}. Head each with the parameter's name or symbol.", names=nearest.missing
        )
        raise nearest.layout.error(nearest.columns[0].row, nearest.columns[0].index, cause)
    return complete


def _has_no_source(parameter: Parameter) -> bool:
    return all(
        each is None for each in (parameter.value, parameter.formula, parameter.range, parameter.choices)
    )


def _joined(tables: list[_Found]) -> Table:
    """A table may go on over several pages or sheets, so long as they do not contradict each other."""
    names = tuple(column.name for column in tables[0].columns)
    rows: dict[str, dict[str, float]] = {}
    for table in tables:
        for label, values in _rows(table.layout, table.columns).items():
            if rows.setdefault(label, values) != values or values.keys() != set(names):
                first = tables[0]
                cause = Message(
                    "this table and the one at {place} both fit the problem, and they differ. Keep one.",
                    place=first.layout.place(first.columns[0].row, first.columns[0].index),
                )
                raise table.layout.error(table.columns[0].row, table.columns[0].index, cause)
    if not 0 < len(rows) <= MAX_ROWS:
        raise refusal(Message("a table has from 1 to {limit} variants.", limit=MAX_ROWS))
    cells = {label: tuple(values[name] for name in names) for label, values in rows.items()}
    return Table.model_construct(columns=names, rows=cells)


def _rows(layout: Layout, columns: list[Column]) -> dict[str, dict[str, float]]:
    if len(layout.body) > 2 * MAX_ROWS:
        raise refusal(Message("a table has from 1 to {limit} variants.", limit=MAX_ROWS))
    check_columns(layout, columns)
    taken = [column.index for column in columns]
    labels = find_label_column(layout, taken)
    rows = variant_rows(layout, taken, labels)
    _check_alignment(layout, rows, taken, labels)
    numbers = {(row, column): _number(layout, row, column) for row in rows for column in taken}
    _check_marks(layout, numbers)
    return {
        label: {
            column.name: _converted(layout, row, column, numbers[row, column.index]) for column in columns
        }
        for label, row in read_labels(layout, rows, labels).items()
    }


def _check_alignment(layout: Layout, rows: list[int], taken: list[int], labels: int | None) -> None:
    """A number under no header is the sign of a row that has slipped, as when 0,5 was split in two."""
    cause = Message(
        "this cell is under no header, so the row may have slipped. Where commas separate cells, "
        "write decimals with a point or in quotes."
    )
    headed = [column for column in range(len(layout.rows[0])) if layout.levels(column)]
    stray = [column for column in layout.filled if column > max(headed) and column != labels]
    widths = () if layout.is_turned else layout.grid.widths
    for row in rows:
        for column in stray:
            if read_number(layout.rows[row][column]):
                raise layout.error(row, column, cause)
        if widths and max(headed) not in taken:
            width = max(widths[each] for each in layout.header)
            if widths[row] > width and holds_figures(layout.rows[row][max(headed)]):
                raise layout.error(row, width, cause)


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
    """1,250 is one and a quarter in Russian, and over a thousand in English."""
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
    if column.written and not math.isclose(scale, column.factor or 0):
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
