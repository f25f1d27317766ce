from collections import Counter
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.core.exceptions import ValidationError
from django.db import connection
from django.test.utils import CaptureQueriesContext

from grader.answers.pools import Source
from grader.answers.refusals import Refusal
from grader.audit.models import Entry
from grader.courses.membership import enrol, save_student
from grader.coursework.issuing import allocation, orders
from grader.coursework.issuing.orders import Progress, order_issuing, progress_of
from grader.coursework.issuing.shared_variants import change_variant, shared_variants
from grader.coursework.issuing.variant_rules import by_list_number, by_record_book
from grader.coursework.models import Submission, Variant
from grader.coursework.reports.pending_work import pending_work_in
from grader.jobs.sweeping import run_waiting
from problems.models import Revision
from tests.support.coursework import CRANK, issue_now, make_assignment, send
from tests.support.people import make_group, make_student

ADMIN = "/admin/coursework/assignment"
TWELVE_DRAWS = """
format: 1
slug: twelve
title: Twelve
parameters:
  s: {unit: m, range: [1, 12], step: 1}
answers:
  twice: {formula: 2*s, unit: m}
"""


def pool(schemes, rows):
    revision = Revision(pk=1)
    return [Source(revision, str(scheme), tuple(map(str, rows)), False) for scheme in schemes]


def fill(group, count):
    return [enrol(group, f"Студент{n}", record_book=f"{group.pk}-{n}07") for n in range(count)]


def data(variants):
    return Counter((v.scheme, *sorted(v.parameters.items())) for v in variants)


@pytest.mark.parametrize(
    ("record_book", "digits", "schemes", "rows", "picked"),
    [
        ("260147", (2, 1), range(10), range(10), ("4", "7")),
        ("21-ТМ/047", (2, 1), range(10), range(10), ("4", "7")),
        ("21-ТМ/047", (1, 2), range(10), range(10), ("7", "4")),
        ("21-ТМ/047", (4, 3), range(10), range(10), ("1", "0")),
        ("7", (2, 1), range(10), range(10), ("0", "7")),
        ("35-к", (2, 1), range(10), range(10), ("3", "5")),
        ("б/н", (2, 1), range(10), range(10), ("1", "2")),
        ("1900", (2, 1), range(1, 11), range(1, 11), ("10", "10")),
        ("260127", (2, 1), [""], range(1, 31), ("", "27")),
        ("260127", (2, 1), range(1, 31), [""], ("27", "")),
        ("260127", (2, 1), range(1, 16), range(10), ("12", "7")),
    ],
)
def test_the_chosen_digits_pick_the_scheme_and_the_row(record_book, digits, schemes, rows, picked):
    source, row = by_record_book(pool(schemes, rows), record_book, 12, *digits)
    assert (source.scheme, row) == picked


def test_record_books_reach_all_of_a_large_pool():
    large = pool(range(1, 16), range(1, 26))
    assert len({by_record_book(large, str(number), 1, 2, 1) for number in range(10_000)}) == 15 * 25


@pytest.mark.parametrize(("schemes", "rows"), [(10, 10), (4, 6), (1, 30), (7, 1)])
def test_list_numbers_repeat_no_variant_until_the_pool_is_used_up(schemes, rows):
    sources = pool(range(1, schemes + 1), range(1, rows + 1))
    assert len({by_list_number(sources, n + 1) for n in range(schemes * rows)}) == schemes * rows


def test_the_third_in_the_list_gets_the_third_row(group):
    students = fill(group, 3)
    issue_now(make_assignment(group, variant_rule="list-number"))
    assert students[2].variants.get().row == "3"


@pytest.mark.parametrize(("definition", "size"), [(CRANK, 20), (TWELVE_DRAWS, 12)], ids=["rows", "draws"])
def test_a_random_draw_repeats_nothing_until_it_must_and_then_not_in_a_group(group, definition, size):
    assignment = make_assignment(group, definition, variant_rule="random")
    fill(group, size - 3)
    issue_now(assignment)
    second = make_group(group.course)
    assignment.groups.add(second)
    fill(second, 3)
    issue_now(assignment)
    assert len(data(Variant.objects.all())) == size
    for number in range(size - 3):
        enrol(second, "Поздний", record_book=f"п{number}")
    issue_now(assignment)
    assert len(data(Variant.objects.filter(student__group=second))) == size
    assert shared_variants(assignment) == []


def test_a_random_draw_passes_over_a_row_with_no_solution(group):
    fill(group, 20)
    assignment = make_assignment(group, CRANK + "require: [r < 0.95]\n", variant_rule="random")
    issue_now(assignment)
    assert progress_of(assignment) == Progress(ready=20, pending=0, failed=0, missing=0)
    assert len(data(Variant.objects.all())) == 18


def test_the_request_leaves_the_work_to_one_job_and_does_not_grow_with_the_class(assignment, group):
    counts = []
    for students in (make_group(group.course), make_group(group.course)):
        fill(students, 2 + 20 * len(counts))
        assignment.groups.add(students)
        with CaptureQueriesContext(connection) as queries:
            order_issuing(assignment)
        counts.append(len(queries))
        order_issuing(assignment)
        assert assignment.issuings.filter(state="waiting").count() == 1
        run_waiting()
    assert counts[1] <= counts[0] + 1
    assert progress_of(assignment).ready == 24


def test_an_unforeseen_error_delays_only_its_own_variant(assignment, group, student, monkeypatch):
    solve = allocation.solution_columns
    monkeypatch.setattr(allocation, "solution_columns", lambda v, p: 1 / 0 if v.row == "7" else solve(v, p))
    make_student(group, record_book="01")
    orders.issue(assignment)
    assert progress_of(assignment) == Progress(ready=1, pending=1, failed=0, missing=0)
    run_waiting()
    assert student.variants.get().parameters["r"] == 0.79


def test_two_issuings_at_once_give_each_student_one_variant_of_their_own(group, monkeypatch):
    fill(group, 12)
    assignment, batch = make_assignment(group, TWELVE_DRAWS, variant_rule="random"), orders._batch

    def overtaken(dealer, waiting):
        monkeypatch.setattr(orders, "_batch", batch)
        orders.issue(assignment)
        return batch(dealer, waiting)

    monkeypatch.setattr(orders, "_batch", overtaken)
    assert orders.issue(assignment) == 0
    assert sorted(v.parameters["s"] for v in Variant.objects.all()) == list(range(1, 13))


def test_late_and_moved_students_are_served_unasked(variant, group, django_capture_on_commit_callbacks):
    moved = make_student(make_group(group.course), record_book="12")
    with django_capture_on_commit_callbacks(execute=True):
        late = make_student(group, record_book="13")
        moved.group = group
        save_student(moved)
    run_waiting()
    assert [each.variants.get(state="done").row for each in (moved, late)] == ["2", "3"]


def test_a_newcomer_who_cannot_be_served_is_reported(client, instructor, variant, assignment, group):
    assignment.tasks.update(schemes="5")
    make_student(group)
    run_waiting()
    client.force_login(instructor)
    assert "no scheme “5”" in client.get(f"{ADMIN}/{assignment.pk}/progress/").text
    assert [need.text for need in pending_work_in(group.course)] == ["“РГР 1”: variants not issued yet: 1."]


@pytest.fixture
def twin(variant, group):
    student = make_student(group, "Двойников", record_book="107")
    issue_now(variant.task.assignment)
    return student.variants.get()


def test_the_instructor_is_warned_of_a_shared_variant_and_changes_it(client, instructor, variant, twin):
    assignment = variant.task.assignment
    client.force_login(instructor)
    assert "same variant" in client.get(f"{ADMIN}/{assignment.pk}/change/").text
    (need,) = pending_work_in(assignment.course)
    assert "Двойников" in client.get(need.url).text
    page = client.post(
        f"{ADMIN}/variant/{twin.pk}/replace/", {"place": f"{twin.revision_id}/1/4"}, follow=True
    )
    assert "No two students" in page.text
    assert twin.student.variants.get().parameters == {"r": 0.5, "w": 7}
    assert Entry.objects.get().author == instructor
    assert pending_work_in(assignment.course) == []


def test_a_variant_with_answers_is_never_changed(instructor, twin):
    send(twin, vA="2.37")
    with pytest.raises(ValidationError):
        change_variant(instructor, twin)
    assert Submission.objects.get().variant == twin
    assert not Entry.objects.exists()


def test_answers_to_a_withdrawn_variant_are_not_judged_by_the_new_one(client, instructor, twin):
    change_variant(instructor, change_variant(instructor, twin))
    client.force_login(twin.student.user)
    assert (
        "changed your variant" in client.post(f"/variants/{twin.pk}/", {"answer-vA": "2"}, follow=True).text
    )
    with pytest.raises(Refusal):
        send(twin, vA="2.37")
    assert not Submission.objects.exists()


def test_of_an_answer_and_a_change_at_once_exactly_one_wins(transactional_db, instructor, twin):
    def wins(act):
        try:
            return bool(act())
        except (Refusal, ValidationError):
            return False
        finally:
            connection.close()

    with ThreadPoolExecutor(2) as threads:
        answered, changed = threads.map(
            wins, [lambda: send(twin, vA="1"), lambda: change_variant(instructor, twin)]
        )
    assert answered != changed
    assert Submission.objects.filter(variant=twin.pk).exists() == answered
    assert (twin.student.variants.get().pk == twin.pk) == answered
