"""Limits algebra by counting its work, so that a problem gets the same forms on every computer.

A unit of work is about one product of two terms, or some microseconds.
"""

import math
from dataclasses import dataclass


@dataclass(frozen=True)
class Limits:
    """What one closed form may take to work out, and then to arrange."""

    working: int
    arranging: int


FULL = Limits(50_000, 60_000)
# A general form is arranged once, and serves every variant.
GENERAL = Limits(50_000, 240_000)
# A solution has dozens of forms, and auxiliary quantities read better than any that takes more.
READABLE = Limits(25_000, 60_000)
# Enough for a form of a few terms.
LIGHT = Limits(3_000, 3_000)
NOTHING = Limits(0, 0)
# What light forms may take in all, after the last full one.
_RESERVE = 100_000


class Budget:
    """The work that several closed forms share, such as those of one key or of one solution.

    Steps that weigh more than `literal_weight` are never written just as they stand.
    """

    def __init__(
        self, work: int = FULL.working, full: Limits = FULL, literal_weight: float = math.inf
    ) -> None:
        self.spent = 0
        self.literal_weight = literal_weight
        self._work, self._full = work, full

    @property
    def limits(self) -> Limits:
        """The limits for the next form, which shrink as the work is spent."""
        if self.spent < self._work:
            return self._full
        return LIGHT if self.spent < self._work + _RESERVE else NOTHING

    def allow_only_light_forms(self) -> None:
        self._work = min(self._work, self.spent)
