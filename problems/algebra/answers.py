"""Closed forms of the answers.

Each is derived once for a scheme, as a general form in which the data that vary are letters. A variant
puts its numbers in. Only a variant that takes another branch than the general form is derived afresh.
"""

from collections.abc import Mapping
from contextlib import suppress
from functools import lru_cache
from itertools import islice
from typing import TYPE_CHECKING

from problems.algebra.budget import GENERAL, Budget
from problems.algebra.forms import ClosedForm, derive
from problems.algebra.probes import Probe
from problems.definition.scheme import Scheme
from problems.errors import ProblemError
from problems.formulas.grammar import parse
from problems.formulas.graph import Node, inputs_of
from problems.formulas.recording import record
from problems.formulas.tree import Call, Name, Number, Operation
from problems.solver.plan import Plan

if TYPE_CHECKING:
    from problems.variants.problem import Problem
    from problems.variants.variant import Variant

# `general_forms` gives so many forms at most.
MAX_STORED = 100
# The work for all the general forms of a scheme, and for all the forms of a variant.
_SCHEME_WORK, _VARIANT_WORK = 200_000, 100_000
# So many draws are tried for one that has a solution.
_SEEDS = 5

# By scheme and answer: the text of each side, or None where there is no general form.
GeneralForms = dict[str, dict[str, list[str] | None]]


def answer_form(variant: "Variant", name: str) -> ClosedForm | None:
    if variant.scheme.answers[name].is_formula:
        return _variant_forms(variant)[name]
    return _form(
        variant, name, _derive_general(variant.problem, variant.scheme.label, name, Budget()), Budget()
    )


@lru_cache(maxsize=16)
def _variant_forms(variant: "Variant") -> dict[str, ClosedForm | None]:
    """Always all of them and in one order, so that each gets the same share of the work whoever asks."""
    budget, general = Budget(_VARIANT_WORK), scheme_forms(variant.problem, variant.scheme.label)
    return {name: _form(variant, name, sides, budget) for name, sides in general.items()}


def _form(variant: "Variant", name: str, general: list[str] | None, budget: Budget) -> ClosedForm | None:
    probe, sides = _probe(variant), sides_of(variant.plan, name)
    if general is None and not _varying(variant, sides):
        return None
    texts = []
    for index, side in enumerate(sides):
        text = _with_numbers(general[index], side, probe, variant.symbols, budget) if general else None
        if not (text := text or derive(side, probe, variant.symbols, budget=budget)):
            return None
        texts.append(text)
    return ClosedForm.of(texts, variant.scheme)


def in_letters(scheme: Scheme) -> list[str]:
    """The names of the answers that are formulas."""
    return [name for name, answer in scheme.answers.items() if answer.is_formula]


def scheme_forms(problem: "Problem", label: str) -> dict[str, list[str] | None]:
    """The general forms of one scheme: those recalled or derived before, or else derived now."""
    # Not made within `kept`, whose lock would hold up every other problem meanwhile.
    forms, names = _kept(problem, label), in_letters(problem.schemes[label])
    if any(name not in forms for name in names):
        budget = Budget(_SCHEME_WORK, GENERAL)
        for name, sides in [(name, _derive_general(problem, label, name, budget)) for name in names]:
            forms.setdefault(name, sides)
    return {name: forms[name] for name in names}


def general_forms(problem: "Problem") -> GeneralForms:
    """What to store with a revision. It is empty for a problem with numbers alone."""
    asked = ((label, name) for label, scheme in problem.schemes.items() for name in in_letters(scheme))
    forms: GeneralForms = {}
    for label, name in islice(asked, MAX_STORED):
        forms.setdefault(label, {})[name] = scheme_forms(problem, label)[name]
    return forms


def recall(problem: "Problem", stored: Mapping[str, Mapping[str, list[str] | None]]) -> None:
    """Spares the problem deriving what `general_forms` once gave. Each is still checked before use."""
    for label, forms in stored.items():
        for name, sides in forms.items():
            _kept(problem, label).setdefault(name, sides)


def _kept(problem: "Problem", label: str) -> dict[str, list[str] | None]:
    return problem.plan(label).kept("general forms", dict)


def _derive_general(problem: "Problem", label: str, name: str, budget: Budget) -> list[str] | None:
    if (variant := _first_variant(problem, label)) is None:
        return None
    probe, sides = _probe(variant), sides_of(variant.plan, name)
    letters, texts = [*variant.symbols, *_varying(variant, sides)], []
    for side in sides:
        if (text := derive(side, probe, letters, budget=budget)) is None:
            return None
        texts.append(text)
    return texts


@lru_cache(maxsize=16)
def _first_variant(problem: "Problem", label: str) -> "Variant | None":
    for seed in range(_SEEDS if problem.schemes[label].is_drawn else 1):
        with suppress(ProblemError):
            return problem.variant(label, seed=seed)
    return None


@lru_cache(maxsize=16)
def _probe(variant: "Variant") -> Probe:
    return Probe(variant.plan, variant.given)


def _varying(variant: "Variant", sides: list[Node]) -> list[str]:
    """The numbers that the problem file does not fix."""
    fixed = {name: parameter.value for name, parameter in variant.scheme.parameters.items()}
    tabled = variant.scheme.table.columns if variant.scheme.table else ()
    used = inputs_of(*sides)
    return [n for n, value in variant.given.items() if n in used and (fixed.get(n) != value or n in tabled)]


def _with_numbers(general: str, side: Node, probe: Probe, letters: list[str], budget: Budget) -> str | None:
    with suppress(ProblemError):
        if probe.agrees(general, side):
            start = probe.recorded(parse(general))
            return (
                general if inputs_of(start) <= set(letters) else derive(side, probe, letters, start, budget)
            )
    return None


def sides_of(plan: Plan, name: str) -> list[Node]:
    """The two sides of an equation, or an expression alone."""
    return plan.kept(("sides", name), lambda: _record_sides(plan, name))


def _record_sides(plan: Plan, name: str) -> list[Node]:
    """Lagrange's equation has the terms of inertia on the left and the generalised force on the right."""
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
