from grader.celery import app
from grader.coursework import grading, issuing, regrading, renewing, statements


@app.task  # type: ignore[untyped-decorator]
def issue_assignment(issuing_id: int) -> None:
    issuing.run_issuing(issuing_id)


@app.task  # type: ignore[untyped-decorator]
def solve_variant(variant_id: int) -> None:
    issuing.solve(variant_id)


@app.task  # type: ignore[untyped-decorator]
def draw_statements(drawing_id: int) -> None:
    statements.run_drawing(drawing_id)


@app.task  # type: ignore[untyped-decorator]
def grade_submission(submission_id: int) -> None:
    grading.grade(submission_id)


@app.task  # type: ignore[untyped-decorator]
def regrade_task(regrade_id: int) -> None:
    regrading.work_on(regrade_id)


@app.task  # type: ignore[untyped-decorator]
def renew_variants(renewing_id: int) -> None:
    renewing.work_on(renewing_id)
