from datetime import timedelta

from django.utils import timezone

from grader.coursework.models import Assignment, Variant
from grader.coursework.reports.statistics import statistics_of
from grader.jobs.sweeping import run_waiting
from tests.support.coursework import issue_now, make_assignment, send
from tests.support.people import make_course, make_group, make_student


def counted():
    run_waiting()
    return statistics_of(Variant.objects.all(), "en")


def test_charts_count_students_and_not_attempts(client, instructor, course, group, assignment, variant):
    second, *_idle = (make_student(group, record_book=f"1{n}2607") for n in range(3))
    issue_now(assignment)
    for typed in ("-2.37", "-2.371", "2.37"):
        send(variant, vA=typed)
    send(second.variants.get(), vA="2.37", aA="55.5")
    statistics = counted()
    assert (statistics.issued, statistics.answered, statistics.undiagnosed) == (4, 2, 1)
    assert [(s.answered, s.at_once, s.correct) for s in statistics.shares] == [(2, 1, 2), (1, 0, 0)]
    assert [(mistake.title, mistake.students) for mistake in statistics.mistakes] == [("Wrong sign", 1)]
    client.force_login(instructor)
    address = f"/admin/coursework/gradebook/{course.pk}/tasks/{variant.task_id}/"
    assert 'class="at-once" width="50%"' in client.get(address).text
    assert "Charts appear here" in client.get(f"{address}?group={make_group(course).pk}").text


def test_a_right_answer_replaced_with_no_feedback_is_not_counted_as_right(variant):
    Assignment.objects.update(feedback="none", deadline=timezone.now() + timedelta(days=1))
    for typed in ("2.37", "5.5"):
        send(Variant.objects.get(), vA=typed)
    assert [(s.answered, s.at_once, s.correct) for s in counted().shares] == [(1, 0, 0), (0, 0, 0)]


def test_another_courses_task_is_not_charted(client, instructor, course):
    elsewhere = make_student(make_group(make_course()))
    issue_now(make_assignment(elsewhere.group))
    client.force_login(instructor)
    task = elsewhere.variants.get().task_id
    assert client.get(f"/admin/coursework/gradebook/{course.pk}/tasks/{task}/").status_code == 404
