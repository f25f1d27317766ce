"""Groups the columns of a roster into lists of students: one, or several side by side."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from grader.courses.rosters import roles
from grader.courses.rosters.entries import BadCell
from problems.i18n.language import Message

_NO_NAMES = Message("the header has no column of students' names. Call it “Full name”.")
UNCLEAR_COLUMN = Message(
    "it is unclear what this column holds, since another seems to hold the same. Leave one out in the "
    "preview, or add a header such as: Full name, Group, Record book."
)


@dataclass(frozen=True)
class Columns:
    """The columns of one list of students.

    `name` is one column, or those over which a full name is spread; with `first` it is the surname.
    `any_order` tells that a full name need not start with the surname.
    """

    name: tuple[int, ...]
    first: int | None = None
    middle: int | None = None
    group: int | None = None
    record_book: int | None = None
    list_number: int | None = None
    any_order: bool = False

    @property
    def all(self) -> list[int]:
        own = (*self.name, self.first, self.middle, self.group, self.record_book, self.list_number)
        return sorted(column for column in own if column is not None)


def lists_of(column_roles: Mapping[int, str]) -> list[Columns]:
    """The lists in a grid. A new one starts at each column whose role the list to its left has already.

    Columns that belong to no names make a list whose `name` is empty.
    """
    found: list[dict[str, int]] = []
    for column, role in sorted(column_roles.items()):
        slot = roles.NAME if role in (roles.NAME_GIVEN_FIRST, roles.LAST) else role
        if not found or slot in found[-1]:
            found.append({})
        found[-1][slot] = column
    return [
        Columns(
            name=(slots[roles.NAME],) if roles.NAME in slots else (),
            first=slots.get(roles.FIRST),
            middle=slots.get(roles.MIDDLE),
            group=slots.get(roles.GROUP),
            record_book=slots.get(roles.RECORD_BOOK),
            list_number=slots.get(roles.LIST_NUMBER),
            any_order=roles.NAME in slots and column_roles[slots[roles.NAME]] == roles.NAME_GIVEN_FIRST,
        )
        for slots in found
    ]


def check_lists(lists: Sequence[Columns]) -> None:
    """Raises BadCell if some columns belong to no names."""
    if not any(columns.name for columns in lists):
        raise BadCell(0, _NO_NAMES)
    for index, columns in enumerate(lists):
        if not columns.name:
            raise BadCell((columns if index else lists[1]).all[0], UNCLEAR_COLUMN)


def spans_of(lists: Sequence[Columns], width: int) -> list[range]:
    """For each list, every column up to the next list's first."""
    edges = [0, *(columns.all[0] for columns in lists[1:]), width]
    return [range(edges[index], edges[index + 1]) for index in range(len(lists))]
