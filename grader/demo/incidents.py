"""What happens in every real course: lateness, illness, an oral defence, and someone else's answers."""

from datetime import timedelta
from decimal import Decimal

from grader.courses.models import Student, User
from grader.coursework.attempts.extensions import extend
from grader.coursework.models import Assignment, Variant
from grader.coursework.regrading.manual_scores import give_score
from grader.demo.attempts import in_time, right_answers, send, variants_of


def add_incidents(instructor: User, closed: Assignment, current: Assignment, students: list[Student]) -> None:
    """Gives an incident to each of four students who have sent nothing yet."""
    late, ill, defended, copying = students
    assert closed.deadline
    two_days_after = closed.deadline + timedelta(days=1, hours=12)
    # It has run out too, or the whole class would still be waiting for the solutions.
    extend(instructor, closed, ill, deadline=closed.deadline + timedelta(days=2), reason="Справка о болезни")
    for student in (late, ill):
        variant = _first_variant(closed, student)
        send(variant, right_answers(variant), two_days_after)
    give_score(_first_variant(closed, defended), instructor, Decimal(8), "Решение защищено на консультации.")
    own = _first_variant(current, copying)
    classmates = variants_of(current).filter(task=own.task, student__group=copying.group_id)
    other = next(variant for variant in classmates if variant.key != own.key)
    send(own, right_answers(other), in_time(current))


def _first_variant(assignment: Assignment, student: Student) -> Variant:
    return variants_of(assignment).filter(student=student)[0]
