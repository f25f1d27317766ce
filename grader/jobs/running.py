"""A worker's side: claim the row, work outside any transaction, save only while the claim is held."""

import logging
import uuid
from collections.abc import Callable
from contextlib import nullcontext
from datetime import timedelta
from functools import cache
from typing import Any, TypeVar

from django.db import connection, transaction
from django.db.models import DateTimeField, F, QuerySet, UUIDField
from django.utils import timezone, translation
from django.utils.translation import gettext_noop

from grader.jobs.models import Job, State
from grader.jobs.outages import is_outage, when_database_returns
from grader.jobs.prepared_queries import Prepared, PreparedUpdate, Slot
from grader.jobs.sqlite_writer import unflushed, writer_lock
from problems.errors import ProblemError
from problems.i18n.language import LANGUAGES, Text

logger = logging.getLogger(__name__)

MAX_TRIES = 5

J = TypeVar("J", bound=Job)
Outcome = TypeVar("Outcome")


class PermanentFailure(Exception):
    """A failure that no new try can mend, so the job goes to staff at once. So does a ProblemError."""

    def __init__(self, cause: Text) -> None:
        super().__init__(cause.text("en"))
        self.cause = cause


def in_all_languages(template: str, /, **values: object) -> Text:
    """A cause to store, from a template marked with gettext_noop: its reader is not known yet."""
    texts = {}
    for language in LANGUAGES:
        with translation.override(language):
            texts[language] = translation.gettext(template) % values
    return Text.from_json(texts)


def run(
    jobs: QuerySet[J] | Prepared[J],
    pk: object,
    *,
    work: Callable[[J], Outcome],
    save: Callable[[J, Outcome], object],
) -> None:
    """Does the job unless someone else has it, so a message may safely arrive twice.

    `work` writes nothing. `save` runs at most once, in the transaction that marks the job as done.
    """
    claim = uuid.uuid4()
    try:
        with unflushed() if jobs.model.is_repeatable else nullcontext():
            if _claim(jobs.model, pk, claim):
                _try(jobs, pk, claim, work, save)
    except Exception as error:
        # Within a caller's transaction the claim is undone with the rest.
        if not is_outage(error) or connection.in_atomic_block:
            raise
        logger.warning("%s %s waits for the database: %r", jobs.model._meta.label, pk, error)
        when_database_returns(lambda: _hand_back(_held(jobs.model, pk, claim)))


def _try(
    jobs: QuerySet[J] | Prepared[J],
    pk: object,
    claim: uuid.UUID,
    work: Callable[[J], Outcome],
    save: Callable[[J, Outcome], object],
) -> None:
    try:
        job = jobs.get(pk=pk)
        outcome = work(job)
        with writer_lock(), transaction.atomic():
            if _finishing(jobs.model).run(pk=pk, claim=claim):
                job.state, job.claim, job.error = State.DONE, None, {}
                save(job, outcome)
    except PermanentFailure as failure:
        give_up(_held(jobs.model, pk, claim), failure.cause)
    except ProblemError as error:
        give_up(_held(jobs.model, pk, claim), error.message.in_all_languages())
    except Exception as error:
        if is_outage(error):
            raise
        logger.exception("%s %s failed", jobs.model._meta.label, pk)
        _try_later(_held(jobs.model, pk, claim), error)


def give_up(jobs: QuerySet[Job], cause: Text) -> None:
    jobs.update(state=State.FAILED, claim=None, error=cause.to_json())


def _claim(model: type[Job], pk: object, claim: uuid.UUID) -> int:
    with writer_lock():
        return _claiming(model).run(pk=pk, claim=claim, until=timezone.now() + model.lease)


def _held(model: type[Job], pk: object, claim: Any) -> QuerySet[Job]:
    """The row for as long as the claim holds; once another worker takes it over, nothing."""
    return model._base_manager.filter(pk=pk, claim=claim)


@cache
def _claiming(model: type[Job]) -> PreparedUpdate:
    return PreparedUpdate(
        lambda: model._base_manager.filter(pk=Slot("pk", model._meta.pk), state=State.WAITING),
        state=State.RUNNING,
        claim=Slot("claim", UUIDField()),
        stale_at=Slot("until", DateTimeField()),
        tries=F("tries") + 1,
    )


@cache
def _finishing(model: type[Job]) -> PreparedUpdate:
    pk, claim = Slot("pk", model._meta.pk), Slot("claim", UUIDField())
    return PreparedUpdate(lambda: _held(model, pk, claim), state=State.DONE, claim=None, error={})


def _hand_back(held: QuerySet[Job]) -> None:
    """Puts a job back after an outage, with the try not counted, for the next sweep to publish."""
    held.update(state=State.WAITING, claim=None, tries=F("tries") - 1, stale_at=timezone.now())


def _try_later(held: QuerySet[Job], error: Exception) -> None:
    tries = held.values_list("tries", flat=True).first()
    if tries is None:
        return
    cause = in_all_languages(
        gettext_noop("An internal error (%(kind)s). The server's log has the details."),
        kind=type(error).__name__,
    )
    if tries >= MAX_TRIES:
        give_up(held, cause)
    else:
        pause = timedelta(seconds=2**tries)
        held.update(state=State.WAITING, claim=None, error=cause.to_json(), stale_at=timezone.now() + pause)
