"""Gathers the warnings that mark single variants, which have a solution but are unfair to set."""

from problems.definition.tolerance import Tolerance
from problems.variants.batch import Batch
from problems.variants.fragility import fragilities
from problems.vetting.findings import FRAGILE, Flaw
from problems.vetting.free_systems import hidden_motors
from problems.vetting.missing_forces import missing_pressure_angles
from problems.vetting.passing_mistakes import passing_mistakes


def flaws_of(batch: Batch, tolerance: Tolerance | None = None) -> list[Flaw]:
    """The flaws that mark any variant, the most harmful first. All the variants must have a solution.

    `tolerance` is an assignment's, where it overrides the problem's own.
    """
    if not batch.size:
        return []
    found = [
        *hidden_motors(batch),
        Flaw.of(FRAGILE, [each.explain if each else None for each in fragilities(batch)]),
        missing_pressure_angles(batch),
        passing_mistakes(batch, tolerance),
    ]
    return [flaw for flaw in found if flaw and flaw.marked.any()]
