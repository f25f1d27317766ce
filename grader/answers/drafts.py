"""Keeps what was typed when a post cannot be taken: an expired sign-in, a stale form, a server error.

A draft waits in the session, which signing in carries over. It is filed under its variant, and only that
variant's student can open the page that shows it. Anyone can post, so a visitor who is not signed in gets
little room, and not for long. Answers that find no room are returned on a page.
"""

import json
import logging
from collections.abc import Callable
from datetime import timedelta
from functools import wraps
from typing import Any

from django.contrib.auth.signals import user_logged_in
from django.contrib.sessions.models import Session
from django.core.exceptions import SuspiciousOperation
from django.dispatch import receiver
from django.http import Http404, HttpRequest, HttpResponse
from django.middleware.csrf import get_token
from django.template.loader import render_to_string
from django.utils import timezone

from grader.answers.fields import FIELD_PREFIX
from grader.answers.rate_limits import WINDOW_SECONDS

View = Callable[..., HttpResponse]

_SESSION_KEY = "drafts"
_MAX_DRAFTS = 10
# All the drafts of one session.
MAX_BYTES = 64 * 2**10
MAX_ANONYMOUS_BYTES = 8 * 2**10
MAX_ANONYMOUS_SESSIONS = 5000
ANONYMOUS_KEPT_FOR = timedelta(days=1)

logger = logging.getLogger(__name__)


class NoRoom(Exception):
    """The answers cannot wait in the session. `surviving_errors` returns them on a page."""


def is_htmx(request: HttpRequest) -> bool:
    return request.headers.get("HX-Request") == "true"


def typed_in(request: HttpRequest) -> dict[str, str]:
    posted = request.POST.dict().items()
    return {
        name.removeprefix(FIELD_PREFIX): str(text) for name, text in posted if name.startswith(FIELD_PREFIX)
    }


def keep(request: HttpRequest, variant_id: int) -> bool:
    """Saves the posted answers as a draft, and says whether it did. Raises NoRoom.

    Another site's post is not kept: it must not put words in a student's form.
    """
    typed = typed_in(request)
    if not typed or not is_from_this_site(request):
        return False
    is_anonymous = not request.user.is_authenticated
    others = [pair for pair in request.session.get(_SESSION_KEY, {}).items() if pair[0] != str(variant_id)]
    drafts = [*others, (str(variant_id), typed)][-_MAX_DRAFTS:]
    while drafts and _size(drafts) > (MAX_ANONYMOUS_BYTES if is_anonymous else MAX_BYTES):
        del drafts[0]
    if not drafts or (is_anonymous and request.session.is_empty() and _are_anonymous_sessions_used_up()):
        raise NoRoom
    request.session[_SESSION_KEY] = dict(drafts)
    if is_anonymous:
        request.session.set_expiry(int(ANONYMOUS_KEPT_FOR.total_seconds()))
    return True


def _size(drafts: object) -> int:
    return len(json.dumps(drafts, ensure_ascii=False).encode())


def _are_anonymous_sessions_used_up() -> bool:
    """Whether the limit is reached.

    Anonymous sessions are told by their short lives, so others count on their last day.
    """
    ending = Session.objects.filter(expire_date__lte=timezone.now() + ANONYMOUS_KEPT_FOR)
    return ending.count() >= MAX_ANONYMOUS_SESSIONS


@receiver(user_logged_in)
def _restore_usual_expiry(request: HttpRequest, **_signal: object) -> None:
    request.session.set_expiry(None)


def kept(request: HttpRequest, variant_id: int) -> dict[str, str]:
    return dict(request.session.get(_SESSION_KEY, {}).get(str(variant_id), {}))


def discard(request: HttpRequest, variant_id: int) -> None:
    if request.session.get(_SESSION_KEY, {}).pop(str(variant_id), None):
        request.session.modified = True


def surviving_errors(view: View) -> View:
    """A decorator that answers a failed post with a page that holds the typed answers.

    The page holds them itself, since the database may be the very thing that failed.
    """

    @wraps(view)
    def guarded(request: HttpRequest, **arguments: Any) -> HttpResponse:
        try:
            return view(request, **arguments)
        except (Http404, SuspiciousOperation):
            raise
        except NoRoom:
            return send_back(request)
        except Exception:
            if request.method != "POST" or is_htmx(request):
                raise
            logger.exception("Answers posted to %s could not be taken", request.path)
            return _send_again(request, 500)

    return guarded


def too_often(request: HttpRequest, message: str) -> HttpResponse:
    """A refusal that costs the server next to nothing, on a page that holds what was typed."""
    response = _send_again(request, 429, message)
    response["Retry-After"] = WINDOW_SECONDS
    return response


def send_back(request: HttpRequest) -> HttpResponse:
    """A page from which the answers can be sent again.

    Its fresh token is safe, as the post came from this site.
    """
    is_signed_out = not request.user.is_authenticated
    return _send_again(request, 403, is_stale=True, is_signed_out=is_signed_out, token=get_token(request))


def _send_again(request: HttpRequest, status: int, refusal: str = "", **details: object) -> HttpResponse:
    context = {
        "typed": list(typed_in(request).items()),
        "posted": request.POST,
        "prefix": FIELD_PREFIX,
        "refusal": refusal,
        "token": request.POST.get("csrfmiddlewaretoken", ""),
        **details,
    }
    page = render_to_string("answers/send_again.html", context)
    return HttpResponse(page, status=status, headers={"Cache-Control": "no-store"})


def is_from_this_site(request: HttpRequest) -> bool:
    if site := request.headers.get("Sec-Fetch-Site"):
        return site == "same-origin"
    origin = request.headers.get("Origin")
    return origin is None or origin.partition("://")[2] == request.get_host()
