import uuid
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from zoneinfo import ZoneInfo

import pytest
from django.core.exceptions import ValidationError
from django.utils import timezone, translation

from grader.answers.refusals import Refusal
from grader.audit.models import Entry
from grader.coursework.attempts.extensions import extend
from grader.coursework.attempts.state import shows_solution, state_shown_to_student
from grader.coursework.attempts.submitting import submit
from grader.coursework.models import Assignment, Extension, Variant
from grader.coursework.scoring.deadline_rules import (
    DeadlineRules,
    deadline_rules_by_variant,
    deadline_rules_for,
    penalty_at,
)
from grader.coursework.scoring.points import points_by_variant
from grader.jobs.sweeping import run_waiting
from tests.support.coursework import issue_now
from tests.support.people import make_course, make_staff, make_student

DUE = datetime(2040, 3, 1, 20, 59, tzinfo=UTC)
SECOND, DAY = timedelta(seconds=1), timedelta(days=1)
GRACE = timedelta(minutes=15)
LATE = {"grace_minutes": 15, "late_days": 2, "late_penalty_percent": 20, "is_penalty_daily": True}


def with_terms(variant, **fields):
    Assignment.objects.update(**{"deadline": DUE} | fields)
    return Variant.objects.get(pk=variant.pk)


def send_at(variant, when, **typed):
    submit(variant, typed, language="en", form_key=uuid.uuid4(), arrived_at=when)
    run_waiting()
    return points_by_variant(Variant.objects.all())[variant.pk]


@pytest.mark.parametrize(
    ("after", "points"), [(GRACE, 10), (GRACE + SECOND, 8), (DAY, 8), (DAY + SECOND, 6), (2 * DAY, 6)]
)
def test_an_answer_is_judged_by_the_second_it_arrived(variant, after, points):
    assert send_at(with_terms(variant, **LATE), DUE + after, vA="2.37", aA="7.11") == points


@pytest.mark.parametrize(("terms", "last"), [({}, 0 * DAY), ({"grace_minutes": 15}, GRACE), (LATE, 2 * DAY)])
def test_answers_stop_one_second_after_the_last_moment(variant, terms, last):
    variant = with_terms(variant, **terms)
    with pytest.raises(Refusal):
        send_at(variant, DUE + last + SECOND, vA="2.37")
    assert send_at(variant, DUE + last, vA="2.37") > 0


def test_late_days_follow_the_courses_clock_into_summer_time():
    berlin = ZoneInfo("Europe/Berlin")
    terms = DeadlineRules(datetime(2027, 3, 27, 22, 59, tzinfo=UTC), None, "verdicts", berlin, late_days=1)
    assert terms.closes_at == datetime(2027, 3, 28, 21, 59, tzinfo=UTC)
    assert [terms.days_late(terms.closes_at + step) for step in (0 * SECOND, SECOND)] == [1, 2]


@pytest.mark.parametrize(
    ("attempt", "days", "factor"), [(2, 0, "1"), (3, 0, "0.9"), (4, 3, "0.5"), (1, 3, "0.7"), (20, 3, "0")]
)
def test_penalties_add_up_and_never_take_more_than_everything(attempt, days, factor):
    terms = DeadlineRules(
        DUE, None, "verdicts", late_days=5, late_percent=30, attempt_percent=10, free_attempts=2
    )
    assert penalty_at(terms, attempt, DUE + days * DAY).factor == Decimal(factor)


@pytest.mark.parametrize(
    ("attempt", "days", "reasons"),
    [
        (1, 0, ()),
        (2, 0, ("attempt 2: −40%",)),
        (1, 2, ("day 2 after the deadline: −60%",)),
        (4, 4, ("day 4 after the deadline: −100%", "attempt 4: −100%")),
    ],
)
def test_each_penalty_is_named_with_its_size(attempt, days, reasons):
    terms = DeadlineRules(
        DUE, None, "verdicts", late_days=5, late_percent=30, is_penalty_daily=True, attempt_percent=40
    )
    with translation.override("en"):
        assert penalty_at(terms, attempt, DUE + days * DAY).reasons == reasons


def test_an_answer_once_taken_is_not_penalised_where_no_late_answers_are_allowed(variant):
    send_at(with_terms(variant, late_penalty_percent=20), DUE, vA="2.37")
    Assignment.objects.update(deadline=DUE - DAY)
    assert points_by_variant(Variant.objects.all()) == {variant.pk: Decimal("2.5")}


@pytest.mark.parametrize(
    ("common", "due", "is_told"),
    [
        (DUE, DUE + DAY, True),
        (DUE + DAY, DUE + DAY, False),
        (DUE + 2 * DAY, DUE + 2 * DAY, False),
        (None, None, False),
    ],
)
def test_an_extension_gives_way_to_better_terms_for_everyone(
    client, variant, instructor, common, due, is_told
):
    assignment = with_terms(variant).task.assignment
    extend(instructor, assignment, variant.student, deadline=DUE + DAY, extra_attempts=2)
    terms = deadline_rules_for(with_terms(variant, deadline=common, attempt_limit=None))
    assert (terms.deadline, terms.attempt_limit) == (due, None)
    client.force_login(variant.student.user)
    assert ("Your deadline is extended" in client.get(f"/variants/{variant.pk}/").text) == is_told


def test_the_solution_stays_shut_in_the_last_second_in_which_answers_are_taken(variant):
    variant = with_terms(variant)
    shown = [shows_solution(state_shown_to_student(variant, now), now) for now in (DUE, DUE + SECOND)]
    assert shown == [False, True]


def test_with_no_deadline_a_grace_period_has_no_end():
    assert DeadlineRules(None, None, "verdicts", grace_minutes=15).grace_ends_at is None


def test_a_limit_lowered_below_the_attempts_made_leaves_none(variant):
    for guess in "12":
        send_at(variant, DUE, vA=guess)
    with translation.override("en"), pytest.raises(Refusal, match="used all your attempts"):
        send_at(with_terms(variant, attempt_limit=1), DUE, vA="3")


@pytest.mark.parametrize("feedback", ["verdicts", "none"])
def test_what_was_right_on_time_is_not_penalised_by_a_late_attempt(variant, feedback):
    variant = with_terms(variant, feedback=feedback, **LATE)
    send_at(variant, DUE, vA="2.37")
    assert send_at(variant, DUE + DAY, vA="2.37", aA="7.11") == Decimal("8.5")


def test_an_extension_is_one_students_but_holds_back_everyones_verdicts(variant, group, instructor):
    other = make_student(group)
    variant = with_terms(variant, feedback="none")
    issue_now(variant.task.assignment)
    send_at(variant, DUE, vA="2.37")
    extend(instructor, variant.task.assignment, other, deadline=DUE + DAY, extra_attempts=2)
    terms = deadline_rules_by_variant(Variant.objects.all())
    assert (terms[variant.pk].deadline, terms[variant.pk].attempt_limit) == (DUE, 3)
    assert terms[other.variants.get().pk] == deadline_rules_for(other.variants.get())
    assert (
        deadline_rules_for(other.variants.get()).deadline,
        deadline_rules_for(other.variants.get()).attempt_limit,
    ) == (
        DUE + DAY,
        5,
    )
    for now, is_shown in [(DUE + DAY, False), (DUE + DAY + SECOND, True)]:
        standing = state_shown_to_student(variant, now)
        assert (shows_solution(standing, now), bool(standing.attempts[0].marks)) == (is_shown, is_shown)


def test_an_extension_to_the_end_of_time_is_refused(variant, instructor):
    assignment = with_terms(variant, late_days=2).task.assignment
    with pytest.raises(ValidationError, match="9999"):
        extend(instructor, assignment, variant.student, deadline=datetime(9999, 12, 31, tzinfo=UTC))


def test_among_many_extensions_each_student_has_their_own(variant, group, instructor):
    others = [make_student(group) for _ in range(4)]
    assignment = with_terms(variant, feedback="none").task.assignment
    issue_now(assignment)
    given = [(DUE + DAY, 0), (DUE + DAY, 1), (DUE + 3 * DAY, 0), (None, 2)]
    for student, (deadline, extra) in zip(others, given, strict=True):
        extend(instructor, assignment, student, deadline=deadline, extra_attempts=extra)
    terms = [state_shown_to_student(each.variants.get(), DUE).terms for each in (variant.student, *others)]
    assert [(each.deadline, each.attempt_limit) for each in terms] == [
        (DUE, 3),
        (DUE + DAY, 3),
        (DUE + DAY, 4),
        (DUE + 3 * DAY, 3),
        (DUE, 5),
    ]
    assert {each.verdicts_at for each in terms} == {DUE + 3 * DAY}


def test_an_extension_is_typed_in_the_courses_zone_logged_and_withdrawn(client, variant, instructor, course):
    course.time_zone = "Asia/Vladivostok"
    course.save()
    url = f"/admin/coursework/assignment/{with_terms(variant).task.assignment_id}/extensions/"
    form = {"student": variant.student_id, "deadline": "2040-03-05T10:00", "reason": "болел"}
    client.force_login(instructor)
    assert "after the common one" in client.post(url, form | {"deadline": "2040-03-02T06:59"}).text
    assert "10:00" in client.post(url, form, follow=True).text
    assert Extension.objects.get().deadline == datetime(2040, 3, 5, tzinfo=UTC)
    client.post(f"{url}{Extension.objects.get().pk}/withdraw/")
    assert not Extension.objects.exists()
    assert Entry.objects.filter(author=instructor).count() == 2


def test_only_the_courses_instructors_change_terms(client, variant, assistant, course):
    pages = [
        f"{variant.task.assignment_id}/extensions/",
        f"variant/{variant.pk}/replace/",
        f"course/{course.pk}/copy/",
    ]
    form = {"student": variant.student_id, "extra_attempts": 1}
    for user, status in [(assistant, 403), (make_staff(make_course()), 404)]:
        client.force_login(user)
        assert {client.post(f"/admin/coursework/assignment/{p}", form).status_code for p in pages} == {status}


def test_a_student_sees_the_penalty_before_answering(client, variant):
    with_terms(variant, deadline=timezone.now() - DAY / 2, attempt_penalty_percent=5, **LATE)
    client.force_login(variant.student.user)
    page = client.get(f"/variants/{variant.pk}/").text
    assert "earn 80% of their points" in page
    assert "each one is worth 5% less" in page
    assert "late answers are taken" in client.get("/").text


def test_a_change_of_an_issued_assignments_terms_is_logged(client, variant, instructor, group):
    task = variant.task
    form = {"title": "РГР 1", "groups": [group.pk], "attempt_limit": 4, "feedback": "diagnoses"}
    form |= {"solutions": "deadlines", "follow_through_percent": 50}
    form |= {"tasks-TOTAL_FORMS": 1, "tasks-INITIAL_FORMS": 1, "tasks-0-id": task.pk, "tasks-0-number": 1}
    form |= {"tasks-0-problems": [variant.revision.problem_id], "tasks-0-weight": 10}
    client.force_login(instructor)
    client.post(f"/admin/coursework/assignment/{task.assignment_id}/change/", form)
    assert Entry.objects.get().text["en"] == "Terms changed. attempt limit: 3 → 4."
