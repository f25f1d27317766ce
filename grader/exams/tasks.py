from grader.celery import app
from grader.exams import composing


@app.task  # type: ignore[untyped-decorator]
def compose_exam(composing_id: int) -> None:
    composing.work_on(composing_id)
