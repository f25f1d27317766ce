"""Problems whose closed forms are too long: the work stays bounded, and the solution still answers."""

import cmath
import math
import random
import re

import pytest
import sympy
from sympy.polys.rings import ring

import problems
from problems.algebra import stepwise
from problems.algebra.factoring import factorised
from problems.algebra.polynomials import Polynomials
from problems.richtext.markdown import check
from problems.solutions import solution_of
from tests.support.samples import sample_text

SLIDER = [
    ("  m: {", "  e: {unit: m, symbolic: true, range: [3, 3.2]}\n  m: {"),
    ("  links: {", "    E: circle_line(B, e, O, 0, ahead)\n  links: {BE: [B, E], block: [E], "),
    ("  masses: [", "  joints: [{slider: block, guide: ground, angle: 0}]\n  masses: [{point: E, mass: m}, "),
]
TWO_CRANKS = [
    ("  m: {", "  psi: {unit: deg, symbolic: true, range: [60, 80]}\n  m: {"),
    ("    B: circles(A, b, D,", "    C: polar(D, a, psi)\n    B: circles(A, b, C,"),
    ("BD: [D, B]", "DC: [D, C], CB: [C, B]"),
    ("coordinate: phi}", "coordinate: phi}, {link: DC, coordinate: psi}"),
    ("answers: {", "answers: {other: {kind: equation, formula: lagrange(psi)}, "),
]


def asking(*formulas):
    answers = "".join(f'f{n}: {{kind: expression, formula: "{f}"}}, ' for n, f in enumerate(formulas))
    return "answers: {", "answers: {" + answers


MANY = [f"{v}({p})" for v in ("v", "vx", "a", "ax", "ay") for p in "BE"] + ["omega(BE)", "epsilon(AB)"]
KINDS = {
    "four bars": [],
    "two freedoms": TWO_CRANKS,
    "reactions": [*SLIDER, asking("reaction(A, AB)", "reaction_normal(block)", "reduced_inertia(OA)")],
    "many answers": [*SLIDER, asking(*MANY)],
}


def fresh(*changes):
    """With nothing remembered from another test."""
    return problems.loads(sample_text("lagrange-four-bar-slow", *changes) + f"# {random.random()}\n")


def blocks_of(solution, last_only=False):
    sections = solution.sections[-1:] if last_only else solution.sections
    return [block for section in sections for block in section.blocks if isinstance(block, str)]


@pytest.fixture
def work(monkeypatch):
    counted, spend = [], Polynomials.spend

    def counting(self, amount):
        spend(self, amount)
        counted.append(amount)

    monkeypatch.setattr(Polynomials, "spend", counting)
    return counted


@pytest.mark.parametrize("kind", KINDS)
def test_a_heavy_problem_gets_every_answer_in_bounded_work(kind, work):
    variant = fresh(*KINDS[kind]).variant()
    key = variant.key()
    assert sum(work) < 600_000
    assert (key["motion"].formula, key["motion"].latex) == ("lagrange(phi)", "")
    solution = solution_of(variant, "ru")
    assert sum(work) < 1_200_000
    assert check("\n\n".join(blocks_of(solution))) == []
    answers = blocks_of(solution, last_only=True)
    assert sum(block.startswith("$$") for block in answers) > len(key)
    assert any(block.startswith("Чтобы проверить формулу") for block in answers)


def test_a_solution_does_not_depend_on_those_written_before():
    problem = fresh(*TWO_CRANKS)
    assert solution_of(problem.variant(), "en") == solution_of(problem.variant(), "en")


def moment_of_inertia_forces(a, b, d, h, m, phi, phi_dot, phi_ddot):
    """m·a_B·∂B/∂φ, by differences of the meeting point of two circles."""

    def pin(angle):
        crank = cmath.rect(a, angle)
        span = h - crank
        opening = math.acos((b**2 + abs(span) ** 2 - d**2) / (2 * b * abs(span)))
        return crank + cmath.rect(b, cmath.phase(span) + opening)

    before, now, after = (pin(phi + step) for step in (-1e-4, 0, 1e-4))
    slope, bend = (after - before) / 2e-4, (after - 2 * now + before) / 1e-8
    return m * ((slope * phi_ddot + bend * phi_dot**2) * slope.conjugate()).real


def worked_out(latex, known):
    """The printed formula, read as a student with a calculator would."""
    for name in sorted(known, key=len, reverse=True):
        latex = re.sub(rf"(?<![\\a-zA-Z]){re.escape(name)}(?![a-zA-Z_])", f"({known[name]!r})", latex)
    latex = re.sub(r"\\left|\\right|\\,|\\cdot", " ", latex).replace("^", "**")
    while "{" in latex:
        latex = re.sub(r"\\frac\{([^{}]*)\}\{([^{}]*)\}", r"((\1)/(\2))", latex)
        latex = re.sub(r"(\\sqrt|\*\*)\{([^{}]*)\}", r"\1(\2)", latex)
    latex = re.sub(r"(?<=[\d)]) *(?=[(\\])", "*", latex).replace("\\", "")
    return float(sympy.sympify(latex))


def test_the_four_bars_printed_formulas_and_check_numbers_are_true():
    blocks = blocks_of(solution_of(fresh().variant(), "en"))
    point = {sign: float(n) for sign, n in re.findall(r"\$(\S+) = (-?[\d.]+)", blocks[-2])}
    point[r"\varphi"] = math.radians(point[r"\varphi"])
    signs = [*"abdhm", r"\varphi", r"\dot{\varphi}", r"\ddot{\varphi}"]
    expected = moment_of_inertia_forces(*(point[sign] for sign in signs))
    checked = [float(number) for number in re.findall(r"= (-?[\d.]+)", blocks[-1])]
    assert checked == pytest.approx([expected, point["M"]], rel=1e-4)
    for formula in (part for block in blocks for part in block.strip("$").split(r",\qquad ")):
        if defined := re.fullmatch(r"((?:[xyuva]|\\omega|\\varepsilon)_\{\w+\}) = ([^=]+)", formula):
            point[defined[1]] = worked_out(defined[2], point)
    left, right = blocks[-4].strip("$").split(" = ")
    assert (worked_out(left, point), right) == (pytest.approx(expected, rel=1e-6), "M")


def test_an_answer_too_long_even_for_auxiliary_quantities_is_given_in_signs_and_numbers(monkeypatch):
    monkeypatch.setattr(stepwise, "MAX_AUXILIARIES", 2)
    equation, _, numbers = blocks_of(solution_of(fresh().variant(), "en"), last_only=True)
    assert equation.endswith(r"\frac{\partial T}{\partial \varphi} = Q_{\varphi}$$")
    assert re.search(r"Q_\{\\varphi\} = \d", numbers)


def test_a_wrong_chain_is_never_given_out(monkeypatch):
    monkeypatch.setattr(stepwise, "_opposite", lambda tree: stepwise.sum_of([tree, tree]))
    monkeypatch.setattr(stepwise, "_is_negative", lambda tree: False)
    assert "u_{" not in "".join(blocks_of(solution_of(fresh().variant(), "en"), last_only=True))


@pytest.mark.parametrize(
    "product",
    [
        "(x - y)*(x + y)",
        "(x + y)**3",
        "(x - y)*(x**2 + x*y + y**2)",
        "(x - 2)*(x**2 + 3)*(x + 5)",
        "(x*y + 2*z)*(x + z**2)*(y - 3)",
        "(x + y + z)*(x + y - z)*(x - y + z)*(x - y - z)",
        "(x**2 + y**2 - 2*x*y*z)**2",
        "x**2 + y**2 + z**4",
    ],
)
def test_small_polynomials_get_the_factors_that_sympy_finds(product):
    polynomial = ring("x, y, z", sympy.ZZ)[0](sympy.sympify(product))
    assert factorised(polynomial, lambda work: None) == polynomial.factor_list()[1]
