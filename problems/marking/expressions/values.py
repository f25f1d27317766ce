"""Evaluates a typed formula, together with the size of the terms that each value came from."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from problems.formulas.functions import ARITHMETIC, FUNCTIONS
from problems.formulas.tree import Call, Name, Negation, Number, Operation, Tree, branches
from problems.i18n.language import Message
from problems.marking.expressions.coefficients import Rounded
from problems.marking.expressions.parsing.lexemes import too_long
from problems.marking.expressions.vocabulary import DEGREE, PI, RADIAN
from problems.marking.numbers.literals import MAX_EXPONENT, out_of_range
from problems.marking.verdicts import Unreadable

MAX_OPERATIONS_DEEP = 120
CONSTANTS = {PI: np.float64(math.pi), DEGREE: np.float64(math.pi / 180), RADIAN: np.float64(1)}


def measure(tree: Tree, values: Mapping[Any, Any]) -> tuple[Any, Any]:
    """The value, and a size to which its rounding error is proportional: 2 for 1 − cos 0.

    `values` holds each name, and may hold a replacement for a rounded number. The caller silences NumPy.
    """
    if isinstance(tree, Operation):
        return _operate(tree.sign, *measure(tree.left, values), *measure(tree.right, values))
    if isinstance(tree, Negation):
        value, size = measure(tree.operand, values)
        return -value, size
    if isinstance(tree, Call):
        arguments, sizes = zip(*(measure(argument, values) for argument in tree.arguments), strict=True)
        value = FUNCTIONS[tree.function].apply(*arguments)
        if tree.function in ("sqrt", "cbrt", "abs"):
            return value, abs(value) * _loss(arguments[0], sizes[0])
        return value, abs(value) * (1 + sizes[0]) if tree.function == "exp" else abs(value) + sum(sizes)
    if isinstance(tree, Name):
        value = values[tree.name]
    else:
        value = np.float64(tree.value)
        value = values.get(tree, value) if isinstance(tree, Rounded) else value
    return value, abs(value)


def _operate(sign: str, left: Any, left_size: Any, right: Any, right_size: Any) -> tuple[Any, Any]:
    if sign == "*":
        return left * right, left_size * right_size
    if sign == "/":
        return left / right, left_size * right_size / (right * right)
    if sign == "^":
        value = _power(left, right)
        return value, abs(value) * _loss(left, left_size)
    return ARITHMETIC[sign](left, right), left_size + right_size


def _loss(value: Any, size: Any) -> Any:
    return np.fmin(size / abs(value), 1e16)


def _power(base: Any, exponent: Any) -> Any:
    """The power, in which a cube root of a negative number is real, however it is written."""
    if not np.ndim(exponent) and exponent % 1 and (3 * exponent) % 1 == 0:
        return np.cbrt(base) ** (3 * exponent)
    return base**exponent


def check_arithmetic(tree: Tree) -> None:
    """Refuses a tree that is too deep, or that has a part with no value whatever the symbols are."""
    constant_value(tree)


def constant_value(tree: Tree) -> float | None:
    """The value of a tree with no symbols in it. Refuses what `check_arithmetic` does."""
    with np.errstate(all="ignore"):
        value = _constant(tree, 0)
    return None if value is None else float(value)


def _constant(tree: Tree, depth: int) -> Any:
    if depth > MAX_OPERATIONS_DEEP:
        raise too_long()
    if isinstance(tree, Number):
        return np.float64(tree.value)
    if isinstance(tree, Name):
        return CONSTANTS.get(tree.name)
    parts = [_constant(branch, depth + 1) for branch in branches(tree)]
    if isinstance(tree, Operation) and tree.sign == "/" and parts[1] == 0:
        raise Unreadable(Message("There is a division by zero."))
    if any(part is None for part in parts):
        return None
    if isinstance(tree, Negation):
        return -parts[0]
    if isinstance(tree, Operation):
        value = _power(*parts) if tree.sign == "^" else ARITHMETIC[tree.sign](*parts)
        return _in_range(value, tree.sign)
    return _in_range(FUNCTIONS[tree.function].apply(*parts), tree.function)


def _in_range(value: Any, operation: str) -> Any:
    if math.isnan(value):
        raise Unreadable(Message("“{operation}” has no real value for these numbers.", operation=operation))
    if value and not 10.0**-MAX_EXPONENT <= abs(value) <= 10.0**MAX_EXPONENT:
        raise out_of_range()
    return value
