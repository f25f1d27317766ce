"""The roles that a sheet, a row or a column of a roster can have."""

from collections.abc import Sequence

from problems.i18n.language import Message
from problems.tables.roles import Roles

Row = Sequence[str]

STUDENTS = "students"
HEADER, GROUP_TITLE, STUDENT = "header", "group-title", "student"
NAME, NAME_GIVEN_FIRST, LAST, FIRST, MIDDLE = "name", "name-given-first", "last", "first", "middle"
GROUP, RECORD_BOOK, LIST_NUMBER = "group", "record-book", "list-number"

OFFERED = Roles(
    table={STUDENTS: Message("a list of students")},
    rows={
        STUDENT: Message("student"),
        HEADER: Message("column headings"),
        GROUP_TITLE: Message("group title"),
    },
    columns={
        NAME: Message("Surname Name"),
        NAME_GIVEN_FIRST: Message("Name Surname"),
        LAST: Message("last name"),
        FIRST: Message("first name"),
        MIDDLE: Message("middle name"),
        GROUP: Message("group"),
        RECORD_BOOK: Message("record book"),
        LIST_NUMBER: Message("list number"),
    },
    detail=Message("group"),
)
