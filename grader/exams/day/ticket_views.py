"""The examiner's page of one ticket, which its QR code opens."""

from dataclasses import replace
from typing import Any

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.safestring import mark_safe
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from grader.answers import drafts
from grader.answers.keys import key_quantities
from grader.answers.refusals import Refusal
from grader.answers.statements import draw_statement
from grader.audit.log import entries_about
from grader.courses.admin_pages import require_instructor, teaches
from grader.courses.models import Course
from grader.coursework.issuing.known_variants import Holder
from grader.exams.clashes import clashes
from grader.exams.day import answers
from grader.exams.day.drawing import possible_holders, record_ticket
from grader.exams.day.marks import mark_choices
from grader.exams.day.recording import onward, record_posted, seat_among
from grader.exams.day.seating import Overtaken, other_seats
from grader.exams.day.sitting_page import address_of_line
from grader.exams.day.typed_lines import TypedLine, save_mark
from grader.exams.day.unsent import returning_unsent
from grader.exams.models import Seat, Ticket, TicketItem
from grader.exams.models.sittings import TO_RETAKE
from problems.richtext import to_html
from problems.variants.key import key_from_json


@require_http_methods(["GET", "HEAD", "POST"])
@returning_unsent
@never_cache
@login_required
def ticket_page(request: HttpRequest, token: str) -> HttpResponse:
    """The page is one form: every button saves the mark and the holder, and checks the answers typed."""
    tickets = Ticket.objects.filter(exam__course__in=Course.objects.staffed_by(request.user))
    ticket = get_object_or_404(tickets.select_related("exam__course"), token=token)
    seats, posted = Seat.objects.filter(sitting__exam=ticket.exam), request.POST
    if "seat" in posted:
        seat = seat_among(seats, posted.get("seat", ""))
        record_posted(request, seat)
        return _back(request, ticket, seat)
    holder = seat_among(seats, posted.get("holder", "")) if "holder" in posted else None
    line = _save_mark(request, holder) if holder else None
    refusal = ""
    if posted.get("drawn_by") and not (line and line.is_refused):
        drawer = seat_among(seats, posted.get("drawn_by", ""))
        refusal = _give(request, ticket, drawer)
        holder = holder if refusal else drawer
    if holder and line and line.is_refused:
        return _page(request, ticket, seats.get(pk=holder.pk), line)
    if refusal:
        messages.error(request, refusal)
    elif response := onward(request):
        return response
    elif holder and not any(drafts.typed_in(request).values()):
        return _back(request, ticket, holder)
    return _page(request, ticket, holder and seats.get(pk=holder.pk))


def _save_mark(request: HttpRequest, seat: Seat) -> TypedLine:
    require_instructor(request, seat.sitting.exam.course_id)
    seen, mark, points = (request.POST.get(name, "") for name in ("seen", "mark", "points"))
    line = TypedLine(seat.student_id, seen_mark=seen, mark=mark, points=points)
    if line.has_new_mark:
        save_mark(request.user, seat, line, request.POST.get("scale", ""))
    return line


def _give(request: HttpRequest, ticket: Ticket, seat: Seat) -> str:
    """Returns the cause of a refusal. The page offers only students who have no ticket."""
    require_instructor(request, ticket.exam.course_id)
    try:
        record_ticket(request.user, seat, str(ticket.number), seen="")
    except Overtaken as overtaken:
        return _("%(student)s already has ticket No. %(number)d.") % {
            "student": seat.student,
            "number": int(overtaken.stored),
        }
    except Refusal as refusal:
        return refusal.message
    return ""


def _back(request: HttpRequest, ticket: Ticket, seat: Seat) -> HttpResponse:
    holds = ticket.seats.filter(pk=seat.pk).exists()
    return redirect(f"{request.path}?seat={seat.pk}" if holds else request.path)


def _page(
    request: HttpRequest, ticket: Ticket, seat: Seat | None, refused: TypedLine | None = None
) -> HttpResponse:
    waiting, typed = possible_holders(ticket), drafts.typed_in(request)
    seat, may_record = seat or _holder(request, ticket, waiting), teaches(request, ticket.exam.course_id)
    items = list(ticket.items.select_related("revision"))
    known = clashes(ticket.exam, items)
    parts = [_part(seat, item, typed) | {"known_to": _known_to(seat, known.get(item, []))} for item in items]
    checked = [str(part["position"]) for part in parts if part.get("is_checked")]
    context: dict[str, Any] = {
        "ticket": ticket,
        "seat": seat,
        "waiting": waiting,
        "drawn_by": request.POST.get("drawn_by", ""),
        "may_record": may_record,
        "to_retake": TO_RETAKE,
        "saving_form": "marks",
        "parts": parts,
        # The page opens at the answers that were checked, unless the mark or the holder needs a look.
        "focus": ""
        if refused or request.POST.keys() & {"line", "give"}
        else request.POST.get("check") or next(iter(checked), ""),
    }
    if seat:
        context["line"] = refused.shown_with(seat) if refused else TypedLine.stored(seat)
        context["list_address"] = address_of_line(seat.sitting, seat.pk)
        context["choices"] = mark_choices(seat.sitting)
        context["others"] = [other for other in other_seats(seat.sitting)[seat.student_id] if other.grade]
        context["entries"] = entries_about(seat)
    return render(request, "exams/day/ticket.html", context)


def _holder(request: HttpRequest, ticket: Ticket, waiting: list[Seat]) -> Seat | None:
    """Once the ticket is back in the pile, its last holder is not offered for a mark."""
    seats = ticket.seats.select_related("sitting", "student", "group").order_by("-sitting__date", "-pk")
    if "seat" in request.GET:
        return seat_among(seats, request.GET.get("seat", ""))
    return seats.filter(sitting__ended_at=None).first() or (None if waiting else seats.first())


def _known_to(seat: Seat | None, holders: list[Holder]) -> str:
    if seat and any(holder.student_id == seat.student_id for holder in holders):
        return _("This student had this problem as homework or practice, or one with the same answers.")
    if holders:
        return _(
            "Students of this course had this problem as homework or practice, or one with the same answers."
        )
    return ""


def _part(seat: Seat | None, item: TicketItem, typed: dict[str, str]) -> dict[str, Any]:
    language = get_language()
    if item.revision is None:
        question, outline = item.question_text(language), item.outline_text(language)
        return {"question": mark_safe(to_html(question)), "outline": mark_safe(to_html(outline))}
    sent = answers.texts_in_force(seat, item)
    checked = {name: (text, language) for name, text in answers.typed_for(item, typed).items()}
    return {
        "position": item.position,
        "is_checked": bool(checked),
        "statement": replace(draw_statement(item.keyed, language), can_move=False),
        "key": key_quantities(item.keyed.scheme, key_from_json(item.key), language),
        "sent": answers.marked_fields(item, sent, language) if sent else [],
        "history": seat.sent.filter(item=item) if seat else [],
        "fields": answers.marked_fields(item, checked, language),
    }
