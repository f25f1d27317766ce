"""Conditions that a variant must meet to have a solution, recorded as steps that come to 1 or 0.

`at_most` is value ≤ limit and `exceeds` is value > limit. Both are false for NaN.

>>> from problems.formulas.graph import Graph
>>> length = Graph().input("l")
>>> check = Check(exceeds(length, 2), "too-short", Message("{name} = {value}", name="2l", value=2 * length))
>>> Program([check.holds]).run({"l": [1.5, 3, float("nan")]})
array([[0., 1., 0.]])
>>> check.error({"l": 1.5}).cause.text("en")
'2l = 3'
"""

from collections.abc import Mapping
from dataclasses import dataclass

from problems.errors import ProblemError
from problems.formulas.graph import Node, Operand
from problems.formulas.program import Program
from problems.i18n.language import Message


@dataclass(frozen=True, eq=False)
class Check:
    """A condition with its error. Steps among the values of `cause` stand for the variant's numbers.

    `holds` must be false for NaN. An `exact` check asks that the description agrees with itself, so any
    change in one number may break it. It binds the author, and not a student's mistake.
    """

    holds: Node
    code: str
    cause: Message
    line: int | None = None
    exact: bool = False

    def error(self, values: Mapping[str, float]) -> ProblemError:
        return ProblemError(_with_numbers(self.cause, values), self.code, line=self.line)


def at_most(value: Node, limit: Operand) -> Node:
    return value.apply("<=", limit)


def exceeds(value: Node, limit: Operand) -> Node:
    return value.graph.node(limit).apply("<", value)


def _with_numbers(message: Message, values: Mapping[str, float]) -> Message:
    def filled(part: object) -> object:
        if isinstance(part, Node):
            return float(f"{Program([part]).run(values)[0]:.4g}")
        if isinstance(part, list):
            return [filled(item) for item in part]
        return _with_numbers(part, values) if isinstance(part, Message) else part

    return Message(message.template, **{name: filled(part) for name, part in message.values.items()})
