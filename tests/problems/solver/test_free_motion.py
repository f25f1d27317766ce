"""Two weights on a pulley, of 4 kg and 2 kg, which accelerate at g/3 when left to themselves."""

import pytest

from tests.problems.vetting.test_contradictions import TENSION, codes, findings
from tests.support.mechanics.machines import RATIO, G, pulley


@pytest.mark.parametrize(("lift", "is_slack"), [(3, False), (5, True)])
def test_a_force_that_an_answer_adds_can_slacken_the_rope(lift, is_slack):
    """The other weight falls freely once the block rises at g, which takes a lift of 2·m1·g = 4·m2·g."""
    asked = f"a: {{formula: '(reduced_force(block) - {lift}*m2*g)/reduced_mass(block)', unit: m/s^2}}"
    assert bool(codes(pulley(asked))) == is_slack


@pytest.mark.parametrize("divided", ["*sqrt(reduced_mass(block))^-2", "/sqrt(reduced_mass(block))^2"])
def test_a_free_acceleration_is_recognised_through_roots_and_powers(divided):
    asked = f"a: {{formula: 'reduced_force(block){divided}', unit: m/s^2}}"
    pushing = pulley(asked, side=-1, m1=20, m2=1, big=0.3)
    assert (codes(pulley(f"{asked}, {TENSION}")), codes(pushing)) == (["hidden-motor"], ["slack-rope"])


def test_a_drives_own_acceleration_supposes_no_free_system_even_if_read_through_a_parameter():
    drive = "{slider: block, v: 0, a: g*r*(m1*r + m2*R)/(m1*r^2 + m2*R^2)}"
    text = pulley("a: {formula: given, unit: m/s^2}", drive, side=-1, m1=20, m2=1, big=0.3)
    given = "parameters:\n  given: {unit: m/s^2, formula: a_slide(block)}\n"
    assert codes(text.replace("parameters:\n", given)) == []


def test_the_free_tension_does_not_depend_on_the_acceleration_that_the_drive_is_given():
    (fault,) = findings(pulley(f"{RATIO}, {TENSION}", "{slider: block, v: 0, a: 1}"))
    assert f"comes to {2 * (G + 1):.4g}, and without the motor to {2 * (G + G / 3):.4g}" in str(fault)


@pytest.mark.parametrize("equation", ["x_ddot = %s", "%s = x_ddot"])
def test_an_equation_solved_for_the_acceleration_supposes_a_free_system(equation):
    asked = f"a: {{kind: equation, formula: '{equation % 'generalized_force(x)/(m1 + m2*(R/r)^2)'}'}}"
    text = pulley(asked, "{slider: block, coordinate: x}", side=-1, m1=20, m2=1, big=0.3)
    letter = "parameters:\n  x: {unit: m, symbolic: true, range: [0, 1]}\n"
    assert codes(text.replace("parameters:\n", letter)) == ["slack-rope"]


def test_a_slack_ropes_tension_does_not_depend_on_the_acceleration_that_the_drive_is_given():
    (fault,) = findings(pulley(RATIO, "{slider: block, v: 0, a: 1}", side=-1, m1=20, m2=1, big=0.3))
    light = 0.3 * G * (20 * 0.1 + 0.3) / (20 * 0.1**2 + 0.3**2)
    assert f"its tension comes to {G - light:.4g} N" in str(fault)
