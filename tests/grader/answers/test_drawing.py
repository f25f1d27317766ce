from itertools import count

from grader.answers.drawing import RowDraws, round_robin
from grader.answers.pools import sources_of
from problems.editor.revisions import save_problem
from problems.models import Problem
from tests.support.wheel import WHEEL

THREE = """
format: 1
slug: three
title: Three
parameters: {x: {unit: m, choices: [1, 2, 4]}}
answers: {y: {formula: 3*x, unit: m}}
"""


def all_of(definition, row):
    (source,) = sources_of(save_problem(definition, Problem()))
    draws, seeds, found = RowDraws(source, row), count(), []
    while not draws.is_spent:
        if drawn := draws.draw(next(seeds)):
            found.append(drawn[1].parameters)
    return found


def test_a_row_gives_each_of_its_variants_once_and_is_then_spent(db):
    assert sorted(each["x"] for each in all_of(THREE, "")) == [1, 2, 4]
    assert all_of(WHEEL, "2") == [{"R": 0.73, "w": 12}]


def test_sources_of_unequal_length_are_taken_in_rotation():
    assert list(round_robin([[0, 3, 5], [], [1], [2, 4]])) == [0, 1, 2, 3, 4, 5]
