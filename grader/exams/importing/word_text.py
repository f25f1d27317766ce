"""The text of a Word paragraph, with its indices and equations between dollar signs."""

import re
from collections.abc import Iterator
from itertools import groupby
from typing import Any

from django.utils.translation import gettext as _

from grader.exams.importing.equations import TooIntricate, letters_to_latex, to_latex
from grader.exams.importing.word_xml import M, W, is_on, name_of, setting
from problems.richtext import check

# Older documents write Greek as Latin letters in the Symbol font.
_SYMBOL = dict(
    zip(
        "abcdefghijklmnopqrstuwxyzABCDEFGHIJKLMNOPQRSTUWXYZ\xa3\xa5\xae\xb3\xb4\xb6\xb9\xbb\xd7\xe5\xa2^",
        "αβχδεϕγηιφκλμνοπθρστυωξψζΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥΩΞΨΖ≤∞→≥×∂≠≈·∑′⊥",
        strict=True,
    )
) | {sign: sign for sign in " !#%&()+,-./0123456789:;<=>?[]_{|}°±"}
_SIGNS = {"tab": " ", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_SKIPPED = {"pPr", "rPr", "del", "moveFrom", "Fallback", "sdtPr"}
_SCRIPTS = {"subscript": "_", "superscript": "^"}
_BASE = re.compile(r"(?:\d+(?:[.,]\d+)?|[A-Za-zΑ-ω]|(?<![А-яё])[А-яё]{1,3})$")
_MATHS = "$"
GAP = "[…]"


def paragraph_text(paragraph: Any, losses: list[str]) -> str:
    """Whatever cannot be carried over is named in `losses`."""
    text = latex = ""
    for kind, group in groupby((p for p in _pieces(paragraph, losses) if p[1]), key=lambda piece: piece[0]):
        piece = "".join(part for _kind, part in group)
        if kind == "^" and piece.strip() in ("o", "о"):
            kind, piece = "", piece.replace(piece.strip(), "°")
        if not kind or not piece.strip() or "$" in piece:
            text, latex = text + _enclosed(latex) + piece, ""
        elif kind == _MATHS:
            latex += f" {piece}"
        else:
            if not latex and (base := _BASE.search(text[-20:])):
                text, latex = text[: -len(base[0])], letters_to_latex(base[0])
            latex = f"{{{latex}}}" if not latex or kind in latex else latex
            latex += f"{kind}{{{letters_to_latex(piece.strip())}}}"
            if piece[-1].isspace():
                text, latex = f"{text}{_enclosed(latex)} ", ""
    return text + _enclosed(latex)


def _enclosed(latex: str) -> str:
    return f"${latex.strip()}$" if latex.strip() else ""


def _pieces(element: Any, losses: list[str]) -> Iterator[tuple[str, str]]:
    name = name_of(element)
    if name in _SKIPPED or (name == "r" and is_on(element, "rPr/vanish")):
        return
    if name == "oMath":
        yield _equation(element, losses)
    elif name in ("drawing", "pict", "object"):
        words = " ".join(part.text or "" for part in element.iter(f"{W}t"))
        loss = _("a picture, a text box or a MathType formula cannot be read; %(gap)s stands in its place.")
        losses.append(loss % {"gap": GAP} + (f" ({words[:200]})" if words else ""))
        yield "", GAP
    elif name in ("footnoteReference", "endnoteReference"):
        losses.append(_("a footnote is not imported."))
    elif name in ("t", "sym"):
        run = element.getparent()
        yield _SCRIPTS.get(setting(run, "rPr/vertAlign") or "", ""), _letters(element, run, losses)
    elif name in _SIGNS:
        yield "", _SIGNS[name]
    else:
        for child in element:
            yield from _pieces(child, losses)


def _letters(element: Any, run: Any, losses: list[str]) -> str:
    fonts = run.find(f"{W}rPr/{W}rFonts")
    font = element.get(f"{W}font") or (fonts is not None and fonts.get(f"{W}ascii"))
    text: str = chr(int(code, 16)) if (code := element.get(f"{W}char")) else element.text or ""

    def readable(sign: str) -> str:
        is_private = "\uf000" <= sign <= "\uf0ff"
        if not is_private and (font != "Symbol" or sign > "\xff"):
            return sign
        if font == "Symbol" and (known := _SYMBOL.get(chr(ord(sign) & 0xFF))):
            return known
        losses.append(
            _("a sign of a special font cannot be read; %(gap)s stands in its place.") % {"gap": GAP}
        )
        return GAP

    return "".join(map(readable, text))


def _equation(element: Any, losses: list[str]) -> tuple[str, str]:
    try:
        latex = to_latex(element)
        if not check(_enclosed(latex)):
            return _MATHS, latex
    except TooIntricate:
        pass
    signs = " ".join(part.text or "" for part in element.iter(f"{M}t"))
    loss = _("the equation “%(text)s” is too intricate to convert; %(gap)s stands in its place.")
    losses.append(loss % {"text": signs[:100], "gap": GAP})
    return "", GAP
