"""What waits for a worker and what has failed: as bare figures for a monitor, and by name for staff."""

from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from django.core.exceptions import ValidationError
from django.db.models import Count, Min
from django.utils import timezone

from grader.courses.models import Course, User
from grader.coursework.models import Submission
from grader.jobs.models import UNFINISHED
from grader.monitoring.kinds import KINDS, SUBMISSIONS, Kind

SHOWN = 20
# Longer than it takes to recover from a lost worker or message.
OVERDUE = timedelta(minutes=1)


@dataclass(frozen=True)
class Failure:
    pk: int
    name: str
    url: str
    cause: str
    may_retry: bool


@dataclass(frozen=True)
class Backlog:
    kind: Kind
    waiting: int
    failed: int
    failures: list[Failure]
    may_retry: bool


def figures() -> dict[str, Any]:
    """Counts of the whole installation's jobs. Anyone may read them, so they name nobody and nothing."""
    pending = Submission.objects.filter(state__in=UNFINISHED)
    found = pending.aggregate(count=Count("pk"), since=Min("submitted_at"))
    waited = timezone.now() - found["since"] if found["since"] else timedelta()
    return {
        "waiting_submissions": found["count"],
        "oldest_waiting_seconds": max(0, int(waited.total_seconds())),
        "failed_tasks": {kind.name: kind.failed().count() for kind in KINDS},
    }


def oldest_waiting(user: User) -> Submission | None:
    pending = Submission.objects.filter(state__in=UNFINISHED).order_by("submitted_at")
    return SUBMISSIONS.within(pending, Course.objects.staffed_by(user), user).first()


def backlog_of(kind: Kind, user: User) -> Backlog:
    courses = Course.objects.staffed_by(user)
    failed = kind.within(kind.failed(), courses, user)
    own = set(kind.within(kind.failed(), Course.objects.taught_by(user), user).values_list("pk", flat=True))
    failures = [
        Failure(job.pk, kind.describe(job), kind.page(job), job.error_text, job.pk in own)
        for job in failed[:SHOWN]
    ]
    waiting = kind.within(kind.jobs().filter(state__in=UNFINISHED), courses, user)
    return Backlog(kind, waiting.count(), failed.count(), failures, bool(own))


def retry_failed(kind: Kind, user: User, pk: int | None = None) -> tuple[int, list[str]]:
    """Retries one job or all in the user's courses. Says how many went, and why others did not."""
    failed = kind.within(kind.failed(), Course.objects.taught_by(user), user)
    sent, refusals = 0, []
    for job in failed if pk is None else failed.filter(pk=pk):
        try:
            kind.retry(job, user)
            sent += 1
        except ValidationError as error:
            refusals.append(f"{kind.describe(job)}: {error.message}")
    return sent, refusals
