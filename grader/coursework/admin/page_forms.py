"""The forms that give an extension and change a student's variant."""

from typing import Any

from django import forms
from django.db.models import Q
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from grader.answers.pools import Source
from grader.courses.models import Student
from grader.coursework.admin.forms import LocalTimeField
from grader.coursework.issuing.orders import pool_for
from grader.coursework.issuing.shared_variants import place_name
from grader.coursework.models import Assignment, Extension, Variant


class StudentField(forms.ModelChoiceField):  # type: ignore[type-arg]
    def label_from_instance(self, obj: Any) -> str:
        return f"{obj} ({obj.group})"


class ExtensionForm(forms.Form):
    student = StudentField(Student.objects.none(), label=_("student"))
    deadline = LocalTimeField(label=_("personal deadline"), required=False)
    extra_attempts = forms.IntegerField(
        label=_("extra attempts at each task"), min_value=0, max_value=100, required=False
    )
    reason = forms.CharField(label=_("reason, for staff only"), max_length=200, required=False)

    def __init__(self, data: Any, assignment: Assignment, current: Extension | None, student: str) -> None:
        initial = forms.model_to_dict(current) if current else {"student": student}
        super().__init__(data, initial=initial)
        holders = Variant.objects.filter(task__assignment=assignment).values("student")
        concerned = Q(group__in=assignment.groups.all()) | Q(pk__in=holders)
        field: Any = self.fields["student"]
        field.queryset = Student.objects.filter(concerned).select_related("group")

    def clean_extra_attempts(self) -> int:
        return self.cleaned_data["extra_attempts"] or 0


class VariantChangeForm(forms.Form):
    def __init__(self, data: Any, variant: Variant) -> None:
        super().__init__(data)
        self._places = {
            f"{source.revision.pk}/{source.scheme}/{row}".strip(): (source, row)
            for source in pool_for(variant.task)
            for row in source.rows
        }
        choices = [("", gettext("Any that nobody in the group has"))] + [
            (value, place_name(source.revision.problem, source.scheme, row))
            for value, (source, row) in self._places.items()
        ]
        self.fields["place"] = forms.ChoiceField(label=_("New variant"), choices=choices, required=False)

    @property
    def place(self) -> tuple[Source, str] | None:
        return self._places.get(self.cleaned_data["place"])
