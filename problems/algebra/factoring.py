"""Factors small polynomials, in counted work.

SymPy's factoring in several variables tries random points and cannot be interrupted: ten terms may take it
half a minute. The methods here find common factors, repeated factors and the roots of a quadratic, and
leave any other polynomial whole.
"""

import math
from collections import Counter
from collections.abc import Callable, Iterator
from typing import Any, TypeAlias

from sympy.polys.polyerrors import HeuristicGCDFailed

Polynomial: TypeAlias = Any
Spend: TypeAlias = Callable[[int], None]


def factorised(a: Polynomial, spend: Spend) -> list[tuple[Polynomial, int]]:
    """Each factor with its power. `a` has a positive leading term, and nothing common to its terms."""
    # A quotient of SymPy's may carry the hash that it had while it was built. A copy has the right one.
    powers = Counter(factor.copy() for factor in _split(a, spend))
    return sorted(powers.items(), key=lambda pair: _place(pair[0], pair[1], a))


def _place(factor: Polynomial, power: int, whole: Polynomial) -> tuple[Any, ...]:
    """A factor's place in SymPy's order of factors."""
    dense = factor.set_ring(_own_ring(whole)).to_dense()
    return len(dense), power, dense


def _own_ring(a: Polynomial) -> Any:
    """The ring of just those generators that `a` holds."""
    return a.ring.clone(symbols=tuple(x for x, n in zip(a.ring.symbols, a.degrees(), strict=True) if n))


def _split(a: Polynomial, spend: Spend) -> list[Polynomial]:
    for found in _candidates(a.set_ring(_own_ring(a)), spend):
        if 0 < _degree(found) < _degree(a):
            factor = found.primitive()[1].set_ring(a.ring) * (1 if found.LC > 0 else -1)
            return _split(factor, spend) + _split(a.exquo(factor), spend)
    return [a]


def _candidates(a: Polynomial, spend: Spend) -> Iterator[Polynomial]:
    """Yields polynomials that divide `a`, but for a number."""

    def gcd(first: Polynomial, second: Polynomial) -> Polynomial:
        spend(5 * (len(first) + len(second)) * a.ring.ngens)
        try:
            return first.gcd(second)
        except HeuristicGCDFailed:
            return a.ring.one

    x = min(a.ring.gens, key=a.degree)
    common, *coefficients = sorted(filter(None, (a.coeff_wrt(x, n) for n in range(a.degree(x) + 1))), key=len)
    for coefficient in coefficients:
        common = common if common.is_ground else gcd(common, coefficient)
    yield common
    if a.degree(x) == 1:
        return
    for y in sorted(a.ring.gens, key=a.degree):
        half, is_odd = divmod(a.degree(y), 2)
        if is_odd or any(m[a.ring.index(y)] % half for m in a):
            continue
        p, q, r = (a.coeff_wrt(y, n * half) for n in (2, 1, 0))
        spend(len(a) ** 2)
        if (root := _square_root(q * q - 4 * p * r, spend)) is not None:
            yield gcd(a, 2 * p * y**half + q + root)
        if half == 1:
            return
    yield gcd(a, a.diff(x))
    if a.ring.ngens == 1 or (a.ring.ngens == 2 and len(set(map(sum, a))) == 1):
        spend(100 * len(a))
        yield _factor_in_one_variable(a)


def _square_root(a: Polynomial, spend: Spend) -> Polynomial | None:
    """The exact square root, if there is one, found term by term as in long division."""
    if not a:
        return a
    if a.LC < 0 or any(power % 2 for power in a.LM):
        return None
    highest = tuple(power // 2 for power in a.LM), math.isqrt(a.LC)
    root = a.ring.from_terms([highest])
    while rest := a - root * root:
        spend(len(root) ** 2 + len(a))
        monomial = a.ring.monomial_div(rest.LM, highest[0])
        if rest.LM == a.LM or monomial is None or rest.LC % (2 * highest[1]) or len(root) > len(a):
            return None
        root += a.ring.from_terms([(monomial, rest.LC // (2 * highest[1]))])
    return root


def _factor_in_one_variable(a: Polynomial) -> Polynomial:
    """A factor of a polynomial in one variable, or of a homogeneous one in the ratio of its two."""
    single = a.ring.clone(symbols=a.ring.symbols[:1])
    factor = single.from_terms([(m[:1], k) for m, k in a.items()]).factor_list()[1][0][0]
    return a.ring.from_terms([((n, factor.degree() - n)[: a.ring.ngens], k) for (n,), k in factor.items()])


def _degree(a: Polynomial) -> int:
    return max(map(sum, a), default=0)
