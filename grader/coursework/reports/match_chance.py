"""Estimates whether a student's wrong numbers fit another key too well for chance.

An honest wrong number lies anywhere within about a factor of e of the truth, so it comes within a share d
of a given key with a probability of about d. The chance of a fit is the product of these over independent
answers, times the number of ways in which one could have been found: keys, tries and choices of answers.
"""

import math
from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal

Values = Mapping[str, float]

_FARTHEST = 0.02
# Variants are made of round data, so agreement in a fifth figure proves no more than in the fourth.
_NEAREST = 1e-4
_CHANCE = 0.005
# Among few keys, every wrong answer fitting the same one is worth telling even if one implies the rest.
_FEW_KEYS, _CHANCE_AMONG_FEW = 30, 0.06
_NEIGHBOURS = 40


@dataclass(frozen=True)
class Guess:
    """A wrong number. One that follows from the student's earlier answer is no evidence of its own."""

    name: str
    value: Decimal
    is_carried: bool = False

    @property
    def is_telling(self) -> bool:
        is_round = abs(self.value) < 100 and self.value == self.value.to_integral_value()
        return not is_round and 0 < abs(float(self.value)) < math.inf

    def chance_of_nearing(self, key: float) -> float:
        last_place = Decimal(1).scaleb(int(self.value.normalize().as_tuple().exponent))
        return max(abs(float(self.value) / key - 1), float(last_place / abs(self.value)) / 2, _NEAREST)


@dataclass(frozen=True)
class Fit:
    """The guesses that fit one key, and the chance of that. `key` is a position among the keys given."""

    key: int
    guesses: list[Guess]
    chance: float


class Keys:
    """A task's distinct keys, sorted by each answer, so that a guess is compared with its neighbours only."""

    def __init__(self, keys: Sequence[Values]) -> None:
        self._keys = keys
        self._sorted: dict[str, list[tuple[float, int]]] = defaultdict(list)
        for position, key in enumerate(keys):
            for name, value in key.items():
                self._sorted[name].append((value, position))
        for column in self._sorted.values():
            column.sort()

    def best_fit(self, own: Values, guesses: Iterable[Guess]) -> Fit | None:
        telling = [guess for guess in dict.fromkeys(guesses) if guess.is_telling and guess.name in own]
        hits = Counter(position for guess in telling for position in self._near(guess))
        # Among many keys no single answer is enough, which spares most of the comparing.
        enough = 1 if (len(self._keys) - 1) * _NEAREST <= _CHANCE else 2
        near = sorted(position for position, count in hits.items() if count >= enough)
        fits = filter(None, (self._fit(position, own, telling) for position in near))
        return min(fits, key=lambda fit: (fit.chance, -len(fit.guesses)), default=None)

    def _near(self, guess: Guess) -> list[int]:
        column, value = self._sorted[guess.name], float(guess.value)
        place = bisect_left(column, (value, 0))
        low, high = (bisect_left(column, (value + side * abs(value) * _FARTHEST, 0)) for side in (-1, 1))
        start, end = max(low, place - _NEIGHBOURS), min(high, place + _NEIGHBOURS)
        return [position for _, position in column[start:end]]

    def _fit(self, position: int, own: Values, guesses: list[Guess]) -> Fit | None:
        key = self._keys[position]
        fitting = [g for g in guesses if g.name in key and _fits(float(g.value), key[g.name], own[g.name])]
        fitting.sort(key=lambda guess: guess.chance_of_nearing(key[guess.name]))
        best = list({guess.name: guess for guess in reversed(fitting)}.values())
        evidence = _independent([guess for guess in fitting if guess in best], key, own)
        if not evidence:
            return None
        names, others = [guess.name for guess in guesses], max(len(self._keys) - 1, 1)
        chance = math.prod(g.chance_of_nearing(key[g.name]) * names.count(g.name) for g in evidence)
        # The factorial allows for the many ways in which one product splits among the answers.
        chance *= others * math.comb(len(set(names)), len(best)) * math.factorial(len(evidence))
        is_whole = len(best) == len(set(names)) > 1 and others <= _FEW_KEYS
        return Fit(position, best, chance) if chance <= (_CHANCE_AMONG_FEW if is_whole else _CHANCE) else None


def _are_close(value: float, key: float) -> bool:
    return abs(value - key) <= _FARTHEST * abs(key)


def _fits(value: float, key: float, own: float) -> bool:
    """Whether a value fits a key. Zeros, whole numbers and what both variants share recur by themselves."""
    is_whole = math.isclose(key, round(key), rel_tol=1e-12, abs_tol=1e-9)
    return _are_close(value, key) and not is_whole and not _are_close(own, key)


def _independent(guesses: list[Guess], key: Values, own: Values) -> list[Guess]:
    """The guesses that count apart. One slip scales several by one factor, or by its square or inverse."""
    kept: dict[Guess, float] = {}
    for guess in guesses:
        scale = abs(math.log(abs(key[guess.name] / own[guess.name]))) if own[guess.name] else math.inf
        implied = (other * power for other in kept.values() for power in (0.5, 1, 2))
        if not guess.is_carried and not any(math.isclose(scale, other) for other in implied):
            kept[guess] = scale
    return list(kept)
