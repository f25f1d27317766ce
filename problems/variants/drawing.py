"""Draws a variant's random parameters, passing over draws that fail or are fragile."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from problems.errors import REQUIRE_NOT_MET, ProblemError
from problems.language import Message
from problems.variants.draws import MAX_ATTEMPTS, draw
from problems.variants.fragility import fragility
from problems.variants.variant import Variant

# Most first draws are good, and the rest are cheaper to try in arrays.
_ROUNDS = (range(4), range(4, 64), range(64, MAX_ATTEMPTS))


def drawn_variant(start: Variant, seed: int) -> Variant:
    """The seed's first good draw; if every draw is fragile, its first with a solution."""
    fallback = None
    for attempts in _ROUNDS:
        draws = [draw(start.scheme, seed, attempt) | dict(start.given) for attempt in attempts]
        sound, fragile = judge(start, draws)
        for index in np.flatnonzero(sound):
            variant = replace(start, given=draws[index])
            if (not fragile[index] or fallback is None) and _holds(variant):
                if not fragile[index]:
                    return variant
                fallback = variant
    if fallback:
        return fallback
    raise _nothing_works(start, seed)


def judge(start: Variant, draws: Sequence[Mapping[str, float]]) -> tuple[Any, Any]:
    """Which draws have a solution, and which are fragile."""
    values = columns(start, draws)
    sound = np.isfinite(start.plan.solve(values, list(start.plan.answers))).all(axis=0)
    return sound, fragility(start.plan, values, len(draws)).is_fragile


def columns(start: Variant, draws: Sequence[Mapping[str, float]]) -> dict[str, Any]:
    return start.values | {name: np.array([each[name] for each in draws]) for name in draws[0]}


def _holds(variant: Variant) -> bool:
    try:
        variant.check()
    except ProblemError:
        return False
    return True


def _nothing_works(start: Variant, seed: int) -> ProblemError:
    """A draw that meets `require` and still fails tells the author more than one that does not."""
    draws = [draw(start.scheme, seed, attempt) | dict(start.given) for attempt in range(MAX_ATTEMPTS)]
    verdicts = start.plan.verdicts(columns(start, draws))
    required = [index for index, check in enumerate(start.plan.checks) if check.code == REQUIRE_NOT_MET]
    telling = draws[int(verdicts[required].all(axis=0).argmax())]
    try:
        replace(start, given=telling).check()
    except ProblemError as error:
        error.cause = Message(
            "none of {count} draws works. In one of them, {cause}", count=MAX_ATTEMPTS, cause=error.cause
        )
        return error
    raise AssertionError("A draw that failed in an array must fail alone.")
