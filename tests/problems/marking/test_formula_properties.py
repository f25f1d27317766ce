"""Seeded random formulas. A term is a coefficient and some factors, each with its spellings."""

import random

import pytest

from problems.marking import Unreadable, mark, read_answer
from tests.support.samples import sample

FACTORS = [
    ["m1", "m_1", "m₁", "m_{1}"],
    ["a^2", "а²", "a a", "a^{2}"],
    ["F", "√(F²)"],
    ["1/R", "R^-1", r"\frac{1}{R}"],
    ["sin(2*phi)", "2 sin φ cos φ", r"\sin 2\varphi"],
    ["cos(phi)^2", "cos²φ", "1 - sin^2 фи"],
    ["phi_dot", "φ̇", "phi'", r"\dot{\phi}"],
    ["phi_ddot", "φ̈", "φ″"],
]


def spelled(terms, chance):
    def product(coefficient, factors):
        parts = [f"({chance.choice(spellings)})" for spellings in [[coefficient], *factors]]
        chance.shuffle(parts)
        return chance.choice(["", " ", "*", "·"]).join(parts)

    return " + ".join(product(*term) for term in chance.sample(terms, len(terms)))


@pytest.mark.parametrize("seed", range(20))
def test_a_rearrangement_is_correct_and_a_changed_coefficient_or_sign_is_wrong(seed):
    chance = random.Random(seed)
    terms = [(chance.randint(1, 9), chance.sample(FACTORS, size)) for size in (1, 2, 3, 4)]
    formula = " + ".join("*".join([str(c), *(f"({f[0]})" for f in factors)]) for c, factors in terms)
    variant = sample("lagrange", ("kinetic_energy()", formula), ("lagrange(phi)", f"{formula} = M")).variant()
    key = variant.key(closed_forms=False)

    def verdicts(terms):
        cut, factor = chance.randint(1, 3), chance.choice(["2", "-0,5", "π"])
        left, right = spelled(terms[:cut], chance), spelled(terms[cut:], chance)
        typed = {"T": spelled(terms, chance), "motion": f"{factor}(M - ({right})) = {factor}({left})"}
        return {each.verdict for each in mark(variant, key, typed, "ru").values()}

    assert verdicts(terms) == {"correct"}
    for index, (coefficient, factors) in enumerate(terms):
        for changed in (-coefficient, coefficient + 1, f"{coefficient},01"):
            assert verdicts([*terms[:index], (changed, factors), *terms[index + 1 :]]) == {"wrong"}


def test_any_text_gets_a_verdict():
    variant = sample("lagrange").variant()
    key, chance = variant.key(closed_forms=False), random.Random(1)
    pieces = [
        *"aMFφ012()()+-*/^=|,.'_{}\\°√²½e \0\ud800\u0307",
        "m1",
        "sin",
        "acos",
        "max",
        "ln",
        "1e99",
        "1.23",
    ]
    pieces += [r"\frac", r"\dot", "phi''", "dt", "π", "deg", "0.333", "exp"]
    seen = set()
    for _ in range(3000):
        text = "".join(chance.choices(pieces, k=chance.randint(0, 7)))
        for name, typed in (("Q", text), ("motion", f"{text} = φ̈")):
            result = mark(variant, key, {name: typed})[name]
            seen.add(result.verdict)
            try:
                assert read_answer(typed, variant.scheme.answers[name], "en", variant).latex("ru")
            except Unreadable:
                assert result.message
    assert seen == {"wrong", "unreadable"}
