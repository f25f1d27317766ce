"""Where a student stands with one variant: the attempts so far, and whether another is allowed."""

from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

from django.utils.translation import gettext as _

from grader.coursework.models import Result, Submission, Variant
from grader.coursework.scores import Shares, points
from problems.marking import Mark


@dataclass(frozen=True)
class Terms:
    deadline: datetime | None
    attempt_limit: int | None


@dataclass(frozen=True)
class Attempt:
    """`marks` and `shares` are empty until it is graded."""

    submission: Submission
    marks: dict[str, Mark]
    shares: Shares


@dataclass(frozen=True)
class Standing:
    variant: Variant
    terms: Terms
    attempts: list[Attempt]

    @property
    def solved(self) -> set[str]:
        marks = [entry for attempt in self.attempts for entry in attempt.marks.items()]
        return {name for name, mark in marks if mark.verdict == "correct"}

    @property
    def is_complete(self) -> bool:
        return bool(self.attempts) and self.solved >= set(self.variant.key)

    @property
    def is_pending(self) -> bool:
        return any(attempt.submission.is_pending for attempt in self.attempts)

    @property
    def attempts_left(self) -> int | None:
        limit = self.terms.attempt_limit
        return None if limit is None else max(limit - len(self.attempts), 0)

    @property
    def points(self) -> Decimal | None:
        graded = [attempt.shares for attempt in self.attempts if attempt.marks]
        return points(self.variant.task.weight, graded) if graded else None

    def deciding_attempt(self, name: str) -> Attempt | None:
        """The one in which this answer was right, or else the last in which it was given."""
        given = [attempt for attempt in self.attempts if name in attempt.submission.answers]
        right = [a for a in given if name in a.marks and a.marks[name].verdict == "correct"]
        return right[0] if right else given[-1] if given else None

    def obstacle(self, now: datetime) -> str:
        """Why no answer is taken at this time, or nothing."""
        if self.is_complete:
            return _("All your answers are correct. This task is done.")
        if self.terms.deadline and now > self.terms.deadline:
            return _("The deadline has passed, so answers are no longer taken.")
        if self.attempts_left == 0:
            return _("You have used all your attempts.")
        return ""


def terms_for(variant: Variant) -> Terms:
    """The one place that decides a student's deadline and limit."""
    assignment = variant.task.assignment
    return Terms(assignment.deadline, assignment.attempt_limit)


def standing_of(variant: Variant) -> Standing:
    # In this order: a submission that is read as done then always has its result.
    submissions = list(variant.submissions.all())
    current = Result.objects.filter(submission__variant=variant, is_current=True)
    results = {result.submission_id: result for result in current}
    return Standing(variant, terms_for(variant), [_attempt(s, results.get(s.pk)) for s in submissions])


def _attempt(submission: Submission, result: Result | None) -> Attempt:
    if result is None:
        return Attempt(submission, {}, {})
    marks = {name: Mark.from_json(stored) for name, stored in result.marks.items()}
    return Attempt(submission, marks, result.shares)
