"""The stored variants of a course, ready to be compared with a new one."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from typing import Any, TypeVar

from django.db.models import QuerySet

from grader.answers.overlap import Family, Known, Setting, Solved, setting_of
from grader.coursework.issuing.ticket_sources import TicketPlace, ticket_sources
from grader.coursework.models import Assignment, Practice, Variant
from grader.jobs.models import State
from problems.errors import ProblemError
from problems.models import Revision
from problems.variants.key import key_from_json

Owner = TypeVar("Owner")


@dataclass(frozen=True)
class Holder:
    """Who has a variant, and as what. A practice variant has the id of the variant that it came from."""

    student_id: int
    variant_id: int
    assignment: Assignment
    is_practice: bool = False


def homework_of(course_id: int, *, seen_only: bool = False) -> Known[Holder]:
    """Every variant that a student of the course has or had, or only those whose solution they have seen.

    Practice is always included, since its solution is on its page.
    """
    issued = Variant.with_superseded.filter(task__assignment__course=course_id, state=State.DONE)
    if seen_only:
        issued = issued.filter(viewing__isnull=False)
    practised = Practice.objects.filter(origin__task__assignment__course=course_id)
    return Known([*_held(issued, "", course_id), *_held(practised, "origin__", course_id)])


def tickets_of(course_id: int) -> Known[TicketPlace]:
    return Known(family for source in ticket_sources for family in source.families(course_id))


def compared(variant: Variant, assignment: Assignment) -> tuple[Setting, Solved]:
    """The arguments with which `Known` is asked about a solved variant of this assignment."""
    solved = Solved(variant.parameters, key_from_json(variant.key), assignment.tolerance)
    return setting_of(variant.revision, variant.scheme), solved


def families(
    rows: QuerySet[Any], load: Callable[[QuerySet[Any]], Iterator[tuple[Solved, Owner]]], path: str = ""
) -> Iterator[Family[Owner]]:
    """`path` leads from a row to its revision and scheme."""
    for (pk, scheme), setting in settings_of(rows, path).items():
        yield Family(setting, partial(load, rows.filter(**{f"{path}revision": pk, f"{path}scheme": scheme})))


def settings_of(rows: QuerySet[Any], path: str = "") -> dict[tuple[int, str], Setting]:
    """By revision and scheme. A revision that cannot be read is left out."""
    columns = (f"{path}revision", f"{path}scheme")
    places = list(rows.order_by(*columns).values_list(*columns).distinct())
    revisions = Revision.objects.in_bulk({pk for pk, _scheme in places})
    settings = {}
    for pk, scheme in places:
        with suppress(ProblemError):
            settings[pk, scheme] = setting_of(revisions[pk], scheme)
    return settings


def _held(rows: QuerySet[Any], path: str, course_id: int) -> Iterator[Family[Holder]]:
    def load(members: QuerySet[Any]) -> Iterator[tuple[Solved, Holder]]:
        found = list(
            members.values_list("parameters", "key", f"{path}student", f"{path}pk", f"{path}task__assignment")
        )
        assignments = Assignment.objects.filter(course=course_id).in_bulk()
        tolerances = {pk: assignment.tolerance for pk, assignment in assignments.items()}
        for parameters, key, student, variant, assignment in found:
            holder = Holder(student, variant, assignments[assignment], is_practice=bool(path))
            yield Solved(parameters, key_from_json(key), tolerances[assignment]), holder

    return families(rows, load, path)
