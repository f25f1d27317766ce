"""The refusals that a student or an examiner is told of. None of them costs an attempt."""

from collections.abc import Mapping

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _

from grader.answers.reading import Echo


class Refusal(Exception):
    """A request that is not carried out. `causes` says, by name, what is wrong with single answers."""

    def __init__(self, message: str, causes: Mapping[str, str] | None = None) -> None:
        super().__init__(message)
        self.message = message
        self.causes = causes or {}


class TooOften(Refusal):
    def __init__(self) -> None:
        super().__init__(
            _("Too many requests in a row. Wait a minute and send it again. No attempt was used.")
        )


def reading_paused(request: HttpRequest) -> HttpResponse:
    """The reply to a student who asks too often how an answer reads."""
    pause = Echo(cause=_("Too many requests in a row. The reading is back in a minute; you can still send."))
    return render(request, "answers/echo.html", {"echo": pause}, status=429)
