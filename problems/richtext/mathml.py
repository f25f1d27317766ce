"""Keeps only harmless MathML, and sets decimal commas and degrees as textbooks do."""

import re
from xml.etree.ElementTree import Element

TOKENS = frozenset({"mi", "mn", "mo", "mtext"})
_LAYOUT = "math mrow mfrac msqrt mroot mspace mpadded mphantom menclose mtable mtr mtd"
_SCRIPTS = "msub msup msubsup munder mover munderover mmultiscripts mprescripts"
_TAGS = TOKENS | {*_LAYOUT.split(), *_SCRIPTS.split(), "b", "i"}
_SWITCHES = "display displaystyle scriptlevel mathvariant accent accentunder stretchy symmetric movablelimits"
_SIZES = "lspace rspace width height depth minsize maxsize linethickness"
_ATTRIBUTES = {*_SWITCHES.split(), *_SIZES.split(), "form", "largeop", "notation", "columnspan", "style"}
_STYLE = re.compile(r"(?:color|width|text-align|justify-items|(?:padding|margin|border)[a-z-]*):[\w #.%-]+")
_LENGTH = re.compile(r"([0-9.]+)(em|ex|rem|pt|px|cm|mm|in)\b")
_EMS = {"em": 1.0, "rem": 1.0, "ex": 0.45, "pt": 0.1, "px": 0.075, "cm": 2.8, "mm": 0.28, "in": 7.2}
_MAX_EMS = 10.0


def depth(element: Element) -> int:
    levels, generation = 0, [element]
    while generation:
        levels, generation = levels + 1, [child for parent in generation for child in parent]
    return levels


def ems(length: str) -> float:
    """The first length in an attribute or a style, with its sign."""
    match = _LENGTH.search(length)
    if not match:
        return 0.0
    size = min(float(match[1]) * _EMS[match[2]], _MAX_EMS)
    return -size if length[: match.start()].endswith("-") else size


def tidy(element: Element) -> Element:
    if element.tag not in _TAGS:
        element.tag = "mrow" if len(element) else "mtext"
    element.attrib = {name: _harmless(name, value) for name, value in element.items() if name in _ATTRIBUTES}
    for child in element:
        tidy(child)
    if element.tag in ("math", "mrow", "mtd", "msqrt"):
        element[:] = _with_decimal_commas(list(element))
    if element.tag == "msup" and "".join(element[1].itertext()) == "∘":
        element.tag, element[1] = "mrow", Element("mi", mathvariant="normal")
        element[1].text = "°"
    return element


def _harmless(name: str, value: str) -> str:
    if name == "style":
        value = ";".join(rule.strip() for rule in value.split(";") if _STYLE.fullmatch(rule.strip()))
    return _LENGTH.sub(lambda match: f"{ems(match[0]):.4g}em", value)


def _with_decimal_commas(row: list[Element]) -> list[Element]:
    joined: list[Element] = []
    for element in row:
        last = joined[-1] if joined and joined[-1].tag == "mn" else None
        is_comma = (element.tag, element.text, element.get("rspace")) == ("mo", ",", "0")
        if last is not None and (is_comma or (element.tag == "mn" and (last.text or "").endswith(","))):
            last.text = f"{last.text}{element.text}"
        else:
            joined.append(element)
    return joined
