import json

import pytest

import problems
from problems.resources import LIBRARY
from tests.support.samples import SAMPLES, answers, sample

CASES = [
    case for name in ("solve", "published") for case in json.loads((SAMPLES / f"{name}.json").read_text())
]
IN_LIBRARY = {
    "crank-slider": "crank-slider",
    "crank-slider-table": "problem-1-1",
}


def variant_of(problem, case):
    return problem.variant(
        row=case.get("row"), values={name: float(v) for name, v in case.get("set", {}).items()}
    )


def expected(value):
    """A printed value, given as text, holds to its last digit."""
    if isinstance(value, str):
        return pytest.approx(float(value), abs=0.51 * 10 ** -len(value.partition(".")[2]))
    return pytest.approx(value, rel=1e-9, abs=0)


@pytest.mark.parametrize(
    "case", [case for case in CASES if "expect" in case], ids=lambda case: case["problem"]
)
def test_keys_agree_with_worked_examples(case):
    found = answers(variant_of(sample(case["problem"]), case))
    assert {name: found[name] for name in case["expect"]} == {
        n: expected(v) for n, v in case["expect"].items()
    }


@pytest.mark.parametrize(
    "case", [case for case in CASES if "refused" in case], ids=lambda case: case["refused"]
)
def test_a_variant_without_a_solution_is_refused(case):
    with pytest.raises(problems.ProblemError) as error:
        variant_of(sample(case["problem"]), case)
    assert error.value.code == case["refused"]


@pytest.mark.parametrize(
    "case", [case for case in CASES if case["problem"] in IN_LIBRARY and "expect" in case]
)
def test_the_library_keeps_the_printed_data(case):
    found = answers(variant_of(problems.load(LIBRARY / f"{IN_LIBRARY[case['problem']]}.yaml"), case))
    assert (found["vC"], found["aC"]) == (expected(case["expect"]["vC"]), expected(case["expect"]["aC"]))


@pytest.mark.parametrize(
    ("name", "table"), [("problem-1-0", "four-bar-table"), ("problem-1-1", "crank-slider-table")]
)
def test_the_library_keeps_the_printed_tables_and_ratios(name, table):
    ours, printed = problems.load(LIBRARY / f"{name}.yaml"), sample(table)
    for row in "0123456789":
        assert ours.variant(row=row).parameters == printed.variant(row=row).parameters


@pytest.mark.parametrize("alpha", [1e-2, 1e-3, 1e-5])
def test_a_rod_next_to_its_dead_position_leaves_the_crank_as_it_is(alpha):
    found = answers(sample("crank-slider").variant(values={"alpha": alpha}))
    assert (found["vA"], found["aA"]) == (pytest.approx(1), pytest.approx(29**0.5))
