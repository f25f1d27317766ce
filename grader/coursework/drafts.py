"""Keeps what was typed when a post cannot be taken: an expired sign-in, a stale form, a server error.

A draft waits in the session, which signing in carries over. It is filed under its variant, and only that
variant's student can open the page that shows it.
"""

import logging
from collections.abc import Callable
from functools import wraps
from itertools import islice
from typing import Any

from django.core.exceptions import SuspiciousOperation
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template.loader import render_to_string

from grader.coursework.rates import WINDOW_SECONDS
from grader.coursework.reading import MAX_ANSWER_LENGTH
from grader.coursework.sheet import FIELD_PREFIX
from grader.site import errors
from problems.definition.schema import MAX_ANSWERS

View = Callable[..., HttpResponse]

_SESSION_KEY = "drafts"
_MAX_DRAFTS = 10

logger = logging.getLogger(__name__)


def is_htmx(request: HttpRequest) -> bool:
    return request.headers.get("HX-Request") == "true"


def typed_in(request: HttpRequest) -> dict[str, str]:
    posted = request.POST.dict().items()
    return {
        name.removeprefix(FIELD_PREFIX): str(text) for name, text in posted if name.startswith(FIELD_PREFIX)
    }


def keep(request: HttpRequest, variant_id: int) -> bool:
    """Another site's post is not kept: it must not put words in a student's form."""
    typed = typed_in(request)
    if not typed or not _is_from_this_site(request):
        return False
    draft = {name: text[:MAX_ANSWER_LENGTH] for name, text in islice(typed.items(), MAX_ANSWERS)}
    drafts = {**request.session.get(_SESSION_KEY, {}), str(variant_id): draft}
    request.session[_SESSION_KEY] = dict(list(drafts.items())[-_MAX_DRAFTS:])
    return True


def kept(request: HttpRequest, variant_id: int) -> dict[str, str]:
    return dict(request.session.get(_SESSION_KEY, {}).get(str(variant_id), {}))


def discard(request: HttpRequest, variant_id: int) -> None:
    if request.session.get(_SESSION_KEY, {}).pop(str(variant_id), None):
        request.session.modified = True


def stale_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    """The site's CSRF failure view. Answers are not taken, but go back into a fresh form."""
    match = request.resolver_match
    if match and match.view_name == "variant" and not is_htmx(request) and keep(request, match.kwargs["pk"]):
        return redirect("variant", match.kwargs["pk"])
    return errors.stale_form(request, reason)


def surviving_errors(view: View) -> View:
    """The error page holds the answers itself, since the database may be the very thing that failed."""

    @wraps(view)
    def guarded(request: HttpRequest, **arguments: Any) -> HttpResponse:
        try:
            return view(request, **arguments)
        except (Http404, SuspiciousOperation):
            raise
        except Exception:
            if request.method != "POST" or is_htmx(request):
                raise
            logger.exception("Answers posted to %s could not be taken", request.path)
            return _send_again(request, 500)

    return guarded


def too_often(request: HttpRequest, message: str) -> HttpResponse:
    """A refusal that costs the server next to nothing, and hands back what was typed."""
    response = _send_again(request, 429, message)
    response["Retry-After"] = WINDOW_SECONDS
    return response


def _send_again(request: HttpRequest, status: int, refusal: str = "") -> HttpResponse:
    context = {
        "typed": list(typed_in(request).items()),
        "posted": request.POST,
        "prefix": FIELD_PREFIX,
        "refusal": refusal,
    }
    page = render_to_string("coursework/send_again.html", context)
    return HttpResponse(page, status=status, headers={"Cache-Control": "no-store"})


def _is_from_this_site(request: HttpRequest) -> bool:
    if site := request.headers.get("Sec-Fetch-Site"):
        return site == "same-origin"
    origin = request.headers.get("Origin")
    return origin is None or origin.partition("://")[2] == request.get_host()
