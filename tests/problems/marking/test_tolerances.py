import math
import re

import pytest
from pydantic import ValidationError

from problems.definition.schema import Answer
from problems.definition.tolerance import Tolerance
from problems.errors import ProblemError
from problems.marking import describe_rule
from problems.marking.marks import judge
from problems.variants.key import AnswerKey


def verdict(text, key, largest=0.0, **answer):
    return judge(text, Answer(formula="1", **answer), AnswerKey(key, largest), "ru", None)[0].verdict


@pytest.mark.parametrize(
    ("tolerance", "key", "largest", "correct", "wrong"),
    [
        ({}, 2.5, 0, "2,45 2,55", "2,4499999 2,5500001 -2,5"),
        ({}, 2e-9, 0, "2e-9", "0 2e-12"),
        ({}, 0, 0, "0 -0 0,1+0,2-0,3 sin(π)", "1e-30"),
        ({}, 0, 7, "0,007 -0,007", "0,0070001"),
        ({"absolute": "0"}, 0, 7, "0", "0,001"),
        ({"relative": "0.05"}, 3, 0, "3,15 2,85", "3,151"),
        ({"absolute": "0.5"}, 100, 0, "102", "102,1"),
        ({"relative": "0", "absolute": "0.001"}, 2, 0, "1.999 2.001", "2.0011"),
        ({"relative": "0", "absolute": "0.001"}, 1e9, 0, "1000000000.001", "1000000000.0011"),
        ({"relative": "0"}, 0.1 + 0.2, 0, "0.3", "0.30000000001"),
        ({"decimals": "2"}, math.pi, 100, "3,14 3,142 π", "3,15 3,13 3,1"),
        ({"decimals": "2"}, 2.675, 0, "2,67 2,68", "2,681"),
        ({"decimals": "0"}, -7.4, 0, "-7", "-8"),
        ({"significant": "3"}, 0.0012345, 100, "0,00123 1,2345e-3", "0,00124 0,0012"),
        ({"significant": "3"}, 9.996, 0, "10,0", "9,99"),
        ({"significant": "2"}, 1 - 1e-15, 0, "1,05", "1,06"),
        ({"significant": "3"}, 0, 5, "0 0,005", "0,006"),
        ({"significant": "3", "absolute": "0.01"}, 0.001, 0, "0", "0,02"),
    ],
)
def test_the_boundary_is_correct_and_what_lies_past_it_is_wrong(tolerance, key, largest, correct, wrong):
    expected = dict.fromkeys(correct.split(), "correct") | dict.fromkeys(wrong.split(), "wrong")
    assert {text: verdict(text, key, largest, tolerance=tolerance) for text in expected} == expected


def test_an_integer_is_exact():
    texts = ["100", "100,0", "1e2", "300*(1/3)", "√2·√5000", "101", "100,4", "100,0000000000000000001"]
    verdicts = [verdict(text, 100.00000000000001, 500, kind="integer") for text in texts]
    assert verdicts == ["correct"] * 5 + ["wrong"] * 3


@pytest.mark.parametrize(("key", "kind"), [(math.nan, "number"), (math.inf, "integer"), (2.5, "integer")])
def test_a_faulty_key_is_an_error_and_never_a_verdict(key, kind):
    with pytest.raises(ProblemError, match="key"):
        verdict("2", key, kind=kind)


@pytest.mark.parametrize(
    ("own", "general", "merged"),
    [
        ({"absolute": "1"}, {"relative": "0.1"}, {"relative": "0.1", "absolute": "1"}),
        ({"relative": "0"}, {"relative": "0.1"}, {"relative": "0"}),
        ({"decimals": "2"}, {"relative": "0.1", "absolute": "1"}, {"decimals": "2"}),
        ({"relative": "0.1"}, {"significant": "3"}, {"relative": "0.1"}),
        ({"absolute": "1"}, {"decimals": "3"}, {"absolute": "1"}),
        ({}, {"decimals": "0"}, {"decimals": "0"}),
    ],
)
def test_the_tolerance_nearest_the_answer_wins(own, general, merged):
    assert Tolerance(**own).over(Tolerance(**general)).model_dump() == Tolerance(**merged).model_dump()


def test_rules_that_contradict_each_other_are_refused():
    with pytest.raises(ValidationError, match="cannot stand together: relative, decimals"):
        Tolerance(relative="0.1", decimals="2")


@pytest.mark.parametrize(
    ("answer", "has_mechanism", "words"),
    [
        (
            {"formula": "v(B)", "unit": "m/s"},
            True,
            "Unit: m/s. The magnitude, with no sign. Tolerance: 2% (near",
        ),
        ({"formula": "omega(AB)"}, True, "counter-clockwise is positive"),
        ({"formula": "vx(B)"}, True, "x points right"),
        ({"formula": "mobility()", "kind": "integer"}, True, "A whole number, exactly."),
        ({"tolerance": {"relative": "0.07"}}, False, "With a minus if it is negative. Tolerance: 7%."),
        ({"unit": "cm", "tolerance": {"absolute": "0.5"}}, True, "2% or ±0.5 cm, whichever"),
        ({"tolerance": {"relative": "0", "absolute": "0.5"}}, False, "Tolerance: ±0.5."),
        ({"tolerance": {"relative": "0"}}, False, "The exact value."),
        ({"tolerance": {"relative": "0"}}, True, "Tolerance: 0.1% of"),
        ({"tolerance": {"decimals": "0"}}, True, "Decimal places: at least 0."),
        ({"tolerance": {"significant": "3"}}, True, "Significant figures: at least 3."),
    ],
)
def test_the_student_is_told_the_unit_the_sign_and_the_tolerance(answer, has_mechanism, words):
    rule = describe_rule(Answer(**{"formula": "1"} | answer), has_mechanism)
    assert words in rule.text("en")
    assert not re.search("[A-Za-z]{2}", rule.text("ru"))


def test_the_rule_says_nothing_of_the_key():
    rules = {str(describe_rule(Answer(formula=formula), False)) for formula in ("-4.2", "4.2", "0", "-a*b")}
    assert len(rules) == 1
