"""The examiner's key as PDF: answers with their tolerances, outlines, and worked solutions if wanted."""

from django.utils import translation
from django.utils.translation import gettext as _

from grader.exams.documents.batches import BATCH, Data, Report, batches
from grader.exams.documents.heading import heading, ticket_heading
from grader.exams.models import Exam, Ticket, TicketItem
from problems.figures import draw
from problems.printing.keys import key_data
from problems.printing.parts import typeset_parts
from problems.printing.sheets import name_variant
from problems.printing.solutions import solution_data
from problems.printing.tasks import figure_data
from problems.richtext import to_tree
from problems.solutions import solution_of
from problems.variants.key import key_from_json

# A worked solution takes several pages.
BATCH_WITH_SOLUTIONS = 10


def print_key(exam: Exam, *, solutions: bool = False, report: Report | None = None) -> bytes:
    """The key as PDF. Raises ProblemError."""
    with translation.override(exam.language):
        parts = (
            {
                "heading": heading(exam),
                "solutions": solutions,
                "tickets": [_ticket(ticket, exam.language, solutions) for ticket in batch],
            }
            for batch in batches(exam, BATCH_WITH_SOLUTIONS if solutions else BATCH, report)
        )
        return typeset_parts("key.typ", _("Examiner's key"), exam.language, parts)


def _ticket(ticket: Ticket, language: str, solutions: bool) -> Data:
    items = [_answered(item, language, solutions) for item in ticket.items.all()]
    return {**ticket_heading(ticket), "items": items}


def _answered(item: TicketItem, language: str, solutions: bool) -> Data:
    variant = item.variant()
    if variant is None:
        question, outline = item.question_text(language), item.outline_text(language)
        return {"statement": to_tree(question), "outline": to_tree(outline), "lines": []}
    name = [variant.problem.title.text(language).rstrip("."), name_variant(item.scheme, item.row, language)]
    answered = {
        "statement": ". ".join(name),
        "outline": [],
        "lines": key_data(variant, key_from_json(item.key), language, margins=True),
    }
    if not solutions:
        return answered
    solution = solution_data(solution_of(variant, language), language)
    return {**answered, "figure": figure_data(draw(variant, language)), "solution": solution}
