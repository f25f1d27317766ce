"""A typed formula once it is read: its tree, its values, and the LaTeX that is shown back to the student."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Any

import numpy as np

from problems.algebra.writing import Latex, for_reader
from problems.formulas.program import Array
from problems.formulas.tree import Operation, Tree, walk
from problems.marking.expressions.coefficients import Rounded
from problems.marking.expressions.values import CONSTANTS, measure
from problems.marking.expressions.vocabulary import DEGREE, PI, RADIAN, Vocabulary
from problems.variants.variant import Variant

_CONSTANT_SYMBOLS = {PI: r"\pi", DEGREE: r"{}^{\circ}", RADIAN: r"\,\mathrm{rad}"}


@dataclass(frozen=True)
class TypedFormula:
    """A formula as read.

    An expression has one side, and an equation two. `names` are its parameters and rates.
    """

    sides: tuple[Tree, ...]
    names: frozenset[str]
    variant: Variant = field(compare=False, repr=False)

    @cached_property
    def tree(self) -> Tree:
        return self.sides[0] if len(self.sides) == 1 else Operation("-", self.sides[0], self.sides[1])

    @cached_property
    def rounded(self) -> list[Rounded]:
        return list(dict.fromkeys(part for part in walk(self.tree) if isinstance(part, Rounded)))

    def latex(self, language: str) -> str:
        symbols = Vocabulary.of(self.variant.plan).latex | _CONSTANT_SYMBOLS
        return for_reader(" = ".join(map(Latex(symbols.__getitem__).of, self.sides)), language)

    def at(self, points: Mapping[str, Any]) -> Array:
        """Its values, or its left side's less its right side's. All is in SI, with NaN for no value."""
        values = self.values_of_names(points)
        with np.errstate(all="ignore"):
            value, _ = measure(self.tree, values)
        shape = np.broadcast_shapes(*map(np.shape, points.values()))
        return np.where(np.isfinite(value), value, np.nan) + np.zeros(shape)

    def values_of_names(self, points: Mapping[str, Any]) -> dict[Any, Any]:
        """The value of each name, in SI.

        A name that `points` leaves out has the variant's number, or follows from its formula.
        """
        values: dict[Any, Any] = {
            name: np.asarray(points[name], dtype=float) for name in self.names & set(points)
        }
        if missing := self.names - set(values):
            plan = self.variant.plan
            inputs = self.variant.values | plan.in_own_units(points)
            for name in missing:
                program = plan.program(("in SI", name), partial(_step_of, self.variant, name))
                values[name] = program.run(inputs)[0]
        return values | CONSTANTS


def _step_of(variant: Variant, name: str) -> list[Any]:
    return [variant.plan.model.name(name)]
