"""An exam's documents, printed by a worker."""

from django.utils.translation import gettext_lazy as _

from grader.exams.day.mark_sheet import print_mark_sheet
from grader.exams.documents.examiner_key import print_key
from grader.exams.documents.qr_codes import site_address
from grader.exams.documents.question_list import print_questions
from grader.exams.documents.tickets import print_tickets
from grader.exams.models import Exam, Sitting
from grader.printouts.making import Order, maker, order_printout
from grader.printouts.models import Printout

DOCUMENTS = {
    "tickets": _("%(exam)s: tickets"),
    "key": _("%(exam)s: examiner's key"),
    "solutions": _("%(exam)s: key with solutions"),
    "questions": _("%(exam)s: questions for students"),
}


def order_document(exam: Exam, document: str, base_url: str) -> Printout:
    """`document` is one of DOCUMENTS. Raises ProblemError."""
    arguments = {"exam": exam.pk, "document": document}
    if document == "tickets":
        arguments["base_url"] = site_address(exam, base_url)
    return order_printout(exam.course, "exams.document", DOCUMENTS[document] % {"exam": exam}, arguments)


@maker("exams.document")
def _document(order: Order) -> bytes:
    exam, document = order.course.exams.get(pk=order.arguments["exam"]), order.arguments["document"]
    if document == "tickets":
        return print_tickets(exam, order.arguments["base_url"], order.report)
    if document == "questions":
        return print_questions(exam)
    return print_key(exam, solutions=document == "solutions", report=order.report)


@maker("exams.mark_sheet")
def _mark_sheet(order: Order) -> bytes:
    sitting = Sitting.objects.get(exam__course=order.course, pk=order.arguments["sitting"])
    return print_mark_sheet(sitting, order.title)
