"""Warnings that an assignment gives answers away, for its page and for the API."""

from collections import defaultdict
from collections.abc import Iterator

from django.urls import reverse
from django.utils.translation import gettext as _

from grader.coursework.issuing.known_variants import compared, tickets_of
from grader.coursework.issuing.seen_solutions import undecided
from grader.coursework.issuing.ticket_sources import ticket_numbers
from grader.coursework.models import Assignment, Variant, Viewing
from grader.coursework.reports.pending_work import PendingWork
from grader.jobs.models import State


def disclosure_warnings(assignment: Assignment) -> list[PendingWork]:
    return [*_seen_solutions(assignment), *_on_tickets(assignment)]


def _seen_solutions(assignment: Assignment) -> Iterator[PendingWork]:
    if assignment.issued_at is None:
        seen = Viewing.objects.filter(
            variant__student__group__assignments=assignment,
            variant__revision__problem__tasks__assignment=assignment,
        )
        if count := seen.values("variant__student").distinct().count():
            text = _(
                "Students who have seen a solution of these problems in another assignment: %(count)d. "
                "Unless variants are given at random, they may get the same numbers again."
            )
            yield PendingWork(text % {"count": count}, "")
    elif students := {case.variant.student_id for case in undecided(assignment)}:
        text = _("Students who have seen the solution of their variant and can still answer: %(count)d.")
        yield PendingWork(
            text % {"count": len(students)}, reverse("admin:coursework_assignment_seen", args=[assignment.pk])
        )


def _on_tickets(assignment: Assignment) -> Iterator[PendingWork]:
    tickets = tickets_of(assignment.course_id)
    if not tickets:
        return
    variants = Variant.objects.filter(task__assignment=assignment, state=State.DONE)
    distinct = {(each.revision_id, each.fingerprint): each for each in variants.prefetch_related("revision")}
    numbers = defaultdict(set)
    for variant in distinct.values():
        for place in tickets.owners(*compared(variant, assignment)):
            numbers[place.exam, place.url].add(place.number)
    for (exam, url), found in numbers.items():
        text = _(
            "This homework gives away the problems on these tickets of the exam “%(exam)s”: %(numbers)s. "
            "Replace them on the tickets' page."
        )
        yield PendingWork(text % {"exam": exam, "numbers": ticket_numbers(found)}, url)
