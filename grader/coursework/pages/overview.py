"""A student's assignments, for their first page."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from itertools import groupby
from typing import Any

from django.contrib.auth.models import AnonymousUser
from django.db.models import Exists, OuterRef, Subquery
from django.utils import timezone

from grader.courses.models import User
from grader.coursework.models import Assignment, Submission, Variant
from grader.coursework.scoring.deadline_rules import DeadlineRules, deadline_rules_by_variant
from grader.coursework.scoring.points import points_by_variant


@dataclass(frozen=True)
class TaskLine:
    """A task on the first page. `attempts` and `points` include those at superseded variants."""

    variant: Variant
    attempts: int
    points: Decimal | None
    is_withheld: bool


@dataclass(frozen=True)
class AssignmentCard:
    assignment: Assignment
    terms: DeadlineRules
    lines: list[TaskLine]

    @property
    def points(self) -> Decimal:
        return sum((line.points or Decimal(0) for line in self.lines), Decimal(0))

    @property
    def is_withheld(self) -> bool:
        return any(line.is_withheld for line in self.lines)

    @property
    def maximum(self) -> Decimal:
        return sum((line.variant.task.weight for line in self.lines), Decimal(0))


def overview_for(user: User | AnonymousUser) -> list[AssignmentCard]:
    """The student's assignments, the newest first."""
    own = Variant.objects.issued_to(user)
    scores = points_by_variant(own)
    sent = Submission.objects.filter(variant__task=OuterRef("task"), variant__student=OuterRef("student"))
    # Attempts are numbered on from one variant to the next.
    last_number = Subquery(sent.order_by("-number").values("number")[:1])
    variants: Iterable[Any] = (
        own.select_related("task__assignment__course", "revision__problem")
        .defer("key", "revision__definition")
        .annotate(attempts=last_number, has_blind=Exists(sent.filter(is_blind=True)))
        .order_by("-task__assignment_id", "task__number", "task_id")
    )
    rules = deadline_rules_by_variant(variants)
    now, lines = timezone.now(), []
    for variant in variants:
        is_withheld = variant.has_blind and rules[variant.pk].withholds_verdicts(now)
        points = None if is_withheld else scores.get(variant.pk)
        lines.append(TaskLine(variant, variant.attempts or 0, points, is_withheld))
    grouped = [(key, list(group)) for key, group in groupby(lines, lambda line: line.variant.task.assignment)]
    return [AssignmentCard(assignment, rules[group[0].variant.pk], group) for assignment, group in grouped]
