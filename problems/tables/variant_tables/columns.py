"""Finds which column of a table gives which parameter, and in what unit."""

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from problems.formulas.units import Unit
from problems.i18n.language import Message
from problems.tables.spelling import Likeness, Spellings, plain
from problems.tables.variant_tables.conversion import NO_UNIT, factor, is_unit, without_scale
from problems.tables.variant_tables.headings import (
    Heading,
    read_heading,
    stem_of,
    unit_in,
    units_mentioned,
    without_factor,
)
from problems.tables.variant_tables.layout import MAX_COLUMNS, Layout, holds_figures, is_unit_row
from problems.tables.variant_tables.line_roles import PARAMETER, Chosen


@dataclass(frozen=True)
class Column:
    """A column that gives a parameter.

    `row` is that of the header cell with the symbol. `written` is the unit that the header gives.
    `is_chosen` tells that the user gave the unit, and `doubt` why it cannot be trusted.
    """

    index: int
    row: int
    heading: Heading
    unit: Unit
    written: str
    is_chosen: bool = False
    doubt: Message | None = None

    @property
    def has_unit(self) -> bool:
        """Whether a unit was written or chosen. A power of ten alone is no unit."""
        return self.is_chosen or bool(without_scale(self.written))

    @property
    def name(self) -> str:
        return self.heading.names[0]

    @property
    def factor(self) -> float | None:
        return factor(self.written, self.unit) if self.written else 1.0


def find_columns(layout: Layout, spellings: Spellings, needed: Collection[str]) -> list[Column]:
    """The parameters' columns. Beside `r, м`, «R, м» and «Масса звена r» are about something else."""
    found = [
        column
        for index in range(min(len(layout.rows[0]), MAX_COLUMNS))
        if (column := _column(layout, index, spellings)) and _is_meant(column, layout, needed)
    ]
    return [
        column
        for column in found
        if not any(other.name == column.name and _fits_better(other, column) for other in found)
    ]


def _fits_better(one: Column, other: Column) -> bool:
    if one.factor and not other.factor and is_unit(other.written):
        return True
    return one.heading.likeness < other.heading.likeness == Likeness.OTHER_CASE


def _is_meant(column: Column, layout: Layout, needed: Collection[str]) -> bool:
    heading = column.heading
    if column.index not in layout.filled and (
        column.name not in needed or not column.factor or heading.has_words
    ):
        return False
    if heading.has_words and not column.factor:
        return False
    is_one_letter = sum(map(str.isalpha, column.name)) == 1
    return column.name in needed or not (heading.likeness == Likeness.OTHER_CASE and is_one_letter)


def _column(layout: Layout, index: int, spellings: Spellings) -> Column | None:
    levels = layout.levels(index)
    options: list[tuple[bool, int, Heading]] = []
    for level, (_, text) in enumerate(levels):
        if level and is_unit(unit_in(text)) and stem_of(text) in ("", unit_in(text)) and options:
            continue
        # «ω, рад/с» above «OA» is ω_OA.
        joined = spellings.find(stem_of(levels[level - 1][1]) + text) if level else None
        heading = Heading(joined[1], "", joined[0], False) if joined else read_heading(text, spellings)
        if heading:
            options.append((heading.has_words, -level, heading))
    if not options:
        return None
    _, level, heading = min(options, key=lambda option: option[:2])
    row, unit = levels[-level][0], spellings.parameters[heading.names[0]].unit
    below = [unit_in(text) or text for _, text in levels[1 - level :]]
    above = [unit_in(text) for _, text in reversed(levels[:-level])]
    written = (
        heading.unit
        or next(filter(None, [*below, *above]), "")
        or _unit_among_words([text for _, text in levels], unit)
        or _group_unit(layout, row, index, unit)
    )
    written = "" if NO_UNIT.fullmatch(written) else written
    return Column(index, row, heading, unit, f"{heading.scale} {written}".strip())


def _unit_among_words(texts: Sequence[str], unit: Unit) -> str:
    """A fitting unit anywhere in a header, as in «Длина (мм) кривошипа» or «Длина мм OA»."""
    for text in reversed(texts):
        words = [word for word in text.split()[1:-1] if len(word) > 1 and word.islower()]
        for written in [*(written for _, _, written in units_mentioned(text)), *words]:
            if is_unit(written) and factor(written, unit):
                return written
    return ""


def corrected_columns(
    layout: Layout, guessed: Sequence[Column], chosen: Chosen, spellings: Spellings
) -> list[Column]:
    columns = {column.index: column for column in guessed if column.index not in chosen.columns}
    for index, role in chosen.columns.items():
        if role.startswith(PARAMETER):
            columns[index] = _column_for(layout, index, role.removeprefix(PARAMETER), spellings)
    for index in chosen.units.keys() & columns.keys():
        columns[index] = replace(columns[index], written=plain(chosen.units[index]), is_chosen=True)
    return [columns[index] for index in sorted(columns)]


def _column_for(layout: Layout, index: int, name: str, spellings: Spellings) -> Column:
    """A column that the user has given to a parameter, in the unit that its header names, if any."""
    unit, row = spellings.parameters[name].unit, layout.header[0] if layout.header else 0
    levels = [without_factor(text) for _, text in layout.levels(index)]
    texts, scale = [text for text, _ in levels], next((scale for _, scale in levels if scale), "")
    # A lone symbol, such as m or N, looks like a unit.
    units = [
        found
        for text in reversed(texts)
        if (found := unit_in(text)) and (found != text or factor(text, unit))
    ]
    written = next(iter(units), "") or _unit_among_words(texts, unit) or _group_unit(layout, row, index, unit)
    return Column(index, row, Heading([name], "", Likeness.EXACT, False), unit, f"{scale} {written}".strip())


def repeats_the_header(layout: Layout, row: int, columns: Sequence[Column], spellings: Spellings) -> bool:
    """Whether a row among the variants names the same parameters in the same units, or in none."""
    for column in columns:
        text = layout.rows[row][column.index]
        heading = None if holds_figures(text) else read_heading(plain(text), spellings)
        if not heading or heading.names != column.heading.names:
            return False
        written = f"{heading.scale} {heading.unit}".strip()
        if written and not math.isclose(factor(written, column.unit) or 0, column.factor or 0):
            return False
    return True


def _group_unit(layout: Layout, row: int, index: int, unit: Unit) -> str:
    """The unit in a heading above several columns.

    Saved as text, a cell merged over several columns stays only in the first of them.
    """
    for upper in reversed([each for each in layout.header if each < row]):
        for column in range(index, -1, -1):
            if not layout.rows[row][column]:
                break
            if text := layout.rows[upper][column]:
                written = unit_in(plain(text))
                return written if factor(written, unit) else _unit_among_words([plain(text)], unit)
    return ""


def check_columns(layout: Layout, columns: list[Column]) -> None:
    seen: dict[str, Column] = {}
    for column in columns:
        first = seen.setdefault(column.name, column)
        if cause := _fault(layout, column, first) or column.doubt or _doubt_of_unit(layout, column, columns):
            raise layout.error(column.row, column.index, cause)


def _fault(layout: Layout, column: Column, first: Column) -> Message | None:
    text = layout.rows[column.row][column.index]
    if len(column.heading.names) > 1:
        return Message(
            "“{text}” may mean any of {names}. Write the parameter's name.",
            text=text,
            names=column.heading.names,
        )
    if first is not column:
        return Message(
            "{name} is given a second time; the first is at {place}. Keep one.",
            name=column.name,
            place=layout.place(first.row, first.index),
        )
    return None if column.factor else unit_fault(column.written, column)


def unit_fault(written: str, column: Column) -> Message:
    if not column.unit.text:
        return Message(
            "{name} is a plain number, and cannot be in “{written}”.", name=column.name, written=written
        )
    return Message(
        "“{written}” cannot be converted to {unit}, the unit of {name}. Check the unit.",
        written=written,
        unit=column.unit.name,
        name=column.name,
    )


def _doubt_of_unit(layout: Layout, column: Column, columns: list[Column]) -> Message | None:
    if column.is_chosen or not column.unit.text:
        return None
    for row in layout.header:
        other = unit_in(plain(layout.rows[row][column.index]))
        if other and is_unit_row(layout, row) and row != column.row:
            own = factor(without_scale(column.written), column.unit)
            if not math.isclose(factor(without_scale(other), column.unit) or 0, own or 0):
                return Message(
                    "{name} is given both in “{written}” and in “{other}”. Keep one unit.",
                    name=column.name,
                    written=column.written,
                    other=other,
                )
    if column.has_unit:
        return None
    following = column.index + 1
    if following < len(layout.rows[0]) and all(other.index != following for other in columns):
        stray = plain(layout.rows[column.row][following])
        if layout.grid.widths and factor(stray, column.unit):
            return Message(
                "a comma has split the unit “{unit}” from its symbol. Separate cells with semicolons.",
                unit=stray,
            )
    return None
