"""The sweeper, which finds the jobs whose message or worker was lost, and discards what has expired."""

import logging
import threading
from collections.abc import Callable

from django.contrib.sessions.models import Session
from django.db import InterfaceError, OperationalError, close_old_connections, connections
from django.utils import timezone
from django.utils.module_loading import import_string
from django.utils.translation import gettext_noop

from grader.jobs.models import UNFINISHED, Job, State, job_models, next_reminder
from grader.jobs.publishing import send
from grader.jobs.running import MAX_TRIES, give_up, in_all_languages

logger = logging.getLogger(__name__)

SWEEP_SECONDS = 2
# A long queue that is merely slow must not be flooded with copies of itself.
BATCH = 200
SESSION_BATCH = 900


def sweep() -> None:
    for model in job_models():
        _sweep(model)
        model.discard_old()
    _discard_expired_sessions()


def sweep_until(stop: threading.Event, after_each: Callable[[], object] = lambda: None) -> None:
    """Sweeps until told to stop, through any error. `after_each` follows only a pass that worked."""
    while not stop.is_set():
        try:
            close_old_connections()
            sweep()
            after_each()
        except (InterfaceError, OperationalError) as error:
            logger.warning("The database is unavailable, so the sweep will be repeated: %r", error)
        except Exception:
            logger.exception("The sweep failed and will be repeated")
        stop.wait(SWEEP_SECONDS)
    connections.close_all()


def run_waiting() -> None:
    """Gives every waiting job one try in this process, for commands that start no worker."""
    for model in job_models():
        waiting = model._base_manager.filter(state=State.WAITING).order_by("pk")
        for pk in list(waiting.values_list("pk", flat=True)):
            import_string(model.task_name)(pk)


def _discard_expired_sessions() -> None:
    """Deletes a batch of expired sessions. More at once would keep students from SQLite's write lock."""
    expired = Session.objects.filter(expire_date__lt=timezone.now())
    if keys := list(expired.values_list("pk", flat=True)[:SESSION_BATCH]):
        expired.filter(pk__in=keys).delete()


def _sweep(model: type[Job]) -> None:
    stale = model._base_manager.filter(state__in=UNFINISHED, stale_at__lte=timezone.now())
    ids = list(stale.order_by("stale_at").values_list("pk", flat=True)[:BATCH])
    if not ids:
        return
    # Still filtered as stale: a worker may have claimed or finished a row since it was read.
    batch = stale.filter(pk__in=ids)
    cause = in_all_languages(gettext_noop("The work was interrupted or took too long, several times."))
    give_up(batch.filter(tries__gte=MAX_TRIES), cause)
    # The claim stays, so a worker that was only slow may still save until another takes over.
    batch.update(state=State.WAITING, stale_at=next_reminder())
    send(model, ids)
