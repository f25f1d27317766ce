"""Finds the guesses about a roster's names that its cells do not confirm, for the user to check."""

import re
from collections.abc import Iterator

from grader.courses.rosters import cells, headings, names
from grader.courses.rosters.columns import Columns, lists_of
from grader.courses.rosters.entries import at
from grader.courses.rosters.roles import HEADER, STUDENT
from problems.i18n.language import Message
from problems.tables.roles import Corrections, GridReading

_GIVEN_FIRST = re.compile(r"(?:имя|first).{0,20}(?:фамилия|last|surname)", re.I)


def guesses_in(reading: GridReading, chosen: Corrections) -> Iterator[Message]:
    students = [row for row, role in reading.rows.items() if role == STUDENT]
    for columns in (each for each in lists_of(reading.columns) if each.name):
        rows = [row for row in students if cells.name_text(reading.grid.rows[row], columns)]
        if rows and columns.name[0] not in chosen.columns and not _header_tells_order(reading, columns):
            yield from _unclear_order(reading, columns, rows)
        for row in rows:
            name = cells.name_cell(reading.grid.rows[row], columns)
            if name.title and not name.is_item and row not in chosen.rows:
                cause = Message("“{name}”, in a group's title, is taken for a student.", name=name.name)
                yield at(reading.grid.place(row, columns.name[0]), cause)


def _header_tells_order(reading: GridReading, columns: Columns) -> bool:
    above = [reading.grid.rows[row][columns.name[0]] for row, role in reading.rows.items() if role == HEADER]
    if columns.any_order:
        return any(map(_GIVEN_FIRST.match, above))
    return bool(headings.kinds_in(above) & {"name", "last"})


def _unclear_order(reading: GridReading, columns: Columns, rows: list[int]) -> Iterator[Message]:
    own = sorted(column for column in (*columns.name, columns.first) if column is not None)
    texts = [
        " ".join(cells.name_cell(reading.grid.rows[row], Columns((column,))).name for column in own)
        for row in rows
    ]
    given_first = columns.any_order or own[0] != columns.name[0]
    if names.order_is_unclear(texts, given_first):
        row = next(row for row, text in zip(rows, texts, strict=True) if not names.has_comma(text))
        text = texts[rows.index(row)]
        cause = Message(
            "the order of the names is a guess: “{surname}” is taken for the surname of “{name}”. "
            "If that is wrong, change the column's role in the preview, or write “Surname, Name”.",
            surname=names.split_name(text, given_first).last[:60],
            name=text[:100],
        )
        yield at(reading.grid.place(row, own[0]), cause)
