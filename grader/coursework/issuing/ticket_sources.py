"""The hook through which homework and practice learn of the variants on exam tickets.

The exams app stands above coursework, and adds its source when Django starts.
"""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, NamedTuple

from django.db.models import QuerySet

if TYPE_CHECKING:
    from grader.answers.overlap import Family

_NUMBERS_SHOWN = 20


class TicketPlace(NamedTuple):
    """The exam's name, the address of its tickets, and a ticket's number."""

    exam: str
    url: str
    number: int


class TicketSource(NamedTuple):
    """The variants on tickets, in two forms.

    `rows` are those of all courses, with the columns `revision`, `scheme`, `parameters` and `key`.
    `families` takes a course's id, and gives that course's ready to be compared.
    """

    rows: Callable[[], QuerySet[Any]]
    families: Callable[[int], "list[Family[TicketPlace]]"]


ticket_sources: list[TicketSource] = []


def ticket_numbers(numbers: set[int]) -> str:
    """The first of the numbers, listed for a warning."""
    listed = ", ".join(map(str, sorted(numbers)[:_NUMBERS_SHOWN]))
    return f"{listed}…" if len(numbers) > _NUMBERS_SHOWN else listed
