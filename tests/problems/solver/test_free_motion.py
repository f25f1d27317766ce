"""Two weights on a pulley, of 4 kg and 2 kg, which accelerate at g/3 when left to themselves."""

import pytest

from tests.problems.vetting.test_contradictions import TENSION, codes
from tests.support.mechanics.machines import pulley


@pytest.mark.parametrize(("lift", "is_slack"), [(3, False), (5, True)])
def test_a_force_that_an_answer_adds_can_slacken_the_rope(lift, is_slack):
    """The other weight falls freely once the block rises at g, which takes a lift of 2·m1·g = 4·m2·g."""
    asked = f"a: {{formula: '(reduced_force(block) - {lift}*m2*g)/reduced_mass(block)', unit: m/s^2}}"
    assert bool(codes(pulley(asked))) == is_slack


def test_a_free_acceleration_is_recognised_through_roots_and_powers():
    asked = "a: {formula: 'reduced_force(block)*sqrt(reduced_mass(block))^-2', unit: m/s^2}"
    pushing = pulley(asked, side=-1, m1=20, m2=1, big=0.3)
    assert (codes(pulley(f"{asked}, {TENSION}")), codes(pushing)) == (["hidden-motor"], ["slack-rope"])


def test_a_drives_own_acceleration_supposes_no_free_system_even_if_read_through_a_parameter():
    drive = "{slider: block, v: 0, a: g*r*(m1*r + m2*R)/(m1*r^2 + m2*R^2)}"
    text = pulley("a: {formula: given, unit: m/s^2}", drive, side=-1, m1=20, m2=1, big=0.3)
    given = "parameters:\n  given: {unit: m/s^2, formula: a_slide(block)}\n"
    assert codes(text.replace("parameters:\n", given)) == []
