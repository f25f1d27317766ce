"""Finds what one word of a unit may mean: `кН`, `kH`, `кнм`, `ньютонов`."""

import re
from collections import defaultdict
from collections.abc import Callable
from enum import IntEnum
from functools import cache
from typing import TypeAlias

from problems.formulas.letters import CYRILLIC, LATIN
from problems.formulas.units.table import NAMED_UNITS, NamedUnit

MAX_GLUED_UNITS = 3
MAX_GLUED_LENGTH = 9

_LATIN, _CYRILLIC = LATIN + "m", CYRILLIC + "м"
TO_CYRILLIC = str.maketrans(_LATIN, _CYRILLIC)
TO_LATIN = str.maketrans(_CYRILLIC, _LATIN)

Run: TypeAlias = tuple[NamedUnit, ...]


class Liberty(IntEnum):
    """How far a reading strays from what was written. The nearest reading that makes sense wins."""

    NONE = 0
    GLUED = 1
    LOOK_ALIKE = 2
    CASE = 4


def mixes_alphabets(text: str) -> bool:
    return bool(re.search("[A-Za-z]", text) and re.search("[А-я]", text))


def meanings(word: str, *, inverted: bool) -> dict[Run, int]:
    """What a word may stand for, with the liberties taken. `inverted`: it has a negative power."""
    found: dict[Run, int] = {}
    for spelling, fold, liberty in _spellings(word):
        for unit in _symbols(fold).get(spelling, ()):
            found.setdefault((unit,), liberty)
        if len(spelling) <= MAX_GLUED_LENGTH:
            for run in _runs(spelling, _symbols(fold), MAX_GLUED_UNITS):
                if len(run) > 1 and _is_written_as_one_word(run, inverted):
                    found.setdefault(run, liberty + Liberty.GLUED)
    if Liberty.NONE in found.values():
        return found
    # A name is never a run of symbols: `inch` is not in·C·h.
    return _spelled_out(word) or found


def _spellings(word: str) -> list[tuple[str, Callable[[str], str], int]]:
    cyrillic, latin = word.translate(TO_CYRILLIC), word.translate(TO_LATIN)
    # A Cyrillic Н must not pass through the Latin H and become an hour.
    folded = [word, cyrillic, latin] if mixes_alphabets(word) else [word, cyrillic]
    return [
        (word, str, Liberty.NONE),
        (cyrillic, str, Liberty.LOOK_ALIKE),
        (latin, str, Liberty.LOOK_ALIKE),
        *((spelling.lower(), str.lower, Liberty.CASE) for spelling in folded),
    ]


def _runs(word: str, symbols: dict[str, list[NamedUnit]], room: int) -> list[Run]:
    if not word:
        return [()]
    return [
        (unit, *rest)
        for end in range(1, len(word) + 1 if room else 0)
        for unit in symbols.get(word[:end], ())
        for rest in _runs(word[end:], symbols, room - 1)
    ]


def _is_written_as_one_word(run: Run, inverted: bool) -> bool:
    """Whether people run these units together.

    `Нм` is a product, but a leading m is milli: `мН`, `мм`, `мс`. The exception is `ms⁻¹`.
    """
    if run[0].en == "m":
        return inverted and [unit.en for unit in run] == ["m", "s"]
    return len({unit.dimension for unit in run}) == len(run) and all(unit.en.isalpha() for unit in run)


def _spelled_out(word: str) -> dict[Run, int]:
    spellings = {each.lower() for each in (word, word.translate(TO_CYRILLIC), word.translate(TO_LATIN))}
    return {
        (unit,): Liberty.NONE
        for pattern, unit in _names()
        if any(pattern.fullmatch(spelling) for spelling in spellings)
    }


@cache
def _symbols(fold: Callable[[str], str]) -> dict[str, list[NamedUnit]]:
    symbols = defaultdict(list)
    for unit in NAMED_UNITS:
        for symbol in {fold(symbol) for symbol in unit.signs}:
            symbols[symbol].append(unit)
    return dict(symbols)


@cache
def _names() -> list[tuple[re.Pattern[str], NamedUnit]]:
    return [(re.compile(unit.words), unit) for unit in NAMED_UNITS if unit.words]
