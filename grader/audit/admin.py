"""The admin's pages of a course's log, which nobody may edit, a superuser neither."""

from typing import Any

from django.contrib import admin
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from grader.audit.models import Entry
from grader.courses.scoping import ReadOnlyAdmin


@admin.register(Entry)
class EntryAdmin(ReadOnlyAdmin[Entry]):
    list_display = ["when", "who", "about", "what", "course"]
    list_display_links = None
    list_filter = ["course"]
    list_select_related = ["course"]
    search_fields = ["search"]
    fields = ["when", "who", "about", "what"]

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> Any:
        return super().changelist_view(request, {"title": _("Course log"), **(extra_context or {})})

    @admin.display(description=_("when"), ordering="made_at")
    def when(self, entry: Entry) -> str:
        return entry.course.format_time(entry.made_at, "j E Y, H:i:s")

    @admin.display(description=_("who"), ordering="author_name")
    def who(self, entry: Entry) -> str:
        return entry.author_name

    @admin.display(description=_("concerning"))
    def about(self, entry: Entry) -> str:
        return entry.subject_text

    @admin.display(description=_("what was done"))
    def what(self, entry: Entry) -> str:
        return str(entry)
