"""Reads the runs of a Word paragraph into pieces: text, indices, equations, and what cannot be read."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from problems.i18n.language import Message
from problems.tables.files.word.elements import DELETED, W, is_on, name_of, setting

GAP = "[…]"
FOOTNOTE = Message("a footnote is not imported.")

# Older documents write Greek as Latin letters in the Symbol font.
_SYMBOL = str.maketrans(
    "abcdefghijklmnopqrstuwxyzABCDEFGHIJKLMNOPQRSTUWXYZ\xa3\xa5\xae\xb3\xb4\xb6\xb9\xbb\xd7\xe5\xa2^",
    "αβχδεϕγηιφκλμνοπθρστυωξψζΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥΩΞΨΖ≤∞→≥×∂≠≈·∑′⊥",
) | {ord(same): ord(same) for same in " !#%&()+,-./0123456789:;<=>?[]_{|}°±"}
# A font of symbols may store its 256 characters in the private area, from U+F000 on.
_FROM_PRIVATE = {0xF000 + code: code for code in range(0x100)}
_PRIVATE, _OF_SYMBOL = re.compile("([\uf000-\uf0ff])"), re.compile("([\x00-\xff])")
_SPACES = {"tab": "\t", "br": "\n", "cr": "\n"}
_SKIPPED = {"pPr", "rPr", "sdtPr", *DELETED}
_SCRIPTS = {"subscript": "_", "superscript": "^"}


class Piece(NamedTuple):
    """A stretch of a paragraph. `script` is `_` for a subscript and `^` for a superscript.

    An equation has its XML element in `equation`, and no text. `loss` tells what could not be read.
    """

    text: str = ""
    script: str = ""
    equation: Any = None
    loss: Message | None = None


def pieces_of(element: Any) -> Iterator[Piece]:
    """The pieces of a paragraph, without hidden and deleted text."""
    name = name_of(element)
    if name in _SKIPPED or (name == "r" and is_on(element, "rPr/vanish")):
        return
    if name in ("t", "sym", "noBreakHyphen"):
        yield from _characters(element)
    elif name in _SPACES:
        yield Piece(_SPACES[name])
    elif name == "oMath":
        yield Piece(equation=element)
    elif name in ("drawing", "pict", "object"):
        words = " ".join(part.text or "" for part in element.iter(f"{W}t"))[:200]
        loss = Message(
            "a picture, a text box or a MathType formula cannot be read; {gap} stands in its place.", gap=GAP
        )
        yield Piece(loss=Message("{loss} ({words})", loss=loss, words=words) if words else loss)
    elif name in ("footnoteReference", "endnoteReference"):
        yield Piece(loss=FOOTNOTE)
    elif name == "AlternateContent":
        # The same content comes twice, the second time for old programs.
        yield from next(filter(None, (list(pieces_of(child)) for child in element)), [])
    else:
        for child in element:
            yield from pieces_of(child)


def _characters(element: Any) -> Iterator[Piece]:
    run = element.getparent()
    script, fonts = _SCRIPTS.get(setting(run, "rPr/vertAlign") or "", ""), run.find(f"{W}rPr/{W}rFonts")
    is_symbol = (element.get(f"{W}font") or ("" if fonts is None else fonts.get(f"{W}ascii"))) == "Symbol"
    text: str = chr(int(code, 16)) if (code := element.get(f"{W}char")) else element.text or ""
    if name_of(element) == "noBreakHyphen":
        text = "-"
    parts = _OF_SYMBOL.split(text.translate(_FROM_PRIVATE)) if is_symbol else _PRIVATE.split(text)
    for index, part in enumerate(parts):
        is_special = index % 2 == 1
        if is_special and ord(part) not in _SYMBOL:
            loss = Message("a sign of a special font cannot be read; {gap} stands in its place.", gap=GAP)
            yield Piece(part, script, loss=loss)
        elif part:
            yield Piece(part.translate(_SYMBOL) if is_special else part, script)
