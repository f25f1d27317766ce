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
    """The tree of a number times the factors `above`, over those `below`."""
    number *= (-1) ** sum(isinstance(factor, Negation) for factor in (*above, *below))
    top, bottom = _as_written(abs(number))
    tree = _chain(above if top == 1 and above else [Number(top), *above])
    if below or bottom != 1:
        tree = Operation("/", tree, _chain(below if bottom == 1 else [Number(bottom), *below]))
    return Negation(tree) if number < 0 else tree


def sum_of(terms: Iterable[Tree], *, keep_order: bool = False) -> Tree:
    """The tree of a sum. Unless the order matters, a term with a plus comes first."""
    flat = [part for term in terms for part in terms_of(term) if part != Number(0.0)]
    first = next((term for term in flat if keep_order or not isinstance(term, Negation)), None)
    if not flat:
        return Number(0.0)
    total = flat.pop(flat.index(first) if first else 0)
    for term in flat:
        sign, size = ("-", term.operand) if isinstance(term, Negation) else ("+", term)
        total = Operation(sign, total, size)
    return total


def terms_of(tree: Tree) -> list[Tree]:
    terms: list[Tree] = []
    while isinstance(tree, Operation) and tree.sign in ("+", "-"):
        terms.append(tree.right if tree.sign == "+" else Negation(tree.right))
        tree = tree.left
    return [tree, *reversed(terms)]


def factors_of(tree: Tree) -> list[Tree]:
    if isinstance(tree, Operation) and tree.sign == "*":
        return [*factors_of(tree.left), tree.right]
    return [tree]


def weight(tree: Tree) -> float:
    """A measure of how much there is to read, in which a letter counts as one."""
    total, waiting = 0.0, [tree]
    while waiting:
        match waiting.pop():
            case Number(value):
                total += 0.4 + 0.3 * len(f"{value:.{DIGITS}g}".replace(".", "").strip("0"))
                total += 0 if 0.01 <= value < 100 else 0.3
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
    """The product of the factors without their signs, with repeats as powers."""
    flat = Counter(part for f in factors for part in factors_of(f.operand if isinstance(f, Negation) else f))
    return reduce(lambda left, right: Operation("*", left, right), starmap(power_of, flat.items()))


def _as_written(number: Fraction) -> tuple[float, float]:
    """The numerator and denominator to write: 3/4 is a fraction, 9.81 a decimal, and 0.8/3 both."""
    if number.denominator in (1, 2, 3, 4, 6, 8, 9, 12, 16) and number.numerator < 50:
        return float(number.numerator), float(number.denominator)
    odd = number.denominator
    for prime in (2, 5):
        while odd % prime == 0:
            odd //= prime
    bottom = odd if odd < 1000 else 1
    return float(f"{float(number * bottom):.{DIGITS}g}"), float(bottom)
