"""Setting the demo up. A second run keeps all that was done in it, and only renews the passwords."""

from django.db import transaction

from grader.courses.accounts import SignIn, new_password
from grader.courses.models import Course
from grader.demo import coursework, people
from grader.exams.demo import create_demo_exam

SLUG = "demo"
TITLE = "Теория механизмов и машин (демо)"


class NotTheDemo(Exception):
    """Someone's own course has the demo's short name."""


@transaction.atomic
def set_up_demo() -> dict[str, SignIn]:
    """Returns a sign-in for each role. One transaction, so an interrupted run leaves no half of a course."""
    course, is_new = Course.objects.get_or_create(slug=SLUG, defaults={"title": TITLE})
    if is_new:
        people.add_students(course)
        for outline in coursework.OUTLINES:
            assignment = coursework.add_assignment(course, outline)
            coursework.add_submissions(assignment, people.sample_students(course)[1:], outline.answered)
    students = people.sample_students(course)
    if not students:
        raise NotTheDemo
    instructor = people.instructor_of(course)
    create_demo_exam(course)
    return {"Instructor": new_password(instructor), "Student": new_password(students[0].user)}
