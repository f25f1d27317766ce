"""Reads an expression or an equation, as a student types it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Any

import numpy as np

from problems.algebra.writing import Latex, for_reader
from problems.definition.schema import Answer
from problems.formulas.program import Array
from problems.formulas.tree import Operation, Tree, walk
from problems.language import Message
from problems.marking.expressions.coefficients import Rounded, read_coefficient
from problems.marking.expressions.grammar import sides_of
from problems.marking.expressions.notation import plain_formula, with_primes_for_time
from problems.marking.expressions.tokens import split
from problems.marking.expressions.values import CONSTANTS, check_arithmetic, measure
from problems.marking.expressions.vocabulary import DEGREE, PI, Vocabulary
from problems.marking.spelling import nothing_typed, plain_characters
from problems.marking.verdicts import Unreadable
from problems.variants.variant import Variant

# Room for both sides of the longest closed form.
MAX_LENGTH = 4096

_WORD = re.compile(r"^(?i:ответ|answer) ?:? ?")
_LEAD_IN = re.compile(r"^(?:\|?[^\W\d][\w'\u20d7*]{0,20}(?<!\*) ?(?:\([\w',; ]{1,30}\))?\|? ?)?[=≈]+")


@dataclass(frozen=True)
class TypedFormula:
    """An expression has one side, and an equation two. `names` are its parameters and rates."""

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
        signs = Vocabulary.of(self.variant.plan).latex | {PI: r"\pi", DEGREE: r"{}^{\circ}"}
        return for_reader(" = ".join(map(Latex(signs.__getitem__).of, self.sides)), language)

    def at(self, points: Mapping[str, Any]) -> Array:
        """Its values, or its left side's less its right side's. All is in SI, with NaN for no value."""
        values = self.values_of_names(points)
        with np.errstate(all="ignore"):
            value, _ = measure(self.tree, values)
        shape = np.broadcast_shapes(*map(np.shape, points.values()))
        return np.where(np.isfinite(value), value, np.nan) + np.zeros(shape)

    def values_of_names(self, points: Mapping[str, Any]) -> dict[Any, Any]:
        """A name that `points` leaves out has the variant's number, or follows from its formula."""
        values: dict[Any, Any] = {
            name: np.asarray(points[name], dtype=float) for name in self.names & set(points)
        }
        if missing := self.names - set(values):
            plan = self.variant.plan
            factors = {name: parameter.unit.factor for name, parameter in plan.scheme.parameters.items()}
            inputs = self.variant.values | {n: np.divide(si, factors.get(n, 1)) for n, si in points.items()}
            for name in missing:
                program = plan.program(("in SI", name), partial(_step_of, self.variant, name))
                values[name] = program.run(inputs)[0]
        return values | CONSTANTS


def _step_of(variant: Variant, name: str) -> list[Any]:
    return [variant.plan.model.name(name)]


def read_expression(text: str, answer: Answer, language: str, variant: Variant | None) -> TypedFormula:
    reading = _read(_LEAD_IN.sub("", _plain(text)), language, variant)
    if len(reading.sides) > 1:
        raise Unreadable(Message("Type the final expression only, without the working."))
    return reading


def read_equation(text: str, answer: Answer, language: str, variant: Variant | None) -> TypedFormula:
    reading = _read(_plain(text), language, variant)
    if len(reading.sides) != 2:
        raise Unreadable(Message("Type an equation: two sides with one “=” between them."))
    return reading


def _plain(typed: str) -> str:
    text = _WORD.sub("", plain_formula(plain_characters(typed, MAX_LENGTH))).rstrip(".,; ")
    if not text:
        raise nothing_typed()
    return text


def _read(text: str, language: str, variant: Variant | None) -> TypedFormula:
    if variant is None:
        raise TypeError("a formula is read with its variant's symbols")
    vocabulary = Vocabulary.of(variant.plan)
    if not vocabulary.is_symbol("t"):
        text = with_primes_for_time(text)
    number = partial(read_coefficient, language=language, has_data=bool(variant.given))
    tokens = split(text, vocabulary)
    sides = sides_of(tokens, number)
    for side in sides:
        check_arithmetic(side)
    names = frozenset(t.text for t in tokens if t.kind == "symbol" and t.text in vocabulary.names)
    return TypedFormula(tuple(sides), names, variant)
