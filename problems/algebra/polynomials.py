"""Arithmetic on polynomials with whole coefficients, where some squares are known: cos² = 1 − sin²."""

import heapq
from collections.abc import Callable, Iterable
from typing import Any, TypeAlias

from sympy import ZZ
from sympy.polys.rings import ring

from problems.algebra.factoring import factorised
from problems.algebra.trees import TooLarge

Polynomial: TypeAlias = Any
Monomial: TypeAlias = tuple[int, ...]

MAX_TERMS = 4000
MAX_BITS = 2000
# A greatest common divisor cannot be interrupted, so only small polynomials are factored.
_FACTOR_TERMS, _FACTOR_GENERATORS, _FACTOR_DEGREE, _FACTOR_BITS = 16, 6, 8, 64


class Polynomials:
    """A ring of `size` generators that may do so much `work`, counted in products of terms.

    The count stands in for a time limit, which a thread cannot have.
    """

    def __init__(self, size: int, work: int) -> None:
        self.ring, *self.gens = ring([f"x{index}" for index in range(size)], ZZ)
        self.work = work
        self.spent = 0
        # A square holds only earlier generators.
        self.squares: dict[int, Polynomial] = {}
        self._quotients: dict[tuple[Polynomial, Polynomial], tuple[int, Polynomial] | None] = {}
        self._norms: dict[Polynomial, tuple[Polynomial, Polynomial]] = {}

    def spend(self, work: int) -> None:
        if work > self.work:
            raise TooLarge
        self.work -= work
        self.spent += work

    def of(self, terms: Iterable[tuple[Monomial, int]]) -> Polynomial:
        return self.ring.zero.new(dict(terms))

    def multiply(self, a: Polynomial, b: Polynomial) -> Polynomial:
        self.spend(len(a) * len(b) + 5)
        product = a * b
        for index in reversed(self.squares):
            while high := [(_lowered(m, index, 2), k) for m, k in product.items() if m[index] > 1]:
                self.spend(len(high) * len(self.squares[index]) + len(product))
                low = self.of((m, k) for m, k in product.items() if m[index] < 2)
                product = low + self.of(high) * self.squares[index]
        if len(product) > MAX_TERMS or next(iter(product.values()), 0).bit_length() > MAX_BITS:
            raise TooLarge
        return product

    def quotient(self, a: Polynomial, b: Polynomial) -> tuple[int, Polynomial] | None:
        """(k, q) such that a = b·q/k, given the known squares."""
        if (a, b) not in self._quotients:
            conjugate, norm = self._norm(b)
            scale, norm = norm.primitive()
            found = self._divide(self.multiply(a, conjugate), norm) if norm else None
            self._quotients[a, b] = None if found is None else (int(scale), found)
        return self._quotients[a, b]

    def factors(self, a: Polynomial) -> list[tuple[Polynomial, int]]:
        """The factors of a primitive polynomial with a positive leading term. A large one is left whole."""
        used = generators_in(a)
        if (
            len(a) > _FACTOR_TERMS
            or len(used) > _FACTOR_GENERATORS
            or not 1 < max(map(sum, a)) <= _FACTOR_DEGREE
            or max(k.bit_length() for k in a.values()) > _FACTOR_BITS
        ):
            return [(a, 1)]
        self.spend(100)
        return factorised(a, self.spend)

    def _norm(self, a: Polynomial) -> tuple[Polynomial, Polynomial]:
        """What to multiply by to be rid of every root and cosine, and what is left."""
        if a not in self._norms:
            conjugate, norm = self.ring.one, a
            for index in reversed(self.squares):
                if any(m[index] for m in norm):
                    mirror = self.of((m, -k if m[index] else k) for m, k in norm.items())
                    conjugate, norm = self.multiply(conjugate, mirror), self.multiply(norm, mirror)
            self._norms[a] = conjugate, norm
        return self._norms[a]

    def _divide(self, a: Polynomial, b: Polynomial) -> Polynomial | None:
        """The exact quotient, or None. Unlike SymPy's division, it stops at the first remainder."""
        lowest, rest, found = min(b), dict(a), {}
        highest = [x - y for x, y in zip(a.degrees(), b.degrees(), strict=True)]
        waiting = sorted(rest)
        while waiting:
            monomial = heapq.heappop(waiting)
            if not rest[monomial]:
                continue
            step = self.ring.monomial_div(monomial, lowest)
            if step is None or rest[monomial] % b[lowest] or any(map(int.__gt__, step, highest)):
                return None
            self.spend(len(b))
            found[step] = times = rest[monomial] // b[lowest]
            for m, k in b.items():
                if (target := self.ring.monomial_mul(m, step)) not in rest:
                    heapq.heappush(waiting, target)
                rest[target] = rest.get(target, 0) - times * k
        return self.of(found.items())

    def collect(self, a: Polynomial, chosen: Callable[[int], bool]) -> dict[Monomial, Polynomial]:
        """The coefficient of each product of the chosen generators."""
        self.spend(3 * len(a))
        mask = [chosen(index) for index in range(len(self.gens))]
        groups: dict[Monomial, dict[Monomial, int]] = {}
        for monomial, k in a.items():
            key = tuple(map(int.__mul__, monomial, mask))
            groups.setdefault(key, {})[self.ring.monomial_div(monomial, key)] = k
        return {key: self.of(groups[key].items()) for key in sorted(groups, reverse=True)}


def generators_in(a: Polynomial) -> list[int]:
    return [index for index, powers in enumerate(zip(*a, strict=True)) if any(powers)]


def _lowered(monomial: Monomial, index: int, by: int) -> Monomial:
    return (*monomial[:index], monomial[index] - by, *monomial[index + 1 :])
