"""Changes to one ticket that keep the rules of the whole set."""

from collections import Counter
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from random import Random

from grader.exams.composer.arranging import exchange, put
from grader.exams.composer.candidates import Candidate, Hand, Pools, contents, is_varied, level, levels

_REDRAWS = 2000


@dataclass(frozen=True)
class Swap:
    """If the candidate is in full use, the ticket at `partner` gives it up and takes the old one."""

    candidate: Candidate
    partner: int | None = None


def swaps(hands: Sequence[Hand], index: int, slot: int, pool: Sequence[Candidate]) -> list[Swap]:
    """At most one for each candidate of the pool."""
    rules, hand = _Rules(hands), hands[index]
    found = {
        candidate.identity: Swap(candidate)
        for candidate in _less_used(hands, hand[slot], slot, pool)
        if rules.allow({index: put(hand, slot, candidate)})
    }
    offered = {candidate.identity: candidate for candidate in pool}
    for partner, other in enumerate(hands):
        identity = other[slot].identity
        if identity in offered and identity not in found and identity != hand[slot].identity:
            mine, theirs = exchange(hand, other, slot)
            if contents(mine) != contents(other) and rules.allow({index: mine, partner: theirs}):
                found[identity] = Swap(offered[identity], partner)
    return [found[identity] for identity in offered if identity in found]


def redrawn(hands: Sequence[Hand], index: int, pools: Pools, seed: int) -> Hand:
    """As new as the rules allow with no other ticket changed, which may be the same hand."""
    rules, hand, random = _Rules(hands), hands[index], Random(seed)
    options = [[old, *_less_used(hands, old, slot, pools[slot])] for slot, old in enumerate(hand)]
    tries = (tuple(map(random.choice, options)) for _ in range(_REDRAWS))
    allowed = [hand, *(new for new in tries if rules.allow({index: new}))]
    return max(allowed, key=lambda new: len(contents(new) - contents(hand)))


def _less_used(
    hands: Sequence[Hand], old: Candidate, slot: int, pool: Sequence[Candidate]
) -> Iterator[Candidate]:
    """One that has left the pool may give way to any of the least used."""
    uses: Counter[Hashable] = Counter(hand[slot].identity for hand in hands)
    fewest = min((uses[candidate.identity] for candidate in pool), default=0)
    limit = uses[old.identity] if old.identity in contents(pool) else fewest + 1
    return (candidate for candidate in pool if uses[candidate.identity] < limit)


class _Rules:
    def __init__(self, hands: Sequence[Hand]) -> None:
        self.present = {contents(hand) for hand in hands}
        self.levels = levels(hands)

    def allow(self, changed: Mapping[int, Hand]) -> bool:
        """A set may grow one point apart in difficulty, and no further than that or than it is."""
        new = [level(hand) for hand in changed.values()]
        span = max(self.levels[-1], *new) - min(self.levels[0], *new)
        return (
            span <= max(1, len(self.levels) - 1)
            and all(map(is_varied, changed.values()))
            and len({contents(hand) for hand in changed.values()} - self.present) == len(changed)
        )
