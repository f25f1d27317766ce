"""One student's row. Whatever cannot be read raises BadCell."""

import re

from grader.courses.rosters import lines, names
from grader.courses.rosters.columns import Columns, Row, split_line
from grader.courses.rosters.entries import BadCell
from grader.courses.rosters.names import Name
from problems.language import Message

_NOTHING = re.compile(r"[\W_]*|нет|б/н|н/д|отсутствует|n/?a|none", re.I)
_SPOILT = re.compile(r"\d([.,]\d+)?[eе]\+\d+|\d\d\.\d\d\.\d{4}|\d{4}-\d\d-\d\d[ T][\d:]+", re.I)


def cell(row: Row, column: int | None) -> str:
    return "" if column is None or _NOTHING.fullmatch(row[column]) else row[column]


def name_text(row: Row, columns: Columns) -> str:
    """The full name, or the surname where the given names have columns of their own."""
    first = split_line(cell(row, columns.name[0]))[1]
    if len(names.words_of(first)) != 1:
        return first
    rest = [text for n in columns.name[1:] if (text := cell(row, n)) != cell(row, columns.name[0])]
    return " ".join([first, *filter(None, rest)])


def read_name(row: Row, columns: Columns, given_first: bool) -> Name:
    text, first, middle = name_text(row, columns), cell(row, columns.first), cell(row, columns.middle)
    if not text:
        raise BadCell(columns.name[0], Message("the student's name is missing."))
    for column, part in [(columns.name[0], text), (columns.first, first), (columns.middle, middle)]:
        if column is not None and part and not names.words_of(_within(part, column, 100)):
            cause = Message("“{text}” is not a name: it has digits or stray signs.", text=part)
            raise BadCell(column, cause)
    if not first or first == text:
        name = names.split_name(text, given_first)
        return name._replace(middle=names.tidy(middle)) if middle and middle != text else name
    if columns.middle is None:
        return names.with_given_names(text, first)
    return Name(names.tidy(text), names.tidy(first), names.tidy(middle))


def read_record_book(row: Row, columns: Columns) -> str:
    column = columns.name[0] if columns.record_book is None else columns.record_book
    codes = [code for code in _codes(row, columns) if not lines.looks_like_a_group(code)]
    text = " ".join(codes) if columns.record_book is None else cell(row, column)
    text = re.sub(r"^(№ ?|')|(?<=\d{4})[.,]0+$", "", re.sub(r'^="(.*)"$', r"\1", text))
    if _SPOILT.fullmatch(text):
        cause = Message(
            "the spreadsheet has turned a record-book number into “{text}”. "
            "Format the column as text and type the number again.",
            text=text,
        )
        raise BadCell(column, cause)
    if text and not re.search(r"\d", text):
        raise BadCell(
            column, Message("“{text}” is not a record-book number: it has no digits.", text=text[:60])
        )
    if re.fullmatch(r"\d{1,3}([ ,]\d{3})+", text):
        text = re.sub(r"\D", "", text)
    return _within(text, column, 40)


def read_group(row: Row, columns: Columns) -> str:
    if columns.group is None:
        return next(filter(lines.looks_like_a_group, _codes(row, columns)), "")
    text = re.sub(r"^(группа|group|гр\.) ?(?=\S*\d)", "", cell(row, columns.group), flags=re.I)
    return _within(text, columns.group, 50)


def read_list_number(row: Row, columns: Columns) -> int | None:
    text = cell(row, columns.list_number) or split_line(row[columns.name[0]])[0]
    found = re.fullmatch(r"([0-9]{1,4})([.,]0*|\))?", text)
    return int(found[1]) or None if found else None


def _codes(row: Row, columns: Columns) -> list[str]:
    """What follows the name in its own cell, in a list with no other columns."""
    codes = split_line(row[columns.name[0]])[2]
    if codes and (columns.record_book is not None or columns.first is not None):
        cause = Message(
            "“{text}” is not a name: it has digits or stray signs.", text=row[columns.name[0]][:100]
        )
        raise BadCell(columns.name[0], cause)
    return codes


def _within(text: str, column: int, limit: int) -> str:
    if len(text) > limit:
        raise BadCell(
            column, Message("“{text}…” is over {limit} characters long.", text=text[:30], limit=limit)
        )
    return text
