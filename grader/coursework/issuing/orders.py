"""Issues an assignment: a variant of each task for each student. Issuing again adds only what is missing."""

import time
from collections import Counter, deque
from collections.abc import Iterable
from dataclasses import dataclass
from functools import partial
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Count, Max, QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from grader.answers.pools import Source, pool_of
from grader.audit.log import worded
from grader.courses.models import Student
from grader.coursework.attempts.lookups import lock_assignment
from grader.coursework.issuing.allocation import Allocator, solution_columns
from grader.coursework.issuing.safe_allocation import SafeAllocator
from grader.coursework.issuing.statements import order_drawing
from grader.coursework.models import Assignment, Issuing, Task, Variant
from grader.jobs.models import State
from grader.jobs.prepared_queries import insert_all
from grader.jobs.publishing import publish
from grader.jobs.running import PermanentFailure, run

# A batch is saved when it reaches either, which keeps the progress bar moving and the lease alive.
BATCH = 250
BATCH_SECONDS = 1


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
def order_issuing(assignment: Assignment) -> int:
    """Leaves the work to a worker, and says how many variants it has to make. Raises ValidationError."""
    _begin(assignment)
    missing = progress_of(assignment).missing
    if missing:
        _order(assignment)
    return missing


def issue(assignment: Assignment) -> int:
    """Issues the assignment in this process, for commands. Says how many variants it made."""
    _begin(assignment)
    return _issue_tasks(assignment.pk)


def serve_newcomers(students: Iterable[Student]) -> None:
    """Orders variants for students who have just joined.

    If an assignment cannot be issued, its page says why.
    """
    groups = {student.group_id for student in students}
    for assignment in Assignment.objects.filter(groups__in=groups, issued_at__isnull=False).distinct():
        serve_missing(assignment)


def serve_missing(assignment: Assignment) -> None:
    if assignment.issued_at and progress_of(assignment).missing:
        _order(assignment)


def progress_of(assignment: Assignment) -> Progress:
    variants = Variant.objects.filter(task__assignment=assignment)
    students = _students(assignment.pk)
    expected = students.count() * assignment.tasks.count()
    # In one query, or a variant that is solved between two counts would be in neither.
    states = Counter(dict(variants.values_list("state").annotate(Count("pk"))))
    return Progress(
        ready=states[State.DONE],
        pending=states.total() - states[State.DONE] - states[State.FAILED],
        failed=states[State.FAILED],
        missing=expected - variants.filter(student__in=students).count(),
    )


def run_issuing(issuing_id: int) -> None:
    run(Issuing.objects.all(), issuing_id, work=_work, save=lambda job, _: order_drawing(job.assignment_id))


def solve(variant_id: int) -> None:
    """Solves a variant that met an unforeseen error while it was allocated. Alone, it can be tried again."""
    run(Variant.objects.select_related("revision"), variant_id, work=_solution, save=_store)


def pool_for(task: Task) -> list[Source]:
    try:
        return pool_of(task.problems.all(), task.schemes)
    except ValidationError as error:
        raise ValidationError(f"{task}. {error.message}") from error


@transaction.atomic
def _begin(assignment: Assignment) -> None:
    lock_assignment(assignment.pk)
    if not [pool_for(task) for task in assignment.tasks.all()]:
        raise ValidationError(_("Add at least one task."))
    if not assignment.groups.exists():
        raise ValidationError(_("Choose the groups that get this assignment."))
    if not _students(assignment.pk).exists():
        raise ValidationError(_("The assignment's groups have no students yet."))
    # No student has seen a failed variant, so it is picked afresh from the problem as it now stands.
    Variant.objects.filter(task__assignment=assignment, state=State.FAILED, submissions=None).delete()
    assignment.issuings.filter(state=State.FAILED).delete()
    Assignment.objects.filter(pk=assignment.pk, issued_at=None).update(issued_at=timezone.now())


@transaction.atomic
def _order(assignment: Assignment) -> None:
    # The lock keeps a waiting job from starting before it can see this transaction's students.
    if not assignment.issuings.select_for_update().filter(state=State.WAITING).first():
        assignment.issuings.filter(state__in=[State.DONE, State.FAILED]).delete()
        publish(assignment.issuings.create())


def _students(assignment_id: int) -> QuerySet[Student]:
    return Student.objects.filter(group__assignments=assignment_id)


def _work(job: Issuing) -> None:
    """Issues the variants. Unlike other jobs it saves as it goes, and doing it twice adds nothing."""
    try:
        _issue_tasks(job.assignment_id, job)
    except ValidationError as error:
        raise PermanentFailure(worded(partial(_cause, job.assignment, str(error.message)))) from error


def _cause(assignment: Assignment, first: str) -> str:
    """The fault of the first broken pool, in the active language, or `first` if it is mended by now."""
    try:
        for task in assignment.tasks.all():
            pool_for(task)
    except ValidationError as error:
        return str(error.message)
    return first


def _issue_tasks(assignment_id: int, job: Issuing | None = None) -> int:
    """Says how many variants it made. A task whose pool is broken is reported after the others are issued."""
    made, faults = 0, []
    for task in Task.objects.filter(assignment=assignment_id).select_related("assignment"):
        try:
            made += _issue_task(task, job)
        except ValidationError as error:
            faults.append(error)
    if faults:
        raise faults[0]
    return made


def _issue_task(task: Task, job: Issuing | None) -> int:
    made = 0
    while True:
        newest = _newest(task, 0)
        unserved = _students(task.assignment_id).exclude(pk__in=task.variants.values("student"))
        waiting = deque(unserved.order_by("group_id", "list_number", "pk"))
        if not waiting:
            return made
        allocator = SafeAllocator(task, pool_for(task))
        while waiting:
            batch = _batch(allocator, waiting)
            if not _save(task, batch, newest, job):
                break
            made, newest = made + len(batch), max(variant.pk for variant in batch)


def _batch(allocator: Allocator, waiting: deque[Student]) -> list[Variant]:
    batch, end = [allocator.by_rule(waiting.popleft())], time.monotonic() + BATCH_SECONDS
    while waiting and len(batch) < BATCH and time.monotonic() < end:
        batch.append(allocator.by_rule(waiting.popleft()))
    return batch


@transaction.atomic
def _save(task: Task, batch: list[Variant], newest: int, job: Issuing | None) -> bool:
    """Saves the batch, unless a variant was added meanwhile that the allocator could not allow for."""
    if job:
        job.renew_lease()
    lock_assignment(task.assignment_id)
    if _newest(task, newest) != newest:
        return False
    insert_all(batch)
    publish(*(variant for variant in batch if variant.is_pending))
    return True


def _newest(task: Task, known: int) -> int:
    return task.variants.filter(pk__gt=known).aggregate(newest=Max("pk"))["newest"] or known


def _solution(variant: Variant) -> dict[str, Any]:
    return solution_columns(variant.draw(), variant.revision.problem_id)


def _store(variant: Variant, solution: dict[str, Any]) -> None:
    Variant.objects.filter(pk=variant.pk).update(**solution)
