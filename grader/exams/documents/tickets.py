"""An exam's tickets as PDF."""

import json
from collections.abc import Iterator

from django.utils import translation

from grader.exams.documents.batches import BATCH, Data, Report, batches
from grader.exams.documents.heading import heading, one_line, ticket_heading
from grader.exams.documents.qr_codes import qr_code, site_address
from grader.exams.models import Exam, TicketItem
from problems.errors import ProblemError
from problems.i18n.language import Message
from problems.printing.parts import typeset_parts
from problems.printing.tasks import task_data
from problems.printing.typesetting import CANNOT_PRINT, Overflow
from problems.richtext import to_tree

NUMBERS_SHOWN = 30


def print_tickets(exam: Exam, base_url: str = "", report: Report | None = None) -> bytes:
    """The tickets as PDF. `base_url` is the site's address for the QR codes. Raises ProblemError."""
    with translation.override(exam.language):
        parts = ticket_parts(exam, site_address(exam, base_url), report)
        try:
            return typeset_parts("tickets.typ", one_line(str(exam)), exam.language, parts)
        except Overflow as overflow:
            raise ProblemError(_does_not_fit(exam, overflow.numbers), CANNOT_PRINT) from None


def ticket_parts(exam: Exam, address: str, report: Report | None = None) -> Iterator[Data]:
    """What tickets.typ sets, in the active language. Nothing of a key or an outline is in it."""
    for batch in batches(exam, BATCH, report):
        # The figures are bulky, so they are read a batch at a time.
        kept = dict(TicketItem.objects.filter(ticket__in=batch).values_list("pk", "printed"))
        tickets = [
            {
                **ticket_heading(ticket),
                "code": qr_code(ticket, address),
                "items": [_asked(item, exam.language, kept.get(item.pk, {})) for item in ticket.items.all()],
            }
            for ticket in batch
        ]
        yield {"heading": heading(exam), "per_page": exam.tickets_per_page, "tickets": tickets}


def _asked(item: TicketItem, language: str, kept: dict[str, str]) -> Data:
    if language in kept:
        return dict(json.loads(kept[language]))
    if variant := item.variant():
        return task_data(variant, language)
    return {"statement": to_tree(item.question_text(language)), "lines": [], "figure": None}


def _does_not_fit(exam: Exam, numbers: list[int]) -> Message:
    named = ", ".join(map(str, numbers[:NUMBERS_SHOWN])) + ("…" if len(numbers) > NUMBERS_SHOWN else "")
    if exam.tickets_per_page == 1:
        return Message(
            "These tickets do not fit on a page: {numbers}. Shorten or swap their questions.", numbers=named
        )
    return Message(
        "These tickets do not fit: {numbers}. Print fewer tickets to a page, or shorten their texts.",
        numbers=named,
    )
