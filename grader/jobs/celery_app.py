"""The Celery application, with its broker and its queues."""

import os

from celery import Celery
from celery.signals import task_postrun, task_prerun
from django.conf import settings
from django.db import close_old_connections

from grader.jobs.queues import GRADING, QUEUES

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "grader.settings")

_IN_MEMORY = {"broker_transport_options": {"polling_interval": 0.02}}
_ON_REDIS = {
    "broker_connection_retry_on_startup": True,
    "broker_connection_max_retries": None,
    # The sweeper finds lost work, so Redis need not keep a copy of each message until it is acknowledged.
    "broker_transport_options": {"ack_emulation": False},
}


def create_app(redis_url: str) -> Celery:
    created = Celery("grader", set_as_current=False)
    broker = redis_url or "memory://localhost/"
    created.conf.update(
        _ON_REDIS if redis_url else _IN_MEMORY,
        broker_url=broker,
        # Another project's CELERY_BROKER_URL in the environment outranks broker_url, but not these.
        broker_read_url=broker,
        broker_write_url=broker,
        task_queues={name: {"exchange": name, "routing_key": name} for name in QUEUES},
        task_default_queue=GRADING,
        task_ignore_result=True,
        task_publish_retry=False,
        worker_enable_remote_control=False,
        # Celery would open a connection to the database for each task, which costs more than grading.
        CELERY_DB_REUSE_MAX=10_000,
    )
    if redis_url:
        _leave_lost_messages_to_the_sweeper()
    created.autodiscover_tasks()
    return created


def _leave_lost_messages_to_the_sweeper() -> None:
    """Stops Kombu from returning messages to Redis.

    Kombu 5.7 returns unstarted messages over the connection just lost, which kills the worker.
    """
    from kombu.transport.redis import Channel

    Channel.do_restore = False


@task_postrun.connect  # type: ignore[untyped-decorator]
@task_prerun.connect  # type: ignore[untyped-decorator]
def _check_connections(**_signal: object) -> None:
    """Closes a database connection that is old or broken, as Django does round a request."""
    close_old_connections()


app = create_app(settings.REDIS_URL)
# Otherwise other threads get a blank application, which publishes to Celery's default broker.
app.set_default()
