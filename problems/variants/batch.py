"""A batch holds many variants of one scheme, as a column for each parameter, to be solved at once."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from problems.errors import REQUIRE_NOT_MET
from problems.formulas.program import Array
from problems.solver.plan import Plan, is_fractional
from problems.variants.margins import numeric_answers
from problems.variants.samples import GROUP_SIZE, GROUPS, sample_points, typical
from problems.variants.variant import Variant

SOUND = -1
SAMPLES = GROUPS * GROUP_SIZE

_NUMBERS_AT_ONCE = 2_000_000
_STRIDE = 8


@dataclass(frozen=True, eq=False)
class Batch:
    """So many variants, of which `start` holds what they share and `columns` what differs."""

    start: Variant
    columns: Mapping[str, Array]
    size: int

    @property
    def plan(self) -> Plan:
        return self.start.plan

    @property
    def values(self) -> dict[str, Array]:
        # The nameless column gives results their shape where nothing differs.
        shared = {name: np.asarray(value) for name, value in (self._letters | dict(self.start.given)).items()}
        return {"": np.zeros(self.size), **shared, **self.columns}

    @cached_property
    def _letters(self) -> dict[str, Any]:
        return typical(self.plan, {**self.start.given, **self.columns})

    @property
    def samples(self) -> dict[str, Array]:
        """The values, with a leading axis for the points at which formulas are compared."""
        return self.values | {name: sample_points(self.plan)[name][:, None] for name in self.start.symbols}

    @property
    def few_samples(self) -> dict[str, Array]:
        """Like `samples`, with the `values` as the first point and only some of the others."""
        values = self.values
        points = {name: sample_points(self.plan)[name][::_STRIDE, None] for name in self.start.symbols}
        letters = {
            name: np.vstack([np.broadcast_to(values[name], self.size), column.repeat(self.size, axis=1)])
            for name, column in points.items()
        }
        return values | letters | {"": np.zeros((1 + SAMPLES // _STRIDE if letters else 1, self.size))}

    def variant(self, index: int) -> Variant:
        own = {name: float(column[index]) for name, column in self.columns.items()}
        return replace(self.start, given={**self.start.given, **own})

    def only(self, indices: NDArray[np.intp]) -> "Batch":
        return Batch(self.start, {name: each[indices] for name, each in self.columns.items()}, len(indices))

    def parts(self, copies: int) -> Iterator["Batch"]:
        """Yields batches that fit in memory when every variant is worked out `copies` times."""
        width = len(self.plan.checks) + len(self.plan.answers) + len(self.plan.parameters)
        size = max(1, _NUMBERS_AT_ONCE // (copies * width))
        for first in range(0, self.size, size):
            yield self.only(np.arange(first, min(first + size, self.size)))

    def faults(self) -> NDArray[np.intp]:
        """For each variant, SOUND if `Variant.check` passes, or else a number that stands for its fault.

        It is the index of the plan's check that fails, or greater if a value is at fault.
        """
        return np.concatenate([_faults(part) for part in self.parts(SAMPLES if self.start.symbols else 1)])


def _faults(batch: Batch) -> NDArray[np.intp]:
    plan = batch.plan
    known = [plan.parameters[name] for name in batch.variant(0).parameters]
    parameters = plan.program(("parameters", *known), lambda: known).run(batch.values)
    failed = [_failures(plan, batch.values), ~np.isfinite(parameters)]
    if batch.start.symbols:
        failed.append(_failures_among_samples(batch))
    table = np.concatenate(failed)
    return np.where(table.any(axis=0), table.argmax(axis=0), SOUND)


def _failures(plan: Plan, values: Mapping[str, Array]) -> Any:
    checks, answers = np.split(plan.verdicts(values), [len(plan.checks)])
    unfit = ~np.isfinite(answers)
    whole = [answer.kind == "integer" for answer in plan.scheme.answers.values()]
    unfit[whole] |= is_fractional(np.where(unfit, 0, answers)[whole])
    return np.concatenate([checks == 0, unfit])


def _failures_among_samples(batch: Batch) -> Any:
    plan, failed = batch.plan, _failures(batch.plan, batch.samples)
    unsound = failed.any(axis=0)
    required = [index for index, check in enumerate(plan.checks) if check.code == REQUIRE_NOT_MET]
    broken = (unsound & ~np.isin(failed.argmax(axis=0), required)).any(axis=0)
    numbers = plan.solve(batch.samples, numeric_answers(plan))
    high, low = np.fmax.reduce(numbers, axis=1), np.fmin.reduce(numbers, axis=1)
    varies = high - low > 1e-9 * np.maximum(np.abs(high), np.abs(low))
    return np.vstack([broken, unsound.mean(axis=0) > 3 / 4, varies])
