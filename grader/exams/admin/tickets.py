"""The pages on which tickets are composed, looked over, changed and approved."""

from typing import Any

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.utils.safestring import mark_safe
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from grader.courses.admin_pages import admin_page
from grader.courses.models import User
from grader.courses.scoping import CourseScopedAdmin
from grader.exams.approving import approve, is_drawn, obstacle, withdraw_approval
from grader.exams.clashes import clash_warning, clashes
from grader.exams.composer.candidates import level
from grader.exams.composing import holders, order_composing
from grader.exams.editing import offers, redraw, replace_known, selection_of, swap_question, with_items
from grader.exams.models import Difficulty, Exam, Ticket, TicketItem
from grader.exams.reviewing import count_new_numbers, review, unused_problems, update_wording
from grader.exams.starter import add_starter_questions
from problems.errors import ProblemError
from problems.printing.sheets import name_variant
from problems.richtext import to_inline_html

TICKETS_TO_A_SCREEN = 50


class TicketsAdmin(CourseScopedAdmin[Exam]):
    extra_pages = {
        "compose": "<int:pk>/compose/",
        "tickets": "<int:pk>/tickets/",
        "swap": "<int:pk>/tickets/<int:number>/swap/<int:position>/",
    }

    def compose_view(self, request: HttpRequest, pk: int) -> HttpResponse:
        exam = self._taught(request, pk)
        if request.method != "POST":
            if exam.approved_at:
                return redirect(_address(exam))
            return self._page(request, exam, "compose", _("Compose tickets"), number=len(holders(exam)))
        if "starter" in request.POST:
            add_starter_questions(exam.course)
        try:
            order_composing(exam)
        except ProblemError as error:
            messages.error(request, error.text(get_language()))
        return redirect(_address(exam))

    def tickets_view(self, request: HttpRequest, pk: int) -> HttpResponse:
        if request.method == "POST":
            return _act(request, self._taught(request, pk))
        exam = get_object_or_404(self.get_queryset(request), pk=pk)
        job = exam.composings.last()
        shown = {} if job and job.is_pending else _set_of(exam, request.GET.get("page"))
        return self._page(request, exam, "tickets", _("Exam tickets"), job=job, **shown)

    def swap_view(self, request: HttpRequest, pk: int, number: int, position: int) -> HttpResponse:
        exam = self._taught(request, pk)
        item = get_object_or_404(TicketItem, ticket__exam=exam, ticket__number=number, position=position)
        if exam.approved_at or item.revision_id:
            return redirect(_address(exam, number))
        if request.method == "POST":
            try:
                _swap(request, item)
                return redirect(_address(exam, number))
            except ProblemError as error:
                messages.error(request, error.text(get_language()))
        choices = [(offer, _html(offer.question.text.text(exam.language))) for offer in offers(item)]
        choices.sort(key=lambda choice: (choice[0].partner is not None, choice[0].question.topic.title))
        shown = {"ticket": item.ticket, "present": _shown(item, exam.language), "choices": choices}
        return self._page(request, exam, "swap", _("Swap a question"), **shown)

    def _taught(self, request: HttpRequest, pk: int) -> Exam:
        return get_object_or_404(self.taught(request, self.get_queryset(request)), pk=pk)

    def _page(self, request: HttpRequest, exam: Exam, name: str, title: str, **shown: Any) -> HttpResponse:
        may_change = self.has_change_permission(request, exam)
        rights = {"may_change": may_change, "may_edit": may_change and not exam.approved_at}
        return admin_page(request, f"exams/{name}.html", title=title, exam=exam, **rights, **shown)


def _act(request: HttpRequest, exam: Exam) -> HttpResponse:
    assert isinstance(request.user, User)
    number = 0
    try:
        if "redraw" in request.POST:
            number = _number(request.POST["redraw"])
            _redraw(request, get_object_or_404(exam.tickets, number=number))
        elif "replace_known" in request.POST:
            _replace_known(request, exam)
        elif "update" in request.POST:
            update_wording(exam)
        elif "approve" in request.POST:
            approve(exam, request.user)
        elif "withdraw" in request.POST:
            withdraw_approval(exam, request.user)
            messages.success(request, _("The approval of the tickets is withdrawn."))
    except ProblemError as error:
        messages.error(request, error.text(get_language()))
    return redirect(_address(exam, number))


def _redraw(request: HttpRequest, ticket: Ticket) -> None:
    kept = redraw(ticket)
    messages.success(request, _("Ticket %(number)d is redrawn.") % {"number": ticket.number})
    if kept:
        note = _("These parts stay, since nothing to spare keeps the rules of the set: %(places)s.")
        messages.warning(request, note % {"places": ", ".join(map(str, kept))})


def _replace_known(request: HttpRequest, exam: Exam) -> None:
    replaced, left = replace_known(exam)
    if replaced:
        text = _("Problems replaced: %(count)d. If the tickets were printed, print them again.")
        messages.success(request, text % {"count": replaced})
    if left:
        text = _(
            "Problems for which no other variant was found: %(count)d. "
            "Add a problem that is not in the homework to their part of the ticket."
        )
        messages.warning(request, text % {"count": left})


def _swap(request: HttpRequest, item: TicketItem) -> None:
    offer = swap_question(item, _number(request.POST.get("question", "0")))
    numbers = {"number": item.ticket.number, "other": offer.partner and offer.partner.number}
    if offer.partner:
        messages.success(request, _("Tickets %(number)d and %(other)d have exchanged questions.") % numbers)
    else:
        messages.success(request, _("Ticket %(number)d has a new question.") % numbers)


def _number(text: str) -> int:
    if not text.isdecimal() or len(text) > 18:
        raise Http404
    return int(text)


def _address(exam: Exam, number: int = 0) -> str:
    page = (number - 1) // TICKETS_TO_A_SCREEN + 1
    return reverse("admin:exams_exam_tickets", args=[exam.pk]) + (f"?page={page}" if page > 1 else "")


def _set_of(exam: Exam, page_number: str | None) -> dict[str, Any]:
    tickets = list(with_items(exam).select_related("student"))
    page = Paginator(tickets, TICKETS_TO_A_SCREEN).get_page(page_number)
    known = clashes(exam)
    rows = [
        (
            ticket,
            [_shown(item, exam.language) | {"is_known": item in known} for item in ticket.items.all()],
            level(selection_of(ticket)),
        )
        for ticket in page
    ]
    cause = None if exam.approved_at else obstacle(exam)
    state = {"obstacle": cause and cause.text(get_language()), "is_drawn": is_drawn(exam)}
    return {
        "page": page,
        "rows": rows,
        "review": review(tickets),
        "clash_warning": clash_warning(known),
        "new_numbers": count_new_numbers(tickets),
        "unused_problems": unused_problems(exam, tickets),
        **state,
    }


def _shown(item: TicketItem, language: str) -> dict[str, Any]:
    if item.revision:
        title = item.revision.load().title.text(language)
        return {"text": title, "note": name_variant(item.scheme, item.row, get_language()).rstrip(".")}
    note = dict(Difficulty.choices).get(item.difficulty, "")
    return {"text": _html(item.question_text(language)), "note": note, "position": item.position}


def _html(markdown: str) -> str:
    return mark_safe(to_inline_html(markdown))
