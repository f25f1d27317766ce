"""What vetting finds, with the repeats of one fault summarised."""

from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from problems.errors import ProblemError
from problems.i18n.language import Message

FRAGILE = "fragile"
HIDDEN_MOTOR = "hidden-motor"
MISTAKE_PASSES = "mistake-passes"
NO_PRESSURE_ANGLE = "no-pressure-angle"
SAME_ANSWERS = "same-answers"
TOO_LARGE = "too-large"

_PLACES_NAMED = 12


@dataclass(frozen=True)
class Place:
    """A label is empty where the problem has none, or where no one scheme or row is meant."""

    scheme: str = ""
    row: str = ""

    def in_words(self) -> Message:
        scheme, row = Message("scheme {scheme}", scheme=self.scheme), Message("row {row}", row=self.row)
        if self.scheme and self.row:
            return Message("{first}, {second}", first=scheme, second=row)
        return scheme if self.scheme else row


@dataclass(frozen=True)
class Finding:
    fault: ProblemError
    place: Place = Place()

    @property
    def is_warning(self) -> bool:
        return self.fault.code in (FRAGILE, HIDDEN_MOTOR, MISTAKE_PASSES, NO_PRESSURE_ANGLE, SAME_ANSWERS)


@dataclass(frozen=True, eq=False)
class Flaw:
    """A warning about some variants of a batch. `explain` takes the index of one that is `marked`.

    One that `is_in_description` lies in how the problem is written, and the draws that it spares are
    special cases. The author is told of it even if issuing can avoid it.
    """

    code: str
    marked: NDArray[np.bool_]
    explain: Callable[[int], Message]
    line: int | None = None
    is_in_description: bool = False


@dataclass(frozen=True)
class Report:
    """`slug` is empty if the file did not load. Each draw that was tried counts among the `variants`."""

    findings: tuple[Finding, ...]
    slug: str = ""
    schemes: int = 0
    variants: int = 0

    @property
    def errors(self) -> list[Finding]:
        return [finding for finding in self.findings if not finding.is_warning]

    @property
    def warnings(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.is_warning]


class Findings:
    """Only the first `in_full` of each kind are put into words, which is the slow part."""

    def __init__(self, in_full: int) -> None:
        self._in_full = in_full
        self._told: dict[Hashable, list[Finding]] = {}
        self._repeats: dict[Hashable, list[Place]] = {}

    def add(self, kind: Hashable, place: Place, explain: Callable[[], ProblemError]) -> None:
        told = self._told.setdefault(kind, [])
        if len(told) < self._in_full:
            told.append(Finding(explain(), place))
        else:
            self._repeats.setdefault(kind, []).append(place)

    def add_error(self, error: ProblemError, place: Place) -> None:
        self.add((error.line, str(error.cause)), place, lambda: error)

    def __iter__(self) -> Iterator[Finding]:
        for kind, told in self._told.items():
            yield from told
            if places := self._repeats.get(kind):
                named = [place.in_words() for place in places[:_PLACES_NAMED]]
                named += [Message("…")] * (len(places) > _PLACES_NAMED)
                cause = Message("the same in {count} more: {places}", count=len(places), places=named)
                yield Finding(ProblemError(cause, told[0].fault.code), places[0])
