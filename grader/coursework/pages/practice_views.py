"""The student's practice. An address holds only a count of the student's own practice variants."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import get_language
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from grader.answers import rate_limits
from grader.coursework.attempts.submitting import Refusal, TooOften
from grader.coursework.issuing import practice as practising
from grader.coursework.issuing.statements import statement_of
from grader.coursework.models import Practice, Variant
from grader.coursework.pages import drafts, page_context
from grader.coursework.pages.views import following_replacement, own_variant
from problems.editor.motion_responses import motion_response


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@login_required
@following_replacement
def begin(request: HttpRequest, pk: int) -> HttpResponse:
    origin = _origin(request, pk)
    if request.method == "POST":
        try:
            return redirect("practice", pk, practising.begin(origin).number)
        except Refusal as refusal:
            messages.warning(request, refusal.message)
    return redirect("variant", pk)


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@login_required
@following_replacement
def practice_page(request: HttpRequest, pk: int, number: int) -> HttpResponse:
    if not rate_limits.PRACTICE.admits(request.user.pk or 0):
        return drafts.too_often(request, TooOften().message)
    practice, language = _practice(request, pk, number), get_language()
    typed = drafts.typed_in(request)
    standing, causes = practising.check(practice, typed, language)
    context = {
        "variant": practice.origin,
        "practice": practice,
        "practices": practising.begun(practice.origin),
        "title": practice.origin.revision.load().title.text(language),
        "statement": statement_of(standing.variant, language),
        "motion_url": reverse("practice-motion", args=[pk, number]),
        "fields": page_context.fields_of(standing, language, typed, causes),
        "is_complete": standing.is_complete,
        "solution": page_context.solution_of_variant(standing.variant, language),
    }
    return render(request, "coursework/practice.html", context)


@require_safe
@never_cache
@login_required
def motion(request: HttpRequest, pk: int, number: int) -> HttpResponse:
    return motion_response(_practice(request, pk, number).as_variant().restore())


def _origin(request: HttpRequest, pk: int) -> Variant:
    origin = own_variant(request, pk)
    if not practising.is_offered(origin):
        raise Http404
    return origin


def _practice(request: HttpRequest, pk: int, number: int) -> Practice:
    practice = get_object_or_404(_origin(request, pk).practices, number=number)
    if practising.is_withdrawn(practice):
        raise Http404
    return practice
