"""An exam's tickets and the examiner's key, as PDF. Both raise ProblemError."""

from collections.abc import Callable
from typing import Any

from django.utils import translation
from django.utils.translation import gettext as _

from grader.exams.heading import heading
from grader.exams.models import Exam, TicketItem
from problems.errors import ProblemError
from problems.language import Message
from problems.printing.keys import key_data
from problems.printing.sheets import name_variant
from problems.printing.tasks import task_data
from problems.printing.typesetting import CANNOT_PRINT, Overflow, typeset
from problems.richtext import to_tree
from problems.variants.key import key_from_json

Data = dict[str, Any]


def print_tickets(exam: Exam) -> bytes:
    with translation.override(exam.language):
        data = {
            "heading": heading(exam),
            "per_page": exam.tickets_per_page,
            "tickets": _tickets(exam, _asked),
        }
    try:
        return typeset("tickets.typ", str(exam), exam.language, data)
    except Overflow as overflow:
        cause = Message(
            "These tickets do not fit: {numbers}. Print fewer tickets to a page, or shorten their texts.",
            numbers=overflow.numbers,
        )
        raise ProblemError(cause, CANNOT_PRINT) from None


def print_key(exam: Exam) -> bytes:
    with translation.override(exam.language):
        title = _("Examiner's key")
        data = {"heading": heading(exam), "tickets": _tickets(exam, _answered)}
    return typeset("key.typ", title, exam.language, data)


def _tickets(exam: Exam, describe: Callable[[TicketItem, str], Data]) -> list[Data]:
    tickets = exam.tickets.prefetch_related("items__revision")
    if not tickets:
        raise ProblemError(Message("This exam has no tickets yet. Compose them first."), CANNOT_PRINT)
    return [
        {
            "number": ticket.number,
            "title": str(ticket),
            "items": [describe(item, exam.language) for item in ticket.items.all()],
        }
        for ticket in tickets
    ]


def _asked(item: TicketItem, language: str) -> Data:
    if variant := item.variant():
        return task_data(variant, language)
    return {"statement": to_tree(item.question_text(language)), "lines": [], "figure": None}


def _answered(item: TicketItem, language: str) -> Data:
    if variant := item.variant():
        name = [
            variant.problem.title.text(language).rstrip("."),
            name_variant(item.scheme, item.row, language),
        ]
        return {
            "statement": ". ".join(name),
            "outline": [],
            "lines": key_data(variant, key_from_json(item.key), language),
        }
    texts = {"statement": item.question_text(language), "outline": item.outline_text(language)}
    return {**{name: to_tree(text) for name, text in texts.items()}, "lines": []}
