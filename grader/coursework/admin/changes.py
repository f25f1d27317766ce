"""Logs the edits of an issued assignment, and reports those that change scores."""

from collections.abc import Iterator
from datetime import datetime
from typing import Any

from django.utils import formats
from django.utils.translation import gettext as _

from grader.audit.log import record, worded
from grader.coursework.scoring.changes import scores_changed

_UNLOGGED = {"title", "groups", "allows_practice"}
# Points are worked out from these whenever they are read. Tolerances and credit wait for a regrade.
_SCORING = {"deadline", "grace_minutes", "late_days", "late_penalty_percent", "is_penalty_daily"}
_SCORING |= {"attempt_penalty_percent", "free_attempts"}


def log_changes(user: Any, form: Any, formsets: Any) -> None:
    if any(_changes(form, formsets)):
        text = worded(
            lambda: _("Terms changed. %(changes)s.") % {"changes": "; ".join(_changes(form, formsets))}
        )
        record(user, form.instance.course, form.instance, text)


def announce_score_changes(form: Any, formsets: Any) -> None:
    """Reports the scores that a saved edit of the deadline, the penalties or a task's points bears on."""
    tasks = (task for formset in formsets for task in formset.initial_forms)
    if _SCORING.intersection(form.changed_data):
        scores_changed(task__assignment=form.instance)
    elif reweighted := [task.instance.pk for task in tasks if "weight" in task.changed_data]:
        scores_changed(task__in=reweighted)


def _changes(form: Any, formsets: Any) -> Iterator[str]:
    for name in form.changed_data:
        if name not in _UNLOGGED and form.initial[name] != form.cleaned_data[name]:
            yield _change(form, name, form.instance.course.zone)
    for task in (task for formset in formsets for task in formset.initial_forms):
        if task.cleaned_data.get("DELETE"):
            yield _("%(task)s is deleted") % {"task": task.instance}
        elif "weight" in task.changed_data:
            yield f"{task.instance}, {_change(task, 'weight', None)}"


def _change(form: Any, name: str, zone: Any) -> str:
    field = form.instance._meta.get_field(name)

    def spelt(value: Any) -> str:
        if isinstance(value, datetime):
            return formats.date_format(value.astimezone(zone), "j E Y, H:i")
        if isinstance(value, bool):
            return "✓" if value else "—"
        return "—" if value is None else str(dict(field.flatchoices).get(value, formats.localize(value)))

    return f"{field.verbose_name}: {spelt(form.initial[name])} → {spelt(form.cleaned_data[name])}"
