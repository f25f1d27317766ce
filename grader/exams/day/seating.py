"""Keeps a sitting's list of students, and ends or resumes the sitting."""

from collections import defaultdict

from django.contrib.auth.models import AnonymousUser
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from grader.answers.refusals import Refusal
from grader.audit.log import record, worded
from grader.courses.models import Student, User
from grader.exams.models import Exam, Seat, Sitting
from grader.exams.models.sittings import TO_RETAKE

Author = User | AnonymousUser | None


class Overtaken(Refusal):
    """A colleague has changed what the examiner's page showed. `stored` is its value, as a form sends it."""

    def __init__(self, message: str, stored: str) -> None:
        super().__init__(message)
        self.stored = stored


def lock(exam_id: int) -> None:
    """Locks the exam for whatever is recorded on exam day, since its sittings share the tickets."""
    Exam.objects.select_for_update(no_key=True).only("pk").get(pk=exam_id)


def locked(seat: Seat) -> Seat:
    """The seat, read afresh under the exam's lock."""
    lock(seat.sitting.exam_id)
    return Seat.objects.select_related("sitting__exam__course", "student", "ticket").get(pk=seat.pk)


def seats_of(sitting: Sitting) -> QuerySet[Seat]:
    seats = sitting.seats.select_related("student", "group", "ticket")
    return seats.order_by("group__search", "group_id", "student__search", "pk")


def other_seats(sitting: Sitting) -> dict[int, list[Seat]]:
    """Each student's lines in the exam's other sittings, oldest first."""
    others = Seat.objects.filter(sitting__exam=sitting.exam_id).exclude(sitting=sitting)
    seats = defaultdict(list)
    for seat in others.select_related("sitting").order_by("sitting__date", "sitting_id"):
        seats[seat.student_id].append(seat)
    return seats


@transaction.atomic
def seat_students(sitting: Sitting) -> None:
    """Brings the list up to date. A line on which anything is recorded always stays."""
    lock(sitting.exam_id)
    others = other_seats(sitting)
    students = Student.objects.filter(group__in=sitting.groups.all())
    due = {student.pk: student for student in students if _is_due(sitting, others[student.pk])}
    for seat in sitting.seats.filter(ticket=None, grade="", sent=None).select_related("student"):
        if seat.student_id not in due:
            seat.delete()
        elif seat.group_id != seat.student.group_id:
            sitting.seats.filter(pk=seat.pk).update(group=seat.student.group_id)
    seated = set(sitting.seats.values_list("student", flat=True))
    Seat.objects.bulk_create(
        Seat(sitting=sitting, student=student, group_id=student.group_id)
        for pk, student in due.items()
        if pk not in seated
    )


def _is_due(sitting: Sitting, others: list[Seat]) -> bool:
    """Whether a student belongs on the list.

    Nobody waits in two sittings at once. One who was left unmarked in an ended sitting may sit again.
    """
    seats = [seat for seat in others if seat.grade or not seat.sitting.ended_at]
    if not sitting.is_retake:
        return not seats
    return bool(seats) and all(seat.grade in TO_RETAKE for seat in seats)


@transaction.atomic
def set_ended(author: Author, sitting: Sitting, is_ended: bool) -> None:
    lock(sitting.exam_id)
    ended_at = timezone.now() if is_ended else None
    if Sitting.objects.filter(pk=sitting.pk, ended_at__isnull=is_ended).update(ended_at=ended_at):
        sitting.ended_at = ended_at
        text = worded(lambda: _("The sitting has ended.") if is_ended else _("The sitting is resumed."))
        record(author, sitting.exam.course, sitting, text)
