"""The pages that show any variant of any revision with answers to try, and compare two revisions."""

from collections.abc import Mapping
from functools import partial
from typing import Any
from urllib.parse import urlencode

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils.functional import SimpleLazyObject
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from problems.admin.pages import find_problem, render_page
from problems.admin.waiting import unfinished_vetting
from problems.editor.differences import differences
from problems.editor.motion_responses import motion_response
from problems.editor.previews import Pick, preview
from problems.editor.vetting_reports import vetting_of
from problems.errors import ProblemError
from problems.i18n.language import LANGUAGES
from problems.models import Revision
from problems.vetting import Report

_ANSWER = "answer-"


def revision_view(request: HttpRequest, pk: int, number: int) -> HttpResponse:
    revision = get_object_or_404(find_problem(request, pk).revisions, number=number)
    vetting = unfinished_vetting(request, revision.definition)
    report = Report(()) if vetting else vetting_of(revision.definition)
    return render_page(
        request,
        "revision",
        revision.problem,
        title=str(revision),
        report=report,
        vetting=vetting,
        findings=[(finding.is_warning, finding.fault.text(get_language())) for finding in report.findings],
        **revision_context(revision, request.GET.dict()),
    )


def revision_context(revision: Revision, query: Mapping[str, Any]) -> dict[str, Any]:
    language = query["language"] if query.get("language") in LANGUAGES else get_language()
    typed = {name.removeprefix(_ANSWER): text for name, text in query.items() if name.startswith(_ANSWER)}
    pick, choices = _pick(revision, query)
    history = revision.problem.revisions.select_related("author").order_by("-number")
    return {
        "revision": revision,
        "revisions": history.defer("definition", "imported", "closed_forms"),
        # Made as the page is rendered, which is after the admin's transaction round a post has ended.
        "preview": SimpleLazyObject(partial(preview, revision, language, pick, typed)),
        "pick": pick,
        "pick_query": urlencode(vars(pick)),
        "choices": choices,
        "language": language,
    }


def motion_view(request: HttpRequest, pk: int, number: int) -> HttpResponse:
    revision = get_object_or_404(find_problem(request, pk).revisions, number=number)
    try:
        return motion_response(_pick(revision, request.GET.dict())[0].variant(revision))
    except ProblemError:
        raise Http404 from None


def compare_view(request: HttpRequest, pk: int) -> HttpResponse:
    problem = find_problem(request, pk)
    numbers = list(problem.revisions.order_by("-number").values_list("number", flat=True))
    after = get_object_or_404(problem.revisions, number=_whole(request.GET.get("after"), numbers[0]))
    earlier = _whole(request.GET.get("before"), max(after.number - 1, 1))
    before = get_object_or_404(problem.revisions, number=earlier)
    return render_page(
        request,
        "compare",
        problem,
        title=_("Compare revisions"),
        numbers=numbers,
        before=before,
        after=after,
        differences=differences(before.definition, after.definition),
    )


def _pick(revision: Revision, query: Mapping[str, Any]) -> tuple[Pick, dict[str, Any]]:
    """The scheme and row asked for. A row that this scheme lacks gives way to its first."""
    try:
        schemes = revision.load().schemes
    except ProblemError:
        return Pick(), {}
    scheme = schemes.get(query.get("scheme", "")) or next(iter(schemes.values()))
    row = query["row"] if query.get("row") in scheme.rows else scheme.rows[0]
    choices = {"schemes": list(schemes), "rows": scheme.rows, "is_drawn": scheme.is_drawn}
    return Pick(scheme.label, row, _whole(query.get("seed"), 0)), choices


def _whole(text: str | None, default: int) -> int:
    return int(text) if text and text.isdecimal() and len(text) < 20 else default
