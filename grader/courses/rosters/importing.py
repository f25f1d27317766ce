"""Saves a roster's students into a course, all or nothing."""

from collections.abc import Sequence
from hashlib import sha256

from django.db import transaction

from grader.courses.accounts import create_accounts
from grader.courses.membership import announce, lock, rename_account
from grader.courses.models import Course, Group, Student
from grader.courses.rosters.entries import Entry
from grader.courses.rosters.planning import Details, Plan, plan_import
from grader.jobs.prepared_queries import insert_all


class CourseChanged(Exception):
    """The import would no longer do what its preview showed."""


def fingerprint(plan: Plan) -> str:
    changes = [(change.student.pk, change.old, change.new) for change in plan.changed]
    return sha256(repr((plan.new_groups, plan.added, changes)).encode()).hexdigest()


@transaction.atomic
def import_roster(course: Course, entries: Sequence[Entry], previewed: str | None = None) -> Plan:
    """Adds and changes the course's students, and returns what was done.

    `previewed` is the fingerprint of the plan that was agreed to. Raises RosterError or CourseChanged.
    """
    lock(course.pk)
    plan = plan_import(course, entries)
    if (plan.added or plan.changed) and previewed not in (None, fingerprint(plan)):
        raise CourseChanged
    Group.objects.bulk_create(Group(course=course, name=name) for name in plan.new_groups)
    groups = {group.name: group for group in course.groups.all()}
    for change in plan.changed:
        _fill(change.student, change.new, groups).save()
        if change.new.name != change.old.name:
            rename_account(change.student)
    accounts = create_accounts([(new.name.last, new.name.first) for new in plan.added])
    added = insert_all(
        _fill(Student(user=user), new, groups) for user, new in zip(accounts, plan.added, strict=True)
    )
    announce([*added, *(change.student for change in plan.changed if change.new.group != change.old.group)])
    return plan


def _fill(student: Student, details: Details, groups: dict[str, Group]) -> Student:
    student.last_name, student.first_name, student.middle_name = details.name
    student.group = groups[details.group]
    student.record_book, student.list_number = details.record_book, details.list_number
    return student
