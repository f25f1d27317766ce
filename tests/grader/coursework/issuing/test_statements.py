from datetime import timedelta

import pytest
from django.db import OperationalError
from django.utils import timezone

from grader.coursework.issuing import statements
from grader.coursework.issuing.orders import order_issuing
from grader.coursework.models import Drawing, StoredStatement, Variant
from grader.jobs.sweeping import run_waiting
from problems.editor.revisions import save_problem
from tests.support.coursework import CRANK
from tests.support.people import make_student


@pytest.fixture
def opened(client, variant):
    client.force_login(variant.student.user)

    def text():
        return client.get(f"/variants/{variant.pk}/").text.replace("\u00a0", " ")

    assert "is 0.79 m long" in text()
    return text


def test_issuing_draws_every_statement_in_both_languages(assignment, group, monkeypatch):
    monkeypatch.setattr(statements, "BATCH", 2)
    students = [make_student(group, record_book=f"00260{digit}") for digit in range(5)]
    order_issuing(assignment)
    for _ in range(6):
        run_waiting()
    stored = StoredStatement.objects.values_list("variant__student", "language")
    assert sorted(stored) == [(student.pk, language) for student in students for language in ("en", "ru")]


def test_a_drawn_variant_opens_in_eight_queries(opened, django_assert_max_num_queries):
    with django_assert_max_num_queries(8):
        assert "<svg" in opened()


def test_a_change_of_language_changes_the_whole_page(opened, client):
    client.cookies["django_language"] = "ru"
    page = opened()
    assert "длиной 0,79 м" in page
    assert not any(words in page for words in ("Your answers", "Check my answers", "Worth in", "Sign out"))


def test_corrected_numbers_or_wording_show_at_once(opened, variant):
    Variant.objects.update(parameters=variant.parameters | {"r": 0.5})
    assert "is 0.5 m long" in opened()
    Variant.objects.update(
        revision=save_problem(CRANK.replace(" long.", " in all."), variant.revision.problem)
    )
    assert "is 0.5 m in all" in opened()


def test_changed_points_and_terms_show_at_once(opened, assignment):
    assignment.tasks.update(weight=20)
    assignment.attempt_limit, assignment.tolerance_percent = 7, 13
    assignment.save()
    page = opened().replace(" %", "%")
    assert all(words in page for words in ("Worth in points: 15.", "0 of 20 points", "7 of 7", "13%"))


def test_what_another_release_drew_is_never_shown(opened, monkeypatch):
    StoredStatement.objects.update(content=b"another format")
    monkeypatch.setattr(statements, "code_digest", lambda: "the next one")
    assert "is 0.79 m long" in opened()
    assert bytes(StoredStatement.objects.get().content) != b"another format"


def test_a_statement_that_cannot_be_stored_is_still_shown(opened, monkeypatch):
    def full(_statements):
        raise OperationalError("database or disk is full")

    StoredStatement.objects.all().delete()
    monkeypatch.setattr(statements, "_store", full)
    assert "is 0.79 m long" in opened()


def test_old_statements_are_discarded_and_drawn_again_when_asked_for(opened):
    Drawing.discard_old()
    assert StoredStatement.objects.update(stored_at=timezone.now() - timedelta(days=121)) == 1
    Drawing.discard_old()
    assert not StoredStatement.objects.exists()
    assert "is 0.79 m long" in opened()
