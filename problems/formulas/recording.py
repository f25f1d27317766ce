"""Records a formula's tree as steps of a graph."""

from typing import Protocol

from problems.errors import ProblemError
from problems.formulas import rounding
from problems.formulas.calculus import derivative
from problems.formulas.functions import FUNCTIONS
from problems.formulas.graph import Graph, Node
from problems.formulas.tree import COMPARISONS, Call, Name, Negation, Number, Operation, Tree
from problems.i18n.language import Message

MAX_ORDER = 4


class Scope(Protocol):
    """Gives meaning to names, and to the functions that are not ordinary ones."""

    graph: Graph

    def name(self, name: str) -> Node: ...

    def call(self, call: Call) -> Node: ...


def record(tree: Tree, scope: Scope) -> Node:
    match tree:
        case Number(value):
            return scope.graph.node(value)
        case Name(name):
            return scope.name(name)
        case Negation(operand):
            return -record(operand, scope)
        case Operation(sign, left, right) if sign in "+-*/^":
            return _operate(sign, record(left, scope), record(right, scope))
        case Call("diff", arguments):
            return _differentiate(arguments, scope)
        case Call(function, arguments) if function in FUNCTIONS:
            return _apply(function, [record(argument, scope) for argument in arguments])
        case Call():
            return scope.call(tree)
    raise ProblemError(Message("a comparison belongs in “require”, or in an answer of the kind “equation”."))


def record_condition(tree: Tree, scope: Scope) -> Node:
    match tree:
        case Operation("and" | "or" as word, left, right):
            return record_condition(left, scope).apply(word, record_condition(right, scope))
        case Operation(sign, left, right) if sign in COMPARISONS:
            return rounding.compare(sign, record(left, scope), record(right, scope))
    raise ProblemError(Message("a condition compares two values, as in AB > 2*OA."))


def wrong_arguments(usage: str) -> ProblemError:
    return ProblemError(Message("this function is written {usage}.", usage=usage))


def _operate(sign: str, left: Node, right: Node) -> Node:
    if sign in "+-":
        return rounding.add(left, right if sign == "+" else -right)
    return left * right if sign == "*" else left / right if sign == "/" else left**right


def _apply(spelling: str, arguments: list[Node]) -> Node:
    function = FUNCTIONS[spelling]
    while function.name in ("min", "max", "hypot") and len(arguments) > 2:
        arguments.append(arguments.pop().apply(function.name, arguments.pop()))
    if len(arguments) != function.arity:
        raise wrong_arguments(f"{spelling}({', '.join('xy'[: function.arity])})")
    return rounding.apply(function.name, *arguments)


def _differentiate(arguments: tuple[Tree, ...], scope: Scope) -> Node:
    match arguments:
        case (function, Name(variable)):
            order = 1
        case (function, Name(variable), Number(count)) if count in range(1, MAX_ORDER + 1):
            order = int(count)
        case _:
            raise wrong_arguments("diff(f, t)")
    value = record(function, scope)
    for _ in range(order):
        value = derivative(value, scope.name(variable))
    return value
