"""Finds what kind of quantity a formula gives. None stands for a kind that cannot be told.

A bare number may hide a unit, as 9.81 does in `9.81*m`, so the caller says which numbers to take as pure.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

from problems.errors import ProblemError
from problems.formulas.functions import CONSTANTS, FUNCTIONS
from problems.formulas.numeric import evaluate
from problems.formulas.tree import Call, Name, Negation, Number, Operation, Tree, branches, walk
from problems.formulas.units import Dimension, si_unit
from problems.i18n.language import Message, Text

PURE = Dimension()
TIME = Dimension(time=1)

_KEEP_THE_KIND = {"abs", "min", "max", "hypot", "floor", "ceil", "round"}
_ROOTS = {"sqrt": 1 / 2, "cbrt": 1 / 3}
_PLAIN_FACTORS = {*(n / 10 for n in range(10)), *(n / 4 for n in range(13)), *range(9), 12, 16, 32, 48, 64}


def is_plain_factor(number: float) -> bool:
    """Whether the number is usual in proportions and textbook formulas. 9.81 or 10 may hide a unit."""
    return number in _PLAIN_FACTORS


def in_words(dimension: Dimension) -> Message | Text:
    if dimension == PURE:
        return Message("pure numbers")
    unit = si_unit(dimension)
    return Text(ru=unit.spell("ru"), en=unit.spell("en"))


@dataclass(frozen=True)
class Inference:
    names: Mapping[str, Dimension | None]
    of_call: Callable[[Call], Dimension | None]
    is_pure: Callable[[float], bool]
    timeless: bool = False

    def for_formula(self, tree: Tree) -> "Inference":
        """The inference to use for one formula.

        A law of time such as `3*t^2 - t` has bare coefficients, so there seconds are not counted.
        """
        return replace(self, timeless=TIME in self._kinds_in(tree) and not self._is_spelt_out(tree))

    def _is_spelt_out(self, tree: Tree) -> bool:
        """Whether a formula with a time in it writes out all its units.

        `s*t` is too bare for a law of time, and `a*t^2/2` has its seconds in a name.
        """
        if not self.is_pure(1):
            return False
        coefficients = _coefficients(tree)
        has_rate = any(kind and kind.time and kind != TIME for kind in self._kinds_in(tree))
        plain = all(isinstance(part, Number) and self.is_pure(part.value) for part in coefficients)
        has_power = any(isinstance(part, Operation) and part.sign == "^" for part in walk(tree))
        return plain if has_rate else not (coefficients or has_power)

    def agree(self, first: Dimension | None, second: Dimension | None) -> bool:
        if first is None or second is None:
            return True
        return replace(first / second, time=0) == PURE if self.timeless else first == second

    def of(self, tree: Tree) -> Dimension | None:
        if is_constant(tree) or (not isinstance(tree, Name) and self._kinds_in(tree) == {TIME}):
            return None
        match tree:
            case Name(name):
                return self.names.get(name)
            case Negation(operand):
                return self.of(operand)
            case Operation("*" | "/" as sign, left, right):
                a, b = self._factor(left), self._factor(right)
                return None if a is None or b is None else a * b if sign == "*" else a / b
            case Operation("^", base, exponent):
                return self._power(base, exponent)
            case Operation("and" | "or"):
                for side in branches(tree):
                    self.of(side)
                return None
            case Call():
                return self._call(tree)
        return self._shared(branches(tree))

    def _kinds_in(self, tree: Tree) -> set[Dimension | None]:
        match tree:
            case Name(name) if name not in CONSTANTS:
                return {self.names.get(name)}
            case Call("diff", arguments):
                return {None, *self._kinds_in(arguments[0])}
            case Call(function) if function not in FUNCTIONS:
                return {None}
        return {kind for branch in branches(tree) for kind in self._kinds_in(branch)}

    def _factor(self, tree: Tree) -> Dimension | None:
        if is_constant(tree):
            return PURE if all(self.is_pure(p.value) for p in walk(tree) if isinstance(p, Number)) else None
        if isinstance(tree, Operation) and tree.sign == "^":
            return self._power(tree.left, tree.right)
        return self.of(tree)

    def _power(self, base: Tree, exponent: Tree) -> Dimension | None:
        kind = self.of(base)
        power = float(evaluate(exponent, {})) if is_constant(exponent) else None
        return kind**power if kind is not None and power is not None and abs(power) < 100 else None

    def _call(self, call: Call) -> Dimension | None:
        if call.function == "diff":
            function, variable = self.of(call.arguments[0]), self.of(call.arguments[1])
            order = float(evaluate(call.arguments[2], {})) if len(call.arguments) > 2 else 1
            return None if function is None or variable is None else function / variable**order
        if call.function not in FUNCTIONS:
            return self.of_call(call)
        name, kind = FUNCTIONS[call.function].name, self._shared(call.arguments)
        if name in _KEEP_THE_KIND or name in _ROOTS:
            return None if kind is None else kind ** _ROOTS.get(name, 1)
        if kind is not None and name in ("sin", "cos", "tan", "cot") and not self.agree(kind, PURE):
            raise ProblemError(
                Message("{function} needs an angle, not {kind}.", function=name, kind=in_words(kind))
            )
        return PURE

    def _shared(self, parts: tuple[Tree, ...]) -> Dimension | None:
        known = [kind for kind in map(self.of, parts) if kind is not None]
        for other in known[1:]:
            if not self.agree(known[0], other):
                cause = Message(
                    "{first} and {second} cannot be added or compared.",
                    first=in_words(known[0]),
                    second=in_words(other),
                )
                raise ProblemError(cause)
        return known[0] if known else None


def _coefficients(tree: Tree) -> list[Tree]:
    if isinstance(tree, Number) or (isinstance(tree, Name) and tree.name in CONSTANTS):
        return [tree]
    parts = (tree.left,) if isinstance(tree, Operation) and tree.sign == "^" else branches(tree)
    return [found for part in parts for found in _coefficients(part)]


def is_constant(tree: Tree) -> bool:
    return not any(
        (isinstance(part, Name) and part.name not in CONSTANTS)
        or (isinstance(part, Call) and part.function not in FUNCTIONS)
        for part in walk(tree)
    )
