"""The parts that the admin's extra pages share: their frame, their look-up and the check of the role."""

from typing import Any, TypeVar

from django import forms
from django.contrib import admin
from django.core.exceptions import PermissionDenied
from django.db.models import Model
from django.http import Http404, HttpRequest
from django.template.response import TemplateResponse
from django.utils.translation import gettext as _

from grader.courses.models import Course

M = TypeVar("M", bound=Model)


def found_or_404(model_admin: admin.ModelAdmin[M], request: HttpRequest, object_id: str) -> M:
    """The object with this id, among those that the admin shows to this user."""
    found = model_admin.get_object(request, object_id)
    if found is None:
        raise Http404
    return found


def teaches(request: HttpRequest, course_id: int) -> bool:
    return Course.objects.taught_by(request.user).filter(pk=course_id).exists()


def require_instructor(request: HttpRequest, course_id: int) -> None:
    if not teaches(request, course_id):
        raise PermissionDenied


def admin_page(request: HttpRequest, template: str, /, **context: Any) -> TemplateResponse:
    """A page with the admin's header and menu."""
    return TemplateResponse(request, template, admin.site.each_context(request) | context)


class FileOrTextForm(forms.Form):
    """A form that takes a list in just one of the fields `file` and `text`, which a subclass declares."""

    def clean(self) -> None:
        if not self.errors and bool(self.cleaned_data["file"]) == bool(self.cleaned_data["text"].strip()):
            raise forms.ValidationError(_("Choose a file or paste a list: one of the two."))
