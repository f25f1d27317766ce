from typing import TYPE_CHECKING

from django.apps import AppConfig
from django.utils.translation import gettext_lazy as _

if TYPE_CHECKING:
    from grader.answers.overlap import Family
    from grader.coursework.issuing.known_variants import TicketPlace


class ExamsConfig(AppConfig):
    name = "grader.exams"
    verbose_name = _("Exams")

    def ready(self) -> None:
        from grader.coursework.apps import ticket_sources

        ticket_sources.append(_ticket_families)


def _ticket_families(course_id: int) -> "list[Family[TicketPlace]]":
    from grader.exams.clashes import ticket_families  # Most commands issue nothing.

    return ticket_families(course_id)
