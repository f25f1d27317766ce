"""Works out how far from its key each number may be, for whole arrays of variants."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from problems.definition.tolerance import Tolerance
from problems.formulas.program import Array
from problems.solver.plan import Plan
from problems.solver.scales import largest_like


def numeric_answers(plan: Plan) -> list[str]:
    return [name for name, answer in plan.scheme.answers.items() if answer.kind in ("number", "integer")]


def largest(plan: Plan, values: Mapping[str, Any], names: Sequence[str]) -> Array:
    """A row for each answer: the variant's largest quantity of the same kind, in the answer's unit."""
    answers = [plan.scheme.answers[name] for name in names]
    program = plan.program(
        ("largest", *names), lambda: [largest_like(a, plan.model) / a.unit.factor for a in answers]
    )
    return np.nan_to_num(program.run(values), nan=0, posinf=0)


def margins(
    plan: Plan,
    values: Mapping[str, Any],
    names: Sequence[str],
    keys: Array,
    tolerance: Tolerance | None = None,
) -> Array:
    """A row for each answer: the error that still passes. `tolerance` overrides the answers' own."""
    table = np.zeros_like(keys)
    for row, name, key, scale in zip(table, names, keys, largest(plan, values, names), strict=True):
        answer = plan.scheme.answers[name]
        if answer.kind == "number":
            rule = tolerance.over(answer.tolerance) if tolerance else answer.tolerance
            row[:] = list(map(rule.margin, np.nan_to_num(key).tolist(), scale.tolist()))
    return table
