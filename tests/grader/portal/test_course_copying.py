from datetime import UTC, date, datetime

import pytest

from grader.courses.models import Course
from grader.coursework.models import Assignment, Variant
from tests.support.coursework import issue_now, make_assignment


@pytest.fixture
def variant(group, student):
    issue_now(make_assignment(group))
    return student.variants.get()


def test_a_copy_has_what_staff_prepared_and_nothing_of_students(
    client, course, instructor, assistant, variant
):
    client.cookies["django_language"] = "en"
    Course.objects.update(time_zone="Europe/Berlin")
    Assignment.objects.update(deadline=datetime(2027, 1, 10, 22, 59, tzinfo=UTC), late_days=3)
    topic = course.topics.create(title="Кинематика")
    topic.questions.create(text_ru="Что такое МЦС?")
    exam = course.exams.create(slug="next", subject="ТММ", date=date(2027, 1, 20), minutes_number="4")
    exam.slots.create(position=1).topics.add(topic)
    exam.tickets.create(number=1)
    client.force_login(instructor)
    url, form = f"/admin/coursework/assignment/course/{course.pk}/copy/", {"title": "Весна", "days": 182}
    assert url in client.get(f"/admin/courses/course/{course.pk}/change/").text
    assert "already exists" in client.post(url, form | {"slug": course.slug}).text
    client.post(url, form | {"slug": "next"})

    copy = Course.objects.get(slug="next")
    assert set(copy.staff.values_list("user", "role")) == {
        (instructor.pk, "instructor"),
        (assistant.pk, "assistant"),
    }
    assignment = copy.assignments.get()
    assert assignment.deadline == datetime(2027, 7, 11, 21, 59, tzinfo=UTC)
    assert (assignment.late_days, assignment.issued_at) == (3, None)
    assert assignment.tasks.get().problems.get() == variant.revision.problem
    assert not copy.groups.exists()
    assert Variant.objects.get() == variant
    exam = copy.exams.get()
    assert (exam.date, exam.minutes_number, exam.tickets.count()) == (date(2027, 7, 21), "", 0)
    assert exam.slots.get().topics.get() == copy.topics.get()
    assert copy.topics.get().questions.get().text_ru == "Что такое МЦС?"
