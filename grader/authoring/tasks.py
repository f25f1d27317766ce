from grader.authoring import making
from grader.celery import app


@app.task  # type: ignore[untyped-decorator]
def derive_forms(derivation_id: int) -> None:
    making.derive_forms(derivation_id)


@app.task  # type: ignore[untyped-decorator]
def write_solution(solution_id: int) -> None:
    making.write_solution(solution_id)
