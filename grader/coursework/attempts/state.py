"""The state of a student's attempts at one variant: the marks so far, and whether another is allowed."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import datetime
from decimal import Decimal
from functools import cached_property
from typing import Any

from django.db.models import Exists, QuerySet
from django.utils.translation import gettext as _

from grader.answers.marking import SentAnswer
from grader.coursework.attempts.lookups import variant_by_id
from grader.coursework.models import (
    Correction,
    Extension,
    Feedback,
    ManualScore,
    Renewal,
    Result,
    Solutions,
    Submission,
    Variant,
)
from grader.coursework.scoring.deadline_rules import DeadlineRules, deadline_rules_for
from grader.coursework.scoring.points import Earnings, Shares, points_of
from grader.jobs.prepared_queries import Prepared, Slot
from problems.i18n.language import Text
from problems.marking import Mark
from problems.marking.diagnoses import FOLLOW_THROUGH

_VARIANT = Slot("variant")
_SUBMISSIONS = Prepared(lambda: Submission.objects.filter(variant=_VARIANT))
_RESULTS = Prepared(lambda: Result.objects.filter(submission__variant=_VARIANT, is_current=True))
_MANUAL = Prepared(lambda: ManualScore.objects.filter(variant=_VARIANT, is_current=True))
_CORRECTIONS = Prepared(
    lambda: Correction.objects.filter(variant=_VARIANT, applied_at__isnull=False).order_by("applied_at")
)


@Prepared
def _what_there_is() -> QuerySet[Variant, Any]:
    """Which related rows the variant has. Most have none, so this one query spares four."""
    kinds = [model.objects.filter(variant=_VARIANT) for model in (Submission, ManualScore, Correction)]
    extensions = Extension.objects.filter(assignment=Slot("assignment"))
    return Variant.with_superseded.filter(pk=_VARIANT).values_list(
        *map(Exists, [*kinds, extensions]), "renewal"
    )


@dataclass(frozen=True)
class Attempt:
    """A submission with its marks. `marks` and `shares` are empty until it is graded, and while withheld."""

    submission: Submission
    marks: dict[str, Mark]
    shares: Shares
    is_withheld: bool = False

    def answer(self, name: str) -> SentAnswer:
        sent = self.submission
        return SentAnswer(sent.answers[name], sent.language, self.marks.get(name), self.is_withheld)


@dataclass(frozen=True)
class AttemptState:
    """A variant with its attempts, deadline rules and manual score.

    `earlier` is that of the one it superseded.
    """

    variant: Variant
    terms: DeadlineRules
    attempts: list[Attempt]
    manual: ManualScore | None = None
    corrections: tuple[Correction, ...] = ()
    earlier: "AttemptState | None" = None
    awaits_fresh_variant: bool = False

    @cached_property
    def solved(self) -> set[str]:
        return {name for name in self.variant.key if _is_right(self.deciding_attempt(name), name)}

    @property
    def is_complete(self) -> bool:
        return bool(self.attempts) and self.solved >= set(self.variant.key)

    @property
    def is_pending(self) -> bool:
        return any(a.submission.is_pending and not a.is_withheld for a in self.task_attempts)

    @property
    def task_attempts(self) -> list[Attempt]:
        """The attempts at this variant and at all earlier ones, oldest first."""
        return [*self.earlier.task_attempts, *self.attempts] if self.earlier else self.attempts

    @property
    def attempts_used(self) -> int:
        """The number of attempts at the task, so with those at earlier variants."""
        return len(self.task_attempts)

    @property
    def attempts_left(self) -> int | None:
        limit = self.terms.attempt_limit
        return None if limit is None else max(limit - self.attempts_used, 0)

    @property
    def is_withheld(self) -> bool:
        return any(attempt.is_withheld for attempt in self.task_attempts)

    @property
    def earnings(self) -> list[Earnings]:
        graded = ((attempt.submission, attempt.shares) for attempt in self.attempts)
        return [Earnings(s.number, s.submitted_at, s.answers, shares, s.is_blind) for s, shares in graded]

    @property
    def predecessors(self) -> list["AttemptState"]:
        """The states of all earlier variants, the latest first."""
        return [self.earlier, *self.earlier.predecessors] if self.earlier else []

    @cached_property
    def earned_points(self) -> Decimal | None:
        return points_of(self.variant.task.weight, self.earnings, self.terms)

    @property
    def points(self) -> Decimal | None:
        if self.manual:
            return self.manual.points
        both = (self.earned_points, self.earlier.points if self.earlier else None)
        return max((each for each in both if each is not None), default=None)

    def live_attempts(self, name: str) -> list[Attempt]:
        """The attempts that gave this answer, less those sent with no feedback and since replaced."""
        given = [attempt for attempt in self.attempts if name in attempt.submission.answers]
        return [attempt for attempt in given[:-1] if not attempt.submission.is_blind] + given[-1:]

    def deciding_attempt(self, name: str) -> Attempt | None:
        """The attempt in which this answer was right, or else the last in which it was given."""
        live = self.live_attempts(name)
        return next((attempt for attempt in live if _is_right(attempt, name)), live[-1] if live else None)

    def obstacle(self, now: datetime) -> str:
        """Why no answer is taken at this time, or nothing."""
        if self.is_complete:
            return _("All your answers are correct. This task is done.")
        if self.terms.is_closed(now):
            return _("The deadline has passed, so answers are no longer taken.")
        if self.attempts_left == 0:
            return _("You have used all your attempts.")
        if self.awaits_fresh_variant:
            return _("A fresh variant is being prepared for you. Open this page again in a minute.")
        return ""


def shows_solution(state: AttemptState, now: datetime) -> bool:
    """The one place that decides whether a student may see the solution of an issued variant."""
    assignment = state.variant.task.assignment
    # A solution tells the verdicts, so it waits for them.
    if assignment.solutions == Solutions.NEVER or state.terms.withholds_verdicts(now):
        return False
    if assignment.solutions == Solutions.FINISHED and (state.is_complete or state.attempts_left == 0):
        return True
    deadline = state.terms.verdicts_at
    return deadline is not None and now > deadline


def state_shown_to_student(variant: Variant, now: datetime) -> AttemptState:
    """The state without the marks that the student may not know yet, so that no page can leak them."""
    return _shown(attempt_state_of(variant), now)


def with_submission(shown: AttemptState, submission: Submission, now: datetime) -> AttemptState:
    """The state that the student sees once this new attempt is saved."""
    return _shown(replace(shown, attempts=[*shown.attempts, attempt_of(submission, None)]), now)


def attempt_state_of(variant: Variant) -> AttemptState:
    """The state with every mark, for staff."""
    found = _what_there_is.rows(variant=variant.pk, assignment=variant.task.assignment_id)
    has_submissions, has_manual, has_corrections, has_extensions, renewal = found[0] if found else [False] * 5
    # In this order: a submission that is read as done then always has its result.
    submissions = submissions_of(variant) if has_submissions else []
    current = _RESULTS.all(variant=variant.pk) if submissions else []
    results = {result.submission_id: result for result in current}
    attempts = [attempt_of(submission, results.get(submission.pk)) for submission in submissions]
    manual = _MANUAL.first(variant=variant.pk) if has_manual else None
    corrections = tuple(_CORRECTIONS.all(variant=variant.pk) if has_corrections else ())
    rules = deadline_rules_for(variant, has_extensions=has_extensions)
    earlier = attempt_state_of(variant_by_id(variant.previous_id)) if variant.previous_id else None
    return AttemptState(variant, rules, attempts, manual, corrections, earlier, renewal == Renewal.ORDERED)


def attempt_states_of(
    variants: QuerySet[Variant], rules_of: Callable[[int], DeadlineRules]
) -> list[AttemptState]:
    """As `attempt_state_of` less the corrections, in a few queries. `rules_of` takes a student's id."""
    listed, ids = list(variants), variants.values("pk")
    if not listed:
        return []
    submissions = list(Submission.objects.filter(variant__in=ids))
    results = {
        each.submission_id: each
        for each in Result.objects.filter(submission__variant__in=ids, is_current=True)
    }
    manual = {each.variant_id: each for each in ManualScore.objects.filter(variant__in=ids, is_current=True)}
    superseded = attempt_states_of(Variant.with_superseded.filter(successors__in=ids), rules_of)
    earlier: dict[int | None, AttemptState] = {state.variant.pk: state for state in superseded}
    attempts = defaultdict(list)
    for submission in submissions:
        attempts[submission.variant_id].append(attempt_of(submission, results.get(submission.pk)))
    return [
        AttemptState(
            each,
            rules_of(each.student_id),
            attempts[each.pk],
            manual.get(each.pk),
            earlier=earlier.get(each.previous_id),
        )
        for each in listed
    ]


def submissions_of(variant: Variant) -> list[Submission]:
    submissions = _SUBMISSIONS.all(variant=variant.pk)
    for submission in submissions:
        submission.variant = variant
    return submissions


def _shown(whole: AttemptState, now: datetime) -> AttemptState:
    if not (whole.attempts or whole.earlier):
        return whole
    attempts = [_as_shown(attempt, whole.terms, now) for attempt in whole.attempts]
    shown = replace(whole, attempts=attempts, earlier=whole.earlier and _shown(whole.earlier, now))
    return replace(shown, manual=None) if shown.is_withheld else shown


def _as_shown(attempt: Attempt, rules: DeadlineRules, now: datetime) -> Attempt:
    if attempt.submission.is_blind and rules.withholds_verdicts(now):
        return Attempt(attempt.submission, {}, {}, is_withheld=True)
    if rules.feedback == Feedback.VERDICTS or rules.withholds_verdicts(now):
        return replace(attempt, marks={name: _undiagnosed(mark) for name, mark in attempt.marks.items()})
    return attempt


def _undiagnosed(mark: Mark) -> Mark:
    """The mark without its diagnosis. Follow-through keeps its reason, which names no mistake."""
    if mark.diagnosis is None or (mark.diagnosis == FOLLOW_THROUGH and mark.score):
        return mark
    return replace(mark, message=Text(), diagnosis=None)


def _is_right(attempt: Attempt | None, name: str) -> bool:
    return attempt is not None and name in attempt.marks and attempt.marks[name].verdict == "correct"


def attempt_of(submission: Submission, result: Result | None) -> Attempt:
    if result is None:
        return Attempt(submission, {}, {})
    marks = {name: Mark.from_json(stored) for name, stored in result.marks.items()}
    return Attempt(submission, marks, result.shares)
