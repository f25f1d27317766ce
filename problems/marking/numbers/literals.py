"""Reads one written number: its decimal mark, its groups of digits and its exponent."""

import re
from decimal import Decimal

from problems.i18n.language import Message
from problems.marking.verdicts import Unreadable

MAX_DIGITS = 40
MAX_EXPONENT = 100

# In `6,283 1/s` and `2,790 10^-3` the digits after the space are no group.
_GROUP_ENDS = r"(?![0-9]|[.,][0-9]| ?\^)"
_SPACED_FRACTION = rf"(?<=[.,][0-9]{{3}})(?: [0-9]{{3}}{_GROUP_ENDS})*(?: (?!1 ?/)[0-9]{{1,2}}{_GROUP_ENDS})?"
LITERAL = (
    r"(?:[1-9][0-9]{0,2}(?: [0-9]{3}(?![0-9]))+|[0-9]+|(?=[.,][0-9]))"
    rf"(?:[.,][0-9]+)*(?:{_SPACED_FRACTION})?(?:\.(?![0-9.]))?"
    r"(?: ?[eEеЕ] ?[-+]? ?[0-9]+)?"
)
_GROUPED = re.compile(r"([1-9][0-9]{0,2}([.,])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?")


def read_literal(text: str, *, commas_may_group: bool) -> Decimal:
    """The number's value.

    `commas_may_group`: the writer might put a comma between thousands, as in English.
    """
    digits, _, exponent = re.sub("[EеЕ]", "e", text.replace(" ", "")).partition("e")
    if commas_may_group and not exponent and re.fullmatch("[1-9][0-9]{0,2},[0-9]{3}", text):
        raise Unreadable(
            Message(
                "Is “{text}” {decimal} or {whole}? Type the one that you mean.",
                text=text,
                decimal=text.replace(",", "."),
                whole=text.replace(",", ""),
            )
        )
    plain = _with_point(digits.removesuffix("."))
    if len(plain.replace(".", "").strip("0")) > MAX_DIGITS:
        raise Unreadable(Message("A number may have at most {limit} significant figures.", limit=MAX_DIGITS))
    if abs(int(exponent or 0)) > 10 * MAX_EXPONENT:
        raise out_of_range()
    return within_range(Decimal(f"{plain}e{exponent or 0}"))


def within_range(value: Decimal) -> Decimal:
    if value and not Decimal(f"1e-{MAX_EXPONENT}") <= value.copy_abs() <= Decimal(f"1e{MAX_EXPONENT}"):
        raise out_of_range()
    return value


def out_of_range() -> Unreadable:
    return Unreadable(
        Message(
            "A number is too large or too small: the limits are 10^{limit} and 10^-{limit}.",
            limit=MAX_EXPONENT,
        )
    )


def _with_point(digits: str) -> str:
    if digits.count(",") + digits.count(".") <= 1:
        return digits.replace(",", ".")
    if grouped := _GROUPED.fullmatch(digits):
        return f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or ''}"
    raise Unreadable(Message("“{text}” has more than one decimal mark.", text=digits))
