"""Gives random values to parameters, which depend on nothing but the seed.

A hash stands in for a generator, because no library promises its stream for ever. Each parameter is
drawn by its own name, so adding or reordering parameters leaves the others as they were.
"""

from collections.abc import Sequence
from fractions import Fraction
from hashlib import sha256

import numpy as np

from problems.definition.schema import Parameter
from problems.definition.scheme import Scheme
from problems.formulas.program import Array


def random_bits(*words: object) -> int:
    """128 bits that look random, and depend only on the words."""
    return int.from_bytes(sha256("/".join(map(str, words)).encode()).digest()[:16], "big")


def draw(scheme: Scheme, seed: int, attempts: Sequence[int]) -> dict[str, Array]:
    """Each drawn parameter's value at each of the attempts."""
    return draw_each(scheme, [(seed, attempt) for attempt in attempts])


def draw_each(scheme: Scheme, tries: Sequence[tuple[int, int]]) -> dict[str, Array]:
    """Each drawn parameter's value for each pair of a seed and an attempt."""
    return {
        name: np.array(_picks(parameter, [random_bits(seed, attempt, name) for seed, attempt in tries]))
        for name, parameter in scheme.parameters.items()
        if parameter.is_drawn
    }


def _picks(parameter: Parameter, bits: list[int]) -> list[float]:
    if parameter.choices:
        return [parameter.choices[each % len(parameter.choices)] for each in bits]
    assert parameter.range
    # In whole numbers, so that 0.1 + 2·0.1 is 0.3.
    low, high, step = (Fraction(repr(number)) for number in (*parameter.range, parameter.step))
    count, scale = (high - low) // step + 1, low.denominator * step.denominator
    start, stride = int(low * scale), int(step * scale)
    return [(start + each % count * stride) / scale for each in bits]
