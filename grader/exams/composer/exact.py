"""Settles by integer programming whether some of the possible tickets make an even set."""

from collections import defaultdict
from collections.abc import Hashable, Sequence

import numpy as np

from grader.exams.composer.candidates import Pools, Selection, contents

# A limit on time would make the outcome depend on the machine.
_MOST_NODES = 500


class Undecided(Exception):
    """The search ended with neither a set nor a proof that there is none."""


def even_set(
    pools: Pools, possible: Sequence[Selection], count: int, *, distinct: bool
) -> list[Selection] | None:
    """`count` of the possible tickets that use the pools evenly, or None if there are none.

    Raises Undecided.
    """
    import highspy  # Slow to import, and few banks need it.

    if len(possible) < (count if distinct else 1):
        return None
    size = len(possible)
    solver = highspy.Highs()  # type: ignore[no-untyped-call]
    # Presolving these wide, plain models takes longer than solving them.
    for name, value in {"output_flag": False, "presolve": "off", "mip_max_nodes": _MOST_NODES}.items():
        solver.setOptionValue(name, value)  # type: ignore[arg-type]
    solver.addVars(size, np.zeros(size), np.full(size, 1.0 if distinct else count))
    solver.changeColsIntegrality(size, np.arange(size, dtype=np.int32), np.ones(size, dtype=np.uint8))
    for least, most, members in _sums(pools, possible, count, distinct):
        solver.addRow(least, most, len(members), np.array(members, dtype=np.int32), np.ones(len(members)))
    solver.run()
    status = solver.getModelStatus()
    if status == highspy.HighsModelStatus.kInfeasible:
        return None
    if status != highspy.HighsModelStatus.kOptimal:
        raise Undecided
    copies = zip(possible, solver.getSolution().col_value, strict=True)
    return [selection for selection, times in copies for _ in range(round(times))]


def _sums(
    pools: Pools, possible: Sequence[Selection], count: int, distinct: bool
) -> list[tuple[int, int, list[int]]]:
    """The least and the most that are taken of each group of possible tickets."""
    holding: dict[tuple[int, Hashable], list[int]] = defaultdict(list)
    alike: dict[Hashable, list[int]] = defaultdict(list)
    for index, selection in enumerate(possible):
        alike[contents(selection)].append(index)
        for slot, candidate in enumerate(selection):
            holding[slot, candidate.identity].append(index)
    shares = [
        (count // len(pool), -(-count // len(pool)), holding[slot, candidate.identity])
        for slot, pool in enumerate(pools)
        for candidate in pool
    ]
    once = [(0, 1, members) for members in alike.values() if distinct and len(members) > 1]
    return [(count, count, list(range(len(possible)))), *shares, *once]
