"""A course whose students are signed in, with problems from the library, each dealt at random."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import timedelta

from django.conf import settings
from django.db import transaction
from django.test import Client
from django.utils import timezone

from benchmarks.large_class import add_students
from grader.answers.fields import FIELD_PREFIX
from grader.courses.models import Course
from grader.coursework.models import Assignment, Variant, VariantRule
from problems.models import Problem
from problems.variants.key import key_from_json

# Their data is drawn, so no two students share a variant.
PROBLEMS = ("planetary-gear", "support-reactions")


@dataclass(frozen=True)
class Visitor:
    """What one student's browser knows."""

    session: str
    variant: int
    answers: dict[str, str]
    mistakes: int


@transaction.atomic
def assignment_for(size: int, name: str, slugs: Sequence[str] = PROBLEMS) -> Assignment:
    """Of one task, not issued yet."""
    course = Course.objects.create(title=name, slug=name)
    add_students(course, size)
    assignment = course.assignments.create(
        title="РГР 1", deadline=timezone.now() + timedelta(days=1), variant_rule=VariantRule.RANDOM
    )
    assignment.groups.set(course.groups.all())
    assignment.tasks.create(number=1).problems.set(Problem.objects.library().filter(slug__in=slugs))
    return assignment


@transaction.atomic
def visitors_of(assignment: Assignment) -> list[Visitor]:
    variants = Variant.objects.filter(task__assignment=assignment).select_related("student__user")
    return [_visitor(variant) for variant in variants.order_by("pk")]


def _signed_in(variant: Variant) -> str:
    client = Client()
    client.force_login(variant.student.user, "django.contrib.auth.backends.ModelBackend")
    return client.cookies[settings.SESSION_COOKIE_NAME].value


def _visitor(variant: Variant) -> Visitor:
    """With every answer. Every third student gets the last one wrong, so that its mistake is looked for."""
    values = {name: key.value for name, key in key_from_json(variant.key).items()}
    if is_mistaken := variant.pk % 3 == 0:
        last = list(variant.restore().scheme.answers)[-1]
        values[last] = 1.37 * abs(values[last]) + 1000
    answers = {FIELD_PREFIX + name: f"{value:.6g}" for name, value in values.items()}
    return Visitor(_signed_in(variant), variant.pk, answers, int(is_mistaken))
