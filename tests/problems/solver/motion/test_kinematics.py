from math import acos, cos, hypot, pi, sin, sqrt

import numpy as np
import pytest

from tests.support.mechanics.sketches import CRANK_SLIDER, FOUR_BAR, assert_gives, refusal, sketch, solved

SCALES = pytest.mark.parametrize("k", [1e-6, 1, 1e6])
LINKS = ("OA", "AB", "DB")
RATES = [f"{rate}({link})" for rate in ("omega", "epsilon") for link in LINKS]

YOKE = """
points: {O: [0, 0], A: "polar(O, 2, 30*deg)", Y: ["x(A)", -3]}
links: {ground: [O], OA: [O, A], block: [A], yoke: [Y]}
joints: [{slider: yoke, guide: block, angle: 90*deg}, {slider: yoke, guide: ground, angle: 0}]
drive: [{link: OA, omega: 3}]
loads: [{force: [10, 0], point: Y}, {friction: 4, slider: yoke}]
"""


def test_four_bars_obey_the_equations_of_three_angular_velocities_and_accelerations():
    ranges = {"r": (0.5, 1), "b": (3, 4), "s": (3, 4), "c": (3, 4), "h": (-1, 1)}
    ranges |= {"phi": (-pi, pi), "w": (-5, 5), "e": (-5, 5)}
    chance = np.random.default_rng(1)
    given = {name: chance.uniform(*span, 500) for name, span in ranges.items()}
    formulas = [*RATES, "x(A)", "y(A)", "x(B)", "y(B)"]
    found = np.array(list(sketch(FOUR_BAR, formulas, **dict.fromkeys(given, 1)).solve(given).values()))
    omega, epsilon, a, b = found[:3], found[3:6], found[6] + 1j * found[7], found[8] + 1j * found[9]
    d = given["c"] + 1j * given["h"]
    sides = np.array([a, b - a, d - b])
    assert np.abs((omega * sides).sum(axis=0)).max() < 1e-10
    assert np.abs(((epsilon + 1j * omega**2) * sides).sum(axis=0)).max() < 1e-10
    first_height, second_height = (((pivot - a) / (b - a)).imag for pivot in (0, d))
    assert first_height * omega[0] == pytest.approx(second_height * omega[2])
    # The inverse problem: the angular velocities give back the third hinge.
    assert ((omega[1] - omega[0]) * a - omega[2] * d) / (omega[1] - omega[2]) == pytest.approx(b)


@SCALES
def test_side_links_of_a_trapezium_turn_alike(k):
    b, c, h, w = 2, 5, 1.5, 3
    expected = {"omega(DB)": w, "omega(AB)": w * (1 - c / b), "epsilon(DB)": w**2 * c * (c - b) / (b * h)}
    lengths = {"r": hypot(1, h) * k, "b": b * k, "s": hypot(2, h) * k, "c": c * k}
    assert_gives(FOUR_BAR, expected, **lengths, h=0, phi=f"atan({h})", w=w, e=0)


@SCALES
@pytest.mark.parametrize("phi", [1.1, "1*deg"])
def test_the_coupler_of_a_parallelogram_does_not_turn_at_all(k, phi):
    expected = {"omega(AB)": 0, "epsilon(AB)": 0, "epsilon(DB)": 0, "direction(A, B)": 0, "omega(DB)": 7}
    assert_gives(FOUR_BAR, expected, r=0.3 * k, b=0.7 * k, s=0.3 * k, c=0.7 * k, h=0, phi=phi, w=7, e=0)


@SCALES
def test_a_rod_in_instantaneous_translation_has_no_instant_centre(k):
    given = {"r": 3 * k, "b": 5 * k, "phi": "90*deg"}
    expected = {"omega(AB)": 0, "vx(B)": -6 * k, "vy(A)": 0, "x(A)": 0, "ax(B)": 9 * k, "epsilon(AB)": 3}
    assert_gives(CRANK_SLIDER, expected | {"distance(O, B)": 4 * k, "direction(O, A)": pi / 2}, **given)
    assert "instantaneous translation" in str(refusal(CRANK_SLIDER, "instant_centre_y(AB)", **given))


@SCALES
def test_a_slider_at_the_end_of_its_stroke_is_the_instant_centre(k):
    expected = {"v(B)": 0, "instant_centre_x(AB)": 2 * k, "instant_centre_y(AB)": 0, "epsilon(AB)": 0}
    expected |= {"instant_radius(B, AB)": 0, "a_normal(B)": 0, "a_tangential(B)": 4.8 * k}
    assert_gives(CRANK_SLIDER, expected | {"a_tangential(O)": 0}, r=3 * k, b=5 * k, phi="180*deg")


@SCALES
@pytest.mark.parametrize(
    ("stretch", "code"), [(1 + 1e-7, "cannot-assemble"), (1, "dead-position"), (1 - 1e-7, None)]
)
def test_only_links_in_one_line_are_a_dead_position(k, stretch, code):
    given = {"r": 0.3 * k, "b": 0.2 * k, "s": 0.3 * k, "c": 0.4 * k * stretch, "h": 0}
    given |= {"phi": "90*deg", "w": 1, "e": 0}
    if code:
        error = refusal(FOUR_BAR, "v(B)", **given)
        assert error.code == code
        assert "B" in str(error)
        return
    bend = pi - acos((0.2**2 + 0.3**2 - 0.3**2 - (0.4 * stretch) ** 2) / (2 * 0.2 * 0.3))
    assert solved(FOUR_BAR, ["v(B)"], **given)["v(B)"] == pytest.approx(0.24 * k / bend, rel=1e-3)


@SCALES
def test_a_rod_square_to_its_guide_is_a_dead_position(k):
    assert refusal(CRANK_SLIDER, "v(B)", r=2 * k, b=k, phi="30*deg").code == "dead-position"
    assert refusal(CRANK_SLIDER, "v(B)", r=2 * k, b=k, phi="30.001*deg").code == "cannot-assemble"
    assert refusal(CRANK_SLIDER, "v(B)", r=2 * k, b=k, phi="30.00001*deg").code == "cannot-assemble"


def test_an_answer_with_no_value_names_a_likely_cause():
    assert "divides by zero" in str(refusal(CRANK_SLIDER, "v(A)/v(O)", r=1, b=3, phi=1))


def test_a_point_is_built_where_two_lines_cross_unless_they_are_parallel():
    crossing = """
    points: {O: [1, 2], A: [7, 0], P: "lines(O, 45*deg, A, angle)"}
    links: {ground: [O], bar: [O, P]}
    drive: [{link: bar, omega: 1}]
    """
    assert_gives(crossing, {"x(P)": 3, "y(P)": 4}, angle="135*deg")
    assert "parallel" in str(refusal(crossing, "x(P)", angle="225*deg"))


@pytest.mark.parametrize(
    "formula", ["v()", "v(A, OA, AB)", "v(2)", "distance(A)", "group_kind(1.5)", "group_kind(A)"]
)
def test_a_function_with_the_wrong_arguments_is_refused_with_its_usage(formula):
    assert "this function is written" in str(refusal(CRANK_SLIDER, formula, r=1, b=3, phi=1))


FAR = pytest.mark.parametrize(
    ("x", "y"), [(10_000, 0), (-7071.3, 7070.9), (9876.54, 1234.5), (31_415.9, -92_653.5), (0.1, 654_321.7)]
)


@FAR
@pytest.mark.parametrize(
    ("stretch", "code"), [(1 + 1e-7, "cannot-assemble"), (1, "dead-position"), (1 - 1e-7, None)]
)
def test_links_in_one_line_are_dead_wherever_the_origin_is(x, y, stretch, code):
    four_bar = FOUR_BAR.replace("[0, 0]", "[X, Y]").replace("[c, h]", "[X + c, Y]")
    given = {
        "X": x,
        "Y": y,
        "r": 0.3,
        "b": 0.2,
        "s": 0.3,
        "c": 0.4 * stretch,
        "phi": "90*deg",
        "w": 1,
        "e": 0,
    }
    if code:
        assert refusal(four_bar, "v(B)", **given).code == code
    else:
        assert solved(four_bar, ["v(A)"], **given) == pytest.approx({"v(A)": 0.3})


@FAR
def test_a_rod_square_to_a_distant_guide_is_dead(x, y):
    offset = CRANK_SLIDER.replace("[0, 0]", "[X, Y], G: [X, Y - 0.2]").replace("b, O, 0", "b, G, 0")
    assert refusal(offset, "v(B)", X=x, Y=y, r=0.2, b=0.3, phi="30*deg").code == "dead-position"


@FAR
def test_a_crossed_belt_passes_where_distant_pulleys_touch(x, y):
    pulleys = """
    points: {O: [X, Y], Q: [X + 0.3, Y + 0.4], T: "tangent(O, 0.2, Q, -0.3, left)"}
    links: {ground: [O, Q]}
    """
    assert_gives(pulleys, {"distance(O, T) + distance(T, Q)": 0.5, "direction(O, T)": acos(0.6)}, X=x, Y=y)


@SCALES
def test_a_triad_whose_leads_meet_in_one_point_is_dead(k):
    triad = """
    points: {S: [k, 2*k], A: "polar(S, k, 0.3)", B: "polar(S, 2*k, 2)", C: "polar(S, k, 4)",
             D: "polar(A, k, 0.3)", E: "polar(B, k, 2)", F: "polar(C, 2*k, 4 + miss)", O: [5*k, 0]}
    links: {ground: [O, E, F], OD: [O, D], DA: [D, A], EB: [E, B], FC: [F, C], base: [A, B, C]}
    drive: [{link: OD, omega: 1}]
    """
    assert refusal(triad, "v(A)", k=k, miss=0).code == "dead-position"
    assert solved(triad, ["omega(base)"], k=k, miss=1e-3)["omega(base)"] != 0


def test_a_point_runs_along_a_turning_tube_by_laws_of_time():
    tube = """
    points: {O: [0, 0], M: "polar(O, s, phi)"}
    links: {ground: [O], tube: [O], ball: [M]}
    joints: [{slider: ball, guide: tube, angle: phi}]
    drive:
      - {link: tube, omega: "diff(phi, t)", epsilon: "diff(phi, t, 2)"}
      - {slider: ball, v: "diff(s, t)", a: "diff(diff(s, t), t)"}
    """
    r, v, a, w, e = 0.5, pi / 6 * cos(pi / 6), -((pi / 6) ** 2) / 2, 5, 10
    expected = {"v(M)": hypot(v, w * r), "a(M)": hypot(a - w * w * r, e * r + 2 * w * v)}
    expected |= {"a_coriolis(M, tube)": 2 * w * v, "a_transport(M, tube)": r * hypot(e, w * w)}
    assert_gives(tube, expected | {"a_slide(ball)": a}, t=1, s="sin(pi*t/6)", phi="2*t^3 - t^2 + t")


def test_a_point_runs_round_the_rim_of_a_disc_that_turns_about_a_point_of_that_rim():
    disc = """
    points: {O: [0, 0], C: [R, 0], M: "polar(C, R, s/R)"}
    links: {ground: [O], disc: [O, C], ball: [M]}
    joints: [{slider: ball, guide: disc, centre: C}]
    drive: [{link: disc, omega: 2}, {slider: ball, v: "diff(s, t)", a: "diff(s, t, 2)"}]
    """
    expected = {"vx(M)": -pi - 2, "vy(M)": 2, "ax(M)": -pi - 4, "ay(M)": -(pi**2) - 4 - 4 * pi}
    assert_gives(disc, expected | {"a_relative(M, disc)": hypot(pi, pi**2)}, R=1, t=1, s="pi*R*t^2/2")


def test_a_planetary_train_follows_willis():
    train = """
    points: {O: [0, 0], K: "polar(O, 3, 1)", P: "along(O, K, 2)", Q: "along(O, K, 4)"}
    links: {ground: [O, Q], sun: [O, P], carrier: [O, K], planet: [K]}
    joints:
      - {mesh: planet, centre: K, contact: P, over: sun, over_centre: O}
      - {mesh: planet, centre: K, contact: Q, over: ground, over_centre: O}
    drive: [{link: sun, omega: 6, epsilon: 3}]
    """
    expected = {"omega(carrier)": 2, "epsilon(carrier)": 1, "omega(planet)": -6, "v(Q, planet)": 0}
    assert_gives(train, expected | {"higher_pairs()": 2, "lower_pairs()": 3, "mobility()": 1})


@pytest.mark.parametrize(("radius", "omega"), [(1, 6), (-1, -6)])
def test_a_crossed_belt_reverses_the_pulley(radius, omega):
    belt = """
    points: {O: [0, 0], K: [5, 1], A: "tangent(O, 2, K, r, left)",
             B: "polar(K, r, direction(O, A))"}
    links: {ground: [O, K], big: [O], small: [K]}
    joints: [{rope: [big, small], ends: [A, B], centres: {big: O, small: K}}]
    drive: [{link: big, omega: 3}]
    """
    assert_gives(belt, {"omega(small)": omega, "epsilon(small)": 0}, r=radius)


def test_a_ladder_needs_no_ground_entry():
    ladder = """
    points: {A: [3, 0], B: [0, 4]}
    links: {foot: [A], AB: [A, B], top: [B]}
    joints: [{slider: foot, guide: ground, angle: 0}, {slider: top, guide: ground, angle: 90*deg}]
    drive: [{slider: foot, v: 4}]
    """
    expected = {"vy(B)": -3, "ay(B)": -25 / 4, "instant_centre_x(AB)": 3, "instant_centre_y(AB)": 4}
    assert_gives(ladder, expected | {"omega(ground)": 0})


def test_the_contact_may_be_listed_in_the_surface():
    wheel = """
    points: {P: [0, 0], K: [0, 2], T: [0, 4]}
    links: {ground: [P], wheel: [K, T]}
    joints: [{roll: wheel, centre: K, contact: P, over: ground}]
    drive: [{link: wheel, omega: -3}]
    """
    assert_gives(wheel, {"vx(T)": 12, "a(K)": 0, "v(P, wheel)": 0, "ay(P, wheel)": 18, "a_normal(T)": 18})


def test_a_link_with_two_guides_means_the_fixed_one_unless_the_other_is_named():
    expected = {"v_slide(yoke)": -3, "v_slide(yoke, block)": -3 * sqrt(3), "a_slide(yoke, block)": 9}
    expected |= {"reaction_normal(yoke)": 0, "reaction_normal(yoke, block)": 14, "driving_moment(OA)": 14}
    assert_gives(YOKE, expected | {"reaction_moment(yoke)": -56, "reaction_moment(yoke, block)": 56})
    assert "does not slide along OA" in str(refusal(YOKE, "v_slide(yoke, OA)"))


def test_a_crank_that_starts_from_rest_has_only_tangential_acceleration():
    mechanism = CRANK_SLIDER.replace("omega: 2", "omega: 0, epsilon: 2")
    assert_gives(mechanism, {"a_tangential(A)": 6, "a_normal(A)": 0, "ax(A)": -6 * sin(1)}, r=3, b=5, phi=1)
