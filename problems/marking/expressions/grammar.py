"""From tokens to a tree. Where people disagree on the order of operations, it asks for brackets."""

from collections.abc import Callable
from functools import reduce

from problems.formulas.functions import FUNCTIONS
from problems.formulas.tree import Call, Name, Negation, Number, Operation, Tree
from problems.language import Message
from problems.marking.expressions.tokens import END, Token
from problems.marking.expressions.vocabulary import DEGREE, EULER, PI
from problems.marking.spelling import too_deep
from problems.marking.verdicts import Unreadable

# Brackets are counted as they are typed. This stops what nests without them, such as √√√x and x^x^x.
_MAX_NESTING = 60
_E = Call("exp", (Number(1.0),))


def sides_of(tokens: list[Token], number: Callable[[str], Number]) -> list[Tree]:
    reader = _Reader(tokens, number)
    sides = [reader.sum()]
    while reader.take("="):
        reader.take("=")
        sides.append(reader.sum())
    if reader.next is not END:
        raise _out_of_place(reader.next)
    return sides


class _Reader:
    """Recursive descent, with a method for each level of precedence."""

    def __init__(self, tokens: list[Token], number: Callable[[str], Number]) -> None:
        self.tokens = [*tokens, END, END, END]
        self.number = number
        self.position = 0
        self.next = self.tokens[0]
        self.depth = 0
        self.in_bars = False

    def peek(self, offset: int) -> Token:
        return self.tokens[self.position + offset]

    def advance(self) -> Token:
        self.position += 1
        token, self.next = self.next, self.tokens[self.position]
        return token

    def take(self, *signs: str) -> str:
        return self.advance().text if self.next.text in signs else ""

    def sum(self) -> Tree:
        tree = self.product()
        while sign := self.take("+", "-"):
            tree = Operation(sign, tree, self.product())
        return tree

    def product(self) -> Tree:
        tree, below = self.signed(), None
        while True:
            sign = self.take("*", "/")
            if not sign and not self.at_factor():
                return tree
            if not sign:
                self.check_implicit_product(below)
            factor = self.signed()
            tree, below = Operation(sign or "*", tree, factor), factor if sign == "/" else None

    def at_factor(self) -> bool:
        return (
            self.next.kind != "sign" or self.next.text == "(" or (self.next.text == "|" and not self.in_bars)
        )

    def check_implicit_product(self, below: Tree | None) -> None:
        token, then = self.next, self.peek(1)
        leads_on = then.kind in ("symbol", "function") or then.text in ("(", "^")
        if token.kind == "number" and (self.peek(-1).kind == "number" or not leads_on):
            raise Unreadable(
                Message("A sign such as * or ^ is missing before “{number}”.", number=token.text)
            )
        if below is None:
            return
        # People agree on 1/2 m v², 1/2mv², m/2 v² and g/l sin φ, but not on 1/2a, M/2a or F/m a.
        if isinstance(below, Number):
            is_coefficient = self.peek(-3).kind == "number" and self.peek(-4).text != "^" and token.text != PI
            is_clear = not token.is_joined or (is_coefficient and (leads_on or token.kind != "symbol"))
        else:
            is_clear = token.kind == "function" and not token.is_joined and isinstance(below, Name)
        if not is_clear:
            raise Unreadable(Message("What is under the fraction line? Use brackets: a/(2b) or (a/2)b."))

    def signed(self) -> Tree:
        sign = self.take("+", "-")
        tree = self.power()
        return Negation(tree) if sign == "-" else tree

    def power(self) -> Tree:
        base = self.in_degrees(self.atom())
        if not self.take("^"):
            return base
        exponent = self.nested(self.signed)
        last = self.peek(-1)
        runs_on = self.next.kind == "symbol" and self.next.is_joined and last.kind != "sign"
        if runs_on and (last.kind == "symbol" or base == _E):
            raise Unreadable(Message("Where does the power end? Use brackets: e^(-kt)."))
        return Call("exp", (exponent,)) if base == _E else Operation("^", base, _exact(exponent))

    def in_degrees(self, tree: Tree) -> Tree:
        if self.next.text == "*" and self.peek(1).text == DEGREE:
            self.advance()
        return Operation("*", _exact(tree), Name(DEGREE)) if self.take(DEGREE) else tree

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
        outer, self.in_bars = self.in_bars, closing == "|"
        parts = [self.nested(self.sum)]
        while is_list and self.take(","):
            parts.append(self.nested(self.sum))
        if not self.take(closing):
            is_open = self.next.text in ("", "=", ")")
            raise Unreadable(Message("A bracket is not closed.")) if is_open else _out_of_place(self.next)
        self.in_bars = outer
        return parts

    def call(self, function: str) -> Tree:
        if function == "frac":
            return Operation("/", self.atom(), self.atom())
        exponent = None
        if self.take("^") and (self.next.text == "-" or isinstance(exponent := self.atom(), Negation)):
            raise Unreadable(Message("Is it the inverse function or a fraction? Type arcsin or 1/sin."))
        tree = self.of_two(function) if FUNCTIONS[function].arity > 1 else self.of_one(function)
        return tree if exponent is None else Operation("^", tree, _exact(exponent))

    def of_two(self, function: str) -> Tree:
        parts = self.enclosed(")", is_list=True) if self.take("(") else []
        if len(parts) < 2 or (function == "atan2" and len(parts) > 2):
            raise Unreadable(Message("Type this function as {function}(x; y).", function=function))
        return reduce(lambda first, second: Call(function, (first, second)), parts)

    def of_one(self, function: str) -> Tree:
        if self.next.kind == "function" or self.next.text in ("(", "|"):
            return Call(function, (self.atom(),))
        if function in ("sqrt", "cbrt"):
            argument = self.atom()
            # √3/2 is always (√3)/2, but √2gh is written with either meaning.
            is_doubtful = self.next.kind == "symbol" and self.next.is_joined
        else:
            is_negative = self.take("-")
            argument, is_doubtful = self.bare_argument()
            argument = Negation(argument) if is_negative else argument
        if is_doubtful or self.next.text == "^":
            raise Unreadable(
                Message("Where does the root or the function end? Use brackets: √(2π), sin(π/6).")
            )
        return Call(function, (argument,))

    def bare_argument(self) -> tuple[Tree, bool]:
        """An optional number and one symbol, and whether what follows may have been meant to belong."""
        tree = self.in_degrees(self.atom())
        if isinstance(tree, Number) and self.next.kind == "symbol":
            tree = Operation("*", tree, self.atom())
        if isinstance(tree, Number):
            return tree, self.next.text in ("*", "(", "/")
        return tree, self.peek(-1).text == PI and (self.next.text == "/" or self.next.kind == "symbol")


def _exact(tree: Tree) -> Tree:
    """A whole power or a whole number of degrees is not a rounded one."""
    return Number(tree.value) if isinstance(tree, Number) and tree.value.is_integer() else tree


def _out_of_place(token: Token) -> Unreadable:
    if token is END:
        return Unreadable(Message("The formula breaks off: something is missing at its end."))
    return Unreadable(Message("The sign “{sign}” is out of place.", sign=token.text))
