"""Builds formula trees with no needless ones and signs, and weighs them."""

from collections import Counter
from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import reduce
from itertools import starmap

from problems.formulas.tree import Call, Name, Negation, Number, Operation, Tree

DIGITS = 13


class TooLarge(Exception):
    """The work or its result has passed a limit of size."""


def power_of(base: Tree, exponent: int) -> Tree:
    return base if exponent == 1 else Operation("^", base, Number(float(exponent)))


def product_of(number: Fraction, above: Sequence[Tree] = (), below: Sequence[Tree] = ()) -> Tree:
    number *= (-1) ** sum(isinstance(factor, Negation) for factor in (*above, *below))
    top, bottom = _as_written(abs(number))
    tree = _chain([Number(top)] * (top != 1 or not above) + list(above))
    if below or bottom != 1:
        tree = Operation("/", tree, _chain([Number(bottom)] * (bottom != 1) + list(below)))
    return Negation(tree) if number < 0 else tree


def sum_of(terms: Iterable[Tree], *, keep_order: bool = False) -> Tree:
    """Unless the order matters, a term with a plus comes first."""
    flat = [part for term in terms for part in terms_of(term) if part != Number(0.0)]
    first = next((term for term in flat if keep_order or not isinstance(term, Negation)), None)
    if not flat:
        return Number(0.0)
    total = flat.pop(flat.index(first) if first else 0)
    for term in flat:
        total = (
            Operation("-", total, term.operand) if isinstance(term, Negation) else Operation("+", total, term)
        )
    return total


def terms_of(tree: Tree) -> list[Tree]:
    terms: list[Tree] = []
    while isinstance(tree, Operation) and tree.sign in ("+", "-"):
        terms.append(tree.right if tree.sign == "+" else Negation(tree.right))
        tree = tree.left
    return [tree, *reversed(terms)]


def factors_of(tree: Tree) -> list[Tree]:
    return (
        [*factors_of(tree.left), tree.right] if isinstance(tree, Operation) and tree.sign == "*" else [tree]
    )


def weight(tree: Tree) -> float:
    """How much there is to read."""
    total, waiting = 0.0, [tree]
    while waiting:
        match waiting.pop():
            case Number(value):
                total += 0.4 + 0.3 * len(f"{value:.{DIGITS}g}".replace(".", "").strip("0"))
                total += 0.3 * (not 0.01 <= value < 100)
            case Name():
                total += 1
            case Negation(operand):
                total += 0.3
                waiting.append(operand)
            case Call(_, arguments):
                total += 1.2
                waiting += arguments
            case Operation("^", base, Number()):
                total += 0.4
                waiting.append(base)
            case Operation(sign, left, right):
                total += {"*": 0.0, "/": 0.3}.get(sign, 0.8)
                waiting += (left, right)
    return total


def _chain(factors: Sequence[Tree]) -> Tree:
    """Without their signs."""
    flat = Counter(part for f in factors for part in factors_of(f.operand if isinstance(f, Negation) else f))
    return reduce(lambda left, right: Operation("*", left, right), starmap(power_of, flat.items()))


def _as_written(number: Fraction) -> tuple[float, float]:
    """3/4 and 1/3 are fractions; 0.3 and 9.81 are decimals, and 0.8/3 is both."""
    if number.denominator in (1, 2, 3, 4, 6, 8, 9, 12, 16) and number.numerator < 50:
        return float(number.numerator), float(number.denominator)
    odd = number.denominator
    for prime in (2, 5):
        while odd % prime == 0:
            odd //= prime
    bottom = odd if odd < 1000 else 1
    return float(f"{float(number * bottom):.{DIGITS}g}"), float(bottom)
