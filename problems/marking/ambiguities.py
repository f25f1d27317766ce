"""Words the questions to a student whose text has several readings. Each shows how to type every reading."""

import re
from collections.abc import Callable, Sequence
from typing import TypeVar

from problems.i18n.language import Message
from problems.marking.verdicts import Ambiguous, Unreadable

Read = TypeVar("Read")

MAX_RESPELLINGS = 40
_LONGEST_SHOWN = 70

DENOMINATOR = Message("What is under the fraction line?")
ARGUMENT = Message("Where does the root or the function end?")
POWER = Message("Where does the power end?")
INVERSE = Message("Is it the inverse function or a fraction?")
DEGREES = Message("Is the angle in degrees or in radians?")

# What is left of ·10⁴, ·10¹¹ and ·10⁻³ when a document is pasted as plain text, and a power typed twice.
_FLAT_POWER = re.compile(
    r"(?:(?<=[0-9.])(?: ?[*xXхХ] ?)|(?<=[.,][0-9]{3}) )10(?P<digits>[1-9]|[12][0-9])(?![0-9^]|[.,][0-9]| \^)"
)
_SIGNED_POWER = re.compile(
    r"(?:[*xXхХ] ?|[0-9] |^)10(?P<power> ?- ?[0-9]{1,2}|\+[0-9]{1,2}|\([-+]?[0-9]{1,2}\)|[eE][-+]?[0-9]{1,2})"
    r"(?![0-9^*/]|[.,][0-9]| [*/])"
)


def ask(question: Message, text: str, span: tuple[int, int], spellings: Sequence[str]) -> Ambiguous:
    """The question about `text[span]`, which each of `spellings` may replace. The literal reading is last."""
    shown = [_quoted(each) for each in (spellings if len(spellings) < 4 else [*spellings[:2], spellings[-1]])]
    message = Message(
        "{question} Type {others} or {last}.", question=question, others=shown[:-1], last=shown[-1]
    )
    return Ambiguous(message, _respelled(text, span, spellings))


def ask_which(text: str, span: tuple[int, int], first: str, second: str) -> Ambiguous:
    """The question about a word or a number that may stand for either of two."""
    return Ambiguous(which_of(text[slice(*span)], first, second), _respelled(text, span, (first, second)))


def which_of(text: str, first: str, second: str) -> Message:
    return Message(
        "Is “{text}” {first} or {second}? Type the one that you mean.", text=text, first=first, second=second
    )


def readings_of(doubt: Ambiguous, read: Callable[[str], Read]) -> tuple[dict[str, Read], bool]:
    """The readable respellings, the most literal first, and whether the limit allowed trying them all."""
    found: dict[str, Read] = {}
    waiting = list(doubt.texts)
    for _ in range(MAX_RESPELLINGS):
        if not waiting:
            break
        text = waiting.pop()
        try:
            found[text] = read(text)
        except Ambiguous as further:
            waiting += further.texts
        except Unreadable:
            continue
    return found, not waiting


def check_powers_of_ten(text: str, *, is_formula: bool = False) -> None:
    """Asks about `1,25*104` and `2*10-3`. In a formula, `10-3a` and `a*10-3` are differences."""
    if "10" not in text:
        return
    if flat := _FLAT_POWER.search(text):
        power, literal = f"*10^{flat['digits']}", f"*(10{flat['digits']})"
        raise _ask_about_power(text, flat, power, flat[0][1:] if flat[0][:2] == " 1" else literal)
    for signed in _SIGNED_POWER.finditer(text):
        if is_formula and not re.search("[0-9] ?$", text[: signed.start()]):
            continue
        power, lead = signed["power"], signed[0][: signed.start("power") - signed.start() - 2]
        literal = f"(10{power})" if power[0] in "eE" else f"(10){power}"
        raise _ask_about_power(text, signed, f"{lead}10^{re.sub('[ ()eE+]', '', power)}", lead + literal)


def _ask_about_power(text: str, doubtful: re.Match[str], power: str, literal: str) -> Ambiguous:
    start = len(text[: doubtful.start()].rstrip(" ").rstrip("0123456789.,"))
    mantissa = text[start : doubtful.start()]
    question = Message("Is there a power of ten in “{text}”?", text=text[start : doubtful.end()])
    return ask(question, text, (start, doubtful.end()), [mantissa + power, mantissa + literal])


def _respelled(text: str, span: tuple[int, int], spellings: Sequence[str]) -> list[str]:
    return [text[: span[0]] + spelling + text[span[1] :] for spelling in spellings]


def _quoted(spelling: str) -> Message:
    spelling = re.sub(r"\^\(([0-9])\)(?![0-9.,/])", r"^\1", spelling.strip())
    return Message(
        "“{text}”", text=spelling if len(spelling) <= _LONGEST_SHOWN else "…" + spelling[-_LONGEST_SHOWN:]
    )
