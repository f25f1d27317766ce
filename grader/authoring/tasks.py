"""The Celery tasks of the authoring jobs."""

from grader.authoring import making
from grader.jobs.celery_app import app


@app.task  # type: ignore[untyped-decorator]
def derive_forms(derivation_id: int) -> None:
    making.derive_forms(derivation_id)


@app.task  # type: ignore[untyped-decorator]
def write_solution(solution_id: int) -> None:
    making.write_solution(solution_id)


@app.task  # type: ignore[untyped-decorator]
def vet_problem(vetting_id: int) -> None:
    making.vet_problem(vetting_id)
