"""The library's problems on Lagrange's equation: T and Q are worked out by hand, and the rest by SymPy."""

import re
from functools import cache

import numpy as np
import pytest
import sympy
from sympy import cos, sin

import problems
from problems.marking import mark, read_answer
from problems.resources import LIBRARY
from problems.solutions import solution_of
from tests.support.mechanics.files import evaluate

a, length, R, r, m1, m2, M, F, g = sympy.symbols("a l R r m1 m2 M F g")
phi, rate, acceleration = sympy.symbols("phi phi_dot phi_ddot")

# The reduced moment of inertia J, for T = J·φ̇²/2, and the generalised force.
BY_HAND = {
    ("d-30-18", ""): ((6 * m1 + 16 * m2) * (a * sin(phi)) ** 2, M + 2 * a * F * cos(phi)),
    ("lagrange-equation", "1"): (
        4 * a**2 * (m1 / 3 + m2 * cos(phi) ** 2),
        2 * F * a * sin(phi) - (m1 + 2 * m2) * g * a * cos(phi),
    ),
    ("lagrange-equation", "2"): (m1 * a**2 / 3 + m2 * (a * sin(phi)) ** 2, M - F * a * sin(phi)),
    ("lagrange-equation", "3"): (
        (m1 / 3 + m2 + m2 / 2) * (R + r) ** 2,
        M - (m1 / 2 + m2) * g * (R + r) * cos(phi),
    ),
    ("lagrange-equation", "4"): (
        m1 * length**2 / 3 + m2 * a**2 / cos(phi) ** 4,
        M - m1 * g * length * cos(phi) / 2 - m2 * g * a / cos(phi) ** 2,
    ),
    ("lagrange-equation", "5"): (
        3 * m1 * R**2 / 2 + m2 * R**2 * ((1 + sin(phi)) ** 2 + cos(phi) ** 2),
        F * R - m2 * g * R * cos(phi),
    ),
}
every_scheme = pytest.mark.parametrize(("name", "label"), BY_HAND)


@cache
def solved(name, label):
    variant = problems.load(LIBRARY / f"{name}.yaml").variant(label)
    return variant, variant.key()


def terms_of(name, label):
    """T, ∂T/∂φ̇, its rate, ∂T/∂φ and Q."""
    inertia, force = BY_HAND[name, label]
    energy = inertia * rate**2 / 2
    momentum = energy.diff(rate)
    change = momentum.diff(phi) * rate + momentum.diff(rate) * acceleration
    return energy, momentum, change, energy.diff(phi), force


def points_of(key):
    return {symbol: np.array(column) for symbol, column in key["motion"].points.items()}


def near(expression, points):
    values = evaluate(expression, points) + np.zeros_like(points["phi"])
    assert values.size > 10
    return pytest.approx(values, rel=1e-9, abs=1e-9)


@every_scheme
def test_the_key_and_its_closed_forms_have_the_values_of_the_formulas_found_by_hand(name, label):
    _, key = solved(name, label)
    energy, _, change, slope, force = terms_of(name, label)
    points = points_of(key)
    for answer, expected in {"T": energy, "Q": force, "motion": change - slope - force}.items():
        assert np.array(key[answer].samples) == near(expected, points), answer
    printed = [key["T"].formula, key["Q"].formula, *key["motion"].formula.split(" = ")]
    for formula, expected in zip(printed, (energy, force, change - slope, force), strict=True):
        assert evaluate(formula, points) == near(expected, points), formula


@every_scheme
def test_the_formulas_found_by_hand_are_correct_and_slips_in_them_are_wrong(name, label):
    variant, key = solved(name, label)
    energy, _, change, slope, force = terms_of(name, label)

    def verdicts(**typed):
        return [each.verdict for each in mark(variant, key, {n: str(t) for n, t in typed.items()}).values()]

    assert verdicts(T=energy, Q=force, motion=f"{change - slope} = {force}") == ["correct"] * 3
    assert verdicts(T=2 * energy, Q=-force, motion=f"{change - slope} = {-force}") == ["wrong"] * 3


def displayed(solution):
    """Each displayed equality of the solution, as the list of its sides."""
    text = "\n".join(b for section in solution.sections for b in section.blocks if isinstance(b, str))
    unbroken = re.sub(r"\\(begin|end)\{gathered\}| \\\\ \{\}", "", text)
    return [each.split(" = ") for each in re.findall(r"\$\$(.+?)\$\$", unbroken)]


@every_scheme
def test_the_worked_solution_shows_the_right_energy_force_derivatives_and_equation(name, label):
    variant, key = solved(name, label)
    energy, momentum, change, slope, force = terms_of(name, label)
    points, equalities = points_of(key), displayed(solution_of(variant, "en"))

    def value(latex):
        reading = read_answer(latex, variant.scheme.answers["T"], "en", variant)
        return reading.at(points) + np.zeros_like(points["phi"])

    steps = {
        r"T": energy,
        r"Q(_\{\\varphi\})?": force,
        r"\\frac\{\\partial T\}\{\\partial \\dot\{\\varphi\}\}": momentum,
        r"\\frac\{d\}\{dt\} \\frac\{\\partial T\}\{\\partial \\dot\{\\varphi\}\}": change,
        r"\\frac\{\\partial T\}\{\\partial \\varphi\}": slope,
    }
    for sign, expected in steps.items():
        ends = [sides[-1] for sides in equalities if re.fullmatch(sign, sides[0])]
        assert ends, sign
        assert [value(end) for end in ends] == [near(expected, points)] * len(ends), sign
    # Once at the end of the working, and once among the answers.
    equations = [[value(side) for side in sides] for sides in equalities if r"\ddot" in sides[0]]
    assert equations == [[near(change - slope, points), near(force, points)]] * 2
