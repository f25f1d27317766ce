"""Finds students of one group who have the same variant, and gives one of them another."""

from collections import defaultdict
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Count, Exists, OuterRef, ProtectedError, QuerySet
from django.utils.translation import gettext as _

from grader.answers.pools import Source
from grader.audit.log import record, worded
from grader.courses.models import User
from grader.coursework.attempts.lookups import lock_assignment
from grader.coursework.issuing.fresh_variants import supersede
from grader.coursework.issuing.orders import pool_for
from grader.coursework.issuing.safe_allocation import SafeAllocator
from grader.coursework.models import Assignment, Replacement, Submission, Variant, Viewing
from grader.coursework.scoring.changes import scores_changed
from grader.jobs.models import State


def repeats(variants: QuerySet[Variant]) -> QuerySet[Any]:
    """One row for each variant that several students of a group have."""
    kinds = variants.exclude(fingerprint="").values("task", "student__group", "fingerprint")
    return kinds.annotate(holders=Count("pk")).filter(holders__gt=1).order_by("student__group", "task")


def shared_variants(assignment: Assignment) -> list[list[Variant]]:
    """Each list is one variant's holders in one group. `has_answers` marks those who have begun."""
    variants = (
        Variant.objects.filter(task__assignment=assignment)
        .exclude(fingerprint="")
        .select_related("student__group", "task")
        .defer("key", "parameters")
        .annotate(has_answers=Exists(Submission.objects.filter(variant=OuterRef("pk"))))
        .order_by("student__group__search", "task__number", "student__search")
    )
    holders: dict[tuple[int, int, str], list[Variant]] = defaultdict(list)
    for variant in variants:
        holders[variant.student.group_id, variant.task_id, variant.fingerprint].append(variant)
    return [same for same in holders.values() if len(same) > 1]


def change_variant(user: User, old: Variant, place: tuple[Source, str] | None = None) -> Variant:
    """Gives the student the named scheme and row, or one that the group lacks. Raises ValidationError.

    Answers belong to the numbers that they were worked from, so a variant that has any stays.
    """
    task, student = old.task, old.student
    # Solving a variant takes too long to be done under the lock.
    allocator = SafeAllocator(task, [place[0]] if place else pool_for(task))
    new = allocator.from_row(student, *place) if place else allocator.at_random(student)
    with transaction.atomic():
        lock_assignment(task.assignment_id)
        # An answer that is on its way waits for the lock on this row.
        if not Variant.objects.select_for_update().filter(pk=old.pk).first():
            raise ValidationError(_("This variant has already been changed."))
        _check(old, new, is_chosen=place is not None)
        if (
            Viewing.objects.filter(variant=old).exists()
            and not old.manual_scores.exists()
            and not old.submissions.exists()
        ):
            # Deleting it would also delete the record that its solution was seen.
            supersede(user, old, new)
        else:
            _replace(old, new)
        text = worded(
            lambda: _("Variant changed from “%(old)s” to “%(new)s”.") % {"old": _name(old), "new": _name(new)}
        )
        record(user, task.assignment.course, new, text, before=old.parameters, after=new.parameters)
    return new


def place_name(problem: object, scheme: str, row: str) -> str:
    parts = [(_("scheme"), scheme), (_("table row"), row)]
    return ", ".join([str(problem), *(f"{word} {label}" for word, label in parts if label)])


def _name(variant: Variant) -> str:
    return place_name(variant.revision.problem, variant.scheme, variant.row)


def _check(old: Variant, new: Variant, *, is_chosen: bool) -> None:
    if new.state != State.DONE:
        raise ValidationError(_("That variant could not be solved. %(cause)s") % {"cause": new.error_text})
    same = old.task.variants.filter(student__group=old.student.group_id, fingerprint=new.fingerprint)
    if not is_chosen and same.exists():
        raise ValidationError(
            _("The group already has every variant of this task. Add problems, schemes or table rows to it.")
        )
    if new.fingerprint == old.fingerprint:
        raise ValidationError(_("The student already has this variant."))


def _replace(old: Variant, new: Variant) -> None:
    withdrawn = [old.pk, *old.replacements.values_list("pk", flat=True)]
    try:
        Variant.objects.filter(pk=old.pk).delete()
    except ProtectedError as error:
        raise ValidationError(
            _("This variant already has answers or a score, so it stays. Change the classmate's instead.")
        ) from error
    new.previous_id = old.previous_id
    new.save()
    Replacement.objects.bulk_create(Replacement(withdrawn_id=pk, variant=new) for pk in withdrawn)
    scores_changed(pk=new.pk)
