"""Reviews a set of tickets before its approval, and brings their wording up to date."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.db import transaction

from grader.exams.composer.candidates import levels
from grader.exams.composing import lock_unapproved
from grader.exams.editing import selection_of, with_items
from grader.exams.models import Exam, Question, Ticket, TicketItem
from grader.exams.pools import held, question_copy
from problems.models import Problem


@dataclass(frozen=True)
class Review:
    easiest: int
    hardest: int
    problems: int
    variants: int
    has_old_wording: bool

    @property
    def is_level(self) -> bool:
        return self.hardest - self.easiest <= 1


def review(tickets: Sequence[Ticket]) -> Review | None:
    if not tickets:
        return None
    span = levels(map(selection_of, tickets))
    variants = [held(item).identity for ticket in tickets for item in ticket.items.all() if item.revision_id]
    is_old = bool(_edited(tickets) or _renamed(tickets))
    return Review(span[0], span[-1], len(variants), len(set(variants)), is_old)


def count_new_numbers(tickets: Sequence[Ticket]) -> int:
    """How many problems have numbers that are in no row of their table."""
    items = (item for ticket in tickets for item in ticket.items.all())
    return sum(
        bool(item.revision and not item.row and item.revision.load().schemes[item.scheme].table)
        for item in items
    )


def unused_problems(exam: Exam, tickets: Sequence[Ticket]) -> list[Problem]:
    """Those that are ticked in the exam and set as homework, and are on no ticket."""
    used = {item.revision.problem_id for ticket in tickets for item in ticket.items.all() if item.revision}
    ticked = Problem.objects.filter(pk__in=exam.slots.values("problems")).exclude(pk__in=used)
    return (
        list(ticked.filter(revisions__variants__task__assignment__course=exam.course_id).distinct())
        if used
        else []
    )


@transaction.atomic
def update_wording(exam: Exam) -> None:
    """Carries corrections of questions and of students' names into the tickets. Raises ProblemError."""
    tickets = list(with_items(lock_unapproved(exam)).select_related("student"))
    for question in _edited(tickets):
        TicketItem.objects.filter(ticket__exam=exam, question=question).update(**question_copy(question))
    for ticket, name in _renamed(tickets).items():
        Ticket.objects.filter(pk=ticket.pk).update(student_name=name)


def _edited(tickets: Sequence[Ticket]) -> set[Question]:
    return {
        item.question
        for ticket in tickets
        for item in ticket.items.all()
        if item.question
        and any(getattr(item, name) != now for name, now in question_copy(item.question).items())
    }


def _renamed(tickets: Sequence[Ticket]) -> dict[Ticket, str]:
    names = {ticket: ticket.student.full_name for ticket in tickets if ticket.student}
    return {ticket: name for ticket, name in names.items() if name != ticket.student_name}
