"""Parts a typed quantity into the tokens of its arithmetic and the text of its unit."""

import re
from dataclasses import dataclass
from decimal import Decimal

from problems.language import Message
from problems.marking.numbers.literals import LITERAL, read_literal
from problems.marking.numbers.operations import CONSTANTS, FUNCTIONS
from problems.marking.verdicts import Unreadable

_SPELLINGS = {"π": "pi", "пи": "pi", "е": "e", "√": "sqrt", "корень из": "sqrt", "корень": "sqrt"}
_SPELLINGS |= {"∛": "cbrt", ":": "/", "x": "*", "х": "*"}
_WORDS = sorted({*CONSTANTS, *FUNCTIONS, "пи", "е", "корень из", "корень"}, key=len, reverse=True)
_TOKEN = re.compile(
    rf"(?P<number>{LITERAL})"
    rf"|\\?(?P<word>(?ai:{'|'.join(_WORDS)}))(?![^\W\d_π])"
    r"|(?P<sign>[-+*/:^()π√∛]|[xXхХ](?= ?[0-9(π√]))"
)
_DEGREES = re.compile(r"°|(?:degrees?|deg|град(?:ус(?:а|ов)?)?)(?![^\W\d_])")
_OPEN_ANGLE = re.compile(r"(?:sin|cos|tg|tan|cot)(?:\^\(?[0-9]\)?)? ?(?:[0-9.,]+ ?|\([^()]*)$", re.IGNORECASE)
_MIXED_NUMBER = re.compile(r"^([-+]? ?)([0-9]+) ([0-9]{1,2})/([0-9]+)(?![0-9.,^])")
_PRODUCT_WITH_TEN = re.compile(r" ?[*xх]? ?10 ?\^")


@dataclass(frozen=True)
class Token:
    """`value` is None for all but a written number."""

    text: str
    value: Decimal | None = None


def split(text: str, language: str) -> tuple[list[Token], str]:
    """
    >>> split("2π 1/s", "en")
    ([Token(text='2', value=Decimal('2')), Token(text='pi', value=None)], '1/s')
    """
    text = _MIXED_NUMBER.sub(_mixed_number, text)
    _ask_about_doubts(text)
    matches = _scan(text)
    end = matches[-1].end() if matches else 0
    if text[end:].strip()[:1].isalpha():
        end = _unit_start(matches)
    tokens = [_token(match, language) for match in matches if match.end() <= end]
    return tokens, text[end:].strip().removeprefix(",").removeprefix("*").strip()


def _mixed_number(match: re.Match[str]) -> str:
    sign, whole, above, below = match.groups()
    return f"{sign}({whole}+{above}/{below})" if int(above) < int(below) else match[0]


def _ask_about_doubts(text: str) -> None:
    if lost := re.search(r"(?:[*xх] ?|[0-9] )10-([0-9]+)(?![0-9.,])", text):
        raise Unreadable(
            Message("Is “10-{power}” a power of ten? Type 10^-{power}, or use brackets.", power=lost[1])
        )
    if re.search(r"[0-9.] ?[eEеЕ](?: ?\^|[-+ ]*$)|\* ?[eEеЕ][-+]?[0-9]", text):
        raise Unreadable(Message("Is e a power of ten or the constant? Type it as in 2e-3 or in 2*e^-3."))
    if re.search(r"[0-9][.,][0-9]*\([0-9]+\)", text):
        raise Unreadable(
            Message("Is it a recurring decimal or a product? Round it, or put * before the bracket.")
        )
    if re.match(r"[-+]?0[xX][0-9]", text):
        raise Unreadable(Message("Type the number in decimal digits."))


def _scan(text: str) -> list[re.Match[str]]:
    matches: list[re.Match[str]] = []
    position = 0
    while True:
        position += text.startswith(" ", position)
        match = _TOKEN.match(text, position)
        # Inside sin 30° the degree belongs to the arithmetic; anywhere else it is the unit.
        if not match and _is_in_angle(text[:position]):
            match = _DEGREES.match(text, position)
        if not match:
            return matches
        matches.append(match)
        position = match.end()


def _is_in_angle(before: str) -> bool:
    angle = _OPEN_ANGLE.search(before)
    return angle is not None and not before[: angle.start()].lower().endswith(("a", "arc", "arcc"))


def _unit_start(matches: list[re.Match[str]]) -> int:
    """A unit may open with signs that look like arithmetic: `*m`, `(m/s)`, `/s`, `1/s`."""
    kept = list(matches)
    while kept and kept[-1][0] in ("(", "*", "/"):
        sign = kept.pop()[0]
        if sign == "/" and len(kept) > 1 and kept[-1][0] == "1" and kept[-2][0] not in "+-/:^":
            kept.pop()
    return kept[-1].end() if kept else 0


def _token(match: re.Match[str], language: str) -> Token:
    if match.re is _DEGREES:
        return Token("°")
    if match["number"]:
        is_mantissa = _PRODUCT_WITH_TEN.match(match.string, match.end()) is not None
        may_group = not language.startswith("ru") and not is_mantissa
        return Token(match[0], read_literal(match[0], commas_may_group=may_group))
    text = (match["word"] or match["sign"]).lower()
    return Token(_SPELLINGS.get(text, text))
