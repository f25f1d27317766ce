"""From marks to points. Every page and file gets its scores here."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal

from django.db.models import FilteredRelation, Q, QuerySet

from grader.coursework.models import Submission, Variant

Shares = Mapping[str, str]

_HUNDREDTH = Decimal("0.01")


@dataclass(frozen=True)
class Earnings:
    """What one attempt answered and earned. `shares` is empty until it is graded."""

    answered: frozenset[str]
    shares: Shares
    is_blind: bool


def points_of(weight: Decimal, attempts: Sequence[Earnings]) -> Decimal | None:
    """Oldest first. An answer sent with no feedback gives way to a later one, so guessing never pays."""
    counted = []
    later: set[str] = set()
    for attempt in reversed(attempts):
        replaced = later if attempt.is_blind else set()
        counted.append({name: share for name, share in attempt.shares.items() if name not in replaced})
        later |= attempt.answered
    return points(weight, counted) if any(attempt.shares for attempt in attempts) else None


def points(weight: Decimal, results: Iterable[Shares]) -> Decimal:
    """Each answer counts at its best, so a later attempt never takes points away."""
    best: dict[str, Decimal] = defaultdict(Decimal)
    for shares in results:
        for name, share in shares.items():
            best[name] = max(best[name], Decimal(share))
    # Three thirds fall short of 1 in their last digit, which must not tip a half-way rounding.
    earned = round(sum(best.values(), Decimal(0)), 20)
    return (weight * earned).quantize(_HUNDREDTH, ROUND_HALF_UP)


def points_by_variant(variants: QuerySet[Variant]) -> dict[int, Decimal]:
    """In one query. A variant with nothing graded is left out, which is not the same as zero."""
    current = FilteredRelation("results", condition=Q(results__is_current=True))
    submissions = Submission.objects.filter(variant__in=variants.values("pk")).annotate(current=current)
    columns = ("variant", "variant__task__weight", "answers", "current__shares", "is_blind")
    earned: dict[tuple[int, Decimal], list[Earnings]] = defaultdict(list)
    for pk, weight, answers, shares, is_blind in submissions.order_by("number").values_list(*columns):
        earned[pk, weight].append(Earnings(frozenset(answers), shares or {}, is_blind))
    scores = {pk: points_of(weight, attempts) for (pk, weight), attempts in earned.items()}
    return {pk: score for pk, score in scores.items() if score is not None}
