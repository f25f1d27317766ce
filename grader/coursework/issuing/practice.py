"""Practice variants, which have new numbers and are marked at once. No submission or score comes of them."""

from collections.abc import Iterator, Mapping
from contextlib import suppress

from django.db import transaction
from django.db.models import Q
from django.utils.translation import gettext as _

from grader.answers import rate_limits
from grader.answers.drawing import new_numbers
from grader.answers.marking import SentAnswer, marks_for
from grader.answers.overlap import comparable
from grader.answers.reading import echo_in
from grader.answers.refusals import Refusal, TooOften
from grader.coursework.issuing.known_variants import tickets_of
from grader.coursework.issuing.ticket_sources import ticket_sources
from grader.coursework.models import Assignment, Practice, Variant
from grader.jobs.models import UNFINISHED, State
from grader.jobs.prepared_queries import Prepared, Slot
from problems.errors import ProblemError
from problems.variants.key import key_from_json, key_to_json
from problems.variants.variant import Variant as ProblemVariant
from problems.vetting.fresh_variants import Taken, can_vary, taken_by_rows

MAX_FOR_A_TASK = 20
_BEGUN = Prepared(lambda: Practice.objects.only("number", "origin").filter(origin=Slot("origin")))


def is_offered(origin: Variant) -> bool:
    return (
        origin.task.assignment.allows_practice
        and origin.state == State.DONE
        and can_vary(origin.revision.load(), origin.scheme)
    )


def practices_of(origin: Variant) -> list[Practice]:
    return _BEGUN.all(origin=origin.pk)


def begin_practice(origin: Variant) -> Practice:
    """Saves a new practice variant of the same problem as the student's own. Raises Refusal."""
    if not rate_limits.PRACTICE.admits(origin.student.user_id):
        raise TooOften
    _next_number(origin)
    fresh = _fresh(origin)
    if fresh is None:
        raise Refusal(_("No fresh variant of this problem was found: the others are too like issued ones."))
    key = key_to_json(fresh.key())
    with transaction.atomic():
        # Parallel clicks wait for each other here, so none slips past the limit.
        Variant.with_superseded.select_for_update(no_key=True).only("pk").get(pk=origin.pk)
        return origin.practices.create(number=_next_number(origin), parameters=fresh.parameters, key=key)


def is_withdrawn(practice: Practice) -> bool:
    """Whether the very same numbers have since been issued, as can happen where they are few."""
    same = Q(scheme=practice.origin.scheme, parameters=practice.parameters)
    return Variant.objects.filter(same).exists() or any(
        s.rows().filter(same).exists() for s in ticket_sources
    )


def check_practice(
    practice: Practice, typed: Mapping[str, str], language: str
) -> tuple[dict[str, SentAnswer], dict[str, str]]:
    """The answers that can be read, marked, and why the others cannot be."""
    variant, rules = practice.keyed, practice.origin.task.assignment
    echoes = {
        name: echo_in(variant, name, text, language) for name, text in typed.items() if name in variant.key
    }
    texts = {name: typed[name] for name, echo in echoes.items() if echo.reading is not None}
    marks = marks_for(variant, texts, language, tolerance=rules.tolerance, follow_share=rules.follow_share)
    sent = {name: SentAnswer(text, language, marks[name]) for name, text in texts.items()}
    return sent, {name: echo.cause for name, echo in echoes.items() if echo.cause}


def _fresh(origin: Variant) -> ProblemVariant | None:
    """New numbers. `_taken` goes by names, so the course's tickets are also compared as renamed copies."""
    tickets = tickets_of(origin.task.assignment.course_id)
    for fresh in new_numbers(origin.revision, origin.scheme, taken=_taken(origin)):
        if not tickets or not tickets.owners(*comparable(origin.revision, fresh)):
            return fresh
    return None


def _next_number(origin: Variant) -> int:
    count = origin.practices.count()
    if count >= MAX_FOR_A_TASK:
        raise Refusal(
            _("You have had all the practice variants of this task. You may go back to any of them.")
        )
    return count + 1


def _taken(origin: Variant) -> Iterator[Taken]:
    """The keys that practice must not give away.

    They are matched by names, so a colleague's copy counts too.
    """
    problem = origin.revision.problem
    alike = Q(scheme=origin.scheme, key__has_any_keys=list(origin.key)) & (
        Q(revision__problem=problem) | Q(parameters__has_keys=list(origin.parameters))
    )
    issued = list(Variant.objects.filter(alike).values_list("key", "task__assignment"))
    assignments = Assignment.objects.in_bulk({assignment for _key, assignment in issued})
    tolerances = {pk: assignment.tolerance for pk, assignment in assignments.items()}
    yield from (Taken(key_from_json(key), tolerances[assignment]) for key, assignment in issued)
    for source in ticket_sources:
        yield from (
            Taken(key_from_json(key)) for key in source.rows().filter(alike).values_list("key", flat=True)
        )
    for revision in {origin.revision, problem.current_revision}:
        for row in taken_by_rows(revision.load(), origin.scheme):
            yield Taken(row.key, origin.task.assignment.tolerance)
    unsolved = Variant.objects.filter(revision__problem=problem, scheme=origin.scheme, state__in=UNFINISHED)
    for variant in unsolved.select_related("task__assignment").prefetch_related("revision"):
        with suppress(ProblemError):
            yield Taken(variant.draw().key(closed_forms=False), variant.task.assignment.tolerance)
