"""Warnings that mark single variants, and the seeds that issuing passes over because of them."""

from math import hypot, radians, tan

import pytest

import problems
from problems.definition.tolerance import Tolerance
from problems.marking import mark
from problems.variants.drawing import drawn_variant
from problems.vetting import fit_variant, is_fit, vet
from problems.vetting.fresh_variants import fresh_variants
from tests.support.mechanics.machines import crank, pulley, slope
from tests.support.samples import problem

SEEDS = range(12)
LENGTHS = "range: [0.2, 2], step: 0.01"
ROD = """
parameters: {phi: {unit: deg, %s}}
mechanism:
  points: {O: [0, 0], A: 'polar(O, 0.3, %s)', B: 'polar(A, 0.6, -30*deg)'}
  links: {ground: [O], OA: [O, A], AB: [A, B], block: [B]}
  joints: [{slider: block, guide: ground, angle: 0}]
  drive: [{link: OA, omega: 2}]
answers: {vB: {formula: v(B), unit: m/s}}
"""
FAINT_OR_NOT = crank(eps="choices: [3, 5, 40, 60]", length=LENGTHS)
SLACK_OR_NOT = pulley(side=-1, m1="range: [1, 30], step: 1", big="choices: [0.1, 0.3]")
HELD_OR_NOT = slope(alpha="range: [5, 40], step: 1", f="choices: [0.1, 0.3, 0.5]")
REQUIRED = HELD_OR_NOT + "require: reduced_force(block) > 150\n"
SPELT = "format: 1\nslug: test\ntitle: Test" + ROD % ("choices: [345, 350, 20, 40, 60]", "phi")
POLE = """format: 1
slug: test
title: Test
parameters: {k: {choices: [5, 10, 11]}, m: {symbolic: true, range: [1, 9]}}
answers: {y: {kind: expression, formula: 1/(m - k)}}
"""


def codes(loaded):
    return [each.fault.code for each in vet(loaded).findings]


def test_a_mistake_that_passes_is_named_with_its_value():
    (finding,) = vet(problems.loads(crank())).warnings
    assert finding.fault.code == "mistake-passes"
    assert "“Drive taken as steady”" in str(finding.fault)
    assert f"aA from {0.6 * hypot(64, 3):.6g} into 38.4," in str(finding.fault)


@pytest.mark.parametrize(
    ("text", "passes"),
    [
        (crank(eps=12), True),
        (crank(eps=14), False),
        (crank(eps=0), False),
        (crank(eps=400), True),
        (crank(eps=12, rest="tolerance: {relative: 0.01}"), False),
        (crank("aA: {formula: a(A), unit: m/s^2}, at: {formula: a_tangential(A), unit: m/s^2}"), False),
        (crank("aA: {formula: a(A), unit: m/s^2}, n: {kind: integer, formula: mobility()}"), True),
        (crank("vA: {formula: v(A), unit: m/s}"), False),
        (crank("vA: {formula: v(A), unit: m/s, tolerance: {absolute: 10}}"), True),
        (slope(f=0.002), True),
        (slope(alpha=44.8, f=0.1), True),
        (slope(), False),
    ],
)
def test_a_mistake_passes_only_if_it_changes_an_answer_and_fails_none(text, passes):
    assert codes(problems.loads(text)) == ["mistake-passes"] * passes


@pytest.mark.parametrize(("formula", "passes"), [("k*v(A)", True), ("k*a_tangential(A)", False)])
def test_a_formula_catches_the_mistakes_that_change_it(formula, passes):
    text = crank(f"aA: {{formula: a(A), unit: m/s^2}}, y: {{kind: expression, formula: {formula}}}")
    text = text.replace("parameters:\n", "parameters:\n  k: {symbolic: true, range: [1, 2]}\n")
    assert codes(problems.loads(text)) == ["mistake-passes"] * passes


@pytest.mark.parametrize("turns", [0, 1, -1, 3])
@pytest.mark.parametrize(("angle", "is_fragile"), [(-15, False), (149.5, True)])
def test_fragility_does_not_depend_on_how_an_angle_is_spelt(angle, is_fragile, turns):
    spelt = angle + 360 * turns
    for loaded in (problem(ROD % (f"value: {spelt}", "phi")), problem(ROD % ("value: 0", f"{spelt}*deg"))):
        assert ("fragile" in codes(loaded)) == is_fragile


def test_a_pool_that_is_fragile_only_as_spelt_is_not_warned_of():
    assert "fragile" not in codes(problem(ROD % ("range: [340, 346], step: 0.1", "phi")))


# What release 0.1 gives for the seeds 0 to 11.
DRAWN = [
    (FAINT_OR_NOT, "eps", [3, 5, 3, 5, 60, 40, 40, 40, 3, 5, 60, 60]),
    (SLACK_OR_NOT, "R", [0.1, 0.3, 0.1, 0.1, 0.3, 0.1, 0.1, 0.1, 0.1, 0.1, 0.3, 0.1]),
    (HELD_OR_NOT, "alpha", [35, 8, 25, 12, 31, 9, 30, 7, 34, 17, 36, 7]),
    (REQUIRED, "alpha", [35, 18, 25, 17, 31, 30, 30, 19, 34, 17, 36, 32]),
    (SPELT, "phi", [20, 40, 40, 350, 350, 40, 40, 350, 40, 350, 350, 60]),
    (POLE, "k", [10, 10, 10, 11, 11, 11, 10, 10, 10, 10, 10, 11]),
]


@pytest.mark.parametrize(("text", "name", "values"), DRAWN, ids=range(len(DRAWN)))
def test_a_seed_gives_the_numbers_that_it_gave_in_release_0_1(text, name, values):
    start = problems.loads(text).undrawn(None)
    assert [drawn_variant(start, seed).given[name] for seed in SEEDS] == values


def test_a_seed_whose_rope_would_push_is_refused_and_not_moved():
    loaded = problems.loads(SLACK_OR_NOT)
    seed = next(seed for seed in SEEDS if drawn_variant(loaded.undrawn(None), seed).given["R"] == 0.3)
    with pytest.raises(problems.ProblemError) as error:
        loaded.variant(seed=seed)
    assert error.value.code == "slack-rope"


@pytest.mark.parametrize(
    ("text", "holds"),
    [
        (FAINT_OR_NOT, lambda given: given["eps"] >= 40),
        (SLACK_OR_NOT, lambda given: given["R"] == 0.1),
        (HELD_OR_NOT, lambda given: tan(radians(given["alpha"])) > given["f"]),
        (crank(eps="range: [1, 13], step: 0.5", length=LENGTHS), lambda given: given["eps"] == 13),
    ],
    ids=["mistake", "rope", "friction", "rare"],
)
def test_issuing_passes_over_marked_seeds_and_keeps_the_others(text, holds):
    loaded, moved = problems.loads(text), 0
    for seed in SEEDS:
        used, variant = fit_variant(loaded, None, None, seed)
        assert holds(variant.given)
        assert is_fit(variant)
        assert loaded.variant(seed=used).given == variant.given
        moved += used != seed
    assert moved
    assert set(codes(loaded)) <= {"same-answers"}


def test_a_warning_that_marks_every_draw_is_given_and_moves_no_seed():
    loaded = problems.loads(crank(length=LENGTHS))
    assert codes(loaded) == ["mistake-passes"]
    assert [fit_variant(loaded, None, None, seed)[0] for seed in SEEDS] == list(SEEDS)


def test_an_assignments_wider_tolerance_lets_more_mistakes_pass():
    loaded, wide = problems.loads(crank(eps="choices: [16, 50]", length=LENGTHS)), Tolerance(relative="0.05")
    assert {fit_variant(loaded, None, None, seed)[1].given["eps"] for seed in SEEDS} == {16, 50}
    assert {fit_variant(loaded, None, None, seed, wide)[1].given["eps"] for seed in SEEDS} == {50}


def test_a_pool_whose_ropes_all_push_is_an_error():
    loaded = problems.loads(pulley(side=-1, m1="range: [1, 30], step: 1", big=0.3))
    assert codes(loaded) == ["slack-rope"]
    with pytest.raises(problems.ProblemError, match="slack"):
        fit_variant(loaded, None, None, 1)


def test_practice_passes_over_marked_variants():
    assert {each.given["eps"] for each in fresh_variants(problems.loads(FAINT_OR_NOT), "", 1, [])} == {40, 60}


LETTERS = "{symbolic: true, range: [1, 9]}"


@pytest.mark.parametrize(
    ("formula", "rest", "right", "wrong"),
    [
        ("F/(m1 - m2)", "", "-F/(m2-m1)", "F/(m1+m2)"),
        ("F/(m1^2 - m2^2)", "", "F/((m1-m2)(m1+m2))", "F/(m1-m2)^2"),
        ("F/(m1 + m2 - 2*F)", "", "1/((m1+m2)/F - 2)", "F/(m1+m2-F)"),
        ("F*ln(abs(m1 - m2))", "", "F ln((m1-m2)^2)/2", "F ln(m1+m2)"),
        ("F/sqrt(m1 - m2)", "require: m1 > m2", "F(m1-m2)^(-1/2)", "F/sqrt(m1)"),
        ("k*F/(m1 - m2)", "", "2F/(m1-m2)", "F/(m1-m2)"),
    ],
)
@pytest.mark.parametrize("k", ["value: 2", "choices: [2]"])
def test_a_pole_where_ranges_meet_spoils_no_key(formula, rest, right, wrong, k):
    loaded = problem(
        f"parameters: {{m1: {LETTERS}, m2: {LETTERS}, F: {LETTERS}, k: {{{k}}}}}\n{rest}\n"
        f"answers: {{y: {{kind: expression, formula: '{formula}'}}, z: {{formula: k}}}}"
    )
    assert not vet(loaded).errors
    variant = loaded.variant()
    key = variant.key()
    verdicts = [
        mark(variant, key, {"y": text}, "en")["y"].verdict for text in (right, key["y"].formula, wrong)
    ]
    assert verdicts == ["correct", "correct", "wrong"]
    assert loaded.solve({"k": [2, 3]})["z"].tolist() == [2, 3]


def test_letters_that_leave_their_middles_stand_well_apart():
    loaded = problem(
        f"parameters: {{a: {LETTERS}, b: {LETTERS}}}\nanswers: {{y: {{kind: expression, formula: 1/(a-b)}}}}"
    )
    values = loaded.variant().values
    assert abs(values["a"] - values["b"]) > 1


def test_a_formula_that_never_has_a_value_is_still_refused():
    loaded = problem(
        f"parameters: {{m: {LETTERS}}}\nanswers: {{y: {{kind: expression, formula: sqrt(m - 3)}}}}"
    )
    assert codes(loaded) == ["no-value"]
