"""Guesses the role of each column of a roster by its header."""

import re
from collections.abc import Sequence

from grader.courses.rosters import names, roles
from grader.courses.rosters.columns_by_cells import (
    SAMPLE_ROWS,
    by_cells,
    is_full_name,
    mostly,
    name_roles,
    order_of,
    starts_name,
    students_among,
)
from grader.courses.rosters.headings import NAMING, Meaning, column_meaning
from grader.courses.rosters.roles import Row

_LONG_NUMBER = re.compile(r"(?=.*\d\d)\S{5,}")
_COLUMN_NUMBER = re.compile(r"\W{0,2}\d+\W{0,2}")
_ROLES = {
    "middle": roles.MIDDLE,
    "group": roles.GROUP,
    "record_book": roles.RECORD_BOOK,
    "list_number": roles.LIST_NUMBER,
}


def by_header(header: Sequence[Row], body: Sequence[Row]) -> dict[int, str]:
    """The role of each column. Where the header does not tell the column of names, the cells do."""
    rows = students_among(body) or list(body[:SAMPLE_ROWS])
    labels = [
        [text for text in dict.fromkeys(texts) if text and not _COLUMN_NUMBER.fullmatch(text)]
        for texts in zip(*header, strict=True)
    ]
    cells = [[row[column] for row in rows if row[column]] for column in range(len(labels))]
    meanings = _meanings(labels, cells)
    found: dict[int, str] = {}
    for part in _lists_in(meanings, labels, rows):
        found |= _roles_in(part, labels, cells, rows)
    naming = [
        column for column, role in found.items() if role in (roles.NAME, roles.NAME_GIVEN_FIRST, roles.LAST)
    ]
    is_a_title = len({text for label in labels for text in label}) == 1 < len(labels)
    if any(starts_name(cells[column]) for column in naming) and not is_a_title:
        return found
    known = {column for column, meaning in meanings.items() if meaning.kind not in NAMING}
    guessed = by_cells([["" if n in known else text for n, text in enumerate(row)] for row in body])
    if not guessed:
        return found if known != meanings.keys() else {}
    found = {column: role for column, role in found.items() if column in known}
    return found | {column: role for column, role in guessed.items() if role not in found.values()}


def _meanings(labels: list[list[str]], cells: list[list[str]]) -> dict[int, Meaning]:
    found = {column: meaning for column, label in enumerate(labels) if (meaning := column_meaning(label))}
    # Beside these, “ID” is Canvas's own number for an account.
    is_canvas = any(label[-1].upper().startswith("SIS ") for label in labels if label)
    for column, meaning in found.items():
        # A column headed only «Номер» shows by its cells which numbers it holds.
        if meaning.kind == "list_number" and mostly(_LONG_NUMBER.fullmatch, cells[column]):
            found[column] = meaning._replace(kind="record_book")
        elif labels[column][-1].upper() == "ID" and (is_canvas or cells[column][:2] == ["1", "2"]):
            found[column] = meaning._replace(kind="other" if is_canvas else "list_number")
    return found


def _lists_in(
    meanings: dict[int, Meaning], labels: list[list[str]], rows: list[Row]
) -> list[dict[int, Meaning]]:
    """The columns of each list.

    Another list starts where the headings begin to repeat, if that of the names is among them.
    """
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
        row[column] != row[column - 1] and all(map(is_full_name, row[column - 1 : column + 1]))
        for row in rows
    )


def _roles_in(
    part: dict[int, Meaning], labels: list[list[str]], cells: list[list[str]], rows: list[Row]
) -> dict[int, str]:
    best: dict[str, int] = {}
    for column, meaning in sorted(part.items(), key=lambda pair: (not cells[pair[0]], pair[1].rank)):
        if meaning.kind != "any_order" or not cells[column] or starts_name(cells[column]):
            best.setdefault(meaning.kind, column)
    found = {column: _ROLES[kind] for kind, column in best.items() if kind in _ROLES}
    if "last" in best and ("first" in best or "name" not in best):
        first = best.get("first", best.get("any_order"))
        if first is not None and "first" not in best and all(row[best["last"]] in row[first] for row in rows):
            return found | {first: order_of(cells[first])}
        return found | {best["last"]: roles.LAST} | ({} if first is None else {first: roles.FIRST})
    # «Имя» alone heads full names; beside «Отчество» it shows that the surnames are missing.
    start = best.get("name", best.get("any_order", None if "middle" in best else best.get("first")))
    if start is None:
        return found
    # A merged heading comes out of a .csv file with empty ones after it.
    spread = [start]
    while (
        len(spread) < 3 and (after := spread[-1] + 1) < len(labels) and labels[after] in ([], labels[start])
    ):
        if not any(len(names.words_of(row[start])) == 1 and names.words_of(row[after]) for row in rows):
            break
        spread.append(after)
    return found | name_roles(spread, rows, is_surname_first="name" in best)
