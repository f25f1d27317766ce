"""Reads the numbers in a typed formula, and tells how far each may be from its value before rounding."""

from dataclasses import dataclass, field

from problems.formulas.tree import Number
from problems.marking.numbers.literals import read_literal

FIGURES = 3

# Less than a unit of the last figure: 0.666 may be 2/3, but 3.01 is not 3.
_LAST_FIGURE = 0.95
_SCHOOL_GRAVITY, _GRAVITY_SLACK = 9.8, 0.011


@dataclass(frozen=True)
class Rounded(Number):
    slack: float = field(compare=False)


def read_coefficient(text: str, *, language: str, has_data: bool) -> Number:
    """A typed number, exact or rounded.

    `has_data`: the variant has numbers to put in, so 1.2 may be 1.203 and 1960 may be 1962.
    """
    if len(text) == 1:
        return Number(float(text))
    number = read_literal(text, commas_may_group=not language.startswith("ru"))
    value, figures = float(number), len(number.as_tuple().digits)
    if value == _SCHOOL_GRAVITY and figures < FIGURES:
        return Rounded(value, _GRAVITY_SLACK)
    if has_data and value.is_integer() and not set(text) & set(".,"):
        figures = len(number.normalize().as_tuple().digits)
    if value and figures >= FIGURES:
        return Rounded(value, _LAST_FIGURE * 10.0 ** (number.adjusted() + 1 - figures))
    if has_data and (value >= 10 or not value.is_integer()):
        return Rounded(value, 0.5 * 10.0 ** (number.adjusted() + 1 - FIGURES))
    return Number(value)
