"""The base class of jobs: rows that a worker has to finish.

A kind of job is a model, a task and a plain function:

    class Submission(Job):
        task_name = "grader.coursework.tasks.grade_submission"

    @app.task
    def grade_submission(submission_id: int) -> None:
        grading.grade(submission_id)

    def grade(submission_id: int) -> None:
        run(Submission.objects.select_related("variant"), submission_id, work=_mark, save=_store_result)

Whoever creates the row calls `publish(submission)`. See `publishing`, `running` and `sweeping`.
"""

from datetime import datetime, timedelta
from typing import ClassVar

from django.apps import apps
from django.db import models
from django.utils import timezone
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from grader.jobs.queues import GRADING
from problems.i18n.language import Text

PATIENCE = timedelta(seconds=10)


def next_reminder() -> datetime:
    """When a job that no worker has taken is published again."""
    return timezone.now() + PATIENCE


class State(models.TextChoices):
    WAITING = "waiting", _("waiting")
    RUNNING = "running", _("in progress")
    DONE = "done", _("done")
    FAILED = "failed", _("needs attention")


UNFINISHED = (State.WAITING, State.RUNNING)


class Job(models.Model):
    task_name: ClassVar[str]
    queue: ClassVar[str] = GRADING
    # Threads cannot be timed out, so the work must be bounded to fit well within this.
    lease: ClassVar[timedelta] = timedelta(seconds=30)
    # Doing it again gives the same outcome, so a power cut may undo it. See `sqlite_writer`.
    is_repeatable: ClassVar[bool] = False

    state = models.CharField(
        _("state"), max_length=16, choices=State, default=State.WAITING, db_index=True, editable=False
    )
    claim = models.UUIDField(null=True, editable=False)
    # When the sweeper steps in: the end of a running job's lease, or of a waiting job's patience.
    stale_at = models.DateTimeField(default=next_reminder, editable=False)
    tries = models.PositiveSmallIntegerField(default=0, editable=False)
    error = models.JSONField(default=dict, editable=False)

    class Meta:
        abstract = True

    @classmethod
    def discard_old(cls) -> None:
        """Deletes expired rows, when the sweeper calls. Most kinds of job are kept for ever."""

    def renew_lease(self, **progress: int) -> None:
        """Extends the lease and stores these columns, unless another worker has taken the job over."""
        held = type(self)._base_manager.filter(pk=self.pk, claim=self.claim)
        held.update(stale_at=timezone.now() + self.lease, **progress)

    @property
    def is_pending(self) -> bool:
        return self.state in UNFINISHED

    @property
    def error_text(self) -> str:
        """Why the last try failed, in the reader's language. For staff: it may quote a key."""
        return Text.from_json(self.error).text(get_language())


def job_models() -> list[type[Job]]:
    return [model for model in apps.get_models() if issubclass(model, Job) and not model._meta.proxy]
