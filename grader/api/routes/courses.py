"""The routes for the caller's account and courses."""

from typing import Any, Literal

from django.db import IntegrityError, transaction
from django.utils.translation import gettext as _
from ninja import Query, Router, Schema, Status
from pydantic import BaseModel

from grader.api.access import Call, staffed, staffed_course
from grader.api.creating import Words, checked, log_addition
from grader.api.errors import ApiError, error_of
from grader.api.shapes import Page, Paging, replies
from grader.courses import models
from grader.courses.membership import appoint, may_start_a_course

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


class NewCourse(BaseModel, extra="forbid"):
    title: Words
    slug: Words
    language: Literal["ru", "en"] = "ru"
    time_zone: Words = "Europe/Moscow"


@router.get("/me", response=replies(Account))
def get_account(request: Call) -> Any:
    """The token's owner."""
    return request.auth


@router.get("/courses", response=replies(Page[Course]))
def list_courses(request: Call, paging: Query[Paging]) -> Any:
    """Those in which you teach or assist."""
    taught = _taught(request)
    return paging.page(staffed(request).prefetch_related("groups"), lambda course: _course(course, taught))


@router.post("/courses", response=replies(Course, 403, 409, status=201))
def create_course(request: Call, body: NewCourse) -> Any:
    """You become its instructor. A roster brings its groups."""
    if not may_start_a_course(request.auth):
        raise error_of(403)
    course = checked(models.Course(**body.model_dump()))
    try:
        with transaction.atomic():
            course.save()
            appoint(course, request.auth)
            log_addition(request, course)
    except IntegrityError:
        raise ApiError(409, "slug-taken", _("Another course has this short name.")) from None
    return Status(201, get_course(request, course.pk))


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
