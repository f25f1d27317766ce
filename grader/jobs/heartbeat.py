"""A file that a worker started with `--include grader.jobs.heartbeat` touches while it hears its broker.

A health check reads the file's age, since `celery inspect ping` needs remote control, which is off.
"""

from celery.signals import heartbeat_sent
from django.conf import settings

from grader.config.data_folder import create_data_folder


def _touch(**details: object) -> None:
    create_data_folder(settings.DATA_FOLDER)
    (settings.DATA_FOLDER / "worker-heartbeat").touch()


heartbeat_sent.connect(_touch)
