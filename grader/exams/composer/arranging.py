"""Lays the slots' columns side by side with no subject twice in a ticket.

That is colouring the edges of a bipartite graph, so by Kőnig's theorem it cannot fail.
"""

from collections.abc import Sequence
from random import Random

from grader.exams.composer.candidates import Candidate, Hand


def arrange(columns: Sequence[Sequence[Candidate]], random: Random) -> list[Hand]:
    """No subject may occur more often than a column is long."""
    count = len(columns[0])
    hands: list[Hand] = [()] * count
    for column in columns:
        for index, candidate in enumerate(random.sample(column, count)):
            if (clash := _place_of(candidate, hands[index])) is not None:
                start = random.randrange(count)
                others = ((start + step) % count for step in range(count))
                other = next(each for each in others if _place_of(candidate, hands[each]) is None)
                hands[index], hands[other] = _vacate(hands[index], hands[other], clash)
            hands[index] += (candidate,)
    return hands


def exchange(first: Hand, second: Hand, slot: int) -> tuple[Hand, Hand]:
    return put(first, slot, second[slot]), put(second, slot, first[slot])


def put(hand: Hand, slot: int, candidate: Candidate) -> Hand:
    return (*hand[:slot], candidate, *hand[slot + 1 :])


def _vacate(first: Hand, second: Hand, clash: int) -> tuple[Hand, Hand]:
    """Moves a subject that `second` lacks out of `first`, and then whatever would be doubled in its stead."""
    original = first
    slot: int | None = clash
    while slot is not None:
        first, second = exchange(first, second, slot)
        slot = _place_of(first[slot], original)
    return first, second


def _place_of(candidate: Candidate, hand: Hand) -> int | None:
    return next((slot for slot, other in enumerate(hand) if other.subject == candidate.subject), None)
