"""A course's copy for the next term: what its staff prepared, and nothing of its students."""

import itertools
from datetime import date, datetime, timedelta
from typing import TypeVar

from django.db import transaction
from django.db.models import Model

from grader.courses.membership import appoint
from grader.courses.models import Course, User
from grader.coursework.models import Assignment
from grader.exams.models import Exam, Topic

M = TypeVar("M", bound=Model)


@transaction.atomic
def copy_course(user: User, course: Course, *, title: str, slug: str, shift: timedelta) -> Course:
    """Copies the course and returns the copy. Problems are shared, not copied. Raises ValidationError."""
    copy = _clone(course, title=title, slug=slug)
    copy.full_clean(exclude=["search"])
    copy.save()
    for member in course.staff.select_related("user"):
        appoint(copy, member.user, member.role)
    appoint(copy, user)
    for assignment in course.assignments.prefetch_related("tasks__problems"):
        _copy_assignment(assignment, copy, shift)
    topics = {topic.pk: _copy_topic(topic, copy) for topic in course.topics.prefetch_related("questions")}
    for exam in course.exams.prefetch_related("slots__topics", "slots__problems"):
        _copy_exam(exam, copy, topics, shift)
    return copy


def _copy_assignment(assignment: Assignment, course: Course, shift: timedelta) -> None:
    def moved(moment: datetime | None) -> datetime | None:
        """The time shifted by the course's clock, so that the time of day survives summer time."""
        return moment and moment.astimezone(course.zone) + shift

    dates = {"opens_at": moved(assignment.opens_at), "deadline": moved(assignment.deadline)}
    copy = _saved(assignment, course_id=course.pk, issued_at=None, **dates)
    for task in assignment.tasks.all():
        _saved(task, assignment_id=copy.pk).problems.set(task.problems.all())


def _copy_topic(topic: Topic, course: Course) -> Topic:
    copy = _saved(topic, course_id=course.pk)
    for question in topic.questions.all():
        _saved(question, topic_id=copy.pk)
    return copy


def _copy_exam(exam: Exam, course: Course, topics: dict[int, Topic], shift: timedelta) -> None:
    """Copies an exam without its approval, since new tickets need a new one."""
    day: date | None = exam.date and exam.date + shift
    unapproved = {"approved_at": None, "approved_on": None, "minutes_number": ""}
    copy = _saved(exam, course_id=course.pk, slug=_exam_slug(course), date=day, **unapproved)
    for slot in exam.slots.all():
        part = _saved(slot, exam_id=copy.pk)
        part.topics.set(topics[topic.pk] for topic in slot.topics.all() if topic.pk in topics)
        part.problems.set(slot.problems.all())


def _exam_slug(course: Course) -> str:
    slugs = itertools.chain([course.slug], (f"{course.slug[:44]}-{n}" for n in itertools.count(2)))
    return next(slug for slug in slugs if not Exam.objects.filter(slug=slug).exists())


def _clone(original: M, **changes: object) -> M:
    fields = [field for field in original._meta.concrete_fields if not field.primary_key]
    return type(original)(**{field.attname: getattr(original, field.attname) for field in fields} | changes)


def _saved(original: M, **changes: object) -> M:
    copy = _clone(original, **changes)
    copy.save()
    return copy
