"""The student's pages of an issued variant: answering, verdicts, the solution and the motion."""

import uuid
from collections.abc import Mapping
from datetime import datetime
from functools import wraps
from typing import Any

from django.contrib import messages
from django.contrib.auth.views import redirect_to_login
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe
from django_htmx.http import HttpResponseClientRedirect

from grader.answers import drafts, rate_limits
from grader.answers.drafts import View, is_htmx
from grader.answers.fields import FIELD_PREFIX
from grader.answers.reading import echo_in
from grader.answers.refusals import Refusal, TooOften, reading_paused
from grader.coursework.attempts.lookups import variant_issued_to
from grader.coursework.attempts.state import AttemptState, shows_solution, state_shown_to_student
from grader.coursework.attempts.submitting import submit_with_state
from grader.coursework.issuing.practice import is_offered, practices_of
from grader.coursework.issuing.seen_solutions import note_viewing
from grader.coursework.issuing.statements import statement_of
from grader.coursework.models import Variant
from grader.coursework.pages import page_context
from grader.coursework.pages.explanations import explanation_of
from grader.coursework.pages.typing_guide import sections
from grader.coursework.scoring.deadline_rules import penalty_at
from grader.jobs.models import State
from grader.web import errors
from problems.editor.motion_responses import motion_response


def signed_in_only(view: View) -> View:
    """A decorator that sends a visitor to sign in, keeping any posted answers as a draft.

    htmx gets a bare refusal: a redirect would put the sign-in page in place of what was typed.
    """

    @wraps(view)
    @never_cache
    def guarded(request: HttpRequest, **arguments: Any) -> HttpResponse:
        if request.user.is_authenticated:
            return view(request, **arguments)
        if is_htmx(request):
            return HttpResponse(status=401)
        if request.method == "POST":
            drafts.keep(request, arguments["pk"])
        return redirect_to_login(request.get_full_path())

    return guarded


def following_replacement(view: View) -> View:
    """A decorator that leads from a page of a variant that has been replaced to the student's current one."""

    @wraps(view)
    def guarded(request: HttpRequest, **arguments: Any) -> HttpResponse:
        try:
            return view(request, **arguments)
        except Http404:
            return _to_successor(request, arguments["pk"])

    return guarded


@require_http_methods(["GET", "HEAD", "POST"])
@drafts.surviving_errors
@signed_in_only
def variant_page(request: HttpRequest, pk: int) -> HttpResponse:
    # Taken first, so that a busy database never makes an answer late.
    arrived_at = timezone.now()
    variant = variant_issued_to(request.user.pk, pk)
    if variant is None:
        return _to_successor(request, pk)
    if variant.state != State.DONE:
        return render(request, "coursework/not_ready.html", {"variant": variant})
    if request.method != "POST":
        draft = drafts.kept(request, pk)
        return _page(request, {**_work(variant, draft), "is_draft": bool(draft)})
    typed = drafts.typed_in(request)
    drafts.discard(request, pk)
    if "look" in request.POST:
        return _page(request, _work(variant, typed))
    try:
        _saved, state = submit_with_state(
            variant, typed, language=get_language(), form_key=_form_key(request), arrived_at=arrived_at
        )
    except Refusal as refusal:
        page = _page(request, _work(variant, typed, refusal))
        # htmx would show no page that comes with an error's status.
        page.status_code = 429 if isinstance(refusal, TooOften) and not is_htmx(request) else 200
        return page
    if is_htmx(request):
        return _page(request, _work_of(state, arrived_at))
    return redirect(reverse("variant", args=[pk]) + "#work")


@require_safe
@signed_in_only
@following_replacement
def verdicts(request: HttpRequest, pk: int) -> HttpResponse:
    """Polled while an attempt is being graded. With 204 the page stays as it is."""
    variant = own_variant(request, pk)
    now = timezone.now()
    if variant.state != State.DONE or (state := state_shown_to_student(variant, now)).is_pending:
        return HttpResponse(status=204)
    return render(request, "coursework/update.html", {**_work_of(state, now), "keep_typing": True})


@require_safe
@signed_in_only
def reading(request: HttpRequest, pk: int) -> HttpResponse:
    if not rate_limits.READINGS.admits(request.user.pk or 0):
        return reading_paused(request)
    variant = own_variant(request, pk)
    name = request.GET.get("field", "").removeprefix(FIELD_PREFIX)
    if name not in variant.key:
        raise Http404
    echo = echo_in(variant.keyed, name, request.GET.get("text", ""), get_language())
    return render(request, "answers/echo.html", {"echo": echo})


@require_safe
@signed_in_only
@following_replacement
def solution(request: HttpRequest, pk: int) -> HttpResponse:
    variant, language, now = own_variant(request, pk), get_language(), timezone.now()
    if variant.state != State.DONE or not shows_solution(state_shown_to_student(variant, now), now):
        raise Http404
    note_viewing(variant, now)
    context = {**_problem(variant), "solution": page_context.solution_of_variant(variant.keyed, language)}
    return render(request, "coursework/solution.html", context)


@require_safe
@signed_in_only
def motion(request: HttpRequest, pk: int) -> HttpResponse:
    variant = own_variant(request, pk)
    if variant.state != State.DONE:
        raise Http404
    return motion_response(variant.restore())


@require_safe
def typing_guide(request: HttpRequest) -> HttpResponse:
    return render(request, "coursework/guide.html", {"sections": sections(get_language())})


def own_variant(request: HttpRequest, pk: int) -> Variant:
    if variant := variant_issued_to(request.user.pk, pk):
        return variant
    raise Http404


def replacement_notice(request: HttpRequest) -> str:
    """The notice that a variant was changed. Only a post is told that it used no attempt."""
    if request.method == "POST":
        return _("Your instructor has changed your variant. No attempt was used.")
    return _("Your instructor has changed your variant.")


def _to_successor(request: HttpRequest, withdrawn_id: int) -> HttpResponse:
    variant = Variant.objects.issued_to(request.user).filter(replacements=withdrawn_id).first()
    if variant is None:
        raise Http404
    messages.warning(request, replacement_notice(request))
    url = reverse("variant", args=[variant.pk])
    return HttpResponseClientRedirect(url) if is_htmx(request) else redirect(url)


def _work(
    variant: Variant, typed: Mapping[str, str] | None = None, refusal: Refusal | None = None
) -> dict[str, Any]:
    now = timezone.now()
    return _work_of(state_shown_to_student(variant, now), now, typed, refusal)


def _work_of(
    state: AttemptState,
    now: datetime,
    typed: Mapping[str, str] | None = None,
    refusal: Refusal | None = None,
) -> dict[str, Any]:
    variant, language = state.variant, get_language()
    fields = page_context.fields_of(state, language, typed or {}, refusal.causes if refusal else {})
    is_withheld, sent = state.terms.withholds_verdicts(now), state.task_attempts
    return {
        "variant": variant,
        "state": state,
        "fields": fields,
        "blank_frames": () if typed or state.attempts else tuple(field.frame for field in fields),
        "history": page_context.history_of(state, language),
        "explanation": explanation_of(state),
        "obstacle": state.obstacle(now),
        "next_penalty": penalty_at(state.terms, state.attempts_used + 1, now),
        "is_withheld": is_withheld,
        "hides_points": is_withheld and not state.manual,
        "has_failed": bool(sent) and sent[-1].submission.state == State.FAILED,
        # A template is slow to find that a name is missing.
        "is_draft": False,
        "keep_typing": False,
        "shows_solution": shows_solution(state, now),
        "refusal": refusal.message if refusal else "",
        "form_key": str(uuid.uuid4()),
        "variant_url": reverse("variant", args=[variant.pk]),
    }


def _page(request: HttpRequest, work: dict[str, Any]) -> HttpResponse:
    if is_htmx(request):
        return render(request, "coursework/update.html", work)
    variant = work["variant"]
    offers = is_offered(variant)
    practice = {"offers_practice": offers, "practices": practices_of(variant) if offers else []}
    earlier = [
        (past, page_context.history_of(past, get_language()), explanation_of(past))
        for past in work["state"].predecessors
    ]
    context = work | _problem(variant) | practice | {"earlier": earlier}
    return render(request, "coursework/variant.html", context)


def _problem(variant: Variant) -> dict[str, Any]:
    language = get_language()
    return {
        "variant": variant,
        "title": variant.revision.load().title.text(language),
        "statement": statement_of(variant, language),
        "motion_url": reverse("motion", args=[variant.pk]),
    }


def _form_key(request: HttpRequest) -> uuid.UUID:
    """The form's one-time key, or a new one for a damaged key: a repeat is also known by its text."""
    try:
        return uuid.UUID(request.POST.get("form_key", ""))
    except ValueError:
        return uuid.uuid4()


def stale_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    """The site's CSRF failure view. Answers are not taken, but go back into a fresh form."""
    match = request.resolver_match
    if match and match.view_name == "variant" and not is_htmx(request):
        try:
            if drafts.keep(request, match.kwargs["pk"]):
                return redirect("variant", match.kwargs["pk"])
        except drafts.NoRoom:
            return drafts.send_back(request)
    return errors.stale_form(request, reason)
