"""Compares a typed formula with a key by their values at the key's points.

They must agree to within the error of the arithmetic, so that a small term counts beside a large one.
Rounded coefficients widen no tolerance: they are moved within their last figure, to see if the formula
can then agree as closely as any other.
"""

from typing import Any

import numpy as np

from problems.definition.schema import Answer
from problems.formulas.program import Array
from problems.formulas.tree import functions_in
from problems.marking.expressions.formula import TypedFormula
from problems.marking.expressions.values import measure
from problems.variants.key import AnswerKey

_PRECISION = 1e-11
# Typing 10^30 − 10^30 must not buy a tolerance.
_MOST_CANCELLATION = 1e4
_MOST_ROUNDING = 0.025
_MAX_ROUNDED = 40
_FITTING_ROUNDS = 6
_STEP = 1e-3


def equals_expression(reading: TypedFormula, answer: Answer, key: AnswerKey) -> bool:
    return _Comparison(reading, key, None).holds()


def equals_equation(reading: TypedFormula, answer: Answer, key: AnswerKey) -> bool:
    samples = np.array(key.samples)
    if not samples.any():
        return _Comparison(reading, key, None).holds()
    groups = np.ones((samples.size, samples.size), dtype=bool)
    if is_lagrange(answer):
        alike = _same_but_for_rates(key, reading.variant.scheme.rates)
        # With no rate in the key, a free factor would turn it into any equation at all.
        if (alike & ~np.isclose(samples[:, None], samples, rtol=1e-9, atol=0)).any():
            groups = alike
    return _Comparison(reading, key, groups.astype(float)).holds()


def is_lagrange(answer: Answer) -> bool:
    return "lagrange" in functions_in(answer.formula.tree)


def _same_but_for_rates(key: AnswerKey, rates: list[str]) -> Any:
    columns = np.array([column for name, column in key.points.items() if name not in rates])
    columns = columns.reshape(-1, len(key.samples))
    return (columns[:, :, None] == columns[:, None, :]).all(axis=0)


class _Comparison:
    """Compares one formula with its key.

    `groups[i, j]` is 1 where two points share an equation's factor. An expression has none.
    """

    def __init__(self, reading: TypedFormula, key: AnswerKey, groups: Array | None) -> None:
        self._reading = reading
        self._groups = groups
        self._values = reading.values_of_names(key.points)
        self._key = np.array(key.samples, dtype=float)
        self._noise = key.noise
        sizes = np.sort(np.abs(self._key[self._key != 0]))
        self._typical = sizes[sizes.size // 2] if sizes.size else 0.0
        self._scale = np.abs(self._key) + self._typical

    def holds(self) -> bool:
        if not self._key.size:
            return False
        with np.errstate(all="ignore"):
            return _is_small(self._misfit(self._values)) or self._holds_unrounded()

    def _misfit(self, values: dict[Any, Any]) -> Any:
        """The difference at each point, in tolerances. It is not finite where the formula has no value."""
        value, size = self._measured(values)
        if self._typical:
            size = np.fmin(size, _MOST_CANCELLATION * self._scale)
        tolerance = _PRECISION * (size + abs(self._key) + self._typical / 100) + self._noise * self._scale
        return (value - self._key) / (tolerance + 1e-300)

    def _measured(self, values: dict[Any, Any]) -> tuple[Any, Any]:
        """The formula's value and size at each point. An equation's are divided by its factor to the key.

        That factor is NaN where the typed sides are equal but for rounding, as an identity's are.
        """
        value, size = measure(self._reading.tree, values)
        value = value + np.zeros_like(self._key)
        if self._groups is None:
            return value, size
        weights = self._key / self._scale / self._scale
        norm = (weights * self._key) @ self._groups
        sides_differ = (abs(value) > _PRECISION * size) @ self._groups > 0
        factor = np.where(sides_differ, (weights * value) @ self._groups / norm, np.nan)
        factor = np.where(norm > 0, factor, 1.0)
        return value / factor, size / abs(factor)

    def _holds_unrounded(self) -> bool:
        """Whether the formula agrees once its rounded numbers are moved within their last figures.

        Gauss and Newton's method, for the least shifts of the rounded numbers, each in its own slack.
        """
        count = len(self._reading.rounded)
        if not 0 < count <= _MAX_ROUNDED:
            return False
        shifts, identity = np.zeros(count), np.eye(count)
        trials = np.vstack([np.zeros(count), _STEP * identity, -_STEP * identity])
        for _ in range(_FITTING_ROUNDS):
            misfits = self._misfit(self._shifted(shifts + trials))
            if not np.isfinite(misfits).all() or abs(shifts).max() > 20:
                return False
            if _is_small(misfits[0]):
                return _is_small(shifts) and self._is_near_as_typed()
            slopes = (misfits[1 : count + 1] - misfits[count + 1 :]).T / (2 * _STEP)
            shifts -= np.linalg.lstsq(np.vstack([slopes, identity]), np.append(misfits[0], shifts))[0]
        return False

    def _is_near_as_typed(self) -> bool:
        """Whether the formula is near the key before any number is moved.

        Rounding moves a value a little. In (101 − 100)·a it would make the coefficient anything at all.
        """
        value, _ = self._measured(self._values)
        return not self._typical or bool(np.median(abs(value - self._key) / self._scale) <= _MOST_ROUNDING)

    def _shifted(self, shifts: Array) -> dict[Any, Any]:
        return self._values | {
            number: number.value + number.slack * shifts[:, [index]]
            for index, number in enumerate(self._reading.rounded)
        }


def _is_small(shares: Any) -> bool:
    return bool((abs(shares) <= 1).all())
