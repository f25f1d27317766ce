"""The admin pages on which a regrade is ordered, previewed and confirmed."""

from typing import Any, cast

from django import forms
from django.contrib import admin, messages
from django.core.exceptions import PermissionDenied, ValidationError
from django.db.models import F, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils import formats
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from grader.courses.admin_pages import admin_page, found_or_404, require_instructor
from grader.courses.choices import problem_label
from grader.courses.models import Course, User
from grader.courses.scoping import CourseScopedAdmin
from grader.coursework.admin.seen_solutions import Question
from grader.coursework.attempts.grading import Rules
from grader.coursework.issuing.seen_solutions import SeenSolution, reopened_by_regrade, undecided
from grader.coursework.models import Correction, Regrade, Task
from grader.coursework.regrading import regrades
from grader.coursework.scoring.points import spell_points
from grader.jobs.models import State
from problems.models import Problem, Revision


class RegradeForm(forms.Form):
    reason = forms.CharField(
        label=_("What was wrong"),
        help_text=_("Students whose key or verdicts change will read this. Do not give the answer away."),
        max_length=1000,
        required=False,
        widget=forms.Textarea({"rows": 2}),
    )

    def __init__(self, task: Task, data: Any) -> None:
        super().__init__(data, label_suffix="")
        self.sources = {f"problem-{source.problem.pk}": source for source in regrades.key_sources(task)}
        for name, source in self.sources.items():
            is_due = source.is_edited or source.has_wrong_keys
            offered = source.revisions if is_due else source.revisions[1:]
            self.fields[name] = forms.ChoiceField(
                label=gettext("Keys of “%(problem)s”") % {"problem": problem_label(source.problem)},
                choices=[
                    *((revision.pk, _choice(revision, source.problem)) for revision in offered),
                    ("", gettext("Keep the keys as they are")),
                ],
                initial=offered[0].pk if is_due else "",
                required=False,
                help_text=_advice(source, offered),
                error_messages={"invalid_choice": gettext("The problem has just been edited. Choose again.")},
            )
        self.order_fields(self.sources)

    @property
    def revisions(self) -> dict[Problem, Revision]:
        return {
            source.problem: revision
            for name, source in self.sources.items()
            for revision in source.revisions
            if str(revision.pk) == self.cleaned_data[name]
        }


@admin.register(Regrade)
class RegradeAdmin(CourseScopedAdmin[Regrade]):
    course_path = "task__assignment__course"
    list_display = ["subject", "stage", "confirmed", "why"]
    list_select_related = ["task__assignment__course", "confirmed_by"]
    extra_pages = {"order": "task/<int:pk>/"}

    def has_change_permission(self, request: HttpRequest, obj: Regrade | None = None) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Regrade | None = None) -> bool:
        """A regrade is deleted only along with its task, which no submission holds."""
        page = request.resolver_match.url_name if request.resolver_match else ""
        return not (page or "").startswith("coursework_regrade_") and self._teaches(request, obj)

    def add_view(self, request: HttpRequest, form_url: str = "", extra_context: Any = None) -> HttpResponse:
        if not self.has_add_permission(request):
            raise PermissionDenied
        tasks = Task.objects.filter(assignment__course__in=Course.objects.taught_by(request.user))
        issued = tasks.exclude(assignment__issued_at=None)
        if (assignment := request.GET.get("assignment", "")).isdecimal():
            issued = issued.filter(assignment=int(assignment[:18]))
        listed = (
            issued.select_related("assignment__course")
            .prefetch_related("problems")
            .order_by("-assignment__course_id", "-assignment_id", "number", "pk")
        )
        if assignment and len(listed) == 1:
            return redirect("admin:coursework_regrade_order", listed[0].pk)
        return self._page(request, "regrade_choice", gettext("Regrade a task"), tasks=listed)

    def order_view(self, request: HttpRequest, pk: int) -> HttpResponse:
        visible = Task.objects.filter(assignment__course__in=Course.objects.staffed_by(request.user))
        task = get_object_or_404(visible, pk=pk)
        require_instructor(request, task.assignment.course_id)
        form = RegradeForm(task, request.POST if request.method == "POST" else None)
        if form.is_valid():
            return redirect(regrades.order_preview(task, form.revisions, form.cleaned_data["reason"]))
        rules = _described(Rules.of(task.assignment))
        return self._page(request, "regrade_order", _title(task), task=task, form=form, rules=rules)

    def change_view(
        self, request: HttpRequest, object_id: str, form_url: str = "", extra_context: Any = None
    ) -> HttpResponse:
        regrade = found_or_404(self, request, object_id)
        may_change = self._teaches(request, regrade)
        if request.method == "POST":
            if not may_change:
                raise PermissionDenied
            try:
                regrades.confirm(regrade, cast(User, request.user))
            except ValidationError as error:
                messages.error(request, f"{gettext('Nothing was changed.')} {error.message}")
            return redirect(regrade)
        context = {
            "regrade": regrade,
            "task": regrade.task,
            "may_change": may_change,
            "rules": _described(Rules.from_json(regrade.rules)),
            "revisions": Revision.objects.filter(pk__in=regrade.revisions.values()).select_related("problem"),
        }
        if not regrade.is_pending:
            context |= _outcome(regrade) | {"seen": Question(_seen_solutions(regrade), {})}
        return self._page(request, "regrade", _title(regrade.task), **context)

    def _page(self, request: HttpRequest, name: str, title: str, /, **context: Any) -> HttpResponse:
        return admin_page(request, f"coursework/admin/{name}.html", opts=self.opts, title=title, **context)

    @admin.display(description=_("assignment"), ordering="task")
    def subject(self, regrade: Regrade) -> str:
        return str(regrade)

    @admin.display(description=_("What was wrong"))
    def why(self, regrade: Regrade) -> str:
        return regrade.reason

    @admin.display(description=_("state"))
    def stage(self, regrade: Regrade) -> str:
        if regrade.state != State.DONE:
            return regrade.get_state_display()
        return gettext("applied") if regrade.confirmed_at else gettext("preview only")

    @admin.display(description=_("confirmed"), ordering="confirmed_at")
    def confirmed(self, regrade: Regrade) -> str:
        if regrade.confirmed_at is None:
            return ""
        when = regrade.task.assignment.course.format_time(regrade.confirmed_at)
        return f"{when} {regrade.confirmed_by or ''}"


def _title(task: Task) -> str:
    return gettext("Regrading: %(assignment)s, %(task)s") % {"assignment": task.assignment, "task": task}


def _advice(source: regrades.KeySource, offered: list[Revision]) -> str:
    if source.has_wrong_keys:
        return gettext(
            "Some of these keys were worked out wrongly by an earlier release of Zadachnik. "
            "The regrade works them out again."
        )
    return "" if offered else gettext("If a key is wrong, first correct the problem and save it.")


def _choice(revision: Revision, issued: Problem) -> str:
    if revision.problem == issued:
        return gettext("By the latest revision, number %(number)d") % {"number": revision.number}
    return gettext("By another problem of this task: %(problem)s") % {
        "problem": problem_label(revision.problem)
    }


def _described(rules: Rules) -> list[tuple[str, str]]:
    given = rules.tolerance.model_dump(exclude_none=True) if rules.tolerance else {}
    if "relative" in given:
        given["relative"] *= 100
    names = {
        "relative": gettext("relative tolerance, per cent"),
        "absolute": gettext("absolute tolerance"),
        "decimals": gettext("decimal places"),
        "significant": gettext("significant figures"),
    }
    return [
        *((names[name], formats.number_format(f"{value:.10g}")) for name, value in given.items()),
        *([] if given else [(gettext("tolerances"), gettext("as in the problem"))]),
        (gettext("follow-through credit, per cent"), spell_points(rules.follow_share * 100)),
    ]


def _seen_solutions(regrade: Regrade) -> list[SeenSolution]:
    """Who would be let answer again after seeing the solution or, once it is applied, who still can."""
    if regrade.confirmed_at is None:
        return reopened_by_regrade(regrade)
    return [each for each in undecided(regrade.task.assignment) if each.variant.task_id == regrade.task_id]


def _outcome(regrade: Regrade) -> dict[str, Any]:
    """What the regrade changes or has changed, as its page shows it."""
    every = regrade.corrections.select_related("variant__student__group").order_by(
        "variant__student__group__name", "variant__student__search"
    )
    rows = list(every.defer("results", "old_key", "new_key", "variant__key"))
    left: dict[str, list[Correction]] = {}
    for row in rows:
        if row.obstacle:
            left.setdefault(row.obstacle_text, []).append(row)
    done = [row for row in rows if not row.obstacle and (row.applied_at or not regrade.confirmed_at)]
    counted = regrade.corrections.filter(obstacle={})
    return {
        "total": len(rows),
        "done": len(done),
        "changes": [row for row in done if row.changes_marks or not row.is_as_shown],
        "rises": sum((row.after or 0) > (row.before or 0) for row in done),
        "falls": sum((row.after or 0) < (row.before or 0) for row in done),
        "surprises": sum(not row.is_as_shown for row in done),
        "new_keys": counted.filter(~Q(old_key=F("new_key"))).count(),
        "left": list(left.items()),
        "outdated": ""
        if regrade.confirmed_at and regrade.state == State.DONE
        else regrades.why_outdated(regrade),
    }
