"""The admin site: its menu, its first page and its sign-in."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib import admin
from django.contrib.admin.helpers import ACTION_CHECKBOX_NAME
from django.contrib.auth import REDIRECT_FIELD_NAME
from django.contrib.auth.views import redirect_to_login
from django.core.exceptions import BadRequest, PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import path, reverse
from django.utils.translation import gettext_lazy as _

_MENU = ["courses", "problems", "coursework", "exams"]


class AdminSite(admin.AdminSite):
    site_header = _("Zadachnik")
    site_title = _("Zadachnik")
    index_title = _("Teaching")

    def admin_view(self, view: Callable[..., Any], cacheable: bool = False) -> Any:
        @wraps(view)
        def checked(request: HttpRequest, *args: Any, **kwargs: Any) -> Any:
            # Django puts the ids of an action's rows into a query unchecked, and fails on other text.
            if not all(pk.isdecimal() and len(pk) < 19 for pk in request.POST.getlist(ACTION_CHECKBOX_NAME)):
                raise BadRequest("The chosen rows are not given by their numbers.")
            return view(request, *args, **kwargs)

        return super().admin_view(checked, cacheable)

    def get_urls(self) -> list[Any]:
        from grader.portal.admin.course_copy import copying_page

        route = "coursework/assignment/course/<int:pk>/copy/"
        return [
            path(route, self.admin_view(copying_page), name="coursework_course_copy"),
            *super().get_urls(),
        ]

    def get_app_list(self, request: HttpRequest, app_label: str | None = None) -> list[Any]:
        """The menu's sections, in the order in which a course is set up, whatever the language."""
        sections = sorted(super().get_app_list(request, app_label), key=_place_in_menu)
        for section in sections:
            registered = list(self._registry)
            section["models"].sort(key=lambda entry, order=registered: order.index(entry["model"]))
        return sections

    def index(self, request: HttpRequest, extra_context: dict[str, Any] | None = None) -> Any:
        # The site is made before the models that the page reads may be imported.
        from grader.courses.models import Course
        from grader.portal.staff_home import course_cards

        cards = course_cards(request.user)
        is_new = not any(card.has_issued for card in cards)
        context = {"cards": cards, "is_new": is_new}
        may_start = self.get_model_admin(Course).has_add_permission(request)
        return super().index(request, {**context, "may_start": may_start, **(extra_context or {})})

    def login(self, request: HttpRequest, extra_context: dict[str, Any] | None = None) -> HttpResponse:
        """Leads to the one sign-in page that everybody uses."""
        if self.has_permission(request):
            return redirect("admin:index")
        if request.user.is_authenticated:
            raise PermissionDenied
        return redirect_to_login(request.GET.get(REDIRECT_FIELD_NAME, reverse("admin:index")))

    def password_change(self, request: HttpRequest, extra_context: dict[str, Any] | None = None) -> Any:
        return redirect("change-password")


def _place_in_menu(section: dict[str, Any]) -> int:
    return [*_MENU, section["app_label"]].index(section["app_label"])
