"""Allocators that pass over the variants on exam tickets, and those whose solution the student has seen."""

from collections.abc import Callable, Iterator, Sequence
from enum import IntEnum
from itertools import chain, islice

from grader.answers.drawing import new_numbers
from grader.answers.pools import Source
from grader.courses.models import Student
from grader.coursework.issuing.allocation import Allocator, Draw, solution_columns
from grader.coursework.issuing.known_variants import compared, homework_of, tickets_of
from grader.coursework.models import Task, Variant
from grader.jobs.models import State
from problems.variants.variant import Variant as ProblemVariant

_TRIES = 12
# After so many searches in a row have found nothing, the pool is taken to have nothing better.
_FAILURES_TO_GIVE_UP = 5


class Fault(IntEnum):
    """What is wrong with giving a variant to a student, from least to worst."""

    NONE = 0
    HELD_BY_ANOTHER = 1
    ON_A_TICKET = 2
    KNOWN_TO_THE_STUDENT = 3


class SafeAllocator(Allocator):
    """An allocator that looks for a variant with no `Fault`.

    A row that the rule picks is never changed. At random, new numbers are used when the pool runs out.
    """

    def __init__(self, task: Task, pool: Sequence[Source]) -> None:
        super().__init__(task, pool)
        course_id = task.assignment.course_id
        self._tickets, self._known = tickets_of(course_id), homework_of(course_id, seen_only=True)
        self._held = set(task.variants.values_list("fingerprint", flat=True))
        self._new_numbers: dict[Source, Iterator[ProblemVariant]] = {}
        self._failures = 0

    def from_row(self, student: Student, source: Source, row: str) -> Variant:
        def allocate() -> Variant:
            return Allocator.from_row(self, student, source, row)

        return self._first_or_better(allocate(), _repeated(allocate) if source.is_drawn else iter(()))

    def at_random(self, student: Student) -> Variant:
        return self._first_or_better(super().at_random(student), self._others(student, self.pool))

    def _first_or_better(self, first: Variant, others: Iterator[Variant]) -> Variant:
        if self._fault(first) >= Fault.ON_A_TICKET and self._failures < _FAILURES_TO_GIVE_UP:
            first, fault = self._best(chain([first], others))
            self._failures = self._failures + 1 if fault >= Fault.ON_A_TICKET else 0
        self._held.add(first.fingerprint)
        return first

    def _best(self, variants: Iterator[Variant]) -> tuple[Variant, Fault]:
        tried = []
        for variant in variants:
            tried.append((variant, self._fault(variant)))
            if tried[-1][1] == Fault.NONE:
                break
        return min(tried, key=lambda pair: pair[1])

    def _others(self, student: Student, sources: Sequence[Source]) -> Iterator[Variant]:
        """Some of the pool's own variants, and then new numbers for these of its schemes."""
        yield from _repeated(lambda: Allocator.at_random(self, student))
        for source in sources:
            batch = self._new_numbers.setdefault(source, new_numbers(source.revision, source.scheme))
            for given in islice(batch, _TRIES):
                outcome = {"state": State.DONE, **solution_columns(given, source.revision.problem_id)}
                yield Draw(source, "", 0, outcome).as_variant(self.task, student)
            # Spent, or too like what is known: the next student starts on another batch.
            del self._new_numbers[source]

    def _fault(self, variant: Variant) -> Fault:
        if variant.state != State.DONE or not (self._tickets or self._known):
            return Fault.NONE
        asked = compared(variant, self.task.assignment)
        if any(holder.student_id == variant.student_id for holder in self._known.owners(*asked)):
            return Fault.KNOWN_TO_THE_STUDENT
        if self._tickets.owners(*asked):
            return Fault.ON_A_TICKET
        return Fault.HELD_BY_ANOTHER if variant.fingerprint in self._held else Fault.NONE


class FreshVariantAllocator(SafeAllocator):
    """An allocator of variants in place of those whose answers their students know."""

    def __init__(self, task: Task, pool: Sequence[Source]) -> None:
        super().__init__(task, pool)
        self._known = homework_of(task.assignment.course_id)

    def in_place_of(self, old: Variant) -> Variant | None:
        """An unsaved successor, or None if the student knows the answers to all that can be found."""
        own_first = sorted(self.pool, key=lambda source: source.scheme != old.scheme)
        new, fault = self._best(chain([old], self._others(old.student, own_first)))
        if fault == Fault.KNOWN_TO_THE_STUDENT:
            return None
        self._held.add(new.fingerprint)
        return new


def _repeated(allocate: Callable[[], Variant]) -> Iterator[Variant]:
    return (variant for _ in range(_TRIES) if (variant := allocate()).state == State.DONE)
