"""The app's configuration, which tells coursework where to find the variants on tickets."""

from typing import TYPE_CHECKING

from django.apps import AppConfig
from django.utils.translation import gettext_lazy as _

if TYPE_CHECKING:
    from grader.answers.overlap import Family
    from grader.coursework.issuing.ticket_sources import TicketPlace


class ExamsConfig(AppConfig):
    name = "grader.exams"
    verbose_name = _("Exams")

    def ready(self) -> None:
        from grader.coursework.issuing.ticket_sources import TicketSource, ticket_sources
        from grader.exams.models import TicketItem

        ticket_sources.append(TicketSource(TicketItem.objects.all, _ticket_families))


def _ticket_families(course_id: int) -> "list[Family[TicketPlace]]":
    from grader.exams.clashes import ticket_families  # Most commands issue nothing.

    return ticket_families(course_id)
