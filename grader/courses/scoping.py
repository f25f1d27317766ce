"""Admin classes that show staff their own courses and nothing else.

Assistants look; instructors also add, change and delete. Django's permission tables play no part.
"""

from typing import Any, ClassVar, TypeVar

from django.contrib import admin
from django.contrib.admin.utils import get_fields_from_path
from django.contrib.admin.widgets import RelatedFieldWidgetWrapper
from django.db.models import Field, Model, QuerySet
from django.http import HttpRequest

from grader.courses.models import Course
from grader.courses.search import fold

M = TypeVar("M", bound=Model)
Parent = TypeVar("Parent", bound=Model)


class CourseScopedAdmin(admin.ModelAdmin[M]):
    """An admin of one's own courses' rows. `course_path` leads to the course, as "group__course" does."""

    course_path: ClassVar[str] = "course"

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

    def get_field_queryset(self, db: str | None, db_field: "Field[Any, Any]", request: Any) -> Any:
        return _choices(self.admin_site, db_field, request)

    def formfield_for_dbfield(self, db_field: "Field[Any, Any]", request: Any, **kwargs: Any) -> Any:
        return _without_icons(super().formfield_for_dbfield(db_field, request, **kwargs))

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


class CourseScopedInline(admin.TabularInline[M, Parent]):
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

    def get_field_queryset(self, db: str | None, db_field: "Field[Any, Any]", request: Any) -> Any:
        return _choices(self.admin_site, db_field, request)

    def formfield_for_dbfield(self, db_field: "Field[Any, Any]", request: Any, **kwargs: Any) -> Any:
        return _without_icons(super().formfield_for_dbfield(db_field, request, **kwargs))


def _without_icons(field: Any) -> Any:
    """Removes the icons beside a list.

    Django's icons beside a list include a cross that seems to clear the choice, but deletes the thing.
    """
    if field and isinstance(widget := field.widget, RelatedFieldWidgetWrapper):
        widget.can_add_related = widget.can_change_related = False
        widget.can_delete_related = widget.can_view_related = False
    return field


def _choices(site: admin.AdminSite, relation: Any, request: HttpRequest) -> QuerySet[Any]:
    """What the related model's own admin would let the user at; with no such admin, nothing."""
    model = relation.related_model
    if not site.is_registered(model):
        nothing: QuerySet[Any] = model._default_manager.none()
        return nothing
    related = site.get_model_admin(model)
    visible = related.get_queryset(request)
    return related.taught(request, visible) if isinstance(related, CourseScopedAdmin) else visible
