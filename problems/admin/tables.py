"""The variant table as a grid. An upload or a paste only fills the grid; saving is a step of its own."""

import json
from contextlib import suppress
from dataclasses import replace
from typing import Any

from django.contrib import messages
from django.core.exceptions import BadRequest, PermissionDenied
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from problems.admin.file_grid import FileGrid
from problems.admin.pages import find_problem, render_page, to_problem, warn_of_findings
from problems.admin.waiting import unfinished_vetting, waiting_page
from problems.definition.loading import read_problem_file
from problems.definition.rewriting import WrittenTable, spelt, with_table, written_tables
from problems.definition.scheme import Scheme
from problems.editor.differences import differences
from problems.editor.forms import overtaken
from problems.editor.revisions import errors_in, save_problem, saved_since
from problems.editor.table_drafts import Draft, draft_of, read_draft
from problems.errors import ProblemError
from problems.formulas.symbols import symbol_of
from problems.models import Revision
from problems.richtext import math_to_html
from problems.tables import MAX_BYTES, read_tables, read_variant_table
from problems.tables.variant_tables.far_values import far_columns


def table_view(request: HttpRequest, pk: int) -> HttpResponse:
    problem = find_problem(request, pk)
    if not problem.is_editable_by(request.user):
        raise PermissionDenied
    revision, language = problem.current_revision, get_language()
    tables = {table.scheme: table for table in written_tables(revision.definition)}
    tables = tables or {"": WrittenTable("", [], {})}
    if (saved := tables.get(request.GET.get("scheme", next(iter(tables))))) is None:
        raise Http404
    scheme = _scheme_for(revision, saved)
    draft, outcome = draft_of(saved, saved, language), dict[str, Any]()
    try:
        file = _file_sent(request)
        if file:
            reading = read_variant_table(file.grids, scheme, (), file.corrections, language)
            outcome["file_grid"] = file.context(reading.grids)
            outcome["remarks"] = [remark.text(language) for remark in reading.remarks]
        if file and file.is_changed:
            # A file that cannot be read leaves nothing to save.
            draft = Draft([], [], [])
            draft = draft_of(spelt(reading.sound_table(), saved), saved, language)
            outcome |= _far_values(draft, scheme)
            definition = with_table(revision.definition, draft.table(), saved.scheme)
            # A large problem's errors are told on saving, by when its vetting is well under way.
            outcome["errors"] = (
                [] if unfinished_vetting(request, definition) else _causes(revision, definition)
            )
        elif request.method == "POST":
            draft = read_draft(request.POST.getlist("column"), _cells(request), saved, language)
            outcome["base"] = request.POST.get("base", "")
            outcome |= _far_values(draft, scheme) if file else {}
            definition = with_table(revision.definition, draft.table(), saved.scheme)
            if outcome.get("far_names", "") not in ("", request.POST.get("confirmed")):
                outcome["errors"] = [_("Not saved: confirm the unusual values, or correct their unit.")]
            elif vetting := unfinished_vetting(request, definition):
                return waiting_page(request, vetting)
            elif refusal := _refusal_or_save(request, revision, definition):
                outcome |= refusal
            else:
                return to_problem(pk)
    except ProblemError as error:
        outcome["errors"] = [error.text(language)]
    return render_page(
        request,
        "table",
        problem,
        title=_("Edit the variant table"),
        draft=draft,
        headings=[_heading(name, scheme) for name in draft.columns],
        parameters=", ".join(scheme.parameters),
        tables=list(tables),
        scheme=saved.scheme,
        paste=request.POST.get("paste", ""),
        **{"base": revision.number} | outcome,
    )


def _far_values(draft: Draft, scheme: Scheme) -> dict[str, Any]:
    """The columns to confirm.

    A confirmation holds for the columns that it was given for, so it carries their names.
    """
    far = far_columns(draft.table(), scheme)
    return {
        "far_values": [warning.text(get_language()) for warning in far.values()],
        "far_names": " ".join(far),
    }


def _refusal_or_save(request: HttpRequest, revision: Revision, definition: str) -> dict[str, Any]:
    """What the page must say of a refusal; nothing once the table is saved."""
    problem, base = revision.problem, request.POST.get("base", "")
    if definition == revision.definition:
        messages.info(request, _("The table is already so. Nothing was changed."))
        return {}
    if errors := _causes(revision, definition):
        return {"errors": errors, "base": base}
    with transaction.atomic():
        newer = saved_since(problem, revision.number) or (revision if base != str(revision.number) else None)
        if newer:
            changes = differences(newer.definition, definition)
            return {"errors": [overtaken(newer)], "base": newer.number, "differences": changes}
        revision = save_problem(definition, problem, request.user)
    messages.success(request, _("The table is saved: %(revision)s.") % {"revision": revision})
    warn_of_findings(request, revision)
    return {}


def _causes(revision: Revision, definition: str) -> list[str]:
    """The errors' causes, without line numbers, which belong to a text that nobody has seen yet."""
    return [error.cause.text(get_language()) for error in errors_in(definition, revision.problem)]


def _file_sent(request: HttpRequest) -> FileGrid | None:
    """A new upload or paste, or the one that the page was showing."""
    if "read" not in request.POST:
        return FileGrid.from_post(request.POST)
    if upload := request.FILES.get("file"):
        return FileGrid(read_tables(upload.read(MAX_BYTES + 1), upload.name or ""), is_changed=True)
    return FileGrid(read_tables(request.POST.get("paste", "")), is_changed=True)


def _cells(request: HttpRequest) -> list[str]:
    """The posted cells.

    The page's script sends the cells as one field, because a request may have only so many.
    """
    if "cells" not in request.POST:
        return request.POST.getlist("cell")
    with suppress(ValueError, RecursionError):
        cells = json.loads(request.POST.get("cells", ""))
        if isinstance(cells, list) and all(isinstance(cell, str) for cell in cells):
            return cells
    raise BadRequest


def _scheme_for(revision: Revision, table: WrittenTable) -> Scheme:
    """The scheme to read a table against: for the shared table, one with the shared parameters."""
    schemes = revision.load().schemes
    if table.scheme:
        return schemes[table.scheme]
    file = read_problem_file(revision.definition)
    users = [each for label, each in schemes.items() if not (label and file.schemes[label].table)]
    scheme = (users or list(schemes.values()))[0]
    return replace(scheme, parameters=scheme.parameters | file.parameters, table=file.table)


def _heading(name: str, scheme: Scheme) -> dict[str, str]:
    if not (parameter := scheme.parameters.get(name)):
        return {"name": name}
    sign = math_to_html(symbol_of(name, parameter.symbol))
    return {"name": name, "html": sign, "unit": parameter.unit.spell(get_language())}
