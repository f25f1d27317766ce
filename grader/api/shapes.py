"""The schemas that many routes share: a page of a list, a student, and the failures that they declare."""

from collections.abc import Callable
from typing import Any, Generic, Literal, TypeVar

from django.db.models import Model, QuerySet
from ninja import Field, Schema

from grader.api.errors import Error
from grader.courses.models import Student

M = TypeVar("M", bound=Model)
Item = TypeVar("Item")
JobState = Literal["waiting", "running", "done", "failed"]
LARGEST_NUMBER = 2**31 - 1


class Paging(Schema):
    limit: int = Field(100, ge=1, le=500)
    offset: int = Field(0, ge=0, le=LARGEST_NUMBER)

    def cut(self, rows: QuerySet[M]) -> QuerySet[M]:
        return rows[self.offset : self.offset + self.limit]

    def page(self, rows: QuerySet[M], show: Callable[[M], object]) -> dict[str, Any]:
        return {"count": rows.count(), "items": [show(row) for row in self.cut(rows)]}


class Page(Schema, Generic[Item]):
    count: int = Field(description="In the whole list.")
    items: list[Item]


class Listing(Schema):
    """A line of a group's list."""

    group: str
    list_number: int
    last_name: str
    first_name: str
    middle_name: str
    record_book: str


class Enrolment(Listing):
    id: int
    group_id: int
    is_sample: bool


def enrolment_of(student: Student) -> Enrolment:
    fields = {name: getattr(student, name) for name in Enrolment.model_fields}
    return Enrolment.model_validate(fields | {"group": student.group.name})


def replies(shape: Any, *failures: int, status: int = 200) -> dict[int, Any]:
    return {status: shape} | dict.fromkeys(sorted({400, 401, 404, 422, *failures}), Error)
