"""The table of the kinds of answer: how each reads a text, compares it with a key and states its rule."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeAlias

from problems.definition.schema import Answer
from problems.i18n.language import Message
from problems.marking.expressions.comparison import equals_equation, equals_expression
from problems.marking.expressions.formula import TypedFormula
from problems.marking.expressions.reading import read_equation, read_expression
from problems.marking.expressions.rules import describe_equation, describe_expression
from problems.marking.expressions.vocabulary import Symbol, Vocabulary
from problems.marking.numbers.comparison import equals_integer, is_within_tolerance
from problems.marking.numbers.quantity import Quantity, read_bare_number, read_quantity
from problems.marking.numbers.rules import describe_integer, describe_number
from problems.marking.spelling import plain_text
from problems.variants.key import AnswerKey
from problems.variants.variant import Variant

Reading: TypeAlias = Quantity | TypedFormula


@dataclass(frozen=True)
class Kind:
    """One kind of answer. `matches` takes what the same kind's `read` gives."""

    read: Callable[[str, Answer, str, Variant | None], Reading]
    matches: Callable[[Any, Answer, AnswerKey], bool]
    describe: Callable[[Answer, bool], Message]


def _read_number(text: str, answer: Answer, language: str, variant: Variant | None) -> Quantity:
    return read_bare_number(text, answer, language) or read_quantity(plain_text(text), answer, language)


_KINDS = {
    "number": Kind(_read_number, is_within_tolerance, describe_number),
    "integer": Kind(_read_number, equals_integer, describe_integer),
    "expression": Kind(read_expression, equals_expression, describe_expression),
    "equation": Kind(read_equation, equals_equation, describe_equation),
}


def kind_of(answer: Answer) -> Kind:
    return _KINDS[answer.kind]


def read_answer(text: str, answer: Answer, language: str, variant: Variant | None = None) -> Reading:
    """What the text means, or Unreadable.

    `language` is that of the page on which it was typed. A formula needs `variant` for its symbols.
    """
    return kind_of(answer).read(text, answer, language, variant)


def symbols_for(variant: Variant, answer: Answer) -> list[Symbol]:
    """The symbols for an answer's buttons.

    The same for every answer in letters, so that they reveal nothing of a key.
    """
    return list(Vocabulary.of(variant.plan).symbols) if answer.is_formula else []


def describe_rule(answer: Answer, has_mechanism: bool) -> Message:
    """The tolerance, the unit and the sign, in words that are the same for every variant."""
    return kind_of(answer).describe(answer, has_mechanism)
