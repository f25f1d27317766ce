"""Wakes a worker for a job. A lost message costs only time, because the sweeper publishes it again."""

import logging
import time
from collections.abc import Sequence
from functools import cache, partial
from typing import TYPE_CHECKING

from django.conf import settings
from django.db import transaction
from django.db.models import QuerySet

from grader.jobs.models import Job, State, next_reminder

if TYPE_CHECKING:
    from celery import Celery

logger = logging.getLogger(__name__)

# With Celery's defaults, a silent broker holds a student's request for minutes.
_IMPATIENT = {"max_retries": 0, "socket_timeout": 1, "socket_connect_timeout": 1}
# After a failure as slow as this, the broker is left alone for a while, or every student would wait in turn.
SLOW_SECONDS = 0.9
REST_SECONDS = 5
_resting_until: dict[str, float] = {}


def publish(*jobs: Job) -> None:
    """Wakes a worker for each job once the current transaction commits."""
    for model in {type(job) for job in jobs}:
        transaction.on_commit(partial(send, model, [job.pk for job in jobs if type(job) is model]))


def retry(jobs: QuerySet[Job]) -> int:
    """Gives those of the jobs that wait for staff a fresh start, and says how many they were."""
    with transaction.atomic():
        ids = list(jobs.filter(state=State.FAILED).values_list("pk", flat=True))
        failed = jobs.model._base_manager.filter(pk__in=ids, state=State.FAILED)
        transaction.on_commit(partial(send, jobs.model, ids))
        return failed.update(state=State.WAITING, tries=0, error={}, stale_at=next_reminder())


def send(model: type[Job], ids: Sequence[object]) -> None:
    """Publishes the jobs now.

    Never raises, and gives up at the broker's first error rather than wait for each message.
    """
    started = time.monotonic()
    if started < _resting_until.get(settings.REDIS_URL, 0):
        return
    try:
        publisher = _publisher(settings.REDIS_URL)
        for pk in ids:
            started = time.monotonic()
            publisher.send_task(model.task_name, [pk], queue=model.queue, ignore_result=True)
    except Exception as error:
        logger.warning("Could not publish %s; the sweeper will try again: %r", model.task_name, error)
        if time.monotonic() - started >= SLOW_SECONDS:
            _resting_until[settings.REDIS_URL] = time.monotonic() + REST_SECONDS


@cache
def _publisher(redis_url: str) -> "Celery":
    """A Celery application with short timeouts. The workers' own must go on waiting for the broker."""
    from grader.jobs.celery_app import (
        create_app,  # Celery is slow to import, and most commands publish nothing.
    )

    publisher = create_app(redis_url)
    publisher.conf.broker_transport_options = _IMPATIENT
    return publisher
