"""Finds variants so sensitive that honest work by hand, to three digits, would fail."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from problems.formulas.program import Array
from problems.formulas.units import Dimension
from problems.i18n.language import Message
from problems.solver.model import Model
from problems.solver.plan import Plan
from problems.variants.batch import Batch
from problems.variants.margins import margins

NUDGE = 0.001


@dataclass(frozen=True)
class Fragility:
    """The change of 0.1 % in a datum that moves an answer most. `after` is NaN if it leaves no solution."""

    nudged: str
    answer: str
    before: float
    after: float

    def explain(self) -> Message:
        cause: object = self.nudged
        if bare := re.fullmatch(r"(\w+)\[(\d+)\]", self.nudged):
            cause = Message("argument {number} of point {point}", point=bare[1], number=bare[2])
        if math.isnan(self.after):
            return Message("a change of 0.1 % in {cause} leaves the variant without a solution.", cause=cause)
        return Message(
            "a change of 0.1 % in {cause} moves {answer} from {before} to {after}, past its tolerance.",
            cause=cause,
            answer=self.answer,
            before=float(f"{self.before:.4g}"),
            after=float(f"{self.after:.4g}"),
        )


def nudged_plan(plan: Plan) -> Plan:
    """The plan with an extra input that multiplies each length and angle."""
    model = plan.model
    return plan.kept(
        "nudged", lambda: Plan(Model(plan.scheme, model.given, nudged=True, for_draws=model.for_draws))
    )


def fragilities(batch: Batch, *, as_spelt: bool = False) -> Iterator[Fragility | None]:
    """Yields the fragility of each variant, or None if it is not fragile. All must have a solution.

    An angle is brought into (−180°, 180°] before it is changed, unless it is to be taken `as_spelt`.
    """
    names = [name for name, answer in batch.plan.scheme.answers.items() if answer.kind == "number"]
    count = len(nudged_plan(batch.plan).model.nudges) if names else 0
    for part in batch.parts(2 * count + 1):
        yield from _worst(part, names, as_spelt) if count else [None] * part.size


def _worst(batch: Batch, names: list[str], as_spelt: bool) -> Iterator[Fragility | None]:
    labels = list(nudged_plan(batch.plan).model.nudges.values())
    before = batch.plan.solve(batch.values, names)
    after = _after_nudges(batch, names, before, as_spelt)
    # A rule near the nudge itself, such as "to 5 decimals", asks for a calculator and not hand work.
    allowed = np.maximum(margins(batch.plan, batch.values, names, before), 5 * NUDGE * np.abs(before))
    with np.errstate(all="ignore"):
        excess = _shifts(batch.plan, names, after - before[:, None]) / allowed[:, None]
    # A nudge that gives numbers is a better witness than one that gives none.
    excess = np.where(np.isnan(after), np.nextafter(1, 2), excess)
    excess = np.where(before[:, None] == 0, 0, excess)
    worst = np.unravel_index(excess.reshape(-1, batch.size).argmax(axis=0), excess.shape[:2])
    for index, (answer, nudge) in enumerate(zip(*worst, strict=True)):
        numbers = float(before[answer, index]), float(after[answer, nudge, index])
        found = Fragility(labels[nudge % len(labels)], names[answer], *numbers)
        yield found if excess[answer, nudge, index] > 1 else None


def _after_nudges(batch: Batch, names: list[str], before: Array, as_spelt: bool) -> Array:
    """The answers after each change: by answer, nudge (each up, then each down) and variant."""
    plan = nudged_plan(batch.plan)
    inputs = list(plan.model.nudges)
    steps = NUDGE * np.hstack([np.eye(len(inputs)), -np.eye(len(inputs))])
    shares = {} if as_spelt else _shares_within_a_turn(plan, batch)
    factors = {name: 1 + row[:, None] * shares.get(name, 1) for name, row in zip(inputs, steps, strict=True)}
    table = plan.verdicts(batch.values | factors)
    holds, answers = np.split(table, [len(plan.checks)])
    after = answers[[name in names for name in plan.answers]]
    exact = np.array([check.exact for check in plan.checks], dtype=bool)
    after = np.where((holds[~exact] == 0).any(axis=0) | np.isinf(after), np.nan, after)
    # A nudge that makes the description contradict itself says nothing of the variant.
    return np.where((holds[exact] == 0).any(axis=0), before[:, None], after)


def _shares_within_a_turn(nudged: Plan, batch: Batch) -> dict[str, Array]:
    """For each angle's nudge, the size of the angle within (−180°, 180°] over its size as spelt."""
    model = nudged.model
    program = nudged.program("angles", lambda: list(model.angles.values()))
    sizes = np.abs(program.run(batch.values | dict.fromkeys(model.nudges, 1.0)))
    within = np.abs((sizes + math.pi) % math.tau - math.pi)
    return dict(zip(model.angles, np.where(sizes > math.pi, within / np.maximum(sizes, 1), 1), strict=True))


def _shifts(plan: Plan, names: list[str], changes: Array) -> Array:
    """The sizes of the changes. A direction that passes from 180° to −180° has not moved."""
    shifts = np.abs(changes)
    for shift, name in zip(shifts, names, strict=True):
        unit = plan.scheme.answers[name].unit
        if unit.dimension == Dimension(angle=1):
            shift[:] = np.minimum(shift, np.abs(shift - math.tau / unit.factor))
    return shifts
