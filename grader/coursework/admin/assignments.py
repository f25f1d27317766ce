"""The admin page on which an assignment is set and issued."""

from functools import partial
from typing import Any

from django import forms
from django.contrib import admin, messages
from django.core.exceptions import ValidationError
from django.db import models
from django.db.models import Count, Q, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.template.response import TemplateResponse
from django.urls import URLPattern
from django.utils import timezone
from django.utils.decorators import method_decorator
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST

from grader.courses.choices import TickList, problem_label
from grader.courses.models import Course
from grader.courses.scoping import CourseScopedAdmin, CourseScopedInline
from grader.coursework.admin import assignment_pages
from grader.coursework.admin.changes import announce_score_changes, log_changes
from grader.coursework.admin.forms import AssignmentForm, LocalTimeField, PrintingForm, TaskForm, TaskFormSet
from grader.coursework.admin.seen_solutions import carry_out
from grader.coursework.issuing.orders import order_issuing, progress_of, serve_missing
from grader.coursework.issuing.shared_variants import repeats
from grader.coursework.models import Assignment, Task, Variant
from grader.coursework.reports.disclosure_warnings import disclosure_warnings
from grader.jobs.models import State
from problems.models import Problem

FAILURES_SHOWN = 10


def _folded(title: Any, *fields: str, description: Any = None) -> Any:
    """A fieldset that starts collapsed."""
    return title, {"classes": ["collapse"], "fields": fields, "description": description}


class TaskInline(CourseScopedInline[Task, Assignment]):
    model = Task
    form = TaskForm
    formset = TaskFormSet
    fields = ["number", "problems", "schemes", "weight"]
    extra = 0
    min_num = 1
    formfield_overrides = {models.ManyToManyField: {"widget": TickList}}

    def get_formset(self, request: HttpRequest, obj: Assignment | None = None, **kwargs: Any) -> Any:
        formset: Any = super().get_formset(request, obj, **kwargs)
        # A colleague's problem that the assignment already uses must survive a save.
        in_use = Q(tasks__assignment=obj) if obj and obj.pk else Q(pk=None)
        available = Q(pk__in=Problem.objects.available_to(request.user))
        field = formset.form.base_fields["problems"]
        field.queryset = Problem.objects.filter(available | in_use).select_related("owner").distinct()
        field.label_from_instance = problem_label
        return formset


@admin.register(Assignment)
class AssignmentAdmin(CourseScopedAdmin[Assignment]):
    form = AssignmentForm
    fieldsets = [
        (None, {"fields": ["course", "title", "groups", "opens_at", "deadline", "attempt_limit"]}),
        _folded(_("Who gets which variant"), "variant_rule", "scheme_digit", "row_digit"),
        _folded(_("Late answers"), "grace_minutes", "late_days", "late_penalty_percent", "is_penalty_daily"),
        _folded(_("Penalty for repeated attempts"), "attempt_penalty_percent", "free_attempts"),
        _folded(_("Feedback and credit"), "feedback", "follow_through_percent"),
        _folded(_("Solutions and practice"), "solutions", "allows_practice"),
        _folded(
            _("Tolerance for numbers"),
            "tolerance_percent",
            "tolerance_absolute",
            "tolerance_decimals",
            "tolerance_significant",
            description=_(
                "If empty, each problem's own holds. A change leaves attempts already graded as they are."
            ),
        ),
    ]
    inlines = [TaskInline]
    list_display = ["title", "course", "local_deadline", "variants_ready"]
    list_filter = ["course"]
    list_select_related = ["course"]
    search_fields = ["search"]
    actions = ["issue_chosen"]
    change_form_template = "coursework/admin/assignment.html"
    formfield_overrides = {
        models.DateTimeField: {"form_class": LocalTimeField},
        models.ManyToManyField: {"widget": forms.CheckboxSelectMultiple},
    }
    same_course_fields = ["course", "groups"]
    extra_pages = {"progress": "<int:pk>/progress/", "print": "<int:pk>/print/"}

    def get_queryset(self, request: HttpRequest) -> QuerySet[Assignment]:
        variants = "tasks__variants"
        counts = {
            state: Count(
                variants, filter=Q(tasks__variants__state=state, tasks__variants__superseded_at=None)
            )
            for state in ("done", "failed")
        }
        return super().get_queryset(request).annotate(**counts).order_by("-pk")

    def get_readonly_fields(self, request: HttpRequest, obj: Assignment | None = None) -> list[str]:
        return ["course"] if obj else []

    def get_urls(self) -> list[URLPattern]:
        return [*assignment_pages.urls(self.admin_site.admin_view), *super().get_urls()]

    def changeform_view(
        self,
        request: HttpRequest,
        object_id: str | None = None,
        form_url: str = "",
        extra_context: Any = None,
    ) -> Any:
        """Times are typed and shown in the course's zone."""
        assignment = self.get_object(request, object_id) if object_id else None
        course = assignment.course if assignment else _chosen_course(request)
        context = {**(extra_context or {}), **(_progress(assignment) if assignment else {})}
        with timezone.override(course.zone if course else None):
            response = super().changeform_view(request, object_id, form_url, context)
            return response.render() if isinstance(response, TemplateResponse) else response

    def progress_view(self, request: HttpRequest, pk: int) -> HttpResponse:
        assignment = get_object_or_404(self.get_queryset(request), pk=pk)
        rights = {"has_change_permission": self.has_change_permission(request, assignment)}
        return render(request, "coursework/admin/progress.html", _progress(assignment) | rights)

    @method_decorator(require_POST)
    def print_view(self, request: HttpRequest, pk: int) -> HttpResponse:
        assignment = get_object_or_404(self.get_queryset(request), pk=pk)
        form = PrintingForm(request.POST, assignment)
        if not form.is_valid():
            messages.error(request, gettext("Choose one of the assignment's groups to print for."))
            return redirect("admin:coursework_assignment_change", pk)
        return redirect(form.order())

    def save_related(self, request: HttpRequest, form: Any, formsets: Any, change: bool) -> None:
        super().save_related(request, form, formsets, change)
        if form.instance.issued_at:
            log_changes(request.user, form, formsets)
            announce_score_changes(form, formsets)
            serve_missing(form.instance)
        if form.question and form.question.cases:
            remaining = set(form.instance.tasks.values_list("pk", flat=True))
            variants = [variant for variant in form.question.variants if variant.task_id in remaining]
            carry_out(request, form.instance, variants, form.question.answer)

    def response_add(self, request: HttpRequest, obj: Assignment, post_url_continue: Any = None) -> Any:
        return self._issue_if_asked(request, obj) or super().response_add(request, obj, post_url_continue)

    def response_change(self, request: HttpRequest, obj: Assignment) -> HttpResponse:
        return self._issue_if_asked(request, obj) or super().response_change(request, obj)

    @admin.action(description=_("Issue the chosen assignments"), permissions=["change"])
    def issue_chosen(self, request: HttpRequest, queryset: QuerySet[Assignment]) -> None:
        for assignment in queryset:
            self._issue(request, assignment)

    @admin.display(description=_("deadline"), ordering="deadline")
    def local_deadline(self, assignment: Assignment) -> str | None:
        return assignment.course.format_time(assignment.deadline) if assignment.deadline else None

    @admin.display(description=_("variants"))
    def variants_ready(self, assignment: Any) -> str:
        if assignment.issued_at is None:
            return gettext("not issued")
        counts = {"ready": assignment.done, "failed": assignment.failed}
        return gettext("ready: %(ready)d, failed: %(failed)d") % counts

    def _issue_if_asked(self, request: HttpRequest, assignment: Assignment) -> HttpResponse | None:
        if "_issue" not in request.POST:
            return None
        self._issue(request, assignment)
        return redirect("admin:coursework_assignment_change", assignment.pk)

    def _issue(self, request: HttpRequest, assignment: Assignment) -> None:
        try:
            count = order_issuing(assignment)
        except ValidationError as error:
            message = gettext("“%(title)s” was not issued. %(cause)s")
            messages.error(request, message % {"title": assignment, "cause": error.message})
            return
        if count:
            message = gettext("“%(title)s” is issued. New variants: %(count)d.")
            message %= {"title": assignment, "count": count}
            self.log_change(request, assignment, message)
        else:
            message = gettext("Every student already has a variant of “%(title)s”.") % {"title": assignment}
        messages.success(request, message)


def _chosen_course(request: HttpRequest) -> Course | None:
    chosen = request.POST.get("course", "")
    return Course.objects.taught_by(request.user).filter(pk=chosen).first() if chosen.isdecimal() else None


def _progress(assignment: Assignment) -> dict[str, Any]:
    failed = Variant.objects.filter(task__assignment=assignment, state=State.FAILED)
    # Before the counts, so that a job that ends between the two is polled once more.
    job = assignment.issuings.exclude(state=State.DONE).order_by("pk").last()
    return {
        "assignment": assignment,
        "job": job,
        # The template calls it, outside the transaction in which the admin saves.
        "disclosures": [] if job and job.is_pending else partial(disclosure_warnings, assignment),
        "progress": progress_of(assignment),
        "has_repeats": repeats(Variant.objects.filter(task__assignment=assignment)).exists(),
        "failures": failed.select_related("student", "task").order_by("pk")[:FAILURES_SHOWN],
    }
