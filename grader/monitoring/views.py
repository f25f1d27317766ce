"""The health check for monitors, and the page of jobs for staff."""

import logging
from typing import Any, cast

from django import forms
from django.contrib import messages
from django.core.exceptions import BadRequest
from django.db import Error
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from grader.courses.admin_pages import admin_page
from grader.courses.models import User
from grader.monitoring.backlog import OVERDUE, backlog_of, figures, oldest_waiting, retry_failed
from grader.monitoring.kinds import KINDS, SUBMISSIONS
from grader.monitoring.storage import full_folder, try_writing

logger = logging.getLogger(__name__)

_KINDS = {kind.name: kind for kind in KINDS}


class RetryForm(forms.Form):
    kind = forms.ChoiceField(choices=[(name, name) for name in _KINDS])
    job = forms.IntegerField(required=False)


@require_safe
@never_cache
def health(request: HttpRequest) -> JsonResponse:
    """200 when answers can be taken. That needs a database that takes writes, but no broker or worker."""
    if folder := full_folder():
        return _unhealthy("disk-full", f"There is no room left in {folder}")
    try:
        found = figures()
    except Error as error:
        return _unhealthy("database-unavailable", f"The database is unavailable: {error!r}")
    try:
        try_writing()
    except Error as error:
        return _unhealthy("database-not-writable", f"The database takes no writes: {error!r}")
    return JsonResponse({"status": "ok", **found})


def _unhealthy(status: str, cause: str) -> JsonResponse:
    logger.error("%s", cause)
    return JsonResponse({"status": status}, status=503)


@require_http_methods(["GET", "HEAD", "POST"])
def health_page(request: HttpRequest) -> HttpResponse:
    user = cast(User, request.user)
    if request.method == "POST":
        _retry(request, user)
        return redirect("health-page")
    context: dict[str, Any] = {
        "title": _("Queue and failures"),
        "backlogs": [backlog_of(kind, user) for kind in KINDS],
    }
    if oldest := oldest_waiting(user):
        waited = timezone.now() - oldest.submitted_at
        context["oldest"] = {
            "name": SUBMISSIONS.describe(oldest),
            "url": SUBMISSIONS.page(oldest),
            "since": oldest.submitted_at,
            "seconds": max(0, int(waited.total_seconds())),
            "is_overdue": waited > OVERDUE,
        }
    return admin_page(request, "monitoring/health.html", **context)


def _retry(request: HttpRequest, user: User) -> None:
    form = RetryForm(request.POST)
    if not form.is_valid():
        raise BadRequest("No such kind of task, or no such number.")
    sent, refusals = retry_failed(_KINDS[form.cleaned_data["kind"]], user, form.cleaned_data["job"])
    for refusal in refusals:
        messages.error(request, refusal)
    if sent:
        messages.success(request, _("Put back in the queue: %(count)d.") % {"count": sent})
    elif not refusals:
        messages.info(request, _("There was nothing left to try again."))
