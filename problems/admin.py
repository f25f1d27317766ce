"""Staff read the library and keep problems of their own."""

from typing import Any

from django.contrib import admin, messages
from django.db.models import OuterRef, QuerySet, Subquery
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.template.response import TemplateResponse
from django.urls import URLPattern, path
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from problems.errors import ProblemError
from problems.forms import ProblemForm
from problems.language import Message
from problems.models import Problem, Revision
from problems.motion_responses import motion_response
from problems.previews import preview
from problems.revisions import save_problem


@admin.register(Problem)
class ProblemAdmin(admin.ModelAdmin[Problem]):
    form = ProblemForm
    change_form_template = "problems/change_form.html"
    list_display = ["name", "slug", "belongs_to", "revision"]
    search_fields = ["slug", "title_ru", "title_en"]
    actions = None

    class Media:
        css = {"all": ["problems/maths.css", "problems/admin.css"]}

    def get_queryset(self, request: HttpRequest) -> QuerySet[Problem]:
        latest = Revision.objects.filter(problem=OuterRef("pk")).order_by("-number").values("number")[:1]
        return (
            Problem.objects.available_to(request.user)
            .select_related("owner")
            .annotate(latest=Subquery(latest))
        )

    def has_module_permission(self, request: HttpRequest) -> bool:
        return request.user.is_active and request.user.is_staff

    def has_add_permission(self, request: HttpRequest) -> bool:
        return self.has_module_permission(request)

    def has_view_permission(self, request: HttpRequest, obj: Problem | None = None) -> bool:
        return self.has_module_permission(request) and (
            obj is None or self.get_queryset(request).filter(pk=obj.pk).exists()
        )

    def has_change_permission(self, request: HttpRequest, obj: Problem | None = None) -> bool:
        return self.has_view_permission(request, obj) and not (obj and obj.in_library)

    def has_delete_permission(self, request: HttpRequest, obj: Problem | None = None) -> bool:
        return self.has_change_permission(request, obj)

    def get_fields(self, request: HttpRequest, obj: Problem | None = None) -> list[Any]:
        return (
            ["definition", "picture"] if self.has_change_permission(request, obj) else ["slug", "belongs_to"]
        )

    def get_readonly_fields(self, request: HttpRequest, obj: Problem | None = None) -> list[str]:
        return ["slug", "belongs_to"]

    def get_form(
        self, request: HttpRequest, obj: Problem | None = None, change: bool = False, **kwargs: Any
    ) -> Any:
        form: Any = super().get_form(request, obj, change, **kwargs)
        form.owner = request.user
        return form

    def get_changeform_initial_data(self, request: HttpRequest) -> dict[str, Any]:
        original = self.get_object(request, request.GET.get("copy", ""))
        return {"definition": original.current_revision.definition} if original else {}

    def save_model(self, request: HttpRequest, obj: Problem, form: Any, change: bool) -> None:
        save_problem(form.cleaned_data["definition"], obj, request.user)
        for finding in form.report.warnings:
            warning = Message("Warning: {cause}", cause=finding.fault.message)
            self.message_user(request, warning.text(get_language()), messages.WARNING)

    def render_change_form(
        self, request: HttpRequest, context: dict[str, Any], *args: Any, **kwargs: Any
    ) -> Any:
        if problem := context["original"]:
            context |= _revision_context(problem.current_revision)
        return super().render_change_form(request, context, *args, **kwargs)

    def get_urls(self) -> list[URLPattern]:
        guard, revision = self.admin_site.admin_view, "<int:pk>/revisions/<int:number>/"
        return [
            path(revision, guard(self.revision_view), name="problems_revision"),
            path(f"{revision}motion/", guard(self.motion_view), name="problems_revision_motion"),
            *super().get_urls(),
        ]

    def motion_view(self, request: HttpRequest, pk: int, number: int) -> HttpResponse:
        try:
            return motion_response(self._revision(request, pk, number).load().variant())
        except ProblemError:
            raise Http404 from None

    def _revision(self, request: HttpRequest, pk: int, number: int) -> Revision:
        return get_object_or_404(Revision, problem__in=self.get_queryset(request), problem=pk, number=number)

    def revision_view(self, request: HttpRequest, pk: int, number: int) -> HttpResponse:
        revision = self._revision(request, pk, number)
        context = {
            "title": str(revision),
            "opts": self.opts,
            "media": self.media,
            **_revision_context(revision),
        }
        return TemplateResponse(
            request, "problems/revision.html", self.admin_site.each_context(request) | context
        )

    @admin.display(description=_("problem"))
    def name(self, problem: Problem) -> str:
        return str(problem)

    @admin.display(description=_("owner"), ordering="owner")
    def belongs_to(self, problem: Problem) -> str:
        return str(problem.owner or _("Library"))

    @admin.display(description=_("revision"))
    def revision(self, problem: Any) -> int:
        return int(problem.latest)


def _revision_context(revision: Revision) -> dict[str, Any]:
    history = revision.problem.revisions.select_related("author").defer("definition").order_by("-number")
    return {"revision": revision, "revisions": history, "preview": preview(revision, get_language())}
