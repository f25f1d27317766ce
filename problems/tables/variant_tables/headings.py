"""Reads one cell of a header: «Длина кривошипа l_OA, мм» is the parameter OA in millimetres."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from problems.tables.spelling import Likeness, Spellings
from problems.tables.variant_tables.conversion import POWER_OF_TEN, TIMES, is_unit

MAX_LENGTH = 200
MAX_SYMBOL_WORDS = 3
MAX_MENTIONS = 40

_WORD = re.compile(r"[^\s,;:()\[\]/°·*×^=]+")
_PROSE = re.compile(r"[^\W\d_]{3,}")
_WORDS_ONLY = re.compile(r"[-\w\s.,:()]*")
_BEFORE_UNIT = re.compile(r"[,;(\[]|\s(?:в|in)\s")
_FACTOR = rf"(?:{POWER_OF_TEN}|1(0{{1,6}}))"
_TIMES_AFTER = re.compile(rf"(?<=[^\s,;(\[]){TIMES}{_FACTOR}(?=$|[\s,;(\[])")
_TIMES_BEFORE = re.compile(rf"^{_FACTOR}(?:{TIMES}|\s)(?=[^\W\d])")
_MENTION = re.compile(
    r"""(?: \b(?:в|in)\s+ | (?<!\d)[,:]\s* | \d[,:]\s+ | [(\[]\s* | \s-\s
          | (?P<bare> ^(?!(?:в|in)\s) | (?<=[^\W\d])\s(?=\S+$) ) )
        (?=(?P<rest>[^,;:()\[\]]{1,80}))""",
    re.IGNORECASE | re.VERBOSE,
)
_TOWN = re.compile(r"г\.\s*[А-Я]")


@dataclass(frozen=True)
class Heading:
    """What a cell of the header names.

    `names` has several entries if the symbol is ambiguous. `unit` is all that follows the symbol.
    Under «l·10², м» stands a hundred times the length, so its `scale` is `10^-2`.
    """

    names: list[str]
    unit: str
    likeness: Likeness
    has_words: bool
    scale: str = ""


def read_heading(text: str, spellings: Spellings) -> Heading | None:
    """The parameter that a cell names. The last and longest symbol wins: ω1 in «Скорость звена OA ω1»."""
    if len(text) > MAX_LENGTH:
        return None
    text, scale = without_factor(_with_unit_apart(text, spellings))
    words = list(_WORD.finditer(text))
    for last in reversed(range(len(words))):
        for first in range(max(last - MAX_SYMBOL_WORDS + 1, 0), last + 1):
            start, end = words[first].start(), words[last].end()
            found = spellings.find(text[start:end].rstrip("."))
            if found and _is_symbol(text[:start], text[start:end], text[end:], spellings):
                return Heading(found[1], _unit_after(text[end:]), found[0], first > 0, scale)
    return None


def _with_unit_apart(text: str, spellings: Spellings) -> str:
    """`O1A_mm`, as programs head a column, as `O1A, mm`. A single letter, as in F_N, is an index."""
    symbol, _, unit = text.rpartition("_")
    is_suffix = re.fullmatch("[a-zа-я]{2,}|k[NW]", unit) and is_unit(unit) and not spellings.find(text)
    return f"{symbol}, {unit}" if symbol and is_suffix else text


def without_factor(text: str) -> tuple[str, str]:
    """A heading less the power of ten that multiplies its symbol, and the scale of its numbers."""
    match = _TIMES_BEFORE.search(text) or _TIMES_AFTER.search(text)
    # In «l, м·10⁻²» the power belongs to the unit.
    if not match or unit_in("x" + text[: match.start()]) or is_unit(text):
        return text, ""
    power = int(match[1]) if match[1] else len(match[2])
    return text[: match.start()] + text[match.end() :], f"10^{-power}"


def units_mentioned(text: str) -> Iterator[tuple[int, int, str]]:
    """Where prose names a unit, and which: after «в», a comma or a dash, in brackets, first or last."""
    for mark in islice(_MENTION.finditer(text), MAX_MENTIONS):
        words = mark["rest"].split()
        for count in range(min(len(words), 3), 0, -1):
            unit = " ".join(words[:count]).rstrip(".*")
            # «с» and «м» among other words are a preposition and a symbol as often as not.
            is_among_words = mark["bare"] is not None or (count < len(words) and not words[0].endswith("."))
            if is_among_words and (len(unit) == 1 or (mark["bare"] is not None and not unit.islower())):
                continue
            if is_unit(unit) and not _TOWN.match(mark["rest"]):
                yield mark.start(), mark.end() + len(unit), unit
                break


def _is_symbol(before: str, symbol: str, after: str, spellings: Spellings) -> bool:
    if "," in symbol and is_unit(symbol.rpartition(",")[2].strip()):
        return False
    if re.match(r"\s+\d+\s*(,|$)|\s*=", after):
        return False
    prose = before
    for _, _, unit in units_mentioned(before):
        prose = re.sub(rf"[(\[]?(?<!\w){re.escape(unit)}(?!\w)[)\]]?", "", prose)
    words = _WORD.findall(prose)
    if not words:
        return True
    if not (_WORDS_ONLY.fullmatch(prose) and _PROSE.match(words[0])) or spellings.find(words[0]):
        return False
    # The m of «Length, m» is a unit, and so is the с of «Момент, Н с».
    tails = [before[mark.end() :] + symbol + after for mark in _BEFORE_UNIT.finditer(before)]
    follows_a_unit = prose != before and before.rstrip().endswith((",", ")", "]"))
    if not follows_a_unit and any(is_unit(_bare(tail)) for tail in tails):
        return False
    is_index = prose == before and len(words[-1]) == 1 and words[-1].isalpha()
    return not is_index and (not _bare(after) or bool(unit_in("x" + after)) or is_unit(_bare(after)))


def _unit_after(text: str) -> str:
    """The unit in the text after a symbol.

    Words may come between, as in «φ1 (угол поворота), град», but no number or operator.
    """
    bare = _bare(text)
    unit = unit_in(text)
    if is_unit(bare) or not unit:
        return bare
    between = text[: text.rindex(unit)]
    return unit if re.fullmatch(r"(?:[^\W\d]|[-\s,;()\[])*", between) and _PROSE.search(between) else bare


def unit_in(text: str) -> str:
    """The unit in a cell such as «Длины звеньев, мм» or «(мм)», if any."""
    starts = [0, *(mark.end() for mark in _BEFORE_UNIT.finditer(text[:MAX_LENGTH]))]
    return next((tail for start in starts if is_unit(tail := _bare(text[start:]))), "")


def stem_of(text: str) -> str:
    return _BEFORE_UNIT.split(text)[0].strip()


def _bare(text: str) -> str:
    text = re.sub(r"^[\s,;:/)\]]*[(\[]?\s*(?:(?:в|in)\s+)?", "", text).strip().rstrip(":*")
    unpaired = text.count(")") > text.count("(") or text.endswith("]")
    return re.sub(r"^\^?[0оo]$", "°", text[:-1].strip() if unpaired else text)
