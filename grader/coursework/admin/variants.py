"""The admin pages of issued variants and submissions, which show keys and allow no editing."""

from dataclasses import replace
from typing import Any, TypeVar, cast

from django import forms
from django.contrib import admin, messages
from django.core.exceptions import PermissionDenied, ValidationError
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.utils.translation import get_language, gettext
from django.utils.translation import gettext_lazy as _

from grader.answers.keys import key_quantities
from grader.audit.log import entries_about
from grader.courses.admin_pages import admin_page, found_or_404
from grader.courses.models import User
from grader.courses.scoping import ReadOnlyAdmin
from grader.coursework.attempts.state import AttemptState, attempt_of, attempt_state_of
from grader.coursework.issuing.seen_solutions import SeenSolution
from grader.coursework.issuing.statements import statement_of
from grader.coursework.models import Result, Submission, Variant, Viewing
from grader.coursework.pages import page_context
from grader.coursework.pages.explanations import explanation_of
from grader.coursework.regrading.manual_scores import give_score, withdraw_score
from grader.jobs.models import State
from grader.jobs.publishing import retry
from problems.editor.motion_responses import motion_response
from problems.variants.key import key_from_json

Row = TypeVar("Row", Variant, Submission)


class ScoreForm(forms.Form):
    points = forms.DecimalField(label=_("Score"), max_digits=6, decimal_places=2, widget=forms.TextInput)
    comment = forms.CharField(
        label=_("Comment for the student"), max_length=2000, widget=forms.Textarea({"rows": 2})
    )

    @classmethod
    def posted(cls, request: HttpRequest) -> "ScoreForm":
        """The form as posted. A decimal comma is taken in either language."""
        points = request.POST.get("points", "").replace(",", ".")
        return cls({"points": points, "comment": request.POST.get("comment", "")}, label_suffix="")


class RecordAdmin(ReadOnlyAdmin[Row]):
    @admin.display(description=_("cause of failure"))
    def cause(self, job: Row) -> str:
        return job.error_text


@admin.register(Variant)
class VariantAdmin(RecordAdmin[Variant]):
    course_path = "task__assignment__course"
    list_display = [
        "student",
        "group",
        "assignment",
        "task",
        "scheme",
        "row",
        "state",
        "cause",
        "is_current",
    ]
    list_filter = ["state", "task__assignment", "student__group"]
    list_select_related = ["student__group", "task__assignment"]
    search_fields = ["student__search"]
    ordering = ["-task__assignment_id", "student__search", "task__number"]
    extra_pages = {"motion": "<int:pk>/motion/", "score": "<int:pk>/score/"}

    def has_delete_permission(self, request: HttpRequest, obj: Variant | None = None) -> bool:
        """One that records earlier work or a seen solution goes only along with its task or its student."""
        page = request.resolver_match.url_name if request.resolver_match else ""
        is_record = obj is not None and (obj.previous_id or obj.superseded_at or hasattr(obj, "viewing"))
        if is_record and (page or "").startswith("coursework_variant_"):
            return False
        return self._teaches(request, obj)

    def change_view(
        self, request: HttpRequest, object_id: str, form_url: str = "", extra_context: Any = None
    ) -> HttpResponse:
        return self._page(request, found_or_404(self, request, object_id), ScoreForm(label_suffix=""))

    def score_view(self, request: HttpRequest, pk: int) -> HttpResponse:
        variant = get_object_or_404(self.get_queryset(request), pk=pk)
        if not self._teaches(request, variant):
            raise PermissionDenied
        page, user = redirect("admin:coursework_variant_change", pk), cast(User, request.user)
        if request.method != "POST":
            return page
        if "withdraw" in request.POST:
            withdraw_score(variant, user)
            messages.success(request, gettext("The manual score is withdrawn."))
            return page
        form = ScoreForm.posted(request)
        try:
            if form.is_valid():
                give_score(variant, user, **form.cleaned_data)
                messages.success(request, gettext("The manual score is set."))
                return page
        except ValidationError as error:
            form.add_error(None, error)
        return self._page(request, variant, form)

    def _page(self, request: HttpRequest, variant: Variant, form: ScoreForm) -> HttpResponse:
        context: dict[str, Any] = {"opts": self.opts, "variant": variant}
        if variant.state == State.DONE:
            context |= _solved(variant, get_language())
        context["score_form"] = form if self._teaches(request, variant) else None
        if viewing := Viewing.objects.filter(variant=variant).first():
            context["seen"] = SeenSolution(variant, viewing)
        return admin_page(
            request, "coursework/admin/variant.html", title=variant.student.full_name, **context
        )

    @admin.display(description=_("current variant"), boolean=True)
    def is_current(self, variant: Variant) -> bool:
        return variant.superseded_at is None

    @admin.display(description=_("group"), ordering="student__group__name")
    def group(self, variant: Variant) -> str:
        return str(variant.student.group)

    @admin.display(description=_("assignment"), ordering="task__assignment")
    def assignment(self, variant: Variant) -> str:
        return str(variant.task.assignment)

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

    def has_retry_permission(self, request: HttpRequest) -> bool:
        return self._teaches(request, None)

    def change_view(
        self, request: HttpRequest, object_id: str, form_url: str = "", extra_context: Any = None
    ) -> HttpResponse:
        submission = found_or_404(self, request, object_id)
        return redirect("admin:coursework_variant_change", submission.variant_id)

    @admin.display(description=_("received"), ordering="submitted_at")
    def received(self, submission: Submission) -> str:
        return submission.variant.task.assignment.course.format_time(submission.submitted_at, "j E Y, H:i:s")

    @admin.action(description=_("Try again to grade those that failed"), permissions=["retry"])
    def grade_failed(self, request: HttpRequest, queryset: QuerySet[Submission]) -> None:
        messages.success(request, gettext("Sent to be graded again: %(count)d.") % {"count": retry(queryset)})


def _solved(variant: Variant, language: str) -> dict[str, Any]:
    state, key = attempt_state_of(variant), key_from_json(variant.key)
    return {
        "state": state,
        "statement": statement_of(variant, language),
        "motion_url": reverse("admin:coursework_variant_motion", args=[variant.pk]),
        "solution": page_context.solution_of_variant(variant.keyed, language),
        "history": page_context.history_of(state, language),
        "has_formulas": any(answer.formula for answer in key.values()),
        "key": key_quantities(variant.keyed.scheme, key, language),
        "explanation": explanation_of(state),
        **_corrected(state, language),
    }


def _corrected(state: AttemptState, language: str) -> dict[str, Any]:
    variant = state.variant
    applied = variant.corrections.exclude(applied_at=None).select_related("regrade", "old_revision")
    replaced = Result.objects.filter(submission__variant=variant, is_current=False)
    return {
        "entries": entries_about(variant),
        "old_keys": [
            (past, key_quantities(variant.keyed.scheme, key_from_json(past.old_key), language))
            for past in applied.order_by("-applied_at")
            if past.old_key != past.new_key
        ],
        "old_results": [
            (
                old,
                page_context.history_of(replace(state, attempts=[attempt_of(old.submission, old)]), language),
            )
            for old in replaced.select_related("submission").order_by("-pk")
        ],
    }
