"""The admin's pages on which a course's staff watch a printout being made, and fetch it."""

import re
from io import BytesIO
from typing import Any

from django.contrib import admin
from django.db.models import Q, QuerySet
from django.http import FileResponse, Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.template.response import TemplateResponse
from django.urls import URLPattern, path
from django.utils import formats
from django.utils.translation import gettext_lazy as _

from grader.courses.scoping import CourseScopedAdmin
from grader.jobs.models import State
from grader.printouts.models import KEPT_FOR, Printout


@admin.register(Printout)
class PrintoutAdmin(CourseScopedAdmin[Printout]):
    list_display = ["title", "course", "ordered", "state"]
    list_select_related = ["course"]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Printout]:
        readable = Q(private_to=None) | Q(private_to=request.user.pk)
        return super().get_queryset(request).filter(readable).defer("pdf")

    @admin.display(description=_("ordered"), ordering="ordered_at")
    def ordered(self, printout: Printout) -> str:
        return formats.date_format(printout.ordered_at.astimezone(printout.course.zone), "j E Y, H:i")

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: Printout | None = None) -> bool:
        return False

    def get_urls(self) -> list[URLPattern]:
        view = self.admin_site.admin_view(self.pdf_view)
        return [path("<int:pk>/pdf/", view, name="printouts_printout_pdf"), *super().get_urls()]

    def change_view(
        self, request: HttpRequest, object_id: str, form_url: str = "", extra_context: Any = None
    ) -> HttpResponse:
        printout = self.get_object(request, object_id)
        if printout is None:
            raise Http404
        context = {"opts": self.opts, "title": printout.title, "printout": printout, "days": KEPT_FOR.days}
        return TemplateResponse(
            request, "printouts/printout.html", self.admin_site.each_context(request) | context
        )

    def pdf_view(self, request: HttpRequest, pk: int) -> Any:
        printout = get_object_or_404(self.get_queryset(request), pk=pk, state=State.DONE)
        name = "-".join(re.findall(r"\w+", printout.title))[:100]
        return FileResponse(BytesIO(printout.pdf), filename=f"{name}.pdf", content_type="application/pdf")
