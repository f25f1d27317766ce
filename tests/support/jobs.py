"""Background work in tests. Without a worker, `grader.jobs.sweeping.run_waiting()` does it on the spot."""

import os
import time

import pytest
from kombu import Connection

from grader.jobs.queues import QUEUES
from grader.server.workers import embedded_workers, sweeper


def wait_until(condition, seconds=30):
    """Returns the condition's first true value."""
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline, f"still false after {seconds} s"
        time.sleep(0.02)
    return value


def take_messages(queue, broker="memory://localhost/"):
    """Empties a queue, and returns the (task name, arguments) of what it held."""
    taken = []
    with Connection(broker) as connection:
        while message := connection.default_channel.basic_get(queue, no_ack=True):
            taken.append((message.headers["task"], message.decode()[0]))
    return taken


@pytest.fixture
def empty_queues(transactional_db):
    """The in-memory broker outlives a test, and its old ids would name this test's rows."""
    for queue in QUEUES:
        take_messages(queue)


@pytest.fixture
def embedded_worker(empty_queues, request, settings):
    """The real Celery workers and the sweeper, as `serve` runs them. Goes with `live_server`.

    When REDIS_URL is set, their messages go through a Redis server of the test's own.
    """
    if os.environ.get("REDIS_URL"):
        settings.REDIS_URL = request.getfixturevalue("redis_server").url
    with embedded_workers(), sweeper():
        yield
