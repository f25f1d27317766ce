"""The frame that the admin's extra pages about a course share."""

from typing import Any

from django.contrib import admin
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.template.response import TemplateResponse

from grader.courses.models import Course


def taught_course(request: HttpRequest, pk: int) -> Course:
    return get_object_or_404(Course.objects.taught_by(request.user), pk=pk)


def page(request: HttpRequest, template: str, title: str, **context: Any) -> HttpResponse:
    context = {**admin.site.each_context(request), "title": title, **context}
    return TemplateResponse(request, f"courses/{template}.html", context)
