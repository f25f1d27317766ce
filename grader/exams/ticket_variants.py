"""The variants of one problem that may go on tickets: sound ones, whose answers no student knows."""

from collections.abc import Hashable, Iterator
from itertools import chain
from random import Random

from grader.answers.drawing import RowDraws, new_numbers, round_robin
from grader.answers.overlap import HALF, Known, comparable
from grader.answers.pools import sources_of
from grader.coursework.issuing.known_variants import Holder
from grader.exams.errors import cannot_compose
from problems.errors import ProblemError
from problems.i18n.language import Message
from problems.models import Revision
from problems.variants.batch import Batch
from problems.variants.fragility import fragilities
from problems.variants.variant import Variant

# After so many known variants in a row, the rest are taken to be known too.
_MOST_KNOWN_IN_A_ROW = 120


class TicketVariants:
    """A problem's variants, each given once: by `unknown` or, when that has ended, by `least_known`."""

    def __init__(self, revision: Revision, homework: Known[Holder], random: Random) -> None:
        self._revision, self._homework, self._random = revision, homework, random
        self._own = _vetted(revision, random)
        self._passed_over: list[tuple[float, Variant]] = []

    @property
    def has_passed_over(self) -> bool:
        return bool(self._passed_over)

    def unknown(self) -> Iterator[Variant]:
        """The problem's own variants, and new numbers if homework took any of those. Raises ProblemError."""
        in_a_row = 0
        for variant in self._own:
            if (overlap := self._overlap(variant)) < HALF:
                in_a_row = 0
                yield variant
                continue
            self._passed_over.append((overlap, variant))
            if (in_a_row := in_a_row + 1) >= _MOST_KNOWN_IN_A_ROW:
                break
        if self._passed_over:
            yield from self._new_numbers()

    def least_known(self) -> Iterator[Variant]:
        ranked = sorted(self._passed_over, key=lambda pair: pair[0])
        return chain((variant for _overlap, variant in ranked), self._own)

    def _new_numbers(self) -> Iterator[Variant]:
        """New numbers for each scheme in rotation, until a whole batch of each brings nothing."""
        seen: set[Hashable] = set()
        return round_robin(self._new_numbers_of(label, seen) for label in self._revision.load().schemes)

    def _new_numbers_of(self, label: str, seen: set[Hashable]) -> Iterator[Variant]:
        has_found = True
        while has_found:
            has_found = False
            for variant in new_numbers(self._revision, label, self._random.getrandbits(62)):
                if _numbers(variant) not in seen and self._overlap(variant) < HALF:
                    has_found = True
                    seen.add(_numbers(variant))
                    yield variant

    def _overlap(self, variant: Variant) -> float:
        return self._homework.overlap(*comparable(self._revision, variant)) if self._homework else 0


def _numbers(variant: Variant) -> Hashable:
    """What tells one variant of a problem from another."""
    return variant.scheme.label, tuple(sorted(variant.parameters.items()))


def _vetted(revision: Revision, random: Random) -> Iterator[Variant]:
    """Each variant that has a solution and is not fragile, once, going round the schemes and rows."""
    rows = [RowDraws(source, row) for source in sources_of(revision) for row in source.rows]
    faults: list[ProblemError] = []
    seen: set[Hashable] = set()
    for variant in round_robin(_sound(row, random, faults) for row in random.sample(rows, len(rows))):
        if (identity := _numbers(variant)) not in seen:
            seen.add(identity)
            yield variant
    if faults and not seen:
        cause = Message(
            "Problem {problem} has no variant fit for an exam: {cause}",
            problem=revision.problem.slug,
            cause=faults[-1].cause,
        )
        raise cannot_compose(cause)


def _sound(row: RowDraws, random: Random, faults: list[ProblemError]) -> Iterator[Variant]:
    """The row's variants up to its first fault, which is added to `faults`.

    A fragile variant is a fault, since a draw is fragile only where hardly any other is to be had.
    """
    try:
        while not row.is_spent:
            if drawn := row.draw(random.getrandbits(32)):
                _seed, variant = drawn
                if fragility := next(fragilities(Batch(variant, {}, 1))):
                    raise variant.placed(ProblemError(fragility.explain()))
                yield variant
    except ProblemError as fault:
        faults.append(fault)
