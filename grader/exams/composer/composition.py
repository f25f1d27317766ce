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
from grader.exams.composer.candidates import Hand, Pools, contents, level, levels, varied_hands
from grader.exams.composer.exact import Undecided, even_set
from grader.exams.composer.local_search import levelled, spread_out
from grader.exams.composer.quotas import Crowding, columns
from grader.exams.errors import cannot_compose

# How many possible tickets are worth listing, to find a set at all and to make one more level.
_MOST_TO_FIND = 150_000
_MOST_TO_LEVEL = 12_000


def deal(pools: Pools, count: int, seed: int) -> list[Hand]:
    """The same for the same arguments. Raises ProblemError, which says what the pools lack."""
    if not pools:
        raise cannot_compose(shortages.no_slots())
    for slot, pool in enumerate(pools):
        if not pool:
            raise cannot_compose(shortages.empty_slot(slot))
    random = Random(seed)
    filled = columns(pools, count, random)
    if isinstance(filled, Crowding):
        raise cannot_compose(shortages.crowded(pools, count, filled))
    hands = levelled(pools, arrange(filled, random), random)
    if len({contents(hand) for hand in hands}) < count:
        hands = levelled(pools, _different(pools, count, random), random)
    hands = spread_out(pools, _most_level(pools, hands, random), random)
    return random.sample(hands, count)


def _different(pools: Pools, count: int, random: Random) -> list[Hand]:
    if math.prod(map(len, pools)) > _MOST_TO_FIND:
        raise cannot_compose(shortages.not_found(count, pools))
    possible = _shuffled_hands(pools, random)
    if (found := len({contents(hand) for hand in possible})) < count:
        raise cannot_compose(shortages.too_few(found, count, pools))
    try:
        hands = even_set(pools, possible, count, distinct=True)
    except Undecided:
        raise cannot_compose(shortages.not_found(count, pools)) from None
    if hands is None:
        raise cannot_compose(shortages.uneven(count, pools))
    return hands


def _most_level(pools: Pools, hands: list[Hand], random: Random) -> list[Hand]:
    slots = _entangled(pools, len(hands))
    narrowed = [pools[slot] for slot in slots]
    if len(levels(hands)) == 1 or math.prod(map(len, narrowed)) > _MOST_TO_LEVEL:
        return hands
    possible = _shuffled_hands(narrowed, random)
    for window in _windows(narrowed, len(hands), narrower_than=len(levels(hands))):
        within = [hand for hand in possible if level(hand) in window]
        with suppress(Undecided):
            if found := even_set(narrowed, within, len(hands), distinct=len(slots) == len(pools)):
                chosen = [dict(zip(slots, hand, strict=True)) for hand in found]
                return [
                    tuple(new.get(slot, old) for slot, old in enumerate(hand))
                    for new, hand in zip(chosen, hands, strict=True)
                ]
    return hands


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


def _shuffled_hands(pools: Pools, random: Random) -> list[Hand]:
    possible = list(varied_hands(pools))
    random.shuffle(possible)
    return possible
