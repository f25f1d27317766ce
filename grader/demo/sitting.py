"""The demo exam's sitting, half way through."""

from django.utils import timezone

from grader.exams.day.drawing import record_ticket
from grader.exams.day.marks import give_mark
from grader.exams.day.seating import seat_students, seats_of
from grader.exams.models import Exam

# A ticket and a mark for each of the first students. The very first is left for the visitor to play.
_LINES = [
    ("18", ""),
    ("7", "5"),
    ("23", "4"),
    ("", "absent"),
    ("2", "3"),
    ("11", "2"),
    ("30", "4"),
    ("14", ""),
]


def add_demo_sitting(exam: Exam) -> None:
    group = exam.course.groups.filter(students__is_sample=True).first()
    if group is None:
        return
    sitting = exam.sittings.create(
        date=timezone.localdate(), takes_answers=True, sheet_number="1", semester="3"
    )
    sitting.groups.add(group)
    seat_students(sitting)
    for seat, (number, mark) in zip(seats_of(sitting), _LINES, strict=False):
        record_ticket(None, seat, number)
        give_mark(None, seat, mark, seen="")
