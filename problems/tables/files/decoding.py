"""Decodes a text file, guessing its encoding.

A roster is too short for a general detector, so the guess is the code page in which it reads most like
Russian.
"""

import codecs
import math
import re

from problems.errors import ProblemError
from problems.i18n.language import Message
from problems.tables.grid import refusal

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
# The rarer code pages must do better by a margin: Mac Cyrillic has nearly the small letters of cp1251.
_CODE_PAGES = {"cp1251": 0, "koi8-r": 0, "cp866": 0, "mac-cyrillic": -8, "cp1252": -2}
_SAMPLE = 20_000

# The letters run from the commonest to the rarest.
_LIKELIHOOD = {
    letter: math.log(0.11) - rank / 8 for rank, letter in enumerate("оаеинтсрвлкмдпуяыьгзбчйхжшюцщэфёъіїє")
} | dict.fromkeys("°№«»–—·²³µ\xa0“”’…±", -4.0)
_UNLIKELY = -12.0
_GIBBERISH = -5.0
_COMMON = re.compile("(?=ов|ев|ин|ан|ич|на|ва|ри|ст|ер|ар|ал|ра|ро|ен|ко|ил|ия|ам|ад|гр|мм|см|ий|ол|ле|ек)")
_ODD = re.compile(r"[а-яё][А-ЯЁ]|[a-z][А-яё]|[А-яё][a-z]|[А-ЯЁ]{2}[а-яё]|\b[ьъыЬЪЫ]")
_ACCENTED = re.compile("(?<=[A-Za-z])[À-ÿ]|[À-ÿ](?=[A-Za-z])")


def decode(content: bytes) -> str:
    from_mark = next((encoding for mark, encoding in _BYTE_ORDER_MARKS if content.startswith(mark)), None)
    known = from_mark or _wide_encoding(content)
    try:
        return content.decode(known or "utf-8")
    except UnicodeDecodeError:
        if known or _is_broken_utf8(content):
            raise _broken() from None
    samples = {page: content[:_SAMPLE].decode(page, "replace") for page in _CODE_PAGES}
    page, sample = max(samples.items(), key=lambda pair: _CODE_PAGES[pair[0]] + _likelihood(pair[1]))
    foreign_count = sum(not char.isascii() for char in sample)
    if foreign_count > 20 and _likelihood(sample) / foreign_count < _GIBBERISH:
        raise _broken()
    try:
        return content.decode(page)
    except UnicodeDecodeError:
        raise _broken() from None


def _broken() -> ProblemError:
    return refusal(
        Message("the file is no text, or its encoding is unknown. Save the table as .xlsx, or paste it.")
    )


def _wide_encoding(content: bytes) -> str | None:
    """The byte order of UTF-16, if the text is in it: then every other byte is mostly below 5."""
    sample = content[:_SAMPLE]
    for encoding, high in (("utf-16-le", sample[1::2]), ("utf-16-be", sample[::2])):
        if sum(byte < 5 for byte in high) > 0.7 * len(high):
            return encoding
    return None


def _is_broken_utf8(content: bytes) -> bool:
    return bool(re.search(rb"(?:[\xd0\xd1][\x80-\xbf]){4}", content))


def _likelihood(text: str) -> float:
    foreign = [char for char in text if not char.isascii()]
    letters = sum(
        _LIKELIHOOD.get(char.lower(), _UNLIKELY) - (0.4 if char.isupper() else 0) for char in foreign
    )
    bonus = 1.5 * len(_COMMON.findall(text.lower())) + 9 * len(_ACCENTED.findall(text))
    return letters + bonus - 4 * len(_ODD.findall(text))
