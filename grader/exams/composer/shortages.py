"""The messages that say what a bank lacks. Slots are counted from 1, as a ticket prints them."""

from bisect import bisect_left
from random import Random

from grader.exams.composer.candidates import Candidate, Pools
from grader.exams.composer.quotas import Crowding, columns
from problems.i18n.language import Message


def no_slots() -> Message:
    return Message("Say what a ticket holds: add its parts to the exam.")


def empty_slot(slot: int) -> Message:
    return Message("There are no questions for part {place} of the ticket.", place=slot + 1)


def crowded(pools: Pools, count: int, crowding: Crowding) -> Message:
    involved = [pools[slot] for slot in crowding.slots]
    culprits = [each for pool in involved for each in pool if each.subject in crowding.subjects]
    titles = sorted({each.subject_title for each in culprits})
    places = [slot + 1 for slot in crowding.slots]
    if not any(each.difficulty for each in culprits):
        return Message(
            "Parts {places} would set the same problem twice in a ticket: {titles}. "
            "Give them different problems.",
            places=places,
            titles=titles,
        )
    return Message(
        "With questions used evenly, parts {places} would put one of these topics twice in a ticket: "
        "{titles}. Give the parts different topics, or give each this many "
        "questions on a new topic of its own: {more}.",
        places=places,
        titles=titles,
        more=bisect_left(range(count), True, key=lambda more: _is_enough(involved, count, more)),
    )


def too_few(found: int, count: int, pools: Pools) -> Message:
    return Message(
        "The bank gives only {found} of {count} different tickets. {advice}",
        found=found,
        count=count,
        advice=_advice(pools),
    )


def uneven(count: int, pools: Pools) -> Message:
    return Message(
        "{count} different tickets would use some questions much more often than others. {advice}",
        count=count,
        advice=_advice(pools),
    )


def not_found(count: int, pools: Pools) -> Message:
    return Message(
        "A long search found no {count} different tickets that use the questions evenly. {advice}",
        count=count,
        advice=_advice(pools),
    )


def _advice(pools: Pools) -> Message:
    size, slot = min((len(pool), slot) for slot, pool in enumerate(pools))
    return Message(
        "Ask for fewer tickets, or add questions or problems: "
        "part {place} has the fewest to choose from, {size}.",
        place=slot + 1,
        size=size,
    )


def _is_enough(pools: Pools, count: int, more: int) -> bool:
    grown = [
        [*pool, *(Candidate(("new", slot, n), ("new", slot)) for n in range(more))]
        for slot, pool in enumerate(pools)
    ]
    return not isinstance(columns(grown, count, Random(0)), Crowding)
