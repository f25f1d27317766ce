"""Each mistaken value here is worked by hand, the way a student would get it."""

import math
import random
import re
from decimal import Decimal

import pytest

from problems.definition.tolerance import Tolerance
from problems.marking import Mark, mark, marks
from problems.marking.diagnoses import explanation_of, title_of
from problems.marking.diagnoses.explanations import _MISTAKES
from tests.support.samples import problem, sample

ARM = """
parameters:
  l: {unit: cm, value: 50}
  phi: {unit: deg, value: 20}
  F: {unit: kN, value: 0.03}
mechanism:
  points: {O: [0, 0], A: "polar(O, l, phi)"}
  links: {ground: [O], arm: [O, A]}
  drive: [{link: arm, omega: 2, epsilon: 8}]
  gravity: 10
  masses: [{link: arm, point: A, mass: 4, inertia: 0.5}]
  loads: [{friction_moment: 3, link: arm}, {force: [F, 0], point: A}]
answers:
  M: {formula: driving_moment(arm), unit: N*m}
  T: {formula: kinetic_energy(), unit: J}
"""
WEIGHT, PUSH = 20 * math.cos(math.radians(20)), 15 * math.sin(math.radians(20))
SLOPE = """
parameters:
  g: {unit: m/s^2, value: 10}
  f: {value: 0.2}
  alpha: {unit: deg, value: 35}
  n: {unit: rpm, value: 90}
  r: {unit: mm, value: 40}
answers:
  a: {formula: g*(sin(alpha) - f*cos(alpha)), unit: m/s^2}
  b: {formula: g*sin(25*deg), unit: m/s^2}
  an: {formula: n^2*r, unit: m/s^2}
  w: {formula: n, unit: rad/s}
  angle: {formula: atan(f), unit: deg}
"""
GROOVE = """
mechanism:
  points: {O: [0, 0], M: [0.5, 0]}
  links: {ground: [O], disc: [O], ball: [M]}
  joints: [{slider: ball, guide: disc, centre: O}]
  drive: [{link: disc, omega: 2}, {slider: ball, v: 1.5}]
answers:
  aM: {formula: a(M), unit: m/s^2}
"""


def marked(source, name, text, **options):
    variant = source.variant(**options)
    return mark(variant, variant.key(), {name: text if isinstance(text, str) else f"{text:.4g}"})[name]


@pytest.mark.parametrize(
    ("body", "name", "value", "code"),
    [
        (ARM, "M", 12 + 3 + PUSH, "no-gravity"),
        (ARM, "M", 12 + 3 + PUSH - WEIGHT, "gravity-reversed"),
        (ARM, "M", 12 + WEIGHT + PUSH, "no-friction"),
        (ARM, "M", 12 - 3 + WEIGHT + PUSH, "friction-reversed"),
        (ARM, "M", 3 + WEIGHT + PUSH, "no-inertia"),
        (ARM, "M", -12 + 3 + WEIGHT + PUSH, "inertia-reversed"),
        (ARM, "M", 8 + 3 + WEIGHT + PUSH, "no-rotation"),
        (ARM, "M", 12 + 3 + WEIGHT - PUSH, "load-reversed"),
        (ARM, "M", 15 + 20 * math.cos(20) + 15 * math.sin(20), "degrees-as-radians"),
        (ARM, "M", 15 + 0.75 * WEIGHT + PUSH / 0.75, "sine-for-cosine"),
        (ARM, "T", 4 * 100**2 / 2 + 1, "unit-scale"),
        (ARM, "T", 6, "no-half"),
        (ARM, "T", 2, "no-rotation"),
        (ARM, "T", -3, "sign"),
        (ARM, "T", 3.1, "rounding"),
        (ARM, "T", 4.4, None),
        (SLOPE, "a", 10 * math.sin(math.radians(35)), "no-friction"),
        (SLOPE, "a", 10 * math.sin(35) - 2 * math.cos(35), "degrees-as-radians"),
        (SLOPE, "b", 10 * math.sin(25), "degrees-as-radians"),
        (SLOPE, "b", 10 * math.cos(math.radians(25)), "sine-for-cosine"),
        (SLOPE, "an", 90**2 * 0.04, "unit-scale"),
        (SLOPE, "an", 90**2 * 40, "unit-scale"),
        (SLOPE, "an", 1.5**2 * 0.04, "unit-scale"),
        (SLOPE, "w", 90, "unit-scale"),
        (SLOPE, "angle", math.atan(0.2), "degrees-as-radians"),
        (GROOVE, "aM", 2 + 4.5, "no-coriolis"),
        (GROOVE, "aM", 2 + 4.5 + 3, "coriolis-half"),
        (GROOVE, "aM", 2 + 4.5 - 6, "coriolis-reversed"),
    ],
)
def test_a_typical_mistake_is_named(body, name, value, code):
    result = marked(problem(body), name, value)
    assert (result.verdict, result.score, result.diagnosis) == ("wrong", 0, code)
    assert bool(result.message) == bool(code)


@pytest.mark.parametrize(
    ("slug", "name", "text", "code"),
    [
        ("crank-slider", "aB", "1.536", "no-normal-acceleration"),
        ("crank-slider", "aB", "3.464", "no-normal-acceleration"),
        ("crank-slider", "aB", "16.54", "no-normal-acceleration"),
        ("crank-slider", "aB", "25", "no-drive-acceleration"),
        ("crank-slider", "aB", "28.46", "drive-acceleration-reversed"),
        ("slotted-link", "e3", "33.84", "no-coriolis"),
        ("driving-moment", "M", "-26.02", "no-friction"),
        ("lagrange", "T", "(6m1 + 16m2) a^2 sin(phi)^2 phi'^2", "no-half"),
        ("lagrange", "T", "(2m1 + 8m2) a^2 sin(phi)^2 phi'^2", "no-rotation"),
        ("lagrange", "Q", "M - 2 a F cos(phi)", "load-reversed"),
        ("lagrange", "Q", "M + 2 a F sin(phi)", "sine-for-cosine"),
        ("lagrange", "Q", "-M - 2 a F cos(phi)", "sign"),
        (
            "lagrange",
            "motion",
            "(6m1 + 16m2) a^2 (sin(phi)^2 phi'' + sin(2phi) phi'^2) = M + 2aF cos(phi)",
            "lagrange-no-slope",
        ),
        (
            "lagrange",
            "motion",
            "(6m1 + 16m2) a^2 sin(phi)^2 phi'' = M + 2aF cos(phi)",
            "lagrange-constant-inertia",
        ),
        ("lagrange", "motion", "0 = 0", None),
    ],
)
def test_mistakes_in_the_sample_problems_are_named(slug, name, text, code):
    assert marked(sample(slug), name, text).diagnosis == code


def test_the_other_assembly_is_named():
    assert marked(sample("four-bar-table"), "vC", "3.853", row="2").diagnosis == "other-assembly"


def test_random_wrong_numbers_are_seldom_given_a_cause():
    variant, draw = sample("driving-moment").variant(), random.Random(1)
    key = variant.key()
    names = [
        name for name, answer in variant.scheme.answers.items() if answer.kind == "number" and key[name].value
    ]
    typed = [{n: f"{key[n].value * 10 ** draw.uniform(-1, 1):.4g}" for n in names} for _ in range(100)]
    codes = [m.diagnosis for each in typed for m in mark(variant, key, each).values() if m.verdict == "wrong"]
    assert sum(code not in (None, "rounding") for code in codes) < 0.05 * len(codes)


def test_a_fault_in_diagnosis_leaves_the_verdict(monkeypatch, caplog):
    monkeypatch.setattr(marks, "diagnose", lambda *_: 1 / 0)
    assert marked(problem(ARM), "T", "6") == Mark("wrong", Decimal(0))
    assert marked(problem(ARM), "T", "3").verdict == "correct"
    assert len(caplog.records) == 1


def test_an_assignments_tolerance_overrides_the_problems():
    variant = problem(ARM + "tolerance: {decimals: 3}").variant()
    assert (
        mark(variant, variant.key(), {"T": "3.2"}, tolerance=Tolerance(relative="0.1"))["T"].verdict
        == "correct"
    )


def test_every_lesson_is_in_both_languages_and_gives_no_number():
    for code in _MISTAKES:
        lesson, title = explanation_of(code), title_of(code).in_all_languages()
        assert lesson.ru != lesson.en
        assert title.ru != title.en
        assert not re.search(r"\d", lesson.ru + lesson.en)
