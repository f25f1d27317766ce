"""Admin classes that show staff their own courses and nothing else.

Assistants look; instructors also add, change and delete. Django's permission tables play no part.
"""

from operator import attrgetter
from typing import Any, ClassVar, TypeVar

from django.contrib import admin
from django.contrib.admin.options import BaseModelAdmin
from django.contrib.admin.utils import get_fields_from_path
from django.contrib.admin.widgets import RelatedFieldWidgetWrapper
from django.db.models import Field, Model, QuerySet
from django.http import HttpRequest
from django.urls import URLPattern, path

from grader.courses.choices import course_in_hand, offer_within
from grader.courses.models import Course
from grader.courses.search import fold

M = TypeVar("M", bound=Model)
Parent = TypeVar("Parent", bound=Model)


class _ScopedChoices(BaseModelAdmin[M]):
    """The lists of related rows in the forms of an admin or an inline."""

    def get_field_queryset(self, db: str | None, db_field: Any, request: Any) -> Any:
        """The rows that the related model's own admin lets the user use; with no such admin, none."""
        model = db_field.related_model
        if not self.admin_site.is_registered(model):
            return model._default_manager.none()
        related = self.admin_site.get_model_admin(model)
        visible = related.get_queryset(request)
        return related.taught(request, visible) if isinstance(related, CourseScopedAdmin) else visible

    def formfield_for_dbfield(self, db_field: "Field[Any, Any]", request: Any, **kwargs: Any) -> Any:
        """The field without Django's icons, whose cross seems to clear the choice but deletes the row."""
        field = super().formfield_for_dbfield(db_field, request, **kwargs)
        if field and isinstance(widget := field.widget, RelatedFieldWidgetWrapper):
            widget.can_add_related = widget.can_change_related = False
            widget.can_delete_related = widget.can_view_related = False
        return field


class CourseScopedAdmin(_ScopedChoices[M], admin.ModelAdmin[M]):
    """An admin of one's own courses' rows. `course_path` leads to the course, as "group__course" does."""

    course_path: ClassVar[str] = "course"
    # Routes by name. As with Django's own pages, "print" is served by `print_view` as admin:app_model_print.
    extra_pages: ClassVar[dict[str, str]] = {}
    # The form's fields that offer only what belongs to the row's course.
    same_course_fields: ClassVar[list[str]] = []

    def get_urls(self) -> list[URLPattern]:
        guard, prefix = self.admin_site.admin_view, f"{self.opts.app_label}_{self.opts.model_name}"
        extra = [
            path(route, guard(getattr(self, f"{name}_view")), name=f"{prefix}_{name}")
            for name, route in self.extra_pages.items()
        ]
        return [*extra, *super().get_urls()]

    def get_form(
        self, request: HttpRequest, obj: M | None = None, change: bool = False, **kwargs: Any
    ) -> Any:
        form = super().get_form(request, obj, change, **kwargs)
        if self.same_course_fields:
            course = attrgetter(self.course_path.replace("__", "."))(obj) if obj else course_in_hand(request)
            for name in self.same_course_fields:
                offer_within(form.base_fields.get(name), course)
        return form

    def get_queryset(self, request: HttpRequest) -> QuerySet[M]:
        return self._within(super().get_queryset(request), Course.objects.staffed_by(request.user))

    def taught(self, request: HttpRequest, queryset: QuerySet[M]) -> QuerySet[M]:
        """Those of the objects that the user may change."""
        return self._within(queryset, Course.objects.taught_by(request.user))

    def _within(self, queryset: QuerySet[M], courses: QuerySet[Course]) -> QuerySet[M]:
        return queryset.filter(**{f"{self.course_path}__in": courses.values("pk")})

    def has_module_permission(self, request: HttpRequest) -> bool:
        return request.user.is_active and request.user.is_staff

    def has_view_permission(self, request: HttpRequest, obj: M | None = None) -> bool:
        if obj is None:
            return self.has_module_permission(request)
        return self.get_queryset(request).filter(pk=obj.pk).exists()

    def has_add_permission(self, request: HttpRequest) -> bool:
        return self._teaches(request, None)

    def has_change_permission(self, request: HttpRequest, obj: M | None = None) -> bool:
        return self._teaches(request, obj)

    def has_delete_permission(self, request: HttpRequest, obj: M | None = None) -> bool:
        return self._teaches(request, obj)

    def _teaches(self, request: HttpRequest, obj: M | None) -> bool:
        if obj is None or obj.pk is None:
            return Course.objects.taught_by(request.user).exists()
        return self.taught(request, self.model._default_manager.filter(pk=obj.pk)).exists()

    def response_action(self, request: HttpRequest, queryset: QuerySet[M]) -> Any:
        """Runs an action.

        An action that needs more than viewing never gets the rows of a course that one only assists in.
        """
        actions = self.get_actions(request)
        chosen = [action[0] for name in request.POST.getlist("action") if (action := actions.get(name))]
        if any(list(getattr(function, "allowed_permissions", [])) != ["view"] for function in chosen):
            queryset = self.taught(request, queryset)
        return super().response_action(request, queryset)

    def get_list_filter(self, request: HttpRequest) -> list[Any]:
        """Filters that offer only the user's own rows.

        Django's own filter on a relation would name the groups and assignments of every course.
        """
        return [
            (entry, admin.RelatedOnlyFieldListFilter)
            if isinstance(entry, str) and get_fields_from_path(self.model, entry)[-1].is_relation
            else entry
            for entry in super().get_list_filter(request)
        ]

    def get_search_results(
        self, request: HttpRequest, queryset: QuerySet[M], search_term: str
    ) -> tuple[QuerySet[M], bool]:
        """Folds the term where `search_fields` lead to folded columns, such as "student__search"."""
        if any("search" in name.split("__") for name in self.get_search_fields(request)):
            search_term = fold(search_term)
        return super().get_search_results(request, queryset, search_term)


class ReadOnlyAdmin(CourseScopedAdmin[M]):
    """An admin whose rows nobody adds, changes or deletes, unless a subclass allows it."""

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: M | None = None) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: M | None = None) -> bool:
        return False


class CourseScopedInline(_ScopedChoices[M], admin.TabularInline[M, Parent]):
    """Rows that may be seen and edited by whoever may see and edit their parent."""

    @property
    def _parent(self) -> admin.ModelAdmin[Parent]:
        return self.admin_site.get_model_admin(self.parent_model)

    def has_view_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return self._parent.has_view_permission(request, obj)

    def has_add_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return self._may_edit(request, obj)

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return self._may_edit(request, obj)

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return self._may_edit(request, obj)

    def _may_edit(self, request: HttpRequest, parent: Parent | None) -> bool:
        if parent is None or parent.pk is None:
            return self._parent.has_add_permission(request)
        return self._parent.has_change_permission(request, parent)
