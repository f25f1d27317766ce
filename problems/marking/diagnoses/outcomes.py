"""Solves one variant with each typical mistake, to tell what answer that mistake gives."""

import logging
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from problems.errors import ProblemError
from problems.formulas.program import Array, Program
from problems.marking.diagnoses.mistakes import PLAIN, Mistake, in_writing_down, mistakes_in
from problems.marking.diagnoses.switches import ModelWithSwitches, switch_name
from problems.solver.follow_through import asked_by
from problems.solver.plan import Plan
from problems.variants.key import AnswerKey
from problems.variants.samples import typical
from problems.variants.variant import Variant

logger = logging.getLogger(__name__)

_SAME = 1e-7
# Lagrange's method has no accelerations of points and no forces of inertia to get wrong.
_NOT_IN_LAGRANGE = {
    *("no-normal-acceleration", "normal-acceleration-reversed", "no-inertia", "inertia-reversed"),
    *("no-coriolis", "coriolis-half", "coriolis-reversed"),
    *("no-drive-acceleration", "drive-acceleration-reversed"),
}

Points = tuple[tuple[str, tuple[float, ...]], ...]


@dataclass(frozen=True)
class Outcomes:
    """For each mistake that changes the answer, a row of `values`: a number, or a formula's samples."""

    codes: list[str]
    ranks: list[int]
    values: Array


@dataclass(frozen=True, eq=False)
class _Solver:
    """A scheme's mistakes, and a program that gives the answers and then the checks."""

    program: Program
    mistakes: list[Mistake]


def outcomes_of(variant: Variant, name: str, key: AnswerKey) -> Outcomes:
    points = tuple((symbol, tuple(column)) for symbol, column in key.points.items())
    right = tuple(key.samples or [key.value])
    return _outcomes(variant.plan, tuple(variant.given.items()), points, name, right)


def typical_mistakes(plan: Plan) -> list[Mistake]:
    """The mistakes made in solving the scheme, as against writing an answer down."""
    solver = plan.kept("mistakes", lambda: _solver(plan))
    return solver.mistakes if solver else []


def mistaken_answers(plan: Plan, values: Mapping[str, Any]) -> Array:
    """An array by answer, by typical mistake, and then as the values are shaped; NaN for no solution."""
    if solver := plan.kept("mistakes", lambda: _solver(plan)):
        return _run(plan, solver, values)[:, 1:]
    return np.empty((len(plan.answers), 0, *np.broadcast_shapes(*map(np.shape, values.values()))))


def inputs_at(plan: Plan, given: Mapping[str, float], points: Mapping[str, Any]) -> dict[str, Any]:
    """The plan's inputs, with the symbols at these points in SI."""
    return {**typical(plan, given), **given, **plan.in_own_units(points)}


@lru_cache(maxsize=1024)
def _outcomes(
    plan: Plan, given: tuple[tuple[str, float], ...], points: Points, name: str, right: tuple[float, ...]
) -> Outcomes:
    answer, key = plan.scheme.answers[name], np.array(right)
    wrong_units = in_writing_down(answer) if answer.kind == "number" else ()
    rows = [(code, rank, key * factor) for code, rank, factor in wrong_units]
    if answer.kind != "equation":
        rows.append(("sign", PLAIN - 1, -key))
    if solver := plan.kept("mistakes", lambda: _solver(plan)):
        unmistaken, *table = _solved(plan, solver, given, points)[list(plan.answers).index(name)]
        lagrange = asked_by(answer.formula.tree)[0] == "lagrange"
        # A stored key that this version would not give has other mistakes than these.
        if _is_same(unmistaken, key):
            rows += [
                (mistake.code, mistake.rank, values)
                for mistake, values in zip(solver.mistakes, table, strict=True)
                if not (lagrange and mistake.code in _NOT_IN_LAGRANGE)
            ]
    rows = [row for row in rows if np.isfinite(row[2]).all() and not _is_same(row[2], key)]
    values = np.array([row[2] for row in rows]).reshape(-1, key.size)
    return Outcomes([row[0] for row in rows], [row[1] for row in rows], values)


def _is_same(values: Array, key: Array) -> bool:
    return bool(np.abs(values - key).max() <= _SAME * np.abs(key).max())


def _solver(plan: Plan) -> _Solver | None:
    try:
        switched = Plan(ModelWithSwitches(plan.scheme, plan.model.given))
    except ProblemError as error:
        logger.warning("The scheme cannot be solved with mistakes: %s", error)
        return None
    # A student's mistaken figure need not agree with itself as an author's must.
    checks = [check.holds for check in switched.checks if not check.exact]
    program = Program([*switched.answers.values(), *checks])
    return _Solver(program, mistakes_in(plan.scheme, program.inputs, plan.symbols))


@lru_cache(maxsize=64)
def _solved(plan: Plan, solver: _Solver, given: tuple[tuple[str, float], ...], points: Points) -> Array:
    return _run(plan, solver, {"": np.ones(1), **inputs_at(plan, dict(given), dict(points))})


def _run(plan: Plan, solver: _Solver, right: Mapping[str, Any]) -> Array:
    """An array by answer, mistake and point, with NaN for no solution. The first mistake is none at all."""
    shape = np.broadcast_shapes(*map(np.shape, right.values()))
    by_mistake = (-1, *[1] * len(shape))
    values = {"": np.ones((len(solver.mistakes) + 1, *shape))}
    for name in solver.program.inputs:
        factors = np.array([1, *(mistake.factors.get(name, 1) for mistake in solver.mistakes)])
        shifts = np.array([0, *(mistake.shifts.get(name, 0) for mistake in solver.mistakes)])
        value = 1.0 if name.startswith(switch_name()) else right[name]
        values[name] = factors.reshape(by_mistake) * value + shifts.reshape(by_mistake)
    table, count = solver.program.run(values), len(plan.answers)
    return np.where(table[count:].all(axis=0), table[:count], np.nan)
