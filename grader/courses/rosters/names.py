"""Recognises, splits and compares people's full names, as lists write them."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from grader.courses.rosters.given_names import is_given_name
from grader.courses.search import fold

LONGEST_TEXT = 300

_PATRONYMIC_WORDS = {"оглы", "оглу", "угли", "улы", "ұлы", "уулу", "кызы", "гызы", "кизи", "қызы"}
_PATRONYMIC_WORDS |= {"ogly", "oglu", "ugli", "uulu", "kyzy", "qizi"}
_PARTICLES = {"де", "ди", "да", "ла", "фон", "ван", "дер", "аль", "эль", "бен", "ибн"}
_PARTICLES |= {"de", "di", "da", "del", "la", "von", "van", "der", "den", "al", "el", "bin", "dos"}
_PARTICLES |= {"le", "du", "do", "das", "los", "ter", "ten", "ibn", "binti", "bint", "дель", "дос", "ле"}
_SUFFIX = re.compile(r"(?:(?i:jr|sr|jnr|snr)\.?|мл\.|II|III|IV),?")
_PATRONYMIC = re.compile(r".{2,}(вич|ьич|вна|ична|vich|vna|ichna)$|(никит|лук|фом|савв|кузьм)ич$", re.I)
_SURNAME = re.compile(
    r".{2,}([оеё]ва?|[сц]к(ий|ая)|енко|[чн][ую]к|дзе|швили|[oe]va?|sk(y|ii|aya)|enko)$", re.I
)
_IDEOGRAPHS = re.compile(r"[\u3040-\u30ff\u4e00-\u9fff\uac00-\ud7a3]{2,8}")
_WORD = re.compile(r"[^\W\d_]+(?:[-'’ʼ‘`][^\W\d_]+)*\.?")


class Name(NamedTuple):
    last: str
    first: str = ""
    middle: str = ""

    def __str__(self) -> str:
        return " ".join(filter(None, self))

    @property
    def key(self) -> str:
        return fold(str(self))

    def fits(self, other: "Name") -> bool:
        """Whether both may name one person, one of them by initials or without the patronymic."""
        return fold(self.last) == fold(other.last) and all(map(part_fits, self[1:], other[1:]))

    def updated(self, newer: "Name") -> "Name":
        """The newer name, except where it only says less: an initial, a gap, or е for ё."""
        return Name(*(old if _says_less(new, old) else new for old, new in zip(self, newer, strict=True)))


def part_fits(one: str, other: str) -> bool:
    return _says_less(one, other) or _says_less(other, one) or fold(one) == fold(other)


def _says_less(new: str, old: str) -> bool:
    if not new or new.endswith("."):
        return fold(old).startswith(fold(new).rstrip("."))
    return fold(new) == fold(old) and "ё" not in new.lower()


def words_of(text: str) -> list[str]:
    """A name's words, without remarks in brackets and footnote marks. Empty if the text is no name."""
    if len(text) > LONGEST_TEXT:
        return []
    text = re.sub(r"\(.*?\)|[*\u0301]", " ", text)
    text = re.sub(r"\s*[-‐‑–—]\s*", "-", text)
    words = re.sub(r"\s*\.", ". ", text).replace(",", " ").split()
    return words if all(map(_WORD.fullmatch, words)) else []


def looks_like_a_name(text: str) -> bool:
    words = [word for word in words_of(text) if not is_particle(word) and not is_suffix(word)]
    if len(words) == 1 and _IDEOGRAPHS.fullmatch(words[0]):
        return True
    capitalised = not any(map(str.islower, words))
    return 2 <= len(words) <= 5 and (capitalised or is_patronymic(words[-1]))


def is_patronymic(text: str) -> bool:
    return bool(_PATRONYMIC.match(text)) or re.split(r"[ -]", text.lower())[-1] in _PATRONYMIC_WORDS


def is_particle(word: str) -> bool:
    """Whether a word in small letters belongs to a name all the same, as «фон» and «оглы» do."""
    return word in _PATRONYMIC_WORDS or word in _PARTICLES


def is_suffix(word: str) -> bool:
    return bool(_SUFFIX.fullmatch(word))


def is_surname(word: str) -> bool:
    """Whether a word ends as Russian and neighbouring surnames do."""
    return bool(_SURNAME.match(word) or re.search("..[иы]на?$", word, re.I)) and not is_given_name(word)


def is_surely_a_name(text: str) -> bool:
    """Whether more than its capitals tells a name from a phrase such as “Civil Engineering”."""
    tests = (is_patronymic, is_given_name, re.compile(r"\w\.").fullmatch)
    return looks_like_a_name(text) and any(test(word) for word in words_of(text) for test in tests)


def tidy(text: str) -> str:
    return " ".join(map(_recase, words_of(text)))


def given_names_lead(names: Sequence[str]) -> bool:
    """Whether a column's names have the given name first.

    Judged over a whole column: by given names and surnames' endings, or else by the alphabet's custom.
    """
    split = [words for name in names if len(words := _without_suffix(name)[0]) > 1 and not has_comma(name)]
    votes = sum(map(_order_vote, split))
    return votes > 0 if votes else all(words[0][0] < "\u0400" for words in split)


def given_names_surely_lead(names: Sequence[str]) -> bool:
    """Whether most names speak against a heading that puts the surname first."""
    return 2 * sum(_order_vote(words) > 1 for name in names if (words := words_of(name))) > len(names)


def order_is_unclear(names: Sequence[str], given_first: bool) -> bool:
    """Whether under a third of the names in Latin letters speak for the order in which they are read."""
    split = [words for name in names if len(words := _without_suffix(name)[0]) > 1 and not has_comma(name)]
    latin = [words for words in split if words[0][0] < "\u0400" and "." not in words[0] + words[-1]]
    votes = sum(max(-1, min(1, _order_vote(words))) for words in latin)
    return 3 * (votes if given_first else -votes) < len(latin)


def _order_vote(words: list[str]) -> int:
    """Above zero if the given name seems to come first, and below if the surname does."""
    first, last = words[0], words[-1]
    if len(words) > 2 and is_patronymic(last):
        return -2
    return is_surname(last) - is_surname(first) + is_given_name(first) - is_given_name(last)


def has_comma(text: str) -> bool:
    """Whether a comma parts the surname from the given names: in “Chen, Wei”, but not in “Tom Dwyer, Jr.”."""
    surname, _comma, rest = text.partition(",")
    return bool(tidy(surname)) and not all(map(is_suffix, words_of(rest)))


def split_name(text: str, given_first: bool = False) -> Name:
    if has_comma(text):
        return with_given_names(*text.split(",", 1))
    words, suffix = _without_suffix(text)
    words = _name_parts(words)
    if len(words) > 1 and _surname_is_last(words, given_first):
        words = [words[-1], *words[:-1]]
    if len(words) > 3 and is_patronymic(words[-1]) and _SURNAME.match(words[1]):
        words[:2] = [" ".join(words[:2])]
    return Name(" ".join([words[0], *suffix]), *_given(words[1:]))


def with_given_names(surname: str, given: str) -> Name:
    words, suffix = _without_suffix(given)
    return Name(" ".join([tidy(surname), *suffix]), *_given(_name_parts(words)))


def _without_suffix(text: str) -> tuple[list[str], list[str]]:
    """The words of a name, and apart from them “Jr.” or “III”, which goes with the surname."""
    words = words_of(text)
    # After a single word, two capitals may be initials.
    found = [word for word in words[1:] if is_suffix(word) and (len(words) > 2 or word != "IV")]
    if len(words) > 1 and is_suffix(words[0]):
        found.append(words[0])
    if set(found) == set(words):
        return words, []
    return [word for word in words if word not in found], list(map(_recase, found))


def _surname_is_last(words: list[str], given_first: bool) -> bool:
    if words[0].endswith(".") != words[-1].endswith("."):
        return words[0].endswith(".")
    if len(words) == 3 and is_patronymic(words[1]):
        return True
    return given_first and not is_patronymic(words[-1])


def _given(words: list[str]) -> tuple[str, str]:
    if len(words) > 1 and is_patronymic(words[-1]):
        return " ".join(words[:-1]), words[-1]
    return " ".join(words[:1]), " ".join(words[1:])


def _name_parts(words: list[str]) -> list[str]:
    """Words in their proper case, with «оглы» joined to the one before and «фон» to the one after."""
    if len(words) == 2 and not words[0].isupper() and words[1].isupper() and re.fullmatch(r"\w\w", words[1]):
        words = [words[0], *words[1]]
    has_capitals = any(word != word.lower() for word in words)
    name_parts: list[str] = []
    joins = False
    for word in words:
        is_small = has_capitals and word in _PARTICLES
        if name_parts and (joins or word.lower() in _PATRONYMIC_WORDS):
            name_parts[-1] += " " + (word if is_small else _recase(word))
        else:
            name_parts.append(word if is_small else _recase(word))
        joins = is_small
    return name_parts


def _recase(word: str) -> str:
    if len(word) == 1:
        return f"{word.upper()}."
    if not (word.isupper() or word.islower()) or word in _PARTICLES or word in ("II", "III", "IV", "мл."):
        return word
    parts = word.lower().split("-")
    word = "-".join(part if part in _PATRONYMIC_WORDS else part.capitalize() for part in parts)
    return re.sub(r"^([ODОД]['’])(\w)", lambda found: found[1] + found[2].upper(), word)
