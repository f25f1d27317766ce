"""The page that returns an examiner's form after an expired sign-in, a stale token or a server error."""

import logging
from collections.abc import Callable
from functools import wraps
from typing import Any

from django.core.exceptions import BadRequest, PermissionDenied, SuspiciousOperation
from django.http import Http404, HttpRequest, HttpResponse
from django.middleware.csrf import get_token
from django.template.loader import render_to_string
from django.utils.cache import add_never_cache_headers
from django.views.decorators.csrf import csrf_exempt, csrf_protect

from grader.answers.drafts import is_from_this_site

logger = logging.getLogger(__name__)


def returning_unsent(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    """Wraps a view whose form has the field `scale`. The token is checked here, not by the middleware."""
    protected = csrf_protect(view)

    @csrf_exempt
    @wraps(view)
    def guarded(request: HttpRequest, **arguments: Any) -> HttpResponse:
        # Another site's post must not come back with a good token.
        if "scale" not in request.POST or not is_from_this_site(request):
            return protected(request, **arguments)
        try:
            if not request.user.is_authenticated:
                return _unsent(request, 403, is_signed_out=True)
            response = protected(request, **arguments)
        except (BadRequest, Http404, PermissionDenied, SuspiciousOperation):
            raise
        except Exception:
            logger.exception("Marks posted to %s could not be saved", request.path)
            return _unsent(request, 500)
        return _unsent(request, 403) if response.status_code == 403 else response

    return guarded


def _unsent(request: HttpRequest, status: int, *, is_signed_out: bool = False) -> HttpResponse:
    """The page with the posted fields.

    It is made without the session, since the database may be what failed.
    """
    posted = ((name, value) for name, values in request.POST.lists() for value in values)
    context = {
        "fields": [(name, value) for name, value in posted if name != "csrfmiddlewaretoken"],
        "csrf_token": get_token(request),
        "is_error": status == 500,
        "is_signed_out": is_signed_out,
    }
    response = HttpResponse(render_to_string("exams/day/unsent.html", context), status=status)
    add_never_cache_headers(response)
    return response
