"""Keys of the library's kinematics against formulas written out by hand."""

from cmath import phase, rect
from math import acos, cos, hypot, pi, radians, sin, sqrt
from types import SimpleNamespace

import pytest

import problems
from problems.resources import LIBRARY

ROWS = "0123456789"
SEEDS = range(3)


def solved(slug, scheme=None, row=None, seed=0):
    """The data and the key, each in the units of the statement."""
    variant = problems.load(LIBRARY / f"{slug}.yaml").variant(scheme, row, seed)
    key = {name: answer.value for name, answer in variant.key().items()}
    return SimpleNamespace(**variant.parameters), SimpleNamespace(**key)


def test_both_parts_of_k3_share_one_table_that_keeps_the_printed_cells():
    for row in ROWS:
        a, b = solved("k3a", row=row)[0], solved("k3b", row=row)[0]
        assert (a.w, a.OA, a.AB, a.alpha) == (b.w, b.OA, b.AB, b.alpha)
    first = solved("k3a", row="0")[0]
    assert (first.OA, first.AB, first.alpha, first.R, first.r) == (0.6, 1.0, 60, 0.3, 0.1)


@pytest.mark.parametrize("row", ROWS)
def test_the_stepped_wheel_turns_about_its_point_of_contact(row):
    given, key = solved("k3a", "0", row)
    wheel = given.w * given.OA * sin(radians(given.alpha)) / (given.R + given.r)
    assert (key.wK, key.vC) == pytest.approx((wheel, wheel * hypot(given.R, given.r)))


@pytest.mark.parametrize("row", ROWS)
def test_the_slider_accelerates_as_the_projection_on_the_rod_says(row):
    given, key = solved("k3b", "0", row)
    alpha = radians(given.alpha)
    rod = given.w * given.OA * cos(alpha) / given.AB
    pole = given.OA * (given.w**2 * cos(alpha) + given.eps * sin(alpha))
    assert key.aB == pytest.approx(pole + rod**2 * given.AB)


@pytest.mark.parametrize("row", ROWS)
def test_the_cranks_tangential_acceleration_tells_in_every_row_of_k3(row):
    given, key = solved("k3b", "0", row)
    assert key.aA == pytest.approx(given.OA * hypot(given.w**2, given.eps))
    assert given.OA * given.w**2 < 0.96 * key.aA


@pytest.mark.parametrize("row", ROWS)
def test_the_rocker_of_problem_1_0_moves_as_its_angle_changes_far_from_a_dead_position(row):
    given, key = solved("problem-1-0", row=row)
    pivot = -given.O1O2 if row in "45678" else given.O1O2

    def rocker(phi):
        span = rect(given.O1A, phi) - pivot
        return span * rect(
            1, -acos((abs(span) ** 2 + given.BO2**2 - given.AB**2) / (2 * abs(span) * given.BO2))
        )

    phi, step = radians(given.phi1), 1e-4
    ahead, behind = (phase(rocker(phi + way * step) / rocker(phi)) for way in (1, -1))
    omega, epsilon = (ahead - behind) / (2 * step) * given.w1, (ahead + behind) / step**2 * given.w1**2
    arm = hypot(given.O2D, given.CD)
    expected = (abs(omega) * arm, omega**2 * given.BO2, abs(epsilon), hypot(epsilon, omega**2) * arm)
    assert (key.vC, key.aBn, key.e3, key.aC) == pytest.approx(expected, rel=1e-4)
    span = abs(rect(given.O1A, phi) - pivot)
    transmission = acos((given.AB**2 + given.BO2**2 - span**2) / (2 * given.AB * given.BO2))
    assert radians(40) < transmission < radians(140)


@pytest.mark.parametrize("row", ROWS)
def test_the_slider_of_problem_1_1_follows_the_textbook_formula(row):
    given, key = solved("problem-1-1", row=row)
    phi, ratio = radians(given.phi1), given.O1A / given.AB
    rod = ratio * (cos(2 * phi) + ratio**2 * sin(phi) ** 4) / (1 - (ratio * sin(phi)) ** 2) ** 1.5
    assert key.aB == pytest.approx(given.O1A * given.w1**2 * abs(cos(phi) + rod))


def test_the_worked_four_bar_is_within_a_tenth_of_what_the_book_measures_on_its_plans():
    _, key = solved("four-bar")
    measured = (4.95, 7.5, 6.45, 940, 760, 900)
    assert measured == pytest.approx((key.vB, key.vD, key.vC, key.aB, key.aD, key.aC), rel=0.1)


@pytest.mark.parametrize(
    ("slug", "structure"),
    [("problem-1-2", (5, 7, 1, 1, 2)), ("problem-1-4", (5, 7, 1, 3, 2)), ("problem-1-5", (5, 7, 1, 2, 1))],
)
def test_a_six_link_mechanism_is_a_crank_and_two_dyads(slug, structure):
    _, key = solved(slug)
    assert (key.n, key.p5, key.W, key.kind1, key.kind2) == structure


@pytest.mark.parametrize("row", ROWS)
def test_the_slotted_lever_follows_the_textbook_formulas(row):
    given, key = solved("problem-1-3", row=row)
    r, d, phi = given.O1A, given.O1O2, radians(given.phi1)
    square = r**2 + d**2 + 2 * r * d * cos(phi)
    omega = given.w1 * r * (r + d * cos(phi)) / square
    epsilon = given.w1**2 * r * d * (d**2 - r**2) * sin(phi) / square**2
    assert key.aC == pytest.approx(hypot(given.O2D, given.DC) * hypot(epsilon, omega**2))


@pytest.mark.parametrize("row", ROWS)
def test_the_shapers_ram_moves_as_its_position_changes(row):
    given, key = solved("problem-1-4", row=row)

    def ram(phi):
        x, y = given.O1A * cos(phi), given.O1O2 + given.O1A * sin(phi)
        stretch = given.O2B / hypot(x, y)
        return stretch * x + sqrt(given.BC**2 - (given.h - stretch * y) ** 2)

    phi, step = radians(given.phi1), 1e-4
    curvature = (ram(phi + step) - 2 * ram(phi) + ram(phi - step)) / step**2
    assert key.aC == pytest.approx(abs(curvature) * given.w1**2, rel=1e-4)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_rockers_rate_solves_the_equations_of_three_angular_velocities(seed):
    given, key = solved("four-bar-three-rates", seed=seed)
    alpha, beta, gamma = map(radians, (given.alpha, given.beta, given.gamma))
    assert key.w3 == pytest.approx(given.w1 * given.OA * sin(alpha - beta) / (given.BC * sin(beta + gamma)))


@pytest.mark.parametrize("seed", SEEDS)
def test_the_trapezium_obeys_its_theorem(seed):
    given, key = solved("four-bar-trapezium", seed=seed)
    w, b, c, h = given.w1, given.b, given.c, given.h
    assert (key.w2, key.w3, key.e3) == pytest.approx((w * (1 - c / b), w, w**2 * c * (c - b) / (b * h)))


@pytest.mark.parametrize(("scheme", "side"), [("0", 1), ("1", -1)])
def test_the_rocker_turns_back_when_the_pivots_lie_on_opposite_sides_of_the_coupler(scheme, side):
    given, key = solved("four-bar-distances", scheme)
    h1, h2 = given.OA * sin(radians(given.alpha)), side * given.BC * sin(radians(given.beta))
    assert (key.h1, key.h2, key.w3) == pytest.approx((h1, h2, given.w1 * h1 / h2))


@pytest.mark.parametrize("seed", SEEDS)
def test_the_four_bar_found_in_the_inverse_problem_has_the_given_rates(seed):
    given, key = solved("four-bar-inverse", seed=seed)
    a = given.OA * complex(cos(radians(given.phi)), sin(radians(given.phi)))
    b = complex(key.xB, key.yB)
    assert given.w1 * a + given.w2 * (b - a) == pytest.approx(given.w3 * (b - given.c))
    assert (abs(b - a), abs(b - given.c)) == pytest.approx((key.AB, key.BC))


@pytest.mark.parametrize("seed", SEEDS)
def test_a_point_in_a_straight_groove_has_the_sum_of_three_accelerations(seed):
    given, key = solved("compound-motion", "1", seed=seed)
    omega, epsilon, k = given.b - 2 * given.c, -2 * given.c, pi / given.n
    s, v = given.l * sin(k), given.l * k * cos(k)
    along = -(k**2) * s - omega**2 * s - epsilon * given.R
    across = 2 * omega * v - omega**2 * given.R + epsilon * s
    assert key.aa == pytest.approx(hypot(along, across))


@pytest.mark.parametrize("seed", SEEDS)
def test_a_point_in_a_circular_groove_has_the_sum_of_three_accelerations(seed):
    given, key = solved("compound-motion", "2", seed=seed)
    omega, epsilon, arc = given.b - 2 * given.c, -2 * given.c, 2 * pi / given.n
    v, a = pi * given.R / given.n, -2 * pi * given.R / given.n
    radial, tangential = given.R + given.OC * cos(arc), -given.OC * sin(arc)
    inwards = v**2 / given.R + 2 * omega * v + omega**2 * radial + epsilon * tangential
    forwards = a - omega**2 * tangential + epsilon * radial
    assert key.aa == pytest.approx(hypot(inwards, forwards))


def test_each_external_mesh_reverses_an_ordinary_train():
    given, key = solved("gear-train", "0")
    assert key.u13 == pytest.approx(given.R2 * given.r3 / (given.r1 * given.r2))
    given, key = solved("gear-train", "1")
    assert key.u13 == pytest.approx(-given.r3 / given.r1)


def test_planetary_gears_obey_the_willis_formula():
    given, key = solved("planetary-gear", "0")
    assert (given.w1 - key.wH) / -key.wH == pytest.approx(-(given.r1 + 2 * given.r2) / given.r1)
    given, key = solved("planetary-gear", "1")
    ring = given.r1 + given.r2 + given.R2
    assert (key.w1 - given.wH) / -given.wH == pytest.approx(-given.r2 * ring / (given.r1 * given.R2))
    given, key = solved("planetary-gear", "2")
    assert (given.w1 - key.wH) / (-given.w3 - key.wH) == pytest.approx(-(given.r1 + 2 * given.r2) / given.r1)
    assert (key.p4, key.W) == (2, 2)
