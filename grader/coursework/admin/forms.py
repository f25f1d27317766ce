"""The forms of an assignment and its tasks."""

from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from grader.answers.pools import pool_of
from grader.coursework.admin.seen_solutions import Question
from grader.coursework.issuing.seen_solutions import reopened_by
from grader.coursework.models import Assignment, Task
from grader.coursework.printouts import order_keys, order_sheets
from grader.printouts.models import Printout


class LocalTimeField(forms.DateTimeField):
    """A time typed in the browser's own picker.

    The admin's would offer “now” and warn by the server's zone.
    """

    def __init__(self, **options: Any) -> None:
        widget = forms.DateTimeInput({"type": "datetime-local"}, format="%Y-%m-%dT%H:%M")
        super().__init__(**{**options, "widget": widget})


class AssignmentForm(forms.ModelForm[Assignment]):
    """An assignment's settings.

    An emptied number goes back to its default, which is “none” for every penalty.
    """

    _DEFAULTED = (
        "grace_minutes",
        "late_days",
        "late_penalty_percent",
        "attempt_penalty_percent",
        "free_attempts",
        "variant_rule",
        "scheme_digit",
        "row_digit",
    )
    _REOPENING = frozenset({"deadline", "grace_minutes", "late_days", "attempt_limit"})
    question: Question | None = None

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for name in self.fields.keys() & self._DEFAULTED:
            self.fields[name].required = False

    def clean(self) -> None:
        super().clean()
        for name in self._DEFAULTED:
            if self.cleaned_data.get(name, 0) in (None, ""):
                self.cleaned_data[name] = getattr(Assignment(), name)
        course = self.instance.course if self.instance.pk else self.cleaned_data.get("course")
        strangers = [group for group in self.cleaned_data.get("groups", []) if group.course != course]
        if course and strangers:
            self.add_error("groups", _("Group %(group)s is in another course.") % {"group": strangers[0]})

    def full_clean(self) -> None:
        """An edit that lets students answer after seeing the solution waits for the instructor's choice."""
        super().full_clean()
        if (
            self.is_bound
            and not self.errors
            and self.instance.issued_at
            and self._REOPENING & set(self.changed_data)
        ):
            self.question = Question(reopened_by(self.instance), self.data)
            if self.question.cases and not self.question.answer:
                self.add_error(None, _("Decide about the students who may know the solution."))


class PrintingForm(forms.Form):
    document = forms.ChoiceField(choices=[(name, name) for name in ("sheets", "keys", "solutions")])

    def __init__(self, data: Any, assignment: Assignment) -> None:
        super().__init__(data)
        self.assignment = assignment
        self.fields["group"] = forms.ModelChoiceField(assignment.groups.all())

    def order(self) -> Printout:
        group, document = self.cleaned_data["group"], self.cleaned_data["document"]
        if document == "sheets":
            return order_sheets(self.assignment, group)
        return order_keys(self.assignment, group, solutions=document == "solutions")


class TaskForm(forms.ModelForm[Task]):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if number := self.fields.get("number"):
            number.required = False
            number.widget.attrs["placeholder"] = _("auto")

    def clean(self) -> None:
        super().clean()
        if problems := self.cleaned_data.get("problems"):
            pool_of(problems, self.cleaned_data.get("schemes", ""))


class TaskFormSet(forms.BaseInlineFormSet[Task, Assignment, forms.ModelForm[Task]]):
    def clean(self) -> None:
        super().clean()
        kept = [form.cleaned_data for form in self.forms if not form.cleaned_data.get("DELETE")]
        numbers = [data["number"] for data in kept if data.get("number")]
        if len(set(numbers)) < len(numbers):
            raise ValidationError(_("Give each task a number of its own."))
        self._number_the_rest(numbers)

    def _number_the_rest(self, numbers: list[int]) -> None:
        last = max([*numbers, *(form.initial.get("number") or 0 for form in self.forms)], default=0)
        for form in self.forms:
            if form.cleaned_data.get("number", 0) is None:
                form.instance.number = last = last + 1
