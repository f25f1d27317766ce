from typing import Any, Literal

from ninja import Query, Router, Schema

from grader.api.access import Call, staffed, staffed_course
from grader.api.shapes import Page, Paging, replies
from grader.courses import models

router = Router(tags=["Courses"])


class Account(Schema):
    id: int
    username: str
    last_name: str
    first_name: str
    is_staff: bool


class Group(Schema):
    id: int
    name: str


class Course(Schema):
    id: int
    slug: str
    title: str
    language: str
    time_zone: str
    role: Literal["instructor", "assistant"]
    groups: list[Group]


@router.get("/me", response=replies(Account))
def get_account(request: Call) -> Any:
    """The token's owner."""
    return request.auth


@router.get("/courses", response=replies(Page[Course]))
def list_courses(request: Call, paging: Query[Paging]) -> Any:
    """Those in which you teach or assist."""
    taught = _taught(request)
    return paging.page(staffed(request).prefetch_related("groups"), lambda course: _course(course, taught))


@router.get("/courses/{int:course_id}", response=replies(Course))
def get_course(request: Call, course_id: int) -> Any:
    return _course(staffed_course(request, course_id), _taught(request))


def _taught(request: Call) -> set[int]:
    return set(models.Course.objects.taught_by(request.auth).values_list("pk", flat=True))


def _course(course: models.Course, taught: set[int]) -> Course:
    return Course(
        id=course.pk,
        slug=course.slug,
        title=course.title,
        language=course.language,
        time_zone=course.time_zone,
        role="instructor" if course.pk in taught else "assistant",
        groups=[Group(id=group.pk, name=group.name) for group in course.groups.all()],
    )
