"""Turns the rows of a table into the lines of a question list, by the roles of its columns."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from django.utils.translation import get_language
from django.utils.translation import gettext as _

from grader.exams.importing import roles
from grader.exams.importing.columns import (
    NUMBER,
    difficulty_of,
    guess_columns,
    guess_header,
    kind_of,
    table_rows,
)
from grader.exams.importing.entries import Entry, Line, Remarks, language_of
from grader.exams.importing.guessing import phrases
from grader.exams.importing.markers import NAMED_TOPIC, SUB_ITEM, marker_of, topic_title
from grader.exams.importing.wording import has_emphasis, to_markdown
from problems.tables import Grid
from problems.tables.conventions import is_ditto
from problems.tables.roles import LEFT_OUT, Corrections


@dataclass(frozen=True)
class Row:
    """A line with the columns that its text came from, and those that its entry came from."""

    line: Line
    number: int
    text_columns: tuple[int, ...] = (0,)
    entry_columns: tuple[int, ...] = ()


@dataclass
class Table:
    """A table's header, column roles and rows. `has_questions` is false if no column holds them."""

    header: int | None
    columns: dict[int, str]
    rows: list[Row] = field(default_factory=list)

    @property
    def has_questions(self) -> bool:
        return roles.QUESTION in map(kind_of, self.columns.values())


def read_table(grid: Grid, corrections: Corrections) -> Table:
    rows = table_rows(grid)
    chosen = [row for row in rows if corrections.rows.get(row) == roles.HEADER]
    header = chosen[0] if chosen else guess_header(grid, [row for row in rows if row not in corrections.rows])
    below = [row for row in rows if header is None or (row > header and grid.rows[row] != grid.rows[header])]
    columns = guess_columns(grid, header, below) | dict(corrections.columns)
    table = Table(
        header, {column: role for column, role in sorted(columns.items()) if role in roles.COLUMN_ROLES}
    )
    is_list = header is None and set(table.columns.values()) <= {roles.NUMBER, roles.QUESTION}
    body = {
        *below,
        *(row for row, role in corrections.rows.items() if role in (roles.QUESTION, roles.SEVERAL)),
    }
    for index, own in enumerate(_lists(grid, table.columns, below)):
        is_numbered = roles.NUMBER in own.values()
        for row in rows:
            cells = {column: role for column, role in own.items() if _is_own(grid, row, column, role)}
            if index and (
                row not in body or not {roles.TOPIC, roles.QUESTION} & set(map(kind_of, cells.values()))
            ):
                continue
            if row not in body:
                is_header = header is not None and grid.rows[row] == grid.rows[header]
                table.rows.append(_names(grid, row, table.columns) if is_header else _whole(grid, row))
            elif is_list or not table.has_questions:
                table.rows.append(_line(grid, row, cells))
            else:
                table.rows.append(_entry_row(grid, row, cells, is_numbered))
    return table


def unnamed_columns(grid: Grid, row: int) -> str:
    cause = _("the columns have no names. Add a first row with Question, Topic, Difficulty, Answer.")
    return f"{_place(grid, row)}: {cause}"


def note_unused_columns(grid: Grid, table: Table, remarks: Remarks) -> None:
    if table.header is None:
        return
    for column, heading in enumerate(grid.rows[table.header]):
        is_filled = any(row[column] for row in grid.rows[table.header + 1 :])
        if is_filled and column not in table.columns and (table.header, column) not in grid.merged:
            cause = _("the column “%(heading)s” is not imported.") % {"heading": heading}
            remarks.note(_place(grid, table.header, column), cause)


def header_row(grid: Grid) -> int | None:
    return guess_header(grid, table_rows(grid))


def _lists(grid: Grid, columns: Mapping[int, str], rows: list[int]) -> Iterator[dict[int, str]]:
    """The columns of each list, where several stand side by side. What stands before the first is shared."""
    own: dict[int, str] = {}
    language = {
        column: role.partition("-")[2] or language_of(" ".join(grid.rows[row][column] for row in rows[:20]))
        for column, role in columns.items()
        if kind_of(role) == roles.QUESTION
    }
    for column, role in columns.items():
        taken = {language[each] for each in own if each in language}
        is_next = (
            role in (roles.NUMBER, roles.TOPIC)
            and role in own.values()
            and any(each > column for each in language)
        )
        if taken and (is_next or language.get(column) in taken):
            yield own
            first = min(each for each in own if each in language)
            own = {each: kept for each, kept in own.items() if each < first and kept != role}
        own = {each: kept for each, kept in own.items() if kept != role or role != roles.NUMBER} | {
            column: role
        }
    yield own


def _is_own(grid: Grid, row: int, column: int, role: str) -> bool:
    """Whether the cell has text that was written for this column, and not merged into it from the side."""
    is_spread = grid.merged.get((row, column), (row, column))[1] != column
    is_wide_number = role == roles.NUMBER and not re.search(r"\d", grid.rows[row][column][:12])
    return bool(grid.rows[row][column]) and not is_wide_number and (not is_spread or role == roles.QUESTION)


def _whole(grid: Grid, row: int) -> Row:
    cells = grid.rows[row]
    text = " ".join(filter(None, dict.fromkeys(cells)))
    return Row(Line(text, _place(grid, row), is_paragraph=True), row, tuple(range(len(cells))))


def _names(grid: Grid, row: int, columns: Mapping[int, str]) -> Row:
    return Row(replace(_whole(grid, row).line, role=roles.HEADER), row, tuple(columns))


def _line(grid: Grid, row: int, cells: Mapping[int, str]) -> Row:
    """The row's number and question as one line, or the whole row if it has no question."""
    column = next((column for column, role in cells.items() if kind_of(role) == roles.QUESTION), None)
    if column is None or phrases.is_signature(next(filter(None, grid.rows[row]))):
        return _whole(grid, row)
    text, numbers = grid.rows[row][column], [each for each, role in cells.items() if role == roles.NUMBER]
    number = NUMBER.fullmatch(grid.rows[row][numbers[0]]) if numbers else None
    if number and not ((marker := marker_of(text)) and marker.style):
        text = f"{number[1].replace(',', '.')}. {text}"
    line = Line(text, _place(grid, row), is_paragraph=True, is_markdown=has_emphasis(text))
    return Row(line, row, (*numbers, column))


def _entry_row(grid: Grid, row: int, cells: Mapping[int, str], is_numbered: bool) -> Row:
    found, kinds = _line(grid, row, cells), set(map(kind_of, cells.values()))
    values, faults = _values(grid, row, cells)
    line = replace(found.line, entry=Entry(found.line.place, **values), faults=tuple(faults))
    text, is_alone = line.text, len(set(grid.rows[row]) - {""}) == 1
    is_spread = is_alone and sum(map(bool, grid.rows[row])) > 1
    lacks_number = is_numbered and roles.NUMBER not in kinds
    if (
        not re.search(r"[^\W\d]", text)
        or (not marker_of(text) and re.match(r"(?i)(?:итого|всего|total)\b(?! \w+ [^\W\d])", text))
        or phrases.is_signature(text)
        or (phrases.is_note(text) and is_alone and (lacks_number or is_spread))
    ):
        line = replace(line, role=LEFT_OUT)
    elif kinds == {roles.ANSWER}:
        line = replace(line, role=roles.CONTINUATION)
    elif is_alone and (roles.QUESTION not in kinds or is_spread or _is_heading(text, lacks_number)):
        line = replace(line, is_heading=True, entry=None if roles.QUESTION not in kinds else line.entry)
    elif roles.QUESTION not in kinds and not kinds - {roles.NUMBER}:
        line = replace(line, role=LEFT_OUT)
    elif lacks_number and roles.QUESTION in kinds and (SUB_ITEM.match(text) or text[0].islower()):
        line = replace(line, role=roles.SUB_ITEM if SUB_ITEM.match(text) else roles.CONTINUATION)
    return replace(found, line=line, entry_columns=tuple(cells))


def _is_heading(text: str, lacks_number: bool) -> bool:
    is_name = phrases.is_subject(text) or phrases.is_in_capitals(text) or not phrases.is_finished(text)
    return bool(NAMED_TOPIC.match(text)) or (lacks_number and is_name and text[0].isupper())


def _values(grid: Grid, row: int, columns: Mapping[int, str]) -> tuple[dict[str, Any], list[str]]:
    """The fields of the row's entry, and the faults in its cells."""
    values: dict[str, Any] = {}
    faults = []
    for column, role in columns.items():
        cell, place = grid.rows[row][column], _place(grid, row, column)
        name, _dash, language = role.partition("-")
        if role == roles.NUMBER or (role == roles.TOPIC and is_ditto(cell)):
            continue
        value: Any = topic_title(cell)
        if role == roles.DIFFICULTY:
            if (value := difficulty_of(cell)) is None:
                cause = _("“%(text)s” is no difficulty. Write 1, 2 or 3, or easy, medium or hard.")
                faults.append(f"{place}: {cause % {'text': cell}}")
        elif role != roles.TOPIC:
            marker = marker_of(cell) if name == roles.QUESTION else None
            value = to_markdown(marker.text if marker and marker.style else cell, has_emphasis(cell))
            name = f"{'text' if name == roles.QUESTION else 'outline'}_{language or language_of(cell)}"
        if values.setdefault(name, value) != value:
            cause = _("another column gives this already. Keep one of the two.")
            faults.append(f"{place}: {cause}")
    return values, faults


def _place(grid: Grid, row: int, column: int | None = None) -> str:
    place = grid.with_name(grid.row_place(row)) if column is None else grid.place(row, column)
    return place.text(get_language())
