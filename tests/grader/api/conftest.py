import pytest
from django.test import Client

from grader.api.tokens import make_token
from grader.exams.composing import compose
from grader.exams.models import Exam, Question, Topic
from grader.jobs.models import State
from tests.support.coursework import issue_now, make_assignment, send
from tests.support.people import make_student


class Caller(Client):
    def __init__(self, user, language="en"):
        headers = {"Authorization": f"Bearer {make_token(user, 'test')}", "Accept-Language": language}
        super().__init__(enforce_csrf_checks=True, headers=headers)

    def generic(self, method, path, *arguments, **options):
        return super().generic(method, "/api/v1" + path, *arguments, **options)

    def submit(self, variant, key="k", **answers):
        path, headers = f"/variants/{variant.pk}/submissions", {"Idempotency-Key": key}
        return self.post(path, {"answers": answers}, "application/json", headers=headers)


@pytest.fixture
def caller():
    return Caller


@pytest.fixture
def variant(group):
    """Scheme 0, row 7 of the crank: vA = 2.37 is worth 2.5 points, and aA = 7.11 the other 7.5."""
    student = make_student(group, record_book="002607")
    issue_now(make_assignment(group, attempt_limit=3))
    return student.variants.get()


@pytest.fixture
def exam(course, variant):
    Question.objects.create(
        topic=Topic.objects.create(course=course, title="Пары"), text_ru="Что такое пара?"
    )
    exam = Exam.objects.create(course=course, slug="winter", subject="ТММ", ticket_count=1)
    exam.slots.create(position=1)
    exam.slots.create(position=2).problems.add(variant.revision.problem)
    compose(exam)
    return exam


@pytest.fixture
def ids(course, variant, exam):
    """A row for each argument of a route."""
    return {
        "course_id": course.pk,
        "assignment_id": variant.task.assignment_id,
        "variant_id": variant.pk,
        "submission_id": send(variant, vA="1").pk,
        "exam_id": exam.pk,
        "printout_id": course.printouts.create(title="Билеты", pdf=b"%PDF", state=State.DONE).pk,
    }
