"""The Celery tasks that issue, draw, grade and regrade."""

from grader.coursework.attempts import grading
from grader.coursework.issuing import fresh_variants, orders, statements
from grader.coursework.regrading import regrades
from grader.jobs.celery_app import app


@app.task  # type: ignore[untyped-decorator]
def issue_assignment(issuing_id: int) -> None:
    orders.run_issuing(issuing_id)


@app.task  # type: ignore[untyped-decorator]
def solve_variant(variant_id: int) -> None:
    orders.solve(variant_id)


@app.task  # type: ignore[untyped-decorator]
def draw_statements(drawing_id: int) -> None:
    statements.run_drawing(drawing_id)


@app.task  # type: ignore[untyped-decorator]
def grade_submission(submission_id: int) -> None:
    grading.grade(submission_id)


@app.task  # type: ignore[untyped-decorator]
def regrade_task(regrade_id: int) -> None:
    regrades.work_on(regrade_id)


@app.task  # type: ignore[untyped-decorator]
def renew_variants(renewing_id: int) -> None:
    fresh_variants.work_on(renewing_id)
