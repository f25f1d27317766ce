"""Every way of changing a score is told to the listeners. In the student's CRANK, vA is worth 2.5 points."""

from datetime import timedelta
from decimal import Decimal
from types import SimpleNamespace

import pytest
from django.db import connection, transaction
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from grader.coursework.attempts.extensions import extend, withdraw
from grader.coursework.attempts.grading import grade
from grader.coursework.issuing.fresh_variants import order_renewing
from grader.coursework.issuing.orders import pool_for
from grader.coursework.issuing.shared_variants import change_variant
from grader.coursework.models import Assignment, Variant
from grader.coursework.regrading.manual_scores import give_score, withdraw_score
from grader.coursework.regrading.regrades import confirm, order_preview
from grader.coursework.scoring import changes
from grader.coursework.scoring.changes import ScoreChange, scores_changed
from grader.coursework.scoring.points import points_by_variant
from grader.jobs.sweeping import run_waiting
from problems.editor.revisions import save_problem
from tests.support.coursework import CRANK, issue_now, make_assignment, send
from tests.support.people import make_student

DAY = timedelta(days=1)


@pytest.fixture
def told(monkeypatch):
    heard = []
    monkeypatch.setattr(changes, "score_listeners", [heard.extend])
    return heard


@pytest.fixture
def scene(assignment, student, group, instructor, client):
    """Two students, two tasks, and another assignment, so that a change told too widely shows."""
    classmate, first = make_student(group, record_book="002603"), assignment.tasks.get()
    assignment.tasks.create(number=2).problems.set(first.problems.all())
    issue_now(assignment)
    issue_now(make_assignment(group, CRANK.replace("slug: crank", "slug: other")))
    client.force_login(instructor)
    return SimpleNamespace(
        assignment=assignment,
        students=[student, classmate],
        tasks=list(assignment.tasks.all()),
        variant=Variant.objects.get(student=student, task=first),
        instructor=instructor,
        client=client,
    )


def edit(scene, **fields):
    posted = {"title": "РГР 1", "groups": scene.assignment.groups.get().pk, "attempt_limit": 3}
    posted |= {"feedback": "diagnoses", "solutions": "deadlines", "follow_through_percent": 50}
    posted |= {"grace_minutes": 0, "late_days": 0, "late_penalty_percent": 0}
    posted |= {"attempt_penalty_percent": 0, "free_attempts": 1}
    posted |= {"tasks-TOTAL_FORMS": 2, "tasks-INITIAL_FORMS": 2}
    for place, task in enumerate(scene.tasks):
        row = {"id": task.pk, "number": task.number, "problems": task.problems.get().pk, "weight": 10}
        posted |= {f"tasks-{place}-{name}": value for name, value in row.items()}
    address = f"/admin/coursework/assignment/{scene.assignment.pk}/change/"
    assert scene.client.post(address, posted | fields).status_code == 302


# Each way prepares, and returns the step that changes a score.
def grading(scene):
    submission = send(scene.variant, vA="2.37")
    return lambda: grade(submission.pk)


def replacing_an_answer_sent_with_no_feedback(scene):
    Assignment.objects.update(feedback="none", deadline=timezone.now() + DAY)
    variant = Variant.objects.get(pk=scene.variant.pk)
    grade(send(variant, vA="2.37").pk)
    return lambda: send(variant, vA="1")


def giving_a_manual_score(scene):
    return lambda: give_score(scene.variant, scene.instructor, Decimal(7), "Защита")


def withdrawing_a_manual_score(scene):
    giving_a_manual_score(scene)()
    return lambda: withdraw_score(scene.variant, scene.instructor)


def regrading(scene):
    grading(scene)()
    problem = scene.variant.revision.problem
    revision = save_problem(CRANK.replace("formula: v(A)", "formula: 2*v(A)"), problem)
    regrade = order_preview(scene.variant.task, {problem: revision})
    run_waiting()
    confirm(regrade, scene.instructor)
    return run_waiting


def changing_the_variant(scene):
    return lambda: change_variant(scene.instructor, scene.variant, (pool_for(scene.variant.task)[1], "2"))


def giving_a_fresh_variant(scene):
    order_renewing(scene.instructor, scene.assignment, [scene.variant])
    return run_waiting


def giving_an_extension(scene):
    return lambda: extend(scene.instructor, scene.assignment, scene.students[0], extra_attempts=1)


def withdrawing_an_extension(scene):
    extension = giving_an_extension(scene)()
    return lambda: withdraw(scene.instructor, extension)


def changing_the_time_zone(scene):
    course = scene.assignment.course
    Variant.objects.exclude(task__assignment=scene.assignment).delete()
    posted = {"title": course.title, "slug": course.slug, "language": "ru", "time_zone": "Europe/Berlin"}
    posted |= {f"{rows}-{count}_FORMS": 0 for rows in ("groups", "staff") for count in ("TOTAL", "INITIAL")}
    return lambda: scene.client.post(f"/admin/courses/course/{course.pk}/change/", posted)


def editing(**fields):
    return lambda scene: lambda: edit(scene, **fields)


def editing_lateness(**fields):
    def prepare(scene):
        late = {"deadline": "2040-03-01T23:59", "late_days": 2}
        edit(scene, **late)
        return lambda: edit(scene, **late | fields)

    return prepare


@pytest.mark.parametrize(
    ("way", "students", "tasks"),
    [
        (grading, 1, 1),
        (replacing_an_answer_sent_with_no_feedback, 1, 1),
        (giving_a_manual_score, 1, 1),
        (withdrawing_a_manual_score, 1, 1),
        (regrading, 1, 1),
        (changing_the_variant, 1, 1),
        (giving_a_fresh_variant, 1, 1),
        (giving_an_extension, 1, 2),
        (withdrawing_an_extension, 1, 2),
        (editing(**{"tasks-0-weight": 20}), 2, 1),
        (editing(attempt_penalty_percent=10), 2, 2),
        (editing(free_attempts=2), 2, 2),
        (changing_the_time_zone, 2, 2),
        (editing_lateness(deadline="2040-02-01T23:59"), 2, 2),
        (editing_lateness(grace_minutes=5), 2, 2),
        (editing_lateness(late_days=3), 2, 2),
        (editing_lateness(late_penalty_percent=10), 2, 2),
        (editing_lateness(is_penalty_daily="on"), 2, 2),
        (editing(title="РГР 2", tolerance_percent=5), 0, 0),
    ],
)
def test_each_way_of_changing_a_score_is_told_after_the_commit(
    scene, told, django_capture_on_commit_callbacks, way, students, tasks
):
    change = way(scene)
    with django_capture_on_commit_callbacks(execute=True):
        change()
        assert told == []
    assert told == [ScoreChange(s.pk, t.pk) for s in scene.students[:students] for t in scene.tasks[:tasks]]


def test_a_replaced_answer_loses_its_points_before_the_new_one_is_graded(scene):
    change = replacing_an_answer_sent_with_no_feedback(scene)
    assert points_by_variant(Variant.objects.all()) == {scene.variant.pk: Decimal("2.5")}
    change()
    assert points_by_variant(Variant.objects.all()) == {scene.variant.pk: 0}


def test_a_change_that_is_rolled_back_is_not_told(scene, told, django_capture_on_commit_callbacks):
    with django_capture_on_commit_callbacks(execute=True), transaction.atomic():
        giving_a_manual_score(scene)()
        transaction.set_rollback(True)
    assert told == []


@pytest.mark.django_db(transaction=True)
def test_a_failing_listener_stops_neither_grading_nor_other_listeners(variant, told, caplog):
    changes.score_listeners.insert(0, lambda _changes: 1 / 0)
    grade(send(variant, vA="2.37").pk)
    assert variant.submissions.get().state == "done"
    assert told == [(variant.student_id, variant.task_id)]
    assert "ZeroDivisionError" in caplog.text


def test_with_no_listener_there_is_no_query(variant, monkeypatch):
    monkeypatch.setattr(changes, "score_listeners", [])
    with CaptureQueriesContext(connection) as queries:
        scores_changed(pk=variant.pk)
    assert len(queries) == 0
