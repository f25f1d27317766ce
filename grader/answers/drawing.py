"""Draws distinct variants from a pool's rows, and new numbers for when those run out."""

import hashlib
import json
import secrets
from collections import deque
from collections.abc import Iterable, Iterator
from typing import TypeVar

from grader.answers.pools import Source
from problems.definition.tolerance import Tolerance
from problems.models import Revision
from problems.variants.drawing import first_draw
from problems.variants.variant import Variant
from problems.vetting import fit_variant
from problems.vetting.fresh_variants import Taken, fresh_variants

Item = TypeVar("Item")

# With n draws known, one that is still unseen escapes 12·n tries about once in 160,000 times.
_MISSES_PER_DRAW = 12
_FEWEST_MISSES, _MOST_MISSES = 60, 2000


class RowDraws:
    """The draws from one row of one scheme. It `is_spent` once no new variant is to be expected."""

    def __init__(self, source: Source, row: str) -> None:
        self.source, self.row, self.is_spent = source, row, False
        self._seen: set[str] = set()
        self._misses = 0

    def draw(self, seed: int, tolerance: Tolerance | None = None) -> tuple[int, Variant] | None:
        """A variant fit to issue, with its seed, or None if it was drawn before. Raises ProblemError."""
        seed, variant = fit_variant(
            self.source.revision.load(), self.source.scheme or None, self.row or None, seed, tolerance
        )
        if self._is_miss(variant):
            return None
        self._seen.add(fingerprint(variant, self.source.revision.problem_id))
        self._misses, self.is_spent = 0, not self.source.is_drawn
        return seed, variant

    def repeats_at(self, seed: int) -> bool:
        """Whether the seed's first numbers were drawn before. Unlike `draw`, it vets nothing."""
        start = self.source.revision.load().undrawn(self.source.scheme or None, self.row or None)
        return self._is_miss(first_draw(start, seed))

    def _is_miss(self, variant: Variant) -> bool:
        if fingerprint(variant, self.source.revision.problem_id) not in self._seen:
            return False
        self._misses += 1
        self.is_spent = self._misses >= min(
            max(_MISSES_PER_DRAW * len(self._seen), _FEWEST_MISSES), _MOST_MISSES
        )
        return True


def fingerprint(variant: Variant, problem_id: int) -> str:
    """A digest that is equal where two variants ask the same thing, whatever their rows or revisions."""
    numbers = sorted((name, float(value)) for name, value in variant.given.items())
    return hashlib.sha256(json.dumps([problem_id, variant.scheme.label, numbers]).encode()).hexdigest()[:32]


def new_numbers(
    revision: Revision, scheme: str, seed: int | None = None, taken: Iterable[Taken] = ()
) -> Iterator[Variant]:
    """One batch of variants with numbers that no row or ordinary draw has. With no seed, a random one."""
    return fresh_variants(revision.load(), scheme, secrets.randbits(62) if seed is None else seed, taken)


def round_robin(sources: Iterable[Iterable[Item]]) -> Iterator[Item]:
    """One item from each source in order, again and again, until all have ended."""
    waiting = deque(map(iter, sources))
    while waiting:
        if (item := next(waiting[0], None)) is None:
            waiting.popleft()
        else:
            waiting.rotate(-1)
            yield item
