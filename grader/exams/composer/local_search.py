"""Improves a set by random moves, each of which keeps use even and subjects apart."""

from collections import Counter
from collections.abc import Callable, Hashable, Mapping, Sequence
from random import Random

from grader.exams.composer.arranging import exchange, with_candidate
from grader.exams.composer.candidates import Pools, Selection, contents, is_varied, level, levels

_MOST_ROUNDS = 80
_IDLE_ROUNDS = 12
_FEWEST_MOVES = 200
_SPREADING_ROUNDS = 8


def levelled(pools: Pools, selections: Sequence[Selection], random: Random) -> list[Selection]:
    """The set with as few tickets alike, and then as level in difficulty, as the search can make it."""
    search = _Search(pools, selections, random)
    idle = 0
    for _ in range(_MOST_ROUNDS):
        before, odd = search.unevenness(), search.odd_ones()
        if not odd or idle == _IDLE_ROUNDS:
            break
        search.improve(odd, 2 * max(len(odd), _FEWEST_MOVES), search.unevenness, None)
        idle = idle + 1 if search.unevenness() == before else 0
    return search.selections


def spread_out(pools: Pools, selections: Sequence[Selection], random: Random) -> list[Selection]:
    """A set no less level, in which questions that slots share are used evenly and seldom meet."""
    search = _Search(pools, selections, random)
    moves = _SPREADING_ROUNDS * max(len(selections), _FEWEST_MOVES)
    span = levels(selections)
    # Within a point tickets count as level. Further apart, the outliers must not multiply.
    cost = search.repetition if len(span) <= 2 else lambda: (*search.unevenness(), *search.repetition())
    search.improve(range(len(selections)), moves, cost, span)
    return search.selections


class _Tally:
    """Counts things, and the pairs of them that are equal."""

    def __init__(self) -> None:
        self.counts: Counter[Hashable] = Counter()
        self.pairs = 0

    def add(self, thing: Hashable, sign: int) -> None:
        before = self.counts.get(thing, 0)
        self.counts[thing] = before + sign
        self.pairs += before if sign > 0 else 1 - before


class _Search:
    def __init__(self, pools: Pools, selections: Sequence[Selection], random: Random) -> None:
        self.pools, self.selections, self.random = pools, list(selections), random
        self.tickets, self.theory, self.uses = _Tally(), _Tally(), _Tally()
        self.in_slots: list[Counter[Hashable]] = [Counter() for _ in pools]
        self.total = self.squares = 0
        for selection in selections:
            self._count(selection, 1)

    def unevenness(self) -> tuple[int, ...]:
        return self.tickets.pairs, len(self.selections) * self.squares - self.total**2

    def repetition(self) -> tuple[int, ...]:
        return self.tickets.pairs, self.uses.pairs, self.theory.pairs

    def odd_ones(self) -> list[int]:
        if self.tickets.pairs:
            return [
                n
                for n, selection in enumerate(self.selections)
                if self.tickets.counts[contents(selection)] > 1
            ]
        mean = self.total / len(self.selections)
        gaps = [abs(level(selection) - mean) for selection in self.selections]
        widest = max(gaps)
        return [n for n, gap in enumerate(gaps) if gap and gap >= min(widest, 1)]

    def improve(
        self, among: Sequence[int], moves: int, cost: Callable[[], tuple[int, ...]], within: range | None
    ) -> None:
        """Tries random moves. One that costs the same is kept too: it may open the way for a better one."""
        for _ in range(moves):
            move = self._move(among)
            if move and all(
                is_varied(selection) and (not within or level(selection) in within)
                for selection in move.values()
            ):
                before, undo = cost(), {index: self.selections[index] for index in move}
                self._apply(move)
                if cost() > before:
                    self._apply(undo)

    def _move(self, among: Sequence[int]) -> dict[int, Selection]:
        index = self.random.choice(among)
        selection, slot = self.selections[index], self.random.randrange(len(self.pools))
        candidate, uses = self.random.choice(self.pools[slot]), self.in_slots[slot]
        if uses[candidate.identity] < uses[selection[slot].identity] and self.random.random() < 0.7:
            return {index: with_candidate(selection, slot, candidate)}
        # The last too easy ticket and the last too hard one would seldom meet by chance.
        other = self.random.choice(among if self.random.random() < 0.3 else range(len(self.selections)))
        if other == index:
            return {}
        return dict(zip((index, other), exchange(selection, self.selections[other], slot), strict=True))

    def _apply(self, move: Mapping[int, Selection]) -> None:
        for index, selection in move.items():
            self._count(self.selections[index], -1)
            self._count(selection, 1)
            self.selections[index] = selection

    def _count(self, selection: Selection, sign: int) -> None:
        self.tickets.add(contents(selection), sign)
        self.theory.add(contents(candidate for candidate in selection if candidate.difficulty), sign)
        for uses, candidate in zip(self.in_slots, selection, strict=True):
            uses[candidate.identity] += sign
            self.uses.add(candidate.identity, sign)
        difficulty = level(selection)
        self.total += sign * difficulty
        self.squares += sign * difficulty**2
