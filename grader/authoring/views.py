"""The address that a page polls while its solution is being written."""

from contextlib import suppress
from datetime import timedelta

from django.core import signing
from django.http import HttpRequest, HttpResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from grader.authoring.models import StoredSolution
from grader.authoring.ordering import TOKEN_SALT, shown

TOKEN_AGE = timedelta(hours=1)


@require_safe
@never_cache
def awaited_solution(request: HttpRequest) -> HttpResponse:
    """Polled while a solution is being written. With 204 the page stays as it is.

    The token comes only from a page on which its reader was allowed to see this solution.
    """
    stored = None
    if request.user.is_authenticated:
        with suppress(signing.BadSignature):
            stamp = signing.loads(request.GET.get("token", ""), salt=TOKEN_SALT, max_age=TOKEN_AGE)
            stored = StoredSolution.objects.filter(stamp=stamp).first()
    if stored and stored.is_pending:
        return HttpResponse(status=204)
    return HttpResponse(shown(stored).html, headers={"HX-Trigger": "solution-prepared"})
