"""Makes variants for practice, whose solutions give away no variant that counts."""

import math
import random
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from problems.definition.schema import Parameter
from problems.definition.scheme import Scheme
from problems.definition.tolerance import Tolerance
from problems.errors import ProblemError
from problems.formulas.graph import inputs_of
from problems.formulas.program import Array
from problems.variants.batch import SOUND, Batch
from problems.variants.draws import draw
from problems.variants.key import Key
from problems.variants.margins import margins, numeric_answers
from problems.variants.problem import Problem
from problems.variants.variant import Variant
from problems.vetting.findings import FRAGILE
from problems.vetting.fitness import fit_draws
from problems.vetting.flaws import flaws_of

CANDIDATES = 300
SPREAD = 0.25
# Wider than the tolerance, since a solution prints its results rounded.
CLEARANCE = 1.5

_TURNS = (-15, -10, -5, 5, 10, 15)


@dataclass(frozen=True)
class Taken:
    """The key of a variant that counts, and the tolerance that overrides its problem's own."""

    key: Key
    tolerance: Tolerance | None = None


def can_vary(problem: Problem, label: str) -> bool:
    """Whether the scheme has fresh variants. One that asks for a formula has none: it never changes."""
    plan = problem.plan(label)
    scheme = plan.scheme
    if len(numeric_answers(plan)) < len(scheme.answers):
        return False
    varied = {*_varying_columns(scheme), *(n for n, entry in scheme.parameters.items() if entry.is_drawn)}
    return not varied.isdisjoint(inputs_of(*plan.answers.values()))


def taken_by_rows(problem: Problem, label: str) -> list[Taken]:
    """The keys of all the table's rows, since any of them may be issued later."""
    taken = []
    if label in problem.schemes and problem.schemes[label].table:
        for row in problem.schemes[label].rows:
            with suppress(ProblemError):
                taken.append(Taken(problem.variant(label, row).key(closed_forms=False)))
    return taken


def fresh_variants(problem: Problem, label: str, seed: int, taken: Iterable[Taken]) -> Iterator[Variant]:
    """Variants that are fit to issue, first those that share the fewest answers with any one that is taken.

    Each shares fewer than half of the answers that vary. None is fragile, and no other warning marks one
    unless it marks nearly all.
    """
    if not can_vary(problem, label):
        return
    batch = _candidates(problem, label, seed)
    flaws = flaws_of(batch)
    if fragile := [flaw.marked for flaw in flaws if flaw.code == FRAGILE]:
        batch = batch.only(np.flatnonzero(~fragile[0]))
        flaws = [replace(flaw, marked=flaw.marked[~fragile[0]]) for flaw in flaws]
    batch = batch.only(np.flatnonzero(fit_draws(flaws, batch.size)[0]))
    if not batch.size:
        return
    shared = _shares_passing(batch, [*taken, *taken_by_rows(problem, label)])
    for index in np.argsort(shared, kind="stable"):
        if shared[index] < 0.5:
            yield replace(batch.variant(int(index)), row="")


def _candidates(problem: Problem, label: str, seed: int) -> Batch:
    scheme, chance = problem.schemes[label], random.Random(seed)
    drawn = draw(scheme, seed, range(CANDIDATES))
    columns = {name: _between_steps(scheme.parameters[name], values) for name, values in drawn.items()}
    if scheme.table:
        rows = list(scheme.table.rows.values())
        varying = _varying_columns(scheme)
        made = [_near(chance.choice(rows), scheme, varying, chance) for _ in range(CANDIDATES)]
        made = [cells for cells in made if drawn or cells not in rows]
        if not made:
            return Batch(problem.undrawn(label), {}, 0)
        columns |= dict(zip(scheme.table.columns, np.array(made, dtype=float).T, strict=True))
    batch = Batch(problem.undrawn(label), columns, len(next(iter(columns.values()))))
    return batch.only(np.flatnonzero(batch.faults() == SOUND))


def _varying_columns(scheme: Scheme) -> dict[str, list[float]]:
    """The columns that differ between rows or can be stretched, each with its values."""
    return {
        name: sorted(set(values))
        for name, values in scheme.table_columns.items()
        if len(set(values)) > 1 or scheme.parameters[name].unit.spell("en") not in ("", "°")
    }


def _between_steps(parameter: Parameter, values: Array) -> Array:
    """The values moved by half a step, where no issued draw can fall. Counts stay whole."""
    if not (parameter.range and parameter.step and parameter.unit.spell("en")):
        return values
    half = parameter.step / 2
    moved = np.where(values + half < parameter.range[1], values + half, values - half)
    return np.array([float(f"{value:.12g}") for value in np.where(moved > parameter.range[0], moved, values)])


def _near(
    row: tuple[float, ...], scheme: Scheme, varying: Mapping[str, list[float]], chance: random.Random
) -> tuple[float, ...]:
    assert scheme.table
    return tuple(
        _varied(value, scheme.parameters[name].unit.spell("en"), varying[name], chance)
        if name in varying
        else value
        for name, value in zip(scheme.table.columns, row, strict=True)
    )


def _varied(value: float, unit: str, column: list[float], chance: random.Random) -> float:
    if not unit:
        # A bare number may be a sign or a count of teeth, so only the table's own values are safe.
        return chance.choice(column)
    if unit == "°":
        turned = [value + turn for turn in _TURNS if value + turn >= 0 or column[0] < 0]
        return round(chance.choice(turned), 9)
    if not value:
        return value
    stretched = value * chance.uniform(1 - SPREAD, 1 + SPREAD)
    return round(stretched, 1 - math.floor(math.log10(abs(stretched))))


def _shares_passing(batch: Batch, taken: list[Taken]) -> Array:
    """For each candidate, the greatest share of its varying answers that would pass for one taken variant."""
    names = numeric_answers(batch.plan)
    values = batch.plan.solve(batch.values, names)
    allowed = margins(batch.plan, batch.values, names, values)
    # The taken values count too, since a lone candidate shows no spread.
    varying = [
        (name, row)
        for name, row, margin in zip(names, values, allowed, strict=True)
        if np.ptp([*row, *(t.key[name].value for t in taken if name in t.key)]) > margin.max()
    ]
    if not varying:
        return np.ones(batch.size)
    passing = np.zeros((len(taken), batch.size))
    for name, row in varying:
        reach = np.array([_reach(batch.plan.scheme, name, each) for each in taken]).reshape(-1, 2)
        passing += np.abs(row - reach[:, :1]) <= reach[:, 1:]
    return np.asarray(passing.max(axis=0, initial=0) / len(varying))


def _reach(scheme: Scheme, name: str, taken: Taken) -> tuple[float, float]:
    """A taken answer, and how far from it a number could still pass."""
    if name not in taken.key:
        return 0, -1
    answer, key = scheme.answers[name], taken.key[name]
    if answer.kind == "integer":
        return key.value, 0.5
    rules = [answer.tolerance, *([taken.tolerance.over(answer.tolerance)] if taken.tolerance else [])]
    return key.value, CLEARANCE * max(rule.margin(key.value, key.largest) for rule in rules)
