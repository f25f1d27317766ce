from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from django.db import connection
from django.utils import timezone

from grader.coursework.issuing.fresh_variants import fresh_for, supersede
from grader.coursework.models import Assignment, Replacement, Variant
from grader.jobs.sweeping import run_waiting

HOUR = timedelta(hours=1)


@pytest.fixture
def me(caller, variant):
    return caller(variant.student.user)


def refusal(reply):
    return reply.status_code, reply.json()["error"]["code"]


def test_a_variant_says_what_is_asked_and_never_the_key(me, variant):
    reply = me.get(f"/variants/{variant.pk}")
    shown = reply.json()
    assert "0.79" in shown["statement_html"]
    assert "<svg" in shown["figure_svg"]
    assert {given["name"]: given["value"] for given in shown["given"]} == {"r": 0.79, "w": 3}
    assert [(asked["name"], asked["max_points"]) for asked in shown["asked"]] == [("vA", 2.5), ("aA", 7.5)]
    rest = str(shown | {"figure_svg": ""})
    assert "2.37" not in rest
    assert "7.11" not in rest


def test_a_repeat_returns_the_same_submission_even_when_solved_and_closed(me, variant):
    me.submit(variant, "one", vA="2.37")
    run_waiting()
    first = me.submit(variant, "two", vA="2.37", aA="7.11")
    run_waiting()
    Assignment.objects.update(deadline=timezone.now())
    again = me.submit(variant, "two", aA="7.11", vA="2.37")
    assert (first.status_code, again.status_code) == (201, 200)
    assert again.json()["id"] == first.json()["id"]
    assert again.json()["marks"]["aA"]["verdict"] == "correct"
    assert refusal(me.submit(variant, "three", aA="7")) == (409, "already-solved")
    assert me.get(f"/variants/{variant.pk}/result").json()["points"] == 10


@pytest.mark.parametrize("other", [{"vA": "3", "aA": "2"}, {"vA": "1"}, {"vA": "(("}])
def test_the_same_key_with_other_answers_is_a_conflict(me, variant, other):
    me.submit(variant, vA="1", aA="2")
    assert refusal(me.submit(variant, **other)) == (409, "idempotency-conflict")
    assert variant.submissions.count() == 1


def test_parallel_repeats_make_one_attempt(transactional_db, caller, variant):
    def post(client):
        try:
            return client.submit(variant, vA="1").status_code
        finally:
            connection.close()

    with ThreadPoolExecutor(4) as pool:
        statuses = sorted(pool.map(post, [caller(variant.student.user) for _ in range(4)]))
    assert (statuses, variant.submissions.count()) == ([200, 200, 200, 201], 1)


@pytest.mark.parametrize(
    ("answers", "code", "fields"),
    [
        ({"vA": "2.37", "aA": "(("}, "unreadable-answers", ["aA"]),
        ({"vA": "1\0"}, "unreadable-answers", ["vA"]),
        ({"vA": "2.37", "aa": "7.11"}, "unknown-answers", ["aa"]),
        ({"vA": " "}, "no-answers", []),
        ({"vA": 2.37}, "invalid-request", ["vA"]),
        ({"vA": "\ud800"}, "invalid-request", ["vA"]),
    ],
)
def test_a_refusal_costs_neither_an_attempt_nor_the_key(me, variant, answers, code, fields):
    reply = me.submit(variant, **answers)
    assert refusal(reply) == (422, code)
    assert list(reply.json()["error"].get("fields", {})) == fields
    assert me.submit(variant, vA="2.37").json()["number"] == 1


def test_the_attempt_limit_holds_and_old_answers_do_not_use_it(me, variant):
    assert me.submit(variant, "a", vA="1").status_code == 201
    assert refusal(me.submit(variant, "b", vA="1.0")) == (409, "already-sent")
    assert [me.submit(variant, text, vA=text).status_code for text in "23"] == [201, 201]
    assert refusal(me.submit(variant, "c", vA="4")) == (409, "no-attempts-left")


@pytest.mark.parametrize(
    ("change", "outcome"),
    [
        (lambda: Assignment.objects.update(deadline=timezone.now() - HOUR), (409, "deadline-passed")),
        (lambda: Assignment.objects.update(opens_at=timezone.now() + HOUR), (404, "not-found")),
        (lambda: Variant.objects.update(state="failed"), (409, "variant-not-ready")),
    ],
)
def test_answers_are_taken_only_while_the_page_takes_them(me, variant, change, outcome):
    change()
    assert refusal(me.submit(variant, vA="2.37")) == outcome


def test_a_replaced_variant_says_so(me, variant):
    Replacement.objects.create(withdrawn_id=variant.pk + 1, variant=variant)
    assert refusal(me.get(f"/variants/{variant.pk + 1}")) == (410, "variant-replaced")


def test_withheld_feedback_stays_withheld_until_the_deadline(me, caller, assistant, course, variant):
    Assignment.objects.update(feedback="none", deadline=timezone.now() + HOUR)
    sent = me.submit(variant, vA="2.37", aA="7.11").json()
    run_waiting()
    path = f"/variants/{variant.pk}/result"
    result = me.get(path).json()
    assert (result["points"], result["is_complete"], result["is_withheld"]) == (None, False, True)
    assert (sent["state"], sent["marks"]) == ("withheld", {})
    assert result["submissions"] == [sent]
    assert me.get(f"/submissions/{sent['id']}").json() == sent
    assert me.submit(variant, vA="2.37", aA="7.11").json() == sent
    assert caller(assistant).get(f"/courses/{course.pk}{path}").json()["points"] == 10
    Assignment.objects.update(deadline=timezone.now())
    assert me.get(path).json()["points"] == 10


def test_a_flood_is_told_to_wait_but_may_still_repeat_a_request(me, variant):
    me.submit(variant, "first", vA="1")
    reply = next(r for r in (me.submit(variant, vA="((") for _ in range(300)) if r.status_code != 422)
    assert (*refusal(reply), reply["Retry-After"]) == (429, "too-many-requests", "60")
    assert me.submit(variant, "first", vA="1").status_code == 200


def test_an_oversized_request_is_refused_in_the_same_shape(me, variant):
    assert refusal(me.submit(variant, vA="1" * 2**25)) == (413, "too-large")


def test_a_repeat_finds_its_submission_after_the_variant_is_superseded(me, variant):
    first = me.submit(variant, "one", vA="2.37")
    ((old, new),) = fresh_for([variant])
    assert supersede(None, old, new)
    again = me.submit(variant, "one", vA="2.37")
    assert (again.status_code, again.json()["id"]) == (200, first.json()["id"])
    assert refusal(me.submit(variant, "one", aA="7.11")) == (409, "idempotency-conflict")
    assert refusal(me.submit(variant, "two", aA="7.11")) == (410, "variant-replaced")
