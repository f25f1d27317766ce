from django.urls import reverse

from grader.exams.composing import compose
from grader.exams.models import Exam, Question
from tests.support.pdf import pdf_text
from tests.support.people import make_course, make_staff


def page(name, *args):
    return reverse(f"admin:exams_{name}", args=args)


def test_an_instructor_goes_from_an_empty_course_to_printed_tickets(client, course, instructor):
    client.force_login(instructor)
    heading = {"slug": "june", "language": "en", "university": "U", "department": "D", "subject": "Statics"}
    layout = {"approval": "top", "ticket_count": 3, "tickets_per_page": 3}
    slots = {"slots-TOTAL_FORMS": 2, "slots-INITIAL_FORMS": 0, "slots-0-position": 1, "slots-1-position": 2}
    client.post(page("exam_add"), {"course": course.pk, **heading, **layout, **slots})
    pk = Exam.objects.get().pk
    assert client.get(page("exam_compose", pk)).status_code == 200
    assert (
        page("exam_tickets", pk) in client.post(page("exam_compose", pk), {"starter": "on"}, follow=True).text
    )
    assert "ExamticketNo.3" in pdf_text(client.get(page("exam_tickets", pk)).getvalue())
    assert "<math>" in client.get(page("question_changelist")).text


def test_an_assistant_prints_but_does_not_compose(client, exam, assistant):
    compose(exam)
    client.force_login(assistant)
    assert client.get(page("exam_change", exam.pk)).status_code == 200
    assert client.get(page("exam_key", exam.pk))["Content-Type"] == "application/pdf"
    assert client.post(page("exam_compose", exam.pk)).status_code == 404


def test_outsiders_get_neither_tickets_nor_key(client, exam, student):
    compose(exam)
    for user, status in [(student.user, 302), (make_staff(make_course()), 404)]:
        client.force_login(user)
        for name in ("exam_tickets", "exam_key", "exam_compose"):
            assert client.get(page(name, exam.pk)).status_code == status
    assert "Что такое пара" not in client.get(page("question_changelist")).text


def test_a_co_instructor_keeps_the_problem_that_a_colleague_chose(client, course, exam):
    client.force_login(make_staff(course))
    assert "selected>Колесо" in client.get(page("exam_change", exam.pk)).text


def test_a_question_with_bad_latex_is_refused_with_the_cause(client, exam, instructor):
    client.force_login(instructor)
    question = {"topic": Question.objects.get().topic_id, "difficulty": 1, "text_ru": r"Найдите $\omgea$."}
    assert r"команда \omgea неизвестна" in client.post(page("question_add"), question).text
