"""Finds an object for an admin page that does not use the admin's own form."""

from typing import TypeVar

from django.contrib import admin
from django.db.models import Model
from django.http import Http404, HttpRequest

M = TypeVar("M", bound=Model)


def found_or_404(model_admin: admin.ModelAdmin[M], request: HttpRequest, object_id: str) -> M:
    """The object with this id, among those that the admin shows to this user."""
    found = model_admin.get_object(request, object_id)
    if found is None:
        raise Http404
    return found
