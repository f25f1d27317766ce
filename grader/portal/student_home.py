"""A student's first page: their assignments, and the way to their exams."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.http import require_safe

from grader.coursework.pages.overview import overview_for
from grader.coursework.pages.views import signed_in_only
from grader.exams.models import Seat


@require_safe
@signed_in_only
def assignments(request: HttpRequest) -> HttpResponse:
    cards = overview_for(request.user)
    if request.user.is_staff and not cards:
        return redirect("admin:index")
    has_exams = Seat.objects.filter(student__user=request.user.pk).exists()
    context = {"cards": cards, "has_exams": has_exams, "now": timezone.now()}
    return render(request, "coursework/assignments.html", context)
