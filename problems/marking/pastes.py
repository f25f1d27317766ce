"""Undoes what Word, LaTeX, spreadsheets, algebra systems and programming languages add to a pasted answer.

The text comes from `plain_characters`, so its square brackets are round already.
"""

import re
from collections.abc import Callable

from problems.marking.ambiguities import ARGUMENT, ask

_GROUP = r" ?\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}"
_WRAPPERS = re.compile(
    r"(?:\$+([^$]*)\$+|\\\((?![A-Z][a-zA-Z]+\))(.*)\\\)|\*\*(.*)\*\*|«(.*)»|\"(.*)\"|'([^']*)')[.;]?"
)
_MARKUP: list[tuple[str, str | Callable[[re.Match[str]], str]]] = [
    # LaTeX and HTML
    (r"\\(?:begin|end)\{(?:equation|align|math)\*?\}|&(?==)", ""),
    (rf"\\(?:boxed|fbox|mathbf|textbf|boldsymbol|bm|underline|num){_GROUP}", r"\1"),
    (rf"\\(?:SI|qty){_GROUP}{_GROUP}", r"\1 \2"),
    (r"≈(?=\\(?:text|mathrm))", " "),
    (r"\\(?:Rightarrow|implies|to)(?![a-z])", "⇒"),
    (r"<sup>([^<]*)</sup>", r"^(\1)"),
    (r"<sub>([^<]*)</sub>", r"_\1"),
    # Wolfram, Maple, Maxima, Mathcad and MATLAB
    (
        r"\\\((?:Curly)?(Capital)?([A-Z][a-z]+)\)",
        lambda letter: letter[2] if letter[1] else letter[2].lower(),
    ),
    (r"Subscript\(([^(),]+), ?([^(),]+)\)", r"\1_\2"),
    (r"(?<=[0-9.])\*\^(?=[-+]?[0-9])", "*10^"),
    (r"%(?=(?:pi|e)\b)", ""),
    (r":=", "="),
    (r"(?<=\w)__(?=\w)", "_"),
    (r"(?<![0-9])\.(?=\^)|(?<=[a-zA-Z)])\.(?=\*|/[(0-9])|(?<= )\.(?=[*/])", ""),
    # Python, JavaScript and Excel
    (r"\b(?:[Mm]ath|np|numpy|sp|sym|sympy)\.(?=[a-zA-Z])", ""),
    (r"\b(?i:pi|пи)\(\)", "π"),
    # Word: √(3&x) is a cube root.
    (r"[├┤▒]", ""),
    (r"(?<![\w)])³√", "∛"),
    (r"√\((?:2|(3))?&", lambda root: "∛(" if root[1] else "√("),
]
_MARKUP_PATTERNS = [(re.compile(written), plain) for written, plain in _MARKUP]
_HAS_MARKUP = re.compile(r"[\\&<%:├┤▒√]|\.[^0-9]|\*\^|__|\(\)|Subscript")
_WORD_GROUP = re.compile("〖([^〖〗]*)〗")

# How many arguments a program's function takes, and the same in plain arithmetic.
_CALLS = {
    **dict.fromkeys(["pow", "power", "степень"], (2, "(({0})^({1}))")),
    **dict.fromkeys(["radians", "deg2rad", "радианы"], (1, "(({0})°)")),
    **dict.fromkeys(["degrees", "rad2deg", "градусы"], (1, "(({0})*180/π)")),
    **{f"{name}d": (1, f" {name}(({{0}})°)") for name in ("sin", "cos", "tan", "cot")},
    "float64": (1, "({0})"),
    "rational": (2, "(({0})/({1}))"),
    "eq": (2, "{0} = {1}"),
}
_CALL = re.compile(rf"(?<![^\W\d])({'|'.join(_CALLS)})\(", re.IGNORECASE)


def without_markup(text: str) -> str:
    """The text without the markup of the program that it was copied from.

    >>> without_markup(r"$\\boxed{〖mv〗^2/2}$")
    'mv^2/2'
    """
    if wrapped := _WRAPPERS.fullmatch(text):
        text = wrapped[wrapped.lastindex or 0].strip()
    if _HAS_MARKUP.search(text):
        for written, plain in _MARKUP_PATTERNS:
            text = written.sub(plain, text)
    while group := _WORD_GROUP.search(text):
        text = text[: group.start()] + _ungrouped(group) + text[group.end() :]
    for call in reversed(list(_CALL.finditer(text))):
        text = _without_call(text, call)
    return text.strip()


def _ungrouped(group: re.Match[str]) -> str:
    """The text of a group in Word's linear format.

    Word does not show these brackets, so its 〖mv〗^2 looks like mv², and cos〖φ+M〗 like cos φ + M.
    """
    inside, text = group[1].strip(), group.string
    if text.startswith(("^", "_"), group.end()):
        return inside
    is_argument = re.search(r"(?:sin|cos|tan|tg|cot|ln)(?:\^[0-9])? ?$", text[: group.start()][-8:])
    if is_argument and re.search(r".[-+=]|sin|cos|tan|tg", re.sub(r"\([^()]*\)", "", inside)):
        raise ask(ARGUMENT, text, group.span(), [f"({inside})", f" {inside}"])
    return f"({inside})"


def _without_call(text: str, call: re.Match[str]) -> str:
    """The text with a call such as `pow(a, b)` written as plain arithmetic.

    A semicolon parts the arguments if there is one, since a comma may be a decimal mark.
    """
    arity, plain = _CALLS[call[1].lower()]
    depth = 0
    breaks: dict[str, list[int]] = {";": [], ", ": [], ",": []}
    for place in range(call.end(), len(text)):
        depth += (text[place] == "(") - (text[place] == ")")
        if depth < 0:
            cuts = next((found for found in breaks.values() if found and arity > 1), [])
            if len(cuts) != arity - 1:
                return text
            bounds = zip([call.end() - 1, *cuts], [*cuts, place], strict=True)
            arguments = [text[start + 1 : end].strip() for start, end in bounds]
            return text[: call.start()] + plain.format(*arguments) + text[place + 1 :]
        if not depth and text[place] in ";,":
            for separator, found in breaks.items():
                found += [place] if text.startswith(separator, place) else []
    return text
