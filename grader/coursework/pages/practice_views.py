"""The student's practice pages. An address holds only a count of the student's own practice variants."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import get_language
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from grader.answers import drafts, rate_limits
from grader.answers.fields import answer_fields
from grader.answers.refusals import Refusal, TooOften
from grader.answers.statements import draw_statement
from grader.coursework.issuing.practice import (
    begin_practice,
    check_practice,
    is_offered,
    is_withdrawn,
    practices_of,
)
from grader.coursework.models import Practice, Variant
from grader.coursework.pages import page_context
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
            return redirect("practice", pk, begin_practice(origin).number)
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
    sent, causes = check_practice(practice, typed, language)
    task = practice.origin.task
    fields = answer_fields(
        practice.keyed, sent, language, typed, causes, task.weight, task.assignment.tolerance
    )
    context = {
        "variant": practice.origin,
        "practice": practice,
        "practices": practices_of(practice.origin),
        "title": practice.origin.revision.load().title.text(language),
        "statement": draw_statement(practice.keyed, language),
        "motion_url": reverse("practice-motion", args=[pk, number]),
        "fields": fields,
        "is_complete": all(field.reply.verdict == "correct" for field in fields),
        "solution": page_context.solution_of_variant(practice.keyed, language),
    }
    return render(request, "coursework/practice.html", context)


@require_safe
@never_cache
@login_required
def motion(request: HttpRequest, pk: int, number: int) -> HttpResponse:
    return motion_response(_practice(request, pk, number).keyed.restore())


def _origin(request: HttpRequest, pk: int) -> Variant:
    origin = own_variant(request, pk)
    if not is_offered(origin):
        raise Http404
    return origin


def _practice(request: HttpRequest, pk: int, number: int) -> Practice:
    practice = get_object_or_404(_origin(request, pk).practices, number=number)
    if is_withdrawn(practice):
        raise Http404
    return practice
