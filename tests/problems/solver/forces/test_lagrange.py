import numpy as np
import pytest
import sympy
from sympy.physics.mechanics import LagrangesMethod, dynamicsymbols

from problems import ProblemError
from tests.support.mechanics.sketches import refusal, sketch
from tests.support.samples import sample

LETTER = {"symbolic": True, "range": [0.3, 1.2]}
TWO_RODS = """
points: {O: [0, 0], A: "polar(O, 2, p)", B: "polar(A, 1, %s)"}
links: {ground: [O], OA: [O, A], AB: [A, B]}
drive: [{link: OA, coordinate: p}, {link: AB, coordinate: q%s}]
gravity: 10
masses: [{point: A, mass: 3}, {link: AB, point: B, mass: 2, inertia: 0.5}]
loads: [{torsion_spring: 7, link: OA, twist: p}]
"""
TUBE = """
points: {O: [0, 0], E: "polar(O, 2, p)", M: "polar(O, q, p)"}
links: {ground: [O], tube: [O, E], ball: [M]}
joints: [{slider: ball, guide: tube, angle: p}]
drive: [{link: tube, coordinate: p}, {slider: ball, coordinate: q}]
gravity: 10
masses: [{link: tube, point: O, mass: 1, inertia: 4}, {point: M, mass: 2}]
loads: [{spring: 9, between: [O, M], free_length: 0.5}]
"""
ROLLER = """
points: {K: [p, 1], P: [p, 0], B: "polar(K, 2, q)"}
links: {wheel: [K, P], rod: [K, B], block: [K]}
joints: [{slider: block, guide: ground, angle: 0}, {mesh: wheel, centre: K, contact: P, over: ground}]
drive: [{slider: block, coordinate: p}, {link: rod, coordinate: q}]
gravity: 10
masses: [{link: wheel, point: K, mass: 4, inertia: 2}, {point: B, mass: 3}]
"""
t = dynamicsymbols._t
p, q = dynamicsymbols("p q")


def particle(mass, *arms, x=0):
    """The kinetic and the potential energy of a mass at the end of these lengths and angles."""
    x += sum(length * sympy.cos(angle) for length, angle in arms)
    y = sum(length * sympy.sin(angle) for length, angle in arms)
    return sympy.Matrix([mass * (x.diff(t) ** 2 + y.diff(t) ** 2) / 2, 10 * mass * y])


def two_rods(angle):
    rest = sympy.Matrix([angle.diff(t) ** 2 / 4, 7 * p**2 / 2])
    return particle(3, (2, p)) + particle(2, (2, p), (1, angle)) + rest


@pytest.mark.parametrize(
    ("mechanism", "energies"),
    [
        (TWO_RODS % ("q", ""), two_rods(q)),
        (TWO_RODS % ("p + q", ", relative_to: OA"), two_rods(p + q)),
        (TUBE, particle(2, (q, p)) + sympy.Matrix([2 * p.diff(t) ** 2, 4.5 * (q - 0.5) ** 2])),
        (ROLLER, particle(3, (2, q), x=p) + sympy.Matrix([3 * p.diff(t) ** 2, 0])),
    ],
    ids=["absolute", "relative", "tube", "roller"],
)
def test_equations_of_motion_agree_with_sympy(mechanism, energies):
    kinetic, potential = energies
    equations = LagrangesMethod(kinetic - potential, [p, q]).form_lagranges_equations()
    expected = {"kinetic_energy()": kinetic, "lagrange(p)": equations[0], "lagrange(q)": equations[1]}
    expected |= {"generalized_force(p)": -potential.diff(p), "generalized_force(q)": -potential.diff(q)}
    symbols = {f"{c.name}{end}": c.diff(t, n) for c in (p, q) for n, end in enumerate(("", "_dot", "_ddot"))}
    given = dict(zip(symbols, np.random.default_rng(2).uniform(0.3, 1.2, (6, 20)), strict=True))
    answers = [{"formula": formula, "kind": "expression"} for formula in expected]
    problem = sketch(mechanism, answers, p=LETTER, q=LETTER)
    problem.variant().key()
    outside = sympy.lambdify(list(symbols.values()), list(expected.values()))(*given.values())
    for found, value in zip(problem.solve(given).values(), outside, strict=True):
        assert found == pytest.approx(value, rel=1e-9, abs=1e-10)


@pytest.mark.parametrize(
    "mechanism",
    [
        TWO_RODS % ("90*deg - q", ""),
        TWO_RODS % ("p + q", ""),
        TWO_RODS % ("q", ", relative_to: OA"),
        TUBE.replace("polar(O, q, p)", "polar(O, 2 - q, p)"),
    ],
    ids=["clockwise", "built as relative", "built as absolute", "against a moving guide"],
)
def test_a_coordinate_that_the_points_measure_otherwise_is_refused(mechanism):
    error = refusal(mechanism, "omega(ground)", p=LETTER, q=LETTER)
    assert "as the points are built" in str(error)


def test_a_spring_must_stretch_as_its_ends_move():
    wheel = """
    points: {W: [-5, 1], K: [%s, 1], P: ["x(K)", 0]}
    links: {ground: [W], wheel: [K, P]}
    joints: [{roll: wheel, centre: K, contact: P, over: ground}]
    drive: [{link: wheel, coordinate: p}]
    loads: [{spring: 3, between: [W, K], free_length: 5}]
    """
    force = {"formula": "generalized_force(p)", "kind": "expression"}
    assert sketch(wheel % "-p", [force], p=LETTER).solve({"p": 0.5})["n0"] == pytest.approx(-1.5)
    assert "this spring deforms by 1 " in str(refusal(wheel % "p", force, p=LETTER))
    backwards = TWO_RODS.replace("twist: p", "twist: -p") % ("q", "")
    assert "this spring deforms by -1 " in str(refusal(backwards, force, p=LETTER, q=LETTER))


@pytest.mark.parametrize("equation", ["phi_ddot = -sin(phi)", "phi_ddot = phi_dot"])
def test_the_rates_of_a_coordinate_have_its_unit_per_second(equation):
    with pytest.raises(ProblemError, match="cannot be added or compared"):
        sample("lagrange", ("lagrange(phi)", equation))
