import numpy as np
import pytest

import problems
from tests.support.samples import answers, problem, sample

SCHEMES = """
parameters:
  a: {unit: cm}
  b: {unit: cm, value: 2}
table: {columns: [a], rows: {0: [10], 1: ['2,5']}}
tolerance: {relative: 0.05}
answers:
  s: {formula: a + b, unit: mm, tolerance: {absolute: 1}}
  d: {formula: a - b, unit: m}
schemes:
  0: {}
  1: {parameters: {b: {value: 3}}, answers: {s: {formula: a + 2*b}, d: }}
  2: {parameters: {a: {formula: 4*b}}}
  3: {table: {columns: [a, b], rows: {x: [1, 5]}}}
"""


@pytest.mark.parametrize(
    ("scheme", "row", "expected"),
    [
        ("0", "1", {"s": 45, "d": 0.005}),
        ("1", "0", {"s": 160}),
        ("2", "1", {"s": 100, "d": 0.06}),
        ("3", "x", {"s": 60, "d": -0.04}),
    ],
)
def test_a_scheme_keeps_the_units_of_what_it_overrides(scheme, row, expected):
    assert answers(problem(SCHEMES).variant(scheme, row)) == pytest.approx(expected)


def test_an_answer_keeps_the_tolerance_that_it_leaves_out():
    tolerance = problem(SCHEMES).schemes["1"].answers["s"].tolerance
    assert (tolerance.relative, tolerance.absolute) == (0.05, 1)


@pytest.mark.parametrize("choice", [{"scheme": "9"}, {"row": "9"}, {"values": {"c": 1}}])
def test_an_unknown_scheme_row_or_parameter_is_refused(choice):
    with pytest.raises(problems.ProblemError, match="there is no") as error:
        problem(SCHEMES).variant(**choice)
    assert error.value.code == "invalid-variant"


def test_a_stored_variant_comes_back_whatever_the_table_says_now():
    issued = sample("four-bar-table").variant(row="2", values={"AB": 0.75})
    edited = sample("four-bar-table", ("2: [0.24, 50, 90]", "2: [0.3, 10, 45]"))
    restored = edited.restore("", "2", dict(sorted(issued.parameters.items(), reverse=True)))
    assert restored.parameters == issued.parameters
    assert answers(restored) == pytest.approx(answers(issued), rel=1e-12)


def test_one_bad_variant_in_an_array_spoils_no_other():
    found = sample("four-bar-table").solve({"O1A": 0.2, "w1": 60, "phi1": [30, 180, np.nan, 30]})
    assert found["vC"] == pytest.approx([0.931784589458, np.nan, np.nan, 0.931784589458], nan_ok=True)
