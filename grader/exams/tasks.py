"""The Celery task that composes an exam's tickets."""

from grader.exams import composing
from grader.jobs.celery_app import app


@app.task  # type: ignore[untyped-decorator]
def compose_exam(composing_id: int) -> None:
    composing.work_on(composing_id)
