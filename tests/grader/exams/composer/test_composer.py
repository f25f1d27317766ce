"""The composer on seeded random banks. On small ones, trying every set says what is possible."""

import itertools
import re
from collections import Counter
from random import Random

import pytest

from grader.exams.composer.candidates import Candidate
from grader.exams.composer.composition import compose_selections
from grader.exams.composer.swaps import possible_swaps, redrawn_selection
from problems.errors import ProblemError


def bank(random, size, topics):
    return [Candidate(number, random.randrange(topics), random.randint(1, 3)) for number in range(size)]


def variants(count):
    return [Candidate(("variant", number), "problem") for number in range(count)]


def spread(hands):
    sums = [sum(question.difficulty for question in hand) for hand in hands]
    return max(sums) - min(sums)


def keeps_the_rules(hands, pools):
    for slot, pool in enumerate(pools):
        uses = Counter(hand[slot] for hand in hands)
        counts = [uses[question] for question in pool]
        if sum(counts) != len(hands) or max(counts) - min(counts) > 1:
            return False
    varied = all(len({question.subject for question in hand}) == len(pools) for hand in hands)
    return varied and len(set(map(frozenset, hands))) == len(hands)


@pytest.mark.parametrize("first_seed", range(0, 300, 100))
def test_a_set_is_found_whenever_there_is_one_and_none_is_more_level(first_seed):
    outcomes = Counter()
    for seed in range(first_seed, first_seed + 100):
        random = Random(seed)
        questions, slots, count = bank(random, 7, 5), random.randint(1, 3), random.randint(1, 5)
        pools = [random.sample(questions, random.randint(1, 6 - slots)) for _ in range(slots)]
        pools += [variants(count)] * (slots == 2 and count < 4 and seed % 2)
        tickets = [hand for hand in itertools.product(*pools) if len({q.subject for q in hand}) == len(pools)]
        sets = [each for each in itertools.combinations(tickets, count) if keeps_the_rules(each, pools)]
        outcomes[bool(sets)] += 1
        if not sets:
            with pytest.raises(ProblemError):
                compose_selections(pools, count, seed)
            continue
        hands = compose_selections(pools, count, seed)
        assert len(hands) == count, seed
        assert keeps_the_rules(hands, pools), seed
        assert spread(hands) == min(map(spread, sets)), seed
    assert min(outcomes[True], outcomes[False]) > 15


@pytest.mark.parametrize(("size", "slots", "count"), [(20, 2, 25), (49, 2, 3000), (200, 4, 37)])
def test_large_sets_keep_the_rules_and_are_level(size, slots, count):
    pools = [bank(Random(size), size, 12)] * slots + [variants(count)]
    hands = compose_selections(pools, count, 0)
    assert keeps_the_rules(hands, pools)
    assert spread(hands) <= 1


def test_a_bank_short_of_medium_questions_is_as_level_as_parity_allows():
    """The mean is 5.95. A sum of 6 needs a medium question, and those have 225 places, not the 285 needed."""
    difficulties = [1] * 23 + [2] * 15 + [3] * 22
    hands = compose_selections(
        [[Candidate(n, n % 12, each) for n, each in enumerate(difficulties)]] * 3, 300, 0
    )
    sums = Counter(sum(question.difficulty for question in hand) for hand in hands)
    assert set(sums) == {5, 6, 7}
    assert sums[6] >= 200


def test_a_bank_is_used_to_its_last_ticket_and_then_says_how_far_it_goes():
    pools = [[Candidate(number, number // 2, 2) for number in range(12)]] * 2
    assert keeps_the_rules(compose_selections(pools, 60, 0), pools)  # 12·10/2 pairs on different topics
    with pytest.raises(ProblemError, match="60 of 61"):
        compose_selections(pools, 61, 0)


def test_a_seed_fixes_the_set_and_slots_share_the_bank_evenly():
    pools = [[Candidate(number, number // 4, 2) for number in range(40)]] * 2
    assert (
        compose_selections(pools, 20, 1)
        == compose_selections(pools, 20, 1)
        != compose_selections(pools, 20, 2)
    )
    assert len({question for hand in compose_selections(pools, 20, 1) for question in hand}) == 40


def test_a_crowded_topic_is_named_with_the_number_of_questions_that_mends_it():
    crowded = [Candidate(number, number // 5, 2, "Gears") for number in range(6)]

    def grown(more):
        return [[*crowded, *(Candidate((s, n), ("new", s), 2) for n in range(more))] for s in range(2)]

    with pytest.raises(ProblemError, match=r"parts 1, 2 .* Gears") as refusal:
        compose_selections(grown(0), 12, 0)
    more = int(re.search(r"its own: (\d+)", str(refusal.value))[1])
    assert keeps_the_rules(compose_selections(grown(more), 12, 0), grown(more))
    with pytest.raises(ProblemError):
        compose_selections(grown(more - 1), 12, 0)


@pytest.mark.parametrize("seed", range(6))
def test_every_swap_and_redraw_keeps_the_rules(seed):
    pools = [bank(Random(seed), 14, 9)] * 2
    hands = compose_selections(pools, 10 + 2 * (seed % 3), seed)
    changed = []
    for index, (first, second) in enumerate(hands):
        changed.append({index: redrawn_selection(hands, index, pools, seed)})
        for swap in possible_swaps(hands, index, 0, pools[0]):
            other = {} if swap.partner is None else {swap.partner: (first, hands[swap.partner][1])}
            changed.append({index: (swap.candidate, second), **other})
    assert len(changed) > len(hands)
    for change in changed:
        after = [change.get(index, hand) for index, hand in enumerate(hands)]
        assert keeps_the_rules(after, pools)
        assert spread(after) <= max(1, spread(hands))
