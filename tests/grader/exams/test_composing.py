from collections import Counter
from random import Random

import pytest

from grader.exams.composing import compose, deal
from grader.exams.models import Question
from grader.exams.pools import Candidate
from grader.exams.starter import add_starter_questions
from problems.errors import ProblemError

BANK = [Candidate(number, number // 2, {}) for number in range(12)]


@pytest.mark.parametrize("seed", range(5))
def test_tickets_differ_repeat_no_topic_and_use_questions_evenly(seed):
    hands = deal([BANK, BANK], 30, Random(seed))
    assert len({frozenset((first.identity, second.identity)) for first, second in hands}) == 30
    assert all(first.subject != second.subject for first, second in hands)
    uses = Counter(question.identity for hand in hands for question in hand)
    assert set(uses.values()) <= {4, 5, 6}


def test_a_bank_that_is_too_small_says_how_far_it_goes():
    with pytest.raises(ProblemError, match="60 of 61"):  # 12·10/2 pairs on different topics
        deal([BANK, BANK], 61, Random(0))


def test_a_failed_composing_keeps_the_old_tickets(exam):
    compose(exam)
    Question.objects.all().delete()
    with pytest.raises(ProblemError, match="no questions for part 1"):
        compose(exam)
    assert exam.tickets.count() == 2


def test_the_starter_questions_are_valid_bilingual_and_added_once(course):
    assert add_starter_questions(course) >= 12
    assert add_starter_questions(course) == 0
    for question in Question.objects.all():
        question.full_clean()
        assert all([question.text_ru, question.text_en, question.outline_ru, question.outline_en])
