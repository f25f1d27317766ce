"""The frozen nodes of a formula's tree, and ways to walk it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TypeAlias


@dataclass(frozen=True)
class Number:
    value: float


@dataclass(frozen=True)
class Name:
    name: str


@dataclass(frozen=True)
class Call:
    function: str
    arguments: tuple["Tree", ...]


@dataclass(frozen=True)
class Negation:
    operand: "Tree"


@dataclass(frozen=True)
class Operation:
    """`+ - * / ^`, a comparison (`= != < <= > >=`), `and` or `or`."""

    sign: str
    left: "Tree"
    right: "Tree"


Tree: TypeAlias = Number | Name | Call | Negation | Operation

COMPARISONS = frozenset({"=", "!=", "<", "<=", ">", ">="})


@dataclass(frozen=True)
class Formula:
    """A tree with the text and the line of the problem file that it came from."""

    text: str
    tree: Tree
    line: int | None = field(default=None, compare=False)


def branches(tree: Tree) -> tuple[Tree, ...]:
    match tree:
        case Call(_, arguments):
            return arguments
        case Negation(operand):
            return (operand,)
        case Operation(_, left, right):
            return (left, right)
    return ()


def functions_in(*trees: Tree) -> set[str]:
    """The names of the functions that the trees call."""
    return {part.function for tree in trees for part in walk(tree) if isinstance(part, Call)}


def walk(tree: Tree) -> Iterator[Tree]:
    """Every part of the tree, the whole first."""
    waiting = [tree]
    while waiting:
        part = waiting.pop()
        yield part
        waiting.extend(reversed(branches(part)))
