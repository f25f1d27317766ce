import re
from datetime import timedelta
from decimal import Decimal

import pytest
from django.core.exceptions import ValidationError
from django.utils import timezone

from grader.answers.refusals import Refusal
from grader.coursework.attempts.state import attempt_state_of
from grader.coursework.models import Assignment, Result, Submission, Variant
from grader.coursework.scoring.points import points_by_variant
from grader.jobs.sweeping import run_waiting
from tests.support.coursework import (
    ENERGY_WITHOUT_SPIN,
    MOTION_WITHOUT_SPIN,
    issue_now,
    lagrange,
    make_assignment,
    send,
)
from tests.support.people import make_student

HOUR = timedelta(hours=1)


def configure(variant, **settings):
    Assignment.objects.update(**settings)
    return Variant.objects.get(pk=variant.pk)


def graded(variant, **typed):
    send(variant, **typed)
    run_waiting()


def pages(client, variant):
    client.force_login(variant.student.user)
    address = f"/variants/{variant.pk}/"
    return "".join(client.get(url).text for url in ("/", address, f"{address}verdicts/"))


def test_with_no_feedback_right_and_wrong_answers_get_the_same_pages(client, variant):
    variant = configure(variant, feedback="none", deadline=timezone.now() + HOUR)

    def seen():
        again = client.post(f"/variants/{variant.pk}/", {"answer-vA": "2.37"}).text
        return re.sub(r'(csrfmiddlewaretoken|form_key)" value="[^"]+', "", pages(client, variant) + again)

    client.force_login(variant.student.user)
    send(variant, vA="2.37", aA="7.11")
    ungraded = seen()
    run_waiting()
    right = seen()
    wrong = {"verdict": "wrong", "score": "0", "message": {"en": "A slip"}, "diagnosis": "sign"}
    Result.objects.update(marks={"vA": wrong, "aA": wrong}, shares={"vA": "0", "aA": "0"})
    assert ungraded == right == seen()
    assert "the last one that you send counts" in right


def test_with_no_feedback_the_last_answer_counts_whatever_is_set_later(client, variant):
    variant = configure(variant, feedback="none", deadline=timezone.now() + HOUR)
    graded(variant, vA="2.37", aA="7.11")
    graded(variant, vA="1", aA="1")
    graded(variant, vA="2.37")
    for change in ({"deadline": timezone.now()}, {"feedback": "verdicts", "deadline": None}):
        variant = configure(variant, **change)
        assert attempt_state_of(variant).solved == {"vA"}
        assert points_by_variant(Variant.objects.all()) == {variant.pk: Decimal("2.5")}
        assert pages(client, variant).count("2.50 of 10 points") == 4


@pytest.mark.parametrize(("feedback", "is_told"), [("verdicts", False), ("diagnoses", True)])
def test_a_diagnosis_is_told_only_if_the_instructor_chose_so(client, variant, feedback, is_told):
    variant = configure(variant, feedback=feedback)
    graded(variant, vA="237")
    mark = attempt_state_of(variant).attempts[0].marks["vA"]
    assert mark.diagnosis
    assert (mark.message.text("en")[:25] in pages(client, variant)) is is_told


def test_a_carried_error_earns_the_instructors_share_and_says_why(client, group, student):
    issue_now(make_assignment(group, lagrange(), follow_through_percent=30, feedback="verdicts"))
    variant = student.variants.get()
    graded(variant, T=ENERGY_WITHOUT_SPIN)
    graded(variant, motion=MOTION_WITHOUT_SPIN)
    assert attempt_state_of(variant).points == Decimal("1.00")
    assert "Credit: 30 per cent." in pages(client, variant)


def test_the_assignments_tolerance_is_shown_and_marks(client, variant):
    variant = configure(variant, tolerance_percent=10)
    assert "Tolerance: 10%" in pages(client, variant)
    graded(variant, vA="2.6", aA="7.9")
    assert attempt_state_of(variant).solved == {"vA"}


@pytest.mark.parametrize(
    "settings", [{"tolerance_decimals": 0}, {"tolerance_significant": 1, "tolerance_absolute": 1e-7}]
)
def test_an_assignment_may_ask_for_places_or_figures(variant, settings):
    graded(configure(variant, **settings), vA="2", aA="8")
    assert attempt_state_of(variant).solved == {"vA"}


@pytest.mark.parametrize(
    "settings",
    [
        {"tolerance_percent": 1, "tolerance_decimals": 2},
        {"tolerance_percent": 100},
        {"tolerance_significant": 0},
        {"follow_through_percent": 101},
        {"feedback": "none"},
    ],
)
def test_settings_that_cannot_work_are_refused(group, settings):
    with pytest.raises(ValidationError):
        Assignment(course=group.course, title="РГР", **settings).full_clean(exclude=["search"])


@pytest.mark.parametrize("again", ["1,50", "3/2", "150 см/с", "v = 1.5"])
def test_a_repeat_in_another_spelling_costs_nothing(variant, again):
    send(variant, vA="1.5")
    with pytest.raises(Refusal):
        send(variant, "ru", vA=again)
    assert Submission.objects.count() == 1


def test_a_reading_is_free_and_only_for_the_variants_student(client, variant, group):
    address = f"/variants/{variant.pk}/reading/"
    client.force_login(variant.student.user)
    assert "<mn>1.5</mn>" in client.get(address, {"field": "answer-vA", "text": "1.5"}).text
    refused = client.get(address, {"field": "answer-vA", "text": "<img src=x>"}).text
    assert "cause" in refused
    assert "<img" not in refused
    assert "Read as:" in client.post(f"/variants/{variant.pk}/", {"answer-vA": "1.5", "look": ""}).text
    assert not Submission.objects.exists()
    client.force_login(make_student(group).user)
    assert client.get(address, {"field": "answer-vA", "text": "1"}).status_code == 404
