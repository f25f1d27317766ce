"""Practice: fresh variants, marked at once. It writes no submission, so it cannot touch a score."""

import secrets
from collections.abc import Iterator, Mapping
from contextlib import suppress

from django.db import transaction
from django.db.models import Q
from django.utils.translation import gettext as _

from grader.answers import rate_limits
from grader.answers.overlap import Solved
from grader.answers.reading import echo_of
from grader.coursework.attempts.state import Attempt, AttemptState
from grader.coursework.attempts.submitting import Refusal, TooOften
from grader.coursework.issuing.known_variants import setting_of, tickets_of
from grader.coursework.models import Assignment, Feedback, Practice, Submission, Variant
from grader.coursework.scoring.deadline_rules import DeadlineRules
from grader.exams.models import TicketItem
from grader.jobs.models import UNFINISHED, State
from grader.prepared import Prepared, Slot
from problems.errors import ProblemError
from problems.marking import mark
from problems.variants.key import key_from_json, key_to_json
from problems.variants.variant import Variant as ProblemVariant
from problems.vetting.fresh_variants import Taken, can_vary, fresh_variants, taken_by_rows

MAX_FOR_A_TASK = 20
_BEGUN = Prepared(lambda: Practice.objects.only("number", "origin").filter(origin=Slot("origin")))


def is_offered(origin: Variant) -> bool:
    return (
        origin.task.assignment.allows_practice
        and origin.state == State.DONE
        and can_vary(origin.revision.load(), origin.scheme)
    )


def begun(origin: Variant) -> list[Practice]:
    return _BEGUN.all(origin=origin.pk)


def begin(origin: Variant) -> Practice:
    """Raises Refusal."""
    if not rate_limits.PRACTICE.admits(origin.student.user_id):
        raise TooOften
    _next_number(origin)
    fresh = _fresh(origin)
    if fresh is None:
        raise Refusal(_("No fresh variant of this problem was found: the others are too like issued ones."))
    key = key_to_json(fresh.key())
    with transaction.atomic():
        # Parallel clicks take turns here, so none slips past the limit.
        Variant.with_superseded.select_for_update(no_key=True).only("pk").get(pk=origin.pk)
        return origin.practices.create(number=_next_number(origin), parameters=fresh.parameters, key=key)


def is_withdrawn(practice: Practice) -> bool:
    """Whether the very same numbers have since been issued, as can happen where they are few."""
    same = Q(scheme=practice.origin.scheme, parameters=practice.parameters)
    return Variant.objects.filter(same).exists() or TicketItem.objects.filter(same).exists()


def check(practice: Practice, typed: Mapping[str, str], language: str) -> tuple[AttemptState, dict[str, str]]:
    """How these answers stand, and why some of them cannot be read."""
    variant = practice.as_variant()
    given, assignment = variant.restore(), variant.task.assignment
    echoes = {
        name: echo_of(given, name, text, language) for name, text in typed.items() if name in variant.key
    }
    answers = {name: typed[name] for name, echo in echoes.items() if echo.reading is not None}
    marks = mark(
        given,
        key_from_json(variant.key),
        answers,
        language,
        tolerance=assignment.tolerance,
        follow_share=assignment.follow_share,
    )
    attempt = Attempt(Submission(answers=answers, language=language), {n: marks[n] for n in answers}, {})
    standing = AttemptState(variant, DeadlineRules(None, None, Feedback.DIAGNOSES), [attempt])
    return standing, {name: echo.cause for name, echo in echoes.items() if echo.cause}


def _fresh(origin: Variant) -> ProblemVariant | None:
    """`_taken` goes by names, so the course's tickets are also compared as copies under other names."""
    setting, tickets = (
        setting_of(origin.revision, origin.scheme),
        tickets_of(origin.task.assignment.course_id),
    )
    for fresh in fresh_variants(setting.problem, origin.scheme, secrets.randbits(62), _taken(origin)):
        if not tickets or not tickets.owners(
            setting, Solved(fresh.parameters, fresh.key(closed_forms=False))
        ):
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
    """Variants are matched by their names, so that a colleague's copy of the problem counts too."""
    problem = origin.revision.problem
    alike = Q(scheme=origin.scheme, key__has_any_keys=list(origin.key)) & (
        Q(revision__problem=problem) | Q(parameters__has_keys=list(origin.parameters))
    )
    issued = list(Variant.objects.filter(alike).values_list("key", "task__assignment"))
    assignments = Assignment.objects.in_bulk({assignment for _key, assignment in issued})
    tolerances = {pk: assignment.tolerance for pk, assignment in assignments.items()}
    yield from (Taken(key_from_json(key), tolerances[assignment]) for key, assignment in issued)
    for key in TicketItem.objects.filter(alike).values_list("key", flat=True):
        yield Taken(key_from_json(key))
    for revision in {origin.revision, problem.current_revision}:
        for row in taken_by_rows(revision.load(), origin.scheme):
            yield Taken(row.key, origin.task.assignment.tolerance)
    unsolved = Variant.objects.filter(revision__problem=problem, scheme=origin.scheme, state__in=UNFINISHED)
    for variant in unsolved.select_related("task__assignment").prefetch_related("revision"):
        with suppress(ProblemError):
            yield Taken(variant.draw().key(closed_forms=False), variant.task.assignment.tolerance)
