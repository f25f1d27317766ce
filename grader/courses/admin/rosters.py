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

from grader.courses.admin.pages import page, taught_course
from grader.courses.models import Course
from grader.courses.rosters.entries import Entry, Roster, RosterError
from grader.courses.rosters.importing import CourseChanged, fingerprint, import_roster
from grader.courses.rosters.names import Name
from grader.courses.rosters.planning import plan_import
from grader.courses.rosters.reading import MAX_STUDENTS, read_roster
from problems.errors import ProblemError
from problems.language import Message
from problems.tables import read_tables
from problems.tables.limits import MAX_BYTES, MAX_UNPACKED_BYTES, MEGABYTE

_LIMITS = {"size": MAX_BYTES // MEGABYTE, "unpacked": MAX_UNPACKED_BYTES // MEGABYTE, "most": MAX_STUDENTS}


class RosterForm(forms.Form):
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

    def clean(self) -> None:
        if not self.errors and bool(self.cleaned_data["file"]) == bool(self.cleaned_data["text"].strip()):
            raise forms.ValidationError(_("Choose a file or paste a list: one of the two."))

    def read(self) -> Roster:
        file, group = self.cleaned_data["file"], self.cleaned_data["group"]
        grids = (
            read_tables(file.read(MAX_BYTES + 1), file.name)
            if file
            else read_tables(self.cleaned_data["text"])
        )
        return read_roster(grids, group)


def roster_view(request: HttpRequest, pk: int) -> HttpResponse:
    course = taught_course(request, pk)
    is_sent = request.method == "POST" and "entries" not in request.POST
    form = RosterForm(request.POST, request.FILES) if is_sent else RosterForm(initial=request.GET.dict())
    faults = []
    try:
        if "entries" in request.POST:
            return _import(request, course)
        if form.is_valid():
            return _preview(request, course, form.read())
    except ProblemError as error:
        causes = error.faults if isinstance(error, RosterError) else [error.message]
        faults = [cause.text(get_language()) for cause in causes]
    except signing.BadSignature:
        faults = [_("The preview is out of date. Send the list again.")]
    return page(
        request, "roster", _("Import a list of students"), course=course, form=form, faults=faults, **_LIMITS
    )


def _preview(request: HttpRequest, course: Course, roster: Roster) -> HttpResponse:
    plan = plan_import(course, roster.entries)
    context: dict[str, Any] = {
        "plan": plan,
        "left_out": [line.text(get_language()) for line in roster.left_out],
        "entries": _packed(course, roster.entries),
        "fingerprint": fingerprint(plan),
    }
    return page(request, "roster_preview", _("Check the list before importing"), course=course, **context)


def _import(request: Any, course: Course) -> HttpResponse:
    entries = _unpacked(course, request.POST["entries"])
    try:
        plan = import_roster(course, entries, request.POST.get("fingerprint", ""))
    except CourseChanged:
        messages.warning(request, _("The course's students have changed meanwhile. Check the list again."))
        return _preview(request, course, Roster(entries))
    counts = {"added": len(plan.added), "changed": len(plan.changed)}
    outcome = _("The list is imported. Students added: %(added)s, changed: %(changed)s.") % counts
    messages.success(request, outcome)
    if plan.added or plan.changed:
        LogEntry.objects.log_actions(request.user.pk, Course.objects.filter(pk=course.pk), CHANGE, outcome)
    if plan.added:
        return redirect("admin:courses_course_slips", course.pk)
    return redirect("admin:courses_course_change", course.pk)


def _packed(course: Course, entries: Sequence[Entry]) -> str:
    """The preview carries what was read, so that the file need not be kept or sent twice."""
    rows = [[e.name, e.group, e.record_book, e.list_number, e.place.text(get_language())] for e in entries]
    return signing.dumps(rows, salt=f"roster of {course.pk}", compress=True)


def _unpacked(course: Course, packed: str) -> tuple[Entry, ...]:
    return tuple(
        Entry(Name(*name), group, record_book, number, Message("{place}", place=place))
        for name, group, record_book, number, place in signing.loads(packed, salt=f"roster of {course.pk}")
    )
