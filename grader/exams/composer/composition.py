"""The composer: no two tickets alike, no subject twice in one, even use within a slot, level difficulty.

Even use with subjects apart is decided exactly, at any size. A quick search then makes the tickets differ and
levels them. Where it falls short and the possible tickets can be listed, integer programming decides.
"""

import math
from collections import Counter
from contextlib import suppress
from random import Random

from grader.exams.composer import shortages
from grader.exams.composer.arranging import arrange
from grader.exams.composer.candidates import Pools, Selection, contents, level, levels, varied_selections
from grader.exams.composer.exact import Undecided, even_set
from grader.exams.composer.local_search import levelled, spread_out
from grader.exams.composer.quotas import Crowding, columns
from grader.exams.errors import cannot_compose

# How many possible tickets are worth listing, to find a set at all and to make one more level.
_MOST_TO_FIND = 150_000
_MOST_TO_LEVEL = 12_000


def compose_selections(pools: Pools, count: int, seed: int) -> list[Selection]:
    """`count` tickets, the same for the same arguments.

    Raises ProblemError, which says what the pools lack.
    """
    if not pools:
        raise cannot_compose(shortages.no_slots())
    for slot, pool in enumerate(pools):
        if not pool:
            raise cannot_compose(shortages.empty_slot(slot))
    random = Random(seed)
    filled = columns(pools, count, random)
    if isinstance(filled, Crowding):
        raise cannot_compose(shortages.crowded(pools, count, filled))
    selections = levelled(pools, arrange(filled, random), random)
    if len({contents(selection) for selection in selections}) < count:
        selections = levelled(pools, _different(pools, count, random), random)
    selections = spread_out(pools, _most_level(pools, selections, random), random)
    return random.sample(selections, count)


def _different(pools: Pools, count: int, random: Random) -> list[Selection]:
    if math.prod(map(len, pools)) > _MOST_TO_FIND:
        raise cannot_compose(shortages.not_found(count, pools))
    possible = _shuffled_selections(pools, random)
    if (found := len({contents(selection) for selection in possible})) < count:
        raise cannot_compose(shortages.too_few(found, count, pools))
    try:
        selections = even_set(pools, possible, count, distinct=True)
    except Undecided:
        raise cannot_compose(shortages.not_found(count, pools)) from None
    if selections is None:
        raise cannot_compose(shortages.uneven(count, pools))
    return selections


def _most_level(pools: Pools, selections: list[Selection], random: Random) -> list[Selection]:
    slots = _entangled(pools, len(selections))
    narrowed = [pools[slot] for slot in slots]
    if len(levels(selections)) == 1 or math.prod(map(len, narrowed)) > _MOST_TO_LEVEL:
        return selections
    possible = _shuffled_selections(narrowed, random)
    for window in _windows(narrowed, len(selections), narrower_than=len(levels(selections))):
        within = [selection for selection in possible if level(selection) in window]
        with suppress(Undecided):
            if found := even_set(narrowed, within, len(selections), distinct=len(slots) == len(pools)):
                chosen = [dict(zip(slots, selection, strict=True)) for selection in found]
                return [
                    tuple(new.get(slot, old) for slot, old in enumerate(selection))
                    for new, selection in zip(chosen, selections, strict=True)
                ]
    return selections


def _entangled(pools: Pools, count: int) -> list[int]:
    """All slots but those that alone make every ticket differ, as a problem's variants do."""
    sharers = Counter(subject for pool in pools for subject in {each.subject for each in pool})
    return [
        slot
        for slot, pool in enumerate(pools)
        if len(pool) < count or any(each.difficulty or sharers[each.subject] > 1 for each in pool)
    ]


def _windows(pools: Pools, count: int, narrower_than: int) -> list[range]:
    """The ranges of difficulty that could hold the mean of an even set, narrowest first."""
    least = most = 0
    for pool in pools:
        share, rest = divmod(count, len(pool))
        rising = sorted(each.difficulty for each in pool)
        least += share * sum(rising) + sum(rising[:rest])
        most += share * sum(rising) + sum(rising[len(pool) - rest :])
    return [
        range(start, start + width)
        for width in range(1, narrower_than)
        for start in range(-(-least // count) - width + 1, most // count + 1)
    ]


def _shuffled_selections(pools: Pools, random: Random) -> list[Selection]:
    possible = list(varied_selections(pools))
    random.shuffle(possible)
    return possible
