"""Gives tickets to students, at random or by number. Whatever cannot be done raises Refusal."""

import secrets

from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils.translation import gettext as _

from grader.answers.refusals import Refusal
from grader.audit.log import record, worded
from grader.exams.day.seating import Author, Overtaken, locked
from grader.exams.models import Seat, Sitting, Ticket


@transaction.atomic
def draw_ticket(author: Author, seat: Seat) -> Ticket:
    """Gives the student their named ticket, or a free one at random. A second click gives the same ticket."""
    seat = locked(seat)
    if seat.ticket:
        return seat.ticket
    _check_open(seat.sitting)
    free = seat.sitting.exam.tickets.exclude(pk__in=_holders(seat.sitting).values("ticket"))
    unnamed = free.filter(student=None, student_name="")
    unseen = unnamed.exclude(seats__student=seat.student)
    choice = list(free.filter(student=seat.student) or unseen or unnamed)
    if not choice:
        raise Refusal(_("No free ticket is left. Examine the other students in another sitting."))
    ticket = secrets.choice(choice)
    _save(author, seat, ticket)
    return ticket


@transaction.atomic
def record_ticket(author: Author, seat: Seat, number: str, *, seen: str | None = None) -> None:
    """Records the ticket with this typed number, or takes it back for none.

    `seen` is what the page showed.
    """
    seat, number = locked(seat), number.strip()
    ticket = _numbered(seat.sitting, number) if number else None
    if ticket == seat.ticket:
        return
    stored = str(seat.ticket.number) if seat.ticket else ""
    if seen not in (None, stored):
        message = _("Meanwhile the ticket of %(student)s became: %(number)s. Save yours again to replace it.")
        raise Overtaken(message % {"student": seat.student, "number": stored or "—"}, stored)
    _check_open(seat.sitting)
    if ticket and (ticket.student or ticket.student_name) and ticket.student != seat.student:
        message = _("Ticket No. %(number)d is made out to %(student)s.")
        raise Refusal(message % {"number": ticket.number, "student": ticket.student or ticket.student_name})
    if ticket and (holder := _holders(seat.sitting).filter(ticket=ticket).first()):
        message = _("%(student)s already has ticket No. %(number)d.")
        raise Refusal(message % {"number": ticket.number, "student": holder.student})
    _save(author, seat, ticket)


def possible_holders(ticket: Ticket) -> list[Seat]:
    """Those who are still waiting for a ticket, and could be given this one."""
    going_on = ticket.exam.sittings.filter(ended_at=None)
    free_in = [sitting for sitting in going_on if not _holders(sitting).filter(ticket=ticket).exists()]
    seats = Seat.objects.filter(sitting__in=free_in, ticket=None, grade="")
    if ticket.student or ticket.student_name:
        seats = seats.filter(student=ticket.student)
    related = seats.select_related("student", "group", "sitting")
    return list(related.order_by("sitting__date", "group__search", "student__search"))


def _holders(sitting: Sitting) -> QuerySet[Seat]:
    """The seats that hold a ticket. Sittings that go on together draw from one pile."""
    alongside = Q(sitting__exam=sitting.exam_id, sitting__date=sitting.date, sitting__ended_at=None)
    return Seat.objects.filter(Q(sitting=sitting) | alongside, ticket__isnull=False)


def _numbered(sitting: Sitting, number: str) -> Ticket:
    is_number = number.isdecimal() and len(number) < 5
    if is_number and (ticket := sitting.exam.tickets.filter(number=int(number)).first()):
        return ticket
    raise Refusal(_("This exam has no ticket No. %(number)s.") % {"number": number[:20]})


def _check_open(sitting: Sitting) -> None:
    if sitting.ended_at:
        raise Refusal(_("The sitting has ended. Resume it to change a ticket."))
    if not sitting.exam.approved_at:
        raise Refusal(_("Approve the exam's tickets before giving them out."))


def _save(author: Author, seat: Seat, ticket: Ticket | None) -> None:
    numbers = {"old": seat.ticket.number if seat.ticket else "—", "new": ticket.number if ticket else "—"}
    seat.ticket = ticket
    seat.save(update_fields=["ticket"])
    text = worded(lambda: _("Ticket: %(old)s → %(new)s") % numbers)
    record(author, seat.sitting.exam.course, seat, text, **numbers)
