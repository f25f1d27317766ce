"""The routes that submit answers and give results. A student's rest on `state_shown_to_student` alone."""

from datetime import datetime
from typing import Annotated, Any, Literal

from django.shortcuts import get_object_or_404
from django.utils import timezone
from django.utils.translation import get_language
from ninja import Field, Header, P, Router, Schema, Status

from grader.api.access import Call, staffed_course
from grader.api.errors import ApiError
from grader.api.models import Receipt
from grader.api.receipts import submit_once
from grader.api.routes.variants import ready_variant
from grader.api.shapes import replies
from grader.coursework import models
from grader.coursework.attempts.state import Attempt, AttemptState, attempt_state_of, state_shown_to_student
from grader.coursework.scoring.deadline_rules import penalty

router = Router(tags=["A student's work"])

# The bound also makes pydantic refuse text that is not Unicode. Answers have a lower one of their own.
Typed = Annotated[str, Field(max_length=100_000)]
_KEY = P(alias="Idempotency-Key", max_length=255, pattern=r"^[!-~]+$", description="Yours, such as a UUID.")


class Answers(Schema):
    answers: dict[str, Typed] = Field(description="By name, as typed.", examples=[{"vA": "2.37"}])


class Mark(Schema):
    verdict: str
    score: float = Field(description="From 0 to 1, before penalties.")
    message: str


class Submission(Schema):
    id: int
    variant_id: int
    number: int
    submitted_at: datetime
    state: Literal["waiting", "graded", "withheld"]
    answers: dict[str, str] = Field(description="Without those that were blank or already correct.")
    marks: dict[str, Mark] = Field(description="Empty unless `state` is `graded`.")
    penalties: list[str]


class Result(Schema):
    variant_id: int
    points: float | None = Field(description="Null while there is no mark to show.")
    max_points: float
    is_complete: bool
    is_pending: bool
    is_withheld: bool
    deadline: datetime | None = Field(description="With the student's own extension.")
    closes_at: datetime | None = Field(description="With the grace period and late days.")
    attempts_left: int | None = Field(description="Null if there is no limit.")
    submissions: list[Submission]
    earlier_submissions: list[Submission] = Field(
        default_factory=list, description="At variants that this one superseded."
    )


@router.post(
    "/variants/{int:variant_id}/submissions",
    response=replies(Submission, 409, 410, 413, 429) | {201: Submission},
)
def submit_answers(request: Call, variant_id: int, sent: Answers, key: Header[str, _KEY]) -> Any:  # type: ignore[type-arg,valid-type]
    """201 for a new submission, 200 for a repeat of the request. A refusal uses no attempt."""
    # Taken first, so that waiting for a lock never makes an answer late.
    arrived_at = timezone.now()
    variant = _answered_variant(request, variant_id, key)
    submission, is_new = submit_once(request.auth, variant, sent.answers, key, arrived_at)
    return Status(201 if is_new else 200, _as_shown(variant, submission))


@router.get("/submissions/{int:submission_id}", response=replies(Submission))
def get_submission(request: Call, submission_id: int) -> Any:
    """Ask again while `state` is `waiting`."""
    own = models.Variant.with_superseded.issued_to(request.auth)
    submission = get_object_or_404(models.Submission, pk=submission_id, variant__in=own)
    return _as_shown(submission.variant, submission)


@router.get("/variants/{int:variant_id}/result", response=replies(Result, 409, 410))
def get_result(request: Call, variant_id: int) -> Any:
    """Your points, deadline and submissions, with as much feedback as the assignment gives."""
    return _result(state_shown_to_student(ready_variant(request, variant_id), timezone.now()))


@router.get(
    "/courses/{int:course_id}/variants/{int:variant_id}/result", response=replies(Result), tags=["Gradebook"]
)
def get_student_result(request: Call, course_id: int, variant_id: int) -> Any:
    """For staff: with every mark, also those withheld from the student."""
    course = staffed_course(request, course_id)
    variant = get_object_or_404(models.Variant, pk=variant_id, task__assignment__course=course)
    return _result(attempt_state_of(variant))


def _answered_variant(request: Call, variant_id: int, key: str) -> models.Variant:
    """A repeated request still finds its submission when the variant has been superseded in between."""
    try:
        return ready_variant(request, variant_id)
    except ApiError as error:
        receipts = Receipt.objects.filter(user=request.auth, key=key, submission__variant=variant_id)
        if error.status == 410 and (receipt := receipts.first()):
            return receipt.submission.variant
        raise


def _as_shown(variant: models.Variant, submission: models.Submission) -> Submission:
    state = state_shown_to_student(variant, timezone.now())
    return _submission(state, next(a for a in state.attempts if a.submission.pk == submission.pk))


def _submission(state: AttemptState, attempt: Attempt) -> Submission:
    sent, language = attempt.submission, get_language()
    return Submission(
        id=sent.pk,
        variant_id=sent.variant_id,
        number=sent.number,
        submitted_at=sent.submitted_at,
        state="withheld" if attempt.is_withheld else "graded" if attempt.marks else "waiting",
        answers=sent.answers,
        marks={
            name: Mark(verdict=mark.verdict, score=float(mark.score), message=mark.message.text(language))
            for name, mark in attempt.marks.items()
        },
        penalties=list(penalty(state.terms, sent).reasons),
    )


def _result(state: AttemptState) -> Result:
    points = state.points
    return Result(
        variant_id=state.variant.pk,
        points=None if points is None else float(points),
        max_points=float(state.variant.task.weight),
        is_complete=state.is_complete,
        is_pending=state.is_pending,
        is_withheld=state.is_withheld,
        deadline=state.terms.deadline,
        closes_at=state.terms.closes_at,
        attempts_left=state.attempts_left,
        submissions=[_submission(state, attempt) for attempt in state.attempts],
        earlier_submissions=[
            _submission(past, attempt) for past in state.predecessors[::-1] for attempt in past.attempts
        ],
    )
