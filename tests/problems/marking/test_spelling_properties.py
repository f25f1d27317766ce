"""Seeded ways of writing one formula, and its near misses. Python's own arithmetic says what each means."""

import math
import random
from functools import cache

import pytest

from problems.marking import mark
from tests.support.samples import problem

UNITS = {"m1": "kg", "a": "m", "l": "m", "g": "m/s^2", "omega": "rad/s", "t": "s", "phi": "rad"}

# A factor as a problem file writes it, and as people do. Some spellings are open to doubt on purpose.
FACTORS = {
    "m1": ["m1", "m_1", "m₁", "м1", "m[1]", "〖m_1〗"],
    "a": ["a", "а"],
    "l^2": ["l^2", "l²", "l**2", "〖l〗^2", "pow(l, 2)", "l^{2}"],
    "g": ["g"],
    "sin(phi)": ["sin φ", "sinφ", "sin(Φ)", "Sin[phi]", r"\sin\varphi", "cos(90-φ)", "cos(90°-фи)"],
    "cos(phi)^2": ["cos²φ", "cos^2 phi", "cos(fi)^2", "〖cos〗^2\u2061φ", "sec^-2(φ)"],
    "cos(omega*t)": ["cos ωt", "cos(wt)", "cosωt", r"\cos\omega t", "np.cos(omega*t)", "cos ω·t"],
    "sin(2*phi)": ["sin 2φ", "sin2φ", "sin(2 phi)", "sin2(φ)"],
    "sqrt(g*l)": ["√(gl)", "(gl)^1/2", "КОРЕНЬ(g*l)", r"\sqrt{gl}", "√gl"],
    "exp(-omega*t)": ["e^(-ωt)", "exp(-wt)", "e^-ωt", "E^(-ω t)"],
}
BELOW = {"2": ["2"], "3": ["3"], "l": ["l"], "(2*l)": ["(2l)", "2l", "2 l"], "(3*m1)": ["(3m1)", "3 m1"]}
SLIPS = {
    "l^2": "l",
    "sin(phi)": "cos(phi)",
    "cos(phi)^2": "cos(phi)",
    "sin(2*phi)": "sin(phi)^2",
    "cos(omega*t)": "sin(omega*t)",
    "sqrt(g*l)": "(g*l/2)",
    "exp(-omega*t)": "exp(omega*t)",
    "m1": "1",
    "a": "(a + l/1000)",
    "g": "abs(g - l)",
}


def formula_of(terms):
    return " + ".join(f"{number}*{'*'.join(factors)}/{below}" for number, factors, below in terms)


def values_of(formula):
    chance = random.Random(0)
    points = [{name: chance.uniform(0.3, 1.4) for name in UNITS} for _ in range(5)]
    code = compile(formula.replace("^", "**"), "formula", "eval")
    return [eval(code, vars(math) | point) for point in points]  # noqa: S307


def written(terms, chance):
    def term(number, factors, below):
        parts = [
            chance.choice(FACTORS.get(factor, [factor])) for factor in chance.sample(factors, len(factors))
        ]
        above = chance.choice([" ", "·", "*"]).join([str(number).replace(".", chance.choice(".,")), *parts])
        if chance.random() < 0.3:
            return rf"\frac{{{above}}}{{{chance.choice(BELOW[below])}}}"
        return above + chance.choice(["/", " / "]) + chance.choice(BELOW[below])

    lead, tail = chance.choice(["", "f = ", "f := ", "Ответ: "]), chance.choice(["", ";", "."])
    return lead + " + ".join(term(*each) for each in chance.sample(terms, len(terms))) + tail


def near_misses(terms, chance):
    (number, factors, below), *rest = terms
    slipped = chance.choice(factors)
    yield [(-number, factors, below), *rest]
    yield [(number + 0.01, factors, below), *rest]
    yield [(number, [SLIPS[each] if each == slipped else each for each in factors], below), *rest]
    yield [(number, factors, chance.choice([other for other in BELOW if other != below])), *rest]
    yield rest


@cache
def solved(formula, has_units):
    letters = {
        n: {"symbolic": True, "range": [0.3, 1.4], "unit": u if has_units else ""} for n, u in UNITS.items()
    }
    body = f"parameters: {letters}\nanswers: {{f: {{kind: expression, formula: '{formula}'}}}}"
    variant = problem(body).variant()
    return variant, variant.key(closed_forms=False)


def marked(text, formula, has_units):
    return mark(*solved(formula, has_units), {"f": text}, "ru")["f"]


def random_terms(chance, count):
    return [
        (
            chance.choice([1, 5, 7]),
            chance.sample(list(FACTORS), chance.randint(1, 3)),
            chance.choice(list(BELOW)),
        )
        for _ in range(count)
    ]


@pytest.mark.parametrize("has_units", [True, False])
def test_no_spelling_of_the_key_is_wrong_and_no_near_miss_is_correct(has_units):
    verdicts = []
    for seed in range(40):
        chance = random.Random(seed)
        # The key of a problem with units must add like to like, so its second term is the first again.
        terms = random_terms(chance, 1) * 2 if has_units else random_terms(chance, 2)
        key = formula_of(terms)
        for meant in [terms] * 5 + list(near_misses(terms, chance)):
            is_right = values_of(formula_of(meant)) == pytest.approx(values_of(key), rel=1e-9)
            text = written(meant, chance)
            verdicts.append(marked(text, key, has_units).verdict)
            assert verdicts[-1] in ("correct" if is_right else "wrong", "unreadable"), (text, key)
    assert min(verdicts.count("correct"), verdicts.count("wrong")) > len(verdicts) / 8


@pytest.mark.parametrize("has_units", [True, False])
def test_whether_a_formula_is_readable_does_not_depend_on_the_key(has_units):
    keys, chance = (
        ["a*cos(omega*t)", "acos(a/2/(a + l))", "asin(phi/2) + atan(phi)", "0", "m1*g/(a - l)"],
        random.Random(1),
    )
    texts = [written(random_terms(chance, 2), chance) for _ in range(60)]
    texts += [
        "acos(ωt)",
        "asin(φ)",
        "atan(φ)",
        "asin(φ+10)",
        "asin(t)",
        "asin(l)",
        "acos(π)",
        "2acos(l)",
        "a/2 l",
        "al м",
        "2a = l",
        "a = a/2 = l",
    ]
    for text in texts:
        marks = [marked(text, key, has_units) for key in keys]
        assert len({each.message if each.verdict == "unreadable" else None for each in marks}) == 1, text


def test_whether_a_number_is_readable_does_not_depend_on_the_key():
    chance = random.Random(2)
    pieces = ["30", "1,25", "104", "10", "π", "/6", "·", "^0", "°", "arctg ", "=", "-", " ", "рад", "2"]
    texts = ["".join(chance.choices(pieces, k=chance.randint(1, 4))) for _ in range(300)]
    answers = {
        f"k{n}": {"formula": f"{key}*deg", "unit": "deg"} for n, key in enumerate([30, 0.5236, 130, 0, -1])
    }
    variant = problem(f"answers: {answers}").variant()
    key = variant.key()
    for text in texts:
        marks = mark(variant, key, dict.fromkeys(answers, text), "ru").values()
        assert len({each.message if each.verdict == "unreadable" else None for each in marks}) == 1, text


@pytest.mark.parametrize(
    ("key", "right", "wrong"),
    [
        (
            "g/(a - l)",
            "-g/(l-a) ¦ g(a+l)/(a²-l²) ¦ g/l/(a/l-1)",
            "g/(a+l) ¦ g/|a-l| ¦ g/(a-l) + 1e-6 ¦ g/(a-l+1e-7)",
        ),
        ("g/(a - 2*l/3)^2", "9g/(3a-2l)² ¦ g/(a-0,667l)² ¦ g/(a-0,666l)²", "g/(a-0,67l)² ¦ g/(a-0,668l)²"),
        ("tan(2*phi)", "2tg φ/(1-tg²φ) ¦ sin 2φ/cos 2φ", "|tg 2φ| ¦ tg(2,001φ)"),
        ("2.5*a", "(4,33/1,73)a ¦ (3,91-1,41)a", "(101-100)a ¦ (1,01e9-1,00e9-1e7)a ¦ 1001a-1000a"),
    ],
)
def test_neither_a_pole_nor_a_difference_of_rounded_numbers_widens_the_comparison(key, right, wrong):
    for texts, verdict in ((right, "correct"), (wrong, "wrong")):
        assert dict.fromkeys(texts.split(" ¦ "), verdict) == {
            text: marked(text, key, False).verdict for text in texts.split(" ¦ ")
        }
