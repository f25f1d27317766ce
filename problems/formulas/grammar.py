"""Reads a formula's text into a tree. Nothing in the text is ever executed."""

import math
from functools import cache, reduce
from typing import Any

from lark import Lark, Token, Transformer, UnexpectedCharacters, UnexpectedInput, UnexpectedToken

from problems.errors import ProblemError
from problems.formulas.tree import Call, Name, Negation, Number, Operation, Tree, branches
from problems.i18n.language import Message

MAX_LENGTH = 2000
MAX_DEPTH = 60

NAME = r"[^\W\d]\w*"

_GRAMMAR = rf"""
?start: either
?either: both | either "or" both -> any_of
?both: comparison | both "and" comparison -> all_of
?comparison: sum (COMPARE sum)*
?sum: product | sum "+" product -> add | sum "-" product -> subtract
?product: signed | product "*" signed -> multiply | product "/" signed -> divide
?signed: power | "-" signed -> negate | "+" signed
?power: atom | atom ("^" | "**") signed -> raise_to
?atom: NUMBER -> number | NAME -> name | NAME "(" [sum ("," sum)*] ")" -> call | "(" either ")"
COMPARE: "<=" | ">=" | "==" | "!=" | "<" | ">" | "="
NUMBER: /([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?/
NAME: /{NAME}/
%ignore /\s+/
"""

# Characters that arrive with formulas pasted from a word processor.
_TYPOGRAPHY = str.maketrans({"−": "-", "–": "-", "·": "*", "×": "*", "≤": "<=", "≥": ">=", "≠": "!="})


def _operation(sign: str) -> Any:
    return staticmethod(lambda parts: Operation(sign, *parts))


class _Builder(Transformer[Token, Tree]):
    add, subtract, multiply, divide, raise_to = map(_operation, "+-*/^")
    all_of, any_of = _operation("and"), _operation("or")

    def number(self, parts: list[Token]) -> Tree:
        if not math.isfinite(value := float(parts[0])):
            raise ProblemError(Message("the number {number} is too large.", number=parts[0][:30]))
        return Number(value)

    def name(self, parts: list[Token]) -> Tree:
        return Name(str(parts[0]))

    def call(self, parts: list[Any]) -> Tree:
        return Call(str(parts[0]), tuple(part for part in parts[1:] if part is not None))

    def negate(self, parts: list[Tree]) -> Tree:
        return Negation(parts[0])

    def comparison(self, parts: list[Any]) -> Tree:
        """Builds a comparison, or a chain of them: `a < b < c` is `a < b and b < c`."""
        signs = [str(sign).replace("==", "=") for sign in parts[1::2]]
        pairs = [Operation(*pair) for pair in zip(signs, parts[::2], parts[2::2], strict=False)]
        return reduce(lambda left, right: Operation("and", left, right), pairs)


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, parser="lalr", transformer=_Builder())


def parse(text: str) -> Tree:
    """The formula's tree. Raises ProblemError.

    >>> parse("2*a")
    Operation(sign='*', left=Number(value=2.0), right=Name(name='a'))
    """
    if len(text) > MAX_LENGTH:
        raise ProblemError(Message("a formula may be at most {limit} characters long.", limit=MAX_LENGTH))
    try:
        tree: Tree = _parser().parse(text.translate(_TYPOGRAPHY))  # type: ignore[assignment]
    except UnexpectedInput as error:
        cause = _explain(text, error)
        raise ProblemError(Message("cannot read “{text}”: {cause}", text=text[:80], cause=cause)) from None
    if _depth(tree) > MAX_DEPTH:
        raise ProblemError(
            Message("a formula may be at most {limit} operations deep. Name a part of it.", limit=MAX_DEPTH)
        )
    return tree


def _depth(tree: Tree) -> int:
    depth, level = 0, [tree]
    while level:
        depth, level = depth + 1, [branch for part in level for branch in branches(part)]
    return depth


def _explain(text: str, error: UnexpectedInput) -> Message:
    if isinstance(error, UnexpectedCharacters):
        return Message("the sign “{sign}” has no meaning in a formula.", sign=error.char)
    if text.count("(") > text.count(")"):
        return Message("a bracket is not closed. Inside {{…}} or […], put a formula with commas in quotes.")
    if not isinstance(error, UnexpectedToken) or error.token.type == "$END":
        return Message("it ends too soon.")
    if error.token == ",":
        return Message("a comma is out of place. Decimal numbers take a point: 0.5.")
    if error.token.type in ("NAME", "NUMBER", "LPAR"):
        return Message("a sign such as * is missing before “{word}”.", word=error.token)
    return Message("“{word}” is out of place.", word=error.token)
