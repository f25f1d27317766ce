"""The sample students' answers, sent and graded through the product's own functions."""

import random
import uuid
from datetime import datetime, timedelta

from django.db.models import QuerySet
from django.utils import timezone

from grader.courses.models import Student
from grader.coursework.attempts import grading
from grader.coursework.attempts.submitting import submit
from grader.coursework.models import Assignment, Variant
from grader.jobs.models import State
from problems.i18n.language import format_number

# The answers of the one scheme of lagrange-equation.yaml that the demo sets.
_RIGHT = {
    "T": "(2m1 + 9m2) (R + r)^2 phi'^2 / 12",
    "Q": "M - (m1/2 + m2) g (R + r) cos(phi)",
    "motion": "(2m1 + 9m2) (R + r)^2 phi'' / 6 = M - (m1/2 + m2) g (R + r) cos(phi)",
}
_FORMULAS = [
    _RIGHT,
    # The bodies' spin is left out of T, and the error is carried properly into the equation.
    _RIGHT | {name: _RIGHT[name].replace("2m1 + 9m2", "1,5m1 + 6m2") for name in ("T", "motion")},
    _RIGHT | {"Q": _RIGHT["Q"].replace("cos", "sin")},
    _RIGHT | {"Q": "M"},
    _RIGHT | {"motion": _RIGHT["motion"].replace("/ 6", "/ 12")},
]
# A lost sign, centimetres for metres, a half forgotten, and a slip that nothing explains.
_SLIPS = [-1, -1, 100, 2, 1.37]


def add_attempts(assignment: Assignment, students: list[Student], share: float) -> None:
    """Sends an attempt for that `share` of the variants, and a second for some of the wrong ones."""
    chance = random.Random(1)
    for variant in variants_of(assignment).filter(student__in=students):
        if chance.random() < share:
            answers = _answers(variant, chance)
            send(variant, answers, in_time(assignment) - timedelta(hours=2))
            if answers != right_answers(variant) and chance.random() < 0.25:
                send(variant, right_answers(variant), in_time(assignment))


def variants_of(assignment: Assignment) -> QuerySet[Variant]:
    variants = Variant.objects.filter(task__assignment=assignment, state=State.DONE)
    return variants.select_related("revision", "task__assignment__course").order_by("task", "student_id")


def in_time(assignment: Assignment) -> datetime:
    assert assignment.deadline
    return min(timezone.now(), assignment.deadline - timedelta(days=1))


def send(variant: Variant, answers: dict[str, str], when: datetime) -> None:
    grading.grade(submit(variant, answers, language="ru", form_key=uuid.uuid4(), arrived_at=when).pk)


def right_answers(variant: Variant) -> dict[str, str]:
    if variant.key.keys() == _RIGHT.keys():
        return _RIGHT
    return {name: _typed(variant, name) for name in sorted(variant.key)}


def _answers(variant: Variant, chance: random.Random) -> dict[str, str]:
    if variant.key.keys() == _RIGHT.keys():
        return chance.choice(_FORMULAS)
    skill = chance.choice([0.6, 0.8, 1, 1])
    return {
        name: _typed(variant, name, 1 if chance.random() < skill else chance.choice(_SLIPS))
        for name in sorted(variant.key)
    }


def _typed(variant: Variant, name: str, factor: float = 1) -> str:
    value = variant.key[name]["value"]
    return format_number(round(value, 9) * factor, "ru", digits=4)
