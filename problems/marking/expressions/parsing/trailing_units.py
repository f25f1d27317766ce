"""Finds a unit after a formula, as in `M + 2Fa cos φ (Н·м)`, to be dropped if it cannot be a factor."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass

from problems.errors import ProblemError
from problems.formulas.units import Dimension
from problems.formulas.units.products import Product, readings
from problems.formulas.units.words import Liberty
from problems.i18n.language import Message
from problems.marking.verdicts import Unreadable

_LONGEST = 30
_START = re.compile(r"(?<=[\w')}|°])(?:,? ?(?=\()|, ?| )")
_UNIT = re.compile(r"\(?(?:1 ?/ ?)?[^\W\d_](?:[^\W\d_]|[ */.()]|\^\(?-?[1-4]\)?|-[12]|(?<=[^\W\d_])[23])*")
CYRILLIC = re.compile("[А-я]")


@dataclass(frozen=True)
class Tail:
    """A unit at the end of a text.

    `formula` is the text before the unit. `is_set_apart`: by brackets or a comma.
    """

    formula: str
    unit: str
    is_set_apart: bool
    products: tuple[Product, ...]

    def fits(self, dimension: Dimension | None) -> bool:
        """Whether it may be the unit of a formula of this kind. Raises Unreadable if that is not in SI."""
        same = [
            product
            for product in self.products
            if product.dimension.without_angle() == dimension
            or (dimension is None and _is_mechanical(product))
        ]
        if same and not any(math.isclose(product.factor, 1) for product in same):
            if self.is_set_apart or len(self.unit) > 1:
                raise Unreadable(Message("A formula is in SI. Leave out the unit “{text}”.", text=self.unit))
            return False
        return bool(same)


def tails_of(text: str) -> Iterator[Tail]:
    """Each way to cut a unit off the end, the shortest unit first."""
    for start in reversed(list(_START.finditer(text, max(0, len(text) - _LONGEST)))):
        unit = text[start.end() :]
        if not _UNIT.fullmatch(unit) or unit.count("(") != unit.count(")"):
            continue
        is_bracketed = unit[0] == "(" and unit[-1] == ")"
        unit = unit[1:-1] if is_bracketed else unit
        try:
            found = readings(re.sub(r"\^\((-?[0-9])\)", r"^\1", unit))
        except ProblemError:
            continue
        # Latin letters in the wrong case, or run together, are far more often symbols.
        most = Liberty.CASE + Liberty.GLUED if CYRILLIC.search(unit) else Liberty.GLUED
        if products := tuple(product for product in found if product.liberty <= most):
            yield Tail(text[: start.start()], unit, is_bracketed or "," in start[0], products)


def _is_mechanical(product: Product) -> bool:
    """Whether the unit is one of mechanics.

    An A, a C or a K after a formula of unknown kind is a symbol, and no ampere, coulomb or kelvin.
    """
    return not any(unit.dimension.current or unit.dimension.temperature for unit, _ in product.terms)
