"""Compares a stored key with the one that the same problem and numbers give."""

import numpy as np

from problems.variants.key import AnswerKey, Key
from problems.variants.variant import Variant

_AGREEMENT = 1e-6


def wrong_answers(variant: Variant, stored: Key) -> list[str]:
    """The answers that the stored key has wrong. Raises ProblemError if the variant has no solution."""
    variant.check()
    return [name for name, key in stored.items() if not _agrees(variant, name, key)]


def _agrees(variant: Variant, name: str, key: AnswerKey) -> bool:
    """Whether one stored answer is right. A formula is compared at the key's own points, which are in SI."""
    points = variant.plan.in_own_units(key.points)
    right, kept = variant.plan.solve(variant.values | points, [name])[0], np.array(key.samples or key.value)
    scale = max(float(np.median(np.abs(kept))), _AGREEMENT * key.largest)
    return bool(np.all(np.abs(right - kept) <= (_AGREEMENT + 10 * key.noise) * (np.abs(kept) + scale)))
