"""A problem that takes long to vet waits for a worker, and nothing that its author sent is lost."""

import random
from io import BytesIO

import pytest
from django.urls import reverse
from lxml import html

from grader.authoring import ordering
from grader.authoring.models import StoredVetting
from grader.jobs.sweeping import run_waiting
from problems.editor import vetting_reports
from problems.editor.revisions import save_problem
from problems.models import Problem
from tests.support.browser import sign_in
from tests.support.coursework import CRANK
from tests.support.samples import sample_text


def unseen(text=CRANK):
    return f"{text}# {random.random()}\n"


def page(name, *args):
    return reverse(f"admin:problems_{name}", args=args)


@pytest.fixture(autouse=True)
def every_problem_is_large(monkeypatch):
    monkeypatch.setattr(ordering, "VETTING_SECONDS_IN_A_REQUEST", 0)


@pytest.fixture
def staff(client, instructor):
    client.force_login(instructor)
    client.cookies["django_language"] = "en"
    return client


def sent_again(client, response):
    form = html.fromstring(response.text).get_element_by_id("waiting")
    fields = {}
    for name, value in form.form_values():
        fields.setdefault(name, []).append(value)
    return client.post(response.request["PATH_INFO"], fields, follow=True)


def after_a_worker_elsewhere(client, response):
    response = sent_again(client, response)
    assert "not saved yet" in response.text
    run_waiting()
    vetting_reports._reports.clear()
    return sent_again(client, response)


def test_an_import_waits_and_keeps_its_bytes(staff):
    content = unseen().replace("\n", "\r\n").encode("utf-16")
    waiting = staff.post(page("import"), {"file": BytesIO(content)})
    assert not Problem.objects.exists()
    assert "Imported" in after_a_worker_elsewhere(staff, waiting).text
    assert Problem.objects.get().current_revision.content == content


def test_a_workers_error_stops_the_save_and_names_its_line(staff):
    text = unseen(sample_text("four-bar-table").replace("[0.38, 16, 330]", "[0.38, 16, 180]"))
    refusal = after_a_worker_elsewhere(staff, staff.post(page("problem_add"), {"definition": text}))
    assert "cannot span" in refusal.text
    assert "│ B: circles" in refusal.text
    assert not Problem.objects.exists()


def test_a_table_waits_and_a_revisions_page_does_not(staff, instructor):
    problem = save_problem(unseen(), Problem(owner=instructor)).problem
    assert "in the background" in staff.get(page("revision", problem.pk, 1)).text
    waiting = staff.post(
        page("table", problem.pk), {"column": "r", "cell": ["0", "0,25", "1", "2"], "base": 1}
    )
    assert "The table is saved" in after_a_worker_elsewhere(staff, waiting).text
    assert "rows: {0: [0.25], 1: [2]}" in problem.current_revision.definition
    assert "Variants tried" in staff.get(page("revision", problem.pk, 1)).text


def test_a_breakdown_is_told_and_the_text_is_kept(staff):
    waiting = staff.post(page("problem_add"), {"definition": unseen()})
    StoredVetting.objects.update(state="failed", error={"en": "Out of memory."})
    told = sent_again(staff, waiting).text
    assert "Out of memory." in told
    assert "slug: crank" in told
    assert "waiting.js" not in told


def test_in_a_browser_the_problem_saves_itself_once_vetted(
    live_server, embedded_worker, open_page, instructor
):
    tab, text = open_page(locale="en-GB"), unseen()
    sign_in(tab, live_server.url, instructor.username)
    tab.goto(live_server.url + page("problem_add"))
    tab.fill("textarea", text)
    tab.click("[name=_save]")
    tab.wait_for_selector("text=It is not saved yet")
    tab.wait_for_selector("text=The first variant")
    assert Problem.objects.get().current_revision.definition == text
