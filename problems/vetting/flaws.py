"""What makes a variant that has a solution unfair to set: the warnings that mark variants one by one."""

from functools import partial

import numpy as np

from problems.definition.tolerance import Tolerance
from problems.i18n.language import Message
from problems.variants.batch import Batch
from problems.variants.fragility import Fragility, fragilities
from problems.vetting.findings import FRAGILE, Flaw
from problems.vetting.free_systems import hidden_motors
from problems.vetting.missing_forces import missing_pressure_angles
from problems.vetting.passing_mistakes import passing_mistakes


def flaws_of(batch: Batch, tolerance: Tolerance | None = None) -> list[Flaw]:
    """Those that mark any variant, the most harmful first. All the variants have a solution.

    `tolerance` is an assignment's, where it overrides the problem's own.
    """
    if not batch.size:
        return []
    found = [
        *hidden_motors(batch),
        _fragile(batch),
        missing_pressure_angles(batch),
        passing_mistakes(batch, tolerance),
    ]
    return [flaw for flaw in found if flaw and flaw.marked.any()]


def _fragile(batch: Batch) -> Flaw:
    found = list(fragilities(batch))
    return Flaw(FRAGILE, np.array([each is not None for each in found]), partial(_explained, found))


def _explained(found: list[Fragility | None], index: int) -> Message:
    fragility = found[index]
    assert fragility
    return fragility.explain()
