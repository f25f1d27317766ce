"""The routes that list exams and their tickets, and print them."""

import datetime
from collections.abc import Container
from io import BytesIO
from typing import Any, Literal

from django.conf import settings
from django.db.models import Prefetch
from django.http import FileResponse
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _
from ninja import Field, Query, Router, Schema, Status

from grader.api.access import Call, staffed, staffed_course
from grader.api.errors import ApiError
from grader.api.routes.variants import Given, given_of
from grader.api.shapes import JobState, Page, Paging, replies
from grader.exams import models
from grader.exams.clashes import clash_warning, clashes
from grader.exams.printouts import order_document
from grader.jobs.models import State
from grader.printouts.models import Printout as StoredPrintout
from problems.richtext import to_html
from problems.statements import statement_html

router = Router(tags=["Exams"])
_PDF = {
    "description": "OK",
    "content": {"application/pdf": {"schema": {"type": "string", "format": "binary"}}},
}


class Exam(Schema):
    id: int
    course_id: int
    slug: str
    subject: str
    session: str
    date: datetime.date | None
    language: str
    approved_at: datetime.datetime | None


class TicketItem(Schema):
    position: int
    kind: Literal["question", "problem"]
    statement_html: str
    given: list[Given] = Field(description="A problem's data, which its statement need not print.")
    is_known: bool = Field(
        False, description="Whether the course's homework or practice gives its answers away."
    )


class Ticket(Schema):
    number: int
    student_id: int | None
    student_name: str
    items: list[TicketItem]


class PrintOrder(Schema):
    document: Literal["tickets", "key", "solutions", "questions"]


class Printout(Schema):
    id: int
    title: str
    state: JobState
    steps_done: int
    steps: int
    cause: str = Field(description="Of the failure, if `state` is `failed`.")
    warning: str = Field(
        "",
        description="Names any characters of the PDF for which there was no font and, in the reply "
        "to an order, the tickets whose problems students know from homework.",
    )


@router.get("/courses/{int:course_id}/exams", response=replies(Page[Exam]))
def list_exams(request: Call, course_id: int, paging: Query[Paging]) -> Any:
    return paging.page(staffed_course(request, course_id).exams.all(), Exam.from_orm)


@router.get("/exams/{int:exam_id}/tickets", response=replies(Page[Ticket]))
def list_tickets(request: Call, exam_id: int, paging: Query[Paging]) -> Any:
    """In the exam's language, with no keys. Figures are in the PDF."""
    exam = _exam(request, exam_id)
    items = Prefetch("items", models.TicketItem.objects.select_related("revision").defer("printed"))
    known = clashes(exam)
    return paging.page(
        exam.tickets.prefetch_related(items), lambda ticket: _ticket(ticket, exam.language, known)
    )


@router.post("/exams/{int:exam_id}/printouts", response=replies(Printout, status=202))
def order_printout(request: Call, exam_id: int, order: PrintOrder) -> Any:
    """A worker makes the PDF, which is kept for a week."""
    address = settings.BASE_URL or request.build_absolute_uri("/")
    exam = _exam(request, exam_id)
    ordered = _printout(order_document(exam, order.document, address))
    warnings = [ordered["warning"], "" if order.document == "questions" else clash_warning(clashes(exam))]
    return Status(202, ordered | {"warning": " ".join(filter(None, warnings))})


@router.get("/printouts/{int:printout_id}", response=replies(Printout))
def get_printout(request: Call, printout_id: int) -> Any:
    """Ask again until `state` is `done` or `failed`."""
    return _printout(_stored(request, printout_id))


@router.get(
    "/printouts/{int:printout_id}/pdf", response=replies(None, 409), openapi_extra={"responses": {200: _PDF}}
)
def get_pdf(request: Call, printout_id: int) -> Any:
    printout = _stored(request, printout_id)
    if printout.state == State.FAILED:
        raise ApiError(409, "cannot-print", printout.error_text)
    if printout.state != State.DONE:
        raise ApiError(
            409, "printout-not-ready", _("The PDF is still being made. Ask again in a few seconds.")
        )
    return FileResponse(BytesIO(printout.pdf), filename=f"{printout.pk}.pdf", content_type="application/pdf")


def _exam(request: Call, exam_id: int) -> models.Exam:
    return get_object_or_404(models.Exam, pk=exam_id, course__in=staffed(request))


def _stored(request: Call, printout_id: int) -> StoredPrintout:
    """A printout that the caller may read.

    Private ones are sign-in slips, which a leaked token must not open.
    """
    readable = StoredPrintout.objects.filter(course__in=staffed(request), private_to=None)
    return get_object_or_404(readable.defer("pdf"), pk=printout_id)


def _ticket(ticket: models.Ticket, language: str, known: Container[models.TicketItem]) -> Ticket:
    return Ticket(
        number=ticket.number,
        student_id=ticket.student_id,
        student_name=ticket.student_name,
        items=[_item(item, language, item in known) for item in ticket.items.all()],
    )


def _item(item: models.TicketItem, language: str, is_known: bool) -> TicketItem:
    variant = item.variant()
    html = statement_html(variant, language) if variant else to_html(item.question_text(language))
    return TicketItem(
        position=item.position,
        kind="problem" if variant else "question",
        statement_html=html,
        given=given_of(variant, language) if variant else [],
        is_known=is_known,
    )


def _printout(printout: StoredPrintout) -> dict[str, Any]:
    shown = {name: getattr(printout, name) for name in ("id", "title", "state", "steps_done", "steps")}
    cause = printout.error_text if printout.state == State.FAILED else ""
    return shown | {"cause": cause, "warning": printout.warning}
