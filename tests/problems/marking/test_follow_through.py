"""In the crank and slider, v_A = (−1, 0), a_A = (2, −5), AB = (0.3464, 0.2), ω_AB = −5 and ε_AB = −33.3."""

import json
from decimal import Decimal
from io import StringIO
from pathlib import Path

import pytest
from django.core.management import call_command

import problems
from problems.errors import ProblemError
from problems.marking import mark
from tests.support.samples import problem, sample

LIBRARY = Path(problems.__file__).parent / "library"
PUSH = """parameters:
  F: {unit: N, value: 12}
  m: {unit: kg, value: 4}
  t: {unit: s, value: 5}
answers:
  a: {formula: F/m, unit: cm/s^2}
  v: {formula: F/m*t, unit: m/s, follows: [a]}
  s: {formula: F*t^2/(2*m), unit: m, follows: %s}
"""
WRONG_T = "(m1 + 5m2) a^2 sin(phi)^2 phi'^2"
FROM_WRONG_T = "(2m1 + 10m2) a^2 (sin(phi)^2 phi'' + sin(phi) cos(phi) phi'^2)"
INERTIA = "(6m1 + 16m2) a^2 (sin(phi)^2 phi'' + sin(phi) cos(phi) phi'^2)"


def last_mark(source, typed, **options):
    variant = source.variant()
    return list(mark(variant, variant.key(), typed, **options).values())[-1]


def crank_slider():
    return problems.load(LIBRARY / "crank-slider.yaml")


@pytest.mark.parametrize(
    ("typed", "earns"),
    [
        ({"wAB": "4", "vC": "0.9165"}, True),
        ({"wAB": "4", "vC": "0.8"}, True),
        ({"wAB": "4", "eAB": "17.71"}, True),
        ({"eAB": "20", "aC": "10.97"}, True),
        ({"wAB": "4", "eAB": "20", "aC": "10.14"}, True),
        ({"vA": "2", "wAB": "10"}, True),
        ({"vA": "0.5", "wAB": "2.5"}, True),
        ({"wAB": "4", "vC": "0.6"}, False),
        ({"wAB": "5", "vC": "0.8"}, False),
        ({"vC": "0.8"}, False),
        ({"wAB": "?", "vC": "0.8"}, False),
        ({"wAB": "0", "vC": "0"}, False),
        ({"wAB": "0", "eAB": "10"}, False),
        ({"wAB": "1e-9", "vC": "2e-10"}, False),
    ],
)
def test_an_error_carried_properly_earns_the_share(typed, earns):
    result = last_mark(crank_slider(), typed)
    assert result.verdict == "wrong"
    assert (result.score, result.diagnosis == "follow-through") == (Decimal("0.5") * earns, earns)


def test_an_error_from_an_earlier_attempt_counts_and_is_named():
    earlier = {"wAB": [("4,0", "ru"), ("7", "en")]}
    result = last_mark(crank_slider(), {"vC": "0.8"}, earlier=earlier, follow_share=Decimal("0.3"))
    assert result.score == Decimal("0.3")
    assert "Angular velocity of the rod" in result.message.en
    assert "Угловая скорость шатуна" in result.message.ru


def test_a_right_answer_keeps_its_full_score_after_a_wrong_one():
    assert last_mark(crank_slider(), {"wAB": "4", "vC": "1"}).score == 1


@pytest.mark.parametrize("typed", [{"a": "400", "v": "20"}, {"v": "20", "s": "50"}])
def test_formulas_carry_errors_without_a_mechanism(typed):
    assert last_mark(problem(PUSH % "v*t/2"), typed).diagnosis == "follow-through"


@pytest.mark.parametrize(
    ("a", "v", "earns"),
    [
        ("-400", "-20", True),
        ("30000", "1500", True),
        ("3", "0.15", True),
        ("40000", "2000", False),
        ("2", "0.1", False),
    ],
)
def test_a_slip_of_sign_or_of_a_hundredfold_is_carried_but_a_wilder_value_is_not(a, v, earns):
    """The right acceleration is 300 cm/s², and v = 5 s · a."""
    result = last_mark(problem(PUSH % "v*t/2"), {"a": a, "v": v})
    assert result.score == (Decimal("0.5") if earns else 0)


def test_a_negative_magnitude_is_not_carried():
    assert last_mark(crank_slider(), {"vA": "-2", "wAB": "10"}).score == 0


@pytest.mark.parametrize(("later", "score"), [("1 2 3 4", "0.5"), ("1 2 3 4 4 1", "0.5"), ("1 2 3 4 5", "0")])
def test_only_the_last_five_different_texts_are_followed(later, score):
    earlier = {"a": [("400", "en"), *((f"{digit}1", "en") for digit in later.split())]}
    assert last_mark(problem(PUSH % "v*t/2"), {"v": "20"}, earlier=earlier).score == Decimal(score)


def test_only_the_errors_that_are_needed_to_explain_an_answer_are_named():
    message = last_mark(crank_slider(), {"vA": "3", "vB": "7", "wAB": "4", "vC": "0.8"}).message.en
    assert message.count("“") == 1
    assert "Angular velocity of the rod" in message


def test_a_zero_earns_nothing_even_where_it_follows():
    body = "answers: {x: {formula: '3'}, y: {formula: '1', follows: x - 2}}"
    assert [last_mark(problem(body), {"x": x, "y": y}).score for x, y in ("42", "20")] == [Decimal("0.5"), 0]


def test_a_right_source_is_taken_in_its_own_unit_beside_a_wrong_one():
    """s = v²/2a = 20²/6, with a = 300 cm/s²."""
    assert last_mark(problem(PUSH % "v^2/(2*a)"), {"v": "20", "s": "66.7"}).score == Decimal("0.5")


@pytest.mark.parametrize(("text", "scores"), [("0.023*103", [1, 0]), ("0.023*10^3", [0, Decimal("0.5")])])
def test_an_accepted_text_gets_its_best_reading_and_is_no_error_to_carry_if_that_is_right(text, scores):
    variant = problem("answers: {x: {formula: '2.37'}, y: {formula: '4.74', follows: 2*x}}").variant()
    marks = mark(variant, variant.key(), {"x": text, "y": "46"}, accepted=True)
    assert [each.score for each in marks.values()] == scores


def test_an_energy_with_only_half_of_the_symbols_is_not_carried():
    source = sample("lagrange", ("lagrange(phi)", "lagrange(phi), follows: [T, Q]"), ("mass: m2", "mass: m1"))
    assert last_mark(source, {"T": "m1 phi'^2", "motion": "2 m1 phi'' = M + 2aF cos(phi)"}).score == 0


def test_a_miscount_is_carried_into_the_mobility():
    result = last_mark(problems.load(LIBRARY / "problem-1-0.yaml"), {"n": "4", "p5": "4", "W": "4"})
    assert result.diagnosis == "follow-through"


@pytest.mark.parametrize(
    ("typed", "earns"),
    [
        ({"T": WRONG_T, "motion": f"{FROM_WRONG_T} = M + 2aF cos(phi)"}, True),
        ({"Q": "M + aF", "motion": f"{INERTIA} = M + aF"}, True),
        ({"T": WRONG_T, "Q": "M", "motion": f"({FROM_WRONG_T} - M)/a = 0"}, True),
        ({"T": WRONG_T, "motion": "(2m1 + 10m2) a^2 sin(phi)^2 phi'' = M + 2aF cos(phi)"}, False),
        ({"Q": "-M", "motion": f"{INERTIA} = -M"}, True),
        ({"Q": "-5", "motion": f"{INERTIA} = -5"}, False),
        ({"Q": "R", "motion": f"{INERTIA} = R"}, False),
        ({"Q": "M/10^9", "motion": f"{INERTIA} = M/10^9"}, False),
        ({"T": "(m1 + m2) a^2 sin(phi)", "motion": "-(m1 + m2) a^2 cos(phi) = M + 2aF cos(phi)"}, False),
        ({"T": "m1 a^2 phi'^2", "motion": "2 m1 a^2 phi'' = M + 2aF cos(phi)"}, True),
        ({"T": "m1 phi'^2", "motion": "2 m1 phi'' = M + 2aF cos(phi)"}, False),
        ({"T": "0", "Q": "0", "motion": "0 = 0"}, False),
        ({"T": "phi'^2", "Q": "M", "motion": "2 phi'' = M"}, False),
    ],
)
def test_a_wrong_energy_or_force_is_carried_into_lagranges_equation(typed, earns):
    result = last_mark(sample("lagrange", ("lagrange(phi)", "lagrange(phi), follows: [T, Q]")), typed)
    assert (result.verdict, result.score) == ("wrong", Decimal("0.5") * earns)


def test_a_wrong_energy_is_carried_where_the_force_is_not_named_as_a_source():
    source = sample("lagrange", ("lagrange(phi)", "lagrange(phi), follows: [T]"))
    typed = {"T": WRONG_T, "motion": f"{FROM_WRONG_T} = M + 2aF cos(phi)"}
    assert last_mark(source, typed).score == Decimal("0.5")


@pytest.mark.parametrize(
    ("follows", "cause"),
    [
        ("[vv]", "names none"),
        ("[s]", "only the answers above it"),
        ("[v]", "knows no way from v to s"),
        ("v*tt/2", "no parameter “tt”"),
        ("v*t", "gives s = 75, but the key is 37.5"),
    ],
)
def test_a_bad_follows_is_refused_with_its_line(follows, cause):
    with pytest.raises(ProblemError, match=f"line 11.*{cause}"):
        problem(PUSH % follows).variant()


def test_a_follows_need_give_a_key_of_zero_only_to_within_rounding():
    body = "answers: {x: {formula: '3'}, y: {formula: '0', follows: sin(1.047197551196*x)}}"
    assert last_mark(problem(body), {"x": "1.5", "y": "1"}).diagnosis == "follow-through"


def test_the_command_gives_the_share_that_it_is_told():
    output, answers = StringIO(), ["--answer=wAB=4", "--answer=vC=0,8", "--follow-share=0,25", "--json"]
    call_command("mark", str(LIBRARY / "crank-slider.yaml"), *answers, stdout=output)
    result = json.loads(output.getvalue())["answers"]["vC"]
    assert (result["verdict"], result["score"], result["diagnosis"]) == ("wrong", 0.25, "follow-through")
