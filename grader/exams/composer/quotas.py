"""Decides how often each candidate is used: evenly in its slot, and no subject more often than once a ticket.

Every candidate gets its slot's whole share. Sharing out the remainders is a flow from slots to subjects.
"""

from collections import Counter, defaultdict
from collections.abc import Hashable
from dataclasses import dataclass
from random import Random

from grader.exams.composer.candidates import Candidate, Pools

_BySubject = dict[Hashable, list[Candidate]]


@dataclass(frozen=True)
class Crowding:
    """Used evenly, these slots need these subjects more often than there are tickets."""

    slots: list[int]
    subjects: set[Hashable]


def columns(pools: Pools, count: int, random: Random) -> list[list[Candidate]] | Crowding:
    """For each slot, the `count` candidates that fill it, in no order."""
    shares = [list(pool) * (count // len(pool)) for pool in pools]
    flow = _Flow(pools, count, Counter(candidate.subject for share in shares for candidate in share))
    if crowded := [subject for subject, load in flow.load.items() if load > count]:
        return flow.crowding({crowded[0]})
    for slot, pool in enumerate(pools):
        wanted = count % len(pool)
        for candidate in sorted(pool, key=lambda each: (flow.uses[each.identity], random.random())):
            if wanted and flow.load[candidate.subject] < count:
                flow.spare[slot][candidate.subject].remove(candidate)
                flow.take(slot, candidate)
                wanted -= 1
        for _ in range(wanted):
            if full := flow.make_room(slot):
                return flow.crowding(full)
    return [
        share + [candidate for group in taken.values() for candidate in group]
        for share, taken in zip(shares, flow.taken, strict=True)
    ]


class _Flow:
    def __init__(self, pools: Pools, count: int, load: Counter[Hashable]) -> None:
        self.pools, self.count, self.load = pools, count, load
        self.uses: Counter[Hashable] = Counter()
        self.spare: list[_BySubject] = [defaultdict(list) for _ in pools]
        self.taken: list[_BySubject] = [defaultdict(list) for _ in pools]
        for spare, pool in zip(self.spare, pools, strict=True):
            for candidate in pool:
                spare[candidate.subject].append(candidate)

    def take(self, slot: int, candidate: Candidate) -> None:
        self.taken[slot][candidate.subject].append(candidate)
        self.load[candidate.subject] += 1
        self.uses[candidate.identity] += 1

    def make_room(self, slot: int) -> set[Hashable]:
        """Gives the slot one more candidate, or returns the full subjects that stand in the way."""
        seen: set[Hashable] = set()
        return set() if self._augment(slot, seen) else seen

    def _augment(self, slot: int, seen: set[Hashable]) -> bool:
        subjects = [subject for subject, spare in self.spare[slot].items() if spare and subject not in seen]
        seen.update(subjects)
        for subject in subjects:
            if self.load[subject] < self.count or self._release(subject, seen):
                self.take(slot, self.spare[slot][subject].pop())
                return True
        return False

    def _release(self, subject: Hashable, seen: set[Hashable]) -> bool:
        for slot, taken in enumerate(self.taken):
            if taken[subject] and self._augment(slot, seen):
                candidate = taken[subject].pop()
                self.spare[slot][subject].append(candidate)
                self.load[subject] -= 1
                self.uses[candidate.identity] -= 1
                return True
        return False

    def crowding(self, subjects: set[Hashable]) -> Crowding:
        slots = [slot for slot, spare in enumerate(self.spare) if not subjects.isdisjoint(spare)]
        return Crowding(slots, subjects)
