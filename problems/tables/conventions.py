"""Recognises two conventions of printed tables: ditto marks, and a row that numbers the columns."""

import re
from collections.abc import Sequence

from problems.tables.spelling import plain

_DITTO = re.compile(
    r"""[-\s]*(?://|["«»„“”〃]+|''|,,|\|\|)[-\s]*|то\s?же\.?|ditto|do\.|same""", re.IGNORECASE
)
# A spreadsheet stores a typed (1) as -1.
_NUMBER_FORMS = ("{}", "({})", "[{}]", "{}.", "{})", "-{}-", "-{}")


def is_ditto(cell: str) -> bool:
    """Whether the cell stands for the one above it."""
    return len(cell) < 40 and bool(_DITTO.fullmatch(plain(cell)))


def counts_from_one(cells: Sequence[str]) -> bool:
    """Whether the cells read 1, 2, 3 or (1), (2), (3), all in one form."""
    return any(
        all(re.sub("[−–—]", "-", cell).replace(" ", "") == form.format(n) for n, cell in enumerate(cells, 1))
        for form in _NUMBER_FORMS
    )
