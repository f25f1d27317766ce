"""A student's deadline, attempts and penalties. Every boundary belongs to the student."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta, tzinfo
from decimal import Decimal
from functools import cached_property
from typing import Protocol

from django.db.models import Min, Q, QuerySet
from django.utils.translation import gettext as _

from grader.coursework.models import Assignment, Extension, Feedback, Variant
from grader.jobs.prepared_queries import Prepared, Slot

_DAY = timedelta(days=1)


@dataclass(frozen=True)
class DeadlineRules:
    """One student's deadline, attempt limit and penalties. `verdicts_at` is when the last student's close."""

    deadline: datetime | None
    attempt_limit: int | None
    feedback: str
    zone: tzinfo = UTC
    grace_minutes: int = 0
    late_days: int = 0
    late_percent: int = 0
    is_penalty_daily: bool = False
    attempt_percent: int = 0
    free_attempts: int = 1
    verdicts_at: datetime | None = None
    is_extended: bool = False
    extra_attempts: int = 0

    @cached_property
    def grace_ends_at(self) -> datetime | None:
        return self.deadline and self.deadline.astimezone(UTC) + timedelta(minutes=self.grace_minutes)

    @cached_property
    def closes_at(self) -> datetime | None:
        if self.deadline is None or self.grace_ends_at is None:
            return None
        # By the course's clock, so that 23:59 stays 23:59 when summer time begins.
        last_day = self.deadline.astimezone(self.zone) + self.late_days * _DAY
        return max(self.grace_ends_at, last_day.astimezone(UTC))

    def is_closed(self, now: datetime) -> bool:
        return self.closes_at is not None and now > self.closes_at

    def days_late(self, when: datetime) -> int:
        """Days begun since the deadline, or 0 until the grace period ends."""
        if self.deadline is None or self.grace_ends_at is None or when <= self.grace_ends_at:
            return 0
        return max(math.ceil((when.astimezone(self.zone) - self.deadline.astimezone(self.zone)) / _DAY), 1)

    def withholds_verdicts(self, now: datetime) -> bool:
        end = self.verdicts_at or self.closes_at
        return self.feedback == Feedback.NONE and not (end and now > end)


@dataclass(frozen=True)
class Penalty:
    factor: Decimal
    reasons: tuple[str, ...]

    @property
    def percent_kept(self) -> Decimal:
        return self.factor * 100


class Arrival(Protocol):
    @property
    def number(self) -> int: ...

    @property
    def submitted_at(self) -> datetime: ...


def penalty(rules: DeadlineRules, submission: Arrival) -> Penalty:
    return penalty_at(rules, submission.number, submission.submitted_at)


def penalty_at(rules: DeadlineRules, attempt: int, when: datetime) -> Penalty:
    """The penalty of an attempt. Those for lateness and for repeating add up, and take at most everything."""
    days = rules.days_late(when) if rules.late_days else 0
    late = min(rules.late_percent * (days if rules.is_penalty_daily else min(days, 1)), 100)
    repeated = min(rules.attempt_percent * max(attempt - rules.free_attempts, 0), 100)
    reasons = []
    if late:
        reasons.append(_("day %(day)d after the deadline: −%(percent)d%%") % {"day": days, "percent": late})
    if repeated:
        reasons.append(_("attempt %(number)d: −%(percent)d%%") % {"number": attempt, "percent": repeated})
    return Penalty(Decimal(max(100 - late - repeated, 0)) / 100, tuple(reasons))


@Prepared
def _telling_extensions() -> QuerySet[Extension]:
    """The student's own extension, and one of each deadline: a whole group may have been given the same."""
    extensions = Extension.objects.filter(assignment=Slot("assignment"))
    one_of_each = extensions.values("deadline").annotate(first=Min("pk")).values("first")
    return extensions.filter(Q(student=Slot("student")) | Q(pk__in=one_of_each))


def deadline_rules_for(variant: Variant, *, has_extensions: bool = True) -> DeadlineRules:
    """The rules of the variant's student. Saying that the assignment has no extensions spares a query."""
    assignment, student = variant.task.assignment, variant.student_id
    extensions = _telling_extensions.all(assignment=assignment.pk, student=student) if has_extensions else []
    common, personal = _rules_of(assignment, extensions)
    return personal.get(variant.student_id, common)


def deadline_rules_by_variant(variants: Iterable[Variant]) -> dict[int, DeadlineRules]:
    """The rules by variant's id, in three queries. A list of variants should have its tasks loaded."""
    if isinstance(variants, QuerySet):
        rows = list(variants.values_list("pk", "student", "task__assignment"))
    else:
        rows = [(variant.pk, variant.student_id, variant.task.assignment_id) for variant in variants]
    ids = {row[2] for row in rows}
    extensions = defaultdict(list)
    for extension in Extension.objects.filter(assignment__in=ids):
        extensions[extension.assignment_id].append(extension)
    assignments = Assignment.objects.filter(pk__in=ids).select_related("course")
    rules = {assignment.pk: _rules_of(assignment, extensions[assignment.pk]) for assignment in assignments}
    return {pk: rules[set_in][1].get(student, rules[set_in][0]) for pk, student, set_in in rows}


def deadline_rules_under(
    assignment: Assignment, extensions: Iterable[Extension]
) -> Callable[[int], DeadlineRules]:
    """A look-up of the rules by a student's id. The assignment and the extensions need not be saved."""
    common, personal = _rules_of(assignment, extensions)
    return lambda student_id: personal.get(student_id, common)


def last_deadline(assignment: Assignment) -> datetime | None:
    """The last moment at which anyone's answer is taken, or None if there is no such moment."""
    return _rules_of(assignment, assignment.extensions.all())[0].verdicts_at


def _rules_of(
    assignment: Assignment, extensions: Iterable[Extension]
) -> tuple[DeadlineRules, dict[int, DeadlineRules]]:
    """The common rules, and those of the students who have an extension."""
    common = DeadlineRules(
        assignment.deadline,
        assignment.attempt_limit,
        assignment.feedback,
        zone=assignment.course.zone,
        grace_minutes=assignment.grace_minutes,
        late_days=assignment.late_days,
        late_percent=assignment.late_penalty_percent,
        is_penalty_daily=assignment.is_penalty_daily,
        attempt_percent=assignment.attempt_penalty_percent,
        free_attempts=assignment.free_attempts,
    )
    personal = {extension.student_id: _extended(common, extension) for extension in extensions}
    end = max((rules.closes_at for rules in (common, *personal.values()) if rules.closes_at), default=None)
    return replace(common, verdicts_at=end), {
        student: replace(rules, verdicts_at=end) for student, rules in personal.items()
    }


def _extended(rules: DeadlineRules, extension: Extension) -> DeadlineRules:
    """The rules with an extension, which never leaves a student worse off than the common deadline would."""
    if rules.deadline and extension.deadline and extension.deadline > rules.deadline:
        rules = replace(rules, deadline=extension.deadline, is_extended=True)
    if rules.attempt_limit is not None:
        extra = extension.extra_attempts
        rules = replace(rules, attempt_limit=rules.attempt_limit + extra, extra_attempts=extra)
    return rules
