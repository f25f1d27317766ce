"""Putting people into courses. The admin, the demo and imports all come through here."""

from collections.abc import Callable, Sequence
from contextlib import suppress

from django.contrib.auth.models import AnonymousUser
from django.db import transaction
from django.db.models import Max, ProtectedError

from grader.courses.accounts import create_accounts
from grader.courses.models import Course, Group, Role, Staff, Student, User

# Each is called with the students just added to groups or moved between them, in the same transaction.
students_joined: list[Callable[[Sequence[Student]], object]] = []


def announce(students: Sequence[Student]) -> None:
    if students:
        for listener in students_joined:
            listener(students)


@transaction.atomic
def appoint(course: Course, user: User, role: str = Role.INSTRUCTOR) -> Staff:
    """Gives the user a role in the course, and with it the way into the admin."""
    if not user.is_staff:
        user.is_staff = True
        user.save(update_fields=["is_staff"])
    return Staff.objects.update_or_create(course=course, user=user, defaults={"role": role})[0]


def may_start_a_course(user: User | AnonymousUser) -> bool:
    """Whether the user may make a course: any member of staff may, except one who only assists."""
    if not (user.is_active and user.is_staff):
        return False
    roles = set(Staff.objects.filter(user=user.pk).values_list("role", flat=True))
    return user.is_superuser or roles != {Role.ASSISTANT}


def enrol(
    group: Group,
    last_name: str,
    first_name: str = "",
    middle_name: str = "",
    *,
    record_book: str,
    is_sample: bool = False,
) -> Student:
    """A new student at the end of the list, with a new account. Raises ValidationError."""
    student = Student(
        group=group,
        last_name=last_name,
        first_name=first_name,
        middle_name=middle_name,
        record_book=record_book,
        is_sample=is_sample,
    )
    with transaction.atomic():
        lock(group.course_id)
        student.full_clean(exclude=["user", "search"], validate_constraints=False)
        save_student(student)
    return student


@transaction.atomic
def invite(course: Course, last_name: str, first_name: str, role: str) -> Staff:
    """A member of staff with a new account, which a slip will open."""
    return appoint(course, create_accounts([(last_name, first_name)])[0], role)


@transaction.atomic
def save_student(student: Student) -> None:
    """Saves a valid student, supplying an account and a list number where they are missing."""
    joins = not Student.objects.filter(pk=student.pk, group=student.group).exists()
    if student.list_number is None:
        lock(student.group.course_id)
        student.list_number = (student.group.students.aggregate(last=Max("list_number"))["last"] or 0) + 1
    if student.user_id is None:
        student.user = create_accounts([(student.last_name, student.first_name)])[0]
    else:
        rename_account(student)
    student.save()
    announce([student] if joins else [])


@transaction.atomic
def remove_student(student: Student) -> None:
    """Deletes the student, and an account left with no use. Raises ProtectedError if work would be lost."""
    user = student.user
    student.delete()
    if not (user.is_staff or user.is_superuser or user.enrolments.exists()):
        with suppress(ProtectedError):
            user.delete()


def rename_account(student: Student) -> None:
    """Gives the account the student's name, unless it opens more than this course."""
    user = student.user
    if user.is_staff or user.enrolments.exclude(group__course=student.group.course_id).exists():
        return
    user.last_name, user.first_name = student.last_name, student.first_name
    user.save(update_fields=["last_name", "first_name", "search"])


def lock(course_id: int) -> None:
    """Locks the course until the transaction ends, or two enrolments would get the same number."""
    Course.objects.select_for_update(no_key=True).get(pk=course_id)
