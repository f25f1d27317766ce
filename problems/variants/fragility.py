"""Finds variants so sensitive that honest work by hand, to three digits, would fail."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from problems.formulas.program import Array
from problems.language import Message
from problems.solver.model import Model
from problems.solver.plan import Plan
from problems.variants.margins import margins, numeric_answers

NUDGE = 0.001


@dataclass(frozen=True)
class Fragility:
    """Each variant's worst nudge. `excess` is its effect over the tolerance; infinite if nothing solves."""

    excess: Array
    causes: list[str]
    answers: list[str]
    before: Array
    after: Array

    @property
    def is_fragile(self) -> Any:
        return self.excess > 1

    def explain(self, index: int) -> Message:
        cause, answer = self.causes[index], self.answers[index]
        if np.isinf(self.excess[index]):
            return Message("a change of 0.1 % in {cause} leaves the variant without a solution.", cause=cause)
        return Message(
            "a change of 0.1 % in {cause} moves {answer} from {before} to {after}, past its tolerance.",
            cause=cause,
            answer=answer,
            before=float(f"{self.before[index]:.4g}"),
            after=float(f"{self.after[index]:.4g}"),
        )


def fragility(plan: Plan, values: Mapping[str, Any], count: int) -> Fragility:
    """`values` holds `count` variants."""
    nudged = plan.kept("nudged", lambda: Plan(Model(plan.scheme, plan.model.given, nudged=True)))
    names = [name for name in numeric_answers(plan) if plan.scheme.answers[name].kind == "number"]
    inputs = list(nudged.model.nudges)
    if not inputs or not names:
        return Fragility(np.zeros(count), [], [], np.zeros(count), np.zeros(count))
    values = {name: np.broadcast_to(value, count) for name, value in values.items()}
    before = plan.solve(values, names)
    factors = 1 + NUDGE * np.hstack([np.eye(len(inputs)), -np.eye(len(inputs))])
    table = nudged.verdicts({**values, **dict(zip(inputs, factors[:, :, None], strict=True))})
    after = table[[len(nudged.checks) + list(nudged.answers).index(name) for name in names]]
    exact = np.array([check.exact for check in nudged.checks], dtype=bool)
    failed = table[: len(nudged.checks)] == 0
    with np.errstate(all="ignore"):
        shift = np.abs(after - before[:, None])
        # A rule near the nudge itself, such as "to 5 decimals", asks for a calculator and not hand work.
        excess = shift / np.maximum(margins(plan, values, names, before), 5 * NUDGE * np.abs(before))[:, None]
    excess = np.where(before[:, None] == 0, 0, np.nan_to_num(excess, nan=np.inf, posinf=1e300))
    excess = np.where(failed[~exact].any(axis=0), np.inf, excess)
    excess = np.where(failed[exact].any(axis=0) | np.isnan(before).any(axis=0), 0, excess)
    # A nudge that gives numbers is the better witness.
    rank = np.where(np.isinf(excess), np.nextafter(1, 2), excess).reshape(-1, count)
    answer, nudge = np.unravel_index(rank.argmax(axis=0), excess.shape[:2])
    each = np.arange(count)
    return Fragility(
        excess[answer, nudge, each],
        [nudged.model.nudges[inputs[index % len(inputs)]] for index in nudge],
        [names[index] for index in answer],
        before[answer, each],
        after[answer, nudge, each],
    )
