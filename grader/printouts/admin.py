"""The admin's pages on which a course's staff watch a printout being made, and fetch it."""

import re
from io import BytesIO
from typing import Any

from django.contrib import admin
from django.db.models import Q, QuerySet
from django.http import FileResponse, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext_lazy as _

from grader.courses.admin_pages import admin_page, found_or_404
from grader.courses.scoping import ReadOnlyAdmin
from grader.jobs.models import State
from grader.printouts.models import KEPT_FOR, Printout


@admin.register(Printout)
class PrintoutAdmin(ReadOnlyAdmin[Printout]):
    list_display = ["title", "course", "ordered", "state"]
    list_select_related = ["course"]
    extra_pages = {"pdf": "<int:pk>/pdf/"}

    def get_queryset(self, request: HttpRequest) -> QuerySet[Printout]:
        readable = Q(private_to=None) | Q(private_to=request.user.pk)
        return super().get_queryset(request).filter(readable).defer("pdf")

    @admin.display(description=_("ordered"), ordering="ordered_at")
    def ordered(self, printout: Printout) -> str:
        return printout.course.format_time(printout.ordered_at)

    def has_delete_permission(self, request: HttpRequest, obj: Printout | None = None) -> bool:
        return self._teaches(request, obj)

    def change_view(
        self, request: HttpRequest, object_id: str, form_url: str = "", extra_context: Any = None
    ) -> HttpResponse:
        printout = found_or_404(self, request, object_id)
        context = {"opts": self.opts, "title": printout.title, "printout": printout, "days": KEPT_FOR.days}
        return admin_page(request, "printouts/printout.html", **context)

    def pdf_view(self, request: HttpRequest, pk: int) -> Any:
        printout = get_object_or_404(self.get_queryset(request), pk=pk, state=State.DONE)
        name = "-".join(re.findall(r"\w+", printout.title))[:100]
        return FileResponse(BytesIO(printout.pdf), filename=f"{name}.pdf", content_type="application/pdf")
