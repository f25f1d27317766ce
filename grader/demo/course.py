"""Setting the demo up. A second run keeps all that was done in it, and only renews the passwords."""

from django.db import transaction

from grader.courses.accounts import SignIn, new_password
from grader.courses.models import Course, Role
from grader.demo import coursework, people
from grader.demo.attempts import add_attempts
from grader.demo.exam import create_demo_exam
from grader.demo.incidents import add_incidents

SLUG = "demo"
TITLE = "Теория механизмов и машин (демо)"


class NotTheDemo(Exception):
    """The error that someone's own course has the demo's short name."""


@transaction.atomic
def set_up_demo() -> dict[str, SignIn]:
    """Makes the demo course.

    Returns a sign-in for each role. One transaction, so an interrupted run leaves no half of a course.
    """
    course, is_new = Course.objects.get_or_create(slug=SLUG, defaults={"title": TITLE})
    if is_new:
        _fill(course)
    students = people.sample_students(course)
    if not students:
        raise NotTheDemo
    create_demo_exam(course)
    return {
        "Instructor": new_password(people.staff_of(course, Role.INSTRUCTOR)),
        "Assistant": new_password(people.staff_of(course, Role.ASSISTANT)),
        "Student": new_password(students[0].user),
    }


def _fill(course: Course) -> None:
    people.add_students(course)
    # The first student is left for the visitor to play.
    _visitor, *students = people.sample_students(course)
    assignments = [coursework.add_assignment(course, outline) for outline in coursework.OUTLINES]
    for assignment, outline in zip(assignments, coursework.OUTLINES, strict=True):
        add_attempts(assignment, students[4:], outline.answered)
    add_incidents(people.staff_of(course, Role.INSTRUCTOR), assignments[0], assignments[-1], students[:4])
