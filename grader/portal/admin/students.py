"""The admin's pages for students."""

from typing import Any

from django.contrib import admin
from django.db import transaction
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils.html import format_html
from django.utils.translation import gettext_lazy as _

from grader.courses.membership import remove_student, save_student
from grader.courses.models import Student
from grader.courses.scoping import CourseScopedAdmin
from grader.portal.admin.slips import slips_page


class StudentAdmin(CourseScopedAdmin[Student]):
    course_path = "group__course"
    list_display = ["name", "group", "record_book", "username", "account_state"]
    list_filter = ["group__course", "group"]
    list_select_related = ["group", "user"]
    search_fields = ["search", "group__search", "user__search"]
    fields = ["group", "last_name", "first_name", "middle_name", "record_book", "list_number"]
    change_form_template = "courses/student_form.html"
    actions = ["print_slips"]
    extra_pages = {"slips": "<int:pk>/slips/"}
    # A student's work stays with the assignments of their course.
    same_course_fields = ["group"]

    @admin.display(description=_("student"), ordering="search")
    def name(self, student: Student) -> str:
        if not student.is_sample:
            return student.full_name
        return format_html('{} <span class="badge">{}</span>', student.full_name, _("sample data"))

    @admin.display(description=_("User name"), ordering="user__username")
    def username(self, student: Student) -> str:
        return student.user.username

    @admin.display(description=_("account"))
    def account_state(self, student: Student) -> str:
        if not student.user.has_usable_password():
            return str(_("no password yet"))
        return str(_("has signed in") if student.user.last_login else _("has not signed in yet"))

    def save_model(self, request: HttpRequest, obj: Student, form: Any, change: bool) -> None:
        save_student(obj)

    def delete_model(self, request: HttpRequest, obj: Student) -> None:
        remove_student(obj)

    @transaction.atomic
    def delete_queryset(self, request: HttpRequest, queryset: QuerySet[Student]) -> None:
        for student in queryset:
            remove_student(student)

    @admin.action(description=_("Print sign-in slips"), permissions=["change"])
    def print_slips(self, request: HttpRequest, students: QuerySet[Student]) -> HttpResponse:
        return slips_page(request, students)

    def slips_view(self, request: HttpRequest, pk: int) -> HttpResponse:
        student = get_object_or_404(self.taught(request, Student.objects.all()), pk=pk)
        return slips_page(request, Student.objects.filter(pk=student.pk))
