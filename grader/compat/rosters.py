"""Release 0.1's functions for the columns of a roster, from when a table held a single list."""

from collections.abc import Mapping, Sequence

from grader.courses.rosters.columns import UNCLEAR_COLUMN, Columns, check_lists, lists_of
from grader.courses.rosters.columns_by_cells import by_cells
from grader.courses.rosters.columns_by_header import by_header
from grader.courses.rosters.entries import BadCell
from grader.courses.rosters.name_cells import parse_name_cell
from grader.courses.rosters.roles import Row


def from_header(header: Sequence[Row], body: Sequence[Row]) -> Columns:
    """The columns of a table with a single list. Raises BadCell."""
    return _single(by_header(header, body))


def from_cells(rows: Sequence[Row]) -> Columns | None:
    """The columns of a single list with no header. None if no column reads like names. Raises BadCell."""
    roles = by_cells(rows)
    return _single(roles) if roles else None


def _single(roles: Mapping[int, str]) -> Columns:
    check_lists(lists := lists_of(roles))
    if len(lists) > 1:
        raise BadCell(lists[1].all[0], UNCLEAR_COLUMN)
    return lists[0]


def split_line(cell: str) -> tuple[str, str, list[str]]:
    """The number, name and codes of a line typed as «1. Иванов Иван 0025107»."""
    parts = parse_name_cell(cell)
    return parts.number, parts.name, list(parts.codes)
