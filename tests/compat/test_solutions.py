"""Release 0.1's writers of sections. A block of 2 kg at 3 m/s has 9 J and 6 kg·m/s."""

from pkgutil import resolve_name

import pytest

from problems import loads

BLOCK = """
format: 1
slug: block
title: Block
parameters: {m: {unit: kg, value: 2}, u: {unit: m/s, value: 3}}
mechanism:
  points: {B: [0, 0]}
  links: {ground: [], block: [B]}
  joints: [{slider: block, guide: ground, angle: 0}]
  drive: [{slider: block, v: u}]
  masses: [{point: B, mass: m}]
answers: {T: {formula: kinetic_energy(), unit: J}, p: {formula: m*u, unit: kg*m/s}}
"""


@pytest.mark.parametrize("module", ["dynamics", "dynamics.outline"])
def test_sections_of_dynamics_are_written_for_a_variant(module):
    [section], results = resolve_name(f"problems.solutions.{module}:sections")(loads(BLOCK).variant(), "en")
    assert (section.title, results) == ("Kinetic energy", {"T": 9})


def test_sections_of_formulas_are_written_for_a_variant():
    [section], results = resolve_name("problems.solutions.formulas:sections")(
        loads(BLOCK).variant(), "en", ["p"]
    )
    assert (section.title, results) == ("Calculation by formulas", {"p": 6})
