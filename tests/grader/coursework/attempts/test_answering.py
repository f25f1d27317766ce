import re
import uuid
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from decimal import Decimal

import pytest
from django.db import connection
from django.db.models import ProtectedError
from django.utils import timezone

from grader.answers.refusals import Refusal
from grader.coursework.attempts import grading
from grader.coursework.attempts.state import attempt_state_of
from grader.coursework.models import Assignment, Submission
from grader.coursework.scoring.points import points
from grader.jobs.sweeping import run_waiting
from tests.support.coursework import send
from tests.support.people import make_student

HTMX = {"HX-Request": "true"}


@pytest.fixture
def address(client, variant):
    client.force_login(variant.student.user)
    return f"/variants/{variant.pk}/"


def form(key=None, **answers):
    return {"form_key": key or uuid.uuid4(), **{f"answer-{name}": text for name, text in answers.items()}}


def test_a_student_sees_their_own_numbers_typeset_with_a_figure(client, address):
    assert address in client.get("/").text
    page = client.get(address).text
    for part in ("0.79", "<math", "<svg", "m/s²", "Attempts left: 3 of 3"):
        assert part in page


def test_the_key_never_reaches_the_browser(client, address):
    responses = [client.get(address), client.post(address, form(vA="1", aA="1"), headers=HTMX)]
    run_waiting()
    responses += [client.get(url) for url in ("/", address, f"{address}verdicts/")]
    for response in responses:
        without_geometry = re.sub(r"<svg.*?</svg>", "", response.text, flags=re.DOTALL)
        assert not re.search(r"2[.,]3[67]|7[.,]1[01]", without_geometry)


def test_nobody_opens_or_answers_anothers_variant(client, address, group, instructor):
    for user in (make_student(group).user, instructor):
        client.force_login(user)
        assert client.get(address).status_code == 404
        assert client.get(f"{address}verdicts/").status_code == 404
        assert client.post(address, form(vA="1")).status_code == 404
    client.logout()
    assert client.get(address).url.startswith("/sign-in/")
    assert client.post(address, form(vA="1"), headers=HTMX).status_code == 401
    assert not Submission.objects.exists()


def test_an_assignment_is_hidden_until_it_opens(client, address):
    Assignment.objects.update(opens_at=timezone.now() + timedelta(hours=1))
    assert client.get(address).status_code == 404
    assert address not in client.get("/").text


def test_verdicts_are_sent_once_the_attempt_is_graded(client, address):
    assert "hx-get" in client.post(address, form(vA=" 237 cm/s", aA="8"), headers=HTMX).text
    assert client.get(f"{address}verdicts/").status_code == 204
    run_waiting()
    page = client.get(f"{address}verdicts/").text
    assert re.findall(r'class="answer (\w+)"', page) == ["correct", "wrong"]
    assert "2.50 of 10 points" in page
    assert "hx-get" not in page
    assert Submission.objects.get().answers == {"vA": " 237 cm/s", "aA": "8"}


@pytest.mark.parametrize("text", ["5 kg", "<script>alert(1)</script>", "1\x002", "9" * 5000])
def test_an_unreadable_answer_goes_straight_back_and_costs_nothing(client, address, text):
    page = client.post(address, form(vA="2.371", aA=text)).text
    assert 'value="2.371"' in page
    assert page.count('aria-invalid="true"') == 1
    assert "<script>alert" not in page
    assert not Submission.objects.exists()


def test_a_double_click_a_repeat_and_a_blank_form_cost_nothing(client, address):
    data = form(vA="1")
    assert [client.post(address, data).status_code for _ in range(2)] == [302, 302]
    assert "already sent" in client.post(address, form(vA="1 ")).text
    assert "at least one" in client.post(address, form(vA=" ", aA="")).text
    assert Submission.objects.count() == 1


def test_new_answers_on_a_used_form_are_not_lost(client, address):
    key = uuid.uuid4()
    for text in ("1", "2", "2"):
        client.post(address, form(key, vA=text))
    assert [submission.answers for submission in Submission.objects.all()] == [{"vA": "1"}, {"vA": "2"}]


def test_a_late_answer_is_refused_but_stays_on_the_page(client, address):
    Assignment.objects.update(deadline=timezone.now())
    page = client.post(address, form(vA="2.371")).text
    assert "deadline has passed" in page
    assert 'value="2.371"' in page
    assert not Submission.objects.exists()


def test_correct_answers_stay_counted_and_add_up_by_weight(variant):
    earned = []
    for typed in ({"aA": "7,11", "vA": "9"}, {"aA": "0", "vA": "2,4"}):
        send(variant, "ru", **typed)
        run_waiting()
        earned.append(attempt_state_of(variant).points)
    assert earned == [Decimal("7.5"), 10]
    assert attempt_state_of(variant).is_complete


def test_thirds_add_up_to_the_whole():
    assert points(Decimal(10), [Decimal(1) / 3] * 3) == 10


def test_parallel_posts_cannot_pass_the_attempt_limit(transactional_db, variant):
    def attempt(number):
        try:
            return send(variant, vA=str(number)).number
        except Refusal:
            return 0
        finally:
            connection.close()

    with ThreadPoolExecutor(8) as pool:
        assert sorted(pool.map(attempt, range(8))) == [0, 0, 0, 0, 0, 1, 2, 3]


def test_a_repeated_message_adds_no_result_and_a_regrade_keeps_the_old_one(variant):
    submission = send(variant, vA="2.37")
    grading.grade(submission.pk)
    grading.grade(submission.pk)
    grading.record(submission, grading.assess(submission))
    assert list(submission.results.order_by("pk").values_list("is_current", flat=True)) == [False, True]


def test_a_submission_is_never_changed_nor_removed_by_a_cascade(variant):
    submission = send(variant, vA="1")
    with pytest.raises(TypeError):
        submission.save()
    task, student = variant.task, variant.student
    for owner in (variant, task, task.assignment, student, student.user, variant.revision.problem):
        with pytest.raises(ProtectedError):
            owner.delete()
