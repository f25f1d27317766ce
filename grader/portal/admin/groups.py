"""The admin's pages for a group and its list of students."""

from collections import Counter
from typing import Any

from django import forms
from django.contrib import admin
from django.core.exceptions import ValidationError
from django.db.models import Count, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext_lazy as _

from grader.courses.membership import remove_student, save_student
from grader.courses.models import Group, Student
from grader.courses.scoping import CourseScopedAdmin, CourseScopedInline
from grader.portal.admin.slips import slips_page


class StudentFormSet(forms.BaseInlineFormSet):  # type: ignore[type-arg]
    def clean(self) -> None:
        super().clean()
        rows = [form.cleaned_data for form in self.forms if not form.cleaned_data.get("DELETE")]
        numbers = Counter(row["record_book"] for row in rows if row.get("record_book"))
        if repeated := [number for number, times in numbers.items() if times > 1]:
            message = _("Two students cannot share a record-book number: %(numbers)s.")
            raise ValidationError(message % {"numbers": ", ".join(repeated)})


class StudentInline(CourseScopedInline[Student, Group]):
    model = Student
    formset = StudentFormSet
    fields = ["last_name", "first_name", "middle_name", "record_book", "list_number"]
    ordering = ["list_number", "search"]
    classes = ["roster"]
    extra = 3


class GroupAdmin(CourseScopedAdmin[Group]):
    list_display = ["name", "course", "student_count"]
    list_filter = ["course"]
    search_fields = ["search"]
    fields = ["course", "name"]
    inlines = [StudentInline]
    actions = ["print_slips"]
    change_form_template = "courses/group_form.html"
    extra_pages = {"slips": "<int:pk>/slips/"}

    def get_queryset(self, request: HttpRequest) -> QuerySet[Group]:
        groups = super().get_queryset(request).select_related("course")
        return groups.annotate(student_count=Count("students")).order_by("search", "pk")

    @admin.display(description=_("students"), ordering="student_count")
    def student_count(self, group: Any) -> Any:
        return group.student_count

    def get_readonly_fields(self, request: HttpRequest, obj: Group | None = None) -> list[str]:
        """Fixes a saved group's course.

        In another course, the group's work would belong to assignments that are not there.
        """
        return ["course"] if obj else []

    def save_formset(self, request: HttpRequest, form: Any, formset: Any, change: bool) -> None:
        students = formset.save(commit=False)
        for student in formset.deleted_objects:
            remove_student(student)
        for student in students:
            save_student(student)

    @admin.action(description=_("Print sign-in slips"), permissions=["change"])
    def print_slips(self, request: HttpRequest, groups: QuerySet[Group]) -> HttpResponse:
        return slips_page(request, Student.objects.filter(group__in=groups.values("pk")))

    def slips_view(self, request: HttpRequest, pk: int) -> HttpResponse:
        group = get_object_or_404(self.taught(request, Group.objects.all()), pk=pk)
        return slips_page(request, group.students.all())
