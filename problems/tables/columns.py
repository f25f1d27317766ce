"""Which column of a table gives which parameter, and in what unit."""

import math
import re
from collections.abc import Collection
from dataclasses import dataclass, replace

from problems.formulas.units import Unit
from problems.language import LANGUAGES, Message, Text
from problems.tables.conversion import NO_UNIT, factor, is_unit
from problems.tables.headings import Heading, read_heading, stem_of, unit_in
from problems.tables.layout import MAX_COLUMNS, Layout
from problems.tables.spelling import Likeness, Spellings, plain

_UNIT_IN_NOTE = re.compile(r"(?:\b(?:в|in)\s+|[,(]\s*)([^\s,;.()]+)", re.IGNORECASE)


@dataclass(frozen=True)
class Column:
    """`row` is that of the header cell with the symbol. `written` is the unit that the header gives."""

    index: int
    row: int
    heading: Heading
    unit: Unit
    written: str

    @property
    def name(self) -> str:
        return self.heading.names[0]

    @property
    def factor(self) -> float | None:
        return factor(self.written, self.unit) if self.written else 1.0


def find_columns(layout: Layout, spellings: Spellings, needed: Collection[str]) -> list[Column]:
    """Beside `r, м`, the columns `R, м` and «Масса звена r» are about something else."""
    found = [
        column
        for index in range(min(len(layout.rows[0]), MAX_COLUMNS))
        if (column := _column(layout, index, spellings)) and _is_meant(column, layout, needed)
    ]
    return [
        column
        for column in found
        if not any(other.name == column.name and _outdoes(other, column) for other in found)
    ]


def _outdoes(one: Column, other: Column) -> bool:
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
        joined = level and spellings.find(stem_of(levels[level - 1][1]) + text)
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
        heading.unit or next(filter(None, [*below, *above]), "") or _group_unit(layout, row, index, unit)
    )
    return Column(index, row, heading, unit, "" if NO_UNIT.fullmatch(written) else written)


def _group_unit(layout: Layout, row: int, index: int, unit: Unit) -> str:
    """Saved as text, a cell merged over several columns stays only in the first of them."""
    for upper in reversed([each for each in layout.header if each < row]):
        for column in range(index, -1, -1):
            if not layout.rows[row][column]:
                break
            if text := layout.rows[upper][column]:
                written = unit_in(plain(text))
                return written if factor(written, unit) else ""
    return ""


def check_columns(layout: Layout, columns: list[Column]) -> None:
    seen: dict[str, Column] = {}
    for column in columns:
        first = seen.setdefault(column.name, column)
        if cause := _fault(layout, column, first) or _doubt_of_unit(layout, column, columns):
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
        unit=Text(*map(column.unit.spell, LANGUAGES)),
        name=column.name,
    )


def _doubt_of_unit(layout: Layout, column: Column, columns: list[Column]) -> Message | None:
    """A column with no unit is in the parameter's own, unless something nearby says otherwise."""
    if column.written or not column.unit.text:
        return None
    following = column.index + 1
    if following < len(layout.rows[0]) and all(other.index != following for other in columns):
        stray = plain(layout.rows[column.row][following])
        if layout.grid.widths and factor(stray, column.unit):
            return Message(
                "a comma has split the unit “{unit}” from its symbol. Separate cells with semicolons.",
                unit=stray,
            )
    for note in _notes(layout):
        for written in _UNIT_IN_NOTE.findall(plain(note)):
            if not math.isclose(replace(column, written=written).factor or 1, 1):
                return Message(
                    "{name} has no unit here, but a note speaks of “{unit}”. Put the unit in this cell.",
                    name=column.name,
                    unit=written,
                )
    return None


def _notes(layout: Layout) -> set[str]:
    """The lines of the grid that hold one text and nothing else."""
    texts = [set(cells) - {""} for cells in layout.grid.rows]
    return {each.pop() for each in texts if len(each) == 1}
