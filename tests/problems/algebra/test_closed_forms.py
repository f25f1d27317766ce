import random
import subprocess
import sys
from pathlib import Path

import pytest

import problems
from grader.jobs.sweeping import run_waiting
from problems import loads
from problems.algebra import deriving
from problems.algebra.lagrange import lagrange_terms
from problems.algebra.writing import for_reader
from problems.editor.revisions import save_problem
from problems.models import Problem, Revision
from problems.printing.keys import key_data
from tests.support.samples import SAMPLES, problem, sample, sample_text

TEXTBOOK = problems.load(Path(__file__).with_name("mechanisms.yaml"))
LETTERS = """
parameters:
  x: {symbolic: true, range: [0.1, 0.9]}
  y: {symbolic: true, range: [-2, 3]}
  k: {value: 0.3}
answers:
  f: {kind: %s, formula: "%s"}
"""


def key_of(formula, kind="expression", **values):
    return problem(LETTERS % (kind, formula)).variant(values=values).key()["f"]


def test_the_cylinder_and_block_get_the_published_energy_force_and_equation():
    key = sample("lagrange").variant().key()
    assert key["T"].formula == "(3*m1 + 8*m2)*a^2*sin(phi)^2*phi_dot^2"
    assert key["T"].latex == r"(3 m_{1} + 8 m_{2}) a^{2} \sin^{2} \varphi\,\dot{\varphi}^{2}"
    assert key["Q"].formula == "M + 2*a*F*cos(phi)"
    assert key["motion"].formula == (
        "2*(3*m1 + 8*m2)*a^2*sin(phi)^2*phi_ddot + (3*m1 + 8*m2)*a^2*sin(2*phi)*phi_dot^2"
        " = M + 2*a*F*cos(phi)"
    )


@pytest.mark.parametrize(
    ("scheme", "row", "answer", "expected"),
    [
        (
            "double",
            None,
            "motion",
            "(m1 + m2)*l^2*phi_ddot + m2*l*r*cos(phi - psi)*psi_ddot + m2*l*r*sin(phi - psi)*psi_dot^2"
            " = -(m1 + m2)*g*l*sin(phi)",
        ),
        (
            "cart",
            None,
            "along",
            "(m1 + m2)*x_ddot + m2*l*cos(phi)*phi_ddot - m2*l*sin(phi)*phi_dot^2 = -c*(x - r)",
        ),
        ("planet", None, "motion", "3*m1*(l - r)^2*phi_ddot/2 = -m1*g*(l - r)*sin(phi)"),
        ("hoist", None, "motion", "(m1/2 + m2)*r^2*phi_ddot = M - m2*g*r"),
        (
            "slotted",
            None,
            "T",
            "2*m1*l^2*r^2*(r + l*sin(phi))^2*phi_dot^2/(3*(l^2 + r^2 + 2*l*r*sin(phi))^2)",
        ),
        ("crank", None, "T", "*(r*cos(phi) + sqrt(l^2 - r^2*sin(phi)^2))^2*"),
        ("incline", "2", "along", "= sqrt(3)*(m1 + 2)*g/2 - F"),
        ("incline", "3", "T", "l*cos(phi + pi/9)*x_dot*phi_dot/2"),
    ],
)
def test_textbook_systems_get_the_textbook_form(scheme, row, answer, expected):
    assert expected in TEXTBOOK.variant(scheme, row).key()[answer].formula


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("diff(k*x^3 - 2*x, x)", "0.9*x^2 - 2"),
        ("sin(y)^2 + cos(y)^2", "1"),
        ("x - x", "0"),
        ("(x^2 - 4)/(x - 2)", "x + 2"),
        ("sqrt(x^2) + sqrt(y^2)", "x + abs(y)"),
        ("max(x, 2)*min(x, 1)", "2*x"),
        ("x*cos(30*deg)", "sqrt(3)*x/2"),
        ("diff(ln(cos(x)), x)", "-tan(x)"),
        ("cos(asin(x))", "sqrt(1 - x^2)"),
        ("diff(exp(-2*y), y)", "-2*exp(-2*y)"),
        ("sin(y)/cos(y/2)", "2*sin(y/2)"),
        ("diff(sin(pi*y/3), y)", "pi*cos(pi*y/3)/3"),
        ("sqrt(9.81/x)", "sqrt(9.81/x)"),
        ("sqrt((y + 3)/x)", "sqrt((y + 3)/x)"),
    ],
)
def test_formulas_alone_are_worked_out(formula, expected):
    assert key_of(formula).formula == expected


def test_an_equation_keeps_its_sides_and_takes_the_variants_numbers():
    assert key_of("y*k = x^2", "equation", k=0.7).formula == "0.7*y = x^2"


def test_a_variant_on_another_branch_gets_its_own_form():
    assert [key_of("abs(x - 10*k)", k=k).formula for k in (0.3, -0.1)] == ["3 - x", "x + 1"]


def test_what_is_too_much_to_work_out_is_written_as_it_stands():
    assert key_of("(x + y + sin(y) + 1)^24 + x^y").formula.count("^") == 2


def test_a_wrong_derivation_is_never_given_out(monkeypatch):
    monkeypatch.setattr(deriving, "compact_tree", lambda *_: problems.formulas.tree.Name("x"))
    assert key_of("2*x").formula in ("2*x", "x*2")


def test_russian_readers_get_a_decimal_comma_and_tg():
    assert for_reader(key_of("k*tan(x)").latex, "ru") == r"0{,}3 \operatorname{tg} x"


def test_a_leading_minus_needs_no_brackets():
    assert key_of("-k*x*y").latex == "-0.3 x y"


def test_given_data_may_stay_letters():
    variant = sample("double-pendulum").variant()
    assert variant.closed_form("inertia_coefficient(1, 2)", ["m2", "l1", "l2"]).text == "m2*l1*l2"
    assert variant.closed_form("stiffness_coefficient(1, 1)", ["m1", "m2", "l1"]).text == "9.81*(m1 + m2)*l1"


def test_each_step_of_lagranges_equation_has_a_form():
    variant = sample("lagrange").variant()
    terms = lagrange_terms(variant.plan, "phi")
    assert variant.closed_form(terms.momentum).text == "2*(3*m1 + 8*m2)*a^2*sin(phi)^2*phi_dot"
    assert variant.closed_form(terms.energy_slope).text == "(3*m1 + 8*m2)*a^2*sin(2*phi)*phi_dot^2"
    assert variant.closed_form(terms.momentum_rate).text.endswith(
        "+ 2*(3*m1 + 8*m2)*a^2*sin(2*phi)*phi_dot^2"
    )
    assert variant.closed_form("vx(B)").text == "-4*a*sin(phi)*phi_dot"


@pytest.mark.parametrize("seed", range(6))
def test_closed_forms_agree_with_the_numbers_on_random_mechanisms(seed):
    chance = random.Random(seed)
    angle, offset = chance.choice([0, 30, 45, 20]), chance.choice([0, 0.1, -0.05])
    second = chance.choice([f"polar(A, {chance.choice(['l', 0.7])}, psi + {angle}*deg)", None])
    loaded = problem(f"""
parameters:
  m: {{unit: kg, symbolic: true, range: [1, 9]}}
  l: {{unit: m, symbolic: true, range: [1, 2]}}
  r: {{unit: cm, range: [10, 40], step: 5}}
  phi: {{unit: deg, symbolic: true, range: [-170, 170]}}
  psi: {{unit: deg, symbolic: true, range: [-170, 170]}}
mechanism:
  points:
    O: [0, 0]
    G: [0, {offset}]
    A: polar(O, r, phi)
    B: {second or f"circle_line(A, l, G, {angle}*deg, {chance.choice(['ahead', 'behind'])})"}
    C: along(A, B, {chance.choice(["l/2", 0.3])})
  links: {{ground: [O], OA: [O, A], AB: [A, B, C]{"" if second else ", block: [B]"}}}
  joints: [{"" if second else f"{{slider: block, guide: ground, angle: {angle}*deg}}"}]
  drive: [{{link: OA, coordinate: phi}}{", {link: AB, coordinate: psi}" if second else ""}]
  gravity: 9.81
  masses: [{{link: AB, point: C, mass: m, inertia: m*l^2/12}}]
answers:
  T: {{kind: expression, formula: kinetic_energy()}}
  Q: {{kind: expression, formula: generalized_force(phi)}}
""")
    drawn = loaded.variant(seed=seed)
    point = {name: chance.uniform(1, 2) for name in drawn.symbols} | {"phi": chance.uniform(-170, 170)}
    there = loaded.variant(values={**drawn.given, **point})
    for name, key in drawn.key().items():
        assert key.latex
        assert there.evaluate(key.formula) == pytest.approx(
            there.evaluate(drawn.scheme.answers[name].formula)
        )


def test_the_examiners_key_sets_formulas_as_mathematics():
    variant = sample("lagrange").variant()
    printed = str(key_data(variant, variant.key(), "ru"))
    assert "φ" in printed
    assert "phi_dot" not in printed


def test_stored_forms_spare_the_derivation(monkeypatch):
    stored, fresh = {"": sample("lagrange").scheme_forms("").general()}, sample("lagrange")
    monkeypatch.delattr(deriving, "compact_tree")
    fresh.use_forms(stored)
    assert fresh.variant().key()["Q"].formula == "M + 2*a*F*cos(phi)"


@pytest.mark.django_db
def test_a_revision_is_derived_once(monkeypatch):
    saved = save_problem(sample_text("lagrange", ("slug: lagrange", "slug: derived-once")), Problem())
    run_waiting()
    loads.cache_clear()
    monkeypatch.delattr(deriving, "compact_tree")
    assert Revision.objects.get(pk=saved.pk).load().variant().key()["Q"].formula == "M + 2*a*F*cos(phi)"


def test_a_numeric_problem_never_loads_sympy():
    key = f"problems.load({str(SAMPLES / 'crank-slider.yaml')!r}).variant().key()"
    script = f"import problems, sys; {key}; sys.exit('sympy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], cwd=SAMPLES.parents[2]).returncode == 0
