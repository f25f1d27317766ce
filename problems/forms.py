from typing import Any

from django import forms
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from problems.errors import ProblemError
from problems.figures import with_picture
from problems.figures.pictures import MAX_UPLOAD_BYTES
from problems.models import Problem
from problems.revisions import check_definition
from problems.variants.vetting import Report, vet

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


class ProblemForm(forms.ModelForm[Problem]):
    """`owner` is the user whose problem a new one will be."""

    owner: Any = None
    report: Report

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
            self.initial["definition"] = self.instance.current_revision.definition
        else:
            self.instance.owner = self.owner

    def clean_definition(self) -> str:
        definition: str = self.cleaned_data["definition"]
        if errors := self._errors_in(definition):
            raise forms.ValidationError([_with_its_line(error, definition) for error in errors])
        return definition

    def clean(self) -> None:
        super().clean()
        if not (upload := self.cleaned_data.get("picture")):
            return
        if "definition" not in self.cleaned_data:
            self.add_error("picture", _("Mend the problem file, and choose the picture again."))
            return
        try:
            definition = with_picture(self.cleaned_data["definition"], upload.read(MAX_UPLOAD_BYTES + 1))
            check_definition(definition, self.instance)
        except ProblemError as error:
            self.add_error("picture", error.text(get_language()))
        else:
            self.cleaned_data["definition"] = definition

    def _errors_in(self, definition: str) -> list[ProblemError]:
        try:
            self.report = vet(check_definition(definition, self.instance))
        except ProblemError as error:
            return [error]
        return [finding.fault for finding in self.report.errors]


def _with_its_line(error: ProblemError, definition: str) -> str:
    """A text area shows no line numbers, so the line is quoted."""
    text, lines = error.text(get_language()), definition.split("\n")
    if error.line and error.line <= len(lines):
        return f"{text}\n{error.line} │ {lines[error.line - 1].strip()[:200]}"
    return text
