"""Stands in for the computer's fonts, so that tests need none installed and ignore those that are."""

import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen

from problems.figures import lettering


def write_font(path, family, characters, licence=0):
    """Each character is a triangle 1,600 units wide and 1,400 high, of 2,000 to the font's size."""
    pen = TTGlyphPen(None)
    pen.moveTo((0, 0))
    pen.lineTo((800, 1400))
    pen.lineTo((1600, 0))
    pen.closePath()
    names = {ord(character): f"u{ord(character):X}" for character in characters}
    glyphs = dict.fromkeys([".notdef", *names.values()], pen.glyph())
    font = FontBuilder(2000)
    font.setupGlyphOrder(list(glyphs))
    font.setupCharacterMap(names)
    font.setupGlyf(glyphs)
    font.setupHorizontalMetrics(dict.fromkeys(glyphs, (1800, 0)))
    font.setupHorizontalHeader(ascent=1600, descent=-400)
    font.setupNameTable({"familyName": family, "styleName": "Regular", "psName": path.stem})
    font.setupOS2(fsType=licence)
    font.setupPost()
    font.save(path)


@pytest.fixture
def install_font(tmp_path, monkeypatch):
    """The computer has no font until this is called with a family's name and its characters."""
    folder = tmp_path / "fonts"
    folder.mkdir()
    (tmp_path / "fonts.conf").write_text(f"<fontconfig><dir>{folder}</dir></fontconfig>", encoding="utf-8")
    monkeypatch.setenv("FONTCONFIG_FILE", str(tmp_path / "fonts.conf"))

    def forget_letters():
        lettering.typeset.cache_clear()
        lettering._shape.cache_clear()

    def install(family, characters, **options):
        path = folder / f"Installed{len(list(folder.iterdir()))}.ttf"
        write_font(path, family, characters, **options)
        forget_letters()
        return path

    forget_letters()
    yield install
    forget_letters()
