"""Finds the changes to one ticket that keep the rules of the whole set."""

from collections import Counter
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from random import Random

from grader.exams.composer.arranging import exchange, with_candidate
from grader.exams.composer.candidates import Candidate, Pools, Selection, contents, is_varied, level, levels

_REDRAWS = 2000


@dataclass(frozen=True)
class Swap:
    """A new candidate for a slot.

    If it is in full use, the ticket at `partner` takes the old one in exchange.
    """

    candidate: Candidate
    partner: int | None = None


def possible_swaps(
    selections: Sequence[Selection], index: int, slot: int, pool: Sequence[Candidate]
) -> list[Swap]:
    """The swaps that keep the rules, at most one for each candidate of the pool."""
    rules, selection = _Rules(selections), selections[index]
    found = {
        candidate.identity: Swap(candidate)
        for candidate in _less_used(selections, selection[slot], slot, pool)
        if rules.allow({index: with_candidate(selection, slot, candidate)})
    }
    offered = {candidate.identity: candidate for candidate in pool}
    for partner, other in enumerate(selections):
        identity = other[slot].identity
        if identity in offered and identity not in found and identity != selection[slot].identity:
            mine, theirs = exchange(selection, other, slot)
            if contents(mine) != contents(other) and rules.allow({index: mine, partner: theirs}):
                found[identity] = Swap(offered[identity], partner)
    return [found[identity] for identity in offered if identity in found]


def redrawn_selection(selections: Sequence[Selection], index: int, pools: Pools, seed: int) -> Selection:
    """A ticket as new as the rules allow with no other ticket changed. It may be the same one."""
    rules, selection, random = _Rules(selections), selections[index], Random(seed)
    options = [[old, *_less_used(selections, old, slot, pools[slot])] for slot, old in enumerate(selection)]
    tries = (tuple(map(random.choice, options)) for _ in range(_REDRAWS))
    allowed = [selection, *(new for new in tries if rules.allow({index: new}))]
    return max(allowed, key=lambda new: len(contents(new) - contents(selection)))


def _less_used(
    selections: Sequence[Selection], old: Candidate, slot: int, pool: Sequence[Candidate]
) -> Iterator[Candidate]:
    """The candidates used less than the old one or, if that has left the pool, the least used."""
    uses: Counter[Hashable] = Counter(selection[slot].identity for selection in selections)
    fewest = min((uses[candidate.identity] for candidate in pool), default=0)
    limit = uses[old.identity] if old.identity in contents(pool) else fewest + 1
    return (candidate for candidate in pool if uses[candidate.identity] < limit)


class _Rules:
    def __init__(self, selections: Sequence[Selection]) -> None:
        self.present = {contents(selection) for selection in selections}
        self.levels = levels(selections)

    def allow(self, changed: Mapping[int, Selection]) -> bool:
        """A set may grow one point apart in difficulty, and no further than that or than it is."""
        new = [level(selection) for selection in changed.values()]
        span = max(self.levels[-1], *new) - min(self.levels[0], *new)
        return (
            span <= max(1, len(self.levels) - 1)
            and all(map(is_varied, changed.values()))
            and len({contents(selection) for selection in changed.values()} - self.present) == len(changed)
        )
