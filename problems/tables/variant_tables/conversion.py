"""Converts from the unit that a table is written in to the unit of a parameter."""

import math
import re

from problems.errors import ProblemError
from problems.formulas.units import Unit
from problems.formulas.units.products import Product, nearest, readings
from problems.formulas.units.table import HERTZ, MINUTE, REVOLUTION, RPM

NO_UNIT = re.compile(r"-*|1|шт\.?|безразм\w*\.?|б/р", re.IGNORECASE)
TIMES = r"\s*[·⋅∙*×xх]\s*"
POWER_OF_TEN = r"10(?:\^\(?|(?=-))(-?\d\d?)\)?"
_SCALE = re.compile(rf"^(?:{TIMES})?{POWER_OF_TEN}[\s·*,]*|{TIMES}{POWER_OF_TEN}$")


def is_unit(text: str) -> bool:
    """Whether the text is a unit. Nobody writes a first power, so ω1 and m1 are not ohms and metres."""
    return not re.search(r"[^\W\d][01](?!\d)", text) and bool(_readings(without_scale(text)))


def factor(text: str, unit: Unit) -> float | None:
    """What turns a number in `text` into one in `unit`; None unless exactly one reading fits."""
    scale, bare = scale_of(text), without_scale(text)
    if text and not bare:
        return scale
    text = bare
    fitting = [product for product in _readings(text) if _in_si(product, unit)]
    factors = {f"{_in_si(product, unit):.14e}": product for product in (nearest(fitting) if fitting else ())}
    if len(factors) != 1:
        return None
    return _in_si(factors.popitem()[1], unit) / unit.factor * scale


def scale_of(text: str) -> float:
    """The power of ten before or after a unit, as in `10^-2 m`."""
    scale = _SCALE.search(text)
    return 10.0 ** int(scale[1] or scale[2]) if scale else 1.0


def without_scale(text: str) -> str:
    return _SCALE.sub("", text, count=1)


def _readings(text: str) -> list[Product]:
    try:
        return readings(text) if text else []
    except ProblemError:
        return []


def _in_si(product: Product, unit: Unit) -> float:
    """The product's factor to SI, as a unit of the same quantity as `unit`.

    Zero for another kind of quantity. Radians may go unwritten; revolutions only in min⁻¹.
    """
    written, wanted = product.dimension, unit.dimension
    if written == wanted:
        return product.factor
    if written.without_angle() != wanted.without_angle() or (written.angle and wanted.angle):
        return 0
    if product.terms == ((MINUTE, -1),):
        return RPM.factor if wanted == RPM.dimension else 0
    if any(named.en.endswith(HERTZ.en) for named, _ in (*product.terms, *unit.product.terms)):
        return 0
    with_angle = product if written.angle else unit.product
    angles = [named for named, _ in with_angle.terms if named.dimension.angle]
    # A speed of rotation n in s⁻¹ counts revolutions, and ω in s⁻¹ radians.
    if any(named is REVOLUTION or not math.isclose(named.factor, 1) for named in angles):
        return 0
    return product.factor
