"""Builds a formula's tree from its tokens, and asks for brackets where people disagree on the order."""

import math
from collections.abc import Callable
from functools import reduce

from problems.formulas.functions import FUNCTIONS
from problems.formulas.tree import Call, Name, Negation, Number, Operation, Tree
from problems.i18n.language import Message
from problems.marking.ambiguities import ARGUMENT, DENOMINATOR, INVERSE, POWER
from problems.marking.expressions.parsing import grouping
from problems.marking.expressions.parsing.degrees import check_constant_angle
from problems.marking.expressions.parsing.lexemes import END, Cursor, Token
from problems.marking.expressions.vocabulary import DEGREE, EULER, PI, RADIAN
from problems.marking.numbers.operations import CIRCULAR
from problems.marking.spelling import too_deep
from problems.marking.verdicts import Unreadable

# Brackets are counted as they are typed. This stops what nests without them, such as √√√x and x^x^x.
_MAX_NESTING = 60
_MAX_ENDS = 6
_E = Call("exp", (Number(1.0),))
_RECIPROCALS = {"sec": "cos", "csc": "sin"}


def sides_of(tokens: list[Token], number: Callable[[str], Number]) -> list[Tree]:
    reader = _Reader(tokens, number)
    sides = [reader.sum()]
    while reader.take("="):
        reader.take("=")
        sides.append(reader.sum())
    if reader.next is not END:
        raise _out_of_place(reader.next)
    return sides


class _Reader(Cursor):
    """Recursive descent, with a method for each level of precedence."""

    def __init__(self, tokens: list[Token], number: Callable[[str], Number]) -> None:
        super().__init__(tokens, END)
        self.number = number
        self.depth = 0
        self.in_bars = False

    def sum(self) -> Tree:
        tree = self.product()
        while sign := self.take("+", "-"):
            tree = Operation(sign, tree, self.product())
        return tree

    def product(self) -> Tree:
        start = operand = self.term = self.position
        tree, below = self.signed(), None
        while True:
            sign = self.take("*", "/")
            if not sign and not self.at_factor():
                return tree
            if not sign:
                self.check_number()
                if below is not None and not grouping.denominator_ends(self, below, start, operand):
                    raise self.doubt_about_denominator(start, operand)
            operand, self.term = self.position, start
            factor = self.signed()
            tree, below = Operation(sign or "*", tree, factor), factor if sign == "/" else None

    def at_factor(self) -> bool:
        return (
            self.next.kind != "sign" or self.next.text == "(" or (self.next.text == "|" and not self.in_bars)
        )

    def check_number(self) -> None:
        token, then = self.next, self.peek(1)
        leads_on = then.kind in ("symbol", "function") or then.text in ("(", "^")
        if token.kind == "number" and (self.peek(-1).kind == "number" or not leads_on):
            raise Unreadable(
                Message("A sign such as * or ^ is missing before “{number}”.", number=token.text)
            )

    def doubt_about_denominator(self, start: int, operand: int) -> Unreadable:
        fraction = self.typed(start)
        ends: list[int] = []
        while self.at_factor() and len(ends) < _MAX_ENDS:
            self.power()
            ends.append(self.position)
        product = f"{fraction}*{self.typed(start)[len(fraction) :].lstrip()}"
        return self.doubt(DENOMINATOR, start, [*self.bracketed(start, operand, ends), product])

    def doubt_about_end(self, question: Message, start: int, operand: int) -> Unreadable:
        """Whether the factors that follow belong to the operand that has just been read."""
        ends = [self.position]
        while len(ends) < _MAX_ENDS:
            has_sign = self.next.text in ("*", "/", "^")
            is_another_function = self.peek(1 if has_sign else 0).kind == "function" and len(ends) > 1
            if is_another_function or not (has_sign or self.at_factor()):
                break
            self.take("*", "/", "^")
            self.take("-")
            self.atom()
            ends.append(self.position)
        if question is ARGUMENT:
            return self.doubt(question, start, grouping.arguments_meant(self, start, operand, ends))
        return self.doubt(question, start, self.bracketed(start, operand, ends))

    def signed(self) -> Tree:
        sign = self.take("+", "-")
        tree = self.power()
        return Negation(tree) if sign == "-" else tree

    def power(self) -> Tree:
        start = self.position
        base = self.with_angle_unit(self.atom())
        if not self.take("^"):
            return base
        operand = self.position
        exponent = self.with_root(self.nested(self.signed), start, operand)
        grouping.check_braces(self, base, start, operand)
        if not grouping.exponent_ends(self, is_of_e=base == _E):
            raise self.doubt_about_end(POWER, start, operand)
        return Call("exp", (exponent,)) if base == _E else Operation("^", base, _exact(exponent))

    def with_root(self, exponent: Tree, start: int, operand: int) -> Tree:
        """The exponent, with its denominator if it has one.

        Nobody raises to the power 1, so `^1/2` is a root. `^-1/2` and `(…)^3/2` may be.
        """
        if self.next.text != "/" or self.peek(1).kind != "number" or self.tokens[start].text == "10":
            return exponent
        typed = "".join(token.text for token in self.tokens[operand : self.position + 2])
        if typed.startswith("1/"):
            self.advance()
            return Operation("/", exponent, self.atom())
        if typed.startswith("-1/") or (typed in ("3/2", "5/2", "-3/2") and self.tokens[start].text == "("):
            end = self.position
            self.advance()
            self.advance()
            raise self.doubt(POWER, start, self.bracketed(start, operand, [end, self.position]))
        return exponent

    def with_angle_unit(self, tree: Tree) -> Tree:
        """The tree times the ° or rad that follows it. An angle's symbol gains nothing from either."""
        if self.next.text == "*" and self.peek(1).text in (DEGREE, RADIAN):
            self.advance()
        unit = self.take(DEGREE, RADIAN)
        if not unit or (
            isinstance(tree, Name) and any(t.text == tree.name and t.role == "angle" for t in self.tokens)
        ):
            return tree
        return Operation("*", _exact(tree), Name(unit))

    def nested(self, read: Callable[[], Tree]) -> Tree:
        self.depth += 1
        if self.depth > _MAX_NESTING:
            raise too_deep()
        tree = read()
        self.depth -= 1
        return tree

    def atom(self) -> Tree:
        token = self.advance()
        if token.kind == "number":
            return self.number(token.text)
        if token.kind == "symbol":
            return _E if token.text == EULER else Name(token.text)
        if token.kind == "function":
            return self.nested(lambda: self.call(token.text))
        if token.text == "|":
            return Call("abs", (self.enclosed("|")[0],))
        if token.text == "(":
            return self.enclosed(")")[0]
        raise _out_of_place(token)

    def enclosed(self, closing: str, *, is_list: bool = False) -> list[Tree]:
        outer, term, self.in_bars = self.in_bars, self.term, closing == "|"
        parts = [self.nested(self.sum)]
        while is_list and self.take(","):
            parts.append(self.nested(self.sum))
        if not self.take(closing):
            is_open = self.next.text in ("", "=", ")")
            raise Unreadable(Message("A bracket is not closed.")) if is_open else _out_of_place(self.next)
        self.in_bars, self.term = outer, term
        return parts

    def call(self, function: str) -> Tree:
        if function == "frac":
            return Operation("/", self.atom(), self.atom())
        start, exponent = self.position - 1, None
        if self.take("^"):
            exponent = Negation(self.atom()) if self.take("-") else self.atom()
        operand = self.position
        if function in FUNCTIONS and FUNCTIONS[function].arity > 1:
            tree = self.of_two(function)
        else:
            argument = self.argument(function, start)
            if exponent == Negation(Number(1.0)):
                typed = self.typed(operand)
                raise self.doubt(INVERSE, start, [f"arc{function} {typed}", f"(1/{function} {typed})"])
            if function in CIRCULAR:
                check_constant_angle(self, argument, start, operand)
            tree = Call(_RECIPROCALS.get(function, function), (argument,))
        tree = tree if exponent is None else Operation("^", tree, _exact(exponent))
        return Operation("/", Number(1.0), tree) if function in _RECIPROCALS else tree

    def of_two(self, function: str) -> Tree:
        parts = self.enclosed(")", is_list=True) if self.take("(") else []
        if len(parts) < 2 or (function == "atan2" and len(parts) > 2):
            raise Unreadable(Message("Type this function as {function}(x; y).", function=function))
        return reduce(lambda first, second: Call(function, (first, second)), parts)

    def argument(self, function: str, start: int) -> Tree:
        operand = self.position
        if self.next.kind == "function" or self.next.text in ("(", "|"):
            tree = self.atom()
            if function in CIRCULAR and grouping.is_coefficient_of_angle(self, operand):
                raise self.doubt_about_end(ARGUMENT, start, operand)
            return tree
        if function in ("sqrt", "cbrt"):
            tree, is_clear = self.atom(), grouping.radicand_ends(self)
        else:
            tree = Negation(self.bare_argument(start)) if self.take("-") else self.bare_argument(start)
            is_clear = grouping.argument_ends(
                self, operand + 1 if self.tokens[operand].text == "-" else operand
            )
        if not is_clear:
            raise self.doubt_about_end(ARGUMENT, start, operand)
        return tree

    def bare_argument(self, start: int) -> Tree:
        """An optional number, and one symbol or a phase such as ωt."""
        operand = self.position
        tree = self.with_angle_unit(self.atom())
        if isinstance(tree, Number) and self.next.kind == "symbol":
            if tree.value > math.tau and self.next.role not in ("time", "angle") and self.next.text != PI:
                raise self.doubt_about_end(ARGUMENT, start, operand)
            tree = Operation("*", tree, self.atom())
        for _ in range(length := grouping.phase_length(self)):
            tree = tree if length > 1 and self.take("*") else Operation("*", tree, self.atom())
        return tree


def _exact(tree: Tree) -> Tree:
    """The tree, with a whole number made exact: a power or a number of degrees is not rounded."""
    return Number(tree.value) if isinstance(tree, Number) and tree.value.is_integer() else tree


def _out_of_place(token: Token) -> Unreadable:
    if token is END:
        return Unreadable(Message("The formula breaks off: something is missing at its end."))
    return Unreadable(Message("The sign “{sign}” is out of place.", sign=token.typed or token.text))
