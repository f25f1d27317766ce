"""Guesses the role of each column of a roster by its cells."""

import re
from collections.abc import Callable, Sequence
from itertools import islice

from grader.courses.rosters import lines, names, roles
from grader.courses.rosters.name_cells import is_code, parse_name_cell
from grader.courses.rosters.roles import Row

SAMPLE_ROWS = 300


def by_cells(rows: Sequence[Row]) -> dict[int, str]:
    """The role of each column.

    Empty if no column reads like names. If two columns may be the record book, both get that role.
    """
    students = students_among(rows)
    cells = [[cell for cell in column if cell] for column in zip(*students, strict=True)]
    has_titles = any(map(_names_several_groups, rows[:10]))
    spreads: list[list[int]] = []
    for column, texts in enumerate(cells):
        if (spreads and column <= spreads[-1][-1]) or not starts_name(texts):
            continue
        spread = _spread_from(column, cells)
        if spreads:
            people = [text for row in students if (text := _joined(row, spread))]
            is_numbered = _is_numbered(column, cells) and _is_numbered(spreads[0][0], cells)
            are_people = is_numbered or has_titles or _often(_is_sure_name, people)
            is_a_list = are_people and _is_another_list(spread, spreads[0], cells, people)
        else:
            is_full = 2 * len(texts) >= len(students) or mostly(_is_sure_name, texts)
            is_a_list = is_full and not _is_remark(cells, column)
        if is_a_list:
            spreads.append(spread)
    column_roles: dict[int, str] = {}
    edges = [0, *(spread[0] - _lead(spread[0], spreads[0][0], cells) for spread in spreads[1:]), len(cells)]
    for spread, start, end in zip(spreads, edges, edges[1:], strict=False):
        column_roles |= name_roles(spread, students, is_surname_first=False)
        column_roles |= _code_roles(
            {n: cells[n] for n in range(start, end) if n not in column_roles}, spread[0], len(students)
        )
    return column_roles


def _spread_from(start: int, cells: list[list[str]]) -> list[int]:
    """The columns over which a name is spread."""
    spread = [start]
    if _often(_is_sure_name, cells[start]) or mostly(is_full_name, cells[start]):
        return spread
    while len(spread) < 3 and (after := spread[-1] + 1) < len(cells) and mostly(_is_name_part, cells[after]):
        if len(spread) == 2 and not any(names.is_patronymic(c) or "." in c for c in cells[after]):
            break
        spread.append(after)
    return spread


def _is_another_list(spread: list[int], first: list[int], cells: list[list[str]], texts: list[str]) -> bool:
    """Whether further names, `texts`, may be students too, and not their supervisors."""
    if len(spread) != len(first) or len(set(texts)) < len(texts) or not _often(is_full_name, texts):
        return False
    return not mostly(_has_initials, texts) or mostly(_has_initials, cells[first[-1]])


def _is_numbered(start: int, cells: list[list[str]]) -> bool:
    return (start > 0 and _counts(cells[start - 1])) or parse_name_cell(cells[start][0]).is_item


def _names_several_groups(row: Row) -> bool:
    return not _may_be_a_student(row) and len(set(map(lines.group_named_in, row)) - {""}) > 1


def _lead(start: int, first_start: int, cells: list[list[str]]) -> int:
    """How many columns before a further list's names are its own, judged by those before the first list's."""
    count = 0
    while (
        count < first_start and cells[first_start - count - 1] and not starts_name(cells[start - count - 1])
    ):
        count += 1
    return count


def name_roles(spread: list[int], rows: Sequence[Row], *, is_surname_first: bool) -> dict[int, str]:
    texts = [_joined(row, spread) for row in rows]
    order = order_of(texts)
    if is_surname_first and not names.given_names_surely_lead([parse_name_cell(text).name for text in texts]):
        order = roles.NAME
    if len(spread) == 1:
        return {spread[0]: order}
    if len(spread) == 3 and mostly(names.is_patronymic, [row[spread[1]] for row in rows if row[spread[1]]]):
        order = roles.NAME_GIVEN_FIRST
    given = [roles.FIRST, roles.MIDDLE][: len(spread) - 1]
    parts = [roles.LAST, *given] if order == roles.NAME else [*given, roles.LAST]
    return dict(zip(spread, parts, strict=False))


def order_of(texts: list[str]) -> str:
    people = [parse_name_cell(text).name for text in texts if is_full_name(text)]
    has_no_comma = not all(map(names.has_comma, people))
    return roles.NAME_GIVEN_FIRST if has_no_comma and names.given_names_lead(people) else roles.NAME


def _code_roles(cells: dict[int, list[str]], names_start: int, students: int) -> dict[int, str]:
    number = next((n for n, column in cells.items() if n < names_start and _counts(column)), None)
    coded = [n for n, column in cells.items() if n != number and mostly(_is_short_code, column)]
    groups = [
        n for n in coded if _holds_groups(cells[n]) or (n < names_start and _heads_groups(cells[n], students))
    ]
    books = [n for n in coded if n not in groups]
    groups = [n for n in groups if mostly(lines.looks_like_a_group, cells[n])] or groups
    column_roles = dict.fromkeys(groups, roles.GROUP) | dict.fromkeys(books, roles.RECORD_BOOK)
    return column_roles if number is None else column_roles | {number: roles.LIST_NUMBER}


def students_among(rows: Sequence[Row]) -> list[Row]:
    return list(islice(filter(_may_be_a_student, islice(filter(any, rows), 2 * SAMPLE_ROWS)), SAMPLE_ROWS))


def _may_be_a_student(row: Row) -> bool:
    texts = [text for text in dict.fromkeys(row) if text]
    if not texts or (lines.is_signature(texts[0]) and not parse_name_cell(texts[0]).is_item):
        return False
    parts = (parse_name_cell(text).name for text in texts if _is_name_part(text) and not lines.is_title(text))
    return any(map(is_full_name, texts)) or is_full_name(" ".join(islice(parts, 2)))


def _joined(row: Row, spread: list[int]) -> str:
    return " ".join(dict.fromkeys(row[column] for column in spread if row[column]))


def is_full_name(cell: str) -> bool:
    name = parse_name_cell(cell).name
    return names.looks_like_a_name(name) and not lines.is_title(name) and not lines.is_placeholder(name)


def _is_sure_name(cell: str) -> bool:
    return names.is_surely_a_name(parse_name_cell(cell).name)


def _is_name_part(cell: str) -> bool:
    parts = parse_name_cell(cell, 1)
    return (
        bool(names.words_of(parts.name)) and not parts.codes and not re.search(r"\d", "".join(parts.remarks))
    )


def _has_initials(cell: str) -> bool:
    return bool(re.search(r"\b\w\.", parse_name_cell(cell).name))


def _is_short_code(cell: str) -> bool:
    return is_code(cell) and len(cell.split()) < 4 and not re.search(r"[а-яa-z]{6}|://", cell)


def starts_name(column: list[str]) -> bool:
    return _often(_is_sure_name, column) or mostly(
        lambda cell: names.words_of(parse_name_cell(cell).name), column
    )


def _is_remark(cells: list[list[str]], column: int) -> bool:
    """Whether the column holds a word such as a faculty's name or a login, before the full names."""
    later = [each for each in cells[column + 1 :] if mostly(is_full_name, each)]
    if len(set(cells[column])) == 1 < len(cells[column]):
        return bool(later)
    is_followed = any(mostly(_is_sure_name, each) for each in later)
    return (
        is_followed
        and not _often(is_full_name, cells[column])
        and not mostly(names.is_surname, cells[column])
    )


def mostly(test: Callable[[str], object], column: list[str]) -> bool:
    return sum(bool(test(cell)) for cell in column) * 2 > len(column)


def _often(test: Callable[[str], object], column: list[str]) -> bool:
    """Whether half of the cells or more pass the test."""
    return sum(bool(test(cell)) for cell in column) * 2 >= len(column) > 0


def _counts(column: list[str]) -> bool:
    return mostly(re.compile(r"[1-9]\d{0,3}[.)]?").fullmatch, column) and len(column[0].rstrip(".)")) < 3


def _heads_groups(column: list[str], students: int) -> bool:
    """Whether the column names each group once, beside its first student."""
    is_sparse = len(column) < students and 2 * len(column) <= students + 1
    return mostly(lines.group_named_in, column) and (is_sparse or mostly(lines.is_title, column))


def _holds_groups(column: list[str]) -> bool:
    if len(column) > 2 and len(set(column)) * 2 <= len(column):
        return True
    all_differ = len(set(column)) == len(column) > 3
    is_constant = len(set(column)) == 1 < len(column)
    return is_constant or (mostly(lines.looks_like_a_group, column) and not all_differ)
