"""The Celery task that makes a printout."""

from grader.jobs.celery_app import app
from grader.printouts import making


@app.task  # type: ignore[untyped-decorator]
def make_printout(printout_id: int) -> None:
    making.make(printout_id)
