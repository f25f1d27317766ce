"""The students' guide to typing answers. Its examples are read by the reader that marks them."""

from dataclasses import dataclass
from functools import cache

from django.utils.translation import gettext_noop

import problems
from grader.answers.reading import Echo, echo_of
from problems.variants.variant import Variant

_PROBLEM = """
format: 1
slug: guide
title: Guide
parameters:
  a: {unit: m, symbolic: true, range: [1, 2]}
  m1: {unit: kg, symbolic: true, range: [1, 2]}
  omega: {unit: rad/s, symbolic: true, range: [1, 2]}
  t: {unit: s, symbolic: true, range: [1, 2]}
  phi: {unit: rad, symbolic: true, range: [0.3, 1]}
mechanism:
  points: {O: [0, 0], A: "polar(O, a, phi)"}
  links: {ground: [O], OA: [O, A]}
  drive: [{link: OA, coordinate: phi}]
  masses: [{point: A, mass: m1}]
answers:
  number: {formula: "1"}
  angle: {formula: "1", unit: deg}
  count: {formula: "1", kind: integer}
  speed: {formula: "1", unit: m/s}
  expression: {kind: expression, formula: kinetic_energy()}
  equation: {kind: equation, formula: lagrange(phi)}
"""


@dataclass(frozen=True)
class Section:
    """A part of the guide. `answer` names the answer as which its examples are read."""

    answer: str
    title: str
    advice: str
    examples: tuple[str, ...]


SECTIONS = (
    Section(
        "number",
        gettext_noop("Numbers"),
        gettext_noop("Use a point or a comma. The rule under the field gives the tolerance and the sign."),
        ("-2,5", "2.79e-3", "2,79*10^-3", "5/2", "sqrt(3)/2", "2pi", "x = 5/2 = 2,5"),
    ),
    Section(
        "count",
        gettext_noop("Counts and classes"),
        gettext_noop("A whole number may be typed in digits, in Roman numerals or as a word."),
        ("3", "II"),
    ),
    Section(
        "speed",
        gettext_noop("Units"),
        gettext_noop(
            "A bare number is in the unit beside the field. Type another unit, and it is converted."
        ),
        ("1.5", "150 cm/s", "36 км/ч"),
    ),
    Section(
        "angle",
        gettext_noop("Angles"),
        gettext_noop("An angle given by π or by an inverse function is in radians, and is converted."),
        ("30°15'", "pi/6", "arctg(3/4)"),
    ),
    Section(
        "expression",
        gettext_noop("Formulas"),
        gettext_noop(
            "Use only the problem's symbols: the buttons insert them. Any equal form is right. "
            "Put a denominator or a function's argument in brackets. A prime is a time derivative. "
            "You may paste from Word, LaTeX, Maple, Wolfram, Excel or a program."
        ),
        (
            "3 m1 a^2",
            "m_1/(2a)",
            "a sin^2(phi)",
            "a tg(φ)",
            "a cos ωt",
            "m1 a^2 phi'^2/2",
            r"\frac{a}{2}\cos\varphi",
        ),
    ),
    Section(
        "equation",
        gettext_noop("Equations"),
        gettext_noop("Type both sides, with = between them. A term may stand on either side."),
        ("m1 a^2 phi'' = a cos(phi)",),
    ),
    Section(
        "expression",
        gettext_noop("When the page asks"),
        gettext_noop("If a text can be read in two ways, the page shows both. Type the one that you mean."),
        ("m1/2a", "a sin φ/2", "1,25*104"),
    ),
)


def sections(language: str) -> list[tuple[Section, list[tuple[str, Echo]]]]:
    return [
        (section, [(text, echo_of(_variant(), section.answer, text, language)) for text in section.examples])
        for section in SECTIONS
    ]


@cache
def _variant() -> Variant:
    return problems.loads(_PROBLEM).restore("", "", {})
