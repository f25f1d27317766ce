"""The list of an exam's questions for students, as PDF."""

from django.utils import translation
from django.utils.translation import gettext as _

from grader.exams.documents.batches import no_tickets
from grader.exams.documents.heading import heading
from grader.exams.models import Exam, TicketItem
from problems.errors import ProblemError
from problems.i18n.language import Message
from problems.printing.typesetting import CANNOT_PRINT, typeset
from problems.richtext import to_tree


def print_questions(exam: Exam) -> bytes:
    """Each question of the tickets once. Raises ProblemError."""
    if not exam.tickets.exists():
        raise no_tickets()
    items = TicketItem.objects.filter(ticket__exam=exam, revision=None).only("text")
    # Sorted by their own words: the order tells nothing of the tickets, and no edit of the bank changes it.
    texts = sorted({item.question_text(exam.language) for item in items}, key=_alphabetically)
    if not texts:
        raise ProblemError(Message("This exam's tickets hold no theory questions."), CANNOT_PRINT)
    with translation.override(exam.language):
        data = {"heading": heading(exam), "questions": [to_tree(text) for text in texts]}
        return typeset("questions.typ", _("Questions for the exam"), exam.language, data)


def _alphabetically(text: str) -> tuple[str, str]:
    return text.casefold().replace("ё", "е"), text
