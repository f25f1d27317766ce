"""The route that gives a course's gradebook."""

from typing import Any

from ninja import Field, Query, Router, Schema

from grader.api.access import Call, staffed_course
from grader.api.routes.assignments import Task, task_of
from grader.api.routes.rosters import StudentFilter
from grader.api.shapes import Enrolment, enrolment_of, replies
from grader.coursework.reports.gradebook import lines_of, tasks_of

router = Router(tags=["Gradebook"])


class Score(Schema):
    variant_id: int
    points: float | None = Field(description="Null while nothing is graded.")
    is_pending: bool
    is_late: bool
    is_manual: bool
    grading_failed: bool
    issuing_failed: bool


class GradebookLine(Schema):
    student: Enrolment
    scores: list[Score | None] = Field(description="In the order of `tasks`; null where none was issued.")
    total: float


class Gradebook(Schema):
    count: int
    tasks: list[Task]
    items: list[GradebookLine]


@router.get("/courses/{int:course_id}/gradebook", response=replies(Gradebook))
def get_gradebook(request: Call, course_id: int, chosen: Query[StudentFilter]) -> Any:
    course = staffed_course(request, course_id)
    students, tasks = chosen.students(course), tasks_of(course)
    return {
        "count": students.count(),
        "tasks": [task_of(task) for task in tasks],
        "items": [
            {"student": enrolment_of(line.student), "scores": line.scores, "total": line.total}
            for line in lines_of(chosen.cut(students), tasks)
        ],
    }
