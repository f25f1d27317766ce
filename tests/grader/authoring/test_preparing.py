"""Closed forms and solutions are a worker's job: requests and transactions do none of it."""

import html
import random
import re
from datetime import timedelta
from io import BytesIO

import pytest
from django.db import connection
from django.urls import reverse
from django.utils import timezone
from PIL import Image

import problems
from grader.authoring import making
from grader.authoring.models import Derivation, StoredSolution
from grader.coursework.issuing import allocation
from grader.coursework.issuing.orders import issue
from grader.coursework.issuing.shared_variants import change_variant
from grader.jobs.models import State
from grader.jobs.sweeping import run_waiting, sweep
from problems.algebra import deriving
from problems.editor import forms, preparing, previews, vetting_reports
from problems.editor.revisions import save_problem
from problems.errors import ProblemError
from problems.i18n.language import Message
from problems.models import Problem, Revision
from tests.support.coursework import CRANK, make_assignment
from tests.support.samples import HEAD

SOLUTION, WAIT = 'class="prose solution"', "being prepared"
SLOPE = """
statement: 'Differentiate {{ k }} times the cube of $x$.'
parameters:
  x: {symbolic: true, range: [1, 2]}
  k: {range: [2, 3000], step: 1}
answers:
  f: {kind: expression, formula: "diff(k*x^3, x)"}
"""


def slope(more=""):
    """With nothing remembered from another test."""
    return f"{HEAD}{SLOPE}{more}# {random.random()}\n"


def poll_of(page):
    return html.unescape(re.search(r'hx-get="(/solutions/[^"]+)"', page)[1])


@pytest.fixture
def staff(client, instructor):
    client.force_login(instructor)
    client.cookies["django_language"] = "en"
    return client


@pytest.fixture
def no_algebra(monkeypatch):
    """Until `no_algebra.undo()`."""
    monkeypatch.delattr(deriving, "compact_tree")
    monkeypatch.delattr(preparing, "solution_of")
    return monkeypatch


def test_saving_and_previewing_leave_the_algebra_to_a_worker(staff, no_algebra):
    editor = staff.post(reverse("admin:problems_problem_add"), {"definition": slope()}, follow=True).text
    revision = Revision.objects.get()
    address = reverse("admin:problems_revision", args=[revision.problem_id, 1])
    assert WAIT in editor
    assert "The formula is being prepared" in staff.get(address).text
    assert staff.get(poll_of(editor)).status_code == 204
    assert (revision.closed_forms, StoredSolution.objects.count()) == ({}, 1)
    no_algebra.undo()
    run_waiting()
    assert Revision.objects.get().closed_forms == {"": {"f": ["3*x^2*k"]}}
    assert SOLUTION in staff.get(poll_of(editor)).text
    no_algebra.delattr(preparing, "solution_of")
    page = staff.get(address)
    assert (SOLUTION in page.text, WAIT in page.text) == (True, False)
    assert page.context["preview"].answers[0].key_text == f"{3 * revision.load().variant().given['k']:g}*x^2"


def test_variants_issued_before_the_forms_are_stored_get_the_same_keys(student):
    issue(make_assignment(student.group, slope()))
    early = student.variants.get()
    assert early.revision.closed_forms == {}
    assert early.key["f"]["formula"] == f"{3 * early.parameters['k']:g}*x^2"
    run_waiting()
    problems.loads.cache_clear()
    assert allocation.solution_columns(student.variants.get().restore(), 0)["key"] == early.key


def test_many_schemes_are_derived_a_few_to_a_job(db, monkeypatch):
    monkeypatch.setattr(making, "BATCH_SECONDS", 0)
    save_problem(slope("schemes: {a: {}, b: {}, c: {}}\n"), Problem())
    for expected in ("a", "ab", "abc", "abc"):
        run_waiting()
        assert sorted(Revision.objects.get().closed_forms) == list(expected)
    assert Derivation.objects.filter(state=State.DONE).count() == Derivation.objects.count() == 3


def test_a_problem_in_numbers_orders_no_forms(db):
    save_problem(CRANK, Problem())
    assert not Derivation.objects.exists()


def test_a_students_solution_comes_from_the_worker_and_only_with_its_token(client, student, monkeypatch):
    issue(make_assignment(student.group, slope(), deadline=timezone.now()))
    variant = student.variants.get()
    client.force_login(student.user)
    with monkeypatch.context() as patch:
        patch.delattr(preparing, "solution_of")
        poll = poll_of(client.get(f"/variants/{variant.pk}/solution/").text)
    run_waiting()
    assert f"<mn>{3 * variant.parameters['k']:g}</mn>" in client.get(poll).text
    assert SOLUTION not in client.get(poll[:-1]).text
    client.logout()
    assert SOLUTION not in client.get(poll).text


def test_a_failure_is_shown_on_the_page_and_can_be_tried_again(staff, instructor, monkeypatch):
    def fail(*_):
        raise ProblemError(Message("there is no function “{name}”.", name="<b>"))

    revision = save_problem(slope(), Problem(owner=instructor))
    address = reverse("admin:problems_revision", args=[revision.problem_id, 1])
    poll = poll_of(staff.get(address).text)
    with monkeypatch.context() as patch:
        patch.setattr(preparing, "solution_of", fail)
        run_waiting()
    for page in (address, poll, "/admin/health/"):
        assert "no function “&lt;b&gt;”" in staff.get(page).text
    staff.post("/admin/health/", {"kind": "solutions"})
    run_waiting()
    assert SOLUTION in staff.get(address).text


def test_an_old_solution_is_discarded_and_written_again_when_it_is_wanted(staff, instructor):
    revision = save_problem(slope(), Problem(owner=instructor))
    address = reverse("admin:problems_revision", args=[revision.problem_id, 1])
    poll = poll_of(staff.get(address).text)
    run_waiting()
    StoredSolution.objects.update(ordered_at=timezone.now() - timedelta(days=31))
    sweep()
    assert StoredSolution.objects.count() == Derivation.objects.count() == 0
    assert "reload this page" in staff.get(poll).text
    assert WAIT in staff.get(address).text


def test_a_problem_with_jobs_can_be_deleted(staff, instructor):
    problem = save_problem(slope(), Problem(owner=instructor)).problem
    staff.get(reverse("admin:problems_problem_change", args=[problem.pk]))
    staff.post(reverse("admin:problems_problem_delete", args=[problem.pk]), {"post": "yes"})
    assert Problem.objects.count() == StoredSolution.objects.count() == 0


def test_no_slow_step_runs_within_a_transaction(transactional_db, staff, instructor, student, monkeypatch):
    steps = [
        (vetting_reports, "vet"),
        (problems.variants.problem, "read_problem_file"),
        (forms, "with_picture"),
        (previews, "draw"),
        (allocation, "solution_columns"),
    ]
    calls = set()

    def watched(name, step):
        return lambda *args, **named: calls.add((name, connection.in_atomic_block)) or step(*args, **named)

    for module, name in steps:
        monkeypatch.setattr(module, name, watched(name, getattr(module, name)))
    Image.new("RGB", (40, 30)).save(picture := BytesIO(), "PNG")
    picture.seek(0)
    staff.post(reverse("admin:problems_problem_add"), {"definition": slope(), "picture": picture})
    problem = Problem.objects.get()
    assert "picture" in problem.current_revision.definition
    editor = reverse("admin:problems_problem_change", args=[problem.pk])
    assert "there is no parameter" in staff.post(editor, {"definition": slope("require: [y > 0]\n")}).text
    staff.post(reverse("admin:problems_import"), {"file": BytesIO(slope().encode()), "replace": "on"})
    assert problem.current_revision.number == 2
    issue(make_assignment(student.group, slope()))
    change_variant(instructor, student.variants.get())
    assert calls == {(name, False) for _, name in steps}
