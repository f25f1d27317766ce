"""Assignments on a problem whose key can be worked out in the head: v = ω·r and a = ω²·r."""

import uuid
from importlib.resources import files

from django.utils import timezone

from grader.coursework.attempts.submitting import submit
from grader.coursework.issuing.orders import issue
from grader.jobs.sweeping import run_waiting
from problems.editor.revisions import save_problem
from problems.models import Problem

# Scheme 0 turns at 3 rad/s and scheme 1 at 7. Row 7 of scheme 0: v = 2.37 m/s, a = 7.11 m/s².
CRANK = """
format: 1
slug: crank
title: {ru: Кривошип, en: Crank}
statement: {ru: 'Кривошип $OA$ длиной {{ r }}.', en: 'Crank $OA$ is {{ r }} long.'}
parameters:
  r: {unit: m}
table:
  columns: [r]
  rows: {0: [0.1], 1: [0.2], 2: [0.3], 3: [0.4], 4: [0.5], 5: [0.6], 6: [0.7], 7: [0.79], 8: [0.9], 9: [1]}
mechanism:
  points:
    O: [0, 0]
    A: polar(O, r, 40*deg)
  links:
    ground: [O]
    crank: [O, A]
  drive:
    - {link: crank, omega: w}
answers:
  vA: {formula: v(A), unit: m/s}
  aA: {formula: a(A), unit: m/s^2, weight: 3}
schemes:
  0: {parameters: {w: {unit: rad/s, value: 3}}}
  1: {parameters: {w: {unit: rad/s, value: 7}}}
"""


def make_assignment(group, definition=CRANK, owner=None, **fields):
    """With one task of 10 points."""
    assignment = group.course.assignments.create(title="РГР 1", **fields)
    assignment.groups.add(group)
    assignment.tasks.create(number=1).problems.add(save_problem(definition, Problem(owner=owner)).problem)
    return assignment


def issue_now(assignment):
    count = issue(assignment)
    run_waiting()
    return count


def send(variant, language="en", **typed):
    return submit(variant, typed, language=language, form_key=uuid.uuid4(), arrived_at=timezone.now())


# The right energy has 3m1, of which one m1 is the cylinder's spin.
ENERGY_WITHOUT_SPIN = "(2m1 + 8m2) a^2 sin^2(phi) phi'^2"
MOTION_WITHOUT_SPIN = "(2m1 + 8m2) a^2 (2 sin^2(phi) phi'' + sin(2phi) phi'^2) = M + 2aF cos(phi)"


def lagrange():
    text = (files("problems") / "library/d-30-18.yaml").read_text(encoding="utf-8")
    return text.replace("slug: d-30-18", "slug: lagrange")
