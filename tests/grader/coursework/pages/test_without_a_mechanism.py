import math

import pytest
from django.core.management import call_command

import problems
from grader.jobs.sweeping import run_waiting
from problems.vetting import vet
from tests.support.coursework import issue_now, make_assignment, send
from tests.support.pdf import pdf_text

SHAFT = """
format: 1
slug: shaft
title: Shaft
statement: A force of {{ F }} acts on a drum of {{ d }} at {{ n }}, with a loss of {{ loss }}.
parameters:
  F: {unit: kN, range: [2, 40], step: 0.5}
  d: {unit: mm, choices: [200, 250, 320]}
  n: {unit: rpm, range: [60, 300], step: 10}
  loss: {unit: '%'}
  t: {unit: s, value: 2}
table: {columns: [loss], rows: {0: [5], 7: [20]}}
require: F*d/2 > 1000
answers:
  P: {formula: F*d/2*n*(1 - loss), unit: kW}
  eta: {formula: 1 - loss, unit: '%'}
  v: {formula: 'diff(d*t^3, t)', unit: mm/s}
"""


def test_a_problem_of_formulas_is_vetted_issued_shown_and_marked(client, group, student):
    assert vet(problems.loads(SHAFT)).findings == ()
    issue_now(make_assignment(group, SHAFT))
    variant = student.variants.get()
    force, drum, speed = (variant.parameters[name] for name in "Fdn")
    assert force * drum / 2 > 1000
    client.force_login(student.user)
    page = client.get(f"/variants/{variant.pk}/").text
    assert all(unit in page for unit in ("kN", "mm", "rpm", "kW"))
    watts = force * drum / 2 * speed * math.pi / 30 * 0.8
    assert variant.key["P"]["value"] == pytest.approx(watts / 1000)
    send(variant, P=f"{watts:.0f} W", eta="80", v=str(12 * drum))
    run_waiting()
    marks = variant.submissions.get().results.get().marks
    assert [mark["verdict"] for mark in marks.values()] == ["correct"] * 3


def test_its_sheet_is_printed(tmp_path):
    (tmp_path / "p.yaml").write_text(SHAFT)
    call_command("sheet", tmp_path / "p.yaml", "--row", "7", "--lang", "en", "--output", tmp_path / "p.pdf")
    assert "20%" in pdf_text((tmp_path / "p.pdf").read_bytes())
