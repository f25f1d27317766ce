"""Breaks a long formula into lines that fit an A4 page."""

import re

LINE = 80

_TOKEN = re.compile(r"\\left\b|\\right\b|\\[a-zA-Z]+|\\.| [-+=/] |.")
_FRACTION = re.compile(r"\\frac\{([^{}]*)\}\{([^{}]*)\}")
_SCRIPT = re.compile(r"[_^]\{([^{}]*)\}")
_GROUP = re.compile(r"(?<![_^}])(?<!\\frac)\{([^{}]*)\}")
_REPEATED = re.compile(r" [-+=/] \{\}(?= \\\\ \{\})")
_UNSEEN = re.compile(r"\\(?:left|right|text|mathrm|operatorname|d?dot|vec)(?![a-zA-Z])")


def width(latex: str) -> int:
    r"""The formula's rough width, in digits.

    >>> width(r"\frac{a + b}{2}")
    5
    """
    text = re.sub(r"\\(?!frac|sin|cos)[a-zA-Z]+", "x", _UNSEEN.sub("", latex))
    text = re.sub(r"[-+=]", "xxx", text).replace(" ", "")
    while True:
        shorter = _SCRIPT.sub(lambda script: script[1], _GROUP.sub(lambda group: group[1], text))
        shorter = _FRACTION.sub(lambda parts: max(parts.groups(), key=len), shorter)
        if shorter == text:
            return len(re.sub(r"[{}\\^_]", "", text))
        text = shorter


def lines(latex: str) -> str:
    """Markdown for a displayed formula. The operator at a break is repeated, as Russian books have it."""
    rows = [""]
    for side in _pieces(latex, (" = ",)):
        for piece in [side] if width(side) <= LINE else _pieces(side, (" + ", " - ", " / ")):
            if width(rows[-1]) > LINE / 5 and width(rows[-1] + piece) > LINE:
                rows[-1] += piece[:3] + "{}"
                rows.append("{}")
            rows[-1] += piece
    if len(rows) == 1:
        return f"$${latex}$$"
    return r"$$\begin{gathered}" + r" \\ ".join(rows) + r"\end{gathered}$$"


def with_operators_once(markdown: str) -> str:
    """The text with the operator at each break only at the start of the new line, as in English books."""
    return _REPEATED.sub("", markdown)


def side_by_side(*formulas: str) -> list[str]:
    """Markdown for several formulas, as many to a line as fit."""
    rows: list[str] = []
    for formula in formulas:
        if rows and width(rows[-1]) + width(formula) + 5 <= LINE:
            rows[-1] += rf",\qquad {formula}"
        else:
            rows.append(formula)
    return [lines(row) for row in rows]


def _pieces(latex: str, operators: tuple[str, ...]) -> list[str]:
    """The formula, cut before each of the operators that stand outside all groups."""
    pieces, depth = [""], 0
    for token in _TOKEN.findall(latex):
        depth += {"{": 1, r"\left": 1, "}": -1, r"\right": -1}.get(token, 0)
        if not depth and token in operators and pieces[-1]:
            pieces.append("")
        pieces[-1] += token
    return pieces
