"""Reads the name, group and numbers in one student's row. Whatever cannot be read raises BadCell."""

import re

from grader.courses.rosters import lines, names
from grader.courses.rosters.columns import Columns
from grader.courses.rosters.entries import BadCell
from grader.courses.rosters.name_cells import NameCell, parse_name_cell
from grader.courses.rosters.names import Name
from grader.courses.rosters.roles import Row
from problems.i18n.language import Message
from problems.tables.conventions import is_ditto

_NOTHING = re.compile(r"[\W_]*|нет|б/н|н/д|отсутствует|n/?a|none|нет групп\w?|no groups?", re.I)
_SPOILT = re.compile(r"\d([.,]\d+)?[eе]\+\d+|\d\d\.\d\d\.\d{4}|\d{4}-\d\d-\d\d[ T][\d:]+", re.I)
_LIST_NUMBER = re.compile(r"([0-9]{1,4})([.,]0*|\))?")


def cell(row: Row, column: int | None) -> str:
    return "" if column is None or _NOTHING.fullmatch(row[column]) else row[column]


def name_cell(row: Row, columns: Columns) -> NameCell:
    """The cell with the full name, or with the surname where the given names have columns of their own."""
    text = cell(row, columns.name[0])
    return parse_name_cell(text, 2 if cell(row, columns.first) in ("", text) else 1)


def name_text(row: Row, columns: Columns) -> str:
    """The full name, or the surname where the given names have columns of their own."""
    first = name_cell(row, columns).name
    if len(names.words_of(first)) != 1:
        return first
    rest = [text for n in columns.name[1:] if (text := cell(row, n)) != cell(row, columns.name[0])]
    return " ".join([first, *filter(None, rest)])


def given_name(row: Row, columns: Columns, column: int | None) -> NameCell:
    """The cell of a first or middle name. It is empty if the full name is merged over it."""
    text = cell(row, column)
    is_merged = text == row[columns.name[0]] and len(text.split()) > 1
    return parse_name_cell("" if is_merged else text, 1)


def read_name(row: Row, columns: Columns, given_first: bool) -> Name:
    text = name_text(row, columns)
    first, middle = (given_name(row, columns, column).name for column in (columns.first, columns.middle))
    if not text:
        raise BadCell(columns.name[0], Message("the student's name is missing."))
    for column, part in [(columns.name[0], text), (columns.first, first), (columns.middle, middle)]:
        if column is not None and part and not names.words_of(_within(part, column, 100)):
            cause = Message("“{text}” is not a name: it has digits or stray signs.", text=part)
            raise BadCell(column, cause)
    if any(map(_names_a_student, name_cell(row, columns).remarks)):
        cause = Message(
            "“{text}” names more than one student. Give each a row of their own.",
            text=row[columns.name[0]][:100],
        )
        raise BadCell(columns.name[0], cause)
    if not first:
        name = names.split_name(text, given_first)
        return name._replace(middle=names.tidy(middle)) if middle else name
    if columns.middle is None:
        return names.with_given_names(text, first)
    return Name(names.tidy(text), names.tidy(first), names.tidy(middle))


def _names_a_student(remark: str) -> bool:
    is_aside = remark[0] in '([<"“«' or lines.is_signature(remark)
    return not is_aside and names.is_surely_a_name(parse_name_cell(remark).name)


def read_record_book(row: Row, columns: Columns) -> str:
    column = columns.name[0] if columns.record_book is None else columns.record_book
    text = _codes(row, columns)[1] if columns.record_book is None else cell(row, column)
    text = re.sub(r"^([№#] ?|')(?=\S*\d)|(?<=\d{4})[.,]0+$", "", re.sub(r'^="(.*)"$', r"\1", text))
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
        return _codes(row, columns)[0]
    if is_ditto(row[columns.group]):
        return ""
    text = re.sub(r"^(группа|group|гр\.) ?(?=\S*\d)", "", cell(row, columns.group), flags=re.I)
    return group_within_limit(text, columns.group)


def group_within_limit(name: str, column: int) -> str:
    return _within(name, column, 50)


def read_list_number(row: Row, columns: Columns) -> int | None:
    found = _LIST_NUMBER.fullmatch(cell(row, columns.list_number) or name_cell(row, columns).number)
    return int(found[1]) if found and int(found[1]) > 0 else None


def dropped_parts(row: Row, columns: Columns) -> dict[int, str]:
    """What a student's cells hold beyond what is read from them, by column."""
    whole, taken = name_cell(row, columns), _codes(row, columns)
    parts = {columns.name[0]: [*(code for code in whole.codes if code not in taken), *whole.remarks]}
    for column in (columns.first, columns.middle):
        if column is not None:
            given = given_name(row, columns, column)
            parts[column] = [*given.codes, *given.remarks]
    if columns.list_number is not None and not _LIST_NUMBER.fullmatch(cell(row, columns.list_number) or "0"):
        parts[columns.list_number] = [row[columns.list_number]]
    return {column: " ".join(texts) for column, texts in parts.items() if texts}


def _codes(row: Row, columns: Columns) -> tuple[str, str]:
    """The group and the record book that follow the name in its own cell, where no column holds them."""
    codes = name_cell(row, columns).codes
    groups = [code for code in codes if lines.looks_like_a_group(code)] if columns.group is None else []
    books = (
        [code for code in codes if not lines.looks_like_a_group(code)] if columns.record_book is None else []
    )
    return next(iter(groups), ""), next(iter(books), "")


def _within(text: str, column: int, limit: int) -> str:
    if len(text) > limit:
        raise BadCell(
            column, Message("“{text}…” is over {limit} characters long.", text=text[:30], limit=limit)
        )
    return text
