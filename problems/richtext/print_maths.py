"""Converts MathML to the JSON nodes that templates/print/maths.typ sets.

Typst spaces operators by itself, so only the spaces that MathML spells out as elements are kept.
"""

import unicodedata
from typing import Any
from xml.etree.ElementTree import Element

from problems.richtext.mathml import TOKENS, ems

Node = str | list[Any] | dict[str, Any]

_INVISIBLE = "\u2061\u2062\u2063\u2064"
_PRIMES = {"′": 1, "″": 2, "‴": 3, "⁗": 4}
_MOVABLE_LIMITS = frozenset("∑∏∐⋃⋂⋁⋀")
_ACCENTS = {
    "˙": "\u0307",
    "¨": "\u0308",
    "¯": "\u0304",
    "ˉ": "\u0304",
    "ˆ": "\u0302",
    "˜": "\u0303",
    "ˇ": "\u030c",
    "˘": "\u0306",
    "´": "\u0301",
    "`": "\u0300",
    "˚": "\u030a",
    "→": "\u20d7",
    "←": "\u20d6",
    "↔": "\u20e1",
}
_RULES = frozenset("\u0332\u0305‾_")
_BRACES = {"⏟": "underbrace", "⏞": "overbrace", "⎵": "underbracket", "⎴": "overbracket"}
_PLACES = {
    "msub": ("br",),
    "msup": ("tr",),
    "msubsup": ("br", "tr"),
    "munder": ("b",),
    "mover": ("t",),
    "munderover": ("b", "t"),
}


def convert(element: Element) -> Node:
    node = _convert(element)
    if (display := element.get("displaystyle")) and element.tag != "mtable":
        return {"kind": "display" if display == "true" else "inline", "body": node}
    return node


def _convert(element: Element) -> Node:
    if element.tag in TOKENS:
        return _token(element)
    if element.tag in _PLACES:
        return _accent(element) or _scripts(element)
    match element.tag:
        case "mspace":
            return _space(element.get("width") or element.get("style", ""))
        case "mfrac":
            kind = "stack" if element.get("linethickness") == "0" else "fraction"
            return {"kind": kind, "above": convert(element[0]), "below": convert(element[1])}
        case "msqrt":
            return {"kind": "root", "body": _row(element)}
        case "mroot":
            return {"kind": "root", "body": convert(element[0]), "index": convert(element[1])}
        case "mphantom":
            return {"kind": "phantom", "body": _row(element)}
        case "menclose":
            return {
                "kind": "cancel" if "strike" in element.get("notation", "") else "box",
                "body": _row(element),
            }
        case "mtable":
            return _table(element)
        case "mmultiscripts":
            return _multiscripts(element)
    return _row(element)


def _space(length: str) -> Node:
    return {"kind": "space", "em": size} if (size := ems(length)) else []


def _token(element: Element) -> Node:
    text = "".join(element.itertext()).replace("\ufe00", "").replace("\ufe01", "")
    if text in _INVISIBLE:
        return _space(element.get("lspace", ""))
    if (
        element.tag == "mtext"
        or len(text) > 1
        or element.tag == "mn"
        or "CYRILLIC" in unicodedata.name(text, "")
    ):
        faces = {inner.tag for inner in element.iter()}
        return {"kind": "text", "text": text, "bold": "b" in faces, "italic": "i" in faces}
    if element.get("mathvariant") == "normal":
        return {"kind": "upright", "body": text}
    if size := ems(element.get("minsize", "")):
        return {"kind": "stretch", "body": text, "em": size}
    return text


def _row(element: Element) -> Node:
    nodes = [node for child in element if (node := convert(child))]
    if len(element) > 1 and _is_fence(element[0]) and _is_fence(element[-1]):
        return {"kind": "fenced", "body": nodes}
    return nodes[0] if len(nodes) == 1 else nodes


def _is_fence(element: Element) -> bool:
    grows = element.tag == "mo" and element.get("stretchy") != "false" and "minsize" not in element.attrib
    return grows and (element.text or " ") in "()[]{}|‖⟨⟩⌊⌋⌈⌉\u2063"


def _accent(element: Element) -> Node | None:
    if "true" not in (element.get("accent"), element.get("accentunder")) or len(element) != 2:
        return None
    char = element[1].text or " "
    if char in _RULES:
        return {"kind": "overline" if element.tag == "mover" else "underline", "body": convert(element[0])}
    if char in _BRACES:
        return {"kind": _BRACES[char], "body": convert(element[0])}
    char = _ACCENTS.get(char, char)
    if element.tag == "mover" and len(char) == 1 and unicodedata.combining(char):
        return {"kind": "accent", "body": convert(element[0]), "sign": char}
    return None


def _scripts(element: Element) -> Node:
    base, *scripts = element
    placed = {place: _script(script) for place, script in zip(_PLACES[element.tag], scripts, strict=True)}
    limits = element.tag.startswith(("munder", "mover")) and base.text not in _MOVABLE_LIMITS
    return {"kind": "attach", "body": convert(base), "limits": limits, "scripts": placed}


def _script(script: Element) -> Node:
    if script.text in _PRIMES:
        return {"kind": "primes", "count": _PRIMES[script.text]}
    return convert(script)


def _multiscripts(element: Element) -> Node:
    base, *scripts = element
    split = next((n for n, script in enumerate(scripts) if script.tag == "mprescripts"), len(scripts))
    after = zip(("br", "tr"), scripts[:split], strict=False)
    before = zip(("bl", "tl"), scripts[split + 1 :], strict=False)
    placed = {place: _script(script) for place, script in (*after, *before)}
    return {"kind": "attach", "body": convert(base), "limits": False, "scripts": placed}


def _table(table: Element) -> Node:
    # The empty cell that centres a numbered equation on a page has nothing to do in print.
    rows = [[cell for cell in row if len(cell) or "width" not in cell.get("style", "")] for row in table]
    rows = [row for row in rows if row]
    if not rows:
        return []
    size = "display" if table.get("displaystyle") == "true" else "inline"
    return {
        "kind": "matrix",
        "size": "script" if table.get("scriptlevel") == "1" else size,
        "rows": [_cells(row) for row in rows],
        "hline": [n for n, row in enumerate(rows) if n and "border-top" in row[0].get("style", "")],
        "vline": [n for n, cell in enumerate(rows[0][:-1], 1) if "border-right" in cell.get("style", "")],
    }


def _cells(row: list[Element]) -> list[list[Node]]:
    """The cells of a matrix's row.

    Each cell is a list of parts with alignment points between. The halves of `a &= b` share a cell.
    """
    cells: list[list[Node]] = []
    for cell in row:
        style, body = cell.get("style", ""), convert(cell)
        if cells and "padding-left: 0" in style and cells[-1][1:] == [[]]:
            cells[-1][1] = body
        elif "text-align: right" in style:
            cells.append([body, []])
        else:
            cells.append([[], body] if "text-align: left" in style else [body])
    return cells
