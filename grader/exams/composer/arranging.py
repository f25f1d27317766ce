"""Lays the slots' columns side by side with no subject twice in a ticket.

That is colouring the edges of a bipartite graph, so by Kőnig's theorem it cannot fail.
"""

from collections.abc import Sequence
from random import Random

from grader.exams.composer.candidates import Candidate, Selection


def arrange(columns: Sequence[Sequence[Candidate]], random: Random) -> list[Selection]:
    """The tickets made from these columns. No subject may occur more often than a column is long."""
    count = len(columns[0])
    selections: list[Selection] = [()] * count
    for column in columns:
        for index, candidate in enumerate(random.sample(column, count)):
            if (clash := _place_of(candidate, selections[index])) is not None:
                start = random.randrange(count)
                others = ((start + step) % count for step in range(count))
                other = next(each for each in others if _place_of(candidate, selections[each]) is None)
                selections[index], selections[other] = _vacate(selections[index], selections[other], clash)
            selections[index] += (candidate,)
    return selections


def exchange(first: Selection, second: Selection, slot: int) -> tuple[Selection, Selection]:
    return with_candidate(first, slot, second[slot]), with_candidate(second, slot, first[slot])


def with_candidate(selection: Selection, slot: int, candidate: Candidate) -> Selection:
    return (*selection[:slot], candidate, *selection[slot + 1 :])


def _vacate(first: Selection, second: Selection, clash: int) -> tuple[Selection, Selection]:
    """Moves a subject that `second` lacks out of `first`, and then whatever would be doubled in its stead."""
    original = first
    slot: int | None = clash
    while slot is not None:
        first, second = exchange(first, second, slot)
        slot = _place_of(first[slot], original)
    return first, second


def _place_of(candidate: Candidate, selection: Selection) -> int | None:
    return next((slot for slot, other in enumerate(selection) if other.subject == candidate.subject), None)
