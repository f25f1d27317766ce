"""Converts marks to points. Every page and file gets its scores here."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import ROUND_HALF_UP, Decimal
from typing import Any, NamedTuple

from django.db.models import FilteredRelation, Q, QuerySet
from django.utils import formats

from grader.coursework.models import ManualScore, Submission, Variant
from grader.coursework.scoring.deadline_rules import DeadlineRules, deadline_rules_by_variant, penalty

Shares = Mapping[str, str]

_HUNDREDTH = Decimal("0.01")


class Earnings(NamedTuple):
    """What one attempt answered and earned, before penalties. `shares` is empty until it is graded."""

    number: int
    submitted_at: datetime
    answered: Iterable[str]
    shares: Shares
    is_blind: bool


@dataclass(frozen=True)
class Credit:
    """The share of the task that an answer brings after penalties, and the attempt that brings it."""

    share: Decimal
    attempt: int


def credits_of(attempts: Sequence[Earnings], rules: DeadlineRules) -> dict[str, Credit]:
    """Each answer's credit, from attempts given oldest first.

    It counts at its best, so no attempt loses points.

    But an answer sent with no feedback gives way to a later one, so that guessing never pays.
    """
    best: dict[str, Credit] = {}
    later: set[str] = set()
    for attempt in reversed(attempts):
        factor = penalty(rules, attempt).factor
        for name, earned in attempt.shares.items():
            share = Decimal(earned) * factor
            if attempt.is_blind and name in later:
                continue
            # Of equals, the first that earned anything; if none did, the last.
            if name not in best or (Decimal(earned) and share >= best[name].share):
                best[name] = Credit(share, attempt.number)
        later.update(attempt.answered)
    return best


def points_of(weight: Decimal, attempts: Sequence[Earnings], rules: DeadlineRules) -> Decimal | None:
    if not any(attempt.shares for attempt in attempts):
        return None
    return points(weight, [credit.share for credit in credits_of(attempts, rules).values()])


def points(weight: Decimal, shares: Iterable[Decimal]) -> Decimal:
    # Three thirds fall short of 1 in their last digit, which must not tip a half-way rounding.
    earned = round(sum(shares, Decimal(0)), 20)
    return (weight * earned).quantize(_HUNDREDTH, ROUND_HALF_UP)


def points_by_variant(variants: QuerySet[Variant]) -> dict[int, Decimal]:
    """The scores by variant's id, in a fixed number of queries.

    One with no score is left out, and is not zero.

    A fresh variant is worth at least what the one before it earned.
    """
    previous = dict(
        Variant.with_superseded.filter(pk__in=variants.values("pk"), previous__isnull=False).values_list(
            "pk", "previous"
        )
    )
    earned, manual = _points(variants.values("pk"))
    if previous:
        earlier = points_by_variant(Variant.with_superseded.filter(successors__in=variants.values("pk")))
        earned |= {
            pk: max(earlier[old], earned.get(pk, earlier[old]))
            for pk, old in previous.items()
            if old in earlier
        }
    return earned | manual


def _points(ids: QuerySet[Variant, Any]) -> tuple[dict[int, Decimal], dict[int, Decimal]]:
    """What the variants' own attempts earned, and the scores given by hand."""
    current = FilteredRelation("results", condition=Q(results__is_current=True))
    submissions = Submission.objects.filter(variant__in=ids).annotate(current=current).order_by("number")
    columns = ("number", "submitted_at", "answers", "current__shares", "is_blind")
    earned: dict[tuple[int, Decimal], list[Earnings]] = defaultdict(list)
    for pk, weight, number, time, answers, shares, is_blind in submissions.values_list(
        "variant", "variant__task__weight", *columns
    ):
        earned[pk, weight].append(Earnings(number, time, answers, shares or {}, is_blind))
    rules = deadline_rules_by_variant(Variant.with_superseded.filter(pk__in=ids))
    scores = {pk: points_of(weight, sent, rules[pk]) for (pk, weight), sent in earned.items() if pk in rules}
    manual = ManualScore.objects.filter(variant__in=ids, is_current=True).values_list("variant", "points")
    return {pk: score for pk, score in scores.items() if score is not None}, dict(manual)


def spell_points(points: Decimal | None) -> str:
    """Points as the reader's language writes them, or a dash for none."""
    return "—" if points is None else formats.number_format(Decimal(f"{points.normalize():f}"))
