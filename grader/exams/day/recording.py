"""Records what an examiner's form sends for one student: a ticket or a mark."""

from django.contrib import messages
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.utils.http import url_has_allowed_host_and_scheme

from grader.answers.refusals import Refusal
from grader.courses.admin_pages import require_instructor
from grader.exams.day.drawing import draw_ticket, record_ticket
from grader.exams.day.marks import chosen_mark, give_mark
from grader.exams.models import Seat


def seat_among(seats: QuerySet[Seat], pk: str) -> Seat:
    if not pk.isdecimal() or len(pk) > 18:
        raise Http404
    return get_object_or_404(seats, pk=pk)


def record_posted(request: HttpRequest, seat: Seat) -> bool:
    """Records the post, and says whether it was done. The cause of a refusal goes to the next page."""
    require_instructor(request, seat.sitting.exam.course_id)
    posted = request.POST
    try:
        if "draw" in posted:
            draw_ticket(request.user, seat)
        elif "number" in posted:
            record_ticket(request.user, seat, posted.get("number", ""))
        elif "mark" in posted or "points" in posted:
            seen = posted.get("seen", "")
            typed = chosen_mark(posted.get("mark", ""), posted.get("points", ""), seen)
            give_mark(request.user, seat, typed, seen=seen)
    except Refusal as refusal:
        messages.error(request, refusal.message)
        return False
    return True


def onward(request: HttpRequest) -> HttpResponse | None:
    """The way to where the pressed button leads, if it is one that saves the form and leaves the page."""
    posted = request.POST
    if "language" in posted:
        address = reverse("set-language", query={"next": request.get_full_path()})
        return redirect(address, preserve_request=True)
    if "sign_out" in posted:
        return redirect("sign-out", preserve_request=True)
    address = posted.get("next", "")
    is_ours = (
        address.startswith("/") and address.isprintable() and url_has_allowed_host_and_scheme(address, None)
    )
    return redirect(address) if is_ours else None
