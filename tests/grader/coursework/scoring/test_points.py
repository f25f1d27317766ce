"""Points worked out by hand. In CRANK, v = 2.37 m/s is worth 2.5 points and a = 7.11 m/s² is worth 7.5."""

import re
from decimal import Decimal

import pytest
from django.core.exceptions import ValidationError
from django.utils import translation

from grader.coursework.attempts.state import attempt_state_of
from grader.coursework.models import Assignment, Submission, Task, Variant
from grader.coursework.regrading.manual_scores import give_score, withdraw_score
from grader.coursework.scoring.points import points, points_by_variant
from grader.jobs.models import State
from grader.jobs.sweeping import run_waiting
from tests.grader.coursework.issuing.test_superseded_variants import renewed
from tests.support.coursework import CRANK, issue_now, make_assignment, send


def score(variant):
    return points_by_variant(Variant.objects.all()).get(variant.pk)


def graded(variant, *attempts):
    for typed in attempts:
        send(Variant.objects.get(pk=variant.pk), **typed)
        run_waiting()
    return score(variant)


def page(client, variant):
    client.force_login(variant.student.user)
    return client.get(f"/variants/{variant.pk}/").text


@pytest.fixture
def following(group, student):
    """A variant in which a = 3·v earns half of its points after a wrong v."""
    issue_now(make_assignment(group, CRANK.replace("weight: 3}", "weight: 3, follows: vA*w}")))
    return student.variants.get()


@pytest.mark.parametrize(
    ("weight", "shares", "expected"),
    [
        ("1", [Decimal("0.125")], "0.13"),
        ("1", [Decimal("0.1249")], "0.12"),
        ("0.125", [Decimal(1) / 3] * 3, "0.13"),
    ],
)
def test_points_are_rounded_half_up_to_hundredths(weight, shares, expected):
    assert str(points(Decimal(weight), shares)) == expected


def test_an_attempt_that_waits_has_no_score_and_a_wrong_one_has_zero(variant):
    send(variant, vA="1")
    assert score(variant) is None
    run_waiting()
    assert score(variant) == 0


def test_the_score_is_a_share_of_the_tasks_weight(variant):
    Task.objects.update(weight=4)
    assert graded(variant, {"aA": "7.11"}) == 3


def test_of_equal_attempts_the_first_that_earned_anything_counts_or_else_the_last(client, following):
    assert graded(following, {"vA": "2", "aA": "6"}, {"vA": "3", "aA": "9"}) == Decimal("3.75")
    assert re.findall(r"in attempt (\d)", page(client, following))[:2] == ["2", "1"]


@pytest.mark.parametrize(("percent", "expected"), [(40, "6"), (60, "4.75")])
def test_a_penalised_right_answer_counts_only_if_it_beats_the_carried_error(following, percent, expected):
    Assignment.objects.update(attempt_penalty_percent=percent)
    assert graded(following, {"vA": "2", "aA": "6"}, {"vA": "2.37", "aA": "7.11"}) == Decimal(expected)


@pytest.mark.parametrize(
    ("feedback", "attempts", "expected"),
    [
        ("verdicts", [{"vA": "2"}, {"vA": "3"}, {"aA": "6"}], "3.75"),
        ("verdicts", [{"vA": "2"}, {"vA": "3", "aA": "6"}], "3.75"),
        ("none", [{"vA": "2"}, {"vA": "3"}, {"aA": "9"}], "3.75"),
        ("none", [{"vA": "2"}, {"vA": "3"}, {"aA": "6"}], "0"),
        ("none", [{"vA": "2"}, {"vA": "3", "aA": "6"}], "0"),
    ],
)
def test_with_no_feedback_an_error_is_carried_only_from_the_text_in_force(
    following, feedback, attempts, expected
):
    Assignment.objects.update(feedback=feedback)
    assert graded(following, *attempts) == Decimal(expected)


@pytest.mark.parametrize(("percent", "is_told"), [(50, True), (0, False)])
def test_with_verdicts_alone_a_carried_error_is_explained_only_if_it_earns_points(
    client, following, percent, is_told
):
    Assignment.objects.update(feedback="verdicts", follow_through_percent=percent)
    graded(following, {"vA": "2", "aA": "6"})
    assert ("This follows properly from your wrong answer" in page(client, following)) == is_told


def test_an_error_is_not_carried_back_from_a_later_attempt(following):
    for typed in ({"vA": "1"}, {"aA": "6"}, {"vA": "2"}):
        send(following, **typed)
    run_waiting()
    assert score(following) == 0


@pytest.mark.parametrize(("feedback", "is_shown"), [("verdicts", True), ("none", False)])
def test_a_fresh_variant_does_not_give_away_points_that_are_withheld(client, variant, feedback, is_shown):
    Assignment.objects.update(feedback=feedback)
    graded(variant, {"vA": "2.37"})
    assert ("2.50 of 10" in page(client, renewed(variant))) == is_shown


def test_a_variant_that_is_deleted_while_its_page_is_made_has_no_attempts(variant):
    Variant.objects.filter(pk=variant.pk).delete()
    assert attempt_state_of(variant).attempts == []


def test_attempts_at_an_earlier_variant_count_towards_the_limit(client, variant):
    graded(variant, {"vA": "1"}, {"vA": "2"})
    assert "Attempts left: 1 of 3" in page(client, renewed(variant))


def test_a_waiting_text_that_cannot_be_read_any_more_spoils_no_other_answer(variant):
    send(variant, vA="1", aA="7.11")
    Submission.objects.update(answers={"vA": "5 kg", "aA": "7.11"})
    run_waiting()
    assert score(variant) == Decimal("7.5")


def test_a_manual_score_runs_from_nothing_to_the_whole_and_the_last_one_counts(client, variant, instructor):
    graded(variant, {"vA": "2.37"})
    for given, comment in [(10, "Defended"), (0, "Defended"), (0, "Copied")]:
        give_score(variant, instructor, Decimal(given), comment)
        assert score(variant) == given
        assert comment in page(client, variant)
    for _ in range(2):
        withdraw_score(variant, instructor)
        assert score(variant) == Decimal("2.5")
    assert variant.task.assignment.course.log.count() == 4


@pytest.mark.parametrize(
    ("state", "given", "comment", "cause"),
    [
        (State.DONE, "10.01", "Defended", "from 0 to 10"),
        (State.DONE, "5", " ", "why"),
        (State.WAITING, "5", "Defended", "no key"),
    ],
)
def test_a_manual_score_is_checked_without_the_form_too(variant, instructor, state, given, comment, cause):
    Variant.objects.update(state=state)
    with translation.override("en"), pytest.raises(ValidationError, match=cause):
        give_score(variant, instructor, Decimal(given), comment)
