"""Release 0.1's functions for reading a list of questions, at once or step by step."""

from dataclasses import dataclass, replace
from typing import Any

from django.utils.translation import get_language

from grader.exams.importing import roles
from grader.exams.importing.columns import role_of
from grader.exams.importing.entries import Entry, Line, Remarks, UnreadableList, filled_lines
from grader.exams.importing.guessing import with_roles
from grader.exams.importing.lists import assemble
from grader.exams.importing.reading import review
from grader.exams.importing.sources import read_source
from grader.exams.importing.tables import note_unused_columns, read_table, unnamed_columns
from grader.exams.importing.word import word_parts
from problems.i18n.language import Message
from problems.tables import Grid
from problems.tables.files.word.runs import pieces_of
from problems.tables.files.word.text import text_with_latex
from problems.tables.roles import Corrections


@dataclass(frozen=True)
class Reading:
    entries: list[Entry]
    notes: list[str]


def read_questions(content: bytes | str, name: str = "") -> Reading:
    """The questions of a file or a paste.

    A `str` is a paste, and `name` is a file's. Raises UnreadableList with every fault found.
    """
    found = review(read_source(content, name))
    if found.faults:
        raise UnreadableList(*found.faults)
    return Reading(found.entries, [*found.notes, *found.left_out])


def paragraph_text(paragraph: Any, losses: list[str]) -> str:
    """The text of a Word paragraph's XML element, with LaTeX. What cannot be read is added to `losses`."""
    found: list[Message] = []
    text = text_with_latex(pieces_of(paragraph), found)
    losses += [loss.text(get_language() or "en") for loss in found]
    return text


def word_lines(content: bytes, remarks: Remarks) -> list[Line]:
    """The paragraphs of a Word file, and the rows of its tables, as lines."""
    parts = word_parts(content, remarks)
    return [
        line for part in parts for line in (table_lines(part, remarks) if isinstance(part, Grid) else [part])
    ]


def table_lines(grid: Grid, remarks: Remarks) -> list[Line]:
    """The table's lines by the guessed roles, with its faults and its unused columns in `remarks`."""
    table = read_table(grid, Corrections())
    if not table.has_questions:
        remarks.faults += [unnamed_columns(grid, row.number) for row in table.rows[:1]]
        return []
    note_unused_columns(grid, table, remarks)
    questions = [row.line for row in table.rows if not row.line.role and not row.line.is_heading]
    remarks.faults += [fault for line in questions for fault in line.faults]
    return [replace(row.line, faults=()) for row in table.rows if row.line.role != roles.HEADER]


def column_of(heading: str) -> tuple[str, str] | None:
    """What a column of this name fills in an entry, and in which language if the name says so."""
    kind, _dash, language = role_of(heading).partition("-")
    return ({roles.QUESTION: "text", roles.ANSWER: "outline"}.get(kind, kind), language) if kind else None


def read_list(lines: list[Line], remarks: Remarks) -> list[Entry]:
    """Guesses the roles, reads the questions and notes each line that was left out."""
    lines = with_roles(list(filled_lines(lines).values()))
    found = assemble(lines, remarks)
    used = {index for each in found for index in (*each.lines, *each.topic_lines)}
    for index, line in enumerate(lines):
        if index not in used and line.role not in (roles.NUMBER, roles.HEADER):
            remarks.leave_out(line.place, line.text)
    return [each.entry for each in found]
