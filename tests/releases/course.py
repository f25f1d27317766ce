"""A small course with a row of most kinds, made through the product's own functions."""

import uuid
from datetime import timedelta
from decimal import Decimal

from django.utils import timezone

from grader.courses import slips
from grader.coursework.attempts.extensions import extend
from grader.coursework.attempts.submitting import submit
from grader.coursework.models import Variant
from grader.coursework.regrading.manual_scores import give_score
from grader.exams.approving import approve
from grader.exams.composing import compose
from grader.exams.day.drawing import record_ticket
from grader.exams.day.marks import give_mark
from grader.exams.day.seating import seat_students, seats_of
from grader.jobs.sweeping import run_waiting
from tests.support.coursework import issue_now, make_assignment
from tests.support.people import make_course, make_group, make_staff, make_student

# The last two digits of a record book pick the scheme and the row.
STUDENTS = [("Ёлкина", "Анна", "260000"), ("Орлов", "Илья", "260011"), ("Ким", "Вера", "260042")]
# A disc that rolls: T = ½·(3/2)mR²·q̇², and the force works through R·q. Q has the wrong sign.
FORMULAS = [
    {"T": "3/4 m R^2 q'^2", "Q": "-F R", "motion": "m R^2 q'' = F R"},
    {"motion": "3/2 m R^2 q'' = F R"},
]


def make_sample_course(definition):
    course = make_course(slug="sample", title="Теория механизмов и машин")
    instructor, group = make_staff(course), make_group(course, "ТМ-21")
    students = [make_student(group, last, first, record_book=number) for last, first, number in STUDENTS]
    deadline = timezone.now() + timedelta(days=30)
    assignment = make_assignment(
        group, definition, instructor, deadline=deadline, attempt_penalty_percent=10, late_days=2
    )
    issue_now(assignment)
    variants = list(Variant.objects.order_by("student_id"))
    for variant in variants:
        for answers in FORMULAS if "motion" in variant.key else _numbers(variant):
            submit(variant, answers, language="ru", form_key=uuid.uuid4(), arrived_at=timezone.now())
            run_waiting()
    give_score(variants[1], instructor, Decimal("7.25"), "Защищено на консультации.")
    extend(instructor, assignment, students[0], deadline=deadline + timedelta(days=3), reason="Справка")
    slips.issue(instructor, [students[2].user])
    _hold_exam(course, group, assignment.tasks.get().problems.get())


def _numbers(variant):
    """One attempt with every second sign lost, and one that mends the first of them."""
    right = {name: f"{key['value']:.4g}".replace(".", ",") for name, key in sorted(variant.key.items())}
    wrong = {name: f"-({right[name]})" for name in list(right)[::2]}
    first = next(iter(wrong))
    return [right | wrong, {first: right[first]}]


def _hold_exam(course, group, problem):
    topic = course.topics.create(title="Кинематика")
    for text in ("Теорема о сложении скоростей.", "Ускорение Кориолиса $2\\omega v_r$.", "План скоростей."):
        topic.questions.create(text_ru=text, outline_ru="Формулировка и вывод.")
    exam = course.exams.create(
        slug="sample", university="Университет", department="Механика", subject="ТММ", ticket_count=3
    )
    exam.slots.create(position=1).topics.add(topic)
    exam.slots.create(position=2).problems.add(problem)
    compose(exam, seed=1)
    approve(exam)
    sitting = exam.sittings.create(date=timezone.localdate())
    sitting.groups.add(group)
    seat_students(sitting)
    seat = seats_of(sitting)[0]
    record_ticket(None, seat, "2")
    give_mark(None, seat, "5", seen="")
