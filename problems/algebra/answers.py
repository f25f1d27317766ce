"""Closed forms of the answers.

Each is derived once for a scheme, as a general form in which the data that vary are letters. A variant
puts its numbers in. Only a variant that takes another branch than the general form is derived afresh.
"""

from collections.abc import Mapping
from contextlib import suppress
from itertools import islice
from typing import TYPE_CHECKING

from problems.algebra.forms import ClosedForm, derive
from problems.algebra.probes import Probe
from problems.errors import ProblemError
from problems.formulas.grammar import parse
from problems.formulas.graph import Node, inputs_of
from problems.formulas.recording import record
from problems.formulas.tree import Call, Name, Number, Operation
from problems.solver.plan import Plan

if TYPE_CHECKING:
    from problems.variants.problem import Problem
    from problems.variants.variant import Variant

# Saving a problem derives so many forms at most. Any others are derived when they are first needed.
MAX_STORED = 100

# By scheme and answer: the text of each side, or None where there is no general form.
GeneralForms = dict[str, dict[str, list[str] | None]]


def answer_form(variant: "Variant", name: str) -> ClosedForm | None:
    probe, sides = Probe(variant.plan, variant.given), _sides(variant.plan, name)
    general = _general(variant.problem, variant.scheme.label, name)
    if general is None and not _varying(variant, sides):
        return None
    texts = []
    for index, side in enumerate(sides):
        text = _with_numbers(general[index], side, probe, variant.symbols) if general else None
        if not (text := text or derive(side, probe, variant.symbols)):
            return None
        texts.append(text)
    return ClosedForm.of(texts, variant.scheme)


def general_forms(problem: "Problem") -> GeneralForms:
    """What to store with a revision. It is empty for a problem with numbers alone."""
    in_letters = (
        (label, name)
        for label, scheme in problem.schemes.items()
        for name, answer in scheme.answers.items()
        if answer.is_formula
    )
    forms: GeneralForms = {}
    for label, name in islice(in_letters, MAX_STORED):
        forms.setdefault(label, {})[name] = _general(problem, label, name)
    return forms


def recall(problem: "Problem", stored: Mapping[str, Mapping[str, list[str] | None]]) -> None:
    """Spares the problem deriving what `general_forms` once gave. Each is still checked before use."""
    for label, forms in stored.items():
        for name, sides in forms.items():
            _kept(problem, label).setdefault(name, sides)


def _kept(problem: "Problem", label: str) -> dict[str, list[str] | None]:
    return problem.plan(label).kept("general forms", dict)


def _general(problem: "Problem", label: str, name: str) -> list[str] | None:
    # Not made within `kept`, whose lock would hold up every other problem meanwhile.
    forms = _kept(problem, label)
    if name not in forms:
        forms[name] = _derive_general(problem, label, name)
    return forms[name]


def _derive_general(problem: "Problem", label: str, name: str) -> list[str] | None:
    try:
        variant = problem.variant(label)
    except ProblemError:
        return None
    probe, sides = Probe(variant.plan, variant.given), _sides(variant.plan, name)
    letters, texts = [*variant.symbols, *_varying(variant, sides)], []
    for side in sides:
        if (text := derive(side, probe, letters)) is None:
            return None
        texts.append(text)
    return texts


def _varying(variant: "Variant", sides: list[Node]) -> list[str]:
    """The numbers that the problem file does not fix."""
    fixed = {name: parameter.value for name, parameter in variant.scheme.parameters.items()}
    tabled = variant.scheme.table.columns if variant.scheme.table else ()
    used = inputs_of(*sides)
    return [n for n, value in variant.given.items() if n in used and (fixed.get(n) != value or n in tabled)]


def _with_numbers(general: str, side: Node, probe: Probe, letters: list[str]) -> str | None:
    with suppress(ProblemError):
        if probe.agrees(general, side):
            start = probe.recorded(parse(general))
            return general if inputs_of(start) <= set(letters) else derive(side, probe, letters, start)
    return None


def _sides(plan: Plan, name: str) -> list[Node]:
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
