"""The computer's own fonts, for the characters that the product's fonts lack, such as Chinese ones."""

import logging
import re
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby
from typing import Any

import typst

from problems.i18n.language import Message

logger = logging.getLogger(__name__)

REGULAR, BOLD = 400, 700
CHARACTERS_SHOWN = 20

# These have a placeholder for every character. A dot starts the names of macOS's private fonts.
_UNFIT = re.compile(r"^\.|last ?resort|adobe (blank|notdef)", re.IGNORECASE)
# In order: bitmap-like fonts last, then those that suit a serif text, then Chinese forms of Han characters.
_PREFERENCES = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (r"^(?!.*unifont)", r"serif|naskh|song|simsun|times", r"^(?!.*mono)", r"\bSC\b")
]
_OUTLINE_TABLES = ("glyf", "CFF ", "CFF2")
_COLOUR_TABLES = ("CBDT", "sbix")
_RESTRICTED_LICENCE = 2

_unprinted: ContextVar[set[str] | None] = ContextVar("unprinted", default=None)


@dataclass(frozen=True)
class Face:
    """One weight of a family. `index` is its place in a file that holds several."""

    family: str
    weight: int
    path: str
    index: int

    def open(self) -> Any:
        """The face as a fontTools font, which the caller closes."""
        from fontTools.ttLib import TTFont  # Slow to import, and seldom needed.

        return TTFont(self.path, fontNumber=self.index, lazy=True, recalcBBoxes=False, recalcTimestamp=False)


def faces_for(characters: Iterable[str], weight: int = REGULAR) -> dict[Face, str]:
    """The characters that each face is to print, less any that none has. One script keeps to one family."""
    families = _families()
    regular = [_nearest(faces, REGULAR) for faces in families.values()]
    chosen: dict[Face, str] = {}
    for _, script in groupby(sorted(characters, key=_script_of), _script_of):
        left = set(script)
        while left and regular:
            best = max(regular, key=lambda face: len(_held(face, left)))
            if not (held := _held(best, left)):
                break
            face = _nearest(families[best.family], weight)
            face = face if _held(face, held) == held else best
            chosen[face] = "".join(sorted({*chosen.get(face, ""), *held}))
            left -= held
    return chosen


def outline_of(character: str, em: int) -> tuple[list[int], str] | None:
    """A character's box (left, bottom, right, top) and its SVG path with y up, in a font `em` units high."""
    from fontTools.pens.boundsPen import BoundsPen
    from fontTools.pens.svgPathPen import SVGPathPen
    from fontTools.pens.transformPen import TransformPen

    for face in faces_for(character):
        with face.open() as font:
            if not any(table in font for table in _OUTLINE_TABLES):
                return None
            glyphs, scale = font.getGlyphSet(), em / font["head"].unitsPerEm
            box, path = BoundsPen(glyphs), SVGPathPen(glyphs, lambda number: str(round(number)))
            for pen in (box, path):
                glyphs[font.getBestCmap()[ord(character)]].draw(TransformPen(pen, (scale, 0, 0, scale, 0, 0)))
            return [round(edge) for edge in box.bounds or (0, 0, 0, 0)], path.getCommands()
    return None


@contextmanager
def unprinted_characters() -> Iterator[set[str]]:
    """Collects the characters that no font had, in all that is printed within the block."""
    token = _unprinted.set(found := set[str]())
    try:
        yield found
    finally:
        _unprinted.reset(token)


def report_unprinted(characters: Iterable[str]) -> None:
    """Reports characters that no font has to `unprinted_characters`, or else to the log."""
    if (found := _unprinted.get()) is not None:
        found.update(characters)
    elif missing := set(characters):
        logger.warning("%s", no_font_warning(missing))


def no_font_warning(characters: Iterable[str]) -> Message:
    """The warning about these characters, with their codes, since the reader's screen may lack them too."""
    named = [f"{character} (U+{ord(character):04X})" for character in sorted(characters)]
    return Message(
        "The computer that made the document has no font for these characters: {characters}. A box, a blank "
        "or a question mark stands in their place. Install such a font there, say Noto, and print again.",
        characters=[*named[:CHARACTERS_SHOWN], "…"] if len(named) > CHARACTERS_SHOWN else named,
    )


def _families() -> dict[str, list[Face]]:
    """The installed families, best first. They are looked for each time, so a new font needs no restart."""
    found = typst.Fonts(include_embedded_fonts=False).fonts()
    families: dict[str, list[Face]] = {}
    for font in sorted(found, key=_rank):
        if font.path and not _UNFIT.search(font.family):
            families.setdefault(font.family, []).append(Face(font.family, font.weight, font.path, font.index))
    return families


def _rank(font: "typst.FontInfo") -> tuple[object, ...]:
    faults = [not preference.search(font.family) for preference in _PREFERENCES]
    return *faults, font.family, font.style != "normal", abs(font.stretch - 1), font.path or "", font.index


def _nearest(faces: list[Face], weight: int) -> Face:
    return min(faces, key=lambda face: abs(face.weight - weight))


def _script_of(character: str) -> str:
    return unicodedata.name(character, "").partition(" ")[0]


def _held(face: Face, characters: set[str]) -> set[str]:
    repertoire = _repertoire(face)
    return {character for character in characters if character in repertoire}


@lru_cache(maxsize=4096)
def _repertoire(face: Face) -> str:
    """A font's characters; none if it is damaged, a PDF cannot hold it, or its licence forbids embedding."""
    try:
        with face.open() as font:
            is_restricted = "OS/2" in font and font["OS/2"].fsType & 0xF == _RESTRICTED_LICENCE
            if is_restricted or not any(table in font for table in (*_OUTLINE_TABLES, *_COLOUR_TABLES)):
                return ""
            return "".join(map(chr, font.getBestCmap() or ()))
    except Exception:  # fontTools has no one error for a bad file.
        logger.info("The font %s cannot be read", face.path, exc_info=True)
        return ""
