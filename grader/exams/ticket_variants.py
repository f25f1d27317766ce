"""The variants of one problem that may go on tickets: sound ones, whose answers no student knows."""

from collections import deque
from collections.abc import Hashable, Iterator
from itertools import chain
from random import Random

from grader.answers.overlap import HALF, Known, Solved
from grader.coursework.issuing.known_variants import Holder, setting_of
from grader.exams.errors import cannot_compose
from problems.errors import ProblemError
from problems.i18n.language import Message
from problems.models import Revision
from problems.variants.batch import Batch
from problems.variants.fragility import fragilities
from problems.variants.variant import Variant
from problems.vetting import fit_variant
from problems.vetting.fresh_variants import fresh_variants

# With n draws known, one that is still unseen escapes 12·n tries about once in 160,000 times.
_MISSES_PER_DRAW = 12
_FEWEST_MISSES, _MOST_MISSES = 60, 2000
# After so many known variants in a row, the rest are taken to be known too.
_MOST_KNOWN_IN_A_ROW = 120


class TicketVariants:
    """Each variant comes once: from `unknown` or, when that has ended, from `least_known`."""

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
        """As practice has them, going round the schemes, until a whole batch of each brings nothing."""
        seen: set[Hashable] = set()
        turns = deque(self._new_numbers_of(label, seen) for label in self._revision.load().schemes)
        while turns:
            if variant := next(turns[0], None):
                turns.rotate(-1)
                yield variant
            else:
                turns.popleft()

    def _new_numbers_of(self, label: str, seen: set[Hashable]) -> Iterator[Variant]:
        has_found = True
        while has_found:
            has_found = False
            for variant in fresh_variants(self._revision.load(), label, self._random.getrandbits(62), ()):
                if _numbers(variant) not in seen and self._overlap(variant) < HALF:
                    has_found = True
                    seen.add(_numbers(variant))
                    yield variant

    def _overlap(self, variant: Variant) -> float:
        if not self._homework:
            return 0
        solved = Solved(variant.parameters, variant.key(closed_forms=False))
        return self._homework.overlap(setting_of(self._revision, variant.scheme.label), solved)


def _numbers(variant: Variant) -> Hashable:
    return variant.scheme.label, tuple(sorted(variant.parameters.items()))


def _vetted(revision: Revision, random: Random) -> Iterator[Variant]:
    """Each variant that has a solution and is not fragile, once, going round the schemes and rows."""
    problem = revision.load()
    places = [(label, row) for label, scheme in problem.schemes.items() for row in scheme.rows]
    turns = deque(_variants_at(revision, *place, random) for place in random.sample(places, len(places)))
    seen: set[Hashable] = set()
    fault = None
    while turns:
        try:
            variant = next(turns[0])
        except (StopIteration, ProblemError) as end:
            fault = end if isinstance(end, ProblemError) else fault
            turns.popleft()
            continue
        turns.rotate(-1)
        if (identity := _numbers(variant)) not in seen:
            seen.add(identity)
            yield variant
    if fault and not seen:
        cause = Message(
            "Problem {problem} has no variant fit for an exam: {cause}",
            problem=revision.problem.slug,
            cause=fault.cause,
        )
        raise cannot_compose(cause)


def _variants_at(revision: Revision, scheme: str, row: str, random: Random) -> Iterator[Variant]:
    """Raises ProblemError at a fragile one: a draw is fragile only where hardly any other is to be had."""
    problem = revision.load()
    seen: set[Hashable] = set()
    misses = 0
    while misses < min(max(_MISSES_PER_DRAW * len(seen), _FEWEST_MISSES), _MOST_MISSES):
        _seed, variant = fit_variant(problem, scheme, row, random.getrandbits(32))
        numbers = tuple(sorted(variant.given.items()))
        misses = misses + 1 if numbers in seen else 0
        if not misses:
            if fragility := next(fragilities(Batch(variant, {}, 1))):
                raise variant.placed(ProblemError(fragility.explain()))
            seen.add(numbers)
            yield variant
        if not variant.scheme.is_drawn:
            return
