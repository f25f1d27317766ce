"""Reads a number in a cell, as people and spreadsheets write it."""

import math
import re
from dataclasses import dataclass

from problems.tables.spelling import plain
from problems.tables.variant_tables.conversion import is_unit

_NUMBER = re.compile(
    r"""'?(?P<sign>[-+]?)\s?
    (?P<digits>[1-9]\d{0,2}(?:[ ']\d{3})+(?:[.,]\d+)?
      | [1-9]\d{0,2}(?:(?:,\d{3})+\.\d+|(?:\.\d{3})+,\d+|(?:,\d{3}){2,})
      | \d+(?:[.,]\d*)? | [.,]\d+)
    (?:[eEеЕ](?P<exponent>[-+]?\d{1,3}) | \s?[·⋅∙*×xх]\s?10\^\(?(?P<power>[-+]?\d{1,3})\)?)?
    (?:°\s?(?P<minutes>[0-5]?\d)' | \s?(?P<unit>[^\d\s.,+-].*))?""",
    re.VERBOSE | re.ASCII,
)
_GROUPED_OR_DECIMAL = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")


@dataclass(frozen=True)
class Number:
    """A cell's number. `mark` is the decimal mark, which `may_group` digits instead, as in 1,250."""

    value: float
    unit: str
    mark: str
    may_group: bool


def read_number(cell: str) -> Number | None:
    match = _NUMBER.fullmatch(plain(cell)) if len(cell) <= 60 else None
    if not match:
        return None
    # A raised zero is how many type the degree sign.
    unit = "°" if match["minutes"] or match["unit"] in ("^0", "^o", "^о") else match["unit"] or ""
    digits = re.sub("[ ']", "", match["digits"])
    marks = re.findall("[.,]", digits)
    mark = marks[-1] if marks and marks.count(marks[-1]) == 1 else ""
    whole, _, fraction = digits.partition(mark) if mark else (digits, "", "")
    exponent = match["exponent"] or match["power"]
    size = float(f"0{re.sub('[.,]', '', whole)}.{fraction}e{exponent or 0}") + int(match["minutes"] or 0) / 60
    if not math.isfinite(size) or (unit and not is_unit(unit)):
        return None
    may_group = not exponent and bool(_GROUPED_OR_DECIMAL.fullmatch(match["digits"]))
    return Number(-size + 0.0 if match["sign"] == "-" else size, unit, mark, may_group)
