"""The candidates for a ticket's slots, and the measures of a selection of them, which is one ticket."""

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
Selection = tuple[Candidate, ...]
Pools = Sequence[Sequence[Candidate]]


def contents(selection: Iterable[Candidate]) -> frozenset[Hashable]:
    """What a ticket holds. The same questions in another order are the same ticket."""
    return frozenset(candidate.identity for candidate in selection)


def level(selection: Iterable[Candidate]) -> int:
    """A ticket's total difficulty."""
    return sum(candidate.difficulty for candidate in selection)


def levels(selections: Iterable[Selection]) -> range:
    found = [level(selection) for selection in selections]
    return range(min(found), max(found) + 1)


def is_varied(selection: Sequence[Candidate]) -> bool:
    return len({candidate.subject for candidate in selection}) == len(selection)


def varied_selections(pools: Pools) -> Iterator[Selection]:
    return filter(is_varied, itertools.product(*pools))
