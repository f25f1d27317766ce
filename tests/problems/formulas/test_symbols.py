import pytest

from problems.formulas.symbols import symbol_of


@pytest.mark.parametrize(
    ("name", "latex"),
    [
        ("m", "m"),
        ("m1", "m_{1}"),
        ("m_1", "m_{1}"),
        ("vB", "v_{B}"),
        ("OA", "OA"),
        ("O1A", "O_{1}A"),
        ("alpha", r"\alpha"),
        ("phi1", r"\varphi_{1}"),
        ("φ", r"\varphi"),
        ("wAB", r"\omega_{AB}"),
        ("e3", r"\varepsilon_{3}"),
        ("e", "e"),
        ("phi_dot", r"\dot{\varphi}"),
        ("q1_ddot", r"\ddot{q}_{1}"),
        ("v_rel", r"v_{\mathrm{rel}}"),
        ("mass", r"\mathrm{mass}"),
        ("масса2", r"\text{масса}_{2}"),
    ],
)
def test_a_name_gets_the_sign_that_a_lecturer_would_write(name, latex):
    assert symbol_of(name) == latex


def test_the_authors_own_sign_wins():
    assert symbol_of("w", r"\Omega") == r"\Omega"
