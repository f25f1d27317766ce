"""Makes an exam's tickets, at once or in a worker."""

import secrets
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from django.db import transaction

from grader.courses.models import Student
from grader.exams.composer.candidates import Selection
from grader.exams.composer.composition import compose_selections
from grader.exams.errors import cannot_compose
from grader.exams.models import Composing, Exam, Slot, Ticket, TicketItem
from grader.exams.models.exam import MAX_TICKETS
from grader.exams.pools import Stock
from grader.jobs.models import UNFINISHED
from grader.jobs.prepared_queries import insert_all
from grader.jobs.publishing import publish
from grader.jobs.running import run
from problems.errors import ProblemError
from problems.i18n.language import Message

# Told how many steps of how many are done.
Report = Callable[[int, int], object]

_TICKETS_BETWEEN_REPORTS = 20


@dataclass(frozen=True)
class Draft:
    """For each ticket, its student if it is named and the fields of its items."""

    slots: Sequence[Slot]
    students: Sequence[Student | None]
    items: Sequence[Sequence[dict[str, Any]]]


def compose(exam: Exam, seed: int | None = None) -> None:
    """Replaces the exam's tickets. On ProblemError the old ones stay."""
    with transaction.atomic():
        lock_unapproved(exam)
    store(exam, _draft(exam, secrets.randbits(48) if seed is None else seed, None))


@transaction.atomic
def order_composing(exam: Exam) -> Composing:
    """Orders new tickets from a worker, or joins the order that is still under way. Raises ProblemError."""
    lock_unapproved(exam)
    composing = exam.composings.filter(state__in=UNFINISHED).first()
    if composing is None:
        exam.composings.all().delete()
        composing = exam.composings.create(seed=secrets.randbits(48))
        publish(composing)
    return composing


def work_on(composing_id: int) -> None:
    jobs = Composing.objects.select_related("exam")
    run(jobs, composing_id, work=_reported_draft, save=lambda job, draft: store(job.exam, draft))


def lock_unapproved(exam: Exam) -> Exam:
    """The exam as it now is. Within a transaction, whoever else would change its tickets waits."""
    locked = Exam.objects.select_for_update().get(pk=exam.pk)
    if locked.approved_at:
        raise cannot_compose(Message("These tickets are approved. Withdraw the approval to change them."))
    return locked


def holders(exam: Exam) -> list[Student | None]:
    """The student of each ticket that the exam's settings ask for, or None where it is not named."""
    if not exam.groups.exists():
        return [None] * exam.ticket_count
    students = Student.objects.filter(group__in=exam.groups.all())
    return list(students.order_by("group__name", "group", "list_number", "pk"))


def make_draft(
    stock: Stock,
    slots: Sequence[Slot],
    students: Sequence[Student | None],
    selections: Sequence[Selection],
    report: Report | None = None,
) -> Draft:
    items = []
    for done, selection in enumerate(selections):
        if report and done % _TICKETS_BETWEEN_REPORTS == 0:
            report(done, len(selections))
        items.append([stock.copy(candidate) for candidate in selection])
    return Draft(slots, students, items)


@transaction.atomic
def store(exam: Exam, draft: Draft) -> None:
    lock_unapproved(exam).tickets.all().delete()
    tickets = insert_all(
        Ticket(exam=exam, number=number, student=student, student_name=student.full_name if student else "")
        for number, student in enumerate(draft.students, 1)
    )
    items = [
        TicketItem(ticket=ticket, position=position, slot=slot, **fields)
        for ticket, copies in zip(tickets, draft.items, strict=True)
        for position, (slot, fields) in enumerate(zip(draft.slots, copies, strict=True), 1)
    ]
    TicketItem.objects.bulk_create(items, batch_size=300)


def _reported_draft(composing: Composing) -> Draft:
    def report(done: int, steps: int) -> None:
        composing.renew_lease(steps_done=done, steps=steps)

    return _draft(composing.exam, composing.seed, report)


def _draft(exam: Exam, seed: int, report: Report | None) -> Draft:
    students, slots, stock = holders(exam), list(exam.slots.all()), Stock(exam, seed)
    if not students:
        raise cannot_compose(Message("The chosen groups have no students to name on the tickets."))
    if len(students) > MAX_TICKETS:
        cause = Message("An exam has at most {limit} tickets. Choose fewer groups.", limit=MAX_TICKETS)
        raise cannot_compose(cause)
    pools = [stock.pool(slot, len(students)) for slot in slots]
    try:
        selections = compose_selections(pools, len(students), seed)
    except ProblemError as error:
        if not (titles := stock.used_in_homework()):
            raise
        cause = Message(
            "{cause} Variants that students had as homework were passed over in these problems: {titles}.",
            cause=error.cause,
            titles=titles,
        )
        raise cannot_compose(cause) from error
    return make_draft(stock, slots, students, selections, report)
