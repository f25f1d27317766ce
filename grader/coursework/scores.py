"""From marks to points. Every page and file gets its scores here."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from decimal import ROUND_HALF_UP, Decimal

from django.db.models import QuerySet

from grader.coursework.models import Result, Variant

Shares = Mapping[str, str]

_HUNDREDTH = Decimal("0.01")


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
    results = Result.objects.filter(is_current=True, submission__variant__in=variants.values("pk"))
    columns = ("submission__variant", "submission__variant__task__weight", "shares")
    earned: dict[tuple[int, Decimal], list[Shares]] = defaultdict(list)
    for variant_id, weight, shares in results.values_list(*columns):
        earned[variant_id, weight].append(shares)
    return {variant_id: points(weight, shares) for (variant_id, weight), shares in earned.items()}
