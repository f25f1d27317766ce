from collections import Counter

import pytest
from django.urls import reverse
from lxml import html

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


def resend(client, page, **changes):
    """Presses Import on a preview, with these fields changed."""
    [form] = html.fromstring(page.text).xpath("//form[.//*[@id='file-grid']]")
    fields = dict(form.form_values()) | {name.replace("_", "-"): role for name, role in changes.items()}
    return client.post(reverse(IMPORT), fields)


def unused(page):
    return [text for _place, texts in page.context["file_grid"]["unused"] for text in texts]


def test_corrected_rows_are_previewed_again_and_only_then_saved(lecturer, course):
    page = send(lecturer, course, "Вопросы\n1. Пара\nУдар\n2. Связи\nи реакции\n3. Трение\n\nУдачи!")
    assert unused(page) == ["Вопросы", "Удачи!"]
    page = resend(lecturer, page, row_0_0="topic", row_0_2="question", row_0_3="left-out")
    assert not bank()
    assert unused(page) == ["2. Связи", "и реакции", "Удачи!"]
    resend(lecturer, resend(lecturer, page, row_0_7="continuation"))
    assert bank() == [("Вопросы", "Пара", 2), ("Вопросы", "Удар", 2), ("Вопросы", "Трение Удачи!", 2)]


def test_a_table_that_is_not_understood_is_mended_in_its_grid(lecturer, course):
    page = send(lecturer, course, "Статика\tПара\t3\tв мае\nДинамика\tУдар\t1")
    assert len(page.context["faults"]) == 1
    assert resend(lecturer, page).context["faults"]
    page = resend(lecturer, page, column_0_0="topic", column_0_1="question", column_0_2="difficulty")
    assert unused(page) == ["в мае"]
    resend(lecturer, page)
    assert bank() == [("Статика", "Пара", 3), ("Динамика", "Удар", 1)]


def test_leaving_out_a_faulty_row_lets_the_others_in(lecturer, course):
    page = send(lecturer, course, "Вопрос;Сложность\nПара;7\nУдар;1\nудар;2")
    page = resend(lecturer, page, row_0_1="left-out")
    assert unused(page) == ["Пара", "7", "удар", "2"]
    resend(lecturer, page)
    assert [row[1:] for row in bank()] == [("Удар", 1)]


def test_a_role_is_changed_in_a_browser(live_server, instructor, course, open_page):
    page = open_page()
    sign_in(page, live_server.url, instructor.username)
    page.goto(live_server.url + reverse(IMPORT))
    page.fill("[name=text]", "1. Пара\nУдар <b>тел</b>\n2. Связи\nЛитература\n1. Курс")
    page.click("#content .button.default")
    assert "1. Курс" in page.inner_text("#unused-cells")
    page.select_option("[name=row-0-1]", "topic")
    page.click("#file-grid .again")
    page.wait_for_selector("h2:text('Удар <b>тел</b>')")
    page.click("#content .button.default")
    page.wait_for_selector("#result_list")
    assert [row[1] for row in bank()] == ["Пара", "Связи"]
    assert bank()[1][0] == "Удар <b>тел</b>"
