"""Reads the unit that an author declares. No expected quantity settles a doubt, so none may remain."""

import re
from dataclasses import dataclass
from functools import lru_cache

from problems.errors import ProblemError
from problems.formulas.units.dimension import Dimension
from problems.formulas.units.products import Product, nearest, readings
from problems.formulas.units.table import MINUTE, NAMED_UNITS
from problems.formulas.units.words import TO_CYRILLIC, Liberty, mixes_alphabets
from problems.i18n.language import Message, Text


@dataclass(frozen=True)
class Unit:
    """A declared unit. `text` is as the author wrote it, and a value times `factor` is in SI."""

    text: str
    factor: float
    dimension: Dimension

    @property
    def product(self) -> Product:
        return _read(self.text)

    @property
    def name(self) -> Text:
        """The unit in the symbols of each language."""
        return Text(ru=self.spell("ru"), en=self.spell("en"))

    def spell(self, language: str) -> str:
        """The unit in the symbols of a language.

        >>> parse_unit("m/s^2").spell("ru")
        'м/с²'
        """
        return self.product.spell(language)


ONE = Unit("", 1.0, Dimension())

_BASES = {
    "mass": "kg",
    "angle": "rad",
    "length": "m",
    "time": "s",
    "current": "A",
    "temperature": "K",
    "amount": "mol",
    "luminosity": "cd",
}
_DERIVED = ("N", "N*m", "N/m", "N*s", "Pa", "W", "C", "V", "Ω", "F", "Wb", "T", "H")


def parse_unit(text: str) -> Unit:
    text = text.strip()
    if text in ("", "1"):
        return ONE
    product = _read(text)
    return Unit(text, product.factor, product.dimension)


def si_unit(dimension: Dimension) -> Unit:
    """The usual SI unit of a kind of quantity."""
    for unit in map(parse_unit, _DERIVED):
        if unit.dimension == dimension:
            return unit
    return Unit(_in_base_units(dimension).spell("en"), 1.0, dimension)


def _in_base_units(dimension: Dimension) -> Product:
    named = {unit.en: unit for unit in NAMED_UNITS}
    powers = [(named[symbol], getattr(dimension, base)) for base, symbol in _BASES.items()]
    return Product(tuple((unit, power) for unit, power in powers if power))


@lru_cache(maxsize=1024)
def _read(text: str) -> Product:
    if not text:
        return Product()
    if re.search(r"[°º]\s*[CСF]|[℃℉]", text):
        raise ProblemError(Message("give temperatures in kelvins: K."))
    first, *others = nearest(_readings(text))
    if others or first.liberty >= Liberty.CASE:
        options = [product.spell("en") for product in (first, *others)]
        raise ProblemError(
            Message(
                "the unit “{text}” is unclear. Write it as one of: {options}.", text=text, options=options
            )
        )
    if first.terms == ((MINUTE, -1),):
        raise ProblemError(
            Message("“{text}” may or may not count revolutions. Write rpm, rad/min or 1/s.", text=text)
        )
    return first


def _readings(text: str) -> list[Product]:
    # Beside Russian letters, as in `H*м`, a Latin H is a newton and not a henry.
    cyrillic = text.translate(TO_CYRILLIC)
    try:
        return readings(cyrillic if mixes_alphabets(text) and not mixes_alphabets(cyrillic) else text)
    except ProblemError as error:
        raise ProblemError(
            Message("{cause} Units look like m, cm, kg, deg, rpm, kN*m or rad/s^2.", cause=error.cause)
        ) from None
