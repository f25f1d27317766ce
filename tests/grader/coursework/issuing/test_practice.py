import pytest

from grader.answers.refusals import Refusal
from grader.coursework.issuing.practice import begin_practice, is_withdrawn
from grader.coursework.models import Assignment, Practice, Submission, Variant
from grader.demo.exam import create_demo_exam
from grader.exams.models import TicketItem
from grader.jobs.sweeping import run_waiting
from problems.editor.revisions import sync_library
from tests.support.coursework import issue_now, lagrange, make_assignment
from tests.support.people import make_course, make_group, make_staff, make_student

FEW = """
format: 1
slug: few
title: Few
parameters: {x: {unit: m, choices: [1, 2, 4]}}
answers: {y: {formula: 3*x, unit: m}}
"""


@pytest.fixture
def address(client, variant):
    Assignment.objects.update(allows_practice=True)
    client.force_login(variant.student.user)
    return f"/variants/{variant.pk}/practice/"


def issued(group, definition, owner=None):
    student = make_student(group)
    issue_now(make_assignment(group, definition, owner, allows_practice=True))
    return student.variants.get()


def test_practice_is_marked_and_solved_at_once_and_touches_no_score(client, address):
    practice = client.post(address, follow=True).wsgi_request.path
    run_waiting()
    assert 'class="prose solution"' in client.get(practice).text
    speed = 3 * Practice.objects.get().parameters["r"]
    page = client.post(address + "1/", {"answer-vA": f"{speed:.4f}", "answer-aA": "1000"}).text
    assert page.count("badge correct") == page.count("badge wrong") == 1
    assert "badge unreadable" in client.post(address + "1/", {"answer-vA": "2+", "answer-x": "1"}).text
    assert client.get(address + "1/motion/").json()["links"]
    assert not Submission.objects.exists()


def test_practice_is_bounded(client, address, monkeypatch):
    monkeypatch.setattr("grader.coursework.issuing.practice.MAX_FOR_A_TASK", 2)
    pages = [client.post(address, follow=True).text for _ in range(3)]
    assert "You have had all the practice variants" in pages[-1]
    assert Practice.objects.count() == 2


def test_no_address_leads_to_anothers_practice_or_to_one_that_is_not_allowed(client, address, variant, group):
    client.post(address)
    assert client.get(address + "2/").status_code == 404
    client.force_login(make_student(group).user)
    assert client.get(address + "1/").status_code == client.post(address).status_code == 404
    client.force_login(variant.student.user)
    Assignment.objects.update(allows_practice=False)
    assert client.get(address + "1/").status_code == client.post(address).status_code == 404
    assert address not in client.get(f"/variants/{variant.pk}/").text


@pytest.mark.parametrize("definition", [lagrange(), FEW.replace("choices: [1, 2, 4]", "value: 2")], ids=len)
def test_practice_is_not_offered_where_no_fresh_variant_can_exist(client, group, definition):
    variant = issued(group, definition)
    client.force_login(variant.student.user)
    assert "/practice/" not in client.get(f"/variants/{variant.pk}/").text


def test_variants_of_other_courses_and_of_tickets_are_never_practised(group):
    def numbers(x):
        return {"parameters": {"x": float(x)}, "key": {"y": {"value": 3.0 * x}}}

    other = make_course()
    own, copy = issued(group, FEW), issued(make_group(other), FEW, make_staff(other))
    Variant.objects.filter(pk=own.pk).update(**numbers(1))
    Variant.objects.filter(pk=copy.pk).update(**numbers(2))
    practices = [begin_practice(own) for _ in range(5)]
    assert {practice.parameters["x"] for practice in practices} == {4}
    assert not is_withdrawn(practices[0])

    sync_library()
    create_demo_exam(other)
    TicketItem.objects.exclude(revision=None).update(revision=own.revision, scheme="", **numbers(4))
    assert is_withdrawn(practices[0])
    with pytest.raises(Refusal):
        begin_practice(own)
