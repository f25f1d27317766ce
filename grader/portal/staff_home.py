"""The admin's first page: each of the user's courses, what waits in it, and where to go next."""

from collections.abc import Iterator
from dataclasses import dataclass

from django.contrib.auth.models import AnonymousUser
from django.urls import reverse
from django.utils.translation import gettext as _

from grader.courses.models import Course, Student, User
from grader.coursework.reports.pending_work import PendingWork, pending_work_in


@dataclass(frozen=True)
class Link:
    text: str
    url: str
    is_next: bool = False


@dataclass(frozen=True)
class CourseCard:
    course: Course
    is_taught: bool
    students: int
    assignments: int
    has_issued: bool
    needs: list[PendingWork]
    steps: list[Link]


def course_cards(user: User | AnonymousUser) -> list[CourseCard]:
    """A card for each of the user's courses, the newest first, as it is likeliest to be this term's."""
    taught = set(Course.objects.taught_by(user))
    return [_card(course, course in taught) for course in Course.objects.staffed_by(user).order_by("-pk")]


def _card(course: Course, is_taught: bool) -> CourseCard:
    students = Student.objects.filter(group__course=course)
    count, never_in = students.count(), students.filter(user__last_login=None).count()
    issued = list(course.assignments.values_list("issued_at", flat=True))
    steps = list(_changes(course, count, never_in, len(issued))) if is_taught else []
    return CourseCard(
        course, is_taught, count, len(issued), any(issued), pending_work_in(course), [*steps, *_views(course)]
    )


def _changes(course: Course, students: int, never_in: int, assignments: int) -> Iterator[Link]:
    yield Link(
        _("Import a list of students"), reverse("admin:courses_course_roster", args=[course.pk]), not students
    )
    if students:
        yield Link(
            _("Print slips"), reverse("admin:courses_course_slips", args=[course.pk]), never_in == students
        )
    add = reverse("admin:coursework_assignment_add") + f"?course={course.pk}"
    yield Link(_("New assignment"), add, bool(students) and not assignments)


def _views(course: Course) -> Iterator[Link]:
    yield Link(_("assignments").capitalize(), _of(course, "coursework_assignment_changelist"))
    yield Link(_("gradebook").capitalize(), reverse("admin:coursework_gradebook_change", args=[course.pk]))
    yield Link(_("exams").capitalize(), _of(course, "exams_exam_changelist"))


def _of(course: Course, page: str) -> str:
    return reverse(f"admin:{page}") + f"?course__id__exact={course.pk}"
