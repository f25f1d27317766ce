"""Tells whether a typed number is near enough to its key."""

import math

from problems.definition.schema import Answer
from problems.errors import NO_VALUE, ProblemError
from problems.i18n.language import Message
from problems.marking.numbers.quantity import Quantity
from problems.variants.key import AnswerKey

# A key is a binary number with rounding behind it. These shares of the key and of the tolerance keep the
# boundary inside, and the last is what "exact" means for a computed key.
_KEY_NOISE = 2e-14
_BOUNDARY_NOISE = 1e-10
_EXACT = 1e-12
_WHOLE_NUMBER_NOISE = 1e-9


def is_within_tolerance(typed: Quantity, answer: Answer, key: AnswerKey) -> bool:
    value = _finite(key)
    allowed = answer.tolerance.margin(value, key.largest)
    limit = allowed * (1 + _BOUNDARY_NOISE) + _KEY_NOISE * abs(value) if allowed else _EXACT * abs(value)
    return abs(float(typed.value) - value) <= limit


def equals_integer(typed: Quantity, answer: Answer, key: AnswerKey) -> bool:
    value = _finite(key)
    if not math.isclose(value, round(value), rel_tol=_KEY_NOISE, abs_tol=_WHOLE_NUMBER_NOISE):
        raise ProblemError(Message("the key of an integer answer is not a whole number."), NO_VALUE)
    return typed.value == round(value)


def _finite(key: AnswerKey) -> float:
    if not math.isfinite(key.value):
        raise ProblemError(Message("the key has no value, so nothing can be marked against it."), NO_VALUE)
    return float(key.value)
