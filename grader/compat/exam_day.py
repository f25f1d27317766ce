"""Release 0.1's check of an examiner's role, which took the exam."""

from django.http import HttpRequest

from grader.courses import admin_pages
from grader.exams.models import Exam


def teaches(request: HttpRequest, exam: Exam) -> bool:
    return admin_pages.teaches(request, exam.course_id)
