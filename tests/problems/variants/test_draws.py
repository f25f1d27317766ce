import pytest

from problems import ProblemError
from tests.support.samples import problem

BODY = """
parameters:
  x: {range: [0.1, 0.9], step: 0.1}
  n: {choices: [3, 5, 8]}
answers: {y: {formula: x*n}}
"""


# The first 32 digits of `printf SEED/ATTEMPT/NAME | sha256sum`, modulo the number of values.
@pytest.mark.parametrize(
    ("seed", "rest", "x", "n"),
    [(0, "", 0.3, 3), (1, "", 0.1, 8), (140737488355333, "", 0.5, 8), (2, "require: x < 0.35", 0.3, 3)],
)
def test_a_seed_gives_the_same_variant_everywhere(seed, rest, x, n):
    assert problem(BODY + rest).variant(seed=seed).parameters == {"x": x, "n": n}


def test_draws_that_fail_or_are_fragile_are_passed_over():
    loaded = problem(
        "parameters: {p: {unit: deg, choices: [30, 89, 120, 45]}}\nanswers: {y: {formula: sqrt(tan(p))}}"
    )
    assert {loaded.variant(seed=seed).parameters["p"] for seed in range(30)} == {30, 45}


def test_a_fragile_variant_is_better_than_none():
    loaded = problem("parameters: {p: {unit: deg, choices: [89, 90]}}\nanswers: {y: {formula: tan(p)}}")
    assert loaded.variant().parameters == {"p": 89}


def test_a_condition_that_is_never_met_is_named():
    with pytest.raises(ProblemError, match=r"none of 10000 draws works.*“x > 1”") as error:
        problem(BODY + "require: x > 1").variant()
    assert error.value.code == "require-not-met"
