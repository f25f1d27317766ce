"""Rewrites products of sines and cosines as sums: cos α cos β + sin α sin β is cos(α − β)."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from fractions import Fraction

from problems.algebra.polynomials import Polynomial

Multiples = tuple[int, ...]


def harmonics(a: Polynomial, sines: Sequence[int]) -> Iterator[tuple[Fraction, str, Multiples]]:
    """Each term's number, its function, and how many times it takes each angle.

    `sines` are the places of the sines among the generators; each one's cosine is in the next place.
    """
    totals: dict[tuple[Multiples, str], Fraction] = defaultdict(Fraction)
    for monomial, number in a.items():
        waves: dict[Multiples, complex] = {(0,) * len(sines): 1}
        for angle, place in enumerate(sines):
            for share in [-0.5j] * monomial[place] + [0.5 + 0j] * monomial[place + 1]:
                waves = _times(waves, angle, share)
        for multiples, share in waves.items():
            if (lead := next((k for k in multiples if k), 0)) >= 0:
                totals[multiples, "cos"] += number * Fraction(share.real) * (2 if lead else 1)
                totals[multiples, "sin"] -= number * Fraction(share.imag) * 2
    for (multiples, function), total in sorted(totals.items()):
        if total:
            yield total, function, multiples


def _times(waves: dict[Multiples, complex], angle: int, share: complex) -> dict[Multiples, complex]:
    """The waves multiplied by share·exp(iθ) plus its conjugate."""
    product: dict[Multiples, complex] = defaultdict(complex)
    for multiples, value in waves.items():
        for turn, factor in ((1, share), (-1, share.conjugate())):
            product[(*multiples[:angle], multiples[angle] + turn, *multiples[angle + 1 :])] += value * factor
    return product
