"""The page that holds a form while a worker vets its problem, and sends the form again until that is done."""

from dataclasses import dataclass

from django.http import HttpRequest, HttpResponse
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from problems.admin.pages import render_page
from problems.editor.preparing import preparer
from problems.errors import ProblemError


@dataclass(frozen=True)
class Unfinished:
    """Vetting that is under way, or has broken down for the `cause` given."""

    cause: str = ""


def unfinished_vetting(request: HttpRequest, definition: str) -> Unfinished | None:
    """The vetting that is still awaited, or None if `vetting_of` can give the report at once."""
    try:
        return None if preparer().vetting(definition, request.user) else Unfinished()
    except ProblemError as error:
        return Unfinished(error.text(get_language()))


def waiting_page(request: HttpRequest, vetting: Unfinished, **replaced: str) -> HttpResponse:
    """The page that sends a form again.

    Uploads cannot be sent again, so the caller gives the fields that stand for them.
    """
    sent = {name: values for name, values in request.POST.lists() if name != "csrfmiddlewaretoken"}
    sent |= {name: [value] for name, value in replaced.items()}
    fields = [(name, value) for name, values in sent.items() for value in values]
    return render_page(request, "waiting", None, title=_("Vetting"), fields=fields, vetting=vetting)
