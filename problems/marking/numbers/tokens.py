"""Splits a typed quantity into the tokens of its arithmetic and the text of its unit."""

import re
from dataclasses import dataclass, field
from decimal import Decimal

from problems.i18n.language import Message
from problems.marking.ambiguities import ask, ask_which, check_powers_of_ten
from problems.marking.numbers.literals import LITERAL, read_literal
from problems.marking.numbers.operations import CIRCULAR, CONSTANTS, FUNCTIONS
from problems.marking.verdicts import Unreadable

_SPELLINGS = {"π": "pi", "пи": "pi", "п": "pi", "е": "e", "√": "sqrt", "корень из": "sqrt"}
_SPELLINGS |= {"∛": "cbrt", ":": "/", "x": "*", "х": "*"}
_WORDS = sorted({*CONSTANTS, *FUNCTIONS, "пи", "п", "е", "корень из"} - {"sec"}, key=len, reverse=True)
# Without an angle after it, `sec` is a second.
_SECANT = r"sec(?=(?:\^\(?[0-9]\)?)? ?(?:\(|π|[0-9.,]+ ?°))"
_TOKEN = re.compile(
    rf"(?P<number>{LITERAL})"
    rf"|\\?(?P<word>(?i:{'|'.join(_WORDS)}|{_SECANT}))(?![^\W\d_π])(?!(?<=atan)2\()"
    r"|(?P<sign>[-+*/:^()πΠ√∛]|[xXхХ](?= ?[0-9(π√]))"
)
_DEGREES = re.compile(r"°|(?:degrees?|deg|град(?:ус(?:а|ов)?)?)(?![^\W\d_])", re.IGNORECASE)
_RADIANS = re.compile(r"(?:rad|рад)(?![^\W\d_])")
_OPEN_ANGLE = re.compile(
    rf"(?<![^\W\d])(?:{'|'.join(word for word, name in FUNCTIONS.items() if name in CIRCULAR)})"
    r" ?(?:\^\(?-?[0-9]\)?)? ?(?:[0-9.,]+ ?|\((?:[^()]|\([^()]*\)|\((?=\([^()]*\)$))*)$",
    re.IGNORECASE,
)
_GOES_ON = re.compile(r" ?(?:\)|[-+*/] ?(?:[0-9(π]|pi|a[rstc]))")
_MIXED_NUMBER = re.compile(r"^([-+]? ?)([0-9]+) ([0-9]{1,2})/([0-9]+)(?![0-9.,^])")
_PRODUCT_WITH_TEN = re.compile(r" ?[*xх]? ?10 ?\^")


@dataclass(frozen=True)
class Token:
    """A token of arithmetic.

    `value` is None for all but a written number. It was typed as `source[start:end]`.
    """

    text: str
    value: Decimal | None = None
    source: str = field(default="", compare=False, repr=False)
    start: int = field(default=0, compare=False, repr=False)
    end: int = field(default=0, compare=False, repr=False)


def split(text: str, language: str, *, is_angle: bool = False) -> tuple[list[Token], str]:
    """The tokens of the arithmetic, and the text of the unit.

    `is_angle`: the answer is one, so degrees may be added up, as in `90° - 30°`.

    >>> split("2π 1/s", "en")
    ([Token(text='2', value=Decimal('2')), Token(text='pi', value=None)], '1/s')
    """
    text = _MIXED_NUMBER.sub(_mixed_number, text)
    _ask_about_doubts(text)
    matches = _scan(text, is_angle)
    end = matches[-1].end() if matches else 0
    if text[end:].strip()[:1].isalpha():
        end = _unit_start(matches)
    tokens = [_token(match, language) for match in matches if match.end() <= end]
    return tokens, text[end:].strip().removeprefix(",").removeprefix("*").strip()


def _mixed_number(match: re.Match[str]) -> str:
    sign, whole, above, below = match.groups()
    return f"{sign}({whole}+{above}/{below})" if int(above) < int(below) else match[0]


def _ask_about_doubts(text: str) -> None:
    check_powers_of_ten(text)
    if power := re.search(r"([0-9.]) ?\*? ?[eEеЕ] ?\^ ?(\(?[-+]?[0-9]+\)?)(?![0-9.,])", text):
        if "*" not in power[0]:
            raise _ask_about_e(power)
    elif power := re.search(r"([0-9.)]) ?\* ?[eEеЕ]([-+]?[0-9]+)", text):
        raise _ask_about_e(power)
    if re.search(r"[0-9.] ?[eEеЕ](?: ?\^|[-+ ]*$)|\* ?[eEеЕ][-+]?[0-9]", text):
        raise Unreadable(Message("Is e a power of ten or the constant? Type it as in 2e-3 or in 2*e^-3."))
    if period := re.search(r"([0-9]+[.,][0-9]*)\(([0-9]+)\)", text):
        spellings = [period[1] + (period[2] * 6)[:6], f"{period[1].rstrip('.,')}*{period[2]}"]
        raise ask(Message("Is it a recurring decimal or a product?"), text, period.span(), spellings)
    if point := re.search(r"(?<![0-9.,])([0-9]+)\.10(?=\^)", text):
        raise ask_which(text, point.span(), f"{point[1]}*10", f"{point[1]}.1")
    if re.match(r"[-+]?0[xX][0-9]", text):
        raise Unreadable(Message("Type the number in decimal digits."))


def _ask_about_e(power: re.Match[str]) -> Unreadable:
    start = len(power.string[: power.start()].rstrip("0123456789.,"))
    spellings = [f"{power.string[start : power.end(1)]}*{base}^{power[2]}" for base in ("10", "e")]
    return ask(Message("Is e a power of ten or the constant?"), power.string, (start, power.end()), spellings)


def _scan(text: str, is_angle: bool) -> list[re.Match[str]]:
    matches: list[re.Match[str]] = []
    position, adds_degrees = 0, False
    while True:
        position += 1 if text.startswith(" ", position) else 0
        match = _TOKEN.match(text, position)
        # Inside sin 30° and 90° - 30° the degree belongs to the arithmetic; anywhere else it is the unit.
        if not match and _OPEN_ANGLE.search(text[:position]):
            match = _DEGREES.match(text, position) or _RADIANS.match(text, position)
        elif not match and is_angle and matches and matches[-1][0] != "(":
            degrees = _DEGREES.match(text, position)
            if degrees and (adds_degrees or _GOES_ON.match(text, degrees.end())):
                match, adds_degrees = degrees, True
        if not match:
            return matches
        matches.append(match)
        position = match.end()


def _unit_start(matches: list[re.Match[str]]) -> int:
    """Where the unit begins.

    A unit may open with characters that look like arithmetic: `*m`, `(m/s)`, `/s`, `1/s`.
    """
    kept = list(matches)
    while kept and kept[-1][0] in ("(", "*", "/"):
        sign = kept.pop()[0]
        if sign == "/" and len(kept) > 1 and kept[-1][0] == "1" and kept[-2][0] not in "+-/:^":
            kept.pop()
    return kept[-1].end() if kept else 0


def _token(match: re.Match[str], language: str) -> Token:
    place = match.string, match.start(), match.end()
    if match.re is not _TOKEN:
        return Token("°" if match.re is _DEGREES else "rad", None, *place)
    if match["number"]:
        is_mantissa = _PRODUCT_WITH_TEN.match(match.string, match.end()) is not None
        may_group = not language.startswith("ru") and not is_mantissa
        return Token(match[0], read_literal(match[0], commas_may_group=may_group), *place)
    text = (match["word"] or match["sign"]).lower()
    return Token(_SPELLINGS.get(text, text), None, *place)
