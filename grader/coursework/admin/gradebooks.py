"""The admin pages of a course's scores, its statistics and its similar answers."""

import io
import re
from decimal import Decimal
from typing import Any

from django.contrib import admin
from django.core.paginator import Page, Paginator
from django.db.models import QuerySet
from django.http import FileResponse, Http404, HttpRequest
from django.shortcuts import get_object_or_404, redirect
from django.template.response import TemplateResponse
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from grader.courses.admin_pages import admin_page, found_or_404
from grader.courses.models import Course, Group, Student
from grader.courses.scoping import ReadOnlyAdmin
from grader.coursework.models import Gradebook, Variant
from grader.coursework.reports import gradebook
from grader.coursework.reports.similar_answers import count_similar_answers, find_similar_answers
from grader.coursework.reports.spreadsheets import WRITERS
from grader.coursework.reports.statistics import statistics_of

STUDENTS_ON_A_PAGE = 100


@admin.register(Gradebook)
class GradebookAdmin(ReadOnlyAdmin[Gradebook]):
    course_path = "pk"
    list_display = ["title", "slug"]
    search_fields = ["search"]
    actions = None
    extra_pages = {
        "download": "<int:pk>/download/<slug:kind>/",
        "task": "<int:pk>/tasks/<int:task_id>/",
        "likenesses": "<int:pk>/likenesses/",
        "notice": "<int:pk>/likenesses/notice/",
    }

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> Any:
        courses = self.get_queryset(request)[:2]
        if len(courses) == 1:
            return redirect("admin:coursework_gradebook_change", courses[0].pk)
        return super().changelist_view(request, extra_context)

    def change_view(
        self, request: HttpRequest, object_id: str, form_url: str = "", extra_context: Any = None
    ) -> TemplateResponse:
        course = found_or_404(self, request, object_id)
        page = Paginator(_students(request, course), STUDENTS_ON_A_PAGE).get_page(request.GET.get("page"))
        tasks = gradebook.tasks_of(course)
        on_page: Any = page.object_list
        context = {
            "title": _("Gradebook: %(course)s") % {"course": course},
            "search": request.GET.get("q", ""),
            **_paging(page),
            "tasks": tasks,
            "maximum": sum((task.weight for task in tasks), Decimal(0)),
            "lines": gradebook.lines_of(on_page, tasks),
        }
        return self._page(request, course, "gradebook", context)

    def download_view(self, request: HttpRequest, pk: int, kind: str) -> FileResponse:
        course = found_or_404(self, request, str(pk))
        if kind not in WRITERS:
            raise Http404
        content = io.BytesIO(gradebook.export(course, kind, _students(request, course)))
        return FileResponse(content, as_attachment=True, filename=f"gradebook-{course.slug}.{kind}")

    def task_view(self, request: HttpRequest, pk: int, task_id: int) -> TemplateResponse:
        course = found_or_404(self, request, str(pk))
        tasks = gradebook.tasks_of(course)
        task = next((task for task in tasks if task.pk == task_id), None)
        if task is None:
            raise Http404
        context = {
            "title": f"{task.assignment}, {task}",
            "task": task,
            "tasks": tasks,
            "statistics": statistics_of(_variants(request, course).filter(task=task), get_language()),
        }
        return self._page(request, course, "statistics", context)

    def likenesses_view(self, request: HttpRequest, pk: int) -> TemplateResponse:
        course = found_or_404(self, request, str(pk))
        found = find_similar_answers(_variants(request, course), get_language())
        page = Paginator(found, STUDENTS_ON_A_PAGE).get_page(request.GET.get("page"))
        context = {"title": _("Answers that fit another variant"), **_paging(page)}
        return self._page(request, course, "similar_answers", context)

    def notice_view(self, request: HttpRequest, pk: int) -> TemplateResponse:
        """The count of similar answers. It is fetched after its page, which then need not wait for it."""
        course = found_or_404(self, request, str(pk))
        context = {"course": course, "count": count_similar_answers(_variants(request, course))}
        return TemplateResponse(request, "coursework/admin/similar_answers_notice.html", context)

    def _page(self, request: HttpRequest, course: Course, name: str, own: dict[str, Any]) -> TemplateResponse:
        shared = {"opts": self.opts, "course": course, "chosen_group": _group(request, course)}
        return admin_page(request, f"coursework/admin/{name}.html", **shared, **own)


def _paging(page: "Page[Any]") -> dict[str, Any]:
    return {"page": page, "page_numbers": list(page.paginator.get_elided_page_range(page.number))}


def _number(request: HttpRequest, name: str) -> int | None:
    text = request.GET.get(name, "")
    if text and not re.fullmatch("[0-9]{1,18}", text):
        raise Http404
    return int(text) if text else None


def _group(request: HttpRequest, course: Course) -> Group | None:
    wanted = _number(request, "group")
    return None if wanted is None else get_object_or_404(course.groups, pk=wanted)


def _students(request: HttpRequest, course: Course) -> QuerySet[Student]:
    students = gradebook.matching(gradebook.students_of(course), request.GET.get("q", ""))
    group = _group(request, course)
    return students.filter(group=group) if group else students


def _variants(request: HttpRequest, course: Course) -> QuerySet[Variant]:
    wanted = {name: _number(request, name) for name in ("task", "student")}
    variants = Variant.with_superseded.filter(student__in=_students(request, course).values("pk"))
    return variants.filter(**{name: pk for name, pk in wanted.items() if pk is not None})
