"""Finds every way to read a written unit as a product of powers of named units."""

import itertools
import math
import re
import unicodedata
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property

from problems.errors import ProblemError
from problems.formulas.letters import LEVEL, RAISE, RAISED
from problems.formulas.units.dimension import Dimension, Power
from problems.formulas.units.table import NamedUnit
from problems.formulas.units.words import meanings
from problems.i18n.language import Message

MAX_LENGTH = 80
MAX_WORDS = 6
MAX_POWER = 9
MAX_READINGS = 200

_TYPOGRAPHY = str.maketrans(
    dict.fromkeys("−–—‐‑", "-") | dict.fromkeys("·⋅∙•×", "*") | {"º": "°", "˚": "°", "′": "'", "″": '"'}
)

_WORD = r"[^\W\d_]+"
_PHRASES = [
    (r"\*\*", "^"),
    (r"\bper cent\b", "%"),
    (r"\s+(?:в квадрате|squared)\b", "^2"),
    (r"\s+(?:в кубе|cubed)\b", "^3"),
    (r"\s+в минус первой(?: степени)?\b", "^-1"),
    (r"\s+в минус второй(?: степени)?\b", "^-2"),
    (rf"\b(?:квадратн\w+|кв|square|sq)[.\s]+({_WORD})", r"\1^2"),
    (rf"\b(?:кубическ\w+|куб|cubic|cu)[.\s]+({_WORD})", r"\1^3"),
    (r"\s+(?:квадратн\w+|кв\.?$)", "^2"),
    (r"(?:^|\s)(?:per|в|за)\s+(?=\w)", "/"),
    (r"\b(?:kph|kmph|kmh|кмч)$|\bkph\b", "km/h"),
    (r"\bfps\b", "ft/s"),
    (r"\bл\. ?с\b\.?|\bлошадин\w+ сил\w*", "лс"),
    (r"\bmps\b", "m/s"),
    (r"\s[xх]\s", "*"),
    (r"(ньютон|newton)о?(?=метр|секунд|met|second)", r"\1*"),
]
_EXPONENT = r"[-+]?[0-9]+"
_TOKEN = re.compile(
    rf"""(?P<either>на\s)
    | (?P<word>{_WORD}|[°%'"])\.?
    | (?:\s*\^\s*)?[({{](?P<bracketed>{_EXPONENT}(?:[.,][0-9]+|/[1-9])?)[)}}]
    | \s*\^\s*(?P<raised>{_EXPONENT}(?:[.,][0-9]+)?)
    | (?P<bare>-?[0-9]+)
    | (?P<sign>[*/().\s-])""",
    re.VERBOSE,
)


@dataclass(frozen=True)
class Product:
    """One reading of a unit. `liberty` adds up how far its words stray from what was written."""

    terms: tuple[tuple[NamedUnit, Power], ...] = ()
    liberty: int = 0

    @cached_property
    def factor(self) -> float:
        return math.prod(math.pow(unit.factor, power) for unit, power in self.terms)

    @cached_property
    def dimension(self) -> Dimension:
        powers: dict[str, Power] = {}
        for unit, power in self.terms:
            for base, own in vars(unit.dimension).items():
                if own:
                    powers[base] = powers.get(base, 0) + own * power
        return Dimension(**powers)

    def spell(self, language: str) -> str:
        above = [_spell(unit, power, language) for unit, power in self.terms if power > 0]
        below = [_spell(unit, -power, language) for unit, power in self.terms if power < 0]
        if not above or not below:
            return "·".join(_spell(unit, power, language) for unit, power in self.terms)
        above = [word.replace("°", "град" if language.startswith("ru") else "deg") for word in above]
        return f"{'·'.join(above)}/{below[0] if len(below) == 1 else '(' + '·'.join(below) + ')'}"


@dataclass(frozen=True)
class _Word:
    """A word of a unit, with its power.

    `sides` holds 1 if the word may stand above the line and -1 if below: in `J/kg*K`, K has both.
    """

    text: str
    sides: tuple[int, ...]
    power: Power = 1


def readings(text: str) -> list[Product]:
    """Every reading of a unit, the nearest to its spelling first. Raises ProblemError if there is none."""
    if len(text) > MAX_LENGTH:
        raise _not_a_unit(text)
    choices = [_word_readings(word) for word in _words(text)]
    if math.prod(map(len, choices)) > MAX_READINGS:
        choices = [nearest(choice) for choice in choices]
    if math.prod(map(len, choices)) > MAX_READINGS:
        raise _not_a_unit(text)
    products = [
        Product(sum((part.terms for part in parts), ()), sum(part.liberty for part in parts))
        for parts in itertools.product(*choices)
    ]
    return sorted(products, key=lambda product: product.liberty)


def nearest(products: list[Product]) -> list[Product]:
    least = min(product.liberty for product in products)
    return [product for product in products if product.liberty == least]


def plain_powers(text: str) -> str:
    """`с⁻¹` as `с^-1`. It must come before Unicode normalisation, which would turn 10³ into 103."""
    return re.sub(f"[{RAISED}]+", lambda raised: "^" + raised[0].translate(LEVEL), text)


def _spell(unit: NamedUnit, power: Power, language: str) -> str:
    symbol = unit.ru if language.startswith("ru") else unit.en
    if power == 1:
        return symbol
    return symbol + str(power).translate(RAISE) if power.denominator == 1 else f"{symbol}^({power})"


def _word_readings(word: _Word) -> list[Product]:
    found = meanings(word.text, inverted=word.power < 0)
    if not found:
        raise ProblemError(Message("“{word}” is not a known unit.", word=word.text))
    # In `кгм2` the power belongs to the last unit alone.
    return [
        Product((*((unit, side) for unit in run[:-1]), (run[-1], side * word.power)), liberty)
        for run, liberty in found.items()
        for side in word.sides
    ]


def _words(text: str) -> list[_Word]:
    tokens = _tokens(text)
    words = _group(tokens, text)
    if tokens or not 0 < len(words) <= MAX_WORDS:
        raise _not_a_unit(text)
    if not all(0 < math.fabs(word.power) <= MAX_POWER for word in words):
        raise _not_a_unit(text)
    if sum(math.fabs(word.power) for word in words) > 2 * MAX_POWER:
        raise _not_a_unit(text)
    return words


def _tokens(text: str) -> list[tuple[str, str]]:
    """The kind and text of each token, the last first."""
    plain = unicodedata.normalize("NFKC", plain_powers(text).translate(_TYPOGRAPHY)).strip()
    for phrase, short in _PHRASES:
        plain = re.sub(phrase, short, plain, flags=re.IGNORECASE)
    plain = re.sub(r"^(\(?)1\s*(?=/)", r"\1", plain)
    matches = list(_TOKEN.finditer(plain))
    if sum(len(match[0]) for match in matches) != len(plain) or plain.endswith(("/", "*", "-")):
        raise _not_a_unit(text)
    return [(str(match.lastgroup), match[str(match.lastgroup)]) for match in reversed(matches)]


def _group(tokens: list[tuple[str, str]], text: str) -> list[_Word]:
    """Takes tokens up to a closing bracket or the end."""
    words: list[_Word] = []
    sides: tuple[int, ...] = (1,)
    while tokens and tokens[-1][1] != ")":
        kind, token = tokens.pop()
        if kind == "word" or token == "(":
            inner = [_Word(token, (1,))] if kind == "word" else _bracket(tokens, text)
            power = _power(tokens)
            words += [_placed(word, sides, power) for word in inner]
            sides = (1,) if sides == (1,) else (-1, 1)
        elif token == "/":
            sides = (-1,)
        elif kind == "either":  # «Ньютон на метр» is said of both N·m and N/m.
            sides = (-1, 1)
        elif kind != "sign":
            raise _not_a_unit(text)
    return words


def _bracket(tokens: list[tuple[str, str]], text: str) -> list[_Word]:
    words = _group(tokens, text)
    if not tokens:
        raise _not_a_unit(text)
    tokens.pop()
    return words


def _power(tokens: list[tuple[str, str]]) -> Power:
    if not tokens or tokens[-1][0] not in ("bracketed", "raised", "bare"):
        return 1
    power = Fraction(tokens.pop()[1].replace(",", "."))
    return power.numerator if power.denominator == 1 else power


def _placed(word: _Word, sides: tuple[int, ...], power: Power) -> _Word:
    placed = {outer * inner for outer in sides for inner in word.sides}
    return replace(word, sides=tuple(sorted(placed)), power=word.power * power)


def _not_a_unit(text: str) -> ProblemError:
    return ProblemError(Message("cannot read “{text}” as a unit.", text=text[:MAX_LENGTH]))
