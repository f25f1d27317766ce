"""The rules by which a record-book number or a list number picks a scheme and a row."""

import hashlib
import itertools
import math
import re
from collections.abc import Collection, Sequence

from grader.answers.pools import Source


def by_record_book(
    pool: Sequence[Source], record_book: str, list_number: int, scheme_digit: int, row_digit: int
) -> tuple[Source, str]:
    """The scheme and row that digits counted from the end pick. With no digits, the list number is used."""
    digits = "".join(re.findall(r"\d", record_book)) or str(list_number)
    most_rows = max(len(source.rows) for source in pool)
    scheme_places = _places(scheme_digit, len(pool), taken=[row_digit] if most_rows > 1 else [])
    source = pool[pick(_labels(pool), _number(digits, scheme_places))]
    row_places = _places(row_digit, len(source.rows), taken=scheme_places if len(pool) > 1 else [])
    return source, source.rows[pick(source.rows, _number(digits, row_places))]


def by_list_number(pool: Sequence[Source], number: int) -> tuple[Source, str]:
    """Student n gets scheme n and row n. When the pairs would repeat, the rows move on by one."""
    source = pool[_counted(_labels(pool), number)]
    shift = max(number - 1, 0) // math.lcm(len(pool), len(source.rows))
    return source, source.rows[_counted(source.rows, number + shift)]


def pick(labels: Sequence[str], digit: int) -> int:
    """The place of the label that is this digit. With no such label, count round the list.

    A list numbered from 1 is counted from 1, so that 0 picks the tenth, as in a printed book.
    """
    numbers = [int(label) if label.isdecimal() else None for label in labels]
    if numbers.count(digit) == 1:
        return numbers.index(digit)
    first = 1 if numbers[0] == 1 else 0
    return (digit - first) % len(labels)


def seed_for(*numbers: int) -> int:
    digest = hashlib.sha256(":".join(map(str, numbers)).encode()).digest()
    return int.from_bytes(digest[:6])


def _labels(pool: Sequence[Source]) -> list[str]:
    """The schemes' labels.

    Those of different problems say nothing of each other, so a mixed pool has none.
    """
    is_mixed = len({source.revision.pk for source in pool}) > 1
    return ["" if is_mixed else source.scheme for source in pool]


def _counted(labels: Sequence[str], number: int) -> int:
    return (number if labels[0] == "0" else number - 1) % len(labels)


def _places(own: int, choices: int, taken: Collection[int]) -> list[int]:
    """The places of the digits that pick. Over ten choices also take the last ones that pick nothing else."""
    free = (place for place in itertools.count(1) if place != own and place not in taken)
    return [own, *itertools.islice(free, len(str(choices - 1)) - 1)]


def _number(digits: str, places: Collection[int]) -> int:
    padded = digits.zfill(max(places))
    return int("".join(padded[-place] for place in sorted(places, reverse=True)))
