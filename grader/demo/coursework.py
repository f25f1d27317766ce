"""The demo course's assignments, issued and partly answered through the product's own functions."""

import random
import uuid
from dataclasses import dataclass
from datetime import timedelta

from django.utils import timezone

from grader.courses.models import Course, Student
from grader.coursework import grading, issuing
from grader.coursework.models import Assignment, Feedback, Variant
from grader.coursework.submitting import submit
from grader.jobs.models import State
from problems.language import format_number
from problems.models import Problem
from problems.variants.key import key_from_json


@dataclass(frozen=True)
class Outline:
    """`tasks` gives each problem's points, and `answered` the share of variants with a sample attempt."""

    title: str
    tasks: dict[str, int]
    days_left: int
    answered: float


# No problem is set twice, or the closed assignment's solutions would give an open one away.
OUTLINES = (
    Outline(
        "РГР 1. Планы скоростей и движущий момент",
        {"problem-1-2": 10, "driving-moment": 10},
        days_left=-7,
        answered=0.2,
    ),
    Outline("РГР 2. Плоское движение: задача К-3", {"k3a": 10, "k3b": 10}, days_left=60, answered=0.1),
    # The latest is listed first, and its first problem's numbers differ from student to student.
    Outline(
        "РГР 3. Кинематика и динамика плоских механизмов",
        {"problem-1-1": 10, "problem-1-0": 10, "crank-slider": 5, "d-30-18": 10},
        days_left=120,
        answered=0.4,
    ),
)

_RIGHT = {
    "T": "(3m1 + 8m2) a^2 sin^2(phi) phi'^2",
    "Q": "M + 2aF cos(phi)",
    "motion": "(3m1 + 8m2) a^2 (2 sin^2(phi) phi'' + sin(2phi) phi'^2) = M + 2aF cos(phi)",
}
_FORMULAS = [
    _RIGHT,
    # The cylinder's spin is left out of T, and the error is carried properly into the equation.
    _RIGHT | {name: _RIGHT[name].replace("3m1", "2m1") for name in ("T", "motion")},
    _RIGHT | {"Q": "M + 2aF sin(phi)"},
    _RIGHT | {"Q": "M"},
    _RIGHT | {"motion": "2(3m1 + 8m2) a^2 sin^2(phi) phi'' = M + 2aF cos(phi)"},
]
# A lost sign, a half forgotten, and centimetres for metres.
_SLIPS = [-1, 2, 100]


def add_assignment(course: Course, outline: Outline) -> Assignment:
    today = timezone.localtime(timezone=course.zone).replace(hour=23, minute=59, second=0, microsecond=0)
    assignment = course.assignments.create(
        title=outline.title,
        deadline=today + timedelta(days=outline.days_left),
        feedback=Feedback.DIAGNOSES,
        allows_practice=True,
    )
    assignment.groups.set(course.groups.all())
    for number, (slug, weight) in enumerate(outline.tasks.items(), 1):
        task = assignment.tasks.create(number=number, weight=weight)
        task.problems.add(Problem.objects.library().get(slug=slug))
    issuing.issue(assignment)
    for pk in list(Variant.objects.filter(task__assignment=assignment).values_list("pk", flat=True)):
        issuing.solve(pk)
    return assignment


def add_submissions(assignment: Assignment, students: list[Student], share: float) -> None:
    assert assignment.deadline
    when = min(timezone.now(), assignment.deadline - timedelta(days=1))
    chance = random.Random(1)
    variants = Variant.objects.filter(task__assignment=assignment, student__in=students, state=State.DONE)
    for variant in variants.select_related("revision", "task__assignment").order_by("pk"):
        if chance.random() < share:
            answers = _answers(variant, chance)
            grading.grade(submit(variant, answers, language="ru", form_key=uuid.uuid4(), arrived_at=when).pk)


def _answers(variant: Variant, chance: random.Random) -> dict[str, str]:
    if variant.key.keys() == _RIGHT.keys():
        return chance.choice(_FORMULAS)
    skill = chance.choice([0.6, 0.8, 1, 1])
    key = key_from_json(variant.key)
    return {
        name: format_number(
            key[name].value * (1 if chance.random() < skill else chance.choice(_SLIPS)), "ru", digits=4
        )
        for name in sorted(key)
    }
