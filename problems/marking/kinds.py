"""The kinds of answer. Each knows how to read a text, compare it with a key and state its rule."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeAlias

from problems.definition.schema import Answer
from problems.errors import ProblemError
from problems.language import Message
from problems.marking.numbers.comparison import equals_integer, is_within_tolerance
from problems.marking.numbers.quantity import Quantity, read_quantity
from problems.marking.numbers.rules import describe_integer, describe_number
from problems.marking.spelling import plain_text
from problems.variants.key import AnswerKey

Reading: TypeAlias = Quantity


@dataclass(frozen=True)
class Kind:
    read: Callable[[str, Answer, str], Reading]
    matches: Callable[[Reading, Answer, AnswerKey], bool]
    describe: Callable[[Answer, bool], Message]


_KINDS = {
    "number": Kind(read_quantity, is_within_tolerance, describe_number),
    "integer": Kind(read_quantity, equals_integer, describe_integer),
}


def kind_of(answer: Answer) -> Kind:
    if answer.kind not in _KINDS:
        raise ProblemError(
            Message(
                "answers of the kind “{kind}” cannot be marked. The kinds that can are: {kinds}.",
                kind=answer.kind,
                kinds=list(_KINDS),
            )
        )
    return _KINDS[answer.kind]


def read_answer(text: str, answer: Answer, language: str) -> Reading:
    """What the text means, or Unreadable. `language` is that of the page on which it was typed."""
    return kind_of(answer).read(plain_text(text), answer, language)


def describe_rule(answer: Answer, has_mechanism: bool) -> Message:
    """The tolerance, the unit and the sign, in words that are the same for every variant."""
    return kind_of(answer).describe(answer, has_mechanism)
