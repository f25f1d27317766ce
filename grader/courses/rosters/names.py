"""Full names as lists write them."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from grader.courses.search import fold

_SON_OF = {"оглы", "оглу", "угли", "улы", "ұлы", "уулу", "кызы", "гызы", "кизи", "қызы"}
_SON_OF |= {"ogly", "oglu", "ugli", "uulu", "kyzy", "qizi"}
_PARTICLES = {"де", "ди", "да", "ла", "фон", "ван", "дер", "аль", "эль", "бен", "ибн"}
_PARTICLES |= {"de", "di", "da", "del", "la", "von", "van", "der", "den", "al", "el", "bin", "dos"}
_PATRONYMIC = re.compile(r".{2,}(вич|ьич|вна|ична|vich|vna|ichna)$|(никит|лук|фом|савв)ич$", re.I)
_SURNAME = re.compile(
    r".{2,}([оеё]ва?|[сц]к(ий|ая)|енко|[чн][ую]к|дзе|швили|[oe]va?|sk(y|ii|aya)|enko)$", re.I
)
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
    """Without remarks in brackets and footnote marks. Empty if the text cannot be a name."""
    text = re.sub(r"\(.*?\)|[*\u0301]", " ", text)
    text = re.sub(r"\s*[-‐‑–—]\s*", "-", text)
    words = re.sub(r"\s*\.", ". ", text).replace(",", " ").split()
    return words if all(map(_WORD.fullmatch, words)) else []


def looks_like_a_name(text: str) -> bool:
    words = [word for word in words_of(text) if word not in _SON_OF | _PARTICLES]
    capitalised = all(word != word.lower() for word in words)
    return 2 <= len(words) <= 5 and (capitalised or is_patronymic(words[-1]))


def is_patronymic(text: str) -> bool:
    return bool(_PATRONYMIC.match(text)) or re.split(r"[ -]", text.lower())[-1] in _SON_OF


def tidy(text: str) -> str:
    return " ".join(map(_recase, words_of(text)))


def given_names_lead(names: Sequence[str]) -> bool:
    """Judged over a whole column: by the endings of surnames, or else by the alphabet's custom."""
    split = [words for name in names if len(words := words_of(name)) > 1 and "," not in name]
    votes = sum(bool(_SURNAME.match(words[-1])) - bool(_SURNAME.match(words[0])) for words in split)
    return votes > 0 if votes else all(words[0][0] < "\u0400" for words in split)


def split_name(text: str, given_first: bool = False) -> Name:
    surname, comma, rest = text.partition(",")
    if comma and tidy(surname) and tidy(rest):
        return with_given_names(surname, rest)
    words = _units(words_of(text))
    if len(words) > 1 and _surname_is_last(words, given_first):
        words = [words[-1], *words[:-1]]
    if len(words) > 3 and is_patronymic(words[-1]) and _SURNAME.match(words[1]):
        words[:2] = [" ".join(words[:2])]
    return Name(words[0], *_given(words[1:]))


def with_given_names(surname: str, given: str) -> Name:
    return Name(tidy(surname), *_given(_units(words_of(given))))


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


def _units(words: list[str]) -> list[str]:
    """Words in their proper case, with «оглы» joined to the one before and «фон» to the one after."""
    if len(words) == 2 and not words[0].isupper() and words[1].isupper() and len(words[1]) == 2:
        words = [words[0], *words[1]]
    has_capitals = any(word != word.lower() for word in words)
    units: list[str] = []
    joins = False
    for word in words:
        is_particle = has_capitals and word in _PARTICLES
        if units and (joins or word.lower() in _SON_OF):
            units[-1] += " " + (word if is_particle else _recase(word))
        else:
            units.append(word if is_particle else _recase(word))
        joins = is_particle
    return units


def _recase(word: str) -> str:
    if len(word) == 1:
        return f"{word.upper()}."
    if not (word.isupper() or word.islower()) or word in _PARTICLES:
        return word
    parts = word.lower().split("-")
    word = "-".join(part if part in _SON_OF else part.capitalize() for part in parts)
    return re.sub(r"^([ODОД]['’])(\w)", lambda found: found[1] + found[2].upper(), word)
