from typing import TypeVar

from django.contrib import admin
from django.db.models import Model
from django.http import Http404, HttpRequest

M = TypeVar("M", bound=Model)


def found_or_404(model_admin: admin.ModelAdmin[M], request: HttpRequest, object_id: str) -> M:
    """Among what the admin shows to this user."""
    found = model_admin.get_object(request, object_id)
    if found is None:
        raise Http404
    return found
