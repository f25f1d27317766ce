"""The forms that edit and import a problem, and check it before it is saved."""

from functools import lru_cache
from typing import Any

from django import forms
from django.core.files.uploadedfile import UploadedFile
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from problems.definition.reader import MAX_BYTES, decode
from problems.editor.revisions import errors_in, save_problem, saved_since
from problems.editor.vetting_reports import vetting_of
from problems.errors import ProblemError
from problems.figures import with_picture
from problems.figures.pictures import MAX_UPLOAD_BYTES
from problems.models import Problem, Revision

EXAMPLE = """format: 1
slug: rim-speed
title: {ru: Скорость точки обода, en: Speed of a point on a rim}
statement:
  ru: Колесо радиусом {{ R }} вращается с угловой скоростью $\\omega$ = {{ w }}. Найдите скорость точки обода.
  en: A wheel of radius {{ R }} turns at $\\omega$ = {{ w }}. Find the speed of a point on its rim.
parameters:
  R: {unit: m, range: [0.2, 0.9], step: 0.05}
  w: {unit: rad/s, range: [2, 12], step: 1}
answers:
  v: {formula: w*R, unit: m/s}
"""


def vet_ahead(definition: str, upload: UploadedFile | None) -> None:
    """Does the slow part of checking and saving a ProblemForm, whose results the form then finds cached."""
    if not vetting_of(definition).errors and upload:
        _with_upload(definition, upload)


@lru_cache(maxsize=4)
def _with_upload(definition: str, upload: UploadedFile) -> str | ProblemError:
    """The definition with the picture in it, or why there can be none."""
    try:
        definition = with_picture(definition, upload.read(MAX_UPLOAD_BYTES + 1))
    except ProblemError as error:
        return error
    report = vetting_of(definition)
    return definition if report.slug else report.errors[0].fault


class ProblemForm(forms.ModelForm[Problem]):
    """A problem's text.

    `owner` is the user whose problem a new one will be. `base` is the revision that was opened.
    """

    owner: Any = None
    newer: Revision | None = None

    base = forms.IntegerField(required=False, widget=forms.HiddenInput)
    definition = forms.CharField(
        label=_("Problem file"),
        help_text=_("Each save makes a new revision. What was already issued or printed stays as it was."),
        strip=False,
        initial=EXAMPLE,
        widget=forms.Textarea({"rows": 32, "wrap": "off", "spellcheck": "false", "class": "definition"}),
    )

    picture = forms.FileField(
        label=_("Picture"),
        help_text=_(
            "PNG or JPEG, for a problem without a mechanism. "
            "It is put into the problem file, in place of any earlier one."
        ),
        required=False,
        widget=forms.FileInput({"accept": "image/png,image/jpeg"}),
    )

    class Meta:
        model = Problem
        fields: list[str] = []

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.instance.pk:
            current = self.instance.current_revision
            self.initial = {**self.initial, "definition": current.definition, "base": current.number}
        else:
            self.instance.owner = self.owner

    def clean_definition(self) -> str:
        definition: str = self.cleaned_data["definition"]
        if errors := errors_in(definition, self.instance):
            lines = " ".join(str(error.line) for error in errors if error.line)
            self.fields["definition"].widget.attrs["data-error-lines"] = lines
            raise forms.ValidationError([with_its_line(error, definition) for error in errors])
        return definition

    def clean(self) -> None:
        super().clean()
        self._refuse_to_overwrite()
        if not (upload := self.cleaned_data.get("picture")):
            return
        if "definition" not in self.cleaned_data:
            self.add_error("picture", _("Mend the problem file, and choose the picture again."))
            return
        definition = _with_upload(self.cleaned_data["definition"], upload)
        if isinstance(definition, ProblemError):
            self.add_error("picture", definition.text(get_language()))
        else:
            self.cleaned_data["definition"] = definition

    def _refuse_to_overwrite(self) -> None:
        base = self.cleaned_data.get("base")
        if not (base and self.instance.pk and (newer := saved_since(self.instance, base))):
            return
        if newer.definition.splitlines() != self.data.get("definition", "").splitlines():
            self.newer = newer
            self.data = {**dict(self.data.items()), "base": newer.number}
            self.add_error(None, overtaken(newer))


class ImportForm(forms.Form):
    file = forms.FileField(label=_("Problem file"), widget=forms.FileInput({"accept": ".yaml,.yml,.txt"}))
    replace = forms.BooleanField(
        label=_("If I already have a problem of this short name, make the file its next revision"),
        required=False,
    )

    def __init__(self, *args: Any, owner: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.problem = Problem(owner=owner)

    def clean(self) -> None:
        if not (upload := self.cleaned_data.get("file")):
            return
        self.content = upload.read(2 * MAX_BYTES + 1)
        try:
            self.definition = decode(self.content)
        except ProblemError as error:
            raise forms.ValidationError(error.text(get_language())) from None
        slug = vetting_of(self.definition).slug
        if namesake := Problem.objects.filter(owner=self.problem.owner, slug=slug).first():
            self.problem = namesake
        if errors := errors_in(self.definition, self.problem):
            raise forms.ValidationError([with_its_line(error, self.definition) for error in errors])
        if (
            namesake
            and not self.cleaned_data["replace"]
            and namesake.current_revision.content != self.content
        ):
            refusal = _(
                "You already have the problem “%(slug)s”. Tick the box to replace it, or change the slug."
            )
            raise forms.ValidationError(refusal % {"slug": slug})

    def save(self, author: Any) -> Revision:
        return save_problem(self.definition, self.problem, author, self.content)


def overtaken(newer: Revision) -> str:
    return _(
        "Not saved: while you were editing, %(author)s saved revision %(number)d. Your work is kept here. "
        "Look at the differences, take what you need, and save again."
    ) % {"author": newer.author or _("Library"), "number": newer.number}


def with_its_line(error: ProblemError, definition: str) -> str:
    text, lines = error.text(get_language()), definition.split("\n")
    if error.line and error.line <= len(lines):
        return f"{text}\n{error.line} │ {lines[error.line - 1].strip()[:200]}"
    return text
