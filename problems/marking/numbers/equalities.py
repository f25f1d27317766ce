"""Reads a number with its working: the last step is the answer, provided that the others agree with it."""

import re
from collections.abc import Callable
from decimal import Decimal

from problems.definition.schema import Answer
from problems.i18n.language import Message
from problems.marking.ambiguities import ask
from problems.marking.numbers.conversion import conversion_factor
from problems.marking.verdicts import Unreadable
from problems.marking.working import NAME, may_be_skipped, steps_of

# Working is done on rounded data, and its result is rounded again.
_ROUNDED_DATA = 0.01
_ROUNDED_RESULT = 0.05

_VERB = re.compile(r"(?<=[^\W_]) (?:рав(?:ен|на|но|ны|няется)|составляет|equals|is) ")
_COLON = re.compile(
    rf"^(?!(?i:pi|пи|п|π|e|е|ответ|answer) ?:|(?i:arc|sin|cos|tan|c?tg|sqrt|ln|lg|exp))"
    rf"({NAME}|[^\W\d][^\W\d]+(?: [^\W\d]+)+) ?:"
)
_UNIT_IN_NAME = re.compile(r"(?:\( ?|, ?| (?:в|in) )([^\W\d][^()]+|[°%])\)?$")
_RESTATED = re.compile(r"([^()]*[^-+*/^(),:]) \(([^()]+)\)")
_ARITHMETIC_WORDS = re.compile(
    r"pi|пи|[πп](?![а-я])|e(?![a-z])|[xх]|sqrt|exp|ln|(?:arc|a)?(?:sin|cos|tan|c?tg)[^°]*°?", re.IGNORECASE
)
_HAS_UNIT_OR_WORD = re.compile(r"[^\W\d_]|[°%]")
_UNIT = re.compile(r"(?<=[0-9)]) ?((?![eE][-+0-9])(?:[^\W\d_]|[°%]).*)$")


def final_value(text: str, answer: Answer, read: Callable[[str], Decimal]) -> Decimal:
    """The value of the last step. `read` gives one step's value, in the answer's unit."""
    *working, last = steps_of(_COLON.sub(r"\1=", _VERB.sub("=", text, count=1)))
    if restated := _restated(last, read):
        working, last = [*working, restated[2]], restated[1]
    value = read(last)
    for place, step in enumerate(working):
        values = _values(step, [*working[place + 1 :], last], answer, read)
        if not values:
            _check_unit_in_name(step, last, answer)
            if not may_be_skipped(step, is_first=not place, symbol=answer.symbol):
                raise Unreadable(Message("Type the final value only, without the working."))
        elif not any(_agree(other, value, last, answer) for other in values):
            raise Unreadable(
                Message(
                    "“{first}” and “{second}” differ. Type the final value only.", first=step, second=last
                )
            )
    return value


def _restated(text: str, read: Callable[[str], Decimal]) -> re.Match[str] | None:
    """The two spellings in `2,5 м/с (9 км/ч)`, `π/6 (30°)` or `2 (II)`. `2π (1+2)` is a product."""
    match = _RESTATED.fullmatch(text)
    if not match or not _HAS_UNIT_OR_WORD.search(_ARITHMETIC_WORDS.sub("", text)):
        return None
    try:
        read(match[1])
        read(match[2])
    except Unreadable:
        return None
    return None if match[2].startswith("1/") else match


def _values(step: str, later: list[str], answer: Answer, read: Callable[[str], Decimal]) -> list[float]:
    """What a step may be worth: with no unit of its own, it may be in SI or in that of a later step."""
    if len(step) == 1 and step.isalpha():  # A name, though I, V and e have values.
        return []
    try:
        values = [float(read(step))]
    except Unreadable:
        return []
    for unit in {found[1] for each in later if (found := _UNIT.search(each))}:
        try:
            values.append(float(read(f"{step} {unit}")))
        except Unreadable:
            continue
    return values if _UNIT.search(step) else [*values, values[0] / answer.unit.factor]


def _agree(other: float, value: Decimal, typed: str, answer: Answer) -> bool:
    difference, size = abs(other - float(value)), abs(float(value))
    if answer.kind == "integer":
        return difference <= 1e-9 * max(size, 1)
    digits = re.search(r"[0-9]+(?:[.,][0-9]+)?", typed)
    figures = int(re.sub("[.,]", "", digits[0])) if digits else 0
    rounding = min(0.5 / figures, _ROUNDED_RESULT) if figures else 0
    return difference <= (size * max(rounding, _ROUNDED_DATA) if size else 1e-12)


def _check_unit_in_name(name: str, last: str, answer: Answer) -> None:
    """Asks about `x (см) = 25`, whose unit may be a label's part."""
    if _UNIT.search(last) or not (named := _UNIT_IN_NAME.search(name)):
        return
    try:
        factor = conversion_factor(named[1], answer.unit)
    except Unreadable:
        return
    if factor != 1:
        spellings = [f"{last} {named[1]}", f"{last} {answer.unit.text}".strip()]
        raise ask(Message("The unit comes after the number."), last, (0, len(last)), spellings)
