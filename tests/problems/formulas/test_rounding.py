import pytest

import problems
from tests.support.samples import answers, problem


def value_of(formula):
    return answers(
        problem(f"parameters:\n  k: {{value: 0}}\nanswers:\n  y:\n    formula: {formula}\n").variant()
    )["y"]


@pytest.mark.parametrize(
    "formula", ["1/k + 2", "2 - 1/k", "sin(1/k)", "tan(k + 90*deg)", "ln(k) + 1", "9^9^9 + k"]
)
def test_a_formula_without_a_value_never_gives_a_key(formula):
    with pytest.raises(problems.ProblemError, match="no value"):
        value_of(formula)


@pytest.mark.parametrize("formula", ["k + 0.1 + 0.2 - 0.3", "cos(k + 90*deg)", "floor((k + 0.3)/0.1) - 3"])
def test_what_is_zero_but_for_rounding_is_exactly_zero(formula):
    assert value_of(formula) == 0
