"""Error pages. Each says what happened and what to do, and none repeats the exception's text."""

from django.conf import settings
from django.core.exceptions import SuspiciousOperation
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.template.loader import render_to_string
from django.utils import translation
from django.utils.translation import gettext as _


class UnstorableText(SuspiciousOperation):
    """A request holds a character that a database cannot."""

    def __str__(self) -> str:
        return _(
            "The text holds an invisible character that cannot be stored, such as a null (U+0000). "
            "It often comes with text copied from a PDF. Type that text again."
        )


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    if isinstance(exception, UnstorableText):
        with translation.override(translation.get_language_from_request(request)):
            return _bare_page(400, _("The request could not be read"), str(exception))
    advice = _("The request was malformed or too large. Check the address and what you sent.")
    return _bare_page(400, _("The request could not be read"), advice)


def too_large(limit: int) -> HttpResponse:
    advice = _("The limit is %(limit)d MB, and nothing was saved. Go back to what you typed, and send less.")
    return _bare_page(413, _("The request is too large"), advice % {"limit": limit // 2**20})


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    advice = _("Your account may not open this page. If you have another, sign out and use that one.")
    return error_page(request, 403, _("No access"), advice)


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    advice = _("There is no such page, or it belongs to someone else. Check the address.")
    return error_page(request, 404, _("Page not found"), advice)


def server_error(request: HttpRequest) -> HttpResponse:
    advice = _("Go back and try again in a minute. If it happens again, tell your instructor.")
    return _bare_page(500, _("Something went wrong on the server"), advice)


def stale_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    advice = _(
        "Nothing was saved. Go back, copy what you typed, reload the page and send it again. "
        "The site needs cookies to be allowed."
    )
    return error_page(request, 403, _("The form is out of date"), advice)


def locked_out(request: HttpRequest, response: HttpResponse, credentials: object = None) -> HttpResponse:
    advice = _("Try again in %(minutes)d minutes, or ask your instructor for a new slip.")
    minutes = settings.AXES_COOLOFF_TIME.total_seconds() // 60
    return error_page(request, 429, _("Too many wrong passwords or codes"), advice % {"minutes": minutes})


def error_page(request: HttpRequest, status: int, title: object, advice: object) -> HttpResponse:
    context = {"status": status, "title": title, "advice": advice}
    return render(request, "site/error.html", context, status=status)


def _bare_page(status: int, title: str, advice: str) -> HttpResponse:
    """An error page made without the request, whose session or database may be what failed."""
    context = {"status": status, "title": title, "advice": advice}
    return HttpResponse(render_to_string("site/error.html", context), status=status)
