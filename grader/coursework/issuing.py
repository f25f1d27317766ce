"""Giving each student a variant of each task. Issuing again adds what is missing and mends what failed."""

from collections import Counter
from dataclasses import dataclass
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Count
from django.utils import timezone
from django.utils.translation import gettext as _

from grader.courses.models import Student
from grader.coursework.models import Assignment, Task, Variant
from grader.coursework.picking import code_digits, pick, seed_for
from grader.coursework.pools import Source, pick_source, pool_of
from grader.jobs.models import State
from grader.jobs.publishing import publish
from grader.jobs.running import run
from problems.variants.key import key_to_json


@dataclass(frozen=True)
class Progress:
    ready: int
    pending: int
    failed: int
    missing: int

    @property
    def total(self) -> int:
        return self.ready + self.pending + self.failed + self.missing


@transaction.atomic
def issue(assignment: Assignment) -> int:
    """Says how many variants went to the workers. Raises ValidationError, and then issues nothing."""
    # Two clicks take turns, so the second finds the first one's variants.
    assignment = Assignment.objects.select_for_update(no_key=True).get(pk=assignment.pk)
    tasks = list(assignment.tasks.prefetch_related("problems"))
    students = list(Student.objects.filter(group__assignments=assignment))
    if not tasks:
        raise ValidationError(_("Add at least one task."))
    if not students:
        raise ValidationError(_("The assignment's groups have no students yet."))
    # No student has seen a failed variant, so it is picked afresh from the problem as it now stands.
    Variant.objects.filter(task__assignment=assignment, state=State.FAILED, submissions=None).delete()
    variants = Variant.objects.bulk_create(
        [variant for task in tasks for variant in _missing_variants(task, students)], batch_size=500
    )
    publish(*variants)
    Assignment.objects.filter(pk=assignment.pk, issued_at=None).update(issued_at=timezone.now())
    return len(variants)


def progress_of(assignment: Assignment) -> Progress:
    variants = Variant.objects.filter(task__assignment=assignment)
    students = Student.objects.filter(group__assignments=assignment)
    expected = students.count() * assignment.tasks.count()
    # In one query, or a variant that is solved between two counts would be in neither.
    states = Counter(dict(variants.values_list("state").annotate(Count("pk"))))
    return Progress(
        ready=states[State.DONE],
        pending=states.total() - states[State.DONE] - states[State.FAILED],
        failed=states[State.FAILED],
        missing=expected - variants.filter(student__in=students).count(),
    )


def solve(variant_id: int) -> None:
    run(Variant.objects.select_related("revision"), variant_id, work=_solution, save=_store)


def _missing_variants(task: Task, students: list[Student]) -> list[Variant]:
    served = set(task.variants.values_list("student", flat=True))
    waiting = [student for student in students if student.pk not in served]
    try:
        pool = pool_of(task.problems.all(), task.schemes) if waiting else []
    except ValidationError as error:
        raise ValidationError(f"{task}. {error.message}") from error
    return [_variant_for(student, task, pool) for student in waiting]


def _variant_for(student: Student, task: Task, pool: list[Source]) -> Variant:
    scheme_digit, row_digit = code_digits(student.record_book, student.list_number)
    source = pick_source(pool, scheme_digit)
    return Variant(
        task=task,
        student=student,
        revision=source.revision,
        scheme=source.scheme,
        row=source.rows[pick(source.rows, row_digit)],
        seed=seed_for(task.pk, student.pk),
    )


def _solution(variant: Variant) -> dict[str, Any]:
    given = variant.draw()
    return {"parameters": dict(given.parameters), "key": key_to_json(given.key())}


def _store(variant: Variant, solution: dict[str, Any]) -> None:
    Variant.objects.filter(pk=variant.pk).update(**solution)
