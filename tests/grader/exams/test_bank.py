from collections import Counter

import pytest
from django.urls import reverse

from grader.exams.importing.entries import TEXTS
from grader.exams.models import Question, Topic
from grader.exams.starter import add_starter_questions
from problems.printing.typesetting import typeset
from problems.richtext import check, to_html, to_tree
from tests.support.browser import sign_in
from tests.support.pdf import pdf_text
from tests.support.people import make_course

LIST = "Статика\n1. Пара сил.\n2. Жёсткая заделка, $M_A$.\n\nДинамика\n3. Удар."
IMPORT = "admin:exams_question_import"


@pytest.fixture
def lecturer(client, instructor):
    client.force_login(instructor)
    return client


def send(client, course, text):
    return client.post(reverse(IMPORT), {"course": course.pk, "text": text})


def confirm(client, course, preview):
    return client.post(reverse(IMPORT), {"course": course.pk, "entries": preview.context["entries"]})


def bank():
    return list(Question.objects.order_by("pk").values_list("topic__title", "text_ru", "difficulty"))


def test_an_import_is_previewed_and_changes_nothing_when_repeated(lecturer, course):
    preview = send(lecturer, course, LIST)
    assert "<math" in preview.text
    assert not Topic.objects.exists()
    confirm(lecturer, course, preview)
    confirm(lecturer, course, preview)
    confirm(lecturer, course, send(lecturer, course, "1) ПАРА  СИЛ"))
    assert bank() == [
        ("Статика", "Пара сил.", 2),
        ("Статика", "Жёсткая заделка, $M_A$.", 2),
        ("Динамика", "Удар.", 2),
    ]
    found = lecturer.get(reverse("admin:exams_question_changelist"), {"q": "ЖЕСТКАЯ"})
    assert found.context["cl"].result_count == 1


def test_a_table_updates_only_what_it_gives(lecturer, course):
    confirm(lecturer, course, send(lecturer, course, "Статика\n1. Пара.\nОтвет: две силы."))
    confirm(lecturer, course, send(lecturer, course, "Вопрос\tСложность\nПара\t3"))
    assert bank() == [("Статика", "Пара.", 3)]
    assert Question.objects.get().outline_ru == "две силы."


def test_one_fault_or_a_strangers_course_stops_the_whole_import(lecturer, course):
    assert len(send(lecturer, course, LIST + "\n4. $\\omgea$").context["faults"]) == 1
    confirm(lecturer, make_course(), send(lecturer, course, LIST))
    assert not bank()


def test_the_ready_made_questions_are_added_once_and_keep_their_edits(lecturer, course):
    lecturer.post(reverse("admin:exams_question_starter"), {"course": course.pk})
    assert Counter(difficulty for *_, difficulty in bank()) == {1: 16, 2: 16, 3: 16}
    Question.objects.filter(code="three-angular-velocities").update(text_ru="Моё", text_en="")
    Question.objects.get(code="coriolis").delete()
    Topic.objects.filter(questions__code="point-in-groove").update(title="Своя")
    assert add_starter_questions(course) == 1
    assert Question.objects.get(code="coriolis").topic.title == "Своя"


def test_every_ready_made_question_is_set_on_a_page_and_in_print(course):
    add_starter_questions(course)
    texts = [getattr(question, name) for question in Question.objects.all() for name in TEXTS]
    assert all(texts)
    for text in texts:
        assert not check(text)
        assert to_html(text).count("<math") == text.count("$") / 2
    task = {"statement": [to_tree(text) for text in texts], "lines": [], "figure": None}
    sheet = {"title": "", "variant": "", "source": "", "task": task}
    printed = pdf_text(typeset("sheet.typ", "Bank", "ru", {"sheets": [sheet]}))
    assert "Виллиса" in printed
    assert not {"\\", "$"} & set(printed)


def test_a_question_is_typeset_while_it_is_typed(live_server, instructor, open_page):
    page = open_page()
    sign_in(page, live_server.url, instructor.username)
    page.goto(live_server.url + reverse("admin:exams_question_add"))
    page.fill("[name=text_ru]", r"Найти $\frac{a}{b}$ и $\omgea$")
    page.wait_for_selector("#question-preview mfrac")
    assert "omgea" in page.inner_text("#question-preview .fault")
