"""Guesses which rows of a roster are headers, which name a group, and which are students."""

import re
from collections.abc import Sequence

from grader.courses.rosters import cells, headings, lines, names
from grader.courses.rosters.columns import Columns
from grader.courses.rosters.given_names import is_given_name
from grader.courses.rosters.name_cells import parse_name_cell
from grader.courses.rosters.roles import Row
from problems.tables.conventions import counts_from_one

_ROWS_ABOVE_A_HEADER = 30
# The gap between two titles in one paragraph: «Группа ТМ-21 Группа ТМ-22», or «ТМ-21 ТМ-22».
_NEXT_TITLE = re.compile(r"(?<=\d) (?=(?i:группа|гр\.|group) |\w+-\d)| (?=Group |Section )")


def header_rows(rows: Sequence[Row]) -> set[int]:
    found: set[int] = set()
    for index in range(len(rows)):
        found.update(range(index, index + headings.known_header_height(rows[index : index + 3])))
    if not found and (unknown := _unknown_header(rows)):
        found = {index for index, row in enumerate(rows) if row == unknown}
    return found | {index + 1 for index in found if _numbers_the_columns(rows[index + 1 : index + 2])}


def _unknown_header(rows: Sequence[Row]) -> Row | None:
    """A header whose word for the names is not known to us. It differs from the students under it."""
    filled = [row for row in rows[: 2 * _ROWS_ABOVE_A_HEADER] if any(row) and not _numbers_the_columns([row])]
    for index, row in enumerate(filled[:_ROWS_ABOVE_A_HEADER]):
        if any(names.is_surely_a_name(parse_name_cell(cell).name) for cell in row) and not lines.is_signature(
            line_of(row)
        ):
            return None
        below = filled[index + 1 : index + 4]
        if len(set(row) - {""}) < 2 or not below or any(map(lines.group_named_in, [line_of(row), *row[:3]])):
            continue
        if all(headings.kinds_in([cell]) for cell in row if cell):
            return row
        below = [each for each in below if len(set(each) - {""}) > 1]
        if not below or not all(row[n] for n, cell in enumerate(below[0][:3]) if n and cell):
            continue
        if any(_heads(cell, [each[n] for each in below]) for n, cell in enumerate(row)) and _has_a_name(
            below[0]
        ):
            return None if re.fullmatch(r"\d+[.)]?", row[0]) else row
    return None


def _heads(cell: str, below: list[str]) -> bool:
    if not cell or cell in below or re.search(r"\d", cell):
        return False
    is_over_numbers = bool(cells.cell([cell], 0)) and all(re.search(r"\d", text) for text in below)
    return is_over_numbers or bool(headings.kinds_in([cell]) - headings.NAMING)


def _has_a_name(row: Row) -> bool:
    words = [cell for cell in row if names.words_of(cell)]
    texts = [" ".join(words[:2]), *(parse_name_cell(cell).name for cell in row)]
    return not headings.kinds_in(row) & {"list_number", "group", "record_book"} and any(
        map(_is_a_person, texts)
    )


def _numbers_the_columns(rows: Sequence[Row]) -> bool:
    """Whether the one row given is «1 2 3 4» or «(1) (2) (3)»."""
    numbers = list(dict.fromkeys(cell for row in rows for cell in row if cell))
    return len(numbers) > 1 and counts_from_one(numbers)


def line_of(row: Row) -> str:
    return " ".join(dict.fromkeys(filter(None, row)))[:500]


def groups_named(row: Row, lists: Sequence[Columns], spans: Sequence[range]) -> list[str]:
    """For each list the group that a title names above it, or an empty text."""
    by_span = [_group_over(row, columns, span) for columns, span in zip(lists, spans, strict=True)]
    if len(lists) < 2:
        return by_span
    titles = [title for cell in dict.fromkeys(row) if cell for title in _NEXT_TITLE.split(cell[:500])]
    by_cell = list(filter(None, map(lines.group_named_in, titles)))
    return by_cell if len(by_cell) == len(lists) else by_span


def _group_over(row: Row, columns: Columns, span: range) -> str:
    line = line_of(row[span.start : span.stop])
    if line.isdecimal() and row[columns.name[0]] == line:
        return lines.group_of_sheet(line)
    return (lines.group_named_in(line) or _group_as_heading(row[columns.name[0]])) if line else ""


def _group_as_heading(cell: str) -> str:
    return cell if lines.looks_like_a_group(cell) else ""


def is_item(row: Row, columns: Columns) -> bool:
    """Whether the row has a number or a bullet."""
    return bool(cells.read_list_number(row, columns)) or cells.name_cell(row, columns).is_item


def is_student(row: Row, columns: Columns, span: range, *, is_after_items: bool = False) -> bool:
    """Whether the cells of `span` are a student's, even if they have a fault."""
    texts = list(dict.fromkeys(filter(None, row[span.start : span.stop])))
    if all(re.fullmatch(r"\d{0,2}\.?", text) for text in texts):
        return False
    name, written = cells.name_text(row, columns), row[columns.name[0]]
    whole = f"{name} {cells.given_name(row, columns, columns.first).name}".strip()
    book, group = (cells.cell(row, column) for column in (columns.record_book, columns.group))
    has_book = len(texts) > 1 and book != written and bool(re.search(r"\d", book))
    has_group = len(texts) > 1 and group not in ("", written)
    if (
        lines.is_placeholder(whole)
        or lines.is_placeholder(name)
        or any("_previewuser" in text.lower() for text in texts)
    ):
        return False
    is_surname = (has_book and names.looks_like_a_name(whole)) or (
        whole != name and names.is_surely_a_name(whole)
    )
    is_title = lines.is_title(name) and not is_surname
    if is_item(row, columns):
        is_text = _is_a_sentence(whole) or (
            cells.name_cell(row, columns).is_item and lines.group_named_in(name)
        )
        return bool(whole or book) and not is_title and (has_book or has_group or not is_text)
    # “Dean” alone in its cell is a surname, if a first name follows.
    start = whole if texts[0] == name else texts[0]
    if is_title or lines.is_signature(start) or lines.is_signature(whole) or _has_a_post(row, columns):
        return False
    if (
        has_book
        and (name or texts[0] == book or len(book) > 3)
        and not (lines.is_title(texts[0]) and not name)
    ):
        return not re.search(r"\d{4} ?г|_{2}", book)
    if has_group and name:
        return True
    if lines.is_title(texts[0]) or lines.is_title(written):
        return names.is_surely_a_name(whole) and not (is_after_items and "." in whole)
    return _is_a_person(whole) and not (is_after_items and "." in whole)


def _has_a_post(row: Row, columns: Columns) -> bool:
    remarks = cells.name_cell(row, columns).remarks
    return any(lines.is_post(word) for remark in remarks for word in (remark, remark.split()[0]))


def _is_a_sentence(text: str) -> bool:
    """Whether a numbered line is a note such as «Явка обязательна»."""
    words = names.words_of(text)
    return len(words) > 1 and text == text.capitalize() and not any(map(_is_name_word, words))


def _is_name_word(word: str) -> bool:
    return names.is_surname(word) or names.is_patronymic(word) or is_given_name(word) or word.endswith(".")


def _is_a_person(text: str) -> bool:
    return names.looks_like_a_name(text) and not lines.is_title(text) and not lines.is_signature(text)
