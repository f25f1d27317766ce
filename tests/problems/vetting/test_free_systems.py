"""Answers that suppose a free system without being a bare ratio of the reduced force to the reduced mass."""

from math import cos, radians, sin

import pytest

import problems
from tests.problems.vetting.test_contradictions import TENSION, codes, findings
from tests.support.mechanics.machines import RATIO, G, pulley
from tests.support.samples import HEAD, answers

PUSHING = {"side": -1, "m1": 20, "m2": 1, "big": 0.3}


def acceleration(formula):
    return f"a: {{formula: '{formula}', unit: m/s^2}}"


@pytest.mark.parametrize(
    "formula",
    [
        "(reduced_force(block) + m2*g)/reduced_mass(block)",
        "reduced_force(block)/(reduced_mass(block) + m2)",
        "reduced_force(block)/reduced_mass(block) + m2*g/reduced_mass(block)",
        "g*(m1 - m2)/(m1 + m2)",
    ],
)
def test_a_free_acceleration_with_additions_or_written_by_hand_contradicts_a_held_tension(formula):
    assert codes(pulley(acceleration(formula))) == []
    assert codes(pulley(f"{acceleration(formula)}, {TENSION}")) == ["hidden-motor"]


def test_an_acceleration_that_is_not_the_free_one_supposes_no_free_system():
    assert codes(pulley(f"{acceleration('g/4')}, {TENSION}", "{slider: block, v: 0, a: g/4}")) == []


def test_a_slack_rope_is_warned_of_where_the_acceleration_is_written_by_hand():
    (fault,) = findings(pulley(acceleration("g*r*(m1*r + m2*R)/(m1*r^2 + m2*R^2)"), **PUSHING))
    assert fault.code == "hidden-motor"
    assert "the rope from L to B seems to go slack" in str(fault)


def test_a_slack_rope_is_refused_where_the_drive_is_a_coordinate():
    asked = "a: {kind: expression, formula: 'generalized_force(x)/inertia_coefficient(1, 1)'}"
    drive = "{slider: block, coordinate: x}"

    def found(**data):
        return codes(
            pulley(asked, drive, **data).replace(
                "parameters:\n", "parameters:\n  x: {unit: m, symbolic: true, range: [0, 1]}\n"
            )
        )

    assert found() == []
    assert found(**PUSHING) == ["slack-rope"]


def ladder(asked, speed):
    """A rod of length 1 slides on two axes, with 2 kg at its lower end and 1 kg at its upper one."""
    return f"""{HEAD}parameters:
  g: {{unit: m/s^2, value: {G}}}
mechanism:
  points: {{A: ['cos(30*deg)', 0], B: [0, 'sin(30*deg)']}}
  links: {{ground: [], block: [A], rod: [A, B], top: [B]}}
  joints: [{{slider: block, guide: ground, angle: 0}}, {{slider: top, guide: ground, angle: 90*deg}}]
  drive: [{{slider: block, v: {speed}}}]
  gravity: g
  masses: [{{point: A, mass: 2}}, {{point: B, mass: 1}}]
answers: {{{asked}}}
"""


def test_a_reduced_mass_that_varies_is_warned_of_only_at_speed_and_the_advice_works():
    x, y = cos(radians(30)), sin(radians(30))
    # y = √(1 − x²) gives y′ = −x/y and y″ = −1/y³, and the equation (2 + y′²)·a + y′·y″·v² = −g·y′.
    true = (G * x / y - x / y**4) / (2 + (x / y) ** 2)
    assert codes(ladder(RATIO, 0)) == []
    (fault,) = findings(ladder(RATIO, 1))
    advice = "a_slide(block) - driving_force(block)/reduced_mass(block)"
    assert fault.code == "hidden-motor"
    assert f"the true acceleration to {true:.4g}" in str(fault)
    assert advice in str(fault)
    assert codes(ladder(acceleration(advice), 1)) == []
    assert answers(problems.loads(ladder(acceleration(advice), 1)).variant())["a"] == pytest.approx(true)
