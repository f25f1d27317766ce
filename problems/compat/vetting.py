"""Release 0.1's way to ask for one practice variant."""

from collections.abc import Iterable

from problems.variants.problem import Problem
from problems.variants.variant import Variant
from problems.vetting.fresh_variants import Taken, fresh_variants


def fresh_variant(problem: Problem, label: str, seed: int, taken: Iterable[Taken]) -> Variant | None:
    """The first of the `fresh_variants`."""
    return next(fresh_variants(problem, label, seed, taken), None)
