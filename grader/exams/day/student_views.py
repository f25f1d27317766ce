"""The student's exam pages. A ticket opens only once it has been given to that student."""

from dataclasses import replace
from datetime import datetime
from typing import Any

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import csrf_exempt, csrf_protect
from django.views.decorators.http import require_http_methods, require_safe

from grader.answers import drafts, rate_limits
from grader.answers.fields import FIELD_PREFIX
from grader.answers.reading import echo_in
from grader.answers.refusals import reading_paused
from grader.answers.statements import draw_statement
from grader.exams.day import answers
from grader.exams.models import Seat, Ticket, TicketItem


@require_safe
@never_cache
@login_required
def my_exams(request: HttpRequest) -> HttpResponse:
    return render(request, "exams/day/my_exams.html", {"seats": _own_seats(request)})


@require_http_methods(["GET", "HEAD", "POST"])
@csrf_exempt
@never_cache
@drafts.surviving_errors
def answers_page(request: HttpRequest, pk: int) -> HttpResponse:
    """The form's token is checked further in, so that a stale one sends the answers back to a fresh form."""
    response = _answers_page(request, pk, arrived_at=timezone.now())
    is_refused = response.status_code == 403 or not request.user.is_authenticated
    if request.method == "POST" and is_refused and drafts.keep(request, _draft_id(pk)):
        return redirect("exam-answers", pk)
    return response


@csrf_protect
@login_required
def _answers_page(request: HttpRequest, pk: int, arrived_at: datetime) -> HttpResponse:
    seat, ticket = _own_ticket(request, pk)
    items = answers.problems_in(ticket)
    if request.method != "POST":
        draft = drafts.kept(request, _draft_id(pk))
        parts = [_part(seat, item, draft) for item in items]
        return render(request, "exams/day/answers.html", {"seat": seat, "parts": parts, "draft": draft})
    if request.POST.get("form_key") != str(ticket.number):
        messages.warning(request, _("The examiner has changed your ticket. Answer the new one."))
    elif not answers.save_answers(seat, items, drafts.typed_in(request), get_language(), arrived_at):
        messages.warning(request, _("These answers came after the end. They are kept, but do not count."))
    drafts.discard(request, _draft_id(pk))
    return redirect("exam-answers", pk)


@require_safe
@never_cache
@login_required
def reading(request: HttpRequest, pk: int) -> HttpResponse:
    if not rate_limits.READINGS.admits(request.user.pk or 0):
        return reading_paused(request)
    _seat, ticket = _own_ticket(request, pk)
    typed = {request.GET.get("field", "").removeprefix(FIELD_PREFIX): request.GET.get("text", "")}
    for item in answers.problems_in(ticket):
        for name, text in answers.typed_for(item, typed).items():
            echo = echo_in(item.keyed, name, text, get_language())
            return render(request, "answers/echo.html", {"echo": echo})
    raise Http404


def _own_seats(request: HttpRequest) -> QuerySet[Seat]:
    seats = Seat.objects.filter(student__user=request.user.pk).order_by("-sitting__date", "-pk")
    return seats.select_related("sitting__exam", "student", "ticket")


def _own_ticket(request: HttpRequest, pk: int) -> tuple[Seat, Ticket]:
    seat = get_object_or_404(_own_seats(request), pk=pk, sitting__takes_answers=True)
    if seat.ticket is None:
        raise Http404
    return seat, seat.ticket


def _draft_id(seat_id: int) -> int:
    """The id of a seat's draft. It is negative, so that it is never a variant's."""
    return -seat_id


def _part(seat: Seat, item: TicketItem, draft: dict[str, str]) -> dict[str, Any]:
    """One problem of the page.

    The ticket will be drawn again, so after the end its statement is not shown.
    """
    language, texts = get_language(), answers.texts_in_force(seat, item)
    if seat.sitting.ended_at:
        return {"fields": answers.marked_fields(item, texts, language)}
    return {
        "statement": replace(draw_statement(item.keyed, language), can_move=False),
        "fields": answers.blind_fields(item, texts, answers.typed_for(item, draft), language),
    }
