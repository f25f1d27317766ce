"""Importing a roster: the form, the preview, and the import that the preview promised."""

from collections.abc import Sequence
from typing import Any

from django import forms
from django.contrib import messages
from django.contrib.admin.models import CHANGE, LogEntry
from django.core import signing
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import get_language, gettext_lazy
from django.utils.translation import gettext as _

from grader.courses.admin_pages import FileOrTextForm
from grader.courses.models import Course, User
from grader.courses.rosters.entries import Entry, Roster, RosterError
from grader.courses.rosters.importing import CourseChanged, fingerprint, import_roster
from grader.courses.rosters.layout import roster_grids
from grader.courses.rosters.names import Name
from grader.courses.rosters.planning import Plan, plan_import
from grader.courses.rosters.reading import MAX_STUDENTS, read_roster, try_reading
from grader.portal.admin.pages import page, taught_course
from problems.admin.file_grid import FileGrid
from problems.errors import ProblemError
from problems.i18n.language import Message
from problems.tables import Grid, read_tables
from problems.tables.limits import MAX_BYTES, MAX_UNPACKED_BYTES, MEGABYTE

_LIMITS = {"size": MAX_BYTES // MEGABYTE, "unpacked": MAX_UNPACKED_BYTES // MEGABYTE, "most": MAX_STUDENTS}
# A paste with faults comes back in its box to be corrected, if the page has room to carry it.
_LONGEST_KEPT_PASTE = 200_000


class RosterForm(FileOrTextForm):
    file = forms.FileField(label=gettext_lazy("A file with the list"), required=False)
    text = forms.CharField(
        label=gettext_lazy("Or paste the list from Excel or Word"),
        required=False,
        strip=False,
        widget=forms.Textarea({"rows": 8, "wrap": "off"}),
    )
    group = forms.CharField(
        label=gettext_lazy("The group, if the list does not name it"), required=False, max_length=50
    )

    def grids(self) -> list[Grid]:
        if file := self.cleaned_data["file"]:
            return read_tables(file.read(MAX_BYTES + 1), file.name, with_text=True)
        return read_tables(self.cleaned_data["text"], with_text=True)

    def read(self) -> Roster:
        return read_roster(self.grids(), self.cleaned_data["group"])


def roster_view(request: HttpRequest, pk: int) -> HttpResponse:
    course = taught_course(request, pk)
    is_sent = request.method == "POST" and not {"entries", "file-grid"} & set(request.POST)
    form = RosterForm(request.POST, request.FILES) if is_sent else RosterForm(initial=request.GET.dict())
    faults = []
    try:
        file = FileGrid.from_post(request.POST)
        if "entries" in request.POST and not (file and file.is_changed):
            return _import(request, course, file)
        if form.is_valid():
            text, group = form.cleaned_data["text"], form.cleaned_data["group"]
            extra = {"group": group, "text": text if len(text) <= _LONGEST_KEPT_PASTE else ""}
            file = FileGrid(roster_grids(form.grids()), extra)
        if file:
            return _preview_file(request, course, file)
    except ProblemError as error:
        faults = _causes(error)
    except signing.BadSignature:
        faults = [_("The preview is out of date. Send the list again.")]
    return page(
        request, "roster", _("Import a list of students"), course=course, form=form, faults=faults, **_LIMITS
    )


def log_import(user: User, course: Course, plan: Plan) -> str:
    """Returns what an import did, in words, and adds that to the course's history if it changed anything."""
    counts = {"added": len(plan.added), "changed": len(plan.changed)}
    outcome = _("The list is imported. Students added: %(added)s, changed: %(changed)s.") % counts
    if plan.added or plan.changed:
        LogEntry.objects.log_actions(user.pk, Course.objects.filter(pk=course.pk), CHANGE, outcome)
    return outcome


def _causes(error: ProblemError) -> list[str]:
    causes = error.faults if isinstance(error, RosterError) else [error.message]
    return [cause.text(get_language()) for cause in causes]


def _preview_file(request: HttpRequest, course: Course, file: FileGrid) -> HttpResponse:
    """Shows how a file was read, even one with faults, so that its rows and columns can get other roles."""
    attempt = try_reading(file.grids, file.extra["group"], file.corrections)
    context: dict[str, Any] = {
        "file_grid": file.context(attempt.roster.readings),
        "notes": [note.text(get_language()) for note in (*attempt.roster.notes, *attempt.roster.guesses)],
    }
    try:
        if attempt.error:
            raise attempt.error
        return _preview(request, course, attempt.roster.entries, **context)
    except RosterError as error:
        context |= {"faults": _causes(error), "form": RosterForm(initial=file.extra), **_LIMITS}
        return page(request, "roster", _("Import a list of students"), course=course, **context)


def _preview(request: HttpRequest, course: Course, entries: Sequence[Entry], **context: Any) -> HttpResponse:
    plan = plan_import(course, entries)
    context |= {"plan": plan, "entries": _packed(course, entries), "fingerprint": fingerprint(plan)}
    return page(request, "roster_preview", _("Check the list before importing"), course=course, **context)


def _import(request: Any, course: Course, file: FileGrid | None) -> HttpResponse:
    entries = _unpacked(course, request.POST["entries"])
    try:
        plan = import_roster(course, entries, request.POST.get("fingerprint", ""))
    except (CourseChanged, RosterError):
        messages.warning(request, _("The course's students have changed meanwhile. Check the list again."))
        return _preview_file(request, course, file) if file else _preview(request, course, entries)
    messages.success(request, log_import(request.user, course, plan))
    if plan.added:
        return redirect("admin:courses_course_slips", course.pk)
    return redirect("admin:courses_course_change", course.pk)


def _packed(course: Course, entries: Sequence[Entry]) -> str:
    """The students that the preview shows, packed into its form so that just those are saved."""
    rows = [[e.name, e.group, e.record_book, e.list_number, e.place.text(get_language())] for e in entries]
    return signing.dumps(rows, salt=f"roster of {course.pk}", compress=True)


def _unpacked(course: Course, packed: str) -> tuple[Entry, ...]:
    return tuple(
        Entry(Name(*name), group, record_book, number, Message("{place}", place=place))
        for name, group, record_book, number, place in signing.loads(packed, salt=f"roster of {course.pk}")
    )
