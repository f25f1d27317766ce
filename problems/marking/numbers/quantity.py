"""Reads a number with its unit, as a student types it."""

import re
from dataclasses import dataclass
from decimal import Decimal
from functools import partial, reduce
from itertools import pairwise

from problems.definition.schema import Answer
from problems.formulas.units import Unit
from problems.formulas.units.table import ANGLE
from problems.i18n.language import Message, format_number
from problems.marking.numbers.angles import angle_value
from problems.marking.numbers.arithmetic import evaluate
from problems.marking.numbers.conversion import conversion_factor
from problems.marking.numbers.equalities import final_value
from problems.marking.numbers.literals import read_literal
from problems.marking.numbers.operations import calculate, without_guard_digits
from problems.marking.numbers.tokens import Token, split
from problems.marking.numbers.wording import plain_value
from problems.marking.verdicts import Unreadable

_PART = r"([0-9]+(?:[.,][0-9]+)?) ?([^\W\d_]+|[°'\"])\.? ?"
_PARTS = re.compile(rf"([-+]?) ?{_PART}{_PART}(?:{_PART})?")
_BARE = re.compile(r"(-?)([0-9]{1,15}(?:[.,][0-9]{1,15})?)")
_LAST_TOKENS = (")", "°", "rad", "pi", "e")
_OF_ARC = [(r"(?:мин|min).*", "arcmin"), (r"(?:сек|sec).*|[sс]", "arcsec")]


@dataclass(frozen=True)
class Quantity:
    """A typed number. `value` is in `unit`, the answer's own, so two spellings of one quantity are equal."""

    value: Decimal
    unit: Unit

    def text(self, language: str) -> str:
        return f"{format_number(float(self.value), language, 12)} {self.unit.spell(language)}".strip()

    def latex(self, language: str) -> str:
        mantissa, _, exponent = format_number(float(self.value), language, 12).partition("e")
        number = mantissa.replace(",", "{,}") + (rf" \cdot 10^{{{int(exponent)}}}" if exponent else "")
        unit = self.unit.spell(language).replace("%", r"\%")
        if unit == "°":
            return number + r"{}^{\circ}"
        return rf"{number}\,\text{{{unit}}}" if unit else number


def read_bare_number(text: str, answer: Answer, language: str) -> Quantity | None:
    """A short cut for what most students type, such as `-2,79`. None for any other text."""
    if not (match := _BARE.fullmatch(text)):
        return None
    value = read_literal(match[2], commas_may_group=not language.startswith("ru"))
    return Quantity(without_guard_digits(value.copy_negate() if match[1] else value), answer.unit)


def read_quantity(text: str, answer: Answer, language: str) -> Quantity:
    value = final_value(text, answer, partial(_step_value, answer=answer, language=language))
    return Quantity(without_guard_digits(value), answer.unit)


def _step_value(text: str, answer: Answer, language: str) -> Decimal:
    text = plain_value(text, answer)
    value = _sum_of_parts(text, answer.unit, language)
    return _single_value(text, answer.unit, language) if value is None else value


def _single_value(text: str, unit: Unit, language: str) -> Decimal:
    tokens, typed_unit = split(text, language, is_angle=unit.dimension == ANGLE)
    _check_break(tokens, typed_unit)
    value = evaluate(tokens)
    if (angle := angle_value(tokens, typed_unit, unit)) is not None:
        return angle
    return calculate("*", value, conversion_factor(typed_unit, unit)) if typed_unit else value


def _check_break(tokens: list[Token], rest: str) -> None:
    """Names what stopped the arithmetic, if that cannot be the start of a unit."""
    if not tokens and not rest:
        raise Unreadable(Message("The answer has no number in it."))
    if rest and not re.match(r"[^\W_]|[(/°%'\"]", rest):
        raise Unreadable(Message("The sign “{sign}” is out of place.", sign=rest[0]))
    is_complete = bool(tokens) and (tokens[-1].value is not None or tokens[-1].text in _LAST_TOKENS)
    if rest and not is_complete:
        raise Unreadable(Message("A number in digits is expected in place of “{text}”.", text=rest))
    if rest and tokens.count(Token("(")) > tokens.count(Token(")")):
        raise Unreadable(Message("Close the brackets before “{text}”: the unit comes last.", text=rest))


def _sum_of_parts(text: str, unit: Unit, language: str) -> Decimal | None:
    """`30°15′`, `5 ft 3 in`, `1 мин 30 с`: units of one kind, from the largest down. None for other text."""
    match = _PARTS.fullmatch(text)
    if not match:
        return None
    sign, *parts = match.groups()
    numbers, words = [part for part in parts[::2] if part], [part for part in parts[1::2] if part]
    if unit.dimension.angle:
        for time, arc in _OF_ARC:
            words = [arc if re.fullmatch(time, word) else word for word in words]
    try:
        factors = [conversion_factor(word, unit) for word in words]
    except Unreadable:
        return None
    if any(larger <= smaller for larger, smaller in pairwise(factors)):
        return None
    values = [read_literal(number, commas_may_group=not language.startswith("ru")) for number in numbers]
    total = reduce(partial(calculate, "+"), map(partial(calculate, "*"), values, factors))
    return total.copy_negate() if sign == "-" else total
