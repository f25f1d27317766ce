"""A student who has seen the solution and can answer again. In CRANK, v = ω·r and a = ω²·r."""

import itertools
import re
from datetime import timedelta
from decimal import Decimal
from importlib import import_module

import pytest
from django.apps import apps
from django.test import Client
from django.utils import timezone

from grader.answers.refusals import Refusal
from grader.coursework.attempts.extensions import extend
from grader.coursework.attempts.state import attempt_state_of, shows_solution, state_shown_to_student
from grader.coursework.issuing.orders import progress_of
from grader.coursework.issuing.seen_solutions import undecided
from grader.coursework.issuing.shared_variants import change_variant
from grader.coursework.models import Assignment, Extension, Submission, Variant, Viewing
from grader.coursework.regrading.regrades import confirm, order_preview
from grader.coursework.reports.gradebook import lines_of, students_of, tasks_of
from grader.jobs.sweeping import run_waiting
from problems.editor.revisions import save_problem
from tests.support.coursework import CRANK, issue_now, lagrange, make_assignment, send
from tests.support.people import make_student

DAY = timedelta(days=1)
RIGHT = {"vA": "2.37", "aA": "7.11"}


def signed_in(user):
    client = Client()
    client.cookies["django_language"] = "en"
    client.force_login(user)
    return client


def look(variant):
    assert signed_in(variant.student.user).get(f"/variants/{variant.pk}/solution/").status_code == 200


def answered(page, choice):
    return {"seen_choice": choice, "seen_stamp": re.search(r'name="seen_stamp" value="(\w+)"', page)[1]}


def right_for(variant):
    r, w = variant.parameters["r"], variant.parameters["w"]
    return {"vA": f"{w * r:.4f}", "aA": f"{w * w * r:.4f}"}


def gradebook(course):
    return [line.total for line in lines_of(students_of(course), tasks_of(course))]


def current(student):
    return Variant.objects.get(student=student)


@pytest.fixture
def staff(instructor):
    return signed_in(instructor)


@pytest.fixture
def spent(variant):
    """Three attempts, of which one got vA and its 2.5 points; then the solution was opened."""
    for typed in ({"vA": "2.37"}, {"aA": "1"}, {"aA": "2"}):
        send(variant, **typed)
    run_waiting()
    Assignment.objects.update(solutions="finished", attempt_penalty_percent=10, free_attempts=3)
    look(variant)
    return current(variant.student)


def extension_of(variant, **fields):
    address = f"/admin/coursework/assignment/{variant.task.assignment_id}/extensions/"
    return address, {"student": variant.student_id, **(fields or {"extra_attempts": 2})}


def edit_of(assignment, **changes):
    task = assignment.tasks.get()
    posted = {
        **{name: getattr(assignment, name) for name in ("title", "feedback", "solutions", "attempt_limit")},
        **{"groups": assignment.groups.get().pk, "follow_through_percent": 50},
        **{"tasks-TOTAL_FORMS": 1, "tasks-INITIAL_FORMS": 1, "tasks-0-id": task.pk, "tasks-0-number": 1},
        **{"tasks-0-problems": task.problems.get().pk, "tasks-0-weight": 10},
    }
    return f"/admin/coursework/assignment/{assignment.pk}/change/", posted | changes


@pytest.mark.parametrize("last", ["7.11", "9"])
def test_no_setting_opens_a_solution_while_verdicts_are_withheld_or_answers_are_taken(variant, last):
    now = timezone.now()
    for typed in ({"vA": "1"}, {"vA": "2.37", "aA": last}):
        send(variant, **typed)
    run_waiting()
    settings = itertools.product(
        ("never", "finished", "deadlines"), ("none", "verdicts", "diagnoses"), (None, 1, -1), (0, 2), (2, 3)
    )
    for solutions, feedback, days, late_days, limit in settings:
        deadline = days and now + days * DAY
        terms = {"feedback": feedback, "deadline": deadline, "late_days": late_days, "attempt_limit": limit}
        Assignment.objects.update(solutions=solutions, **terms)
        is_closed = days == -1 and not late_days
        for is_blind in (False, True):
            Submission.objects.update(is_blind=is_blind)
            is_early = solutions == "finished" and feedback != "none" and (last == "7.11" or limit == 2)
            shown = shows_solution(state_shown_to_student(current(variant.student), now), now)
            assert shown == (solutions != "never" and (is_closed or is_early)), (solutions, terms, is_blind)


def test_an_extension_waits_for_a_choice_and_a_fresh_variant_keeps_the_old_work(spent, staff, course):
    address, posted = extension_of(spent)
    page = staff.post(address, posted).text
    assert "saw the solution on" in page
    assert not Extension.objects.exists()
    staff.post(address, posted | answered(page, "fresh"))
    fresh, student = current(spent.student), signed_in(spent.student.user)
    assert fresh.pk != spent.pk
    assert spent.submissions.count() == 3
    assert gradebook(course) == [Decimal("2.50")]
    assert (progress_of(fresh.task.assignment).total, attempt_state_of(fresh).attempts_left) == (1, 2)
    with pytest.raises(Refusal, match=r"changed your variant|изменил"):
        send(spent, **RIGHT)
    page = student.get(f"/variants/{spent.pk}/", follow=True).text
    assert all(text in page for text in ("This is a fresh variant", "2.37", "Attempts left: 2 of 5"))
    assert student.get(f"/variants/{fresh.pk}/solution/").status_code == 404

    send(fresh, **RIGHT)
    run_waiting()
    assert gradebook(course) == [attempt_state_of(fresh).points] == [Decimal("2.50")]
    send(fresh, **right_for(fresh))
    run_waiting()
    # The fifth attempt at the task is the second after the free ones.
    assert gradebook(course) == [attempt_state_of(fresh).points] == [Decimal("8.00")]
    assert "superseded" in staff.get(f"/admin/coursework/variant/{spent.pk}/change/").text


def test_a_variant_that_records_a_viewing_is_not_deleted_and_issued_again(variant, staff):
    Assignment.objects.update(deadline=timezone.now() - DAY)
    look(variant)
    assert staff.post(f"/admin/coursework/variant/{variant.pk}/delete/", {"post": "yes"}).status_code == 403


def test_staff_may_let_the_student_keep_the_variant(spent, staff):
    address, posted = extension_of(spent)
    staff.post(address, posted | {"seen_choice": "keep", "seen_stamp": "another list"})
    assert not Extension.objects.exists()
    staff.post(address, posted | answered(staff.post(address, posted).text, "keep"))
    assert (current(spent.student), attempt_state_of(spent).attempts_left) == (spent, 2)
    assert undecided(spent.task.assignment) == []


def test_nothing_is_asked_about_a_student_who_has_not_looked_or_cannot_gain(spent, staff, group):
    unseen = make_student(group, record_book="002603")
    run_waiting()
    Assignment.objects.update(deadline=timezone.now() - DAY)
    later = {"deadline": f"{timezone.now() + DAY:%Y-%m-%dT%H:%M}"}
    for variant in (spent, current(unseen)):
        assert staff.post(*extension_of(variant, **later)).status_code == 302


def test_a_classmate_with_the_same_row_counts_too(spent, staff, group):
    twin = make_student(group, last_name="Двойник", record_book="001107")
    run_waiting()
    Assignment.objects.update(deadline=timezone.now() - DAY)
    page = staff.post(*extension_of(current(twin), deadline=f"{timezone.now() + DAY:%Y-%m-%dT%H:%M}")).text
    assert "has the same variant as Иванов" in page


@pytest.mark.parametrize(
    "change",
    [
        {"deadline": "2999-01-01T00:00"},
        {"deadline": ""},
        {"deadline": "past", "late_days": 5},
        {"deadline": "past", "grace_minutes": 5000},
    ],
)
def test_an_edit_that_reopens_the_assignment_waits_for_a_choice(variant, staff, change):
    past = timezone.now() - DAY
    Assignment.objects.update(deadline=past)
    look(variant)
    change = {name: f"{past:%Y-%m-%dT%H:%M}" if value == "past" else value for name, value in change.items()}
    address, posted = edit_of(Assignment.objects.get(), **change)
    page = staff.post(address, posted).text
    assert "saw the solution on" in page
    assert Assignment.objects.get().deadline == past
    assert staff.post(address, posted | answered(page, "fresh")).status_code == 302
    with pytest.raises(Refusal):
        send(current(variant.student), **RIGHT)
    run_waiting()
    fresh = current(variant.student)
    assert fresh.previous == variant
    assert right_for(fresh)["vA"] != "2.3700"
    assert send(fresh, **right_for(fresh)).number == 1


@pytest.mark.parametrize("limit", [4, ""])
def test_more_attempts_for_everyone_wait_for_a_choice(spent, staff, limit):
    assert "saw the solution on" in staff.post(*edit_of(Assignment.objects.get(), attempt_limit=limit)).text
    assert staff.post(*edit_of(Assignment.objects.get(), title="Другое")).status_code == 302


def test_a_route_that_asks_nothing_leaves_a_warning_and_the_offer(spent, staff, instructor, course):
    assignment = spent.task.assignment
    extend(instructor, assignment, spent.student, extra_attempts=1)
    assert "can still answer: 1" in staff.get(f"/admin/coursework/assignment/{assignment.pk}/change/").text
    staff.post(f"/admin/coursework/assignment/{assignment.pk}/seen/", {"fresh": spent.pk})
    run_waiting()
    assert undecided(assignment) == []
    changed = change_variant(instructor, current(spent.student))
    assert (changed.previous, gradebook(course)) == (spent, [Decimal("2.50")])


def test_a_regrade_warns_of_those_it_lets_answer_again_and_reaches_superseded_variants(
    variant, staff, instructor, course
):
    send(variant, **RIGHT)
    run_waiting()
    Assignment.objects.update(solutions="finished")
    look(variant)
    problem = variant.revision.problem

    def regrade(definition):
        order = order_preview(current(variant.student).task, {problem: save_problem(definition, problem)})
        run_waiting()
        preview = staff.get(order.get_absolute_url()).text
        confirm(order, instructor)
        run_waiting()
        return preview, staff.get(order.get_absolute_url()).text

    problem.owner = instructor
    problem.save()
    preview, applied = regrade(CRANK.replace("formula: a(A)", "formula: 2*a(A)"))
    assert "lets students answer again" in preview
    assert "give fresh variants" in applied
    staff.post(f"/admin/coursework/assignment/{variant.task.assignment_id}/seen/", {"fresh": variant.pk})
    run_waiting()
    assert gradebook(course) == [Decimal("2.50")]
    regrade(CRANK)
    assert gradebook(course) == [Decimal("10.00")]


@pytest.mark.parametrize("rule", ["record-book", "random"])
def test_the_same_problem_set_again_is_avoided_or_reported(spent, staff, group, rule):
    again = make_assignment(group, CRANK.replace("slug: crank", "slug: copy"), variant_rule=rule)
    again.tasks.update(schemes="0")
    for number in range(9):
        make_student(group, last_name="Яшин", record_book=f"00110{number}")
    issue_now(again)
    is_same = Variant.objects.get(task__assignment=again, student=spent.student).parameters["r"] == 0.79
    assert is_same == (rule == "record-book") == bool(undecided(again))


def test_with_the_whole_table_issued_a_fresh_variant_has_new_numbers(spent, staff, group):
    spent.task.assignment.tasks.update(schemes="0")
    for number in range(10):
        make_student(group, last_name="Яшин", record_book=f"00110{number}")
    run_waiting()
    address, posted = extension_of(spent)
    staff.post(address, posted | answered(staff.post(address, posted).text, "fresh"))
    fresh = current(spent.student)
    assert all(
        abs(fresh.parameters["r"] / r - 1) > 0.02 for r in (0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.79, 0.9, 1)
    )
    assert signed_in(spent.student.user).get(f"/variants/{fresh.pk}/").status_code == 200


def test_staff_are_told_when_every_variant_has_the_same_formula(group, student, staff):
    assignment = make_assignment(group, lagrange(), deadline=timezone.now() - DAY)
    issue_now(assignment)
    variant = current(student)
    Viewing.objects.create(variant=variant, seen_at=timezone.now())
    page = staff.post(*extension_of(variant, deadline="2999-01-01T00:00")).text
    assert "No fresh variant was found" in page
    assert 'value="fresh"' not in page
    address, posted = edit_of(assignment, deadline="")
    staff.post(address, posted | answered(staff.post(address, posted).text, "fresh"))
    run_waiting()
    assert "no fresh variant was found" in staff.get("/admin/").text


@pytest.mark.parametrize(
    ("solutions", "days", "tries", "is_presumed"),
    [
        ("deadlines", -1, 0, True),
        ("deadlines", 1, 3, False),
        ("finished", 1, 3, True),
        ("finished", 1, 2, False),
        ("never", -1, 3, False),
    ],
)
def test_a_solution_that_was_open_under_the_first_release_is_presumed_seen(
    variant, staff, solutions, days, tries, is_presumed
):
    for guess in range(tries):
        send(variant, vA=str(guess))
    Assignment.objects.update(solutions=solutions, deadline=timezone.now() + days * DAY)
    import_module("grader.coursework.migrations.0003_presumed_viewings").presume_viewings(apps, None)
    page = staff.post(*extension_of(variant, deadline="2999-01-01T00:00", extra_attempts=1)).text
    assert ("may have seen the solution" in page) == is_presumed
