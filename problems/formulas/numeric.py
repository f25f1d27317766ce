"""Evaluates a tree of plain arithmetic and ordinary functions on numbers or arrays."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from problems.formulas.functions import ARITHMETIC, CONSTANTS, FUNCTIONS
from problems.formulas.tree import Call, Name, Negation, Number, Operation, Tree


def evaluate(tree: Tree, values: Mapping[str, Any]) -> Any:
    """The formula's value.

    NaN or infinity where the formula has no value. The caller has checked names and arities.
    """
    with np.errstate(all="ignore"):
        return _value(tree, values)


def _value(tree: Tree, values: Mapping[str, Any]) -> Any:
    match tree:
        case Number(value):
            return np.float64(value)
        case Name(name):
            return values[name] if name in values else np.float64(CONSTANTS[name])
        case Negation(operand):
            return -_value(operand, values)
        case Operation(sign, left, right):
            return ARITHMETIC[sign](_value(left, values), _value(right, values))
        case Call(function, arguments):
            return FUNCTIONS[function].apply(*(_value(argument, values) for argument in arguments))
