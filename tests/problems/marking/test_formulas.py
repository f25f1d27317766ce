"""Expressions and equations, as students type them."""

import subprocess
import sys
from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest

import problems
from problems.marking import Unreadable, mark, read_answer, symbols_for
from tests.support.samples import SAMPLES, problem, sample

LETTERS = "a b m g l c t e E I S N x_0 lambda gamma omega"
DATA = "k: {value: 200, unit: N/m}, r: {value: 30, unit: cm}, g0: {value: 9.81}, d: {formula: 2*r + a}"


@cache
def solved(formula, kind="expression", more="", require="[]"):
    letters = ", ".join(f"{name}: {{symbolic: true, range: [0.5, 2]}}" for name in LETTERS.split())
    variant = problem(
        f"parameters: {{{letters}, y: {{symbolic: true, range: [-2, 3]}},"
        f" q: {{symbolic: true, range: [10, 80], unit: deg, symbol: '\\theta_1'}}, {more}}}\n"
        f"require: {require}\nanswers: {{f: {{kind: {kind}, formula: '{formula}'}}}}"
    ).variant()
    return variant, variant.key(closed_forms=False)


def verdicts(texts, variant, key, name="f"):
    texts = texts.split(" ¦ ") if texts else []
    return {text: mark(variant, key, {name: text}, "ru")[name].verdict for text in texts}


def check(right, wrong, *where):
    for texts, verdict in ((right, "correct"), (wrong, "wrong")):
        assert {t: v for t, v in verdicts(texts, *where).items() if v != verdict} == {}


@pytest.fixture(scope="module")
def linkage():
    variant = sample("lagrange").variant()
    return variant, variant.key(closed_forms=False)


@pytest.mark.parametrize(
    ("name", "right", "wrong"),
    [
        (
            "T",
            "(3*m1 + 8*m2)*a^2*sin(phi)^2*phi_dot^2 ¦ 3a² m₁ sin²φ φ̇² + 8a² m₂ sin²φ φ̇²"
            " ¦ (1,5 m_1 + 4 m_2) a^2 (1 - cos(2 phi)) phi'^2 ¦ T = (3m1a^2+8m_{2}a^2)sin^2 phi φ′²"
            r" ¦ $T_{1}=\left(3m_1+8m_2\right)a^{2}\sin^2\varphi\,\dot\varphi^2$"
            " ¦ (3m1+8m2)(asinφφ')^2 ¦ (3м1+8м2)(а sin фи фи')**2 ¦ (3m1+8m2)a²(1-cos2φ)(dφ/dt)²/2"
            " ¦ E_к = [3m1+8m2]·(a phidot)²·tg²ϕ/(1+tg²ϕ).",
            "(2*m1 + 8*m2)*a^2*sin(phi)^2*phi_dot^2 ¦ (3.01m1 + 8m2)(a sinφ φ')^2 ¦ 0 ¦ 10^30 - 10^30",
        ),
        (
            "Q",
            r"M + 2*a*F*cos(phi) ¦ М + 2аF cos φ ¦ M + 2 F a \cos\varphi ¦ Q_φ = M+2Facos(φ)"
            r" ¦ M + F 2a sin(90° - φ) ¦ M + aF sin 2φ/sin φ"
            r" ¦ M+\frac{2aF}{\sqrt{1+\operatorname{tg}^2\phi}}",
            "M - 2*a*F*cos(phi) ¦ M + 2aF cos φ + 1e-7 R ¦ M + 2aF cos φ φ'",
        ),
        (
            "motion",
            "(6m1 + 16m2) a^2 (sin(phi)^2 phi'' + sin(2phi) phi'^2/2) = M + 2aF cos(phi)"
            " ¦ phi_ddot*sin(phi)^2 + phi_dot^2*sin(phi)*cos(phi)"
            " = (M + 2*a*F*cos(phi))/((6*m1 + 16*m2)*a^2)"
            r" ¦ \ddot{\varphi} = (M + 2aF cos φ)/((6m1+16m2) a² sin²φ) - ctg φ φ̇²"
            ' ¦ 0 = 1e-30 (M + 2aF cos φ - (6m1+16m2)a²(sin²φ φ" + 0,5 sin 2φ φ̇²))'
            " ¦ (6m1+16m2)a²(sin²φ d²φ/dt² + ½ sin 2φ φ̇²) = M + 2aF cos φ(t)",
            "(6m1 + 16m2) a^2 (sin(phi)^2 phi'' + sin(2phi) phi'^2) = M + 2aF cos(phi)"
            " ¦ 0 = 0 ¦ phi'' = phi'' ¦ 1 = 0 ¦ φ̈ sin²φ + φ̈ cos²φ = φ̈ ¦ "
            + " ¦ ".join(
                f"{factor}((6m1+16m2)a²(sin²φ φ̈ + sinφ cosφ φ̇²) - M - 2aF cos φ) = 0"
                for factor in ("φ̇", "(1+φ̈²)", "0", "(m1-m2+|m1-m2|)", "(sin²φ+cos²φ-1)", "sign(φ̇)")
            ),
        ),
    ],
)
def test_the_linkages_answers_are_marked_by_their_meaning(linkage, name, right, wrong):
    check(right, wrong, *linkage, name)


@pytest.mark.parametrize(
    ("formula", "right", "wrong"),
    [
        ("E*I*S/N + e", "EIS/N + e ¦ e + ЕIS:N", "EIS/N + exp(1)"),
        ("lambda*gamma*omega", r"λγω ¦ лямбда гамма омега ¦ \lambda\gamma w ¦ lambdagammaomega", "λγ"),
        ("m*g*l*sin(q)", "mlg sin θ₁ ¦ mglsinq ¦ mgl Sin(theta_1) ¦ mgl cos(π/2 - тета1)", "mgl sin 2q"),
        ("m*x_0^2/2", r"1/2 m x0^2 ¦ 1/2mx₀² ¦ \frac12 m x_0^2 ¦ m/2 x0² ¦ ½mx0² ¦ .5m x0 x0", "0.501m x0²"),
        ("g*sin(q)/l", "g/l sin q", "l/g sin q"),
        ("sin(2*q)*cos(q)", "sin 2q cos q ¦ sin2qcosq", "sin(2q cos q)"),
        ("atan(a/b)", "arctg(a/b) ¦ atan(a/b) ¦ arcctg(b/a) ¦ atan2(a; b)", "a tg(a/b)"),
        ("atan(q)", "atan(q)", "a tan(q)"),
        ("a*cos(q)", "acos(q) ¦ acos q", "arccos(q)"),
        ("abs(y)", "|y| ¦ √(y²) ¦ max(y, -y) ¦ ||y||", "y ¦ √(y)^2"),
        ("y", "(y^3)^(1/3) ¦ \\sqrt[3]{y^3}", "|y| ¦ √(y²) ¦ exp(ln y)"),
        ("1e8*a + b", "10^8 a + b", "10^8 a ¦ 10^8 a - b ¦ 1.00*10^8 a"),
        ("1e-20*a", "a/10^20", "0 ¦ 2a/10^20"),
        ("0", "0 ¦ a - a ¦ sin²q + cos²q - 1 ¦ sin(π)", "1e-30 ¦ a"),
        ("a - a", "0,333a - a/3", "0,33a - a/3"),
        ("max(y - 2, 0)/3", "(y - 2 + |y - 2|)/6 ¦ 0,333max(y - 2; 0)", "0 ¦ 10^30 - 10^30 ¦ (y - 2)/3"),
        ("2", "2 ¦ 2a/a", "2,01 ¦ 2a"),
        ("1 - cos(a/1000)", "2 sin²(a/2000)", "0"),
        ("sqrt(3)*a/2 + b/3", "√3 a/2 + b/3 ¦ 0,866a + 0,333b ¦ a cos 30° + b/3", "0.868a + b/3 ¦ a + 0.3b"),
        ("3*a", "3.00a", "3.01a ¦ 2.99a ¦ 1.001*3a"),
    ],
)
def test_an_expression_is_right_only_if_it_has_the_keys_values(formula, right, wrong):
    check(right, wrong, *solved(formula))


@pytest.mark.parametrize(
    ("formula", "right", "wrong"),
    [
        ("k*r*a", "kra ¦ 60a ¦ 0,3ka ¦ k(d - a)a/2", "6000a ¦ 61a"),
        ("g0*a", "9,81a ¦ 9,8a", "9,80a ¦ 9,9a ¦ 10a"),
        ("(40*r + 0.03)*a", "12a ¦ 12,0a ¦ 12,03a", "12,00a ¦ 13a"),
        ("(40*r + 0.07)*a", "12,1a", "12a"),
        ("(4*r + 0.003)*a", "1,2a", "1,200a ¦ a"),
        ("(10*r + 0.003)*a", "3,00a", "3a ¦ 3,0a"),
        ("k*g0*a + b/1000", "1962a + b/1000 ¦ 1960a + 0,001b ¦ 9,8ka + b/1000", "1962a ¦ 10ka + b/1000"),
        ("g0*cos(q + r/7)/sqrt(3)", "5,66cos(q + 0,0429)", "5,66cos(q + 0,0439) ¦ 5,7cos(q + 0,0429)"),
    ],
)
def test_data_may_stay_letters_or_be_put_in_to_three_figures(formula, right, wrong):
    check(right, wrong, *solved(formula, more=DATA))


def test_an_ordinary_equation_may_be_multiplied_by_a_constant_only():
    check(
        "c y = -m a ¦ 2ma + 2cy = 0 ¦ 0,333ma + cy/3 = 0",
        "a = -cy/m ¦ ma = cy ¦ a = a ¦ (ma + cy)^2 = 0",
        *solved("m*a = -c*y", "equation"),
    )


def test_only_lagranges_equation_may_be_multiplied_by_a_letter():
    variant = sample("lagrange", ("lagrange(phi)", "m1*a*phi_ddot = -F*sin(phi)")).variant()
    key = variant.key(closed_forms=False)
    check("2m1 a φ̈ + 2F sin φ = 0", "a φ̈ + F sin(φ)/m1 = 0", variant, key, "motion")


def test_an_equation_may_hold_by_itself_over_part_of_the_range():
    check("m (y + |y|) = 0", "m y = 0 ¦ 0 = 0", *solved("m*max(y, 0) = 0", "equation"))


def test_nothing_is_correct_against_a_key_with_no_samples():
    variant, key = solved("a")
    empty = replace(key["f"], samples=[], points={name: [] for name in key["f"].points})
    check("", "a ¦ b", variant, {"f": empty})


def test_formulas_are_compared_only_where_the_conditions_hold():
    check("y ¦ √(y)^2", "-y", *solved("abs(y)", require="[y > 0]"))


@pytest.mark.parametrize(
    ("texts", "cause"),
    [
        ("m3 ¦ z ¦ m_a ¦ a' ¦ __import__('os') ¦ nan", "Its symbols are: a, b, m"),
        ("a/2b ¦ 1/2a ¦ a/m b ¦ a/(b)(c)", "under the fraction line"),
        ("√2gl ¦ sin q^2 ¦ sin π/6 ¦ sin 2*q", "function end"),
        ("sin^-1 a ¦ sin⁻¹a", "inverse"),
        ("2acos(b)", r"a\*cos or arccos"),
        ("2e-3", "power of ten"),
        ("a^bc", "power end"),
        ("a sin 30", "degrees"),
        ("1,500a", "1.500 or 1500"),
        ("a 2 ¦ (a+b)2", "missing before"),
        ("a(b ¦ |a", "not closed"),
        ("a + ¦ a cos(", "breaks off"),
        ("T = a = b ¦ 2T = a".replace("T", "m"), "final expression"),
        ("a/0", "division by zero"),
        ("9^9^9 a ¦ 1e999", "too large"),
        ("√" * 500 + "a ¦ " + "(" * 21 + "a" + ")" * 21 + " ¦ " + "a^" * 500 + "a", "deep"),
        ("a+" * 2000 + "a ¦ " + "a" * 4000 + " ¦ " + "9" * 4000, "too long"),
        ("a" * 1_000_000, "4096 characters"),
    ],
    ids=lambda value: value[:20],
)
def test_what_has_no_one_meaning_is_unreadable_and_says_why(texts, cause):
    variant, _ = solved("a")
    for text in texts.split(" ¦ "):
        with pytest.raises(Unreadable, match=cause):
            read_answer(text, variant.scheme.answers["f"], "en", variant)


def test_an_equation_needs_its_two_sides(linkage):
    assert set(verdicts("φ̈ + M ¦ φ̈ = M = F ¦ φ̈ =", *linkage, "motion").values()) == {"unreadable"}


def test_the_reading_is_typeset_and_is_the_same_for_two_spellings(linkage):
    variant, answer = linkage[0], linkage[0].scheme.answers["T"]
    reading = read_answer("1,5m1 tg phi phi_dot^2", answer, "ru", variant)
    assert reading == read_answer("T = 1.5 m₁·tan(φ)·φ̇²", answer, "en", variant)
    assert reading.latex("ru") == r"1{,}5 m_{1} \operatorname{tg} \varphi\,\dot{\varphi}^{2}"
    assert read_answer("2πa", answer, "ru", variant).latex("ru") == r"2 \pi a"


def test_each_button_inserts_its_own_symbol(linkage):
    variant, answer = linkage[0], linkage[0].scheme.answers["Q"]
    symbols = symbols_for(variant, answer)
    assert [symbol.typed for symbol in symbols] == ["a", "R", "m1", "m2", "M", "F", "φ", "φ'", "φ''"]
    assert all(read_answer(s.typed, answer, "en", variant).names == {s.name} for s in symbols)


TEXTBOOK = problems.load(Path(__file__).parents[1] / "algebra/mechanisms.yaml")


@pytest.mark.parametrize("scheme", TEXTBOOK.schemes)
def test_a_printed_key_passes_its_own_marking(scheme):
    variant = TEXTBOOK.variant(scheme)
    key = variant.key()
    marks = mark(variant, key, {name: each.formula for name, each in key.items() if each.latex})
    assert {each.verdict for each in marks.values()} == {"correct"}


def test_marking_a_formula_never_loads_sympy():
    script = (
        "import sys, problems; from problems.marking import mark; v = problems.load(sys.argv[1]).variant();"
        "mark(v, v.key(closed_forms=False), {'Q': 'M'}); assert 'sympy' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", script, SAMPLES / "lagrange.yaml"], check=True)
