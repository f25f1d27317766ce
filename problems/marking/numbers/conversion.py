"""Converts a typed unit to the answer's. The kind of quantity that is asked for settles most doubts."""

import math
import re
from decimal import Decimal

from problems.errors import ProblemError
from problems.formulas.units import Dimension, Unit
from problems.formulas.units.products import Product, nearest, readings
from problems.formulas.units.table import ANGLE, TIME
from problems.formulas.units.words import Liberty
from problems.i18n.language import LANGUAGES, Message, Text
from problems.marking.verdicts import Unreadable

# Where a mass does not fit, the pound is a force.
_POUND = re.compile(r"(?<![a-z])(?:lbs?|pounds?)(?![a-z])")


def conversion_factor(typed: str, unit: Unit) -> Decimal:
    """The factor that turns a number in the typed unit into one in `unit`."""
    typed = _tidy(typed)
    products = _readings(typed, unit)
    fitting = [product for product in products if _is_same_kind(product, unit)]
    if not fitting and _POUND.search(typed):
        return conversion_factor(_POUND.sub("lbf", typed), unit)
    if not fitting or _is_plainly_another_unit(typed, products, fitting):
        raise _other_kind(typed, products, unit)
    options = nearest(fitting)
    # The capital of «Мпа» was typed on purpose, unlike those of «МПА».
    if typed[0] in "MМ" and typed[1:].islower():
        options = [each for each in options if each.spell("en").startswith("M")] or options
    factors = {f"{_factor(product, typed, unit) / unit.factor:.15g}" for product in options}
    if len(factors) > 1 or _is_mega_taken_for_milli(typed, options[0]):
        names = list(dict.fromkeys(Text(*map(product.spell, LANGUAGES)) for product in options))
        raise Unreadable(
            Message(
                "Which unit is “{text}”: {options}? Type it with the right capitals and brackets.",
                text=typed,
                options=names,
            )
        )
    return Decimal(factors.pop())


def _tidy(typed: str) -> str:
    """The unit with its powers written plainly. A pasted one may come after a space: `м/с 2`, `с -1`."""
    typed = re.sub(r"(?<=[^\W\d_]) (-[1-3]|[23])$", r"^\1", typed)
    return re.sub(r"\^\((-?[0-9]+)\)(?![0-9])", r"^\1", typed)


def _readings(typed: str, unit: Unit) -> list[Product]:
    try:
        return readings(typed)
    except ProblemError:
        cause = Message("“{text}” after the number is not a known unit.", text=typed)
        raise _with_advice(cause, unit) from None


def _is_same_kind(product: Product, unit: Unit) -> bool:
    """Whether both measure the same quantity.

    The radian may go unwritten, as in s⁻¹, but a hertz is never a radian per second.
    """
    typed, asked = product.dimension, unit.dimension
    if typed == asked:
        return True
    if _has_hertz(product) or _has_hertz(unit.product) or typed.without_angle() == Dimension():
        return False
    if typed == asked.without_angle():
        return True
    return asked in (TIME**-1, TIME**-2) and typed == asked * ANGLE


def _is_plainly_another_unit(typed: str, products: list[Product], fitting: list[Product]) -> bool:
    """Whether the text is a unit of another quantity, and no slip of case.

    `нм` may be a lazy Н·м, but `Нм` is no nanometre and `кг` no кГ. Nobody means kelvin-grams by `Kg`.
    """
    if fitting[0].liberty < Liberty.CASE or products[0].liberty >= Liberty.LOOK_ALIKE:
        return False
    written = [named for named, _ in products[0].terms]
    if typed.islower() and any(named.prefix == "n" for named in written):
        return False
    return not any(named.dimension.temperature or named.dimension.current for named in written)


def _is_mega_taken_for_milli(typed: str, product: Product) -> bool:
    capitals = {word.lower() for word in re.findall(r"[MМ][a-zа-я]+", typed)}
    milli = [named for named, _ in product.terms if named.prefix == "m"]
    return any(symbol in capitals for named in milli for symbol in named.signs)


def _factor(product: Product, typed: str, unit: Unit) -> float:
    """The product's factor to SI.

    With no angle written, s⁻¹ counts radians and min⁻¹ revolutions; a mixture gets a question.
    """
    asked = unit.product
    if product.dimension == unit.dimension:
        in_doubt = _has_hertz(product) and unit.dimension == TIME**-1 and not _has_hertz(asked)
    elif product.dimension.angle:
        in_doubt = _counts_revolutions(product)
    elif _is_per_minute(product) and _counts_revolutions(asked) and _is_per_minute(asked):
        return product.factor * math.tau
    else:
        in_doubt = _counts_revolutions(asked) or _is_per_minute(product)
    if in_doubt:
        raise _with_advice(Message("Are radians or revolutions counted in “{text}”?", text=typed), unit)
    return product.factor


def _has_hertz(product: Product) -> bool:
    return any(named.en.endswith("Hz") for named, _ in product.terms)


def _counts_revolutions(product: Product) -> bool:
    return any(named.en in ("rev", "rpm", "rps") for named, _ in product.terms)


def _is_per_minute(product: Product) -> bool:
    return any(named.en == "rpm" or (named.en == "min" and power < 0) for named, power in product.terms)


def _other_kind(typed: str, products: list[Product], unit: Unit) -> Unreadable:
    if {products[0].dimension, unit.dimension} == {TIME**-1, ANGLE / TIME}:
        return _with_advice(Message("Frequency and angular velocity are different quantities."), unit)
    return _with_advice(Message("“{text}” is a unit of another kind of quantity.", text=typed), unit)


def _with_advice(cause: Message, unit: Unit) -> Unreadable:
    if not unit.text:
        return Unreadable(Message("{cause} This answer has no unit.", cause=cause))
    return Unreadable(Message("{cause} Give the answer in {unit}.", cause=cause, unit=unit.name))
