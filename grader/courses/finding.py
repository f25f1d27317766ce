"""The course that a command names."""

from django.db import connection

from grader.courses.models import Course
from problems.errors import ProblemError
from problems.i18n.language import Message


def find_course(slug: str) -> Course:
    is_set_up = Course._meta.db_table in connection.introspection.table_names()
    courses = {course.slug: course for course in Course.objects.all()} if is_set_up else {}
    if slug not in courses:
        cause = Message(
            "there is no course “{slug}”. Courses: {known}.", slug=slug, known=list(courses) or "—"
        )
        raise ProblemError(cause, "unknown-course")
    return courses[slug]
