import re

import pytest

import problems
from problems.statements import given_data, statement_html

FILE = """format: 1
slug: data
title: Data
parameters:
  OA: {unit: m, value: 0.2}
  alpha: {unit: deg, value: -30}
  c: {unit: N/m, value: 1234567.5, symbol: c_1}
  half: {unit: m, formula: OA/2}
  phi: {unit: deg, symbolic: true, range: [10, 80]}
answers:
  vB: {formula: 3*OA, unit: m/s, label: {ru: скорость, en: the speed}}
"""


def words(statement, language):
    variant = problems.loads(FILE + (statement and f"statement: '{statement}'")).variant()
    return " ".join(re.sub("<[^>]*>", "", statement_html(variant, language)).split())


@pytest.mark.parametrize(
    ("statement", "language", "expected"),
    [
        ("{{ OA }}, {{half}}, {{ alpha }}", "ru", "0,2 м, 0,1 м, −30°"),
        ("{{ OA }}, {{ c }}", "en", "0.2 m, 1234567.5 N/m"),
        ("$OA = {{ OA }}$, $x = {{ alpha }}$", "ru", "OA=0,2 м, x=−30°"),
        (r"{{ phi }} and $\sin{{ phi }}$", "en", "φ and sin\u2061φ"),
    ],
)
def test_a_parameter_prints_with_its_unit_in_the_readers_language(statement, language, expected):
    assert words(statement, language) == expected


def test_the_given_data_leave_out_letters_and_derived_values():
    assert given_data(problems.loads(FILE).variant(), "ru") == [
        ("OA", "0,2", "м"),
        (r"\alpha", "−30", "°"),
        ("c_1", "1234567,5", "Н/м"),
    ]


def test_a_problem_with_no_statement_still_says_what_is_given_and_asked():
    assert words("", "en") == (
        "Given: OA = 0.2 m; α = −30°; c1 = 1234567.5 N/m. Find: vB — the speed (m/s). Use the symbols φ."
    )
