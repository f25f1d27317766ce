"""Gives each row and column of a roster its role: the one that the user has chosen, or else a guess."""

import re
from bisect import bisect
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from grader.courses.rosters import cells, lines, names, row_guesses
from grader.courses.rosters.columns import Columns, lists_of, spans_of
from grader.courses.rosters.columns_by_cells import by_cells
from grader.courses.rosters.columns_by_header import by_header
from grader.courses.rosters.roles import GROUP_TITLE, HEADER, OFFERED, STUDENT, STUDENTS, Row
from problems.tables import Grid
from problems.tables.grid import tidy
from problems.tables.roles import LEFT_OUT, Corrections, GridReading

PARAGRAPH = Columns((0,))

_GUESSED_COLUMNS = 200
_LETTERHEAD_ROWS = 15
_LEARNER = re.compile("student|learner|студент|обучающийся|слушатель", re.I)


def roster_grids(grids: Sequence[Grid]) -> list[Grid]:
    """The grids with the text around them, each cut where a further header has its columns elsewhere.

    A column has one role in a grid, so such lists cannot share one.
    """
    tidied = [replace(grid, rows=[list(map(tidy, row)) for row in grid.rows]) for grid in grids]
    return [part for grid in tidied for part in _parts(grid.with_text())]


def _parts(grid: Grid) -> list[Grid]:
    headers = _runs(row_guesses.header_rows(grid.rows))
    cuts, last = [0], None
    for header, following in pairwise([*headers, range(len(grid.rows), 0)] if len(headers) > 1 else []):
        rows = [row[:_GUESSED_COLUMNS] for row in grid.rows[header.start : following.start]]
        roles = by_header(rows[: len(header)], rows[len(header) :])
        lists = [replace(columns, any_order=False) for columns in lists_of(roles)]
        if last is not None and lists != last:
            cut = header.start
            while cut - 1 > cuts[-1] and _may_be_a_title(grid.rows[cut - 1]):
                cut -= 1
            cuts += [] if grid.is_text(cut) or grid.is_text(cut - 1) else [cut]
        last = lists
    return (
        [_part(grid, start, end) for start, end in pairwise([*cuts, len(grid.rows)])] if cuts[1:] else [grid]
    )


def _may_be_a_title(row: Row) -> bool:
    line = row_guesses.line_of(row)
    return not line or (bool(lines.group_named_in(line)) and not any(map(names.is_surely_a_name, row)))


def _part(grid: Grid, start: int, end: int) -> Grid:
    return replace(
        grid,
        rows=grid.rows[start:end],
        first_row=grid.row_number(start) if start else grid.first_row,
        widths=grid.widths[start:end],
        text_rows=(0 if start else grid.text_rows[0], grid.text_rows[1] if end == len(grid.rows) else 0),
        merged={
            (row - start, column): (top - start, left)
            for (row, column), (top, left) in grid.merged.items()
            if start <= top <= row < end
        },
    )


def _runs(rows: set[int]) -> list[range]:
    starts = sorted(row for row in rows if row - 1 not in rows)
    ends = sorted(row + 1 for row in rows if row + 1 not in rows)
    return [range(start, end) for start, end in zip(starts, ends, strict=True)]


def lay_out(grid: Grid, chosen: Corrections) -> GridReading:
    """The roles in one grid.

    Each guess builds on the user's choices: the columns' on the header, and the rows' on the columns.
    """
    reading = GridReading(grid, OFFERED)
    if chosen.role not in ("", STUDENTS):
        return reading
    headers = row_guesses.header_rows(grid.rows) - chosen.rows.keys()
    headers |= {row for row, role in chosen.rows.items() if role == HEADER}
    reading.role = STUDENTS
    reading.columns = _offered(_guess_columns(grid, headers, chosen) | dict(chosen.columns), OFFERED.columns)
    lists = [columns for columns in lists_of(reading.columns) if columns.name]
    guessed = dict.fromkeys(headers, HEADER) | _guess_rows(grid, lists, headers)
    reading.rows = _offered(guessed | dict(chosen.rows), OFFERED.rows)
    return reading


def _offered(roles: dict[int, str], offered: Mapping[str, object]) -> dict[int, str]:
    return {index: role for index, role in sorted(roles.items()) if role in offered}


def _guess_columns(grid: Grid, headers: set[int], chosen: Corrections) -> dict[int, str]:
    skipped = headers | {row for row, role in chosen.rows.items() if role in (LEFT_OUT, GROUP_TITLE)}
    rows = [row[:_GUESSED_COLUMNS] for row in grid.rows]
    body = [index for index in range(len(rows)) if index not in skipped]
    table = [index for index in body if not grid.is_text(index)]
    if not headers:
        return by_cells([rows[index] for index in table]) or by_cells([rows[index] for index in body])
    header = min(_runs(headers), key=lambda run: grid.is_text(run[-1]))
    below = [rows[index] for index in (body if grid.is_text(header[-1]) else table) if index > header.start]
    return by_header(rows[header.start : header.stop], below)


def _guess_rows(grid: Grid, lists: list[Columns], headers: set[int]) -> dict[int, str]:
    spans = spans_of(lists, len(grid.rows[0]))
    students = {
        row
        for columns, span in zip(lists, spans, strict=True)
        for row in _students(grid, columns, span, headers)
    }
    roles = dict.fromkeys(students, STUDENT)
    end = max((columns.all[-1] + 1 for columns in lists), default=None)
    for index, row in enumerate(grid.rows):
        # A journal's header may go on over its marks alone, with names such as «КР-1».
        if index not in students and index not in headers and any(row[:end] if index - 1 in headers else row):
            named = row_guesses.groups_named(row, lists, spans) or [
                lines.group_named_in(row_guesses.line_of(row))
            ]
            roles |= {index: GROUP_TITLE} if any(named) else {}
    return roles


def _students(grid: Grid, columns: Columns, span: range, headers: set[int]) -> list[int]:
    found: list[int] = []
    is_after_items, first_header = False, min(headers, default=0)
    for index, row in enumerate(grid.rows):
        own = PARAGRAPH if grid.is_text(index) else columns
        if index in headers or not row_guesses.is_student(row, own, span, is_after_items=is_after_items):
            continue
        is_item = row_guesses.is_item(row, own)
        if (
            not is_item
            and cells.name_cell(row, own).title
            and _begins_list(grid, index + 1, columns, headers)
        ):
            continue
        is_outside = index < first_header or (
            grid.is_text(index) and (own != columns or (bool(found) and not grid.is_text(found[-1])))
        )
        if not is_outside or (is_item and names.is_surely_a_name(cells.name_text(row, own))):
            found.append(index)
            is_after_items = is_item
    if found and not headers:
        found = _without_titles(grid, found, columns)
    return _without_staff(grid, found, span)


def _begins_list(grid: Grid, start: int, columns: Columns, headers: set[int]) -> bool:
    """Whether a header or a first item comes next, so that a name in the title above is no student's."""
    index = next((n for n in range(start, min(start + 3, len(grid.rows))) if any(grid.rows[n])), None)
    if index is None:
        return False
    row, own = grid.rows[index], PARAGRAPH if grid.is_text(index) else columns
    return index in headers or (row_guesses.is_item(row, own) and cells.read_list_number(row, own) != 2)


def _without_titles(grid: Grid, found: list[int], columns: Columns) -> list[int]:
    """The students' rows, without the title lines among them.

    What reads like a name above a list's first item or its title is a subject, a lecturer or a dean.
    """
    rows = grid.rows
    if any(not grid.is_text(index) for index in found):
        found = [n for n in found if not grid.is_text(n) or row_guesses.is_item(rows[n], PARAGRAPH)]
    start = next((index for index in found if row_guesses.is_item(rows[index], columns)), 0)
    are_most_above = 2 * bisect(found, start - 1) > len(found)
    if are_most_above or cells.read_list_number(rows[start], columns) not in (None, 1):
        start = 0
    top = range(min(found[-1], _LETTERHEAD_ROWS))
    title = next((n for n in top if n not in found and lines.group_named_in(row_guesses.line_of(rows[n]))), 0)
    above = [cells.name_text(rows[index], columns) for index in found if index < title]
    if not any(names.is_surely_a_name(name) and "." not in name for name in above):
        start = max(start, title)
    return [index for index in found if index >= start or len(set(rows[index]) - {""}) > 1]


def _without_staff(grid: Grid, found: list[int], span: range) -> list[int]:
    """The rows without the teachers, where a column says “Student” or “Teacher”."""
    telling = {n for index in found for n in span if _LEARNER.fullmatch(grid.rows[index][n])}
    return [index for index in found if not any(lines.is_post(grid.rows[index][n]) for n in telling)]
