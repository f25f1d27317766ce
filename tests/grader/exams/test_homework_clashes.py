"""Tickets and homework keep clear of each other. In the wheel, v = ωR."""

import json
from io import StringIO

import pytest
from django.core.management import call_command

from grader.api.routes.assignments import _issuing
from grader.coursework.issuing.practice import begin_practice
from grader.coursework.models import Variant
from grader.exams.approving import approve
from grader.exams.clashes import clashes
from grader.exams.composing import compose
from grader.exams.editing import redraw
from grader.exams.models import Exam, Question, TicketItem
from problems.editor.revisions import save_problem
from problems.errors import ProblemError
from problems.models import Problem
from tests.grader.coursework.issuing.test_seen_solutions import signed_in
from tests.support.coursework import issue_now, lagrange, make_assignment
from tests.support.people import make_course, make_group, make_student
from tests.support.wheel import WHEEL

FOUR_ROWS = WHEEL.replace("answers:", "    3: [0.5, 9]\n    4: [0.9, 30]\nanswers:")
DRAWN = WHEEL[: WHEEL.index("parameters:")] + (
    "parameters:\n  R: {unit: m, choices: [1, 2, 3, 4, 5, 6]}\n  w: {unit: rad/s, value: 7}\n"
    "answers:\n  v: {formula: w*R, unit: m/s}\n"
)
IN_LETTERS = WHEEL[: WHEEL.index("parameters:")] + (
    "parameters:\n  R: {unit: m, choices: [1, 2, 3, 4]}\n  w: {unit: rad/s, symbolic: true, range: [1, 5]}\n"
    "  t: {unit: s, symbolic: true, range: [1, 2]}\n"
    "answers:\n  phi: {formula: w*t, kind: expression, unit: rad}\n  d: {formula: 2*R, unit: m}\n"
)
SPEEDING_UP = """format: 1
slug: speeding-up
title: A crank that speeds up
parameters:
  eps: {unit: rad/s^2, choices: [3, 40, 50, 60]}
  w: {unit: rad/s, value: 8}
  r: {unit: m, value: 0.6}
mechanism:
  points: {O: [0, 0], A: 'polar(O, r, 30*deg)'}
  links: {ground: [O], OA: [O, A]}
  drive: [{link: OA, omega: w, epsilon: eps}]
answers:
  aA: {formula: a(A), unit: m/s^2}
"""


def set_homework(group, definition, students=2, **fields):
    for _ in range(students):
        make_student(group)
    assignment = make_assignment(group, definition, **{"variant_rule": "list-number", **fields})
    issue_now(assignment)
    return assignment


def set_on_tickets(exam, *definitions, count=2):
    owner = Problem.objects.filter(slug="wheel").exclude(owner=None).get().owner
    named = (text.replace("slug: ", f"slug: exam-{number}-", 1) for number, text in enumerate(definitions))
    exam.slots.last().problems.set([save_problem(text, Problem(owner=owner)).problem for text in named])
    for number in range(count):
        Question.objects.create(topic=Question.objects.first().topic, text_ru=f"Вопрос {number}")
    Exam.objects.update(ticket_count=count)
    exam.refresh_from_db()


def problems_on(exam):
    return list(TicketItem.objects.filter(ticket__exam=exam).exclude(revision=None))


def speeds(rows):
    return sorted(round(row.parameters["R"] * row.parameters["w"], 6) for row in rows)


def are_apart(ours, theirs):
    return all(abs(one / other - 1) > 0.02 for one in ours for other in theirs)


def tickets_page(exam, instructor, **posted):
    client, address = signed_in(instructor), f"/admin/exams/exam/{exam.pk}/tickets/"
    return (client.post(address, posted, follow=True) if posted else client.get(address)).text


@pytest.mark.parametrize(
    "homework",
    [
        FOUR_ROWS,
        FOUR_ROWS.replace("[0.25, 7]", "[0.251, 7]").replace("[0.73, 12]", "[1.46, 6]"),
        FOUR_ROWS.replace("w*R,", "w*R/4,"),
        FOUR_ROWS.replace("Wheel}", "Disc}").replace("Колесо,", "Диск,").replace("  v:", "  speed:"),
        FOUR_ROWS.replace("R", "rho").replace("Wheel}", "Disc}").replace("unit: m/s", "unit: cm/s"),
    ],
    ids=["copy", "other numbers", "other key", "answer renamed", "all renamed"],
)
def test_tickets_take_the_rows_that_homework_left(exam, group, homework):
    set_homework(group, homework)
    set_on_tickets(exam, FOUR_ROWS)
    for seed in range(4):
        compose(exam, seed)
        assert speeds(problems_on(exam)) == [4.5, 27]


def test_another_courses_homework_does_not_count(exam):
    set_homework(make_group(make_course()), WHEEL)
    compose(exam)
    assert speeds(problems_on(exam)) == [1.75, 8.76]


def test_a_table_that_is_all_issued_gives_way_to_new_numbers(exam, group, instructor):
    set_homework(group, WHEEL, allows_practice=True)
    practised = [begin_practice(variant) for variant in Variant.objects.all() for _ in range(3)]
    set_on_tickets(exam, WHEEL, count=8)
    compose(exam)
    redraw(exam.tickets.first())
    on_tickets = problems_on(exam)
    assert len({tuple(item.parameters.values()) for item in on_tickets}) == 8
    assert [round(item.key["v"]["value"], 6) for item in on_tickets] == [
        speeds([item])[0] for item in on_tickets
    ]
    assert are_apart(speeds(on_tickets), [1.75, 8.76, *speeds(practised)])
    assert "new numbers close to" in tickets_page(exam, instructor)
    assert are_apart(speeds([begin_practice(Variant.objects.first())]), speeds(on_tickets))


@pytest.mark.parametrize(
    ("homework", "on_tickets"),
    [
        (lagrange(), lagrange()),
        (IN_LETTERS, IN_LETTERS),
        (IN_LETTERS.replace("[1, 5]", "[2, 9]"), IN_LETTERS),
    ],
    ids=["no numbers", "other numbers", "other ranges"],
)
def test_a_known_formula_is_left_out_or_else_reported(exam, group, instructor, homework, on_tickets):
    set_homework(group, homework, students=1)
    set_on_tickets(exam, on_tickets, FOUR_ROWS)
    compose(exam)
    assert all("v" in item.key for item in problems_on(exam))
    exam.slots.last().problems.remove(problems_on(exam)[0].revision.problem)
    compose(exam)
    assert "with the same answers: 1, 2 (РГР 1)" in tickets_page(exam, instructor)
    assert "no other variant was found: 2" in tickets_page(exam, instructor, replace_known="")


def test_homework_by_a_fixed_rule_after_the_tickets_is_reported_everywhere(exam, group, instructor, tmp_path):
    compose(exam)
    approve(exam)
    assignment, client = set_homework(group, WHEEL, students=1), signed_in(instructor)
    (item,) = clashes(exam)
    assert speeds([item]) == speeds(Variant.objects.all()) == [1.75]
    assert (
        "gives away the problems" in client.get(f"/admin/coursework/assignment/{assignment.pk}/change/").text
    )
    assert len(_issuing(assignment).warnings) == 1
    for address in (f"/admin/exams/exam/{exam.pk}/change/", f"/t/{item.ticket.token}/"):
        assert "as homework or practice" in client.get(address).text
    printed = StringIO()
    call_command("print_tickets", exam.slug, output=tmp_path / "t.pdf", json=True, stdout=printed)
    assert [warning["code"] for warning in json.loads(printed.getvalue())["warnings"]] == ["known-problem"]

    assert "withdraw the approval" in tickets_page(exam, instructor)
    tickets_page(exam, instructor, withdraw="")
    questions = list(TicketItem.objects.order_by("pk").values_list("question"))
    assert "Problems replaced: 1" in tickets_page(exam, instructor, replace_known="")
    assert 8.76 in speeds(problems_on(exam))
    assert are_apart(speeds(problems_on(exam)), [1.75])
    assert list(TicketItem.objects.order_by("pk").values_list("question")) == questions


@pytest.mark.parametrize(
    ("definition", "rule", "students"), [(FOUR_ROWS, "random", 6), (DRAWN, "record-book", 4)]
)
def test_homework_after_the_tickets_keeps_clear_of_them_where_the_rule_allows(
    exam, group, definition, rule, students
):
    set_on_tickets(exam, definition)
    compose(exam)
    set_homework(group, definition, students, variant_rule=rule)
    assert Variant.objects.count() == students
    assert are_apart(speeds(Variant.objects.all()), speeds(problems_on(exam)))


def test_a_shortage_names_the_homework_as_a_cause(exam, group):
    set_homework(
        group,
        DRAWN.replace("unit: m, ", "").replace("m/s", "rad/s").replace("1, 2, 3, 4, 5, 6", "1, 2"),
        students=1,
    )
    set_on_tickets(
        exam,
        DRAWN.replace("unit: m, ", "").replace("m/s", "rad/s").replace("1, 2, 3, 4, 5, 6", "1, 2"),
        count=0,
    )
    Exam.objects.update(ticket_count=2)
    with pytest.raises(ProblemError, match="as homework were passed over"):
        compose(Exam.objects.get())


def test_tickets_pass_over_draws_in_which_a_typical_mistake_would_pass(exam):
    """At ε = 3 rad/s² and ω = 8 rad/s, leaving out the tangential part changes the acceleration by 0.1 %."""
    set_on_tickets(exam, SPEEDING_UP, count=6)
    compose(exam)
    assert {item.parameters["eps"] for item in problems_on(exam)} == {40, 50, 60}
