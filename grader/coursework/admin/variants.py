"""Issued variants and submissions, as staff see them: with keys, and never editable."""

from typing import Any, TypeVar

from django.contrib import admin, messages
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.template.response import TemplateResponse
from django.urls import URLPattern, path, reverse
from django.utils import formats
from django.utils.safestring import mark_safe
from django.utils.translation import get_language, gettext
from django.utils.translation import gettext_lazy as _

from grader.courses.scoping import CourseScopedAdmin
from grader.coursework import sheet
from grader.coursework.admin.lookup import found_or_404
from grader.coursework.models import Submission, Variant
from grader.coursework.standing import standing_of
from grader.jobs.models import State
from grader.jobs.publishing import retry
from problems.algebra.writing import for_reader
from problems.motion_responses import motion_response
from problems.richtext import math_to_html
from problems.statements import number_text, with_unit
from problems.variants.key import AnswerKey, key_from_json

Row = TypeVar("Row", Variant, Submission)


class RecordAdmin(CourseScopedAdmin[Row]):
    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: Row | None = None) -> bool:
        return False

    @admin.display(description=_("cause of failure"))
    def cause(self, job: Row) -> str:
        return job.error_text


@admin.register(Variant)
class VariantAdmin(RecordAdmin[Variant]):
    course_path = "task__assignment__course"
    list_display = [
        "student",
        "student__group",
        "task__assignment",
        "task",
        "scheme",
        "row",
        "state",
        "cause",
    ]
    list_filter = ["state", "task__assignment", "student__group"]
    list_select_related = ["student__group", "task__assignment"]
    search_fields = ["student__search"]
    ordering = ["-task__assignment_id", "student__search", "task__number"]

    def change_view(
        self, request: HttpRequest, object_id: str, form_url: str = "", extra_context: Any = None
    ) -> HttpResponse:
        variant = found_or_404(self, request, object_id)
        context = {**self.admin_site.each_context(request), "opts": self.opts, "variant": variant}
        if variant.state == State.DONE:
            context |= _solved(variant, get_language())
        context["title"] = variant.student.full_name
        return TemplateResponse(request, "coursework/admin/variant.html", context)

    def get_urls(self) -> list[URLPattern]:
        view = self.admin_site.admin_view(self.motion_view)
        return [path("<int:pk>/motion/", view, name="coursework_variant_motion"), *super().get_urls()]

    def motion_view(self, request: HttpRequest, pk: int) -> HttpResponse:
        variant = get_object_or_404(self.get_queryset(request), pk=pk, state=State.DONE)
        return motion_response(variant.restore())


@admin.register(Submission)
class SubmissionAdmin(RecordAdmin[Submission]):
    course_path = "variant__task__assignment__course"
    list_display = ["variant", "number", "received", "state", "cause"]
    list_filter = ["state", "variant__task__assignment", "variant__student__group"]
    list_select_related = ["variant__student", "variant__task__assignment__course"]
    search_fields = ["variant__student__search"]
    ordering = ["-pk"]
    actions = ["grade_failed"]

    def has_delete_permission(self, request: HttpRequest, obj: Submission | None = None) -> bool:
        return False

    def has_retry_permission(self, request: HttpRequest) -> bool:
        return self._teaches(request, None)

    def change_view(
        self, request: HttpRequest, object_id: str, form_url: str = "", extra_context: Any = None
    ) -> HttpResponse:
        submission = found_or_404(self, request, object_id)
        return redirect("admin:coursework_variant_change", submission.variant_id)

    @admin.display(description=_("received"), ordering="submitted_at")
    def received(self, submission: Submission) -> str:
        zone = submission.variant.task.assignment.course.zone
        return formats.date_format(submission.submitted_at.astimezone(zone), "j E Y, H:i:s")

    @admin.action(description=_("Try again to grade those that failed"), permissions=["retry"])
    def grade_failed(self, request: HttpRequest, queryset: QuerySet[Submission]) -> None:
        messages.success(request, gettext("Sent to be graded again: %(count)d.") % {"count": retry(queryset)})


def _solved(variant: Variant, language: str) -> dict[str, Any]:
    standing, key = standing_of(variant), key_from_json(variant.key)
    return {
        "standing": standing,
        "statement": sheet.statement_of(variant, language),
        "motion_url": reverse("admin:coursework_variant_motion", args=[variant.pk]),
        "solution": sheet.solution_of_variant(variant, language),
        "history": sheet.history_of(standing, language),
        "has_formulas": any(answer.formula for answer in key.values()),
        "key": [
            (
                "" if answer.kind == "equation" else sheet.sign_of(name, answer),
                _spell(key[name], answer.unit.spell(language), language),
            )
            for name, answer in sheet.scheme_of(variant).answers.items()
        ],
    }


def _spell(key: AnswerKey, unit: str, language: str) -> str:
    if key.latex:
        return mark_safe(math_to_html(for_reader(key.latex, language)))
    return key.formula or with_unit(number_text(key.value, language, digits=5), unit)
