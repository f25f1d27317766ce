import re

from django.urls import reverse

from grader.exams.composing import compose
from grader.exams.documents.tickets import print_tickets
from grader.exams.models import Exam, Question
from grader.jobs.sweeping import run_waiting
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
    assert "<progress" in client.post(page("exam_compose", pk), {"starter": "on"}, follow=True).text
    run_waiting()
    assert page("exam_swap", pk, 3, 2) in client.get(page("exam_tickets", pk)).text
    client.post(page("exam_tickets", pk), {"approve": ""})
    assert Exam.objects.get().approved_at
    assert "ExamticketNo.3" in pdf_text(print_tickets(Exam.objects.get()))


def test_an_assistant_looks_but_does_not_compose(client, exam, assistant):
    compose(exam)
    client.force_login(assistant)
    assert client.get(page("exam_change", exam.pk)).status_code == 200
    assert "Что такое пара" in client.get(page("exam_tickets", exam.pk)).text
    assert client.post(page("exam_tickets", exam.pk), {"approve": ""}).status_code == 404
    assert client.post(page("exam_compose", exam.pk)).status_code == 404


def test_outsiders_get_no_tickets(client, exam, student):
    compose(exam)
    for user, status in [(student.user, 302), (make_staff(make_course()), 404)]:
        client.force_login(user)
        for name in ("exam_tickets", "exam_compose"):
            assert client.get(page(name, exam.pk)).status_code == status
    assert "Что такое пара" not in client.get(page("question_changelist")).text


def test_a_co_instructor_keeps_the_problem_that_a_colleague_chose(client, course, exam):
    client.force_login(make_staff(course))
    assert re.search(r"checked>\s*Колесо", client.get(page("exam_change", exam.pk)).text)


def test_a_question_with_bad_latex_is_refused_with_the_cause(client, exam, instructor):
    client.force_login(instructor)
    question = {"topic": Question.objects.get().topic_id, "difficulty": 1, "text_ru": r"Найдите $\omgea$."}
    assert r"команда \omgea неизвестна" in client.post(page("question_add"), question).text


def test_a_failed_composing_is_explained_on_the_tickets_page(client, exam, instructor):
    client.force_login(instructor)
    exam.slots.create(position=3)
    client.post(page("exam_compose", exam.pk))
    run_waiting()
    assert "дважды: Пары" in client.get(page("exam_tickets", exam.pk)).text


def test_an_instructor_swaps_a_question_for_one_that_is_offered(client, exam, instructor):
    compose(exam)
    new = Question.objects.create(topic=Question.objects.get().topic, text_ru="Что такое <b>звено</b>?")
    client.force_login(instructor)
    swap = page("exam_swap", exam.pk, 2, 1)
    assert "Что такое &lt;b&gt;звено" in client.get(swap).text
    assert "нарушит правила" in client.post(swap, {"question": new.pk + 1}).text
    client.post(swap, {"question": new.pk})
    assert exam.tickets.get(number=2).items.first().question == new


def test_an_approved_exam_cannot_be_edited_or_deleted(client, exam, instructor):
    compose(exam)
    client.force_login(instructor)
    client.post(page("exam_tickets", exam.pk), {"approve": ""})
    form = client.get(page("exam_change", exam.pk)).text
    assert 'name="subject"' not in form
    assert 'name="slots-0-position"' not in form
    assert client.post(page("exam_delete", exam.pk), {"post": "yes"}).status_code == 403
