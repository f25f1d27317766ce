"""Finds who is calling, and the courses that the admin would show them.

Whatever is not theirs is not found.
"""

from django.http import HttpRequest
from django.shortcuts import get_object_or_404
from ninja.security import HttpBearer

from grader.api.errors import error_of
from grader.api.tokens import owner_of
from grader.courses.models import Course, CourseQuerySet, User


class Call(HttpRequest):
    """A request whose token has been accepted."""

    auth: User


class BearerToken(HttpBearer):
    def authenticate(self, request: HttpRequest, token: str) -> User | None:
        return owner_of(token)


def staffed(request: Call) -> CourseQuerySet:
    return Course.objects.staffed_by(request.auth)


def staffed_course(request: Call, course_id: int) -> Course:
    return get_object_or_404(staffed(request), pk=course_id)


def require_instructor(request: Call, course_id: int) -> None:
    if not Course.objects.taught_by(request.auth).filter(pk=course_id).exists():
        raise error_of(403)
