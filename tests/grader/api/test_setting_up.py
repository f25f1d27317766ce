import pytest

from grader.courses.models import Course
from grader.coursework.models import Assignment
from grader.jobs.sweeping import run_waiting
from problems.editor.revisions import save_problem
from problems.models import Problem
from tests.support.coursework import CRANK
from tests.support.people import make_course, make_group, make_staff

JSON = "application/json"


@pytest.fixture
def me(caller, instructor):
    return caller(instructor)


@pytest.fixture
def crank(instructor):
    return save_problem(CRANK, Problem(owner=instructor)).problem


def test_a_program_goes_from_nothing_to_a_graded_answer(me, caller, crank):
    course = me.post("/courses", {"title": "Механика", "slug": "new"}, JSON).json()["id"]
    roster = "Группа;ФИО;Зачётная книжка\nТМ-1;Петрова Анна;002607"
    me.post(f"/courses/{course}/roster", {"text": roster, "dry_run": False})
    (group,), (problem,) = me.get(f"/courses/{course}").json()["groups"], me.get("/problems").json()["items"]
    task = {"problem_ids": [problem["id"]], "schemes": "0", "max_points": 8.4}
    body = {"title": "РГР", "group_ids": [group["id"]], "tasks": [task], "attempt_limit": None}
    assignment = me.post(f"/courses/{course}/assignments", body, JSON).json()["id"]
    me.post(f"/assignments/{assignment}/issuing")
    run_waiting()
    variant = Assignment.objects.get().tasks.get().variants.get()
    student = caller(variant.student.user)
    student.submit(variant, vA="2.37")
    run_waiting()
    result = student.get(f"/variants/{variant.pk}/result").json()
    assert (result["points"], result["attempts_left"]) == (2.1, None)
    assert student.get("/problems").json()["count"] == 0


@pytest.mark.parametrize(
    ("change", "status", "words"),
    [
        ({"slug": "taken"}, 409, "short name"),
        ({"slug": "two words"}, 422, "slug: Enter a valid"),
        ({"title": " "}, 422, "title: This field cannot be blank"),
        ({"title": "a\0"}, 422, "title: "),
        ({"time_zone": "Moscow"}, 422, "time_zone: Name a time zone"),
        ({"timezone": "UTC"}, 422, "timezone: There is no such field"),
    ],
)
def test_a_bad_course_is_refused_with_its_cause(me, change, status, words):
    make_course(slug="taken")
    reply = me.post("/courses", {"title": "Механика", "slug": "new"} | change, JSON)
    assert (reply.status_code, Course.objects.count()) == (status, 2)
    assert words in reply.json()["error"]["message"]


@pytest.mark.parametrize(
    ("change", "of_task", "words"),
    [
        ({"deadline": "2040-03-01T23:59"}, {}, "deadline: Give a time with its offset"),
        ({"deadline": "0026-03-01T23:59Z"}, {}, "deadline: Check the year"),
        ({"opens_at": "9999-12-31T23:59-12:00"}, {}, "opens_at: Check the year"),
        ({"feedback": "none"}, {}, "feedback: Set a deadline"),
        ({"group_ids": []}, {}, "group_ids: This must be given"),
        ({"tasks": []}, {}, "tasks: Add at least one task"),
        ({}, {"schemes": "7"}, "no scheme “7”"),
        ({}, {"max_points": 0.125}, "max_points: "),
    ],
)
def test_a_bad_assignment_is_refused_whole(me, group, crank, change, of_task, words):
    task = {"problem_ids": [crank.pk]}
    body = {"title": "РГР", "group_ids": [group.pk], "tasks": [task, task | of_task]} | change
    reply = me.post(f"/courses/{group.course_id}/assignments", body, JSON)
    assert (reply.status_code, Assignment.objects.count()) == (422, 0)
    assert words in reply.json()["error"]["message"]


def test_another_courses_group_and_a_strangers_problem_cannot_be_chosen(me, group, crank):
    other = make_course(title="Другой")
    secret = save_problem(CRANK, Problem(owner=make_staff(other))).problem
    for group_id, problem, field in [
        (make_group(other).pk, crank, "group_ids"),
        (group.pk, secret, "problem_ids"),
    ]:
        body = {"title": "РГР", "group_ids": [group_id], "tasks": [{"problem_ids": [problem.pk]}]}
        reply = me.post(f"/courses/{group.course_id}/assignments", body, JSON)
        assert list(reply.json()["error"]["fields"]) == [field]
