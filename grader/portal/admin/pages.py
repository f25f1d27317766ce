"""The look-up and the frame of the admin's pages for a course's roster, slips and invitations."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404

from grader.courses.admin_pages import admin_page
from grader.courses.models import Course


def taught_course(request: HttpRequest, pk: int) -> Course:
    return get_object_or_404(Course.objects.taught_by(request.user), pk=pk)


def page(request: HttpRequest, template: str, title: str, **context: Any) -> HttpResponse:
    return admin_page(request, f"courses/{template}.html", title=title, **context)
