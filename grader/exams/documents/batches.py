"""Reads an exam's tickets in batches for printing."""

from collections.abc import Callable, Iterator
from typing import Any

from django.db.models import Prefetch

from grader.exams.models import Exam, Ticket, TicketItem
from problems.errors import ProblemError
from problems.i18n.language import Message
from problems.printing.typesetting import CANNOT_PRINT

Data = dict[str, Any]
# Told how many steps of how many are done.
Report = Callable[[int, int], object]

# Whole pages in every layout, and few enough for Typst, which needs some 5 MB for each.
BATCH = 60


def batches(exam: Exam, size: int, report: Report | None) -> Iterator[list[Ticket]]:
    """The tickets in batches. All are read at once, so that a redraw cannot mix two sets in one document."""
    items = Prefetch("items", TicketItem.objects.defer("printed"))
    tickets = list(exam.tickets.prefetch_related(items, "items__revision"))
    if not tickets or not all(ticket.items.all() for ticket in tickets):
        raise no_tickets()
    for start in range(0, len(tickets), size):
        if report:
            report(start, len(tickets))
        yield tickets[start : start + size]


def no_tickets() -> ProblemError:
    return ProblemError(Message("This exam has no tickets yet. Compose them first."), CANNOT_PRINT)
