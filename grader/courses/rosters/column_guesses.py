"""Which column holds what: by the header, or by the cells where there is no header."""

import re
from collections.abc import Callable, Sequence
from itertools import islice

from grader.courses.rosters import lines, names
from grader.courses.rosters.headings import NAMING, Meaning, column_meaning
from grader.courses.rosters.name_cells import is_code, take_apart
from grader.courses.rosters.roles import (
    FIRST,
    GROUP,
    LAST,
    LIST_NUMBER,
    MIDDLE,
    NAME,
    NAME_GIVEN_FIRST,
    RECORD_BOOK,
    Row,
)

_SAMPLE_ROWS = 300
_LONG_NUMBER = re.compile(r"(?=.*\d\d)\S{5,}")
_ROLES = {"middle": MIDDLE, "group": GROUP, "record_book": RECORD_BOOK, "list_number": LIST_NUMBER}


def by_header(header: Sequence[Row], body: Sequence[Row]) -> dict[int, str]:
    """Where the header does not tell the column of names, the cells do."""
    rows = _students_among(body) or list(body[:_SAMPLE_ROWS])
    labels = [
        [text for text in dict.fromkeys(texts) if text and not text.isdecimal()]
        for texts in zip(*header, strict=True)
    ]
    cells = [[row[column] for row in rows if row[column]] for column in range(len(labels))]
    meanings = _meanings(labels, cells)
    roles: dict[int, str] = {}
    for part in _lists_in(meanings, labels, rows):
        roles |= _roles_in(part, labels, cells, rows)
    naming = [column for column, role in roles.items() if role in (NAME, NAME_GIVEN_FIRST, LAST)]
    is_a_title = len({text for label in labels for text in label}) == 1 < len(labels)
    if any(_starts_name(cells[column]) for column in naming) and not is_a_title:
        return roles
    known = {column for column, meaning in meanings.items() if meaning.kind not in NAMING}
    guessed = by_cells([["" if n in known else text for n, text in enumerate(row)] for row in body])
    if not guessed:
        return roles if known != meanings.keys() else {}
    roles = {column: role for column, role in roles.items() if column in known}
    return roles | {column: role for column, role in guessed.items() if role not in roles.values()}


def _meanings(labels: list[list[str]], cells: list[list[str]]) -> dict[int, Meaning]:
    found = {column: meaning for column, label in enumerate(labels) if (meaning := column_meaning(label))}
    # Beside these, “ID” is Canvas's own number for an account.
    is_canvas = any(label[-1].upper().startswith("SIS ") for label in labels if label)
    for column, meaning in found.items():
        # A column headed only «Номер» shows by its cells which numbers it holds.
        if meaning.kind == "list_number" and _mostly(_LONG_NUMBER.fullmatch, cells[column]):
            found[column] = meaning._replace(kind="record_book")
        elif labels[column][-1].upper() == "ID" and (is_canvas or cells[column][:2] == ["1", "2"]):
            found[column] = meaning._replace(kind="other" if is_canvas else "list_number")
    return found


def _lists_in(
    meanings: dict[int, Meaning], labels: list[list[str]], rows: list[Row]
) -> list[dict[int, Meaning]]:
    """Another list starts where the headings begin to repeat, if that of the names is among them."""
    parts: list[dict[int, Meaning]] = [{}]
    for column, meaning in meanings.items():
        is_merged = column > 0 and labels[column] == labels[column - 1] and not _both_names(rows, column)
        if meaning.kind == "other" or is_merged:
            continue
        if meaning in parts[-1].values():
            parts.append({})
        parts[-1][column] = meaning
    lists = parts[:1]
    for part in parts[1:]:
        if all(any(each.kind in NAMING for each in one.values()) for one in (part, lists[-1])):
            lists.append(part)
        else:
            lists[-1] |= part
    return lists


def _both_names(rows: list[Row], column: int) -> bool:
    """Whether this column and the one before it hold the full names of different people."""
    return any(
        row[column] != row[column - 1] and all(map(_is_full_name, row[column - 1 : column + 1]))
        for row in rows
    )


def _roles_in(
    part: dict[int, Meaning], labels: list[list[str]], cells: list[list[str]], rows: list[Row]
) -> dict[int, str]:
    best: dict[str, int] = {}
    for column, meaning in sorted(part.items(), key=lambda pair: (not cells[pair[0]], pair[1].rank)):
        if meaning.kind != "any_order" or not cells[column] or _starts_name(cells[column]):
            best.setdefault(meaning.kind, column)
    roles = {column: _ROLES[kind] for kind, column in best.items() if kind in _ROLES}
    if "last" in best and ("first" in best or "name" not in best):
        first = best.get("first", best.get("any_order"))
        if first is not None and "first" not in best and all(row[best["last"]] in row[first] for row in rows):
            return roles | {first: _order_of(cells[first])}
        return roles | {best["last"]: LAST} | ({} if first is None else {first: FIRST})
    # «Имя» alone heads full names; beside «Отчество» it shows that the surnames are missing.
    start = best.get("name", best.get("any_order", None if "middle" in best else best.get("first")))
    if start is None:
        return roles
    # A merged heading comes out of a .csv file with empty ones after it.
    spread = [start]
    while (
        len(spread) < 3 and (after := spread[-1] + 1) < len(labels) and labels[after] in ([], labels[start])
    ):
        if not any(len(names.words_of(row[start])) == 1 and names.words_of(row[after]) for row in rows):
            break
        spread.append(after)
    return roles | _name_roles(spread, rows, is_surname_first="name" in best)


def by_cells(rows: Sequence[Row]) -> dict[int, str]:
    """Empty if no column reads like names. If two columns may be the record book, both get that role."""
    students = _students_among(rows)
    cells = [[cell for cell in column if cell] for column in zip(*students, strict=True)]
    spreads: list[list[int]] = []
    for column, texts in enumerate(cells):
        if (spreads and column <= spreads[-1][-1]) or not _starts_name(texts):
            continue
        spread = _spread_from(column, cells)
        if spreads:
            is_a_list = _is_another_list(spread, spreads[0], cells, rows)
        else:
            is_full = 2 * len(texts) >= len(students) or _mostly(_is_sure_name, texts)
            is_a_list = is_full and not _is_remark(cells, column)
        if is_a_list:
            spreads.append(spread)
    roles: dict[int, str] = {}
    edges = [0, *(spread[0] - _lead(spread[0], spreads[0][0], cells) for spread in spreads[1:]), len(cells)]
    for spread, start, end in zip(spreads, edges, edges[1:], strict=False):
        roles |= _name_roles(spread, students, is_surname_first=False)
        roles |= _code_roles({n: cells[n] for n in range(start, end) if n not in roles}, spread[0])
    return roles


def _spread_from(start: int, cells: list[list[str]]) -> list[int]:
    """The columns over which a name is spread."""
    spread = [start]
    if _mostly(_is_full_name, cells[start]):
        return spread
    while len(spread) < 3 and (after := spread[-1] + 1) < len(cells) and _mostly(_is_name_part, cells[after]):
        if len(spread) == 2 and not any(names.is_patronymic(c) or "." in c for c in cells[after]):
            break
        spread.append(after)
    return spread


def _is_another_list(
    spread: list[int], first: list[int], cells: list[list[str]], rows: Sequence[Row]
) -> bool:
    """Whether further names are students too, and not their supervisors or their subjects."""
    texts = [text for row in _students_among(rows) if (text := _joined(row, spread))]
    if len(spread) != len(first) or len(set(texts)) < len(texts) or not _mostly(_is_full_name, texts):
        return False
    if _mostly(_has_initials, texts) and not _mostly(_has_initials, cells[first[-1]]):
        return False
    is_numbered = _counts(cells[spread[0] - 1]) and first[0] > 0 and _counts(cells[first[0] - 1])
    has_titles = any(
        len(set(map(lines.group_named_in, row)) - {""}) > 1 for row in rows[:10] if not _may_be_a_student(row)
    )
    return (
        is_numbered
        or has_titles
        or take_apart(cells[spread[0]][0]).is_item
        or 2 * sum(map(_is_sure_name, texts)) >= len(texts)
    )


def _lead(start: int, first_start: int, cells: list[list[str]]) -> int:
    """How many columns before a further list's names are its own, judged by those before the first list's."""
    count = 0
    while (
        count < first_start and cells[first_start - count - 1] and not _starts_name(cells[start - count - 1])
    ):
        count += 1
    return count


def _name_roles(spread: list[int], rows: Sequence[Row], *, is_surname_first: bool) -> dict[int, str]:
    texts = [_joined(row, spread) for row in rows]
    order = _order_of(texts)
    if is_surname_first and not names.given_names_surely_lead([take_apart(text).name for text in texts]):
        order = NAME
    if len(spread) == 1:
        return {spread[0]: order}
    if len(spread) == 3 and _mostly(names.is_patronymic, [row[spread[1]] for row in rows if row[spread[1]]]):
        order = NAME_GIVEN_FIRST
    parts = [LAST, FIRST, MIDDLE] if order == NAME else [*[FIRST, MIDDLE][: len(spread) - 1], LAST]
    return dict(zip(spread, parts, strict=False))


def _order_of(texts: list[str]) -> str:
    people = [take_apart(text).name for text in texts if _is_full_name(text)]
    has_no_comma = any("," not in name for name in people)
    return NAME_GIVEN_FIRST if has_no_comma and names.given_names_lead(people) else NAME


def _code_roles(cells: dict[int, list[str]], names_start: int) -> dict[int, str]:
    number = next((n for n, column in cells.items() if n < names_start and _counts(column)), None)
    coded = [n for n, column in cells.items() if n != number and _mostly(_is_short_code, column)]
    groups = [n for n in coded if _holds_groups(cells[n])]
    books = [n for n in coded if n not in groups]
    groups = [n for n in groups if _mostly(lines.looks_like_a_group, cells[n])] or groups
    roles = dict.fromkeys(groups, GROUP) | dict.fromkeys(books, RECORD_BOOK)
    return roles if number is None else roles | {number: LIST_NUMBER}


def _students_among(rows: Sequence[Row]) -> list[Row]:
    return list(islice(filter(_may_be_a_student, rows), _SAMPLE_ROWS))


def _may_be_a_student(row: Row) -> bool:
    texts = list(dict.fromkeys(filter(None, row)))
    if not texts or (lines.is_signature(texts[0]) and not take_apart(texts[0]).is_item):
        return False
    parts = [take_apart(text).name for text in texts if _is_name_part(text) and not lines.is_title(text)]
    return any(map(_is_full_name, texts)) or _is_full_name(" ".join(parts[:2]))


def _joined(row: Row, spread: list[int]) -> str:
    return " ".join(dict.fromkeys(row[column] for column in spread if row[column]))


def _is_full_name(cell: str) -> bool:
    name = take_apart(cell).name
    return names.looks_like_a_name(name) and not lines.is_title(name) and not lines.is_nobody(name)


def _is_sure_name(cell: str) -> bool:
    return names.is_surely_a_name(take_apart(cell).name)


def _is_name_part(cell: str) -> bool:
    parts = take_apart(cell, 1)
    return (
        bool(names.words_of(parts.name)) and not parts.codes and not re.search(r"\d", "".join(parts.remarks))
    )


def _has_initials(cell: str) -> bool:
    return bool(re.search(r"\b\w\.", take_apart(cell).name))


def _is_short_code(cell: str) -> bool:
    return is_code(cell) and len(cell.split()) < 4 and not re.search(r"[а-яa-z]{6}|://", cell)


def _starts_name(column: list[str]) -> bool:
    return _mostly(lambda cell: names.words_of(take_apart(cell).name), column)


def _is_remark(cells: list[list[str]], column: int) -> bool:
    """A word such as a faculty's name or a login, before the full names."""
    later = [each for each in cells[column + 1 :] if _mostly(_is_full_name, each)]
    if len(set(cells[column])) == 1 < len(cells[column]):
        return bool(later)
    is_followed = any(_mostly(_is_sure_name, each) for each in later)
    return (
        is_followed
        and not _mostly(_is_full_name, cells[column])
        and not _mostly(names.is_surname, cells[column])
    )


def _mostly(test: Callable[[str], object], column: list[str]) -> bool:
    return sum(bool(test(cell)) for cell in column) * 2 > len(column)


def _counts(column: list[str]) -> bool:
    return _mostly(re.compile(r"[1-9]\d{0,3}[.)]?").fullmatch, column) and len(column[0].rstrip(".)")) < 3


def _holds_groups(column: list[str]) -> bool:
    if len(column) > 2 and len(set(column)) * 2 <= len(column):
        return True
    all_differ = len(set(column)) == len(column) > 3
    is_constant = len(set(column)) == 1 < len(column)
    return is_constant or (_mostly(lines.looks_like_a_group, column) and not all_differ)
