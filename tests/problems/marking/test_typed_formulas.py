"""Formulas as students type and paste them: one sensible reading is taken, and two get a question."""

from functools import cache

import pytest

from problems.marking import mark, read_answer
from problems.marking.verdicts import Ambiguous
from tests.support.samples import problem, sample

UNITS = {"m": "kg", "v": "m/s", "v0": "m/s", "g": "m/s^2", "t": "s", "T": "s", "phi": "rad", "F": "N"}
UNITS |= dict.fromkeys(["A", "a", "l", "R", "x", "x0"], "m") | dict.fromkeys(["omega", "k"], "rad/s")


@cache
def solved(formula, has_units=True, kind="expression"):
    letters = ", ".join(
        f"{name}: {{symbolic: true, range: [0.3, 1.4], unit: '{unit if has_units else ''}'}}"
        for name, unit in UNITS.items()
    )
    variant = problem(
        f"parameters: {{{letters}}}\nanswers: {{f: {{kind: {kind}, formula: '{formula}'}}}}"
    ).variant()
    return variant, variant.key(closed_forms=False)


@cache
def linkage():
    variant = sample("lagrange").variant()
    return variant, variant.key(closed_forms=False)


def others(verdict, texts, variant, key, name="f"):
    """The texts that get another verdict."""
    marks = {text: mark(variant, key, {name: text}, "ru")[name] for text in texts.split(" ¦ ") if text}
    return {text: (each.verdict, each.message.en) for text, each in marks.items() if each.verdict != verdict}


@pytest.mark.parametrize("has_units", [True, False])
@pytest.mark.parametrize(
    ("formula", "right", "wrong"),
    [
        (
            "A*sin(omega*t)",
            r"Asinωt ¦ Asin(wt) ¦ A sin ωt ¦ Аsin(ωt) ¦ A\sin\omega t ¦ A sin w*t ¦ A·sin tω ¦ A sin⁡〖ωt〗"
            " ¦ x(t) = A синус ωt ¦ A Sin[\\[Omega] t] ¦ ASIN(ω*t) ¦ sin ωt·A ¦ sin ωt A",
            "A sin(ω)t ¦ A sin 2ωt ¦ Acos(ωt)",
        ),
        ("A*t*sin(phi)/T", "At sin φ/T ¦ Asinφ·t/T", "A sin(φt)/T"),
        ("a*cos(k*t + phi)", "acos(kt+φ) ¦ a cos(kt+Φ) ¦ a cos(K t + Phi)", "a cos kt + φ a"),
        ("x0*cos(k*t) + v0/k*sin(k*t)", "x0 cos kt + (v0/k) sin kt ¦ x(0)coskt + V0/k sinkt", ""),
        ("A*cos(omega*t)^2", "Acos²ωt ¦ A cos^2 ωt ¦ A/sec²ωt ¦ Acos^2(ωt)", "A cos(ω²t²)"),
        ("A*exp(-k*t)", "A e^(-kt) ¦ A E^(-k t) ¦ A*%e^(-k*t) ¦ A exp -kt ¦ Aе^{-kt}", ""),
        ("sqrt(g/l)", "(g/l)^1/2 ¦ (g/l)^½ ¦ g^1/2/l^1/2 ¦ pow(g/l, 0.5) ¦ =СТЕПЕНЬ(g/l;1/2) ¦ √g/√l", "g/l"),
        ("g/(2*l)", "g/l/2", "(g/l)^1/2"),
        (
            "2*pi*sqrt(l/g)",
            "2π(l/g)^1/2 ¦ 2П√(l/g) ¦ 2п√(l/g) ¦ 2*PI()*КОРЕНЬ(l/g) ¦ 2*np.pi*np.sqrt(l/g)",
            "",
        ),
        ("m*v^2/2", "m/2 v² ¦ 1/2 m v² ¦ 〖mv〗^2/2 ¦ (mv^2)/2 ¦ 0, 5mv² ¦ m.*v.^2./2 ¦ mV²/2", "(mv)^2/2"),
        ("m*R^2*omega^2/4", "mR²/4 ω² ¦ (mR²)/(2·2) ω²", ""),
        ("m*g*l*sin(phi)/2", "mgl/2 sin φ ¦ mgl sinφ / 2 ¦ mgl/(2 cosec φ) ¦ mgl cos(90° - φ)/2", ""),
        ("F*a*sin(2*phi)/2", "Fa sin 2φ/2 ¦ 1/2 Fa sin2φ", ""),
        (
            "F*cos(30*deg)",
            "F cos 30^0 ¦ F cos(30^o) ¦ F cosd(30) ¦ F*cos(radians(30)) ¦ F Cos[30 Degree]",
            "",
        ),
        ("A*cos(2*t)", "Acos2t ¦ Acos(2t) ¦ Acos(2*t)", "acos 2t"),
        ("x0*sin(60*deg)", "xo sin 60о ¦ x0 (3/4)¹/²", ""),
        ("g*(a - l)/(a + l)", "(a-l)/(a+l) g", ""),
        ("m*g*l*cos(phi)/2", "(mgl)/2 cos φ ¦ mgL cos(φ)/2", ""),
        ("m*g*l*cos(phi)/3", "mgl cos φ/3", ""),
        ("v0*t", "υ0t ¦ υ₀·t", "υt"),
        ("a^3/2", "a^3/2 ¦ a³/2", "a^(3/2)"),
    ],
)
def test_a_formula_with_one_sensible_reading_is_taken(formula, right, wrong, has_units):
    assert others("correct", right, *solved(formula, has_units)) == {}
    assert others("wrong", wrong, *solved(formula, has_units)) == {}


@pytest.mark.parametrize(
    ("formula", "right"),
    [
        ("A*sin(pi*x/l)", "A sin πx/l ¦ Asin(πx/l)"),
        ("A*sin(2*pi*t/T)", "A sin 2πt/T"),
        ("A*exp(-k*t)", "A e^-kt ¦ A e^-k t ¦ A e^-k*t"),
        ("A*exp(-t/T)", "A e^-t/T"),
        ("x + v^2/(2*g)", "x + v²/2g ¦ x + v^2 / 2 g"),
        ("v + sqrt(2*g*l)", "v + √2gl"),
        ("F*cos(phi)", "F sin(90-φ) ¦ F sin(φ+90) ¦ F cos φ° ¦ F cos(radians(φ)) ¦ -F cos(180 − φ)"),
        ("F*cos(phi/2)", "F sin((180-φ)/2) ¦ F sin(90-φ/2)"),
        ("m*v^2/2", "mv²/2 Дж ¦ mv²/2, Дж ¦ mv²/2 [J] ¦ mv²/2 J ¦ mv²/2 (кг·м²/с²)"),
        ("sqrt(g/l)", "√(g/l) рад/с ¦ √(g/l) с⁻¹ ¦ √(g/l) (1/s) ¦ √(g/l) rad/s"),
    ],
)
def test_the_units_of_the_symbols_settle_a_doubt(formula, right):
    assert others("correct", right, *solved(formula)) == {}


@pytest.mark.parametrize(
    ("text", "has_units", "meanings"),
    [
        ("m v^2 / 2 R", True, ["m*v^2/(2*R)", "m*v^2*R/2"]),
        ("F/2 m", True, ["F/(2*m)", "F*m/2"]),
        ("F/2 cos φ", True, ["F/(2*cos(phi))", "F*cos(phi)/2"]),
        ("F/2a cos φ", True, ["F/(2*a*cos(phi))", "F*cos(phi)/(2*a)", "F*a*cos(phi)/2"]),
        ("v / l sin φ", True, ["v/(l*sin(phi))", "v*sin(phi)/l"]),
        ("1/2 π √(g/l)", True, ["1/(2*pi*sqrt(g/l))", "sqrt(g/l)/(2*pi)", "pi*sqrt(g/l)/2"]),
        ("mgl cos φ/2", True, ["m*g*l*cos(phi/2)", "m*g*l*cos(phi)/2"]),
        ("v/l cos φ", True, ["v/(l*cos(phi))", "v*cos(phi)/l"]),
        ("√(g/l cos φ)", False, ["sqrt(g/(l*cos(phi)))", "sqrt(g*cos(phi)/l)"]),
        ("Ae-kt cos ωt", False, ["A*exp(-k*t)*cos(omega*t)", "A*exp(1) - k*t*cos(omega*t)"]),
        ("l sin φ/2", True, ["l*sin(phi/2)", "l*sin(phi)/2"]),
        ("A cos ωt/2", True, ["A*cos(omega*t/2)", "A*cos(omega*t)/2"]),
        ("2π√l/g", True, ["2*pi*sqrt(l/g)", "2*pi*sqrt(l)/g"]),
        ("(a²+x²)^3/2", True, ["(a^2+x^2)^1.5", "(a^2+x^2)^3/2"]),
        ("(l/g)^-1/2", True, ["sqrt(g/l)", "g/l/2"]),
        ("{mv}^2/2", True, ["m*v^2/2", "(m*v)^2/2"]),
        ("F sin2(φ)", True, ["F*sin(2*phi)", "F*sin(phi)^2"]),
        ("F cos 60", True, ["F/2", "F*cos(60)"]),
        ("F cos(φ+10)", True, ["F*cos(phi+10*deg)", "F*cos(phi+10)"]),
        ("F cos(φ*π/180)", True, ["F*cos(phi)", "F*cos(phi*pi/180)"]),
        ("A e^-2t", True, ["A*exp(-2*t)", "A*exp(-2)*t"]),
        ("√2·g·l", True, ["sqrt(2*g*l)", "sqrt(2*g)*l", "sqrt(2)*g*l"]),
        ("acos(t/T/9)", True, ["a*cos(t/T/9)", "acos(t/T/9)"]),
        ("(gl)^1/2/3 m", True, ["sqrt(g*l)/(3*m)", "sqrt(g*l)*m/3"]),
        ("2·103 F", True, ["2000*F", "206*F"]),
        ("2a м", True, ["2*a", "2*a*m"]),
        ("F cos(90-φ)", False, ["F*sin(phi)", "F*cos(90-phi)"]),
        ("Asin(x/9)", False, ["A*sin(x/9)", "asin(x/9)"]),
        ("atan(x)", False, ["a*tan(x)", "atan(x)"]),
        ("sin xl", False, ["sin(x*l)", "l*sin(x)"]),
        ("g sin φt", False, ["g*sin(phi*t)", "g*t*sin(phi)"]),
        ("e^-k t", False, ["exp(-k*t)", "t*exp(-k)"]),
        ("tg sin φ", False, ["t*g*sin(phi)", "tan(sin(phi))"]),
        ("cos^-1(x/2)", False, ["acos(x/2)", "1/cos(x/2)"]),
        ("cos〖φ+x〗", False, ["cos(phi+x)", "cos(phi)+x"]),
    ],
)
def test_a_question_shows_how_to_type_each_reading(text, has_units, meanings):
    variant, _ = solved("a", has_units)
    with pytest.raises(Ambiguous) as doubt:
        read_answer(text, variant.scheme.answers["f"], "ru", variant)
    assert doubt.value.message.text("ru") != doubt.value.message.text("en")
    for respelled, meaning in zip(doubt.value.texts, meanings, strict=True):
        assert others("correct", respelled, *solved(meaning, has_units)) == {}


def test_an_energy_is_halved_unless_the_half_would_cancel_its_coefficient():
    assert others("correct", "(6m1+16m2)a²φ'² sin²φ/2 ¦ (6m1+16m2)a^2 φ'^2 sin^2 φ/2", *linkage(), "T") == {}
    assert others("unreadable", "2m1a²φ'² sin²φ/2 ¦ 2m1a^2 φ'^2 sin^2 φ/2", *linkage(), "T") == {}


def test_in_an_equation_of_motion_a_sine_multiplies_the_fraction_before_it():
    left = "(3m1+8m2)(2φ'' sin²φ + φ'² sin 2φ)"
    assert others("correct", f"{left} = M/a² + 2F/a cos φ", *linkage(), "motion") == {}


RATES = (
    "dphi ¦ dfi ¦ dφ ¦ Dphi ¦ phi_d ¦ phi_t ¦ dotphi ¦ Φ' ¦ Ф̇ ¦ фи с точкой ¦ φ штрих ¦ 〖φ ̇〗 ¦ (φ ) ̇ ¦ φ^'"
    " ¦ diff(phi(t),t) ¦ 'diff(phi,t,1) ¦ D(phi)(t) ¦ D[phi[t],t] ¦ Derivative[1][\\[Phi]][t] ¦ phi'[t]"
    " ¦ Derivative(phi(t), t) ¦ phi.diff(t) ¦ d/dt φ(t) ¦ d(phi)/dt ¦ dφ(t)/dt ¦ \\frac{d}{dt}\\varphi"
    " ¦ \\frac{\\mathrm{d}\\varphi}{\\mathrm{d}t} ¦ ⅆφ/ⅆt"
)
ACCELERATIONS = (
    "ddphi ¦ d2phi ¦ phi_dd ¦ phi_tt ¦ φ с двумя точками ¦ φ ̈ ¦ diff(phi(t),t,t) ¦ diff(phi(t),t$2)"
    " ¦ diff(diff(phi(t), t), t) ¦ D[phi[t],{t,2}] ¦ Derivative(phi(t), (t, 2)) ¦ (D@@2)(phi)(t) ¦ d2φ/dt2"
    " ¦ phi(t).diff(t,2) ¦ (d^2 φ)/(dt^2 ) ¦ d²/dt² φ ¦ dφ'/dt ¦ \\frac{d^2\\varphi}{dt^2}"
)


def test_a_rate_is_read_as_books_and_programs_write_it():
    energies = " ¦ ".join(f"(3m1+8m2)a² sin²φ*({rate})^2" for rate in RATES.split(" ¦ "))
    assert others("correct", energies, *linkage(), "T") == {}
    left = "(6m1+16m2)a²(sin²φ*{} + sinφ cosφ φ̇²) = M + 2aF cos φ"
    assert (
        others("correct", " ¦ ".join(map(left.format, ACCELERATIONS.split(" ¦ "))), *linkage(), "motion")
        == {}
    )


@pytest.mark.parametrize(
    ("name", "verdict", "texts"),
    [
        (
            "T",
            "correct",
            "T=(3m_1+8m_2)a^2 〖φ ̇〗^2 〖sin〗^2\u2061φ ¦ (〖3m〗_1+〖8m〗_2 ) a^2 φ^'2 sin^2\u2061〖(φ)〗"
            " ¦ (3*m[1]+8*m[2])*a^2*sin(phi(t))^2*diff(phi(t),t)^2; ¦ (3·m.1+8·m.2)·a^2·sin(φ)^2·φ'^2"
            " ¦ (3 Subscript[m, 1] + 8 m__2) a^2 Sin[\\[CurlyPhi][t]]^2 \\[CurlyPhi]'[t]^2"
            " ¦ (3m1+8m2)a²φ'²/csc²φ ¦ T1 + T2 = 3m1a²sin²φ φ'² + 8m2a²sin²φ φ'² ¦ (6m1+16m2)a²sin²φ/2 φ'²"
            " ¦ \\boxed{\\left(3m_1+8m_2\\right){a}^{2}{\\sin}^2\\varphi{\\dot{\\varphi}}^2}",
        ),
        (
            "Q",
            "correct",
            "Q:=M+2*F*a*cos(phi) ¦ M+2Fa cos(Φ) ¦ M+2Fa cosФ ¦ M+2Fa cos Фи ¦ M + 2 x F x a x cos φ"
            " ¦ M+2Fa cosφ (Н·м) ¦ M+2Fa cosφ Нм ¦ M+2Fa cosφ, N*m ¦ M+2Fa cosφ [Н м] ¦ M+2Fa cosφ N m"
            " ¦ Q = M + F·2a·cosφ = M + 2Fa cosφ ¦ Q = δA/δφ = M + 2Fa cosφ ¦ M+F*2a*sin(90-φ)"
            " ¦ Обобщённая сила Q = M + 2Fa/sec φ ¦ =M+2*F*a*COS(phi) ¦ M+2Fa cos^-2(φ) cos³φ",
        ),
        (
            "Q",
            "unreadable",
            "Q = M - 2Fa cosφ = M + 2Fa cosφ ¦ 2Q = M + 2Fa cosφ ¦ -Q = M + 2Fa cosφ ¦ Q >= M + 2Fa cosφ"
            " ¦ M + 2Fa cosφ m ¦ M + 2Fa cosφ g ¦ M + 2Fa cosφ кН·м ¦ M + 2Fa cosφ (м/с) ¦ M + 2Fa cosφ N"
            " ¦ M + 2Fa cosφ = 0 ¦ Q - M - 2Fa cosφ = 0"
            " ¦ M + 2Fa cosφ + C ¦ M + 2Fa sin(t) cosφ ¦ M + 2FA cosφ ¦ M + 2Fa2 cosφ",
        ),
        (
            "motion",
            "correct",
            "Eq((6*m1+16*m2)*a**2*(sin(phi)**2*ddphi + sin(2*phi)*dphi**2/2), M + 2*F*a*cos(phi))"
            " ¦ (6m1+16m2)a²(sin²φ φ̈ + sinφ cosφ φ̇²) = Q = M + 2aF cos φ"
            " ¦ d/dt(∂T/∂φ̇) - ∂T/∂φ = Q ⇒ (6m1+16m2)a²(sin²φ φ̈ + sinφ cosφ φ̇²) == M + 2aF cos φ"
            " ¦ (6m1+16m2)a²(sin²φ φ̈ + sinφ cosφ φ̇²) = M + F·2a cos φ = M + 2aF cos φ",
        ),
        ("motion", "unreadable", "(6m1+16m2)a²(sin²φ φ̈ + sinφ cosφ φ̇²) = M + 2aF cos φ = 0"),
    ],
)
def test_pastes_units_and_working_are_read_and_nothing_that_matters_is_dropped(name, verdict, texts):
    assert others(verdict, texts, *linkage(), name) == {}
