"""The pages that fill a course's bank: the import with its preview, and the ready-made questions."""

from dataclasses import astuple
from typing import Any

from django import forms
from django.contrib import messages
from django.contrib.admin.models import CHANGE, LogEntry
from django.contrib.admin.utils import label_for_field
from django.core import signing
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.safestring import mark_safe
from django.utils.translation import get_language, gettext_lazy
from django.utils.translation import gettext as _

from grader.courses.admin_pages import FileOrTextForm, admin_page
from grader.courses.models import Course
from grader.exams.importing.entries import MAX_QUESTIONS, TEXTS, Entry, UnreadableList
from grader.exams.importing.reading import review
from grader.exams.importing.saving import Step, count_steps, general_topic, import_questions, plan_import
from grader.exams.importing.sources import Source, read_source
from grader.exams.models import Question
from grader.exams.starter import add_starter_questions
from problems.admin.file_grid import FileGrid
from problems.errors import ProblemError
from problems.richtext import check, to_html
from problems.tables.limits import MAX_BYTES, MEGABYTE

_SALT = "questions to import"
_PREVIEW_LENGTH = 10_000
# A request may have 3 MB, and the roles and the escaping of these fields take some.
_MAX_CARRIED_BYTES = 2_800_000


class CourseForm(forms.Form):
    course = forms.ModelChoiceField(Course.objects.none(), label=gettext_lazy("course"))

    def __init__(self, request: HttpRequest) -> None:
        courses = Course.objects.taught_by(request.user)
        if not courses:
            raise PermissionDenied
        initial = {"course": courses[0].pk if len(courses) == 1 else request.GET.get("course")}
        data, files = (request.POST, request.FILES) if request.method == "POST" else (None, None)
        super().__init__(data, files, initial=initial)
        self.fields["course"] = forms.ModelChoiceField(courses, label=_("course"))


class ImportForm(CourseForm, FileOrTextForm):
    file = forms.FileField(label=gettext_lazy("A file with the questions"), required=False)
    text = forms.CharField(
        label=gettext_lazy("Or paste a numbered list"),
        required=False,
        strip=False,
        widget=forms.Textarea({"rows": 10}),
    )
    topic = forms.CharField(
        label=gettext_lazy("The topic, where the list names none"), required=False, max_length=200
    )


def starter_view(request: HttpRequest) -> HttpResponse:
    form = CourseForm(request)
    if not form.is_valid():
        return _page(request, "starter", _("Add the ready-made questions"), form=form)
    course = form.cleaned_data["course"]
    added = add_starter_questions(course)
    return _finish(request, course, added, 0)


def import_view(request: HttpRequest) -> HttpResponse:
    form = ImportForm(request)
    faults: tuple[str, ...] = ()
    try:
        shown = FileGrid.from_post(request.POST)
    except ProblemError:
        return _out_of_date(request)
    if "entries" in request.POST and not (shown and shown.is_changed):
        return _import(request)
    try:
        if shown:
            chosen = CourseForm(request)
            if not chosen.is_valid():
                return _out_of_date(request)
            return _preview(request, chosen.cleaned_data["course"], shown)
        if form.is_valid():
            return _preview(request, form.cleaned_data["course"], _uploaded(**form.cleaned_data))
    except UnreadableList as error:
        faults = error.faults
    except ProblemError as error:
        faults = (error.text(get_language()),)
    limits = {"size": MAX_BYTES // MEGABYTE, "most": MAX_QUESTIONS}
    return _page(request, "import", _("Import questions"), form=form, faults=faults, **limits)


def typeset_view(request: HttpRequest) -> HttpResponse:
    """The preview of a question while it is typed."""
    return HttpResponse(typeset({name: request.POST.get(name, "")[:_PREVIEW_LENGTH] for name in TEXTS}))


def typeset(texts: dict[str, str]) -> str:
    parts = [
        {
            "is_outline": name.startswith("outline"),
            "html": mark_safe(to_html(text)),
            "faults": [fault.message.text(get_language()) for fault in check(text)],
        }
        for name, text in sorted(texts.items(), key=lambda pair: pair[0].endswith("en"))
        if text
    ]
    return render_to_string("exams/bank/typeset.html", {"parts": parts})


def _uploaded(course: Course, file: Any, text: str, topic: str) -> FileGrid:
    source = read_source(file.read(MAX_BYTES + 1), file.name) if file else read_source(text)
    return FileGrid(source.grids, extra={"topic": topic or general_topic(course), "source": source.to_json()})


def _preview(request: HttpRequest, course: Course, file: FileGrid) -> HttpResponse:
    """A list with faults gets its grid too, so that the roles can be mended, but nothing to save."""
    found = review(Source.from_json(file.grids, file.extra["source"]), file.corrections)
    topic, entries = file.extra["topic"], [] if found.faults else found.entries
    steps, grid = plan_import(course, entries, topic), file.context(found.grids)
    # The page carries the questions that it shows, and those are the ones saved.
    packed = signing.dumps([topic, [astuple(entry) for entry in entries]], salt=_SALT, compress=True)
    if len(packed) + len(grid["state"]) > _MAX_CARRIED_BYTES:
        raise UnreadableList(_("The list has too much text for one preview. Send it in parts."))
    added, changed = count_steps(steps)
    context = {
        "course": course,
        "entries": packed if entries else "",
        "faults": found.faults,
        "notes": found.notes,
        "rows": list(map(_row, steps)),
        "file_grid": grid,
    }
    counts = {"added": added, "changed": changed, "same": len(steps) - added - changed}
    return _page(request, "preview", _("Check the questions before importing"), **context, **counts)


def _row(step: Step) -> dict[str, Any]:
    return {
        "step": step,
        "topic": step.question.topic.title,
        "html": typeset({name: getattr(step.question, name) for name in TEXTS}),
        "changes": [label_for_field(name, Question) for name in step.changes],
    }


def _import(request: HttpRequest) -> HttpResponse:
    form = CourseForm(request)
    try:
        topic, rows = signing.loads(request.POST["entries"], salt=_SALT)
    except signing.BadSignature:
        topic, rows = "", []
    if not rows or not form.is_valid():
        return _out_of_date(request)
    course = form.cleaned_data["course"]
    return _finish(
        request, course, *count_steps(import_questions(course, [Entry(*row) for row in rows], topic))
    )


def _out_of_date(request: HttpRequest) -> HttpResponse:
    messages.error(request, _("The preview is out of date. Send the list again."))
    return redirect("admin:exams_question_import")


def _finish(request: Any, course: Course, added: int, changed: int) -> HttpResponse:
    if added or changed:
        outcome = _("Questions added: %(added)s, changed: %(changed)s.") % {
            "added": added,
            "changed": changed,
        }
        LogEntry.objects.log_actions(request.user.pk, Course.objects.filter(pk=course.pk), CHANGE, outcome)
        messages.success(request, outcome)
    else:
        messages.info(request, _("The course has all these questions already."))
    return redirect(f"{reverse('admin:exams_question_changelist')}?topic__course__id__exact={course.pk}")


def _page(request: HttpRequest, template: str, title: str, **context: Any) -> HttpResponse:
    return admin_page(request, f"exams/bank/{template}.html", title=title, **context)
