"""The value of typed arithmetic. Where people disagree on the order of operations, it asks for brackets."""

import math
from decimal import Decimal

from problems.language import Message
from problems.marking.numbers.operations import CIRCULAR, CONSTANTS, FUNCTIONS, calculate
from problems.marking.numbers.tokens import Token
from problems.marking.spelling import MAX_DEPTH, too_deep
from problems.marking.verdicts import Unreadable

_END = Token("")
_DEGREE = calculate("/", CONSTANTS["pi"], Decimal(180))


def evaluate(tokens: list[Token]) -> Decimal:
    reader = _Reader(tokens)
    value = reader.sum()
    if reader.next != _END:
        raise _out_of_place(reader.next)
    return value


class _Reader:
    """Recursive descent, with a method for each level of precedence."""

    def __init__(self, tokens: list[Token]) -> None:
        self.tokens = [*tokens, _END, _END]
        self.position = 0
        self.depth = -1

    @property
    def next(self) -> Token:
        return self.tokens[self.position]

    def take(self, *texts: str) -> str:
        if self.next.text not in texts:
            return ""
        self.position += 1
        return self.tokens[self.position - 1].text

    def sum(self) -> Decimal:
        value = self.product()
        while sign := self.take("+", "-"):
            value = calculate(sign, value, self.product())
        return value

    def product(self) -> Decimal:
        value, sign = self.signed(), "*"
        while True:
            if written := self.take("*", "/"):
                sign = written
            elif not self.at_implicit_factor():
                return value
            elif sign == "/":
                raise Unreadable(Message("What is under the fraction line? Use brackets: 1/(2π) or (1/2)π."))
            value = calculate(sign, value, self.signed())

    def at_implicit_factor(self) -> bool:
        if self.next.value is None:
            return self.next.text in ("(", *CONSTANTS, *FUNCTIONS)
        if self.next.text == "10" and self.tokens[self.position + 1].text == "^":
            return True
        raise Unreadable(
            Message("A sign is missing before “{number}”. Type one number only.", number=self.next.text)
        )

    def signed(self) -> Decimal:
        sign = self.take("+", "-")
        value = self.power()
        return value.copy_negate() if sign == "-" else value

    def power(self) -> Decimal:
        self.descend()
        value = self.atom()
        if self.take("°"):
            value = calculate("*", value, _DEGREE)
        if self.take("^"):
            value = calculate("^", value, self.signed())
        self.depth -= 1
        return value

    def descend(self) -> None:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise too_deep()

    def atom(self) -> Decimal:
        token = self.next
        self.position += 1
        if token.value is not None:
            return token.value
        if token.text in CONSTANTS:
            return CONSTANTS[token.text]
        if token.text in FUNCTIONS:
            return self.call(FUNCTIONS[token.text])
        if token.text != "(":
            raise _out_of_place(token)
        value = self.sum()
        if not self.take(")"):
            raise Unreadable(Message("A bracket is not closed."))
        return value

    def call(self, function: str) -> Decimal:
        """`sin²30°` is the square of the sine. `sin⁻¹` has two meanings, and is refused."""
        exponent = self.nested_atom() if function in CIRCULAR and self.take("^") else None
        if exponent is not None and exponent < 0:
            raise Unreadable(Message("Is it the inverse function or a fraction? Type arcsin or 1/sin."))
        value = calculate(function, self.argument(function))
        return value if exponent is None else calculate("^", value, exponent)

    def nested_atom(self) -> Decimal:
        self.descend()
        value = self.atom()
        self.depth -= 1
        return value

    def argument(self, function: str) -> Decimal:
        start = self.position
        value = self.atom() if self.next.text == "(" else self.bare_argument(function)
        names_its_unit = any(token.text in ("°", "pi") for token in self.tokens[start : self.position])
        if function in CIRCULAR and not names_its_unit and abs(float(value)) > math.tau:
            raise Unreadable(Message("Is the angle in degrees? Type it as in sin(30°) or in sin(π/6)."))
        return value

    def bare_argument(self, function: str) -> Decimal:
        value = self.nested_atom()
        if self.take("°"):
            return calculate("*", value, _DEGREE)
        # √3/2 is always (√3)/2, but sin π/6 and √2π are written with either meaning.
        doubtful = (*CONSTANTS, *(() if function in ("sqrt", "cbrt") else ("/", "^")))
        if self.next.text in doubtful:
            raise Unreadable(
                Message("Where does the root or the function end? Use brackets: √(2π), sin(π/6).")
            )
        return value


def _out_of_place(token: Token) -> Unreadable:
    if token == _END:
        return Unreadable(Message("The answer breaks off: a number is missing at its end."))
    return Unreadable(Message("The sign “{sign}” is out of place.", sign=token.text))
