"""A drive at rest is about to move, and friction opposes that motion."""

from math import cos, radians, sin

import pytest

import problems
from problems.figures import draw, overlaps
from problems.marking import mark
from problems.solutions import solution_of
from problems.vetting import vet
from tests.support.mechanics.machines import G, pulley, slope
from tests.support.samples import answers, problem, sample

DOWNHILL, FRICTION = 60 * G * sin(radians(13)), 0.2 * 60 * G * cos(radians(13))
FORCES = "Q: {formula: reduced_force(block), unit: N}, P: {formula: driving_force(block), unit: N}"

TWO_DISCS = """
mechanism:
  points: {O: [0, 0], A: [1, 0], B: [0, 1]}
  links: {ground: [O], one: [O, A], two: [O, B]}
  drive: [{link: one, %s}, {link: two, %s}]
  loads: [{friction_moment: 5, link: one, against: two}]
answers: {M1: {formula: driving_moment(one)}, M2: {formula: driving_moment(two)}}
"""
CRANK_AND_SLIDER = """
mechanism:
  points: {O: [0, 0], A: 'polar(O, 0.3, %s*deg)', B: 'circle_line(A, 0.5, O, 0, ahead)'}
  links: {ground: [O], OA: [O, A], AB: [A, B], block: [B]}
  joints: [{slider: block, guide: ground, angle: 0}]
  drive: [{link: OA, %s}]
  loads: [{friction: 40, slider: block}, {friction_moment: 2, link: OA}]
answers:
  M: {formula: driving_moment(OA)}
  X: {formula: 'reaction_x(O, OA)'}
  N: {formula: reaction_normal(block)}
"""
BY_COORDINATE = """
parameters:
  x: {unit: m, symbolic: true, range: [1, 2]}
  m: {unit: kg, symbolic: true, range: [1, 2]}
  F: {unit: N, symbolic: true, range: [1, 2]}
  x_dot: {unit: m/s, value: 0}
mechanism:
  points: {A: [x, 0]}
  links: {ground: [], block: [A]}
  joints: [{slider: block, guide: ground, angle: 0}]
  drive: [{slider: block, coordinate: x}]
  masses: [{point: A, mass: m}]
  loads: [{friction: F, slider: block}]
answers:
  Q: {kind: expression, formula: generalized_force(x)}
  L: {kind: equation, formula: lagrange(x)}
"""


@pytest.mark.parametrize(
    ("drive", "way", "a"),
    [
        ("v: 0", 1, 0),
        ("v: 0, a: 2", 1, 2),
        ("v: 0, a: -2", -1, -2),
        ("v: -1, a: 2", -1, 2),
        ("v: 1, a: -2", 1, -2),
    ],
)
def test_friction_opposes_the_velocity_or_else_the_acceleration_or_else_going_forwards(drive, way, a):
    variant = problems.loads(slope(FORCES, drive)).variant()
    force = DOWNHILL - way * FRICTION
    assert answers(variant) == pytest.approx({"Q": force, "P": 60 * a - force})
    assert solution_of(variant, "en").results == pytest.approx({"Q": force, "P": 60 * a - force})


def test_a_block_on_a_rough_slope_starts_as_in_the_textbook():
    """The data are those of OpenStax University Physics 1, section 6.2, which prints 0.29 m/s²."""
    assert answers(problems.loads(slope()).variant())["a"] == pytest.approx(0.29, abs=0.005)


@pytest.mark.parametrize(("drive", "way"), [("omega: 0", 1), ("omega: 0, epsilon: -3", -1)])
def test_friction_reaches_a_slider_and_the_reactions_through_the_linkage(drive, way):
    """With the crank upright the rod is a 3-4-5 triangle, and turning forwards draws the block left."""
    found = answers(problem(CRANK_AND_SLIDER % (90, drive)).variant())
    assert found == pytest.approx({"M": way * (40 * 0.3 + 2), "X": -way * 40, "N": -way * 30})


@pytest.mark.parametrize("drive", ["omega: 0", "omega: 4"])
def test_a_slider_at_the_end_of_its_stroke_has_no_friction(drive):
    assert answers(problem(CRANK_AND_SLIDER % (0, drive)).variant()) == pytest.approx(
        {"M": 2, "X": 0, "N": 0}
    )


@pytest.mark.parametrize(
    ("one", "two", "way"),
    [
        ("omega: 0, epsilon: 1", "omega: 0, epsilon: 3", -1),
        ("omega: 0, epsilon: 3", "omega: 0, epsilon: 1", 1),
        ("omega: 0, epsilon: 9", "omega: 0.1", -1),
        ("omega: 0", "omega: 0, epsilon: 0.1", -1),
        ("omega: 0, epsilon: 2", "omega: 0, epsilon: 2", 0),
        ("omega: 2", "omega: 2", 0),
    ],
)
def test_friction_between_two_driven_links_opposes_their_relative_motion(one, two, way):
    assert answers(problem(TWO_DISCS % (one, two)).variant()) == {"M1": 5 * way, "M2": -5 * way}


def test_a_pulleys_friction_moment_holds_back_the_weights():
    text = pulley(loads="{friction_moment: 0.5, link: pulley}")
    assert answers(problems.loads(text).variant())["a"] == pytest.approx((2 * G - 0.5 / 0.1) / 6)


def test_a_law_of_time_at_its_turning_point_goes_the_way_of_its_acceleration():
    text = slope(FORCES, "v: 'diff(s, t)', a: 'diff(s, t, 2)'").replace(
        "parameters:\n", "parameters:\n  t: {unit: s, value: 0.3}\n  s: {unit: m, formula: 0.6*t - t^2}\n"
    )
    assert answers(problems.loads(text).variant())["Q"] == pytest.approx(DOWNHILL + FRICTION)


def test_lagranges_equation_from_rest_has_its_friction():
    variant = problem(BY_COORDINATE).variant()
    marks = mark(variant, variant.key(), {"Q": "-F", "L": "m x'' = -F"}, "en")
    assert [each.verdict for each in marks.values()] == ["correct", "correct"]
    assert variant.key()["Q"].formula == "-F"


def test_a_formula_from_rest_has_its_friction():
    letters = {"m": "symbolic: true, range: [1, 9]", "alpha": "symbolic: true, range: [30, 60]"}
    text = slope("a: {kind: expression, formula: reduced_force(block)/reduced_mass(block)}", **letters)
    variant = problems.loads(text).variant()
    key = variant.key()
    assert "sign" not in key["a"].formula
    assert mark(variant, key, {"a": "9.8(sin(alpha) - 0.2cos(alpha))"}, "en")["a"].verdict == "correct"


def test_the_worked_example_needs_the_same_moment_at_rest_as_at_a_crawl():
    at_rest, crawling = (answers(sample("driving-moment").variant(values={"w": w}))["M"] for w in (0, 1e-6))
    assert at_rest == pytest.approx(crawling)


@pytest.mark.parametrize(
    ("force", "code"), [(DOWNHILL, "no-friction"), (DOWNHILL + FRICTION, "friction-reversed")]
)
def test_mistakes_with_friction_at_rest_are_named(force, code):
    variant = problems.loads(slope()).variant()
    assert mark(variant, variant.key(), {"a": f"{force / 60:.3f}"}, "en")["a"].diagnosis == code


def test_the_figure_and_the_solution_show_the_way_that_the_drive_is_about_to_move():
    variant = problems.loads(slope()).variant()
    figure = draw(variant, "en")
    assert "δs at A points downwards and to the right" in figure.description
    assert not overlaps(figure.drawing)
    blocks = [block for section in solution_of(variant, "en").sections for block in section.blocks]
    assert any("about to slide downwards and to the right" in str(block) for block in blocks)
    turning = draw(problem(CRANK_AND_SLIDER % (90, "omega: 0")).variant(), "en")
    assert "δφ on link OA turns counter-clockwise" in turning.description
    assert "δ" not in draw(problems.loads(slope(drive="v: 1")).variant(), "en").description


def test_friction_with_no_drive_does_not_pass_vetting():
    text = slope("N: {formula: reaction_normal(block), unit: N}").replace(
        "  drive: [{slider: block, v: 0}]\n", ""
    )
    text = text.replace("ground: []", "ground: [B]").replace("[0, 0]}", "[0, 0], B: [-1, 1]}")
    (error,) = vet(problems.loads(text.replace("block: [A]", "block: [A], tie: [A, B]"))).errors
    assert "without a “drive”" in str(error.fault)
