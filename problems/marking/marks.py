"""Marks the answers typed for one variant."""

from collections.abc import Mapping
from decimal import Decimal

from problems.definition.schema import Answer
from problems.errors import INVALID_VARIANT, ProblemError
from problems.language import Message
from problems.marking.kinds import kind_of, read_answer
from problems.marking.verdicts import Mark, Unreadable
from problems.variants.key import AnswerKey, Key
from problems.variants.variant import Variant


def mark(variant: Variant, key: Key, typed: Mapping[str, str], language: str = "en") -> dict[str, Mark]:
    """A mark for each typed answer. `language` is that of the page on which they were typed."""
    answers = variant.scheme.answers
    for name in typed:
        if name not in answers:
            cause = Message(
                "the problem asks for no “{name}”. It asks for: {names}.", name=name, names=list(answers)
            )
            raise ProblemError(cause, INVALID_VARIANT)
        kind_of(answers[name])
    return {name: mark_answer(text, answers[name], key[name], language) for name, text in typed.items()}


def mark_answer(text: str, answer: Answer, key: AnswerKey, language: str) -> Mark:
    try:
        reading = read_answer(text, answer, language)
    except Unreadable as error:
        return Mark("unreadable", Decimal(0), error.message.in_all_languages())
    if kind_of(answer).matches(reading, answer, key):
        return Mark("correct", Decimal(1))
    return Mark("wrong", Decimal(0))
