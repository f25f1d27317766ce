from datetime import timedelta

import pytest
from django.utils import timezone

from grader.authoring.models import Derivation, StoredSolution, StoredVetting
from grader.courses.models import Role
from grader.coursework.models import Submission
from grader.coursework.regrading.regrades import order_preview
from grader.exams.models import Exam
from grader.jobs.models import State, job_models
from grader.jobs.running import give_up
from grader.jobs.sweeping import run_waiting
from grader.monitoring.kinds import KINDS
from problems.i18n.language import Text
from tests.support.coursework import issue_now, make_assignment, send
from tests.support.people import make_course, make_staff

PAGE = "/admin/health/"
CAUSE = Text(ru="<b>сбой</b>", en="<b>broken</b>")


def fail(job):
    give_up(type(job).objects.filter(pk=job.pk), CAUSE)
    return job


def state_of(job):
    job.refresh_from_db()
    return job.state


@pytest.fixture
def variant(student, instructor):
    issue_now(make_assignment(student.group, owner=instructor))
    return student.variants.get()


@pytest.fixture
def failures(variant, course):
    exam = Exam.objects.create(course=course, slug="winter", subject="Механика", ticket_count=1)
    jobs = {
        "submissions": send(variant, vA="5"),
        "variants": variant,
        "issuings": variant.task.assignment.issuings.create(),
        "drawings": variant.task.assignment.drawings.create(),
        "renewings": variant.task.assignment.renewings.create(),
        "regrades": order_preview(variant.task, {}),
        "composings": exam.composings.create(seed=1),
        "printouts": course.printouts.create(title="Ведомость"),
        "vettings": StoredVetting.objects.create(author=course.staff.first().user),
        "derivations": Derivation.objects.create(revision=variant.revision),
        "solutions": StoredSolution.objects.create(revision=variant.revision, given=[]),
    }
    return {kind: fail(job) for kind, job in jobs.items()}


@pytest.fixture
def visit(client):
    def visit(user, form=None):
        client.force_login(user)
        client.cookies["django_language"] = "en"
        return client.get(PAGE) if form is None else client.post(PAGE, form, follow=True)

    return visit


def test_every_kind_of_job_is_watched():
    assert {kind.model for kind in KINDS} == {m for m in job_models() if m.__module__.startswith("grader.")}


def test_a_monitor_gets_figures_and_nothing_else(client, failures):
    assert client.get("/healthz").json() == {
        "status": "ok",
        "waiting_submissions": 0,
        "oldest_waiting_seconds": 0,
        "failed_tasks": dict.fromkeys(failures, 1),
    }


def test_the_oldest_waiting_submission_is_shown_to_its_own_staff(client, visit, variant, assistant):
    for text, state, minutes in [("5", "done", 90), ("6", "running", 30), ("7", "waiting", 5)]:
        sent = Submission.objects.filter(pk=send(variant, vA=text).pk)
        sent.update(state=state, submitted_at=timezone.now() - timedelta(minutes=minutes))
    figures = client.get("/healthz").json()
    assert (figures["waiting_submissions"], figures["oldest_waiting_seconds"] // 300) == (2, 6)
    page = visit(assistant).text
    assert all(words in page for words in ["Иванов", "Attempt 2", "Grading is behind"])
    assert "No attempt is waiting" in visit(make_staff(make_course())).text


def test_an_instructor_finds_failures_of_every_kind_and_retries_them(client, visit, failures, instructor):
    response = visit(instructor)
    assert f'href="{PAGE}"' in client.get("/admin/").text
    assert response.text.count("&lt;b&gt;broken") == response.text.count("Try it again") == len(failures)
    for backlog in response.context["backlogs"]:
        assert client.get(backlog.failures[0].url).status_code == 200
    for kind, job in failures.items():
        assert "Put back in the queue: 1." in visit(instructor, {"kind": kind, "job": job.pk}).text
        assert state_of(job) == State.WAITING
    assert "nothing left" in visit(instructor, {"kind": "submissions"}).text


def test_one_failure_is_retried_alone_and_the_rest_together(visit, variant, instructor):
    first, *others = [fail(send(variant, vA=text)) for text in "567"]
    visit(instructor, {"kind": "submissions", "job": first.pk})
    assert [state_of(job) for job in others] == [State.FAILED] * 2
    visit(instructor, {"kind": "submissions"})
    run_waiting()
    assert [job.results.count() for job in [first, *others]] == [1, 1, 1]


@pytest.mark.parametrize("assists", [True, False])
def test_others_retry_nothing_and_strangers_see_nothing(visit, failures, course, assists):
    user = make_staff(course, Role.ASSISTANT) if assists else make_staff(make_course())
    page = visit(user).text
    assert ("broken" in page, "Иванов" in page, "Try it again" in page) == (assists, assists, False)
    for kind, job in failures.items():
        visit(user, {"kind": kind, "job": job.pk})
        visit(user, {"kind": kind})
        assert state_of(job) == State.FAILED


def test_a_colleagues_private_printout_stays_private(visit, course, instructor):
    printout = fail(course.printouts.create(title="Пароли", private_to=make_staff(course)))
    assert "Пароли" not in visit(instructor, {"kind": "printouts"}).text
    assert state_of(printout) == State.FAILED
    assert "Пароли" in visit(printout.private_to).text


def test_a_regrade_that_is_out_of_date_is_not_applied(visit, variant, instructor):
    regrade = fail(order_preview(variant.task, {}))
    variant.task.regrades.update(confirmed_at=timezone.now(), rules=regrade.rules | {"follow_share": "0.123"})
    assert "has changed since this preview" in visit(instructor, {"kind": "regrades"}).text
    assert state_of(regrade) == State.FAILED


def test_a_failed_preview_that_was_ordered_again_is_no_longer_a_failure(client, variant):
    fail(order_preview(variant.task, {}))
    order_preview(variant.task, {})
    assert client.get("/healthz").json()["failed_tasks"]["regrades"] == 0


@pytest.mark.parametrize("form", [{}, {"kind": "users"}, {"kind": "submissions", "job": "first"}])
def test_a_damaged_form_is_refused(visit, instructor, form):
    assert visit(instructor, form).status_code == 400
