"""Handing students their user names and passwords."""

from dataclasses import dataclass

from django.db import transaction
from django.db.models import QuerySet

from grader.courses.accounts import SignIn, new_password
from grader.courses.membership import managed_by_course
from grader.courses.models import Student


@dataclass(frozen=True)
class Candidates:
    """Students by what may be done with their accounts."""

    without_password: tuple[Student, ...]
    with_password: tuple[Student, ...]
    # Their accounts open more than this course, so a new password would hand over someone else's.
    shared: tuple[Student, ...]


@dataclass(frozen=True)
class Slip:
    student: Student
    sign_in: SignIn


def sort_out(students: QuerySet[Student]) -> Candidates:
    listed = students.select_related("user", "group__course").order_by("group__search", "list_number", "pk")
    own = set(managed_by_course(students).values_list("pk", flat=True))
    return Candidates(
        without_password=tuple(s for s in listed if s.pk in own and not s.user.has_usable_password()),
        with_password=tuple(s for s in listed if s.pk in own and s.user.has_usable_password()),
        shared=tuple(s for s in listed if s.pk not in own),
    )


@transaction.atomic
def give_sign_ins(candidates: Candidates, *, replace: bool) -> list[Slip]:
    students = candidates.without_password + (candidates.with_password if replace else ())
    in_order = sorted(students, key=lambda student: (student.group.search, student.list_number))
    return [Slip(student, new_password(student.user)) for student in in_order]
