"""Writes Word's equations (OMML) as LaTeX."""

import re
import unicodedata
from typing import Any

from problems.tables.files.word.elements import M, is_on, name_of, setting

_ESCAPES = {char: f"\\{char} " for char in "{}%#&_"} | {
    "\\": r"\backslash ", "^": r"\wedge ", "~": r"\sim ", "−": "-", "·": r"\cdot ", "∙": r"\cdot ",
    "°": r"{}^\circ ", "′": "'", "″": "''", "\u2061": "", "\u2062": "", "\u200b": "", "\xa0": " ", "∆": "Δ",
}  # fmt: skip
_ACCENTS = {
    "\u0302": "hat", "\u0303": "tilde", "\u0304": "bar", "\u0305": "bar", "\u0307": "dot", "\u0308": "ddot",
    "\u20d7": "vec", "\u20d1": "vec",
}  # fmt: skip
_OPERATORS = {"∑": "sum", "∏": "prod", "∫": "int", "∬": "iint", "∭": "iiint", "∮": "oint"}
_FENCES = {"": ".", "{": r"\{", "}": r"\}", "‖": r"\|", "⟨": r"\langle ", "⟩": r"\rangle "}
_FORMS = {
    "f": r"\frac{<num>}{<den>}",
    "sSub": "{<e>}_{<sub>}",
    "sSup": "{<e>}^{<sup>}",
    "sSubSup": "{<e>}_{<sub>}^{<sup>}",
    "sPre": "{}_{<sub>}^{<sup>}{<e>}",
    "func": "<fName> <e>",
    "limLow": r"\underset{<lim>}{<e>}",
    "limUpp": r"\overset{<lim>}{<e>}",
}
_GROUPS = {"oMathPara", "oMath", "e", "num", "den", "sub", "sup", "deg", "lim", "fName", "box", "r", "ins"}
_UNSEEN = {"del", "bookmarkStart", "bookmarkEnd", "proofErr", "lastRenderedPageBreak"}


class TooIntricate(Exception):
    """The equation has a part, such as a matrix, for which there is no conversion."""


def letters_to_latex(text: str) -> str:
    """The text as LaTeX for a formula. Russian words, as in an index «пр», are set as text."""
    text = "".join(unicodedata.normalize("NFKC", char) if char > "\uffff" else char for char in text)
    if "$" in text:
        raise TooIntricate
    return re.sub(
        "[А-яЁё]+(?: [А-яЁё]+)*", r"\\text{\g<0>}", "".join(_ESCAPES.get(char, char) for char in text)
    )


def to_latex(element: Any) -> str:
    """An equation, or a part of one, as LaTeX. Raises TooIntricate."""
    name = name_of(element)
    if name.endswith("Pr") or name in _UNSEEN:
        return ""
    if name == "t":
        return letters_to_latex(element.text or "")
    if name in _GROUPS:
        latex = "".join(map(to_latex, element))
        return rf"\operatorname{{{latex}}}" if name == "fName" and latex.isalpha() else latex
    if name == "f" and setting(element, "fPr/type", M) == "noBar":
        raise TooIntricate
    if name in _FORMS:
        latex = re.sub(r"<(\w+)>", lambda part: _part(element, part[1]), _FORMS[name])
        return re.sub(r"^\{(\w)\}", r"\1", latex)
    return _construction(name, element)


def _construction(name: str, element: Any) -> str:
    body, char = _part(element, "e"), setting(element, f"{name}Pr/chr", M)
    match name:
        case "rad":
            degree = "" if is_on(element, "radPr/degHide", M) else _part(element, "deg")
            return rf"\sqrt[{degree}]{{{body}}}" if degree else rf"\sqrt{{{body}}}"
        case "acc" if accent := _ACCENTS.get(char or "\u0302"):
            return rf"\{accent}{{{body}}}"
        case "bar":
            side = "over" if setting(element, "barPr/pos", M) == "top" else "under"
            return rf"\{side}line{{{body}}}"
        case "nary" if operator := _OPERATORS.get(char or "∫"):
            limits = (("_", _part(element, "sub")), ("^", _part(element, "sup")))
            return f"\\{operator}" + "".join(f"{at}{{{limit}}}" for at, limit in limits if limit) + f" {body}"
        case "d":
            inside = _fence(element, "sepChr", "|").join(map(to_latex, element.iterfind(f"{M}e")))
            return rf"\left{_fence(element, 'begChr', '(')}{inside}\right{_fence(element, 'endChr', ')')}"
    raise TooIntricate


def _fence(element: Any, name: str, usual: str) -> str:
    char = setting(element, f"dPr/{name}", M)
    return usual if char is None else _FENCES.get(char, char)


def _part(element: Any, name: str) -> str:
    return "".join(map(to_latex, element.iterfind(M + name)))
