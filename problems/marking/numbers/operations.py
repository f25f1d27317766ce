"""Calculates in decimal, so that 0.1 + 0.2 is 0.3, and within limits, so that 9^9^9 costs nothing."""

import decimal
import math
from collections.abc import Callable
from decimal import Decimal

from problems.i18n.language import Message
from problems.marking.numbers.literals import MAX_DIGITS, MAX_EXPONENT, out_of_range, within_range
from problems.marking.spelling import TYPED_FUNCTIONS
from problems.marking.verdicts import Unreadable

CONSTANTS = {
    "pi": Decimal("3.1415926535897932384626433832795028841971693993751"),
    "e": Decimal("2.7182818284590452353602874713526624977572470937000"),
}
CIRCULAR = ("sin", "cos", "tan", "cot", "sec", "csc")
INVERSE_CIRCULAR = ("asin", "acos", "atan", "acot")

_GUARD_DIGITS = 10
_ANGLE_NOISE = 2e-15


def _circular(function: Callable[[float], float], angle: float) -> float:
    value = function(angle)
    return 0.0 if abs(value) <= _ANGLE_NOISE * abs(angle) else value


_BINARY: dict[str, Callable[[float], float]] = {
    "sin": lambda x: _circular(math.sin, x),
    "cos": lambda x: _circular(math.cos, x),
    "tan": lambda x: _circular(math.sin, x) / _circular(math.cos, x),
    "cot": lambda x: _circular(math.cos, x) / _circular(math.sin, x),
    "sec": lambda x: 1 / _circular(math.cos, x),
    "csc": lambda x: 1 / _circular(math.sin, x),
    "asin": math.asin,
    "acos": math.acos,
    "atan": math.atan,
    "acot": lambda x: math.pi / 2 - math.atan(x),
    "cbrt": math.cbrt,
}
_DECIMAL: dict[str, Callable[..., Decimal]] = {
    "+": decimal.Context.add,
    "-": decimal.Context.subtract,
    "*": decimal.Context.multiply,
    "/": decimal.Context.divide,
    "^": decimal.Context.power,
    "sqrt": decimal.Context.sqrt,
    "exp": decimal.Context.exp,
    "ln": decimal.Context.ln,
    "log10": decimal.Context.log10,
    "abs": decimal.Context.abs,
}

# A bare `log` is natural to some and decimal to others, so it is left out.
FUNCTIONS = {
    spelling: name
    for spelling, name in TYPED_FUNCTIONS.items()
    if name in _BINARY | _DECIMAL and spelling != "log"
}


def calculate(operation: str, *operands: Decimal) -> Decimal:
    if operation == "/" and not operands[1]:
        raise Unreadable(Message("There is a division by zero."))
    try:
        value = _apply(operation, operands)
    except (decimal.Overflow, decimal.Underflow):
        raise out_of_range() from None
    except (ArithmeticError, ValueError):
        value = Decimal("NaN")
    if not value.is_finite():
        raise Unreadable(Message("“{operation}” has no real value for these numbers.", operation=operation))
    return within_range(value)


def without_guard_digits(value: Decimal) -> Decimal:
    """The value rounded to MAX_DIGITS, so that √2·√2 is 2."""
    return decimal.Context(prec=MAX_DIGITS).plus(value)


def _apply(operation: str, operands: tuple[Decimal, ...]) -> Decimal:
    if operation in _BINARY:
        return Decimal(f"{_BINARY[operation](float(operands[0])):.15g}")
    context = decimal.Context(
        prec=MAX_DIGITS + _GUARD_DIGITS,
        Emax=MAX_EXPONENT,
        Emin=-MAX_EXPONENT,
        traps=[decimal.Overflow, decimal.Underflow, decimal.InvalidOperation, decimal.DivisionByZero],
    )
    return _DECIMAL[operation](context, *operands)
