"""Writes a spreadsheet's stored value as its number format shows it, but keeps digits that it hides."""

import datetime
import re
from decimal import Decimal

_LITERAL = re.compile(r'"([^"]*)"|\\(.)|([-/ ()])|(0)|[_*].|\[[^]]*]|(.)')


def shown(value: object, number_format: str = "") -> str:
    match value:
        case bool():
            return str(value).upper()
        case int() | float():
            return _number(value, number_format.partition(";")[0][:100])
        case datetime.date():
            return f"{value.day:02}.{value.month:02}.{value.year:04}"
        case datetime.time():
            return f"{value:%H:%M:%S}"
    return str(value)


def _number(value: float, number_format: str) -> str:
    # Spreadsheets keep 15 digits, and show 0.1 + 0.2 as 0.3.
    number = Decimal(f"{value:.15g}")
    if not number_format or number_format == "General":
        return f"{number:f}"
    parts = _LITERAL.findall(number_format)
    others = "".join(part[4] for part in parts)
    if "%" in others:
        return f"{(number * 100).normalize():f}%"
    if not others and number >= 0 and number == number.to_integral() and any(part[3] for part in parts):
        return _in_mask(f"{number:f}", [None if zero else "".join(texts) for *texts, zero, _ in parts])
    suffix = re.search(r'(?:"[^"]*"|\\.)+$', number_format)
    return f"{number:f}" + (re.sub(r'["\\]', "", suffix[0]) if suffix else "")


def _in_mask(digits: str, mask: list[str | None]) -> str:
    """The digits set into a format's mask.

    None in the mask is a digit's place, and the first place takes all digits that are left over.
    """
    places = mask.count(None)
    digits = digits.zfill(places)
    extra = len(digits) - places + 1
    pieces = iter([digits[:extra], *digits[extra:]])
    return "".join(next(pieces) if part is None else part for part in mask)
