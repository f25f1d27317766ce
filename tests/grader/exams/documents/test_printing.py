import datetime
import json
import subprocess
import sys
from io import BytesIO

import pytest
import segno
from django.core.management import call_command
from django.core.management.base import CommandError
from django.urls import reverse
from django.utils import timezone
from PIL import Image, ImageOps

from grader.demo.exam import create_demo_exam
from grader.exams.composing import compose
from grader.exams.documents import examiner_key
from grader.exams.documents.examiner_key import print_key
from grader.exams.documents.qr_codes import site_address
from grader.exams.documents.question_list import print_questions
from grader.exams.documents.tickets import print_tickets, ticket_parts
from grader.exams.models import Question, TicketItem
from grader.jobs.sweeping import run_waiting
from problems.editor.revisions import save_problem
from problems.errors import ProblemError
from problems.models import Problem
from problems.printing.typesetting import compiler_for, typeset
from problems.richtext import to_tree
from tests.support.pdf import pdf_pages, pdf_text, squeezed
from tests.support.wheel import WHEEL

SPECIAL = r'#panic("x") <b>&amp; \input{a} @r ] // 5% ~ ^'
FIELDS = ["ministry", "university", "department", "subject", "session", "head", "examiner"]


@pytest.fixture
def exam(exam):
    compose(exam)
    return exam


def ask(text, **where):
    TicketItem.objects.filter(position=1, **where).update(text={"ru": text}, printed={})


def command(tmp_path, *arguments):
    call_command("print_tickets", *arguments, "--lang", "en", "--output", str(tmp_path / "t.pdf"))
    return (tmp_path / "t.pdf").read_bytes()


def test_the_demo_exam_prints_thirty_russian_tickets(course, tmp_path):
    create_demo_exam(course)
    text = pdf_text(command(tmp_path, "demo"))
    assert all(squeezed(f"Экзаменационный билет № {number} Дисциплина") in text for number in range(1, 31))


def test_answers_are_in_the_key_and_not_in_what_students_get(exam):
    tickets, key, questions = (pdf_text(each(exam)) for each in (print_tickets, print_key, print_questions))
    assert all(words in tickets for words in ("Чтотакоепара?", "0,25м", "0,73м"))
    assert questions.count("Чтотакоепара?") == 1
    assert "1,75м/с(±0,035м/с)" in key
    for secret in ("1,75", "8,76", "Подвижноесоединение"):
        assert secret in key
        assert secret not in tickets + questions


def test_the_key_has_worked_solutions_only_if_wanted(exam, tmp_path):
    assert "Решение" not in pdf_text(command(tmp_path, "winter", "--key"))
    assert pdf_text(command(tmp_path, "winter", "--key", "--solutions")).count("Решение") == 2


def test_a_reprint_is_the_same_after_the_questions_and_problems_change(exam):
    before = print_tickets(exam), print_key(exam), print_questions(exam)
    Question.objects.all().delete()
    save_problem(WHEEL.replace("0.25", "0.5").replace("w*R", "2*w*R"), Problem.objects.get(slug="wheel"))
    assert (print_tickets(exam), print_key(exam), print_questions(exam)) == before


def test_another_process_sets_and_joins_the_same_bytes(exam):
    parts = list(ticket_parts(exam, "https://example.org")) * 2
    script = (
        "import json, sys; from problems.printing.parts import typeset_parts;"
        "sys.stdout.buffer.write(typeset_parts('tickets.typ', 't', 'ru', json.load(sys.stdin)))"
    )
    first, second = (
        subprocess.check_output([sys.executable, "-c", script], input=json.dumps(parts).encode())
        for _ in "12"
    )
    assert first == second
    assert len(pdf_pages(first)) == 2


@pytest.mark.parametrize("approval", ["top", "foot"])
@pytest.mark.parametrize(("per_page", "pages"), [(1, 2), (2, 1), (3, 1)])
def test_whatever_was_typed_stays_text_in_every_layout(exam, approval, per_page, pages):
    typed = {name: f"{name} $a$ *b* {SPECIAL}" for name in FIELDS}
    vars(exam).update(typed, approval=approval, tickets_per_page=per_page, minutes_number="#4]")
    exam.approved_on, exam.date, exam.time = (
        datetime.date(2026, 12, 1),
        datetime.date(2027, 1, 9),
        datetime.time(9),
    )
    exam.tickets.update(student_name=f"Иванов {SPECIAL}")
    ask(r'Вопрос #panic("x") <script> \input{a} @r ] // 5%')
    printed = pdf_pages(print_tickets(exam))
    form = {"top": "УТВЕРЖДАЮ", "foot": "кафедры 01.12.2026, протокол № #4]"}[approval]
    wanted = [
        *typed.values(),
        form,
        "09.01.2027, 09:00",
        f"Иванов {SPECIAL}",
        r'#panic("x") <script> \input{a} @r',
    ]
    assert len(printed) == pages
    assert [part for part in wanted if squeezed(part) not in printed[0]] == []


def test_whatever_was_typed_stays_text_in_the_key_and_the_list(exam):
    exam.subject = SPECIAL
    ask("#read(1) <i>")
    TicketItem.objects.filter(position=1).update(outline={"ru": r"#eval(2) <u> \def"})
    key, questions = pdf_text(print_key(exam)), pdf_text(print_questions(exam))
    assert all(squeezed(SPECIAL) in text and "#read(1)<i>" in text for text in (key, questions))
    assert r"#eval(2)<u>\def" in key


def test_a_long_ticket_is_set_smaller_and_one_too_long_is_named(exam):
    ask("Строка.\n\n" * 17, ticket__number=2)
    assert pdf_text(print_tickets(exam)).count("Строка.") == 17
    ask("Строка.\n\n" * 35, ticket__number=2)
    with pytest.raises(ProblemError, match=r"do not fit: 2\. Print fewer"):
        print_tickets(exam)
    exam.tickets_per_page = 1
    assert pdf_text(print_tickets(exam)).count("Строка.") == 35
    ask("Строка.\n\n" * 99)
    with pytest.raises(ProblemError, match=r"on a page: 1, 2\. Shorten"):
        print_tickets(exam)


@pytest.mark.parametrize("wide", ["ш" * 200, r"$\frac{" + "a+" * 70 + "a}{2}$"], ids=["word", "formula"])
def test_nothing_runs_off_the_side_of_a_ticket(exam, wide):
    ask(wide)
    (part,) = ticket_parts(exam, "https://example.org")
    png = compiler_for("tickets.typ", "t", "ru", part).compile(format="png", ppi=25.4)
    above_the_cut = Image.open(BytesIO(png)).convert("L").crop((0, 0, 210, 140))
    assert 150 < ImageOps.invert(above_the_cut).getbbox()[2] <= 196


def test_a_set_printed_in_parts_is_whole_and_names_every_long_ticket(exam, monkeypatch):
    monkeypatch.setattr("grader.exams.documents.tickets.BATCH", 1)
    monkeypatch.setattr(examiner_key, "BATCH", 1)
    assert ["билетNo2" in page for page in pdf_pages(print_tickets(exam))] == [False, True]
    first, second = pdf_pages(print_key(exam))
    assert "Ответыдляэкзаменатора" in first
    assert "Ответыдляэкзаменатора" not in second
    assert second.endswith("2")
    ask("Строка.\n\n" * 99)
    with pytest.raises(ProblemError, match=r"do not fit: 1, 2\."):
        print_tickets(exam)


def test_a_qr_code_leads_to_the_page_of_its_ticket(exam):
    (part,) = ticket_parts(exam, "https://example.org")
    for ticket, printed in zip(exam.tickets.all(), part["tickets"], strict=True):
        link = "https://example.org" + reverse("exam-ticket", args=[ticket.token])
        code = segno.make_qr(link, error="m", mask=2).svg_inline(border=0)
        assert code.partition("<path")[2] in printed["code"]


def test_an_approved_exam_keeps_the_address_that_it_was_first_printed_with(exam, tmp_path, settings):
    assert print_tickets(exam, "https://a.example") != print_tickets(exam, "https://b.example")
    exam.approved_at = timezone.now()
    exam.save()
    assert site_address(exam) == "http://127.0.0.1:8000"
    first = command(tmp_path, "winter", "--base-url", "https://a.example/")
    settings.BASE_URL = "https://c.example"
    assert command(tmp_path, "winter") == print_tickets(exam, "https://b.example") == first
    with pytest.raises(CommandError, match=r"printed with the address https://a\.example"):
        command(tmp_path, "winter", "--base-url", "https://b.example")
    exam.approved_at = timezone.now()
    assert site_address(exam) == "https://c.example"


@pytest.mark.parametrize(
    ("document", "words"),
    [
        ("tickets", "Экзаменатор"),
        ("key", "1,75"),
        ("solutions", "Решение"),
        ("questions", "Вопросыкэкзамену"),
    ],
)
def test_staff_order_each_document_from_the_exams_page(client, exam, assistant, document, words):
    client.force_login(assistant)
    page = client.get(f"/admin/exams/exam/{exam.pk}/change/").text
    assert f'value="{document}"' in page
    assert 'id="printing"' in page
    ordered = client.post(f"/admin/exams/exam/{exam.pk}/print/", {"document": document})
    run_waiting()
    assert words in pdf_text(client.get(ordered.url.replace("change/", "pdf/")).getvalue())


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["summer"], "The exams are: winter"),
        (["winter"], "no tickets yet"),
        (["winter", "--questions"], "no tickets yet"),
        (["winter", "--key", "--questions"], "separate documents"),
        (["winter", "--base-url", "example.org"], "must look like"),
        (["winter", "--base-url", "http://[x"], "must look like"),
    ],
)
def test_the_command_says_why_it_cannot_print(exam, tmp_path, capsys, arguments, cause):
    exam.tickets.all().delete()
    with pytest.raises(SystemExit):
        command(tmp_path, *arguments, "--json")
    assert cause in json.loads(capsys.readouterr().out)["error"]["message"]


def test_a_lead_in_stays_on_the_page_of_what_it_introduces():
    heading = {"institution": ["У"], "subject": "Д", "when": ""}
    questions = [
        to_tree("Слово.\n\n" * (index % 3) + "Отсюда:\n\n$$x = \\frac{1}{2}$$") for index in range(150)
    ]
    pages = pdf_pages(typeset("questions.typ", "t", "ru", {"heading": heading, "questions": questions}))
    assert len(pages) > 8
    assert not any(page.rstrip("0123456789").endswith(":") for page in pages)
