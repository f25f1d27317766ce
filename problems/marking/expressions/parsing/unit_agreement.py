"""Tells whether a typed formula's units fit together. A reading in which they do not is set aside."""

from collections.abc import Mapping
from dataclasses import dataclass

from problems.formulas.dimensions import PURE, is_plain_factor
from problems.formulas.tree import Call, Name, Negation, Number, Operation, Tree
from problems.formulas.units import Dimension
from problems.marking.expressions.values import CONSTANTS, constant_value

_POWERS = {"sqrt": 1 / 2, "cbrt": 1 / 3, "abs": 1}
_OF_ANY_QUANTITY = ("min", "max", "hypot", "floor", "ceil", "round", "sign", "atan2", "ln", "log10", "log2")


class _Mismatch(Exception):
    """Two kinds of quantity are added, or a sine or an exponential is taken of a quantity with a unit."""


@dataclass(frozen=True)
class Units:
    """Works out the dimensions of typed formulas.

    `has_data`: the variant has numbers to put in, so any typed number may hide a unit.
    """

    dimensions: Mapping[str, Dimension]
    has_data: bool

    def fit(self, tree: Tree, asked: Dimension | None = None) -> bool:
        try:
            self._shared(self._of(tree), None if asked is None else asked.without_angle())
        except _Mismatch:
            return False
        return True

    def of(self, tree: Tree) -> Dimension | None:
        """The formula's kind of quantity, with angles as pure numbers. None if it cannot be told."""
        try:
            return self._of(tree)
        except _Mismatch:
            return None

    def _of(self, tree: Tree) -> Dimension | None:
        match tree:
            case Number(value):
                return PURE if value and is_plain_factor(value) and not self.has_data else None
            case Name(name) if name in CONSTANTS:
                return PURE
            case Name(name):
                return self.dimensions[name].without_angle() if name in self.dimensions else None
            case Negation(operand):
                return self._of(operand)
            case Operation("^", base, exponent):
                return self._power(self._of(base), exponent)
            case Call():
                return self._call(tree)
        left, right = self._of(tree.left), self._of(tree.right)
        if tree.sign in "+-":
            return self._shared(left, right)
        return None if left is None or right is None else left * right ** (1 if tree.sign == "*" else -1)

    def _power(self, base: Dimension | None, exponent: Tree) -> Dimension | None:
        power = constant_value(exponent)
        if power is None:
            return self._shared(base, self._shared(self._of(exponent), PURE))
        return None if base is None or not abs(power) < 100 else base**power

    def _call(self, call: Call) -> Dimension | None:
        kind, *_ = map(self._of, call.arguments)
        if call.function in _POWERS:
            return None if kind is None else kind ** _POWERS[call.function]
        return None if call.function in _OF_ANY_QUANTITY else self._shared(kind, PURE)

    def _shared(self, first: Dimension | None, second: Dimension | None) -> Dimension | None:
        if first is not None and second is not None and first != second:
            raise _Mismatch
        return second if first is None else first
