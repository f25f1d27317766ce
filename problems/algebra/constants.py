"""Recognises the exact number that a rounded constant stands for: a fraction, a surd or a sine."""

import math
from fractions import Fraction

import numpy as np

_CLOSE = 4e-15


def as_fraction(value: float, largest_denominator: int = 10_000) -> Fraction | None:
    """The value as a short decimal or a ratio of small whole numbers, if it is one.

    >>> as_fraction(0.1 + 0.2), as_fraction(2 / 3), as_fraction(2**0.5)
    (Fraction(3, 10), Fraction(2, 3), None)
    """
    decimal = Fraction(f"{value:.9e}")
    ratio = Fraction(value).limit_denominator(largest_denominator)
    for near in (decimal, ratio) if abs(value) < 1e4 else (decimal,):
        if abs(near - value) <= _CLOSE * abs(value):
            return near
    return None


def as_surd(value: float) -> tuple[Fraction, Fraction, int] | None:
    """(a, b, n) such that the value is a + b√n."""
    for denominator in (240, 1000) if 1e-3 < abs(value) < 100 else ():
        roots = np.arange(-10 * denominator, 10 * denominator + 1)
        for radicand in (2, 3):
            rest = value * denominator - roots * math.sqrt(radicand)
            for index in np.flatnonzero(np.abs(rest - rest.round()) < 1e-11):
                whole, root = round(float(rest[index])), int(roots[index])
                return Fraction(whole, denominator), Fraction(root, denominator), radicand
    return None


def as_sine(value: float) -> tuple[Fraction, int] | None:
    """(k, n) such that the value is k·sin n°."""
    for degrees in range(1, 90):
        hundredths = 100 * value / math.sin(math.radians(degrees))
        if 0.5 < abs(hundredths) < 1e4 and math.isclose(hundredths, round(hundredths), rel_tol=_CLOSE):
            return Fraction(round(hundredths), 100), degrees
    return None
