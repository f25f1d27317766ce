import datetime
import json

import pytest
from django.core.management import call_command

from grader.exams.composing import compose
from grader.exams.demo import create_demo_exam
from grader.exams.models import Question, TicketItem
from grader.exams.printing import print_key, print_tickets
from problems.errors import ProblemError
from problems.models import Problem
from problems.revisions import save_problem
from tests.support.pdf import pdf_pages, pdf_text, squeezed
from tests.support.wheel import WHEEL


def test_the_demo_exam_prints_thirty_russian_tickets(course, tmp_path):
    assert create_demo_exam(course) == create_demo_exam(course)
    call_command("print_tickets", "demo", "--output", str(tmp_path / "tickets.pdf"))
    text = pdf_text((tmp_path / "tickets.pdf").read_bytes())
    assert all(squeezed(f"Экзаменационный билет № {number} Дисциплина") in text for number in range(1, 31))
    assert TicketItem.objects.exclude(revision=None).count() == 30


def test_answers_are_in_the_key_and_not_on_the_tickets(exam):
    compose(exam)
    tickets, key = pdf_text(print_tickets(exam)), pdf_text(print_key(exam))
    assert all(words in tickets for words in ("Чтотакоепара?", "0,25м", "0,73м"))
    for secret in ("1,75м/с", "8,76м/с", "Подвижноесоединение"):
        assert secret in key
        assert secret not in tickets


def test_a_reprint_is_the_same_after_the_questions_and_problems_change(exam):
    compose(exam)
    before = print_tickets(exam), print_key(exam)
    Question.objects.all().delete()
    save_problem(WHEEL.replace("0.25", "0.5").replace("w*R", "2*w*R"), Problem.objects.get(slug="wheel"))
    assert (print_tickets(exam), print_key(exam)) == before


@pytest.mark.parametrize(
    ("approval", "per_page", "pages", "words"),
    [
        ("top", 1, 2, "УТВЕРЖДАЮ"),
        ("foot", 2, 1, "кафедры 01.12.2026, протокол № 4"),
        ("top", 3, 1, "01.12.2026"),
    ],
)
def test_the_heading_is_printed_as_typed_in_every_layout(exam, approval, per_page, pages, words):
    exam.university, exam.head = '#panic("x") <b> $a$ *b*', "Петров П. П."
    exam.approved_on, exam.minutes_number = datetime.date(2026, 12, 1), "4"
    exam.approval, exam.tickets_per_page, exam.time = approval, per_page, datetime.time(9)
    compose(exam)
    printed = pdf_pages(print_tickets(exam))
    assert len(printed) == pages
    assert all(squeezed(part) in printed[0] for part in (exam.university, exam.head, "09:00", words))


def test_a_ticket_that_does_not_fit_is_named_and_never_clipped(exam):
    compose(exam)
    TicketItem.objects.filter(ticket__number=2, position=1).update(text={"ru": "Строка.\n\n" * 25})
    with pytest.raises(ProblemError, match=r"do not fit: 2\."):
        print_tickets(exam)
    exam.tickets_per_page = 1
    assert pdf_text(print_tickets(exam)).count("Строка.") == 25


@pytest.mark.parametrize(
    ("slug", "cause"), [("summer", "The exams are: winter"), ("winter", "no tickets yet")]
)
def test_the_command_says_why_there_is_nothing_to_print(exam, tmp_path, capsys, slug, cause):
    with pytest.raises(SystemExit):
        call_command("print_tickets", slug, "--json", "--lang", "en", "--output", str(tmp_path / "t.pdf"))
    assert cause in json.loads(capsys.readouterr().out)["error"]["message"]
