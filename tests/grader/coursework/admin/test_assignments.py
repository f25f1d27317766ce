from datetime import UTC, datetime

import pytest

from grader.coursework.models import Assignment, Submission, Variant
from grader.jobs.sweeping import run_waiting
from problems.editor.revisions import save_problem
from problems.models import Problem
from tests.support.coursework import CRANK, send
from tests.support.people import make_course, make_group, make_staff

ADMIN = "/admin/coursework"


@pytest.fixture
def new_assignment(client, instructor, group, student):
    client.force_login(instructor)
    return {
        "course": group.course_id,
        "title": "РГР 2",
        "groups": [group.pk],
        "deadline": "2040-03-01T23:59",
        "feedback": "diagnoses",
        "solutions": "deadlines",
        "follow_through_percent": 50,
        "tasks-TOTAL_FORMS": 1,
        "tasks-INITIAL_FORMS": 0,
        "tasks-0-number": 1,
        "tasks-0-problems": [save_problem(CRANK, Problem()).problem_id],
        "tasks-0-weight": 5,
        "_issue": "yes",
    }


def test_one_button_saves_and_issues_with_times_in_the_courses_zone(client, new_assignment, student):
    page = client.post(f"{ADMIN}/assignment/add/", new_assignment, follow=True).text
    assert "New variants: 1" in page
    assert 'value="2040-03-01T23:59"' in page
    assert Assignment.objects.get().deadline == datetime(2040, 3, 1, 20, 59, tzinfo=UTC)
    run_waiting()
    assert student.variants.get().row == "7"


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"tasks-0-schemes": "0, 9"}, "no scheme “9”"),
        ({"opens_at": "2041-01-01T00:00"}, "after the opening time"),
        ({"attempt_limit": 0}, "greater than or equal to 1"),
    ],
)
def test_a_bad_assignment_is_explained(client, new_assignment, change, cause):
    assert cause in client.post(f"{ADMIN}/assignment/add/", new_assignment | change).text
    assert not Assignment.objects.exists()


def test_a_group_of_another_course_cannot_be_set_work(client, new_assignment, instructor):
    other = make_course()
    other.staff.create(user=instructor)
    page = client.post(f"{ADMIN}/assignment/add/", new_assignment | {"groups": [make_group(other).pk]}).text
    assert "is in another course" in page


def test_an_assistant_cannot_issue(client, assistant, assignment, student):
    client.force_login(assistant)
    client.post(f"{ADMIN}/assignment/", {"action": "issue_chosen", "_selected_action": assignment.pk})
    assert client.post(f"{ADMIN}/assignment/{assignment.pk}/change/", {"_issue": "yes"}).status_code == 403
    assert not Variant.objects.exists()


def test_only_the_courses_own_staff_see_its_work(client, variant, course, assistant):
    submission = send(variant, vA="1")
    pages = [
        f"assignment/{variant.task.assignment_id}/change/",
        f"assignment/{variant.task.assignment_id}/progress/",
        f"variant/{variant.pk}/change/",
        f"submission/{submission.pk}/change/",
        f"gradebook/{course.pk}/change/",
        f"gradebook/{course.pk}/download/csv/",
    ]
    lists = ["assignment/", "variant/", "submission/"]
    client.force_login(assistant)
    assert {client.get(f"{ADMIN}/{page}", follow=True).status_code for page in pages + lists} == {200}
    assert "2.37" in client.get(f"{ADMIN}/{pages[2]}").text
    for stranger in (variant.student.user, make_staff(make_course())):
        client.force_login(stranger)
        assert {client.get(f"{ADMIN}/{page}").status_code for page in pages} <= {302, 404}
        assert not any("РГР 1" in client.get(f"{ADMIN}/{page}").text for page in lists)


def test_an_instructor_sends_a_failed_submission_back_to_be_graded(client, instructor, variant):
    submission = send(variant, vA="2.37")
    Submission.objects.update(state="failed")
    client.force_login(instructor)
    client.post(f"{ADMIN}/submission/", {"action": "grade_failed", "_selected_action": submission.pk})
    run_waiting()
    assert submission.results.get().marks["vA"]["verdict"] == "correct"


def test_only_an_instructor_is_offered_to_change_a_variant(client, variant, instructor, assistant):
    for user, is_offered in [(instructor, True), (assistant, False)]:
        client.force_login(user)
        page = client.get(f"/admin/coursework/variant/{variant.pk}/change/").text
        assert ("/replace/" in page) == is_offered


def test_tasks_left_without_numbers_follow_the_numbered_ones(client, instructor, assignment, group):
    problem = assignment.tasks.get().problems.get()
    form = {"course": group.course_id, "title": "РГР 2", "groups": group.pk, "feedback": assignment.feedback}
    form |= {"solutions": assignment.solutions, "follow_through_percent": 50}
    form |= {"tasks-TOTAL_FORMS": 4, "tasks-INITIAL_FORMS": 0, "tasks-3-weight": 10}
    for row, number in enumerate(["", "4", ""]):
        task = {"number": number, "problems": problem.pk, "weight": row + 1}
        form |= {f"tasks-{row}-{name}": value for name, value in task.items()}
    client.force_login(instructor)
    assert client.post("/admin/coursework/assignment/add/", form).status_code == 302
    tasks = group.course.assignments.get(title="РГР 2").tasks
    assert dict(tasks.values_list("number", "weight")) == {4: 2, 5: 1, 6: 3}
