from math import cos, pi, sin, sqrt

import pytest

from tests.support.mechanics.sketches import assert_gives, refusal

PENDULUM = """
points: {O: [0, 0], A: "polar(O, 2, q - 90*deg)", W: [3, -2]}
links: {ground: [O, W], rod: [O, A]}
drive: [{link: rod, coordinate: q}]
gravity: 10
masses: [{point: A, mass: 3}]
"""
DOUBLE = """
points: {O: [0, 0], A: "polar(O, k, p - 90*deg)", B: "polar(A, k, q - 90*deg)"}
links: {ground: [O], OA: [O, A], AB: [A, B]}
drive: [{link: OA, coordinate: p}, {link: AB, coordinate: q}]
gravity: 10
masses: [{point: A, mass: 1}, {point: B, mass: 1}]
"""


@pytest.mark.parametrize(
    ("load", "q", "stiffness"),
    [
        ("", 0, 60),
        ("{spring: 5, between: [A, W]}", 0, 80),
        ("{torsion_spring: 7, link: rod}", 0, 67),
        ("{torsion_spring: 70, link: rod}", "pi", 10),
        ("{moment: -7*q - 2*q_dot, link: rod}, {friction_moment: 1, link: rod}", 0, 67),
        ("{force: ['-5*x(A)', 0], point: A}", 0, 80),
        ("{force: [30, 0], point: A}", "pi/4", 60 * sqrt(2)),
        ("{moment: 60*sin(1), link: rod}", 1, 60 * cos(1)),
        (f"{{torsion_spring: 10, link: rod, twist: {-6 * sin(1)}}}", 1, 60 * cos(1) + 10),
        ("{spring: 5, between: [A, W], free_length: 1}, {force: [-10, 0], point: A}", 0, 80),
    ],
)
def test_a_pendulum_is_stiffened_by_its_loads(load, q, stiffness):
    expected = {"inertia_coefficient(1, 1)": 12, "stiffness_coefficient(1, 1)": stiffness}
    assert_gives(PENDULUM + f"loads: [{load}]", expected | {"frequency(1)": sqrt(stiffness / 12)}, q=q)


def test_a_taut_spring_resists_sideways_motion():
    mechanism = (
        PENDULUM.replace("[3, -2]", "[0, -5]") + "loads: [{spring: 6, between: [A, W], free_length: 1}]"
    )
    assert_gives(mechanism, {"stiffness_coefficient(1, 1)": 60 + 12 * (2 + 4 / 3)}, q=0)


@pytest.mark.parametrize("k", [1e-6, 1, 1e6])
def test_a_double_pendulum_has_the_textbook_modes(k):
    expected = {f"frequency({i})": sqrt(10 / k * (2 + s * sqrt(2))) for i, s in ((1, -1), (2, 1))}
    expected |= {"mode_ratio(1)": sqrt(2), "mode_ratio(2)": -sqrt(2), "inertia_coefficient(1, 2)": k * k}
    assert_gives(DOUBLE, expected | {"stiffness_coefficient(1, 2)": 0}, k=k, p=0, q=0)


@pytest.mark.parametrize("k", [1e-6, 1e6])
def test_equilibrium_and_stiffness_are_judged_alike_at_any_size_and_mass(k):
    pendulum = PENDULUM.replace("O, 2,", "O, k,").replace("[3, -2]", "[k, 0]").replace("mass: 3", "mass: k")
    assert_gives(pendulum, {"frequency(1)": sqrt(10 / k)}, k=k, q=0)
    assert "no equilibrium" in str(refusal(pendulum, "frequency(1)", k=k, q=0.3))


def test_a_cylinder_rolls_in_a_trough():
    trough = """
    points: {O: [0, 0], K: [0, -4], P: [0, -5]}
    links: {ground: [O], wheel: [K, P]}
    joints: [{roll: wheel, centre: K, contact: P, over: ground, over_centre: O}]
    drive: [{link: wheel, coordinate: q}]
    gravity: 10
    masses: [{link: wheel, point: K, mass: 2, inertia: 1}]
    """
    assert_gives(trough, {"frequency(1)": sqrt(2 * 10 / (3 * 4))}, q=0)


def test_an_unbalanced_wheel_rocks_on_a_plane():
    wheel = """
    points: {P: [0, 0], K: [0, 3], C: [0, 2]}
    links: {wheel: [K, P, C]}
    joints: [{roll: wheel, centre: K, contact: P, over: ground}]
    drive: [{link: wheel, coordinate: q}]
    gravity: 10
    masses: [{link: wheel, point: C, mass: 2, inertia: 5}]
    """
    assert_gives(wheel, {"frequency(1)": sqrt(2 * 10 * 1 / (5 + 2 * 2**2))}, q=0)


def test_a_weight_on_a_movable_pulley_stretches_its_spring_twice_as_far():
    hoist = """
    points: {K: [0, 0], L: [-1, 0], R: [1, 0], A: [-1, 4], B: [1, 2], W: [1, 5]}
    links: {ground: [A, W], pulley: [K, L, R], weight: [K], end: [B]}
    joints:
      - {slider: weight, guide: ground, angle: -90*deg}
      - {slider: end, guide: ground, angle: 90*deg}
      - {rope: [ground, pulley], ends: [A, L], centres: {pulley: K}}
      - {rope: [pulley, end], ends: [R, B], centres: {pulley: K}}
    drive: [{slider: weight, coordinate: q}]
    gravity: 10
    masses: [{link: pulley, point: K, mass: 2, inertia: 1}, {point: K, mass: 5}]
    loads: [{spring: 50, between: [B, W]}]
    """
    assert_gives(hoist, {"frequency(1)": sqrt(4 * 50 / 8)}, q=0)


def test_a_free_cart_with_a_pendulum_has_a_frequency_of_exactly_zero():
    cart = """
    points: {A: [p, 0], B: "polar(A, 2, q - 90*deg)"}
    links: {cart: [A], rod: [A, B]}
    joints: [{slider: cart, guide: ground, angle: 0}]
    drive: [{slider: cart, coordinate: p}, {link: rod, coordinate: q}]
    gravity: 10
    masses: [{point: A, mass: 3}, {point: B, mass: 1}]
    """
    expected = {"frequency(1)": 0, "frequency(2)": sqrt(10 / 2 * 4 / 3), "mode_ratio(1)": 0}
    assert_gives(cart, expected | {"mode_ratio(2)": -2}, p=0, q=0)


def test_three_discs_on_a_shaft_have_the_modes_of_a_chain():
    shaft = """
    points: {O: [0, 0]}
    links: {ground: [O], d1: [O], d2: [O], d3: [O]}
    drive: [{link: d1, coordinate: p}, {link: d2, coordinate: q}, {link: d3, coordinate: s}]
    masses: [{link: d1, point: O, mass: 1, inertia: 2}, {link: d2, point: O, mass: 1, inertia: 2},
             {link: d3, point: O, mass: 1, inertia: 2}]
    loads: [{torsion_spring: 8, link: d1}, {torsion_spring: 8, link: d2, against: d1},
            {torsion_spring: 8, link: d2, against: d3}]
    """
    angles = {i: (2 * i - 1) * pi / 7 for i in (1, 2, 3)}
    expected = {f"frequency({i})": 4 * sin(angle / 2) for i, angle in angles.items()}
    assert_gives(shaft, expected | {f"mode_ratio({i})": 2 * cos(a) for i, a in angles.items()}, p=0, q=0, s=0)


@pytest.mark.parametrize(
    ("mechanism", "q", "words"),
    [
        (PENDULUM, "pi", "unstable"),
        (PENDULUM, 0.3, "no equilibrium"),
        (PENDULUM, "pi/2", "no equilibrium"),
        (PENDULUM.replace("mass: 3", "mass: 0"), 0, "moves no mass"),
        (PENDULUM.replace("q - 90", "-90") + "loads: [{moment: '-5*x(A)', link: rod}]", 0, "build A from"),
        (DOUBLE + "loads: [{force: [5*sin(q), -5*cos(q)], point: B}]", 0, "no potential energy"),
        (DOUBLE.replace("coordinate: p", "omega: 1"), 0, "in every drive"),
    ],
    ids=["upturned", "aslant", "level", "massless", "fixed point", "follower force", "no coordinate"],
)
def test_what_does_not_oscillate_is_refused(mechanism, q, words):
    assert words in str(refusal(mechanism, "frequency(1)", k=1, p=0, q=q))
