import pytest

from problems import ProblemError
from problems.vetting import vet
from tests.support.samples import problem


def each(entry, count):
    return "{" + ", ".join(entry.replace("#", str(n)).replace("@", str(n + 1)) for n in range(count)) + "}"


def rows(count):
    return f"table: {{columns: [x], rows: {each('#: [@]', count)}}}\n"


def formula(text):
    return f"parameters: {{x: {{value: 0.5}}}}\nanswers: {{y: {{formula: '{text}'}}}}\n"


ANSWER = "answers: {y: {formula: x}}\n"
COLUMN = "parameters: {x: {}}\n" + ANSWER
TOO_LARGE = {
    "points": (
        formula("x") + f"mechanism: {{points: {each('P#: [#, 0]', 201)}, links: {{}}}}",
        "limit of 200",
    ),
    "links": (
        formula("x") + f"mechanism: {{points: {{P: [0, 0]}}, links: {each('L#: [P]', 51)}}}",
        "limit of 50",
    ),
    "rows": (COLUMN + rows(2001), "limit of 2000"),
    "schemes": (formula("x") + "schemes: " + each("#: {}", 101), "limit of 100"),
    "variants": (COLUMN + rows(101) + "schemes: " + each("#: {}", 100), "schemes times rows"),
    "formulas": (formula("min(" + "x," * 900 + "x)") + "schemes: " + each("#: {}", 100), "100000 characters"),
    "range": ("parameters: {x: {range: [-1e308, 1e308], step: 1e-300}}\n" + ANSWER, "Make “step” larger"),
    "diff": (formula("diff(" * 12 + "x^x^sin(x)" + ", x, 4)" * 12), "more than 100000 steps"),
    "depth": (formula("-" * 100 + "x"), "60 operations deep"),
    "power": (formula("9^9^9"), "has no value"),
    "exponent": (formula("x^(-9^9^9)"), "has no value"),
}


@pytest.mark.parametrize("name", TOO_LARGE)
def test_a_problem_past_a_limit_is_refused_with_the_cause(name):
    body, cause = TOO_LARGE[name]
    with pytest.raises(ProblemError, match=cause):
        problem(body).variant()


def test_the_longest_chain_of_derived_parameters_is_solved():
    chain = each("p#: {formula: p@ + 1}", 199)[:-1]
    loaded = problem(f"parameters: {chain}, p199: {{value: 1}}}}\nanswers: {{y: {{formula: p0}}}}")
    assert loaded.variant().key()["y"].value == 200


def test_vetting_that_would_take_minutes_is_refused():
    body = "parameters: {x: {}, z: {range: [1, 9], step: 1}}\n" + ANSWER + rows(2000)
    (error,) = vet(problem(body + "schemes: " + each("#: {}", 5))).findings
    assert error.fault.code == "too-large"
