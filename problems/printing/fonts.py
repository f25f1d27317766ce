"""Chooses a document's fonts: those built into Typst, and the computer's own only for what those lack.

Given the computer's fonts whole, Typst would use them for other characters too, and machines would print
differently. So it gets copies that answer for the lacking characters alone.
"""

import json
import re
import tempfile
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache, lru_cache
from pathlib import Path

import typst

from problems.figures.system_fonts import BOLD, Face, faces_for, report_unprinted
from problems.resources import TEMPLATES

# All but ASCII, Russian and the commonest characters, so that most documents need no trial.
_UNUSUAL = re.compile("[^\0-\xffА-яЁёα-ω–—‘’“”„…№−]")
# No font has it, so it is printed as the box that stands for a missing character.
_NO_CHARACTER = "\U0010fffd"
# Below it are the marks and letters that the built-in fonts have.
_FIRST_FOREIGN = "\u0530"
_FAMILY_NAME = 1


@cache
def built_in_fonts() -> typst.Fonts:
    return typst.Fonts(include_system_fonts=False)


@contextmanager
def fonts_for(text: str) -> Iterator[typst.Fonts]:
    """The fonts that print the text.

    They last until the block ends. Characters that no font has go to `report_unprinted`.
    """
    lacking = _lacking("".join(sorted(set(_UNUSUAL.findall(text)))))
    faces = faces_for(lacking) if lacking else {}
    report_unprinted(set(lacking).difference(*faces.values()))
    if not faces:
        yield built_in_fonts()
        return
    with tempfile.TemporaryDirectory(prefix="zadachnik-fonts-", ignore_cleanup_errors=True) as folder:
        for number, (face, characters) in enumerate((faces_for(lacking, BOLD) | faces).items()):
            _write_copy(face, characters, Path(folder, f"{number}.otf"))
        yield typst.Fonts(include_system_fonts=False, font_paths=[folder])


@lru_cache(maxsize=64)
def _lacking(characters: str) -> str:
    """Those of the characters that the built-in fonts lack.

    Typst gives no list of them, so each is set on a page, and that is compared with a page of the box.
    """
    if not characters:
        return ""
    inputs = {"characters": json.dumps([_NO_CHARACTER, *characters], ensure_ascii=False)}
    trial = typst.Compiler(TEMPLATES / "print/characters.typ", font_paths=built_in_fonts(), sys_inputs=inputs)
    pages = trial.compile(format="svg")
    assert isinstance(pages, list)
    box, *shown = pages
    return "".join(character for character, page in zip(characters, shown, strict=True) if page == box)


def _write_copy(face: Face, characters: str, path: Path) -> None:
    """Writes a copy of a font that has only these characters.

    Only the map of characters and the family's name change, so letters still join as the font intends.
    """
    from fontTools.ttLib.tables._c_m_a_p import CmapSubtable

    parts = [part for part in unicodedata.normalize("NFD", characters) if part >= _FIRST_FOREIGN]
    with face.open() as font:
        glyphs = font.getBestCmap()
        table = CmapSubtable.newSubtable(12)
        table.platformID, table.platEncID, table.language = 3, 10, 0  # all of Unicode
        table.cmap = {code: glyphs[code] for code in map(ord, [*characters, *parts]) if code in glyphs}
        font["cmap"].tables = [table]
        # Under its own name it could replace a built-in font that is also installed.
        font["name"].removeNames(nameID=_FAMILY_NAME)
        font["name"].setName(f"Fallback {face.family}", _FAMILY_NAME, 3, 1, 0x409)
        font.save(path)
