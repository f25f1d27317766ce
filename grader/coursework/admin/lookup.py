"""The base of the admin pages that show records, and the look-up that such a page makes."""

from typing import TypeVar

from django.contrib import admin
from django.db.models import Model
from django.http import Http404, HttpRequest

from grader.courses.scoping import CourseScopedAdmin

M = TypeVar("M", bound=Model)


def found_or_404(model_admin: admin.ModelAdmin[M], request: HttpRequest, object_id: str) -> M:
    """The object with this id, among those that the admin shows to this user."""
    found = model_admin.get_object(request, object_id)
    if found is None:
        raise Http404
    return found


class ReadOnlyAdmin(CourseScopedAdmin[M]):
    """An admin whose rows nobody adds, changes or deletes, unless a subclass allows it."""

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: M | None = None) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: M | None = None) -> bool:
        return False
