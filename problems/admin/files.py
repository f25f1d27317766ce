"""Problem files come in and go out byte for byte."""

from io import BytesIO

from django.contrib import messages
from django.http import FileResponse, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from problems.admin.pages import find_problem, render_page, to_problem, warn_of_findings
from problems.forms import ImportForm


def import_view(request: HttpRequest) -> HttpResponse:
    sent = (request.POST, request.FILES) if request.method == "POST" else ()
    form = ImportForm(*sent, owner=request.user)
    if not form.is_valid():
        return render_page(request, "import", None, title=_("Import a problem file"), form=form)
    revision = form.save(request.user)
    messages.success(request, _("Imported: %(revision)s.") % {"revision": revision})
    warn_of_findings(request, revision)
    return to_problem(revision.problem_id)


def export_view(request: HttpRequest, pk: int, number: int) -> FileResponse:
    revision = get_object_or_404(find_problem(request, pk).revisions, number=number)
    name = f"{revision.problem.slug}.yaml"
    return FileResponse(
        BytesIO(revision.content), as_attachment=True, filename=name, content_type="application/yaml"
    )
