"""Derives the closed forms of a scheme's answers.

Each is derived once for a scheme, as a general form in which the data that vary are letters. A variant
puts its numbers in. Only a variant that takes another branch than the general form is derived afresh.
"""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache

from problems.algebra.budget import GENERAL, Budget
from problems.algebra.closed_forms import ClosedForm, derive
from problems.algebra.sample_values import SampleValues
from problems.definition.scheme import Scheme
from problems.errors import ProblemError
from problems.formulas.grammar import parse
from problems.formulas.graph import Node, inputs_of
from problems.formulas.recording import record
from problems.formulas.tree import Call, Name, Number, Operation
from problems.solver.plan import Plan

# The work for all the general forms of a scheme, and for all the forms of a variant.
_SCHEME_WORK, _VARIANT_WORK = 200_000, 100_000

# By scheme and answer: the text of each side, or None where there is no general form.
GeneralForms = dict[str, dict[str, list[str] | None]]


@dataclass(frozen=True, eq=False)
class SchemeForms:
    """The general forms of one scheme's answers, each derived when it is first needed.

    `example` gives the sample values at which to derive them, or None if the scheme has no solution.
    `known` holds those derived so far, and may be filled from storage: each is checked before it is used.
    """

    scheme: Scheme
    example: Callable[[], SampleValues | None]
    known: dict[str, list[str] | None] = field(default_factory=dict)

    def general(self) -> dict[str, list[str] | None]:
        """The general form of each answer that is a formula."""
        names = in_letters(self.scheme)
        if any(name not in self.known for name in names):
            budget = Budget(_SCHEME_WORK, GENERAL)
            for name, sides in [(name, self._derive(name, budget)) for name in names]:
                self.known.setdefault(name, sides)
        return {name: self.known[name] for name in names}

    def at(self, samples: SampleValues, name: str) -> ClosedForm | None:
        """An answer's closed form with the numbers of `samples` put in; None if it is too long to write."""
        if self.scheme.answers[name].is_formula:
            return _formula_forms(self, samples)[name]
        return _form(samples, name, self._derive(name, Budget()), Budget())

    def _derive(self, name: str, budget: Budget) -> list[str] | None:
        if (samples := self.example()) is None:
            return None
        sides = sides_of(samples.plan, name)
        letters, texts = [*samples.symbols, *_varying(samples, sides)], []
        for side in sides:
            if (text := derive(side, samples, letters, budget=budget)) is None:
                return None
            texts.append(text)
        return texts


def in_letters(scheme: Scheme) -> list[str]:
    """The names of the answers that are formulas."""
    return [name for name, answer in scheme.answers.items() if answer.is_formula]


@lru_cache(maxsize=16)
def _formula_forms(forms: SchemeForms, samples: SampleValues) -> dict[str, ClosedForm | None]:
    """The forms of all the answers in letters, in one order, so each gets the same work whoever asks."""
    budget = Budget(_VARIANT_WORK)
    return {name: _form(samples, name, sides, budget) for name, sides in forms.general().items()}


def _form(samples: SampleValues, name: str, general: list[str] | None, budget: Budget) -> ClosedForm | None:
    sides = sides_of(samples.plan, name)
    if general is None and not _varying(samples, sides):
        return None
    texts = []
    for index, side in enumerate(sides):
        text = _with_numbers(general[index], side, samples, budget) if general else None
        if not (text := text or derive(side, samples, samples.symbols, budget=budget)):
            return None
        texts.append(text)
    return ClosedForm.of(texts, samples.plan.scheme)


def _varying(samples: SampleValues, sides: list[Node]) -> list[str]:
    """The names of the numbers in `sides` that the problem file does not fix."""
    scheme, used = samples.plan.scheme, inputs_of(*sides)
    fixed = {name: parameter.value for name, parameter in scheme.parameters.items()}
    tabled = scheme.table.columns if scheme.table else ()
    return [n for n, value in samples.given.items() if n in used and (fixed.get(n) != value or n in tabled)]


def _with_numbers(general: str, side: Node, samples: SampleValues, budget: Budget) -> str | None:
    """The general form with the given numbers in it; None if these numbers take another branch."""
    with suppress(ProblemError):
        if samples.agrees(general, side):
            start, letters = samples.recorded(parse(general)), samples.symbols
            if inputs_of(start) <= set(letters):
                return general
            return derive(side, samples, letters, start, budget)
    return None


def sides_of(plan: Plan, name: str) -> list[Node]:
    """The steps of an answer: the two sides of an equation, or an expression alone."""
    return plan.kept(("sides", name), lambda: _record_sides(plan, name))


def _record_sides(plan: Plan, name: str) -> list[Node]:
    """Records the sides. In Lagrange's equation inertia is on the left, and the generalised force right."""
    answer, value = plan.scheme.answers[name], plan.answers[name]
    if answer.kind != "equation":
        return [value]
    match answer.formula.tree:
        case Call("lagrange", (Name() as q,)) | Operation("=", Call("lagrange", (Name() as q,)), Number(0)):
            force = record(Call("generalized_force", (q,)), plan.model)
            dynamics = plan.model.dynamics
            virtual = dynamics.motion.equations.virtual(dynamics.drive_with(q.name))
            return [-dynamics.power(dynamics.inertial, virtual), force]
        case Operation("=", left, right):
            return [record(left, plan.model), record(right, plan.model)]
    return [value, plan.model.graph.zero]
