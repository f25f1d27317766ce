"""Gives a fresh variant to a student who knows the answers. The old one keeps its attempts and points."""

from collections.abc import Iterable, Iterator
from contextlib import suppress

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from grader.audit.log import entry_for, record, worded
from grader.audit.models import Entry
from grader.courses.models import User
from grader.coursework.attempts.lookups import lock_assignment, lock_variant
from grader.coursework.issuing.orders import pool_for
from grader.coursework.issuing.safe_allocation import FreshVariantAllocator
from grader.coursework.models import Assignment, Renewal, Renewing, Replacement, Task, Variant
from grader.coursework.scoring.changes import scores_changed
from grader.jobs.models import State
from grader.jobs.publishing import publish
from grader.jobs.running import run

_IDS_IN_A_QUERY = 500


def fresh_for(variants: Iterable[Variant]) -> Iterator[tuple[Variant, Variant | None]]:
    """Each variant with an unsaved successor, or None if there is none. Call it outside a transaction."""
    allocators: dict[int, FreshVariantAllocator | None] = {}
    for old in variants:
        if old.task_id not in allocators:
            allocators[old.task_id] = _allocator(old.task)
        allocator = allocators[old.task_id]
        yield old, allocator.in_place_of(old) if allocator else None


@transaction.atomic
def supersede(user: User | None, old: Variant, new: Variant) -> bool:
    """Saves `new` as the student's variant. Returns False if `old` has been replaced meanwhile."""
    lock_assignment(old.task.assignment_id)
    if not lock_variant(old.pk):
        return False
    Variant.objects.filter(pk=old.pk).update(superseded_at=timezone.now(), renewal=Renewal.NONE)
    new.previous = old
    new.save()
    old.replacements.update(variant=new)
    Replacement.objects.create(withdrawn_id=old.pk, variant=new)
    scores_changed(pk=new.pk)
    text = worded(lambda: _("A fresh variant is given, since the earlier one's solution was open."))
    record(user, old.task.assignment.course, new, text, before=old.parameters, after=new.parameters)
    return True


@transaction.atomic
def order_renewing(user: User, assignment: Assignment, variants: Iterable[Variant]) -> None:
    """Orders fresh variants from a worker. Until they come, the old ones take no answers."""
    lock_assignment(assignment.pk)
    _mark(variants, Renewal.ORDERED)
    assignment.renewings.filter(state__in=[State.DONE, State.FAILED]).delete()
    publish(assignment.renewings.create(author=user))


@transaction.atomic
def let_keep(user: User, assignment: Assignment, variants: list[Variant]) -> None:
    """Records that staff know, and leave these students their variants."""
    _mark(variants, Renewal.DECLINED)
    text = worded(lambda: _("The student keeps the variant, although its solution was open."))
    Entry.objects.bulk_create(
        [entry_for(user, assignment.course, each, text) for each in variants], batch_size=100
    )


def work_on(renewing_id: int) -> None:
    run(Renewing.objects.select_related("author"), renewing_id, work=_work, save=lambda _job, _outcome: None)


def _work(job: Renewing) -> None:
    """Gives the fresh variants, saving each in a transaction of its own. Doing it twice adds nothing."""
    ordered = Variant.objects.filter(task__assignment=job.assignment_id, renewal=Renewal.ORDERED)
    waiting = ordered.select_related("student", "task__assignment__course").prefetch_related("revision")
    for old, new in fresh_for(list(waiting.order_by("pk"))):
        with transaction.atomic():
            job.renew_lease()
            lock_assignment(job.assignment_id)
            if new is None:
                ordered.filter(pk=old.pk).update(renewal=Renewal.NOT_FOUND)
            elif ordered.filter(pk=old.pk).exists():
                supersede(job.author, old, new)


def _allocator(task: Task) -> FreshVariantAllocator | None:
    with suppress(ValidationError):
        return FreshVariantAllocator(task, pool_for(task))
    return None


def _mark(variants: Iterable[Variant], renewal: Renewal) -> None:
    ids = [variant.pk for variant in variants]
    for start in range(0, len(ids), _IDS_IN_A_QUERY):
        Variant.objects.filter(pk__in=ids[start : start + _IDS_IN_A_QUERY]).update(renewal=renewal)
