"""Compares one typed formula with many mistaken keys, at little more than the cost of one."""

from dataclasses import replace

import numpy as np

from problems.definition.schema import Answer
from problems.formulas.program import Array
from problems.marking.expressions.formula import TypedFormula
from problems.marking.kinds import kind_of
from problems.variants.key import AnswerKey

# Wide enough for coefficients that were typed rounded.
_ROUGHLY = 0.02
# Mistaken formulas and numerical derivatives lose more digits than a key does.
_NOISE = 1e-7


def rows_matched(reading: TypedFormula, answer: Answer, key: AnswerKey, rows: Array) -> list[int]:
    """The rows of samples, at the key's points, that the typed formula matches; never a row of zeros."""
    typed = np.broadcast_to(reading.at(key.points), len(key.samples))
    if answer.kind == "equation":
        # The first two points differ at most in the rates, so they share the equation's factor.
        products = rows[:, :2] * typed[:2][::-1]
        is_far = np.ptp(products, axis=1) > _ROUGHLY * np.abs(products).max(axis=1)
    else:
        is_far = np.abs(rows - typed).max(axis=1) > _ROUGHLY * np.abs(typed).max()
    likely = np.flatnonzero(~is_far & rows.any(axis=1) & np.isfinite(rows).all(axis=1)).tolist()
    matches, noise = kind_of(answer).matches, max(key.noise, _NOISE)
    return [
        i for i in likely if matches(reading, answer, replace(key, samples=rows[i].tolist(), noise=noise))
    ]
