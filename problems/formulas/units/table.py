"""The table of named units. Each takes only the prefixes in real use, so few spellings are in doubt."""

import math
from dataclasses import dataclass

from problems.formulas.units.dimension import Dimension


@dataclass(frozen=True)
class NamedUnit:
    """A unit with its English and Russian symbols.

    `aliases` are other symbols, and `words` is a pattern for the name spelled out in lower case.
    """

    en: str
    ru: str
    factor: float
    dimension: Dimension
    words: str
    prefixes: str = ""
    aliases: str = ""
    prefix: str = ""

    @property
    def signs(self) -> list[str]:
        return [self.en, self.ru, *self.aliases.split()]


@dataclass(frozen=True)
class Prefix:
    ru: str
    factor: float
    words: str


_PREFIXES = {
    "p": Prefix("п", 1e-12, "pico|пико"),
    "n": Prefix("н", 1e-9, "nano|нано"),
    "μ": Prefix("мк", 1e-6, "micro|микро"),
    "m": Prefix("м", 1e-3, "milli|милли"),
    "c": Prefix("с", 1e-2, "centi|санти"),
    "d": Prefix("д", 1e-1, "deci|деци"),
    "da": Prefix("да", 1e1, "de[ck]a|дека"),
    "h": Prefix("г", 1e2, "hecto|гекто"),
    "k": Prefix("к", 1e3, "kilo|кило"),
    "M": Prefix("М", 1e6, "mega|мега"),
    "G": Prefix("Г", 1e9, "giga|гига"),
}

LENGTH, MASS, TIME, ANGLE = Dimension(length=1), Dimension(mass=1), Dimension(time=1), Dimension(angle=1)
FORCE = MASS * LENGTH / TIME**2
_ENERGY = FORCE * LENGTH
_PRESSURE = FORCE / LENGTH**2
_CURRENT = Dimension(current=1)
_CHARGE = _CURRENT * TIME
_VOLTAGE = _ENERGY / _CHARGE

_STANDARD_GRAVITY = 9.80665
_POUND = 0.45359237
_POUND_FORCE = _POUND * _STANDARD_GRAVITY

# Russian case endings: of nouns like метр, like секунда, and like паскаль.
_HARD = "(?:а|у|е|ы|ов|ом|ах|ам|ами)?"
_FEMININE = "(?:а|у|е|ы|ой|ах|ам|ами)?"
_SOFT = "(?:ь|я|ю|е|и|ей|ем|ях|ям|ями)"

RADIAN = NamedUnit("rad", "рад", 1, ANGLE, f"radians?|радиан{_HARD}", "μ m", "rads")
DEGREE = NamedUnit("°", "°", math.pi / 180, ANGLE, f"degrees?|градус{_HARD}", "", "deg degs град гр")
ARCMINUTE = NamedUnit("′", "′", DEGREE.factor / 60, ANGLE, "arcminutes?", "", "' arcmin")
ARCSECOND = NamedUnit("″", "″", DEGREE.factor / 3600, ANGLE, "arcseconds?", "", '" arcsec')
REVOLUTION = NamedUnit("rev", "об", math.tau, ANGLE, f"revolutions?|turns?|оборот{_HARD}", "", "revs r")
RPM = NamedUnit("rpm", "об/мин", math.tau / 60, ANGLE / TIME, "")
MINUTE = NamedUnit("min", "мин", 60, TIME, f"minutes?|минут{_FEMININE}", "", "mins")
HERTZ = NamedUnit("Hz", "Гц", 1, TIME**-1, f"hertz|герц{_HARD}|герцев", "k M G")
JOULE = NamedUnit("J", "Дж", 1, _ENERGY, f"joules?|джоул{_SOFT}", "μ m k M G")
PERCENT = NamedUnit("%", "%", 0.01, Dimension(), f"percent|процент{_HARD}")

_UNPREFIXED = (
    NamedUnit("m", "м", 1, LENGTH, f"met(?:re|er)s?|метр{_HARD}", "n μ m c d k"),
    NamedUnit("in", "дюйм", 0.0254, LENGTH, f"inch(?:es)?|дюйм{_HARD}", "", '"'),
    NamedUnit("ft", "фут", 0.3048, LENGTH, f"foot|feet|фут{_HARD}", "", "'"),
    NamedUnit("yd", "ярд", 0.9144, LENGTH, f"yards?|ярд{_HARD}"),
    NamedUnit("mi", "миля", 1609.344, LENGTH, f"miles?|мил{_SOFT}"),
    NamedUnit("L", "л", 1e-3, LENGTH**3, f"lit(?:re|er)s?|литр{_HARD}", "m", "l"),
    NamedUnit("g", "г", 1e-3, MASS, f"gram(?:me)?s?|грамм?{_HARD}", "μ m k", "гр"),
    NamedUnit("t", "т", 1e3, MASS, f"tonnes?|тонн{_FEMININE}"),
    NamedUnit("lb", "фунт", _POUND, MASS, f"pounds?|фунт{_HARD}", "", "lbs lbm"),
    NamedUnit("slug", "слаг", _POUND_FORCE / 0.3048, MASS, "slugs"),
    NamedUnit("s", "с", 1, TIME, f"seconds?|секунд{_FEMININE}", "n μ m", "sec secs сек"),
    MINUTE,
    NamedUnit("h", "ч", 3600, TIME, f"hours?|час{_HARD}", "", "hr hrs"),
    NamedUnit("day", "сут", 86400, TIME, "days|сутки|суток"),
    NamedUnit("mph", "миль/ч", 0.44704, LENGTH / TIME, ""),
    NamedUnit("knot", "уз", 1852 / 3600, LENGTH / TIME, f"knots|узел|узл{_HARD}"),
    RADIAN,
    DEGREE,
    ARCMINUTE,
    ARCSECOND,
    REVOLUTION,
    RPM,
    NamedUnit("rps", "об/с", math.tau, ANGLE / TIME, ""),
    HERTZ,
    NamedUnit("N", "Н", 1, FORCE, f"newtons?|ньютон{_HARD}", "μ m da k M G"),
    NamedUnit("kgf", "кгс", _STANDARD_GRAVITY, FORCE, "", "", "кГ"),
    NamedUnit("tf", "тс", 1e3 * _STANDARD_GRAVITY, FORCE, ""),
    NamedUnit("lbf", "lbf", _POUND_FORCE, FORCE, ""),
    NamedUnit("kip", "kip", 1e3 * _POUND_FORCE, FORCE, "kips"),
    JOULE,
    NamedUnit("cal", "кал", 4.184, _ENERGY, "calories?|калори[яийю]", "k"),
    NamedUnit("eV", "эВ", 1.602176634e-19, _ENERGY, f"electronvolts?|электронвольт{_HARD}", "k M G"),
    NamedUnit("W", "Вт", 1, _ENERGY / TIME, f"watts?|ватт{_HARD}", "μ m k M G"),
    NamedUnit("hp", "hp", 550 * 0.3048 * _POUND_FORCE, _ENERGY / TIME, "horsepower"),
    NamedUnit("PS", "л.с.", 75 * _STANDARD_GRAVITY, _ENERGY / TIME, "", "", "лс"),
    NamedUnit("Pa", "Па", 1, _PRESSURE, f"pascals?|паскал{_SOFT}", "m h k M G"),
    NamedUnit("bar", "бар", 1e5, _PRESSURE, f"bars?|бар{_HARD}", "m"),
    NamedUnit("atm", "атм", 101325, _PRESSURE, f"atmospheres?|атмосфер{_FEMININE}"),
    NamedUnit("psi", "psi", _POUND_FORCE / 0.0254**2, _PRESSURE, ""),
    NamedUnit("ksi", "ksi", 1e3 * _POUND_FORCE / 0.0254**2, _PRESSURE, ""),
    NamedUnit("A", "А", 1, _CURRENT, f"amp(?:ere)?s?|ампер{_HARD}", "n μ m k"),
    NamedUnit("C", "Кл", 1, _CHARGE, f"coulombs?|кулон{_HARD}", "p n μ m"),
    NamedUnit("V", "В", 1, _VOLTAGE, f"volts?|вольт{_HARD}", "μ m k M"),
    NamedUnit("Ω", "Ом", 1, _VOLTAGE / _CURRENT, f"ohms?|ом{_HARD}", "m k M", "Ohm"),
    NamedUnit("F", "Ф", 1, _CHARGE / _VOLTAGE, f"farads?|фарад{_HARD}", "p n μ m"),
    NamedUnit("Wb", "Вб", 1, _VOLTAGE * TIME, f"webers?|вебер{_HARD}", "μ m"),
    NamedUnit("T", "Тл", 1, _VOLTAGE * TIME / LENGTH**2, f"teslas?|тесл{_FEMININE}", "μ m"),
    NamedUnit("H", "Гн", 1, _VOLTAGE * TIME / _CURRENT, "henr(?:y|ys|ies)|генри", "μ m"),
    NamedUnit("K", "К", 1, Dimension(temperature=1), f"kelvins?|кельвин{_HARD}"),
    NamedUnit("mol", "моль", 1, Dimension(amount=1), f"moles?|мол{_SOFT}", "μ m k"),
    NamedUnit("cd", "кд", 1, Dimension(luminosity=1), f"candelas?|кандел{_FEMININE}"),
    PERCENT,
)


def _with_prefix(unit: NamedUnit, symbol: str) -> NamedUnit:
    prefix = _PREFIXES[symbol]
    starts = [symbol, prefix.ru, "u"] if symbol == "μ" else [symbol, prefix.ru]
    return NamedUnit(
        symbol + unit.en,
        prefix.ru + unit.ru,
        prefix.factor * unit.factor,
        unit.dimension,
        f"(?:{prefix.words})(?:{unit.words})",
        aliases=" ".join(start + end for start in starts for end in unit.signs),
        prefix=symbol,
    )


NAMED_UNITS = (
    *_UNPREFIXED,
    *(_with_prefix(unit, symbol) for unit in _UNPREFIXED for symbol in unit.prefixes.split()),
)
