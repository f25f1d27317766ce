from datetime import date

import pytest

from grader.audit.log import entries_about
from grader.demo.exam import create_demo_exam
from grader.exams.approving import approve, withdraw_approval
from grader.exams.composing import compose, order_composing
from grader.exams.documents.examiner_key import print_key
from grader.exams.documents.tickets import print_tickets
from grader.exams.editing import offers, redraw, swap_question, with_items
from grader.exams.models import Exam, Question, TicketItem
from grader.exams.reviewing import review, update_wording
from grader.jobs.models import State
from problems.editor.revisions import save_problem
from problems.errors import ProblemError
from problems.models import Problem
from tests.support.jobs import wait_until
from tests.support.pdf import pdf_text
from tests.support.people import make_group, make_student
from tests.support.wheel import WHEEL


def add_question(text):
    return Question.objects.create(topic=Question.objects.first().topic, text_ru=text)


def held(exam):
    return [list(ticket.items.values_list("question", "row")) for ticket in exam.tickets.all()]


def test_a_worker_composes_and_a_second_click_joins_the_first(embedded_worker, exam):
    order = order_composing(exam)
    wait_until(lambda: exam.composings.filter(pk=order.pk, state=State.DONE).exists())
    assert exam.tickets.count() == 2
    waiting = exam.composings.create(seed=1)
    assert order_composing(exam) == waiting


def test_a_failed_composing_keeps_the_old_tickets(exam):
    compose(exam)
    Question.objects.all().delete()
    with pytest.raises(ProblemError, match="no questions for part 1"):
        compose(exam)
    assert exam.tickets.count() == 2


def test_fragile_rows_are_left_out_and_repeated_variants_are_reported(exam):
    fragile = WHEEL.replace("w*R,", "w*R^2/(R - r),").replace(
        "table:", "  r: {unit: m, value: 0.249}\ntable:"
    )
    exam.slots.last().problems.set([save_problem(fragile, Problem.objects.get(slug="wheel")).problem])
    add_question("Что такое звено?")
    compose(exam)
    assert {problem[1] for _, problem in held(exam)} == {"2"}
    found = review(list(with_items(exam)))
    assert (found.variants, found.problems) == (1, 2)


def test_questions_in_full_use_are_exchanged_and_old_qr_codes_lapse(exam):
    add_question("Что такое звено?")
    compose(exam)
    before, tokens = held(exam), set(exam.tickets.values_list("token"))
    item = exam.tickets.first().items.first()
    (offer,) = offers(item)
    swap_question(item, offer.question.pk)
    assert held(exam) == [[before[1][0], before[0][1]], [before[0][0], before[1][1]]]
    assert tokens.isdisjoint(exam.tickets.values_list("token"))


def test_a_redraw_takes_what_is_to_spare_and_leaves_other_tickets_alone(exam):
    compose(exam)
    with pytest.raises(ProblemError, match="Nothing is to spare"):
        redraw(exam.tickets.first())
    before, new = held(exam), add_question("Что такое звено?")
    save_problem(WHEEL.replace("answers:", "    3: [0.5, 4]\nanswers:"), Problem.objects.get(slug="wheel"))
    assert redraw(exam.tickets.first()) == []
    assert held(exam) == [[(new.pk, ""), (None, "3")], before[1]]


def test_corrections_reach_the_tickets_when_asked_for(exam):
    compose(exam)
    Question.objects.update(text_ru="Исправлено")
    assert review(list(with_items(exam))).has_old_wording
    update_wording(exam)
    assert exam.tickets.last().items.first().question_text("ru") == "Исправлено"


def test_named_tickets_are_reprinted_byte_for_byte_whatever_is_edited(exam, course):
    group = make_group(course, "М-2")
    students = [make_student(group, last_name=name) for name in ("Орлова", "Белов")]
    exam.groups.add(group)
    compose(exam)
    stale = Exam.objects.get()
    approve(exam)
    tickets, key = print_tickets(exam), print_key(exam)
    assert "Орлова" in pdf_text(tickets)
    students[0].last_name, course.title, stale.subject, stale.tickets_per_page = "Иная", "Иной", "Иное", 1
    for edited in (students[0], course, stale):
        edited.save()
    Question.objects.all().delete()
    save_problem(WHEEL.replace("0.25", "0.5"), Problem.objects.get(slug="wheel"))
    exam = Exam.objects.get()
    assert (print_tickets(exam), print_key(exam)) == (tickets, key)
    for change in (compose, order_composing, update_wording, lambda exam: redraw(exam.tickets.first())):
        with pytest.raises(ProblemError, match="are approved"):
            change(exam)


def test_tickets_that_no_longer_match_the_settings_are_not_approved(exam):
    compose(exam)
    Exam.objects.update(ticket_count=1)
    with pytest.raises(ProblemError, match="Compose the tickets again"):
        approve(exam)


def test_withdrawing_is_logged_and_ends_with_the_first_ticket_drawn(exam, instructor, student):
    compose(exam)
    approve(exam, instructor)
    withdraw_approval(exam, instructor)
    assert Exam.objects.get().approved_at is None
    assert "withdrawn" in entries_about(exam).filter(author=instructor).first().text["en"]
    approve(exam, instructor)
    sitting = exam.sittings.create(date=date(2027, 1, 15))
    sitting.seats.create(student=student, group=student.group, ticket=exam.tickets.first())
    with pytest.raises(ProblemError, match="already been drawn"):
        withdraw_approval(exam, instructor)


def test_the_demo_is_approved_level_and_holds_the_real_ticket(course):
    exam = create_demo_exam(course)
    found = review(list(with_items(exam)))
    assert exam.approved_at
    assert (found.variants, found.problems, found.is_level) == (30, 30, True)
    assert "билетNo30" in pdf_text(print_tickets(exam))
    first, second, problem = TicketItem.objects.filter(ticket__number=18)
    assert "двумя степенями свободы" in first.question_text("ru")
    assert "трёх угловых скоростей" in second.question_text("ru")
    assert problem.revision.problem.slug == "d-30-18"
