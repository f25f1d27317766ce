"""Reads the questions of a file by the guessed and the corrected roles, and checks every one."""

import re
from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace

from django.core.exceptions import ValidationError
from django.db.models import Field
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from grader.exams.importing import roles
from grader.exams.importing.entries import MAX_QUESTIONS, TEXTS, Entry, Line, Remarks
from grader.exams.importing.guessing import with_roles
from grader.exams.importing.guessing.sections import names_other_section
from grader.exams.importing.lists import Found, assemble
from grader.exams.importing.sources import Source, too_long
from grader.exams.importing.tables import Row, Table, note_unused_columns, read_table, unnamed_columns
from grader.exams.importing.wording import identity
from grader.exams.models import Question, Topic
from problems.tables import Grid
from problems.tables.files.word.runs import GAP
from problems.tables.roles import LEFT_OUT, Corrections, GridReading, Roles, corrections_for

# The row of a line that stands for a sheet's name.
_NO_ROW = -1


@dataclass(frozen=True)
class Review:
    """What a preview shows. The entries may be saved only if there are no faults.

    `left_out` names the unused rows and columns in words, for a caller that shows no grids.
    """

    entries: list[Entry]
    faults: list[str]
    notes: list[str]
    left_out: list[str]
    grids: list[GridReading]


def review(source: Source, corrections: Sequence[Corrections] = ()) -> Review:
    remarks, unused = Remarks(list(source.remarks.faults), list(source.remarks.notes)), Remarks()
    chosen = corrections_for(source.grids, corrections)
    tables = [
        Table(None, {}) if source.is_list else read_table(grid, own)
        for grid, own in zip(source.grids, chosen, strict=True)
    ]
    readings: list[GridReading] = []
    rows: list[tuple[GridReading, Row]] = []
    for grid, lines, table, own in zip(source.grids, source.lines, tables, chosen, strict=True):
        readings.append(_reading(grid, table, own, len(tables)))
        rows += [(readings[-1], row) for row in _rows(readings[-1], table, lines, own)]
    guessed = with_roles([row.line for _reading, row in rows])
    is_too_long = sum(line.role == roles.QUESTION for line in guessed) > MAX_QUESTIONS
    found = [] if is_too_long else assemble(guessed, remarks)
    if is_too_long or len(found) > MAX_QUESTIONS:
        remarks.faults, found = list(too_long().faults), []
    for each in found:
        _check(each.entry, remarks)
    kept = _without_repeats(found, remarks)
    _record(rows, guessed, kept, {index for each in found for index in each.lines}, unused)
    for grid, table in zip(source.grids, tables, strict=True):
        note_unused_columns(grid, table, unused)
    remarks.faults += _unread_tables(readings, tables, has_questions=bool(found))
    faults = remarks.faults or ([] if kept else [_("No questions were found.")])
    return Review([each.entry for each in kept], faults, remarks.notes, unused.notes, readings)


def _reading(grid: Grid, table: Table, corrections: Corrections, count: int) -> GridReading:
    """The grid with the roles that it offers, its own role and those of its columns."""
    if not table.rows:
        return GridReading(grid, Roles(rows=roles.LINE_ROLES), roles.QUESTIONS)
    if not grid.is_sheet:
        offered = Roles(rows=roles.ROW_ROLES, columns=roles.COLUMN_ROLES)
        return GridReading(grid, offered, roles.QUESTIONS, columns=table.columns)
    has_topics = roles.TOPIC in table.columns.values() or any(row.line.is_heading for row in table.rows)
    is_named = not re.fullmatch(r"(?:лист|sheet) ?\d*", grid.title, re.I)
    role = roles.NAMED_QUESTIONS if count > 1 and is_named and not has_topics else roles.QUESTIONS
    role = corrections.role or (LEFT_OUT if count > 1 and names_other_section(grid.title) else role)
    offered = Roles(roles.SHEET_ROLES, roles.ROW_ROLES, roles.COLUMN_ROLES)
    return GridReading(grid, offered, role if role in roles.SHEET_ROLES else LEFT_OUT, columns=table.columns)


def _rows(reading: GridReading, table: Table, lines: dict[int, Line], corrections: Corrections) -> list[Row]:
    """All of a grid's lines in their order, with the roles that the user has chosen."""
    grid = reading.grid
    above = [Row(line, row) for row, line in lines.items() if not table.rows or row < grid.text_rows[0]]
    below = [Row(line, row) for row, line in lines.items() if table.rows and row >= grid.text_rows[0]]
    if reading.role == roles.NAMED_QUESTIONS:
        above.append(Row(Line(grid.title, grid.name.text(get_language()), role=roles.TOPIC), _NO_ROW, ()))
    is_read = reading.role != LEFT_OUT and table.has_questions
    rows = []
    for row in (*above, *table.rows, *below):
        role = corrections.rows.get(row.number, "")
        if row.number != _NO_ROW and row.number not in lines and not is_read:
            # The row keeps the role that it will have once the sheet or the column is chosen.
            reading.rows[row.number] = role or row.line.role or roles.QUESTION
            row = replace(row, line=replace(row.line, role=LEFT_OUT))
        elif role:
            line = replace(row.line, role=role if role in roles.ROW_ROLES else LEFT_OUT, is_skipped=False)
            row = replace(row, line=line)
        rows.append(row)
    return rows


def _record(
    rows: list[tuple[GridReading, Row]],
    guessed: list[Line],
    kept: list[Found],
    read: set[int],
    unused: Remarks,
) -> None:
    """Writes each row's role and its used cells into its grid's reading."""
    used = {index for each in kept for index in each.lines}
    topics = {index for each in kept for index in each.topic_lines}
    by_cells = {index for each in kept if each.is_from_cells for index in each.lines}
    for index, ((reading, row), line) in enumerate(zip(rows, guessed, strict=True)):
        if row.number == _NO_ROW:
            continue
        if line.role != LEFT_OUT and reading.rows.get(row.number, LEFT_OUT) == LEFT_OUT:
            reading.rows[row.number] = line.role
        if index in used or index in topics or line.role in (roles.HEADER, roles.NUMBER):
            columns = (
                _used_columns(row, line.role, reading.columns) if index in by_cells else row.text_columns
            )
            reading.used |= {(row.number, column) for column in columns}
        elif index not in read:
            unused.leave_out(line.place, line.text)


def _used_columns(row: Row, role: str, columns: dict[int, str]) -> Sequence[int]:
    """The used columns of a row that goes into an entry cell by cell.

    Only an entry's first row gives a topic and a difficulty.
    """
    if not row.line.entry or role == roles.ANSWER:
        return row.text_columns
    if role in (roles.QUESTION, roles.SEVERAL):
        return row.entry_columns
    return [column for column in row.entry_columns if columns[column] not in (roles.TOPIC, roles.DIFFICULTY)]


def _unread_tables(readings: list[GridReading], tables: list[Table], *, has_questions: bool) -> list[str]:
    """A fault for each table with no column of questions, if nothing else in the file has any."""
    return [
        unnamed_columns(reading.grid, table.rows[0].number)
        for reading, table in zip(readings, tables, strict=True)
        if table.rows and not table.has_questions and reading.role != LEFT_OUT and not has_questions
    ]


def _check(entry: Entry, remarks: Remarks) -> None:
    if not entry.text_ru and not entry.text_en:
        remarks.fault(entry.place, _("the question is empty. Write it, or remove the row."))
    fields = [(Question._meta.get_field(name), text) for name, text in asdict(entry).items() if name in TEXTS]
    for field, text in [*fields, (Topic._meta.get_field("title"), entry.topic)]:
        assert isinstance(field, Field)
        try:
            if field.max_length and len(text) > field.max_length:
                limit = {"field": field.verbose_name, "most": field.max_length}
                raise ValidationError(_("“%(field)s” may have at most %(most)s characters.") % limit)
            field.run_validators(text)
        except ValidationError as error:
            for cause in error.messages:
                remarks.fault(entry.place, cause)


def _without_repeats(found: list[Found], remarks: Remarks) -> list[Found]:
    seen: dict[str, Entry] = {}
    kept = []
    for each in found:
        entry = each.entry
        keys = [identity(text) for text in (entry.text_ru, entry.text_en) if text and GAP not in text]
        if first := next((seen[key] for key in keys if key in seen), None):
            remarks.note(entry.place, _("left out as a repeat (%(place)s).") % {"place": first.place})
        else:
            seen |= dict.fromkeys(keys, entry)
            kept.append(each)
    return kept
