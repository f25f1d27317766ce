"""A sitting's list of students. It is one form, so every button first saves all that was typed."""

from collections.abc import Sequence
from typing import Any

from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import Exists, OuterRef
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse

from grader.answers.refusals import Refusal
from grader.courses.admin_pages import require_instructor, teaches
from grader.exams.clashes import clash_warning, clashes
from grader.exams.day.drawing import draw_ticket
from grader.exams.day.marks import mark_choices
from grader.exams.day.recording import onward, record_posted, seat_among
from grader.exams.day.seating import other_seats, seat_students, seats_of, set_ended
from grader.exams.day.typed_lines import TypedLine, changed_lines, rows_field, save_lines
from grader.exams.models import SentAnswers, Sitting
from grader.exams.models.sittings import TO_RETAKE
from grader.web.addresses import public_address, warn_of_local_address

# A line has up to three fields, and Django takes 1,000 in a request.
LINES_TO_A_PAGE = 300


def sitting_page(request: HttpRequest, sitting: Sitting) -> HttpResponse:
    if request.method != "POST":
        return _page(request, sitting)
    require_instructor(request, sitting.exam.course_id)
    if "seat" in request.POST:
        seat = seat_among(sitting.seats.all(), request.POST.get("seat", ""))
        return redirect(address_of_line(sitting, seat.pk if record_posted(request, seat) else None))
    lines = changed_lines(request.POST)
    if "resume" in request.POST:
        set_ended(request.user, sitting, False)
    unlisted = save_lines(request.user, sitting, lines, request.POST.get("scale", ""))
    for message in unlisted:
        messages.error(request, message)
    if "draw" in request.POST:
        _draw(request, sitting, lines)
    if unlisted or any(line.is_refused for line in lines):
        return _page(request, sitting, [line for line in lines if line.is_refused])
    return _go_on(request, sitting, lines)


def _draw(request: HttpRequest, sitting: Sitting, lines: list[TypedLine]) -> None:
    """A number typed in the same line comes first. A refusal is noted in the line."""
    seat = seat_among(sitting.seats.all(), request.POST.get("draw", ""))
    line = next((each for each in lines if each.student_id == seat.student_id), None)
    if line is None:
        lines.append(line := TypedLine.stored(seat))
    if not line.number_error:
        try:
            draw_ticket(request.user, seat)
        except Refusal as refusal:
            line.number_error = refusal.message


def _go_on(request: HttpRequest, sitting: Sitting, saved: Sequence[TypedLine]) -> HttpResponse:
    """What the pressed button asks for, once everything is saved."""
    posted, sheet = request.POST, reverse("admin:exams_sitting_sheet", args=[sitting.pk])
    if "end" in posted:
        set_ended(request.user, sitting, True)
    elif "refresh" in posted:
        seat_students(sitting)
    elif posted.get("sheet") == "pdf":
        return redirect(sheet, preserve_request=True)
    elif "sheet" in posted:
        # A download leaves the old page on the screen, and that page does not know what was just saved.
        return redirect(f"{sitting.get_absolute_url()}?download" if saved else sheet)
    elif response := onward(request):
        return response
    elif (pressed := posted.get("draw") or posted.get("line", "")).isdecimal():
        return redirect(address_of_line(sitting, int(pressed[:18])))
    elif saved:
        last = sitting.seats.filter(student=saved[-1].student_id).values_list("pk", flat=True).first()
        return redirect(address_of_line(sitting, last))
    return redirect(request.get_full_path())


def address_of_line(sitting: Sitting, seat_id: int | None) -> str:
    """The page of the list that holds this seat, scrolled to it."""
    ids = list(seats_of(sitting).values_list("pk", flat=True))
    if seat_id is None or seat_id not in ids:
        return f"{sitting.get_absolute_url()}#content"
    page = ids.index(seat_id) // LINES_TO_A_PAGE + 1
    return f"{sitting.get_absolute_url()}{f'?page={page}' if page > 1 else ''}#seat-{seat_id}"


def _page(request: HttpRequest, sitting: Sitting, refused: Sequence[TypedLine] = ()) -> HttpResponse:
    is_to_begin = not sitting.ended_at and not sitting.seats.exclude(ticket=None).exists()
    if sitting.takes_answers and is_to_begin:
        warn_of_local_address(request)
    has_sent = Exists(SentAnswers.objects.filter(seat=OuterRef("pk")))
    seats, others = list(seats_of(sitting).annotate(has_sent=has_sent)), other_seats(sitting)
    page = Paginator(seats, LINES_TO_A_PAGE).get_page(request.GET.get("page"))
    typed = {line.student_id: line for line in refused}
    # A refused line stays on this page even if newcomers have pushed it on to the next.
    room = set(
        [seat.student_id for seat in page if seat.student_id not in typed][: LINES_TO_A_PAGE - len(typed)]
    )
    lines = [
        (
            seat,
            typed.get(seat.student_id, TypedLine(seat.student_id)).shown_with(seat),
            [other for other in others[seat.student_id] if other.grade],
        )
        for seat in seats
        if seat.student_id in room or seat.student_id in typed
    ]
    may_record = teaches(request, sitting.exam.course_id)
    context: dict[str, Any] = {
        "sitting": sitting,
        "page": page,
        "lines": lines,
        "rows": rows_field(line for _seat, line, _others in lines),
        "refused": [seat for seat in seats if seat.student_id in typed],
        "marked": sum(bool(seat.grade) for seat in seats),
        "clash_warning": clash_warning(clashes(sitting.exam)) if is_to_begin else "",
        "to_retake": TO_RETAKE,
        "choices": mark_choices(sitting),
        "may_record": may_record,
        "saving_form": "marks" if may_record else "",
        "students_address": public_address(request, reverse("my-exams")),
    }
    response = render(request, "exams/day/students.html", context)
    if "download" in request.GET:
        response["Refresh"] = f"0; url={reverse('admin:exams_sitting_sheet', args=[sitting.pk])}"
    return response
