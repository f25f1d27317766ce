"""Stores the statements of issued variants ahead of time, since drawing one takes longer than a page."""

import hashlib
import json
import logging
import time

from django.db import DatabaseError, models, transaction

from grader.answers.statements import Statement, code_digest, packed_statement, unpacked
from grader.coursework.models import Drawing, StoredStatement, Variant
from grader.jobs.models import State
from grader.jobs.prepared_queries import Prepared, Slot
from grader.jobs.publishing import publish
from grader.jobs.running import run
from problems.i18n.language import LANGUAGES

logger = logging.getLogger(__name__)

# A job ends when it reaches either, so that printing never waits long behind it.
BATCH = 100
BATCH_SECONDS = 1

_STORED = Prepared(
    lambda: StoredStatement.objects.only("content").filter(
        variant=Slot("variant"), stamp=Slot("stamp", models.CharField())
    )
)


def statement_of(variant: Variant, language: str) -> Statement:
    """The stored statement. One that is missing or out of date is drawn and stored first."""
    stored = _STORED.first(variant=variant.pk, stamp=_stamp(variant, language))
    if stored is None:
        stored = _drawn(variant, language)
        try:
            _store([stored])
        except DatabaseError as error:
            logger.warning("The statement of variant %s is shown but not stored: %r", variant.pk, error)
    return unpacked(stored.content)


def order_drawing(assignment_id: int, after_variant: int = 0) -> None:
    publish(Drawing.objects.create(assignment_id=assignment_id, after_variant=after_variant))


def run_drawing(drawing_id: int) -> None:
    run(Drawing.objects.all(), drawing_id, work=_next_batch, save=_save_batch)


def _next_batch(job: Drawing) -> tuple[list[StoredStatement], int | None]:
    """The next statements, and the variant after which the next job goes on, if any is left."""
    variants = Variant.objects.filter(task__assignment=job.assignment_id, state=State.DONE, statements=None)
    waiting = list(
        variants.filter(pk__gt=job.after_variant).order_by("pk").prefetch_related("revision")[:BATCH]
    )
    batch: list[StoredStatement] = []
    end = time.monotonic() + BATCH_SECONDS
    for count, variant in enumerate(waiting, 1):
        try:
            batch += [_drawn(variant, language) for language in LANGUAGES]
        except Exception:
            logger.exception("The statement of variant %s could not be drawn", variant.pk)
        if count == BATCH or (count < len(waiting) and time.monotonic() > end):
            return batch, variant.pk
    return batch, None


def _save_batch(job: Drawing, outcome: tuple[list[StoredStatement], int | None]) -> None:
    batch, last = outcome
    left = Variant.objects.only("pk").in_bulk({each.variant_id for each in batch})
    _store([each for each in batch if each.variant_id in left])
    if last is not None:
        order_drawing(job.assignment_id, last)


@transaction.atomic
def _store(statements: list[StoredStatement]) -> None:
    StoredStatement.objects.bulk_create(
        statements,
        update_conflicts=True,
        unique_fields=["variant", "language"],
        update_fields=["stamp", "content", "stored_at"],
    )


def _drawn(variant: Variant, language: str) -> StoredStatement:
    stamp, content = _stamp(variant, language), packed_statement(variant.keyed, language)
    return StoredStatement(variant_id=variant.pk, language=language, stamp=stamp, content=content)


def _stamp(variant: Variant, language: str) -> str:
    numbers = sorted((name, float(value)) for name, value in variant.parameters.items())
    basis = [code_digest(), variant.revision_id, variant.scheme, variant.row, numbers, language]
    return hashlib.sha256(json.dumps(basis).encode()).hexdigest()
