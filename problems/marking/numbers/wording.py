"""Removes the words around a typed number, and mends slips of the keyboard in it."""

import re

from problems.definition.schema import Answer
from problems.formulas.units.table import ANGLE, TIME
from problems.i18n.language import Message
from problems.marking.ambiguities import DEGREES, ask, ask_which
from problems.marking.numbers.counts import count_in_digits
from problems.marking.verdicts import Unreadable
from problems.solver.signs import HINTS, sign_hint

_SLIPS = [
    (r"^(?i:примерно|приблизительно|около|прибл\.|about|around|roughly|approx(?:imately|\.)?) ", ""),
    (r"^(?i:минус|minus|negative) ", "-"),
    (r"^(?i:плюс|plus) ", ""),
    (r"^(-?)[OoОо](?=[.,][0-9]|$)", r"\g<1>0"),
    # The comma and the point, typed on the Russian layout.
    (r"(?<=[0-9])[бю](?=[0-9])", "."),
    (r"(?<=[0-9]) тыс(?:\.|яч[аи]?\b|\b)", "*10^3 "),
    (r"(?<=[0-9]) млн\b\.?", "*10^6 "),
    (r"(?<=[^\W\d_])\\(?=[сcsчh]|мин|min)(?!cos|cot|sin|sqrt)", "/"),
    (r"(?<=[0-9]) ?(?:\^ ?[oOоО]|\^\([oOоО]\)|[oо])(?![^\W\d]|\.[^\W\d])", "°"),
    (r"(?<=[0-9])(,[0-9]+)\.(?=10\^)", r"\1*"),
    (r"\bкор(?:ень|ня|ней)(?: квадратн\w+)? из\b", "√"),
    (r"\barc (?=sin|cos|tan|tg|cot|ctg)", "arc"),
    (r"\|([^|]+)\|", r"abs(\1)"),
    (r"^\(([^()]+)\)$", r"\1"),
]
_SLIP_PATTERNS = [(re.compile(written), plain) for written, plain in _SLIPS]
_SPACED_MARK = re.compile(r"^([-+]? ?[0-9]+)(?: ([.,]) ?|([.,]) )(?=[0-9]+(?![0-9]|[.,] ?[0-9]))")
_ZERO_POWER = re.compile(
    r"(?<![0-9.,^])(?<![*xх])(?<![*xх] )([0-9]+(?:[.,][0-9]+)?) ?\^ ?(?:0|\(0\))(?![0-9]|[.,][0-9])"
)
_ZERO_POWER_OF_FACTOR = re.compile(
    r"(?<=[*xх])( ?(?!10\^)[0-9]+(?:[.,][0-9]+)?)\^(?:0|\(0\))(?![0-9]|[.,][0-9])"
)
_CLOCKWISE = r"по (?:ходу )?час(?:овой|\.)?(?: стр\w*)?|clockwise|cw|[↻⟳]"
_COUNTER = r"против (?:хода )?час(?:овой|\.)?(?: стр\w*)?|(?:counter|anti)[- ]?clockwise|ccw|[↺⟲]"
_STRAIGHT = (
    r"в(?:право|лево|верх|низ)|на(?:право|лево)|(?:to the )?(?:left|right)|(?:up|down)(?:wards?)?|[←↑→↓]"
)
_DIRECTION = re.compile(
    rf",? \(?(?:направлен\w* )?(?:(?P<counter>{_COUNTER})|(?P<clockwise>{_CLOCKWISE})|{_STRAIGHT})\)?$",
    re.IGNORECASE,
)


def plain_value(text: str, answer: Answer) -> str:
    """One value with its unit, in the characters that the arithmetic reads."""
    text = _without_direction(text.rstrip(".,;:… "), answer)
    for written, plain in _SLIP_PATTERNS:
        text = written.sub(plain, text).strip()
    if answer.kind != "integer":
        text = _SPACED_MARK.sub(r"\1\2\3", text)
    if re.search(r"[±∓;]|\+/?-|[0-9], [0-9](?! ?/)", text):
        raise Unreadable(Message("Type one value only, with one sign."))
    if not answer.unit.text:
        text = count_in_digits(text, is_whole=answer.kind == "integer")
    if answer.unit.dimension == ANGLE:
        text = re.sub(r"(?<![a-z])(sin|cos|tan|tg|cot|ctg) ?\^ ?(?:-1(?![0-9.,])|\(-1\))", r"arc\1", text)
        text = re.sub(r"^(-?[0-9]+°)([0-5][0-9])$", r"\1\2'", text)
    _check_notation(text, answer)
    return _with_degree_signs(text, answer)


def _without_direction(text: str, answer: Answer) -> str:
    """The value without a direction in words.

    By the rule that the student is shown, a magnitude needs no direction, and a rotation's is its sign.
    """
    if not (direction := _DIRECTION.search(text)):
        return text
    value, rule = text[: direction.start()], sign_hint(answer.formula.tree)
    if rule is HINTS["magnitude"]:
        return value
    if rule is HINTS["turning"] and re.fullmatch(r"-? ?[0-9][^-+]*(?:\^\(?-[12]\)?)?", value):
        if direction["clockwise"]:
            return "-" + value.removeprefix("-")
        if direction["counter"] and not value.startswith("-"):
            return value
    raise Unreadable(Message("Give the direction by the sign alone, as the rule under the field says."))


def _with_degree_signs(text: str, answer: Answer) -> str:
    """The text with ^0 as a degree sign.

    `30^0` is 30° wherever an angle may stand. `·10^0` is a power of ten.
    """
    power = _ZERO_POWER.search(text) or _ZERO_POWER_OF_FACTOR.search(text)
    if not power:
        return text
    if answer.unit.dimension.angle or re.search("sin|cos|tan|tg|cot|sec|csc", text[: power.start()].lower()):
        return _ZERO_POWER_OF_FACTOR.sub(r"\1°", _ZERO_POWER.sub(r"\1°", text))
    if power[1] in ("0", "10"):
        return text
    raise ask(Message("Is ^0 a degree sign or a power?"), text, power.span(), [power[1], f"({power[1]})^0"])


def _check_notation(text: str, answer: Answer) -> None:
    unit, whole = answer.unit, (0, len(text))
    clock = re.match(r"([0-9]+):([0-5][0-9])(?![0-9.,:])", text)
    if clock and unit.dimension in (TIME, ANGLE):
        larger, smaller = ("°", "'") if unit.dimension == ANGLE else (" min", " s")
        if unit.dimension == TIME and unit.factor >= 3600:
            larger, smaller = " h", " min"
        parts, fraction = f"{clock[1]}{larger} {clock[2]}{smaller}", text.replace(":", "/", 1)
        raise ask_which(text, whole, parts, fraction)
    is_in_degrees = unit.dimension == ANGLE and unit.factor != 1
    if is_in_degrees and re.fullmatch(r"-?(?:[0-9]\*)?3[.,]14[0-9]*/[0-9]+", text):
        raise ask(DEGREES, text, whole, [f"{text} rad", f"{text} {unit.text}"])
