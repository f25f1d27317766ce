"""Celery workers and the sweeper as threads of the server, so that one process is a whole service."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager

from celery.worker import WorkController, state
from django.conf import settings

from grader.jobs.celery_app import create_app
from grader.jobs.queues import BULK, GRADING
from grader.jobs.sweeping import sweep_until

THREADS = {GRADING: 2, BULK: 1}
STOP_SECONDS = 10


@contextmanager
def embedded_workers() -> Iterator[None]:
    threads = [_start_worker(queue, concurrency) for queue, concurrency in THREADS.items()]
    try:
        yield
    finally:
        state.should_stop = 0  # Celery's signal to its loops; the value is an exit code.
        for thread in threads:
            thread.join(STOP_SECONDS)
        state.should_stop = None


@contextmanager
def sweeper() -> Iterator[None]:
    stop = threading.Event()
    thread = threading.Thread(target=sweep_until, args=[stop], name="sweeper", daemon=True)
    thread.start()
    try:
        yield
    finally:
        stop.set()
        thread.join(STOP_SECONDS)


def _start_worker(queue: str, concurrency: int) -> threading.Thread:
    # An application remembers which queues its worker reads, so each worker needs its own.
    worker = WorkController(
        app=create_app(settings.REDIS_URL),
        hostname=f"{queue}@embedded",
        queues=[queue],
        pool_cls="threads",
        concurrency=concurrency,
        # With a limit, the worker would pause for seconds each time it reached it.
        prefetch_multiplier=0,
        # Kombu has one event loop for a process, and here are two workers.
        use_eventloop=False,
        without_mingle=True,
        without_gossip=True,
        without_heartbeat=True,
    )
    thread = threading.Thread(target=worker.start, name=f"worker-{queue}", daemon=True)
    thread.start()
    return thread
