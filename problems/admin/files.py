"""The upload and download of problem files, byte for byte."""

from base64 import b64decode, b64encode
from contextlib import suppress
from io import BytesIO

from django.contrib import messages
from django.core.files.uploadedfile import SimpleUploadedFile
from django.http import FileResponse, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils.datastructures import MultiValueDict
from django.utils.translation import gettext as _

from problems.admin.pages import find_problem, render_page, to_problem, warn_of_findings
from problems.admin.waiting import unfinished_vetting, waiting_page
from problems.definition.reader import MAX_BYTES, decode
from problems.editor.forms import ImportForm
from problems.errors import ProblemError


def import_view(request: HttpRequest) -> HttpResponse:
    upload = request.FILES.get("file") or _carried(request)
    if upload:
        content = upload.read(2 * MAX_BYTES + 1)
        upload.seek(0)
        # The form tells of a file that is no text.
        with suppress(ProblemError):
            if vetting := unfinished_vetting(request, decode(content)):
                return waiting_page(request, vetting, content=b64encode(content).decode())
    files = MultiValueDict({"file": [upload]} if upload else {})
    sent = (request.POST, files) if request.method == "POST" else ()
    form = ImportForm(*sent, owner=request.user)
    if not form.is_valid():
        return render_page(request, "import", None, title=_("Import a problem file"), form=form)
    revision = form.save(request.user)
    messages.success(request, _("Imported: %(revision)s.") % {"revision": revision})
    warn_of_findings(request, revision)
    return to_problem(revision.problem_id)


def _carried(request: HttpRequest) -> SimpleUploadedFile | None:
    """The file as the waiting page sends it again."""
    with suppress(ValueError):
        if content := b64decode(request.POST.get("content", "")):
            return SimpleUploadedFile("problem.yaml", content)
    return None


def export_view(request: HttpRequest, pk: int, number: int) -> FileResponse:
    revision = get_object_or_404(find_problem(request, pk).revisions, number=number)
    name = f"{revision.problem.slug}.yaml"
    return FileResponse(
        BytesIO(revision.content), as_attachment=True, filename=name, content_type="application/yaml"
    )
