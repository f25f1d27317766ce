"""Compares a problem's answers with those of a model that knows more of the mechanics."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from problems.formulas.program import Array
from problems.solver.plan import Plan
from problems.variants.margins import largest


@dataclass(frozen=True)
class Changes:
    """The answers by one model and by another: by answer, point of the symbols, and variant."""

    names: list[str]
    before: Array
    after: Array
    differs: NDArray[np.bool_]

    @property
    def marked(self) -> NDArray[np.bool_]:
        return np.asarray(self.differs.any(axis=(0, 1)))

    def first_in(self, index: int) -> tuple[str, float, float]:
        """The name and both values of a variant's first answer that differs."""
        answer, point = np.argwhere(self.differs[:, :, index])[0]
        before, after = (float(f"{each[answer, point, index]:.4g}") for each in (self.before, self.after))
        return self.names[answer], before, after


def changes_between(plan: Plan, other: Plan, values: Mapping[str, Array], noise: float) -> Changes:
    """A change counts if it exceeds the share `noise` of the variant's largest quantity of that kind."""
    names = list(plan.answers)
    before, after = plan.solve(values, names), other.verdicts(values)[len(other.checks) :]
    scale = np.fmax(np.fmax(np.abs(before), np.abs(after)), largest(plan, values, names))
    with np.errstate(invalid="ignore"):
        return Changes(names, before, after, np.abs(after - before) > noise * scale)
