"""The Celery application. It only wakes workers: the database is the queue's truth (see grader.jobs)."""

import os

from celery import Celery
from django.conf import settings

from grader.jobs.queues import GRADING, QUEUES

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "grader.settings")

_IN_MEMORY = {"broker_transport_options": {"polling_interval": 0.02}}
_ON_REDIS = {"broker_connection_retry_on_startup": True, "broker_connection_max_retries": None}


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
    )
    if redis_url:
        _leave_lost_messages_to_the_sweeper()
    created.autodiscover_tasks()
    return created


def _leave_lost_messages_to_the_sweeper() -> None:
    """Kombu 5.7 returns unstarted messages over the connection just lost, which kills the worker."""
    from kombu.transport.redis import Channel

    Channel.do_restore = False


app = create_app(settings.REDIS_URL)
# Otherwise other threads get a blank application, which publishes to Celery's default broker.
app.set_default()
