"""The examiner's page of one ticket, which its QR code opens."""

from dataclasses import replace
from typing import Any

from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.safestring import mark_safe
from django.utils.translation import get_language
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from grader.audit.log import entries_about
from grader.courses.models import Course
from grader.coursework import drafts, sheet
from grader.coursework.keys import key_quantities
from grader.coursework.statements import statement_of
from grader.exams.day import answers
from grader.exams.day.drawing import possible_holders
from grader.exams.day.marks import mark_choices
from grader.exams.day.recording import record_posted, seat_among, teaches
from grader.exams.day.seating import other_seats
from grader.exams.models import Seat, Ticket, TicketItem
from problems.richtext import to_html
from problems.variants.key import key_from_json


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@login_required
def ticket_page(request: HttpRequest, token: str) -> HttpResponse:
    tickets = Ticket.objects.filter(exam__course__in=Course.objects.staffed_by(request.user))
    ticket = get_object_or_404(tickets.select_related("exam__course"), token=token)
    if "seat" in request.POST:
        posted = seat_among(Seat.objects.filter(sitting__exam=ticket.exam), request.POST.get("seat", ""))
        record_posted(request, posted)
        holds = ticket.seats.filter(pk=posted.pk).exists()
        return redirect(f"{request.path}?seat={posted.pk}" if holds else request.path)
    waiting = possible_holders(ticket)
    seat, typed = _holder(request, ticket, waiting), drafts.typed_in(request)
    context: dict[str, Any] = {
        "ticket": ticket,
        "seat": seat,
        "waiting": waiting,
        "may_record": teaches(request, ticket.exam),
        "parts": [_part(seat, item, typed) for item in ticket.items.select_related("revision")],
    }
    if seat:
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


def _part(seat: Seat | None, item: TicketItem, typed: dict[str, str]) -> dict[str, Any]:
    language = get_language()
    if item.revision is None:
        question, outline = item.question_text(language), item.outline_text(language)
        return {"question": mark_safe(to_html(question)), "outline": mark_safe(to_html(outline))}
    variant, sent = answers.as_variant(item), answers.texts_in_force(seat, item)
    checked = {name: (text, language) for name, text in answers.typed_for(item, typed).items()}
    return {
        "position": item.position,
        "statement": replace(statement_of(variant, language), can_move=False),
        "key": key_quantities(sheet.scheme_of(variant), key_from_json(item.key), language),
        "sent": answers.marked_fields(item, sent, language) if sent else [],
        "history": seat.sent.filter(item=item) if seat else [],
        "fields": answers.marked_fields(item, checked, language),
    }
