"""A worker's side: claim the row, work outside any transaction, save only while the claim is held."""

import logging
import uuid
from collections.abc import Callable
from datetime import timedelta
from typing import TypeVar

from django.db import transaction
from django.db.models import F, QuerySet
from django.utils import timezone, translation
from django.utils.translation import gettext_noop

from grader.jobs.models import Job, State
from problems.errors import ProblemError
from problems.language import LANGUAGES, Text

logger = logging.getLogger(__name__)

MAX_TRIES = 5

J = TypeVar("J", bound=Job)
Outcome = TypeVar("Outcome")


class PermanentFailure(Exception):
    """Trying again cannot help, so the job goes to staff at once. A ProblemError counts as one too."""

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
    jobs: QuerySet[J], pk: object, *, work: Callable[[J], Outcome], save: Callable[[J, Outcome], object]
) -> None:
    """Does the job unless someone else has it, so a message may safely arrive twice.

    `work` writes nothing. `save` runs at most once, in the transaction that marks the job as done.
    """
    held = _claim(jobs.model, pk)
    if held is None:
        return
    try:
        job = jobs.get(pk=pk)
        outcome = work(job)
        with transaction.atomic():
            if held.update(state=State.DONE, claim=None, error={}):
                job.state, job.claim, job.error = State.DONE, None, {}
                save(job, outcome)
    except PermanentFailure as failure:
        give_up(held, failure.cause)
    except ProblemError as error:
        give_up(held, error.message.in_all_languages())
    except Exception as error:
        logger.exception("%s %s failed", jobs.model._meta.label, pk)
        _try_later(held, error)


def give_up(jobs: QuerySet[Job], cause: Text) -> None:
    jobs.update(state=State.FAILED, claim=None, error=cause.to_json())


def _claim(model: type[Job], pk: object) -> QuerySet[Job] | None:
    """The row for as long as the claim holds; once another worker takes it over, nothing."""
    row = model._base_manager.filter(pk=pk)
    claim = uuid.uuid4()
    won = row.filter(state=State.WAITING).update(
        state=State.RUNNING, claim=claim, stale_at=timezone.now() + model.lease, tries=F("tries") + 1
    )
    return row.filter(claim=claim) if won else None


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
