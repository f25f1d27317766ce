"""Keys that contradict the mechanics: a hidden motor, a rope that pushes, teeth with no radial force."""

from math import cos, radians, sin, tan

import pytest

import problems
from problems.vetting import vet
from tests.support.mechanics.machines import RATIO, G, pulley, roller, slope, train_on_a_slope
from tests.support.samples import HEAD, answers

TENSION = "T: {formula: tension(A), unit: N}"
CODES = {"hidden-motor", "slack-rope", "no-pressure-angle", "invalid-problem"}


def findings(text):
    return [each.fault for each in vet(problems.loads(text)).findings if each.fault.code in CODES]


def codes(text):
    return [fault.code for fault in findings(text)]


SPELLINGS = [
    "reduced_force(block)/reduced_mass(block)",
    "abs(reduced_force(other)*(1/reduced_mass(other)))",
    "r*reduced_moment(pulley)/reduced_inertia(pulley)",
    "reduced_moment(pulley)/(r*reduced_mass(block))",
    "reduced_force(block)*reduced_mass(block)^-1",
    "reduced_force(block)/(m1 + m2)",
    "g - (g - reduced_force(block)/reduced_mass(block))",
]


@pytest.mark.parametrize("formula", SPELLINGS)
def test_a_free_acceleration_beside_a_held_tension_is_a_hidden_motor(formula):
    (fault,) = findings(pulley(f"a: {{formula: '{formula}', unit: m/s^2}}, {TENSION}"))
    assert fault.code == "hidden-motor"
    assert f"comes to {2 * G:.4g}, and without the motor to {2 * 4 * 2 * G / 6:.4g}" in str(fault)


def test_the_ratio_is_found_in_a_derived_parameter():
    text = pulley(f"t: {{formula: sqrt(2*r/a0), unit: s}}, {TENSION}").replace(
        "parameters:\n",
        "parameters:\n  a0: {unit: m/s^2, formula: reduced_force(block)/reduced_mass(block)}\n",
    )
    assert codes(text) == ["hidden-motor"]


@pytest.mark.parametrize(
    ("other", "is_hidden"),
    [
        ("'reaction(O, pulley)', unit: N", True),
        ("epsilon(pulley), unit: rad/s^2", True),
        ("driving_force(block), unit: N", True),
        ("v(B), unit: m/s", False),
        ("kinetic_energy(), unit: J", False),
        ("reduced_mass(other), unit: kg", False),
        ("reaction_normal(block), unit: N", False),
        ("'m1*(g - reduced_force(block)/reduced_mass(block))', unit: N", False),
    ],
)
def test_only_an_answer_that_the_motor_changes_is_warned_of(other, is_hidden):
    text = pulley(f"{RATIO}, y: {{formula: {other}}}", "{slider: block, v: 1}")
    assert codes(text) == ["hidden-motor"] * is_hidden


@pytest.mark.parametrize("a", ["g*(m1 - m2)/(m1 + m2)", "3.27"])
def test_the_advice_to_give_the_drive_its_true_acceleration_works(a):
    text = pulley(f"{RATIO}, {TENSION}", f"{{slider: block, v: 0, a: '{a}'}}")
    assert codes(text) == []
    assert answers(problems.loads(text).variant()) == pytest.approx({"a": G / 3, "T": 8 * G / 3}, rel=1e-3)


def test_a_pool_is_warned_of_though_its_balanced_draws_hide_nothing():
    masses = {"m1": "choices: [1, 2, 3]", "m2": "choices: [1, 2, 3]"}
    assert codes(pulley(f"{RATIO}, {TENSION}", **masses)) == ["hidden-motor"]


def test_a_real_motor_and_a_balanced_system_hide_nothing():
    effort = "P: {formula: '2*g*reduced_mass(block)/8 - reduced_force(block)', unit: N}"
    assert codes(pulley(f"{effort}, {TENSION}", "{slider: block, v: 0, a: g/4}")) == []
    assert codes(pulley(f"{RATIO}, {TENSION}", m1=2)) == []


def test_a_hidden_motor_is_found_in_formulas_and_with_a_driven_pulley():
    asked = "a: {kind: expression, formula: reduced_force(block)/reduced_mass(block)}, "
    asked += "T: {kind: expression, formula: tension(A)}"
    letters = {"m1": "symbolic: true, range: [1, 9]", "m2": "symbolic: true, range: [1, 9]"}
    assert codes(pulley(asked, "{link: pulley, omega: 0}", **letters)) == ["hidden-motor"]


@pytest.mark.parametrize(
    ("changes", "is_opposed"),
    [
        ({}, False),
        ({"f": 0.3}, True),
        ({"alpha": -30}, True),
        ({"alpha": -30, "drive": "v: 0, a: -1"}, False),
        ({"f": 0.3, "drive": "v: 1"}, False),
        ({"alpha": -30, "f": 0}, False),
    ],
)
def test_from_rest_the_ratio_must_go_the_way_that_friction_assumes(changes, is_opposed):
    assert codes(slope(**changes)) == ["hidden-motor"] * is_opposed


@pytest.mark.parametrize("formula", [SPELLINGS[0], SPELLINGS[2], SPELLINGS[3]])
def test_a_weight_cannot_be_made_to_outrun_gravity(formula):
    (fault,) = findings(pulley(f"a: {{formula: '{formula}', unit: m/s^2}}", side=-1, m1=20, m2=1, big=0.3))
    light = 0.3 * G * (20 * 0.1 + 0.3) / (20 * 0.1**2 + 0.3**2)
    assert fault.code == "slack-rope"
    assert f"from L to B would go slack: its tension comes to {G - light:.4g} N" in str(fault)


def test_ropes_that_pull_or_only_just_hang_are_taut():
    assert codes(pulley(m1=20, m2=1, big=0.3)) == []
    assert codes(pulley(side=-1, big=0.100001)) == ["slack-rope"]
    assert codes(pulley(side=-1)) == []


def test_kinematics_and_reduction_alone_say_nothing_of_a_rope():
    asked = "Q: {formula: reduced_force(block), unit: N}, M: {formula: reduced_mass(block), unit: kg}"
    assert codes(pulley(asked, side=-1, m1=20, m2=1, big=0.3)) == []


@pytest.mark.parametrize("alpha", [0, 30, 80])
def test_a_roller_never_overtakes_a_falling_weight(alpha):
    assert codes(roller(alpha=alpha)) == []
    found = answers(problems.loads(roller(alpha=alpha)).variant())
    assert found["a"] == pytest.approx(G * (3 + 10 * sin(radians(alpha))) / (3 + 1.5 * 10))


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"lower": 0.1, "upper": 0.3}, []),
        ({"lower": 0.3, "upper": 0.1}, ["slack-rope"]),
        ({"lower": 0.2, "upper": 0.2}, []),
        ({"lower": 0.1, "upper": 0.3, "forwards": "pi - alpha"}, ["hidden-motor"]),
        ({"lower": 0.3, "upper": 0.1, "forwards": "pi - alpha"}, ["slack-rope"]),
        ({"lower": 0.9, "upper": 0.7}, ["hidden-motor"]),
    ],
)
def test_a_rope_is_judged_with_friction_against_the_real_motion(changes, expected):
    """Sliding down, the rope between two blocks is taut only if the upper one is the rougher."""
    faults = findings(train_on_a_slope(**changes))
    assert [fault.code for fault in faults] == expected
    if expected == ["slack-rope"]:
        assert f"{-0.2 * G * cos(radians(30)):.4g} N" in str(faults[0])


PAIR = """mechanism:
  points: {O: [0, 0], K: [0.1, 0], Q: [%s, 0]}
  links: {ground: [O, Q], pinion: [O], wheel: [Q]}
  joints: [%s]
  drive: [{link: pinion, omega: 3}]
  loads: [{moment: %s, link: wheel}%s]
"""
MESH = "{mesh: wheel, centre: Q, contact: K, over: pinion, over_centre: O}"
MESH_REVERSED = "{mesh: pinion, centre: O, contact: K, over: wheel, over_centre: Q}"
RACK = """mechanism:
  points: {O: [0, 0], K: [0, -0.1], A: [0.3, -0.1]}
  links: {ground: [O], pinion: [O], rack: [A]}
  joints: [{mesh: pinion, centre: O, contact: K, over: rack}, {slider: rack, guide: ground, angle: 0}]
  drive: [{link: pinion, omega: 3}]
  loads: [{force: [-100, 0], point: A}]
"""
PLANET = """mechanism:
  points: {O: [0, 0], K: [0.1, 0], A: [0.15, 0], L: [0.2, 0]}
  links: {ground: [O], sun: [O], carrier: [O, A], planet: [A]}
  joints:
    - {mesh: planet, centre: A, contact: K, over: sun, over_centre: O}
    - {mesh: planet, centre: A, contact: L, over: ground, over_centre: O}
  drive: [{link: sun, omega: 3}]
  loads: [{moment: -30, link: carrier}]
"""
EXTERNAL = PAIR % (0.3, MESH, 20, "")
RADIAL = 100 * tan(radians(20))


def gears(mechanism, formula):
    return f"{HEAD}{mechanism}answers: {{y: {{formula: '{formula}'}}}}"


@pytest.mark.parametrize(
    ("mechanism", "formula", "true"),
    [
        (EXTERNAL, "reaction_x(O, pinion)", RADIAL),
        (PAIR % (0.3, MESH, -20, ""), "reaction_x(O, pinion)", RADIAL),
        (PAIR % (0.3, MESH_REVERSED, 20, ""), "reaction_x(Q, wheel)", -RADIAL),
        (PAIR % (-0.1, MESH, 20, ""), "reaction_x(O, pinion)", RADIAL),
        (PAIR % (-0.1, MESH_REVERSED, 20, ""), "reaction_x(Q, wheel)", -RADIAL),
        (EXTERNAL, "reaction(K, wheel)", 100 / cos(radians(20))),
        (RACK, "reaction_normal(rack)", RADIAL),
        (RACK, "reaction_moment(rack)", -0.3 * RADIAL),
        (PLANET, "reaction(O, sun)", 100 / cos(radians(20))),
    ],
)
def test_a_force_that_the_teeths_radial_part_would_change_is_warned_of(mechanism, formula, true):
    (fault,) = findings(gears(mechanism, formula))
    assert fault.code == "no-pressure-angle"
    assert f"20° to {true:.4g}." in str(fault)


@pytest.mark.parametrize(
    ("mechanism", "formula"),
    [
        (EXTERNAL, "driving_moment(pinion)"),
        (EXTERNAL, "reaction_y(O, pinion)"),
        (EXTERNAL, "abs(reaction_y(K, wheel))*tan(20*deg)"),
        (PAIR % (0.3, MESH, 0, ""), "reaction(O, pinion)"),
        (PAIR % (0.3, MESH, 20, ", {force: [-36.4, 0], point: K, link: pinion}"), "reaction(O, pinion)"),
        (RACK, "reaction_x(O, pinion)"),
        (PLANET, "reaction(A, planet)"),
    ],
)
def test_a_force_that_it_would_not_change_is_left_alone(mechanism, formula):
    assert codes(gears(mechanism, formula)) == []
