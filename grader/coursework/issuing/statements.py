"""A variant's statement and figure. Drawing takes longer than the rest of a page, so it is done ahead."""

import hashlib
import json
import logging
import time
import zlib
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.metadata import distributions
from pathlib import Path

from django.db import DatabaseError, models, transaction
from django.template.loader import render_to_string
from django.utils.safestring import SafeString, mark_safe

import problems
from grader.coursework.models import Drawing, StoredStatement, Variant
from grader.jobs.models import State
from grader.jobs.publishing import publish
from grader.jobs.running import run
from grader.prepared import Prepared, Slot
from problems.figures import draw
from problems.figures.motion import can_move
from problems.i18n.language import LANGUAGES
from problems.resources import TEMPLATES
from problems.richtext import math_to_html
from problems.statements import given_data, statement_html

logger = logging.getLogger(__name__)

# A job ends when it reaches either, so that printing never waits long behind it.
BATCH = 100
BATCH_SECONDS = 1
_LIBRARIES = ("math-core", "markdown-it-py", "mdit-py-plugins", "numpy")
_DATA_TEMPLATE = "coursework/quantities.html"
# No text has this byte in UTF-8.
_BETWEEN = b"\xff"
_USUAL_BYTES = 2**16

_STORED = Prepared(
    lambda: StoredStatement.objects.only("content").filter(
        variant=Slot("variant"), stamp=Slot("stamp", models.CharField())
    )
)


@dataclass(frozen=True)
class Statement:
    html: SafeString
    data: SafeString
    figure: SafeString
    can_move: bool

    @property
    def has_figure(self) -> bool:
        return bool(self.figure)

    @property
    def has_data(self) -> bool:
        return bool(self.data)


def statement_of(variant: Variant, language: str) -> Statement:
    """The stored one, if it is up to date. A practice variant has no row, and is drawn each time."""
    if variant.pk is None:
        return _unpacked(_drawn(variant, language).content)
    stored = _STORED.first(variant=variant.pk, stamp=_stamp(variant, language))
    if stored is None:
        stored = _drawn(variant, language)
        try:
            _store([stored])
        except DatabaseError as error:
            logger.warning("The statement of variant %s is shown but not stored: %r", variant.pk, error)
    return _unpacked(stored.content)


def order_drawing(assignment_id: int, after_variant: int = 0) -> None:
    publish(Drawing.objects.create(assignment_id=assignment_id, after_variant=after_variant))


def run_drawing(drawing_id: int) -> None:
    run(Drawing.objects.all(), drawing_id, work=_next_batch, save=_save_batch)


def _next_batch(job: Drawing) -> tuple[list[StoredStatement], int | None]:
    """With the variant after which the next job goes on, if any is left."""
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
    numbers = tuple(sorted(variant.parameters.items()))
    content = _packed(variant.revision.load(), variant.scheme, variant.row, numbers, language)
    return StoredStatement(
        variant_id=variant.pk, language=language, stamp=_stamp(variant, language), content=content
    )


@lru_cache(maxsize=1024)
def _packed(
    problem: problems.Problem, scheme: str, row: str, numbers: tuple[tuple[str, float], ...], language: str
) -> bytes:
    """Equal variants are drawn once."""
    given = problem.restore(scheme, row, dict(numbers))
    figure = draw(given, language)
    data = [(mark_safe(math_to_html(each.symbol)), each.quantity) for each in given_data(given, language)]
    parts = [
        statement_html(given, language),
        render_to_string(_DATA_TEMPLATE, {"quantities": data}) if data else "",
        figure.svg if figure else "",
        "moves" if can_move(given) else "",
    ]
    return zlib.compress(_BETWEEN.join(part.encode() for part in parts))


def _unpacked(content: bytes | memoryview) -> Statement:
    parts = zlib.decompress(content, bufsize=_USUAL_BYTES).split(_BETWEEN)
    html, data, figure, moves = (SafeString(part.decode()) for part in parts)
    return Statement(html, data, figure, bool(moves))


def _stamp(variant: Variant, language: str) -> str:
    numbers = sorted((name, float(value)) for name, value in variant.parameters.items())
    basis = [code_digest(), variant.revision_id, variant.scheme, variant.row, numbers, language]
    return hashlib.sha256(json.dumps(basis).encode()).hexdigest()


@cache
def code_digest() -> str:
    """Changes with the code, the translations or the libraries, even if no version number was raised."""
    package = Path(problems.__file__).parent
    sources = sorted(path for path in package.rglob("*") if path.suffix in (".py", ".po"))
    digest = hashlib.sha256()
    for path in [Path(__file__), TEMPLATES / _DATA_TEMPLATE, *sources]:
        digest.update(path.read_bytes())
    for name in _LIBRARIES:
        digest.update("".join(each.version for each in distributions(name=name)).encode())
    return digest.hexdigest()
