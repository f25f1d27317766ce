import pytest

import problems
from problems.definition.tolerance import Tolerance
from problems.variants.key import AnswerKey
from problems.vetting.fresh_variants import Taken, fresh_variants
from tests.support.coursework import CRANK
from tests.support.samples import problem

RADII = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.79, 0.9, 1]


def fresh_variant(*arguments):
    return next(fresh_variants(*arguments), None)


@pytest.mark.parametrize("seed", range(10))
def test_a_tables_practice_is_near_its_rows_and_passes_for_none(seed):
    radius = fresh_variant(problems.loads(CRANK), "0", seed, []).parameters["r"]
    assert 0.01 < min(abs(radius / row - 1) for row in RADII) <= 0.26


def test_a_range_is_practised_between_its_steps_and_within_its_requirements():
    ranged = problem(
        "parameters: {x: {unit: m, range: [1, 9], step: 1}}\nrequire: [x > 7]\n"
        "answers: {y: {formula: x, unit: m}}"
    )
    assert {fresh_variant(ranged, "", seed, []).parameters["x"] for seed in range(12)} == {7.5, 8.5}


def test_other_numbers_with_an_answer_that_would_pass_are_not_fresh():
    squared = problem("parameters: {x: {choices: [-2, 2, 3]}}\nanswers: {y: {formula: x^2}}")
    key = {"y": AnswerKey(4.0)}
    assert {fresh_variant(squared, "", seed, [Taken(key)]).parameters["x"] for seed in range(5)} == {3}
    lenient = Tolerance.model_validate({"absolute": "6"})
    assert fresh_variant(squared, "", 0, [Taken(key, lenient)]) is None


def test_a_fragile_variant_is_never_practised():
    steep = problem(
        "parameters: {x: {unit: m, choices: [1.001, 3, 5]}, a: {unit: m, value: 1}}\n"
        "answers: {y: {formula: x - a, unit: m}}"
    )
    assert {fresh_variant(steep, "", seed, []).parameters["x"] for seed in range(12)} == {3, 5}
