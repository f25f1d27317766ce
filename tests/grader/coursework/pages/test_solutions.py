from datetime import timedelta

import pytest
from django.utils import timezone

from grader.coursework.models import Assignment
from grader.jobs.sweeping import run_waiting
from tests.support.coursework import send
from tests.support.people import make_course, make_staff, make_student

SOLUTION = 'class="prose solution"'
RIGHT = [{"vA": "2.37", "aA": "7.11"}]
WRONG = [{"vA": str(guess)} for guess in (11, 12, 13)]


def when_prepared(client, address):
    client.get(address)
    run_waiting()
    return client.get(address)


@pytest.mark.parametrize(
    ("setting", "days_left", "attempts", "is_shown"),
    [
        ("deadlines", 1, RIGHT, False),
        ("deadlines", None, WRONG, False),
        ("deadlines", -1, [], True),
        ("finished", 1, WRONG[:2], False),
        ("finished", 1, WRONG, True),
        ("finished", None, RIGHT, True),
        ("finished", -1, [], True),
        ("never", -1, RIGHT, False),
    ],
)
def test_a_student_sees_the_solution_only_when_allowed(
    client, variant, setting, days_left, attempts, is_shown
):
    for answers in attempts:
        send(variant, **answers)
    run_waiting()
    deadline = days_left and timezone.now() + timedelta(days=days_left)
    Assignment.objects.update(solutions=setting, deadline=deadline)
    client.force_login(variant.student.user)
    page, address = client.get(f"/variants/{variant.pk}/").text, f"/variants/{variant.pk}/solution/"
    assert SOLUTION not in page
    assert (address in page) == is_shown
    solution = when_prepared(client, address)
    assert solution.status_code == (200 if is_shown else 404)
    assert (SOLUTION in solution.text and "7.11" in solution.text) == is_shown


def test_with_no_feedback_the_solutions_link_does_not_tell_that_an_answer_is_right(client, variant):
    Assignment.objects.update(solutions="finished", feedback="none", deadline=timezone.now() + timedelta(1))
    send(type(variant).objects.get(), **RIGHT[0])
    run_waiting()
    client.force_login(variant.student.user)
    assert client.get(f"/variants/{variant.pk}/solution/").status_code == 404


def test_staff_always_see_the_solution(client, variant, assistant):
    client.force_login(assistant)
    assert SOLUTION in when_prepared(client, f"/admin/coursework/variant/{variant.pk}/change/").text
    assert (
        SOLUTION
        in when_prepared(client, f"/admin/problems/problem/{variant.revision.problem_id}/change/").text
    )


def test_solutions_and_frames_go_only_to_those_who_may_see_the_variant(client, variant, assistant, group):
    Assignment.objects.update(deadline=timezone.now())
    own, staffs = f"/variants/{variant.pk}/", f"/admin/coursework/variant/{variant.pk}/motion/"
    for user, address in [(variant.student.user, own + "motion/"), (assistant, staffs)]:
        client.force_login(user)
        assert client.get(address).json()["links"]
    for user in (make_student(group).user, make_staff(make_course())):
        client.force_login(user)
        assert all(
            client.get(a).status_code in (302, 404) for a in (own + "motion/", own + "solution/", staffs)
        )
