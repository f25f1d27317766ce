"""Release 0.1's check of an examiner's role still takes the exam."""

from grader.courses.models import Role
from grader.exams.day.recording import teaches
from grader.exams.models import Exam
from tests.support.people import make_staff


def test_an_instructor_teaches_an_exam_and_an_assistant_does_not(group, rf):
    request, exam = rf.get("/"), Exam(course=group.course)
    request.user = make_staff(group.course)
    assert teaches(request, exam)
    request.user = make_staff(group.course, role=Role.ASSISTANT)
    assert not teaches(request, exam)
