"""A course's scores, on a page and as a file."""

import io
from decimal import Decimal
from typing import Any

from django.contrib import admin
from django.core.paginator import Paginator
from django.db.models import QuerySet
from django.http import FileResponse, Http404, HttpRequest
from django.shortcuts import redirect
from django.template.response import TemplateResponse
from django.urls import URLPattern, path
from django.utils.translation import gettext as _

from grader.courses.models import Course, Group, Student
from grader.courses.scoping import CourseScopedAdmin
from grader.coursework import gradebook
from grader.coursework.admin.lookup import found_or_404
from grader.coursework.models import Gradebook
from grader.coursework.spreadsheets import WRITERS

STUDENTS_ON_A_PAGE = 100


@admin.register(Gradebook)
class GradebookAdmin(CourseScopedAdmin[Gradebook]):
    course_path = "pk"
    list_display = ["title", "slug"]
    search_fields = ["search"]
    actions = None

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: Gradebook | None = None) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Gradebook | None = None) -> bool:
        return False

    def get_urls(self) -> list[URLPattern]:
        view = self.admin_site.admin_view(self.download_view)
        download = path("<int:pk>/download/<slug:kind>/", view, name="coursework_gradebook_download")
        return [download, *super().get_urls()]

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> Any:
        courses = self.get_queryset(request)[:2]
        if len(courses) == 1:
            return redirect("admin:coursework_gradebook_change", courses[0].pk)
        return super().changelist_view(request, extra_context)

    def change_view(
        self, request: HttpRequest, object_id: str, form_url: str = "", extra_context: Any = None
    ) -> TemplateResponse:
        course = found_or_404(self, request, object_id)
        group, students = _chosen(request, course)
        page = Paginator(students, STUDENTS_ON_A_PAGE).get_page(request.GET.get("page"))
        tasks = gradebook.tasks_of(course)
        on_page: Any = page.object_list
        context = {
            **self.admin_site.each_context(request),
            "title": _("Gradebook: %(course)s") % {"course": course},
            "opts": self.opts,
            "course": course,
            "chosen_group": group,
            "page": page,
            "tasks": tasks,
            "maximum": sum((task.weight for task in tasks), Decimal(0)),
            "lines": gradebook.lines_of(on_page, tasks),
        }
        return TemplateResponse(request, "coursework/admin/gradebook.html", context)

    def download_view(self, request: HttpRequest, pk: int, kind: str) -> FileResponse:
        course = found_or_404(self, request, str(pk))
        if kind not in WRITERS:
            raise Http404
        content = io.BytesIO(gradebook.export(course, kind, _chosen(request, course)[1]))
        return FileResponse(content, as_attachment=True, filename=f"gradebook-{course.slug}.{kind}")


def _chosen(request: HttpRequest, course: Course) -> tuple[Group | None, QuerySet[Student]]:
    students = gradebook.students_of(course)
    wanted = request.GET.get("group", "")
    if not wanted:
        return None, students
    for group in course.groups.all():
        if str(group.pk) == wanted:
            return group, students.filter(group=group)
    raise Http404
