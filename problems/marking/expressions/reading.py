"""Reads an expression or an equation, as a student types it."""

import re
from functools import partial

import numpy as np

from problems.definition.schema import Answer
from problems.formulas.tree import Call, walk
from problems.i18n.language import Message
from problems.marking.ambiguities import ask, readings_of
from problems.marking.expressions.coefficients import read_coefficient
from problems.marking.expressions.formula import TypedFormula
from problems.marking.expressions.parsing.grammar import sides_of
from problems.marking.expressions.parsing.notation import plain_formula
from problems.marking.expressions.parsing.symbol_spellings import in_known_symbols
from problems.marking.expressions.parsing.tokens import split
from problems.marking.expressions.parsing.trailing_units import CYRILLIC, Tail, tails_of
from problems.marking.expressions.parsing.unit_agreement import Units
from problems.marking.expressions.values import check_arithmetic, constant_value
from problems.marking.expressions.vocabulary import Vocabulary
from problems.marking.pastes import without_markup
from problems.marking.spelling import nothing_typed, plain_characters
from problems.marking.verdicts import Ambiguous, Unreadable
from problems.marking.working import is_name, may_be_skipped, steps_of
from problems.variants.samples import sample_points
from problems.variants.variant import Variant

# Room for both sides of the longest closed form.
MAX_LENGTH = 4096
MAX_STEPS = 8

_ROUNDED_AGREEMENT, _EXACT_AGREEMENT = 1e-2, 1e-9


def read_expression(text: str, answer: Answer, language: str, variant: Variant | None) -> TypedFormula:
    reader = _Reader(answer, language, variant)
    *working, last = _steps(text)
    reading = reader.read(last)
    for place, step in enumerate(working):
        if not place and is_name(step) and not reader.is_formula(step):
            continue
        if not place and last == "0":
            raise Unreadable(Message("Type an expression, not an equation."))
        if (other := reader.step(step, is_first=not place)) and not _agree(other, reading):
            cause = Message(
                "“{first}” and “{second}” differ. Type the final expression only.",
                first=step[:70],
                second=last[:70],
            )
            raise Unreadable(cause)
    return reading


def read_equation(text: str, answer: Answer, language: str, variant: Variant | None) -> TypedFormula:
    reader, steps = _Reader(answer, language, variant), _steps(text)
    if len(steps) > 2:
        steps = reader.distinct(steps)
    if len(steps) != 2:
        reader.read(steps[-1])
        raise Unreadable(Message("Type an equation: two sides with one “=” between them."))
    return reader.read(" = ".join(steps))


def _steps(typed: str) -> list[str]:
    text = plain_formula(without_markup(plain_characters(typed, MAX_LENGTH))).rstrip(".,;: ")
    steps = steps_of(text)
    if steps == [""]:
        raise nothing_typed()
    if len(steps) > MAX_STEPS:
        raise _too_much_working()
    return steps


def _too_much_working() -> Unreadable:
    return Unreadable(Message("Type the final expression only, without the working."))


def _agree(first: TypedFormula, second: TypedFormula) -> bool:
    """Whether two steps have the same values wherever both have one. No key is looked at."""
    plan = first.variant.plan
    points = {name: column * plan.to_si[name] for name, column in sample_points(plan).items()}
    values = np.array([np.ravel(first.at(points)), np.ravel(second.at(points))])
    values = values[:, np.isfinite(values).all(axis=0)]
    if not values.size:
        return False
    share = _ROUNDED_AGREEMENT if first.rounded or second.rounded else _EXACT_AGREEMENT
    sizes = abs(values).max(axis=0)
    return bool((abs(values[0] - values[1]) <= share * (sizes + np.median(sizes)) + 1e-14).all())


def _constant_calls(reading: TypedFormula) -> int:
    return sum(isinstance(part, Call) and constant_value(part) is not None for part in walk(reading.tree))


class _Reader:
    """Reads the texts typed for one answer of one variant."""

    def __init__(self, answer: Answer, language: str, variant: Variant | None) -> None:
        if variant is None:
            raise TypeError("a formula is read with its variant's symbols")
        self._answer, self._variant, self._vocabulary = answer, variant, Vocabulary.of(variant.plan)
        self._number = partial(read_coefficient, language=language, has_data=bool(variant.given))
        self._units = Units(self._vocabulary.dimensions, bool(variant.given))

    def read(self, text: str) -> TypedFormula:
        try:
            reading = self._sensible(text)
        except Unreadable:
            for tail in tails_of(text):
                if without := self._without_unit(tail, text):
                    return without
            raise
        if (text.endswith(")") and " (" in text[-12:]) or CYRILLIC.search(text[-3:]):
            self._check_unit_or_factor(text)
        return reading

    def is_formula(self, name: str) -> bool:
        """Whether a lead-in that looks like a name is several symbols, as `mgl` is."""
        try:
            return "(" not in name and len(self._literal(name).names) > 2
        except Unreadable:
            return False

    def step(self, text: str, *, is_first: bool) -> TypedFormula | None:
        """A step of the working, or None if it is not in the problem's symbols, as δA/δφ is not."""
        try:
            return self.read(text)
        except Unreadable:
            if may_be_skipped(text, is_first=is_first, symbol=plain_formula(self._answer.symbol)):
                return None
            raise _too_much_working() from None

    def distinct(self, steps: list[str]) -> list[str]:
        """An equation's steps, less those in other symbols and those that the next one rewrites."""
        kept = [(steps[-1], self.read(steps[-1]))]
        for place, text in reversed(list(enumerate(steps[:-1]))):
            if (reading := self.step(text, is_first=not place)) and not _agree(reading, kept[0][1]):
                kept.insert(0, (text, reading))
        return [text for text, _ in kept]

    def _sensible(self, text: str) -> TypedFormula:
        """The text's reading. Of several, it is the only one whose units fit together."""
        try:
            return self._literal(text)
        except Ambiguous as doubt:
            readings, is_complete = readings_of(doubt, self._literal)
            is_typed = self._answer.unit.text and self._answer.kind == "expression"
            asked = self._answer.unit.dimension if is_typed else None
            sound = {reading for reading in readings.values() if self._units.fit(reading.tree, asked)}
            if is_complete and len(readings) > 1 and len(sound) == 1:
                (reading,) = sound
                # In e^-2t the 2 hides a unit, which makes e^(-2)·t look sound.
                if _constant_calls(reading) == min(map(_constant_calls, readings.values())):
                    return reading
            raise

    def _literal(self, text: str) -> TypedFormula:
        tokens = split(in_known_symbols(text, self._vocabulary), self._vocabulary)
        sides = sides_of(tokens, self._number)
        for side in sides:
            check_arithmetic(side)
        names = frozenset(t.text for t in tokens if t.kind == "symbol" and t.text in self._vocabulary.names)
        return TypedFormula(tuple(sides), names, self._variant)

    def _without_unit(self, tail: Tail, text: str) -> TypedFormula | None:
        """The formula before the tail, if that is its unit and no mistyped symbol, as m is beside m1."""
        try:
            reading = self._sensible(tail.formula)
        except Unreadable:
            return None
        dimension, word = self._units.of(reading.tree), re.split(r"\W", tail.unit)[0]
        is_indexed = any(re.match(rf"{re.escape(word)}[_0-9]", name) for name in self._vocabulary.names)
        is_lone_letter = len(tail.unit) == 1 and not tail.is_set_apart
        if is_lone_letter and (is_indexed or tail.unit in "мmс" or (dimension is None and tail.unit != "Н")):
            return None
        is_plain = tail.is_set_apart or CYRILLIC.search(tail.unit) or dimension is not None
        return reading if is_plain and tail.fits(dimension) else None

    def _check_unit_or_factor(self, text: str) -> None:
        """Asks about `2a м` and `2a (m)` where m is a symbol, and metres would fit too."""
        for tail in tails_of(text):
            is_foreign = CYRILLIC.search(tail.unit) and not CYRILLIC.search(tail.formula)
            try:
                dimension = self._units.of(self._sensible(tail.formula).tree)
                is_doubtful = (is_foreign or (tail.is_set_apart and dimension is not None)) and tail.fits(
                    dimension
                )
            except Unreadable:
                continue
            if is_doubtful:
                question = Message("Is “{text}” a unit or a factor?", text=tail.unit)
                raise ask(question, text, (0, len(text)), [tail.formula, f"{tail.formula}*({tail.unit})"])
