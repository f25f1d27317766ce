"""The solver's parts answer to the calls of release 0.1."""

import pytest
from problems.solver.coordinates import check_coordinates, check_loads_follow
from problems.solver.linkage import Linkage
from problems.solver.quantities import DIMENSIONS, QUANTITIES, Quantity

import problems
from problems.formulas.program import Program
from problems.solver.model import Model

ARM = """
format: 1
slug: arm
title: An arm
parameters: {q: {unit: rad, value: 0.5}, k: {unit: N, value: 1}}
mechanism:
  points: {O: [0, 0], A: "polar(O, 2, q)", B: "polar(O, 5, q)"}
  links: {ground: [O], arm: [O, A, B]}
  drive: [{link: arm, coordinate: q}]
  loads: [{moment: -k*x(B), link: arm}]
answers: {d: {formula: "distance(O, B)"}}
"""


@pytest.fixture
def model():
    return Model(problems.loads(ARM).schemes[""])


def test_a_quantity_finds_its_value(model):
    distance = QUANTITIES["distance"]
    assert isinstance(distance, Quantity)
    assert DIMENSIONS[distance.kind].length == 1
    assert Program([distance.find(model, "O", "B")]).run({"q": 0.5})[0] == pytest.approx(5)
    assert QUANTITIES["v"].arguments == ("point", "link?")
    assert QUANTITIES["inertia_coefficient"].kind == "coefficient"


def test_a_linkage_is_built_from_a_model(model):
    linkage = Linkage(model, model.mechanism)
    assert linkage.position is model.position
    assert [body.name for body in linkage.bodies] == ["arm", "O"]


@pytest.mark.parametrize(
    ("check", "words"), [(check_coordinates, "as the points are built"), (check_loads_follow, "this load")]
)
def test_the_checks_of_coordinates_take_a_linkage(model, check, words):
    check(model.linkage)
    assert any(each.cause.template.startswith(words) for each in model.checks.values())
