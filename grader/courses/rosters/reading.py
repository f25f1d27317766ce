"""Finds the students in a roster's grids. It needs no database."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any

from grader.courses.rosters import cells, lines, names, repeats, row_guesses
from grader.courses.rosters.columns import lists_of
from grader.courses.rosters.doubtful_names import guesses_in
from grader.courses.rosters.entries import Roster, RosterError, at
from grader.courses.rosters.layout import lay_out, roster_grids
from grader.courses.rosters.roles import GROUP_TITLE, STUDENT
from grader.courses.rosters.students import GridReader
from problems.i18n.language import Message
from problems.tables import INVALID_FILE, Grid
from problems.tables.grid import tidy
from problems.tables.roles import Corrections, GridReading, corrections_for, unused_cell_warnings

MAX_STUDENTS = 10_000
REPEATED, CHECK_READING = "repeated", "check-reading"
_MAX_GUESSES = 50


@dataclass(frozen=True)
class Attempt:
    """How a file was read. With an `error`, `roster` is incomplete and must not be saved."""

    roster: Roster
    error: RosterError | None


def read_roster(grids: list[Grid], group: str = "") -> Roster:
    """The roster in a file's grids.

    `group` is for students whose group the list does not name. Raises RosterError.
    """
    attempt = try_reading(roster_grids(grids), group)
    if attempt.error:
        raise attempt.error
    return attempt.roster


def try_reading(grids: Sequence[Grid], group: str = "", corrections: Sequence[Corrections] = ()) -> Attempt:
    """The roster as far as it can be read.

    `grids` come from `roster_grids`, and `corrections` count their rows.
    """
    readers: list[GridReader] = []
    for grid, chosen in zip(grids, corrections_for(grids, corrections), strict=True):
        reading = lay_out(grid, chosen)
        readers.append(
            GridReader(reading, chosen, _starting_group(reading, readers[-1] if readers else None))
        )
        readers[-1].read()
    group = tidy(group)[:50]
    runs, notes = repeats.with_one_spelling([run for reader in readers for run in reader.runs])
    joined = repeats.join_runs(runs, group)
    entries = tuple(replace(entry, group=entry.group or group) for entry in joined.entries)
    readings = tuple(reader.reading for reader in readers)
    for reading in readings:
        reading.column_details = {column: own or group for column, own in reading.column_details.items()}
    left_out = tuple(line for reading in readings for line in _left_out(reading))
    guesses = (guess for reader in readers for guess in guesses_in(reader.reading, reader.chosen))
    roster = Roster(
        entries, left_out, readings, (*notes, *joined.notes), tuple(islice(guesses, _MAX_GUESSES))
    )
    faults = [fault for reader in readers for fault in reader.faults]
    if len(entries) > MAX_STUDENTS:
        faults = [Message("a list may hold up to {limit} students. Split it.", limit=MAX_STUDENTS)]
    elif joined.doubts:
        return Attempt(roster, RosterError(joined.doubts + faults, INVALID_FILE))
    elif entries or faults:
        faults += repeats.repeated_students(entries)
    else:
        faults = [
            Message("no students were found. The list needs a column headed “Full name” or “Last name”.")
        ]
    return Attempt(roster, RosterError(faults) if faults else None)


def warnings_of(roster: Roster, language: str) -> list[dict[str, Any]]:
    """What a command or the API says beside the students."""
    notes = [{"code": REPEATED, "message": note.text(language)} for note in roster.notes]
    notes += [{"code": CHECK_READING, "message": guess.text(language)} for guess in roster.guesses]
    return notes + unused_cell_warnings(roster.readings, language)


def _starting_group(reading: GridReading, before: GridReader | None) -> str:
    """The group of the students above a grid's first title: that of the list it continues, or its sheet's."""
    grid = reading.grid
    if before and before.last_group:
        is_same_sheet = grid.title == before.grid.title and grid.first_row > 1
        ends_in_title = list(before.reading.rows.values())[-1:] == [GROUP_TITLE]
        if is_same_sheet or (not grid.is_sheet and (ends_in_title or _is_numbered_on(reading))):
            return before.last_group
    is_a_tables_number = not grid.is_sheet and grid.title.isdecimal()
    return "" if is_a_tables_number else lines.group_of_sheet(tidy(grid.title))[:50]


def _is_numbered_on(reading: GridReading) -> bool:
    """Whether a table starts with a later number than 1, as on the second page of a document."""
    first = next((row for row, role in reading.rows.items() if role == STUDENT), None)
    columns = next((each for each in lists_of(reading.columns) if each.name), None)
    if first is None or columns is None:
        return False
    return (cells.read_list_number(reading.grid.rows[first], columns) or 0) > 1


def _left_out(reading: GridReading) -> list[Message]:
    """The lines among or under the students that were not read, and any above them that read like a name."""
    first = next((row for row, role in reading.rows.items() if role == STUDENT), len(reading.grid.rows))
    found = []
    for index, row in enumerate(reading.grid.rows):
        line = "" if index in reading.rows else row_guesses.line_of(row)
        if len(line.rstrip(".")) > 2 and (index > first or names.looks_like_a_name(line)):
            column = next(n for n, cell in enumerate(row) if cell)
            found.append(at(reading.grid.place(index, column), line[:120]))
    return found
