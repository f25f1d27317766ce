"""Evaluates typed arithmetic. Where people disagree on the order of operations, it asks for brackets."""

import math
from decimal import Decimal

from problems.i18n.language import Message
from problems.marking.ambiguities import ARGUMENT, DENOMINATOR, INVERSE, POWER
from problems.marking.cursor import TokenCursor
from problems.marking.numbers.operations import CIRCULAR, CONSTANTS, FUNCTIONS, INVERSE_CIRCULAR, calculate
from problems.marking.numbers.tokens import Token
from problems.marking.spelling import MAX_DEPTH, too_deep
from problems.marking.verdicts import Unreadable

_END = Token("")
_ONE = Decimal(1)
_DEGREE = calculate("/", CONSTANTS["pi"], Decimal(180))


def evaluate(tokens: list[Token], *, radian: Decimal = _ONE, degree: Decimal = _ONE) -> Decimal:
    """The value of the tokens.

    Outside a circular function, each π, arc function and ° is multiplied by `radian`, and ° by `degree`.
    Changing them shows which part of the result is an angle.
    """
    reader = _Reader(tokens, radian, degree)
    value = reader.sum()
    if reader.next != _END:
        raise _out_of_place(reader.next)
    return value


class _Reader(TokenCursor[Token]):
    """Recursive descent, with a method for each level of precedence."""

    def __init__(self, tokens: list[Token], radian: Decimal, degree: Decimal) -> None:
        super().__init__(tokens, _END)
        self.radian, self.degree = radian, degree
        self.depth = -1

    def doubt_about_end(self, question: Message, start: int, operand: int) -> Unreadable:
        """Whether what comes next belongs to the operand that has just been read."""
        end = self.position
        self.take("*", "/", "^")
        self.signed()
        lead, own = self.typed(start, operand), self.typed(operand, end)
        rest = self.typed(operand)[len(own) :]
        if question is DENOMINATOR:
            return self.doubt(question, start, [f"{lead}({own}{rest})", f"{lead}{own}*{rest.strip()}"])
        return self.doubt(question, start, [f"{lead}({own}{rest})", f"{lead}({own}){rest}"])

    def sum(self) -> Decimal:
        value = self.product()
        while sign := self.take("+", "-"):
            value = calculate(sign, value, self.product())
        return value

    def product(self) -> Decimal:
        start = operand = self.position
        value, sign = self.signed(), "*"
        while True:
            if written := self.take("*", "/"):
                sign = written
            elif not self.at_implicit_factor():
                return value
            elif sign == "/":
                raise self.doubt_about_end(DENOMINATOR, start, operand)
            operand = self.position
            value = calculate(sign, value, self.signed())

    def at_implicit_factor(self) -> bool:
        if self.next.value is None:
            return self.next.text in ("(", *CONSTANTS, *FUNCTIONS)
        if self.next.text == "10" and self.peek(1).text == "^":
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
        start = self.position
        value = self.with_angle_unit(self.atom())
        if self.take("^"):
            value = calculate("^", value, self.exponent(start))
        self.depth -= 1
        return value

    def exponent(self, base: int) -> Decimal:
        """Reads an exponent. Nobody raises to the power 1, so `2^1/2` is a root. `4^3/2` may be one too."""
        start = self.position
        value = self.signed()
        below = self.peek(1).value
        if self.next.text != "/" or not below or self.tokens[base].text == "10":
            return value
        if self.tokens[start].text == "1":
            self.advance()
            return calculate("/", value, self.atom())
        if self.tokens[start].text != "(" and (value == -1 or (value in (3, 5) and below == 2)):
            raise self.doubt_about_end(POWER, base, start)
        return value

    def with_angle_unit(self, value: Decimal) -> Decimal:
        if self.next.text == "*" and self.peek(1).text in ("°", "rad"):
            self.advance()
        if self.take("°", "rad") == "°":
            return calculate("*", value, calculate("*", _DEGREE, self.radian * self.degree))
        return value

    def descend(self) -> None:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise too_deep()

    def atom(self) -> Decimal:
        token = self.advance()
        if token.value is not None:
            return token.value
        if token.text in CONSTANTS:
            return calculate("*", CONSTANTS[token.text], self.radian if token.text == "pi" else _ONE)
        if token.text in FUNCTIONS:
            return self.call(FUNCTIONS[token.text])
        if token.text != "(":
            raise _out_of_place(token)
        value = self.sum()
        if not self.take(")"):
            raise Unreadable(Message("A bracket is not closed."))
        return value

    def call(self, function: str) -> Decimal:
        """Reads a call.

        `sin²30°` is the square of the sine. `sin⁻¹` has two meanings, and gets a question.
        """
        start, exponent = self.position - 1, None
        if function in CIRCULAR and self.take("^"):
            exponent = -self.nested_atom() if self.take("-") else self.nested_atom()
        operand, scales = self.position, (self.radian, self.degree)
        if function not in ("sqrt", "cbrt", "abs"):
            self.radian = self.degree = _ONE
        argument = self.atom() if self.next.text == "(" else self.bare_argument(function, start)
        self.radian, self.degree = scales
        if exponent == -1:
            typed = self.typed(operand)
            raise self.doubt(INVERSE, start, [f"arc{function} {typed}", f"(1/{function} {typed})"])
        if function in CIRCULAR:
            self.check_angle(argument, start, operand)
        value = calculate(function, argument)
        if function in INVERSE_CIRCULAR:
            return calculate("*", value, self.radian)
        return value if exponent is None else calculate("^", value, exponent)

    def nested_atom(self) -> Decimal:
        self.descend()
        value = self.atom()
        self.depth -= 1
        return value

    def check_angle(self, angle: Decimal, start: int, operand: int) -> None:
        if any(token.text in ("°", "rad", "pi") for token in self.tokens[operand : self.position]):
            return
        if abs(float(angle)) > math.tau:
            raise self.doubt_about_angle(start, operand)

    def bare_argument(self, function: str, start: int) -> Decimal:
        operand = self.position
        value = self.nested_atom()
        if self.next.text in ("°", "rad"):
            return self.with_angle_unit(value)
        # √3/2 is always (√3)/2, but sin π/6 and √2π are written with either meaning.
        doubtful = (*CONSTANTS, *(() if function in ("sqrt", "cbrt") else ("/", "^")))
        if self.next.text in doubtful:
            raise self.doubt_about_end(ARGUMENT, start, operand)
        return value


def _out_of_place(token: Token) -> Unreadable:
    if token == _END:
        return Unreadable(Message("The answer breaks off: a number is missing at its end."))
    return Unreadable(Message("The sign “{sign}” is out of place.", sign=token.text))
