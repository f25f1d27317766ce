"""Words the rule of an answer in letters for the student. It comes from the problem, never from the key."""

from problems.definition.schema import Answer
from problems.i18n.language import Message
from problems.marking.expressions.comparison import is_lagrange


def describe_expression(answer: Answer, has_mechanism: bool) -> Message:
    return Message("A formula in the problem’s symbols. Numbers are in SI, to three figures or more.")


def describe_equation(answer: Answer, has_mechanism: bool) -> Message:
    if is_lagrange(answer):
        return Message(
            "An equation with “=”, in any arrangement. Numbers are in SI, to three figures or more."
        )
    return Message(
        "An equation with “=”; its sides may be multiplied by a number, but not by a symbol. "
        "Numbers are in SI, to three figures or more."
    )
