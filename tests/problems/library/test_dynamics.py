"""The keys of the dynamics problems, against solutions worked out here from their statements."""

from cmath import rect
from math import cos, radians, sin, sqrt
from types import SimpleNamespace

import pytest

import problems
from problems.resources import LIBRARY
from tests.support.samples import answers

G = 9.81


def drawn(name, scheme=None, seed=1):
    variant = problems.load(LIBRARY / f"{name}.yaml").variant(scheme=scheme, seed=seed)
    return variant, SimpleNamespace(**variant.parameters)


def dot(first, second):
    return (first * second.conjugate()).real


def test_the_worked_example_gives_the_sum_of_the_books_terms_and_not_its_misprint():
    variant, _ = drawn("driving-moment-example")
    assert answers(variant)["M"] == pytest.approx(14.557, abs=0.002)


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_the_driving_moment_balances_the_powers_of_weight_inertia_and_friction(seed):
    variant, p = drawn("driving-moment", "1", seed)
    crank, rod = rect(p.OA, radians(p.beta)), rect(1, radians(p.alpha))
    v_a, a_a = 1j * p.w * crank, -(p.w**2) * crank
    v_b = complex(v_a.real)
    a_b = complex(a_a.real - v_a.imag**2 / p.AB, -(abs(v_b) ** 2) / p.BD)
    v_c = 1j * dot(v_b, rod) / rod.imag
    a_c = 1j * (dot(a_b, rod) - abs(v_c - v_b) ** 2 / p.BC) / rod.imag
    masses = [(p.mA, v_a, a_a), (p.mB, v_b, a_b), (p.mC, v_c, a_c), (p.mE, (v_a + v_b) / 2, (a_a + a_b) / 2)]
    friction = p.Ff * abs(v_c) + p.Mf * (p.w + abs(v_b) / p.BD)
    moment = (sum(m * dot(a + 1j * G, v) for m, v, a in masses) + friction) / p.w
    expected = {"vB": abs(v_b), "vC": abs(v_c), "aB": abs(a_b), "aC": abs(a_c), "M": moment}
    assert answers(variant) == pytest.approx(expected)


def cantilever(p, across, down):
    y_b = (p.P * p.c + p.M) / (p.c + p.b)
    hinge = p.P - y_b
    return {"XA": across, "YA": down + hinge, "YB": y_b, "MA": down * p.a + hinge * (p.a + p.b)}


def three_hinged_frame(p, across, down):
    # Moments about A for the whole frame and about C for its right part: −b·X + span·Y and c·X + arm·Y.
    span, arm = 2 * p.a + p.b, p.a + p.b
    whole, right = p.P * p.b + down * arm - across * (p.b + p.c) - p.M, down * p.b - p.M
    y_b = (whole * p.c + right * p.b) / (span * p.c + arm * p.b)
    x_b = (right - arm * y_b) / p.c
    return {"XA": across - p.P - x_b, "YA": down - y_b, "XB": x_b, "YB": y_b}


def frame_with_a_beam(p, across, down):
    y_b = down * p.a / (p.a + p.b)
    y_d = (p.P * p.c + across * (p.c + p.b) + (down - y_b) * (p.a + p.b) - p.M) / p.a
    return {"XA": -p.P - across, "YA": down - y_b - y_d, "YB": y_b, "YD": y_d}


@pytest.mark.parametrize(
    ("scheme", "statics"), [("1", cantilever), ("2", three_hinged_frame), ("3", frame_with_a_beam)]
)
def test_reactions_are_those_of_the_equations_of_equilibrium(scheme, statics):
    variant, p = drawn("support-reactions", scheme)
    alpha = radians(p.alpha)
    assert answers(variant) == pytest.approx(statics(p, p.F * cos(alpha), p.F * sin(alpha)))


def double_pendulum(p):
    inertia = (p.m1 + p.m2) * p.l1**2, p.m2 * p.l1 * p.l2, p.m2 * p.l2**2
    return inertia, ((p.m1 + p.m2) * G * p.l1, 0, p.m2 * G * p.l2)


def slider_with_a_rod(p):
    return (p.m1 + p.m2, p.m2 * p.l / 2, p.m2 * p.l**2 / 3), (p.c, 0, p.m2 * G * p.l / 2)


def lever_with_a_weight(p):
    return (p.m1 * p.l**2 / 3, 0, p.m2), (p.c1 * p.b**2 + p.c2 * p.l**2, -p.c2 * p.l, p.c2)


@pytest.mark.parametrize(
    ("scheme", "coefficients"), [("1", double_pendulum), ("2", slider_with_a_rod), ("3", lever_with_a_weight)]
)
def test_frequencies_and_modes_solve_the_frequency_equation(scheme, coefficients):
    variant, p = drawn("oscillations", scheme)
    (a11, a12, a22), (c11, c12, c22) = coefficients(p)
    a, b, c = a11 * a22 - a12**2, a11 * c22 + a22 * c11 - 2 * a12 * c12, c11 * c22 - c12**2
    expected = {}
    for mode, sign in ((1, -1), (2, 1)):
        square = (b + sign * sqrt(b**2 - 4 * a * c)) / (2 * a)
        expected |= {f"k{mode}": sqrt(square), f"n{mode}": -(c11 - a11 * square) / (c12 - a12 * square)}
    assert answers(variant) == pytest.approx(expected)
