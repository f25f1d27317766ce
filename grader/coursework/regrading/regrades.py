"""Regrades a task: staff order a preview and confirm it, and a worker applies it variant by variant."""

import time
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeVar

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext as _

from grader.audit import log
from grader.courses.models import User
from grader.coursework.attempts.grading import Rules
from grader.coursework.attempts.state import AttemptState
from grader.coursework.models import Correction, Regrade, Task
from grader.coursework.regrading.corrections import Keys, apply, forecast
from grader.coursework.regrading.wrong_keys import with_wrong_keys
from grader.jobs.models import UNFINISHED, State, next_reminder
from grader.jobs.publishing import publish, retry
from grader.jobs.running import run
from problems.models import Problem, Revision

KEYS_CHECKED = 200

Item = TypeVar("Item")


@dataclass(frozen=True)
class KeySource:
    """An issued problem, and the revisions that may correct its keys. The first is its own latest.

    With `has_wrong_keys`, some variant's stored key is not the one that its own revision gives.
    """

    problem: Problem
    is_edited: bool
    revisions: list[Revision]
    has_wrong_keys: bool = False


def key_sources(task: Task) -> list[KeySource]:
    """The task's issued problems, with the revisions that may correct them.

    A library problem is corrected in a copy, so the task's problems that nobody has are offered too.
    """
    issued = list(Problem.objects.filter(revisions__variants__task=task).distinct().order_by("pk"))
    others = [problem.current_revision for problem in task.problems.all() if problem not in issued]
    sources = []
    for problem in issued:
        latest = problem.current_revision
        is_edited = task.variants.filter(revision__problem=problem).exclude(revision=latest).exists()
        sources.append(KeySource(problem, is_edited, [latest, *others], _has_wrong_keys(task, problem)))
    return sources


def _has_wrong_keys(task: Task, problem: Problem) -> bool:
    """Whether a bounded sample has a wrong key, since a page waits. The command `check_keys` looks at all."""
    variants = task.variants.filter(revision__problem=problem)
    oldest = list(variants.order_by("pk").values_list("pk", flat=True)[:KEYS_CHECKED])
    return any(with_wrong_keys(variants.filter(pk__in=oldest)))


def order_preview(task: Task, revisions: Mapping[Problem, Revision], reason: str = "") -> Regrade:
    """Orders a preview, which changes no score. Problems that `revisions` leaves out keep their keys."""
    wanted = {
        "revisions": {str(problem.pk): revision.pk for problem, revision in revisions.items()},
        "rules": Rules.of(task.assignment).to_json(),
        "reason": reason,
    }
    regrade = task.regrades.filter(state__in=UNFINISHED, confirmed_at=None, **wanted).first()
    if regrade is None:
        regrade = task.regrades.create(**wanted)
        publish(regrade)
    return regrade


@transaction.atomic
def confirm(regrade: Regrade, user: User) -> None:
    """Has a previewed regrade applied, or a failed one resumed.

    A repeat does nothing. Raises ValidationError.
    """
    Task.objects.select_for_update(no_key=True).only("pk").get(pk=regrade.task_id)
    row = Regrade.objects.filter(pk=regrade.pk)
    regrade = row.select_related("task__assignment__course").get()
    if regrade.confirmed_at and regrade.state != State.FAILED:
        return
    if not (regrade.confirmed_at or regrade.awaits_confirmation):
        raise ValidationError(_("The preview is not ready, so there is nothing to apply."))
    if cause := why_outdated(regrade):
        raise ValidationError(cause)
    if regrade.confirmed_at:
        retry(row)
        return
    fresh = {"state": State.WAITING, "tries": 0, "stale_at": next_reminder(), "steps_done": 0, "steps": 0}
    row.update(confirmed_at=timezone.now(), confirmed_by=user, **fresh)
    text = log.worded(lambda: (_("Regraded the task.") + " " + regrade.reason).strip())
    course = regrade.task.assignment.course
    log.record(user, course, regrade, text, revisions=regrade.revisions, **regrade.rules)
    publish(regrade)


def why_outdated(regrade: Regrade) -> str:
    if Rules.of(regrade.task.assignment) != Rules.from_json(regrade.rules):
        return _("The tolerance or the follow-through credit has changed since this preview.")
    for revision in Revision.objects.filter(pk__in=regrade.revisions.values()).select_related("problem"):
        if revision != revision.problem.current_revision:
            return _("The problem has been edited since this preview.")
    others = regrade.task.regrades.exclude(pk=regrade.pk).exclude(confirmed_at=None)
    if others.filter(Q(confirmed_at__gte=regrade.ordered_at) | Q(state__in=UNFINISHED)).exists():
        return _("Another regrade of this task has overtaken this preview.")
    return ""


def work_on(regrade_id: int) -> None:
    run(Regrade.objects.select_related("task", "confirmed_by"), regrade_id, work=_work, save=_store)


def _work(regrade: Regrade) -> list[Correction]:
    if regrade.confirmed_at is None:
        return _preview(regrade)
    # A transaction for each variant: no student waits for the class, and a second try goes on from here.
    waiting = regrade.corrections.filter(applied_at=None).order_by("pk").values_list("pk", "variant")
    for correction_id, variant_id in _tracked(regrade, list(waiting)):
        apply(regrade, correction_id, variant_id)
    return []


def _preview(regrade: Regrade) -> list[Correction]:
    found = Revision.objects.in_bulk(regrade.revisions.values())
    revisions = {int(problem): found[pk] for problem, pk in regrade.revisions.items()}
    keys: Keys = {}
    regraded: dict[int, AttemptState] = {}
    # The corrections are applied in this order, so a superseded variant comes before its successor.
    variants = list(regrade.task.variants.order_by("pk").prefetch_related("revision"))
    return [
        forecast(
            regrade, variant, revisions.get(variant.revision.problem_id, variant.revision), keys, regraded
        )
        for variant in _tracked(regrade, variants)
    ]


def _store(regrade: Regrade, corrections: list[Correction]) -> None:
    remaining = set(regrade.task.variants.values_list("pk", flat=True))
    Correction.objects.bulk_create([c for c in corrections if c.variant_id in remaining], batch_size=200)


def _tracked(regrade: Regrade, items: Sequence[Item]) -> Iterator[Item]:
    """Shows the progress and renews the lease, about twice a second."""
    due = 0.0
    for done, item in enumerate(items):
        if time.monotonic() >= due:
            regrade.renew_lease(steps_done=done, steps=len(items))
            due = time.monotonic() + 0.5
        yield item
