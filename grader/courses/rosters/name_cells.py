"""Splits a cell into a number, a student's name, codes and remarks: «1. Иванов Иван 0025107 — староста»."""

import re
from functools import lru_cache
from typing import NamedTuple

from grader.courses.rosters import lines, names

_START = re.compile(
    r"(?:[-–—•·▪●◦+\uf0b7]\s*|\*\s+|[a-zа-я]\)\s*)?(?:\[[ xXхХ]\] )?"
    r"(?:[№(]? ?(?P<number>\d{1,4})[.)\s][-–—.)\s]*)?(?:(?P<code>\d{5,12})[-–—,\s]+(?=\D))?"
)
# A code with neither the word «группа» nor a colon may be a record book.
_TITLE = re.compile(
    r"((?i:группа|гр\.|group) (?:№ ?)?[^\s:]*\d[^\s:,]*|[^\s:]*\d[^\s:,]*(?=:))(?:: ?| [-–—] | )"
)
_LINK = re.compile(r"\[([^\]]*)\](?=\()")
_EMPHASIS = re.compile(r"(\*\*|__)([^*_]+)\1")
_ASIDE = re.compile(r"\([^()]*\)(?![-–]?\d)|\[[^\]]*\]|<[^>]*>|[\"“«][^\"”»]*[\"”»]|[*†‡¹²³⁴⁵⁶⁷⁸⁹]+\)?|\^\d")
_TOKEN = re.compile(r"\b\w/\w\b|[^\s,;:—/|]+|\S")
_DASHES = {"-", "‐", "‑", "–", "—"}
_REMARK = re.compile(
    r"староста|профорг|(зам|акад|академ|отч|тел|гр|дог|ин|иностр)\.|зам|договор(ник|ница|ная)?|бюджет(ник|ница)?"
    r"|контракт(ник|ница)?|внебюджет|платн(ое|ик|ица|о)|целев(ое|ой|ик|ая)|коммерци[яи]|академ(ический|отпуск)?"
    r"|(отчислен|переведен|переведён|восстановлен|зачислен|выбыл)а?|иностран(ец|ка)|перевод|группа|из|с|в|на"
    r"|auditor|audit(ing)?|withdrawn|dropped|waitlist(ed)?|exchange|transfer(red)?|repeat(ing)?|monitor|class|rep"
    r"|inactive|(part|full)-time|group|section|from",
    re.I,
)
_COURTESY = re.compile(r"(Mr|Mrs|Ms|Miss|Mx|Dr|Г-н|Г-жа|[Сс]тароста|[Пп]рофорг)[.:]?\s+(?:[-–—] )?(?=\S+ \S)")
_SHORTENED = re.compile(r"\w|Ив|Ал|Ан|Вл|Вс|Дм|Дж|Ст|Эд|Юр|Ch|Kh|Sh|Th|Ya|Yu|Zh")
_MISTYPED = re.compile(r"[^\W\d_]*\d[^\W\d_]*")
_NO_CODE = re.compile(
    r"\S*@.*|(19|20)\d\d ?г.*|\d{1,2}[./]\d\d[./](19|20)?\d\d.*"
    r"|\d{4}-\d\d-\d\d.*|(\+\d|[78][ (-]*9)[\d ()-]{9,}"
)
_CODE_WORD = re.compile(r"№|#|id|гр\.?|группа|group|з/к|зач\.?|кн\.?|зач[её]тка|шифр", re.I)


class NameCell(NamedTuple):
    """The parts of a cell with a name.

    `codes` may be a group and a record-book number. `remarks` are the parts that mean nothing to us.
    `title` is the group of a title that the name follows on its line: «Группа ТМ-21: Иванов Иван».
    """

    number: str
    name: str
    codes: tuple[str, ...] = ()
    remarks: tuple[str, ...] = ()
    is_item: bool = False
    title: str = ""


def is_code(text: str) -> bool:
    """Whether a text may be a group or a record-book number: not a mark, a date or a telephone."""
    is_mark = re.fullmatch(r"\d{1,2}([.,]\d+)?%?", text)
    return bool(re.search(r"\d", text)) and not is_mark and not _NO_CODE.fullmatch(text)


@lru_cache(maxsize=4096)
def parse_name_cell(cell: str, least: int = 2) -> NameCell:
    """The cell's parts.

    A remark may start after `least` words: 1 for a cell with a part of the name, 2 for the whole.
    """
    titled = _TITLE.match(cell) if len(cell) <= names.LONGEST_TEXT else None
    if titled and (group := lines.group_named_in(titled[1])):
        student = _without_title(cell[titled.end() :], least)
        is_staff = any(map(lines.is_post, " ".join(student.remarks).split()))
        if names.is_surely_a_name(student.name) and "." not in student.name and not is_staff:
            return student._replace(title=group)
    return _without_title(cell, least)


def _without_title(cell: str, least: int) -> NameCell:
    start = _START.match(cell)
    if not start or len(cell) > names.LONGEST_TEXT:
        return NameCell("", cell)
    text = _EMPHASIS.sub(r"\2", _LINK.sub(r"\1", cell[start.end() :]))
    text = re.sub(r'^["“«]([^"”»]*)["”»]$', r"\1", text)
    asides = _ASIDE.findall(text)
    text = _ASIDE.sub(" ", text).strip()
    if courtesy := _COURTESY.match(text):
        asides.insert(0, courtesy[1])
        text = text[courtesy.end() :]
    text = re.sub(r"(?<=\w[\w.])[-–](\w+)", _spaced_if_remark, text)
    tokens = list(_TOKEN.finditer(text))
    count = _name_length([token[0] for token in tokens], least)
    end = tokens[count].start() if count < len(tokens) else len(text)
    codes, remark = _codes_and_remark(text[end:])
    codes += filter(None, [start["code"]])
    codes += [aside[1:-1] for aside in asides if _is_bracketed_code(aside)]
    remarks = [aside for aside in asides if not _is_bracketed_code(aside)] + ([remark] if remark else [])
    is_item = bool(start[0]) and not start["code"]
    return NameCell(start["number"] or "", _unpunctuated(text[:end]), tuple(codes), tuple(remarks), is_item)


def _spaced_if_remark(found: re.Match[str]) -> str:
    return f" - {found[1]}" if len(found[1]) > 4 and _REMARK.fullmatch(found[1]) else found[0]


def _is_bracketed_code(aside: str) -> bool:
    inside = aside[1:-1]
    return bool(re.fullmatch(r"\d{5,9}", inside)) or ("-" in inside and lines.looks_like_a_group(inside))


def _name_length(tokens: list[str], least: int) -> int:
    """How many of the first tokens belong to the name."""
    words: list[str] = []
    for index, token in enumerate(tokens):
        is_long_enough = len(words) >= least or (least > 1 and names.looks_like_a_name(" ".join(words)))
        if is_long_enough and _ends_name(words, tokens[index:], "," in tokens[:index]):
            return index
        if re.search(r"\w", token) and not (index and tokens[index - 1] in _DASHES):
            words.append(token)
    return len(tokens)


def _ends_name(words: list[str], rest: list[str], has_comma: bool) -> bool:
    token, following = rest[0], rest[1] if len(rest) > 1 else ""
    is_whole = len(words) > 2 and names.is_patronymic(words[-1])
    if token in _DASHES or token == ",":
        if _continues(following):
            return False
        if is_whole or _ends_name(words, rest[1:] or [";"], has_comma):
            return True
        if token == ",":
            return has_comma and not names.is_suffix(words[-1])
        return len(words) > 1 and not (names.is_surname(following) or names.is_patronymic(rest[-1]))
    if _continues(token) or (_MISTYPED.fullmatch(token) and sum(map(str.islower, token)) > 3):
        return False
    if not names.words_of(token) or token.endswith("-"):
        return token != "."
    if _REMARK.fullmatch(token) and (len(token) > 1 or (token.islower() and not words[0].islower())):
        return True
    if is_whole:
        return not (len(rest) == 1 and token[0].isupper() and names.is_surname(token))
    is_small = token.islower() and not re.fullmatch(r"\w\.", token) and not words[-1].islower()
    return is_small and not (following[:1].isupper() and names.words_of(following))


def _continues(token: str) -> bool:
    word = token.rstrip(".")
    return bool(word) and (names.is_suffix(token) or names.is_particle(word) or names.is_patronymic(word))


def _unpunctuated(name: str) -> str:
    """The name without the mark that ends a list's item. The stop of an initial or a short form stays."""
    name = " ".join(name.split()).rstrip(" ,;:")
    found = re.search(r"([^\W\d_]+) ?\.[ .]*$", name)
    if not found:
        return name
    is_short = _SHORTENED.fullmatch(found[1]) or found[1].lower() in ("jr", "sr", "мл")
    follows_short = re.search(r"\w\w\. *$", name[: found.start()]) and not names.is_patronymic(found[1])
    return name[: found.end(1)] + ("." if is_short or follows_short else "")


def _codes_and_remark(tail: str) -> tuple[list[str], str]:
    """The codes and the remark after a name.

    Codes count only straight after the name, so that «приказ 1234» is no record book.
    """
    codes = []
    for word in re.finditer(r"\b\d{1,3}(?: \d{3})+$|[^\s,;:]+", tail):
        text = word[0].strip("-–—/|.№#")
        if re.match(r"\w", text) and is_code(text) and not _NO_CODE.match(tail[word.start() :]):
            codes.append(text)
        elif text and not _CODE_WORD.fullmatch(word[0]):
            return codes, tail[word.start() :].strip(" ,;/|-–—") if re.search(r"[^\W_]", tail) else ""
    return codes, ""
