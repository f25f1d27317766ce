"""Grades a submission against its variant's stored key, and saves the result."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from django.db import transaction
from django.db.models import QuerySet
from django.utils.translation import gettext_noop

from grader.answers.marking import marks_for
from grader.coursework.attempts.lookups import lock_variant, variant_by_id
from grader.coursework.attempts.state import submissions_of
from grader.coursework.models import Assignment, Result, Submission, Variant
from grader.coursework.scoring.changes import scores_changed
from grader.jobs.prepared_queries import Prepared, PreparedUpdate, Slot, insert
from grader.jobs.running import in_all_languages, run
from problems.definition.tolerance import Tolerance
from problems.marking import Mark

_RULES = (
    "tolerance_percent tolerance_absolute tolerance_decimals tolerance_significant follow_through_percent"
)
_BASIS = ("revision", "key", *(f"task__assignment__{name}" for name in _RULES.split()))
_SUPERSEDE = PreparedUpdate(
    lambda: Result.objects.filter(submission=Slot("submission"), is_current=True), is_current=False
)


@Prepared
def _with_variant() -> QuerySet[Submission]:
    related = Submission.objects.select_related("variant__revision", "variant__task__assignment")
    of_variant = ("scheme", "row", "parameters", "revision__definition", "revision__closed_forms", *_BASIS)
    used = ("number", "answers", "language", "is_blind", *(f"variant__{name}" for name in of_variant))
    return related.only(*used).filter(pk=Slot("pk")).order_by()


@Prepared
def _with_basis() -> QuerySet[Variant]:
    return Variant.with_superseded.select_related("task__assignment").only(*_BASIS).filter(pk=Slot("pk"))


@dataclass(frozen=True)
class Rules:
    """The assignment's settings that marking uses beside the key."""

    tolerance: Tolerance | None
    follow_share: Decimal

    @classmethod
    def of(cls, assignment: Assignment) -> "Rules":
        return cls(assignment.tolerance, assignment.follow_share)

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> "Rules":
        tolerance = Tolerance.model_validate(stored["tolerance"]) if stored["tolerance"] else None
        return cls(tolerance, Decimal(stored["follow_share"]))

    def to_json(self) -> dict[str, Any]:
        given = self.tolerance.model_dump(exclude_none=True) if self.tolerance else {}
        tolerance = {name: str(value) for name, value in given.items()}
        return {"tolerance": tolerance, "follow_share": str(self.follow_share)}


def grade(submission_id: int) -> None:
    run(_with_variant, submission_id, work=assess, save=_record_fresh)


def assess(submission: Submission) -> Result:
    """What the submission is worth now. Nothing is saved."""
    return assess_against(submission, submission.variant, Rules.of(submission.variant.task.assignment))


def assess_against(submission: Submission, variant: Variant, rules: Rules) -> Result:
    """The result under these rules.

    `variant` is the submission's own, perhaps with a key that is not saved yet.
    """
    marks = marks_for(
        variant.keyed,
        submission.answers,
        submission.language,
        tolerance=rules.tolerance,
        earlier=_earlier_texts(submission),
        follow_share=rules.follow_share,
        accepted=True,
    )
    if unreadable := [name for name, each in marks.items() if each.verdict == "unreadable"]:
        marks |= _kept_marks(submission, unreadable)
    weights = {name: Decimal(str(answer.weight)) for name, answer in variant.asked.items()}
    return Result(
        marks={name: marks[name].to_json() for name in submission.answers},
        shares=_shares({name: marks[name].score for name in submission.answers}, weights),
    )


@transaction.atomic
def record(submission: Submission, result: Result) -> None:
    """Makes the result the submission's current one."""
    lock_variant(submission.variant_id)
    _make_current(submission, result)


def locked(variant_id: int) -> Variant:
    """The variant, read afresh under the lock that submitting, grading and regrading all take."""
    lock_variant(variant_id)
    return variant_by_id(variant_id)


def _record_fresh(submission: Submission, result: Result) -> None:
    """Saves the result, marking again if a regrade has changed the key or the rules meanwhile."""
    lock_variant(submission.variant_id)
    if _basis(_with_basis.get(pk=submission.variant_id)) != _basis(submission.variant):
        submission.variant = variant_by_id(submission.variant_id)
        result = assess(submission)
    _make_current(submission, result)


def _make_current(submission: Submission, result: Result) -> None:
    _SUPERSEDE.run(submission=submission.pk)
    result.submission = submission
    insert(result)
    scores_changed(pk=submission.variant_id)


def _basis(variant: Variant) -> object:
    return variant.revision_id, variant.key, Rules.of(variant.task.assignment)


def _kept_marks(submission: Submission, names: list[str]) -> dict[str, Mark]:
    """The marks in force for texts that were read when they were sent, and cannot be read any more."""
    current = submission.results.filter(is_current=True).values_list("marks", flat=True).first() or {}
    marks = {name: Mark.from_json(current[name]) for name in names if name in current}
    note = in_all_languages(gettext_noop("This answer could not be read again, so it keeps its mark."))
    return {name: replace(each, message=note) for name, each in marks.items() if each.verdict != "unreadable"}


def _earlier_texts(submission: Submission) -> dict[str, list[tuple[str, str]]]:
    """The texts of earlier attempts, for follow-through.

    With no feedback only those still in force are given, or each guess would be one more to follow from.
    """
    texts: dict[str, list[tuple[str, str]]] = {}
    others = submissions_of(submission.variant) if submission.number > 1 else []
    for past in (other for other in others if other.number < submission.number):
        for name, text in past.answers.items():
            texts.setdefault(name, []).append((text, past.language))
    if submission.is_blind:
        return {name: sent[-1:] for name, sent in texts.items() if name not in submission.answers}
    return texts


def _shares(scores: Mapping[str, Decimal], weights: Mapping[str, Decimal]) -> dict[str, str]:
    whole = sum(weights.values())
    return {name: str(score * weights[name] / whole) for name, score in scores.items()}
