"""Attempts whose texts an earlier release read without a question. The key is v = 2.37 m/s, a = 7.11 m/s²."""

from decimal import Decimal

import pytest

from grader.coursework.attempts import grading
from grader.coursework.attempts.state import attempt_state_of
from grader.coursework.models import Submission, Variant
from grader.coursework.regrading.regrades import confirm, order_preview, work_on
from grader.jobs.sweeping import run_waiting
from tests.support.coursework import send
from tests.support.people import make_staff


def store(variant, sent, stored, *, is_graded=True):
    """An attempt that holds the text `stored` for the speed, with the mark that `sent` earns."""
    submission = send(variant, vA=sent)
    if is_graded:
        run_waiting()
    Submission.objects.filter(pk=submission.pk).update(answers={"vA": stored})
    return submission


def regraded(variant):
    regrade = order_preview(variant.task, {})
    work_on(regrade.pk)
    confirm(regrade, make_staff(variant.task.assignment.course))
    work_on(regrade.pk)
    return attempt_state_of(Variant.objects.get(pk=variant.pk))


@pytest.mark.parametrize(
    ("sent", "stored", "points"),
    [
        ("2.37", "0.023*103", "2.5"),  # Right as a product.
        ("0.24", "0.00237*103", "2.5"),  # Right as a power of ten, and marked wrong as a product.
        ("5", "0.05*103", "0"),
        ("2.37", "sqrt(4) = 2.37", "2.5"),  # Once taken for a name and its value.
        ("5", "sqrt(4) = 5", "0"),
    ],
)
def test_a_regrade_takes_nothing_from_a_text_that_gets_a_question_today(
    client, variant, sent, stored, points
):
    store(variant, sent, stored)
    standing = regraded(variant)
    assert standing.points == Decimal(points)
    assert standing.attempts[0].marks["vA"].verdict == ("wrong" if points == "0" else "correct")
    client.force_login(variant.student.user)
    page = client.get(f"/variants/{variant.pk}/").text
    assert stored in page
    assert ("keeps its mark" in page) == ("=" in stored)
    assert points == "0" or 'class="cause"' not in page


def test_an_attempt_that_waited_through_an_upgrade_is_graded(variant):
    grading.grade(store(variant, "1", "0.023*103", is_graded=False).pk)
    assert attempt_state_of(Variant.objects.get(pk=variant.pk)).points == Decimal("2.5")


def test_the_next_attempt_is_taken_after_such_a_text(variant):
    store(variant, "5", "0.05*103")
    send(Variant.objects.get(pk=variant.pk), vA="2.37")
    run_waiting()
    assert attempt_state_of(Variant.objects.get(pk=variant.pk)).points == Decimal("2.5")
