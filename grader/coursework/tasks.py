from grader.celery import app
from grader.coursework import grading, issuing


@app.task  # type: ignore[untyped-decorator]
def solve_variant(variant_id: int) -> None:
    issuing.solve(variant_id)


@app.task  # type: ignore[untyped-decorator]
def grade_submission(submission_id: int) -> None:
    grading.grade(submission_id)
