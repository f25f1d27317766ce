"""The entry point of `celery -A grader.celery`."""

from grader.jobs.celery_app import app, create_app

__all__ = ["app", "create_app"]
