"""Finds the problems on tickets whose answers students know from the course's homework or practice."""

from collections.abc import Iterable, Iterator
from typing import Any

from django.db.models import QuerySet
from django.urls import reverse
from django.utils.translation import gettext as _

from grader.answers.overlap import Family, Solved, setting_of
from grader.coursework.issuing.known_variants import Holder, families, homework_of
from grader.coursework.issuing.ticket_sources import TicketPlace, ticket_numbers
from grader.exams.models import Exam, TicketItem
from problems.variants.key import key_from_json


def clashes(exam: Exam, items: Iterable[TicketItem] | None = None) -> dict[TicketItem, list[Holder]]:
    """Those of the items, by default all the exam's, that clash, each with who had it."""
    known = homework_of(exam.course_id)
    if not known:
        return {}
    if items is None:
        problems = TicketItem.objects.filter(ticket__exam=exam).exclude(revision=None).defer("printed")
        items = (
            problems.select_related("ticket")
            .prefetch_related("revision")
            .order_by("ticket__number", "position")
        )
    found = {}
    for item in items:
        if item.revision:
            solved = Solved(item.parameters, key_from_json(item.key))
            found[item] = known.owners(setting_of(item.revision, item.scheme), solved)
    return {item: holders for item, holders in found.items() if holders}


def clash_warning(found: dict[TicketItem, list[Holder]]) -> str:
    """A warning in the reader's language, or nothing if there is no clash."""
    if not found:
        return ""
    text = _(
        "Students of this course had the problems on these tickets as homework or practice, or ones with "
        "the same answers: %(numbers)s (%(assignments)s)."
    )
    titles = sorted({holder.assignment.title for holders in found.values() for holder in holders})
    numbers = ticket_numbers({item.ticket.number for item in found})
    return text % {"numbers": numbers, "assignments": "; ".join(titles)}


def ticket_families(course_id: int) -> list[Family[TicketPlace]]:
    """The variants on a course's tickets, for homework to keep clear of."""
    return list(
        families(TicketItem.objects.filter(ticket__exam__course=course_id).exclude(revision=None), _load)
    )


def _load(items: QuerySet[Any]) -> Iterator[tuple[Solved, TicketPlace]]:
    rows = list(items.values_list("parameters", "key", "ticket__exam", "ticket__number"))
    exams = Exam.objects.in_bulk({row[2] for row in rows})
    urls = {pk: reverse("admin:exams_exam_tickets", args=[pk]) for pk in exams}
    for parameters, key, exam, number in rows:
        if exam in exams:
            yield Solved(parameters, key_from_json(key)), TicketPlace(str(exams[exam]), urls[exam], number)
