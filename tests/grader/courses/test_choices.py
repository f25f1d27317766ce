"""Forms of an instructor who has two courses whose groups and topics go by the same names."""

import re

import pytest

from grader.exams.models import Exam, Question, Topic
from problems.editor.revisions import save_problem
from problems.models import Problem
from tests.support.coursework import CRANK, issue_now, make_assignment
from tests.support.people import make_course, make_group, make_student


@pytest.fixture
def spring(client, course, instructor):
    spring = make_course(title="Spring", language="en")
    spring.staff.create(user=instructor)
    for each in (course, spring):
        make_group(each, "ME-21")
        Topic.objects.create(course=each, title="Gears")
    client.force_login(instructor)
    return spring


@pytest.mark.parametrize(
    ("address", "name"),
    [
        ("coursework/assignment/add/?course={pk}", "ME-21"),
        ("exams/exam/add/?_changelist_filters=course__id__exact%3D{pk}", "ME-21"),
        ("exams/question/add/?_changelist_filters=topic__course__id__exact%3D{pk}", "Gears"),
        ("courses/student/add/?_changelist_filters=group__course__id__exact%3D{pk}", "ME-21"),
    ],
)
def test_a_form_reached_from_a_course_offers_only_that_courses_things(client, course, spring, address, name):
    page = client.get("/admin/" + address.format(pk=spring.pk)).text
    assert page.count(name) == 1
    assert course.title not in page


@pytest.mark.parametrize("query", ["", "?course=x", "?course=" + "9" * 40, "?_changelist_filters=%00"])
@pytest.mark.parametrize(
    ("form", "name"),
    [("coursework/assignment", "ME-21"), ("exams/exam", "Gears"), ("exams/question", "Gears")],
)
def test_with_no_course_in_hand_each_choice_names_its_course(client, course, spring, form, name, query):
    page = client.get(f"/admin/{form}/add/{query}").text
    assert f"{name} (Spring)" in page
    assert f"{name} ({course.title})" in page


def test_a_saved_exam_or_question_offers_only_its_own_topics(client, course, spring):
    exam = Exam.objects.create(course=spring, slug="june")
    exam.slots.create(position=1)
    own = Topic.objects.get(course=spring)
    page = client.get(f"/admin/exams/exam/{exam.pk}/change/").text
    assert re.findall(r'name="slots-0-topics" value="(\d+)"', page) == [str(own.pk)]
    question = Question.objects.create(topic=own, text_en="What is a module?")
    assert client.get(f"/admin/exams/question/{question.pk}/change/").text.count(">Gears") == 1


def test_a_new_exam_starts_in_its_courses_language_with_three_numbered_parts(client, spring):
    page = client.get(f"/admin/exams/exam/add/?course={spring.pk}").text
    assert '<option value="en" selected>' in page
    assert re.findall(r'name="slots-\d-position" value="(\d)"', page) == ["1", "2", "3"]


def test_a_tasks_problem_is_at_the_top_of_its_scrolling_list(client, instructor, group):
    save_problem(CRANK.replace("slug: crank", "slug: a-first"), Problem())
    assignment = make_assignment(group, CRANK.replace("slug: crank", "slug: z-last"))
    client.force_login(instructor)
    page = client.get(f"/admin/coursework/assignment/{assignment.pk}/change/").text
    assert page.index("(z-last)") < page.index("(a-first)")


def test_no_cross_beside_a_list_deletes_what_is_chosen_in_it(client, spring):
    student = make_student(spring.groups.get())
    forms = ["exams/exam/add", "exams/sitting/add", "exams/question/add", "coursework/assignment/add"]
    for form in [*forms, f"courses/student/{student.pk}/change"]:
        assert "delete-related" not in client.get(f"/admin/{form}/").text


def test_an_instructors_copy_is_told_from_the_librarys_problem(client, instructor, group, student):
    assignment = make_assignment(group)
    issue_now(assignment)
    task = assignment.tasks.get()
    task.problems.set([save_problem(CRANK, Problem(owner=instructor)).problem])
    client.force_login(instructor)
    for form in ["coursework/assignment/add", "exams/exam/add", f"coursework/regrade/task/{task.pk}"]:
        page = client.get(f"/admin/{form}/").text
        assert "Кривошип (crank)" in page
        assert f"Кривошип (crank, {instructor.username})" in page
