"""What the composer deals, and how a dealt ticket is measured."""

import itertools
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Candidate:
    """A question or a variant. Two of one `subject`, a topic or a problem, never share a ticket."""

    identity: Hashable
    subject: Hashable
    difficulty: int = 0
    subject_title: str = ""


# One candidate for each slot.
Hand = tuple[Candidate, ...]
Pools = Sequence[Sequence[Candidate]]


def contents(hand: Iterable[Candidate]) -> frozenset[Hashable]:
    """The same questions in another order are the same ticket."""
    return frozenset(candidate.identity for candidate in hand)


def level(hand: Iterable[Candidate]) -> int:
    return sum(candidate.difficulty for candidate in hand)


def levels(hands: Iterable[Hand]) -> range:
    found = [level(hand) for hand in hands]
    return range(min(found), max(found) + 1)


def is_varied(hand: Sequence[Candidate]) -> bool:
    return len({candidate.subject for candidate in hand}) == len(hand)


def varied_hands(pools: Pools) -> Iterator[Hand]:
    return filter(is_varied, itertools.product(*pools))
