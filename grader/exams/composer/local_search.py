"""Improves a set by random moves, each of which keeps use even and subjects apart."""

from collections import Counter
from collections.abc import Callable, Hashable, Mapping, Sequence
from random import Random

from grader.exams.composer.arranging import exchange, put
from grader.exams.composer.candidates import Hand, Pools, contents, is_varied, level, levels

_MOST_ROUNDS = 80
_IDLE_ROUNDS = 12
_FEWEST_MOVES = 200
_SPREADING_ROUNDS = 8


def levelled(pools: Pools, hands: Sequence[Hand], random: Random) -> list[Hand]:
    """With as few tickets alike, and then as level, as the search can make them."""
    table = _Table(pools, hands, random)
    idle = 0
    for _ in range(_MOST_ROUNDS):
        before, odd = table.unevenness(), table.odd_ones()
        if not odd or idle == _IDLE_ROUNDS:
            break
        table.improve(odd, 2 * max(len(odd), _FEWEST_MOVES), table.unevenness, None)
        idle = idle + 1 if table.unevenness() == before else 0
    return table.hands


def spread_out(pools: Pools, hands: Sequence[Hand], random: Random) -> list[Hand]:
    """No less level, with questions shared by slots used evenly overall, and meeting each other seldom."""
    table = _Table(pools, hands, random)
    moves = _SPREADING_ROUNDS * max(len(hands), _FEWEST_MOVES)
    span = levels(hands)
    # Within a point tickets count as level. Further apart, the outliers must not multiply.
    cost = table.repetition if len(span) <= 2 else lambda: (*table.unevenness(), *table.repetition())
    table.improve(range(len(hands)), moves, cost, span)
    return table.hands


class _Tally:
    """Counts things, and the pairs of them that are equal."""

    def __init__(self) -> None:
        self.counts: Counter[Hashable] = Counter()
        self.pairs = 0

    def add(self, thing: Hashable, sign: int) -> None:
        before = self.counts.get(thing, 0)
        self.counts[thing] = before + sign
        self.pairs += before if sign > 0 else 1 - before


class _Table:
    def __init__(self, pools: Pools, hands: Sequence[Hand], random: Random) -> None:
        self.pools, self.hands, self.random = pools, list(hands), random
        self.tickets, self.theory, self.uses = _Tally(), _Tally(), _Tally()
        self.in_slots: list[Counter[Hashable]] = [Counter() for _ in pools]
        self.total = self.squares = 0
        for hand in hands:
            self._count(hand, 1)

    def unevenness(self) -> tuple[int, ...]:
        return self.tickets.pairs, len(self.hands) * self.squares - self.total**2

    def repetition(self) -> tuple[int, ...]:
        return self.tickets.pairs, self.uses.pairs, self.theory.pairs

    def odd_ones(self) -> list[int]:
        if self.tickets.pairs:
            return [n for n, hand in enumerate(self.hands) if self.tickets.counts[contents(hand)] > 1]
        mean = self.total / len(self.hands)
        gaps = [abs(level(hand) - mean) for hand in self.hands]
        widest = max(gaps)
        return [n for n, gap in enumerate(gaps) if gap and gap >= min(widest, 1)]

    def improve(
        self, among: Sequence[int], moves: int, cost: Callable[[], tuple[int, ...]], within: range | None
    ) -> None:
        """A move that costs the same is kept too: it may open the way for a better one."""
        for _ in range(moves):
            move = self._move(among)
            if move and all(
                is_varied(hand) and (not within or level(hand) in within) for hand in move.values()
            ):
                before, undo = cost(), {index: self.hands[index] for index in move}
                self._apply(move)
                if cost() > before:
                    self._apply(undo)

    def _move(self, among: Sequence[int]) -> dict[int, Hand]:
        index = self.random.choice(among)
        hand, slot = self.hands[index], self.random.randrange(len(self.pools))
        candidate, uses = self.random.choice(self.pools[slot]), self.in_slots[slot]
        if uses[candidate.identity] < uses[hand[slot].identity] and self.random.random() < 0.7:
            return {index: put(hand, slot, candidate)}
        # The last too easy ticket and the last too hard one would seldom meet by chance.
        other = self.random.choice(among if self.random.random() < 0.3 else range(len(self.hands)))
        if other == index:
            return {}
        return dict(zip((index, other), exchange(hand, self.hands[other], slot), strict=True))

    def _apply(self, move: Mapping[int, Hand]) -> None:
        for index, hand in move.items():
            self._count(self.hands[index], -1)
            self._count(hand, 1)
            self.hands[index] = hand

    def _count(self, hand: Hand, sign: int) -> None:
        self.tickets.add(contents(hand), sign)
        self.theory.add(contents(candidate for candidate in hand if candidate.difficulty), sign)
        for uses, candidate in zip(self.in_slots, hand, strict=True):
            uses[candidate.identity] += sign
            self.uses.add(candidate.identity, sign)
        difficulty = level(hand)
        self.total += sign * difficulty
        self.squares += sign * difficulty**2
