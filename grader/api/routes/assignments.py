"""The routes that list, create and issue assignments."""

from dataclasses import asdict
from datetime import datetime
from decimal import Decimal
from typing import Any

from django.contrib.admin.models import CHANGE, LogEntry
from django.core.exceptions import ValidationError
from django.db import transaction
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _
from ninja import Field, Query, Router, Schema, Status
from pydantic import AwareDatetime, BaseModel

from grader.answers.pools import pool_of
from grader.api.access import Call, require_instructor, staffed, staffed_course
from grader.api.creating import Ids, Words, among, checked, log_addition
from grader.api.errors import ApiError, invalid_request
from grader.api.routes.problems import problems_for
from grader.api.shapes import Page, Paging, replies
from grader.coursework import models
from grader.coursework.issuing.orders import order_issuing, progress_of
from grader.coursework.reports.disclosure_warnings import disclosure_warnings
from grader.jobs.models import State

router = Router(tags=["Assignments"])
CAUSES_SHOWN = 10


class Task(Schema):
    id: int
    assignment_id: int
    number: int
    max_points: float


class Assignment(Schema):
    id: int
    course_id: int
    title: str
    group_ids: list[int]
    opens_at: datetime | None
    deadline: datetime | None
    attempt_limit: int | None
    feedback: models.Feedback
    issued_at: datetime | None
    tasks: list[Task]


class NewTask(BaseModel, extra="forbid"):
    problem_ids: Ids
    schemes: Words = Field("", description="Such as `0, 1, 4`. If empty, all.")
    max_points: float = Field(10, ge=0, le=9999, allow_inf_nan=False)


class NewAssignment(BaseModel, extra="forbid"):
    title: Words
    group_ids: Ids
    tasks: list[NewTask] = Field(max_length=100)
    opens_at: AwareDatetime | None = None
    deadline: AwareDatetime | None = None
    attempt_limit: int | None = Field(5, ge=1, le=32767)
    feedback: models.Feedback = models.Feedback.DIAGNOSES
    variant_rule: models.VariantRule = models.VariantRule.RECORD_BOOK


class Issuing(Schema):
    """Counts of variants. `missing` ones are not allocated yet; `pending` ones are being solved."""

    is_running: bool
    total: int
    ready: int
    pending: int
    failed: int
    missing: int
    causes: list[str] = Field(description="Of the first failures.")
    warnings: list[str] = Field(
        default_factory=list,
        description="Once it has ended: of variants that are on exam tickets, or whose solution was seen.",
    )


@router.get("/courses/{int:course_id}/assignments", response=replies(Page[Assignment]))
def list_assignments(request: Call, course_id: int, paging: Query[Paging]) -> Any:
    assignments = staffed_course(request, course_id).assignments.prefetch_related("groups", "tasks")
    return paging.page(assignments, _assignment)


@router.post("/courses/{int:course_id}/assignments", response=replies(Assignment, 403, status=201))
def create_assignment(request: Call, course_id: int, body: NewAssignment) -> Any:
    """Students see nothing of it until it is issued. Its other settings start as in the admin."""
    course = staffed_course(request, course_id)
    require_instructor(request, course_id)
    assignment = checked(models.Assignment(course=course, **body.model_dump(exclude={"group_ids", "tasks"})))
    groups = among(course.groups.all(), body.group_ids, "group_ids")
    if not body.tasks:
        raise invalid_request({"tasks": _("Add at least one task.")})
    with transaction.atomic():
        assignment.save()
        assignment.groups.set(groups)
        for number, task in enumerate(body.tasks, 1):
            _add_task(request, assignment, number, task)
        log_addition(request, assignment)
    return Status(201, get_assignment(request, assignment.pk))


@router.get("/assignments/{int:assignment_id}", response=replies(Assignment))
def get_assignment(request: Call, assignment_id: int) -> Any:
    return _assignment(_find(request, assignment_id))


@router.post("/assignments/{int:assignment_id}/issuing", response=replies(Issuing, 403, 409, status=202))
def issue_assignment(request: Call, assignment_id: int) -> Any:
    """A worker gives each student the variants that they lack. Issuing again changes no issued variant."""
    assignment = _find(request, assignment_id)
    require_instructor(request, assignment.course_id)
    try:
        count = order_issuing(assignment)
    except ValidationError as error:
        raise ApiError(409, "cannot-issue", " ".join(error.messages)) from None
    if count:
        note = _("“%(title)s” is issued. New variants: %(count)d.") % {"title": assignment, "count": count}
        issued = models.Assignment.objects.filter(pk=assignment.pk)
        LogEntry.objects.log_actions(request.auth.pk, issued, CHANGE, note)
    return Status(202, _issuing(assignment))


@router.get("/assignments/{int:assignment_id}/issuing", response=replies(Issuing))
def get_issuing(request: Call, assignment_id: int) -> Any:
    """Ask again until `is_running` is false."""
    return _issuing(_find(request, assignment_id))


def task_of(task: models.Task) -> Task:
    return Task(
        id=task.pk, assignment_id=task.assignment_id, number=task.number, max_points=float(task.weight)
    )


def _add_task(request: Call, assignment: models.Assignment, number: int, given: NewTask) -> None:
    problems = among(problems_for(request), given.problem_ids, "problem_ids")
    try:
        pool_of(problems, given.schemes)
    except ValidationError as error:
        raise invalid_request({"schemes": " ".join(error.messages)}) from None
    weight = Decimal(str(given.max_points))
    task = checked(models.Task(assignment=assignment, number=number, schemes=given.schemes, weight=weight))
    task.save()
    task.problems.set(problems)


def _find(request: Call, assignment_id: int) -> models.Assignment:
    return get_object_or_404(models.Assignment, pk=assignment_id, course__in=staffed(request))


def _assignment(assignment: models.Assignment) -> Assignment:
    return Assignment(
        id=assignment.pk,
        course_id=assignment.course_id,
        title=assignment.title,
        group_ids=[group.pk for group in assignment.groups.all()],
        opens_at=assignment.opens_at,
        deadline=assignment.deadline,
        attempt_limit=assignment.attempt_limit,
        feedback=models.Feedback(assignment.feedback),
        issued_at=assignment.issued_at,
        tasks=[task_of(task) for task in assignment.tasks.all()],
    )


def _issuing(assignment: models.Assignment) -> Issuing:
    # In this order: once the jobs are read as finished, the counts are final.
    jobs = list(assignment.issuings.all())
    progress = progress_of(assignment)
    failed = models.Variant.objects.filter(task__assignment=assignment, state=State.FAILED)
    causes = [job.error_text for job in jobs if job.state == State.FAILED]
    is_running = progress.pending > 0 or any(job.is_pending for job in jobs)
    return Issuing(
        is_running=is_running,
        warnings=[] if is_running else [warning.text for warning in disclosure_warnings(assignment)],
        total=progress.total,
        **asdict(progress),
        causes=causes + [variant.error_text for variant in failed.order_by("pk")[:CAUSES_SHOWN]],
    )
