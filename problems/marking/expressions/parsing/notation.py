"""Brings LaTeX, indices and every way of writing a rate to one line of plain text with primes."""

import re
import unicodedata
from collections.abc import Callable

from problems.formulas.letters import GREEK_NAMES
from problems.marking.spelling import without_raised_digits

# What students type besides the usual names.
_MORE_NAMES = {
    "ζ": "дзета",
    "η": "эта",
    "θ": "teta тэта",
    "κ": "varkappa каппа",
    "λ": "lamda ламбда",
    "ξ": "ksi",
    "π": "пи",
    "φ": "ф",
    "χ": "хи",
    "ω": "w",
}
GREEK = GREEK_NAMES | {letter: f"{GREEK_NAMES[letter]} {names}" for letter, names in _MORE_NAMES.items()}
GREEK |= {"ι": "iota йота", "υ": "upsilon ипсилон"}
GREEK |= {
    letter.upper(): " ".join(name.capitalize() for name in GREEK[letter].split() if len(name) > 1)
    for letter in "γδθλξπσφψω"
}
_COMMANDS = {name: letter for letter, names in GREEK.items() for name in names.split()}
_COMMANDS |= {"ell": "l", "prime": "'", "cdot": "*", "times": "*", "div": "/", "approx": "≈", "degree": "°"}
_COMMANDS |= dict.fromkeys(["vert", "lvert", "rvert"], "|") | dict.fromkeys(["dfrac", "tfrac"], " frac ")
_COMMANDS |= dict.fromkeys(["left", "right", "big", "Big", "bigl", "bigr", "Bigl", "Bigr"], "")
_COMMANDS |= dict.fromkeys(["quad", "qquad", "displaystyle"], " ") | {"dot": r"\dot", "ddot": r"\ddot"}

_NAME = r"[^\W\d_]\w{0,20}"
_LATEX = [
    (r"^(?:\$+|\\\()|(?:\$+|\\\))$", ""),
    (r"\\[,;:! ]", " "),
    (r"\\(?=[{}])|\\[hv]space\{[^{}]*\}|\\rm\b", ""),
    (r"\\(?:text|textrm|mathrm|mathit|operatorname) ?\{((?:[^{}]|\{[^{}]*\})*)\}", r"\1"),
    (r"\{,\}", ","),
    (r"\{ ?(\\?(?:sin|cos|tan|tg|cot|ctg)) ?\}", r" \1"),
    (r"\^ ?(?:\\circ|\{\\circ\})", "°"),
    (r"\\sqrt ?\(3\)(?= ?\{)", " cbrt"),
    (r"\\[dt]?frac ?([0-9]) ?([0-9])", r" frac{\1}{\2}"),
]
_IN_WORDS = [
    (r"корень(?: квадратный)? из ?", "√"),
    (r" в квадрате| squared", "^2"),
    (r"(?<=\w) ?(?:с двумя (?:точками|штрихами)|две точки|два штриха|double dot)", "''"),
    (r"(?<=\w) ?(?:с точкой|со штрихом|точка|штрих|prime)\b", "'"),
]
_HAS_WORDS = re.compile("[кчш]|squared|double|prime")
_PLAIN: list[tuple[str, str | Callable[[re.Match[str]], str]]] = [
    (r" ?_ ?", "_"),
    (r"_[{(]([\w, ]{1,30})[})]", lambda index: "_" + re.sub("[, ]", "", index[1])),
    (r"\blog_(2|10)", r"log\1 "),
    (r"Δ (?=\w)", "Δ"),
    (r"(?<=\w) (d?dot)\b(?! ?[({])", r"_\1"),
    (rf"(?:\\|\b)(d?)dot ?[{{(] ?({_NAME}) ?[}})]", lambda rate: rate[2] + "'" * (1 + len(rate[1]))),
    (r"\\(d?)dot ?([^\W\d_])", lambda rate: rate[2] + "'" * (1 + len(rate[1]))),
    (r" ?(?:\u0308|\")", "''"),
    (r" ?[\u0307ʹʼ']", "'"),
    (r"\^('+)([2-4])(?![0-9])", r"\1^\2"),
    (r"\^[{(]('+) ?([2-4])[})]", r"\1^\2"),
    (r"\^(?:[{(]('+)[})]|('+))", r"\1\2"),
    (rf"[({{] ?({_NAME}) ?[)}}]('+)", r" \1\2"),
    (r"\{([^\W\d_]'+|[^\W\d_](?=\}_))\}(?=_)", r"\1"),
]
_PLAIN_PATTERNS = [(re.compile(written), replacement) for written, replacement in _PLAIN]


def plain_formula(text: str) -> str:
    r"""The formula as one line of plain text.

    >>> plain_formula(r"m_{1} \dot{\varphi}² + ẍ")
    "m_1 φ'^(2) + x''"
    """
    text = re.sub("[ḂḃĊċḊḋĖėḞḟĠġḢḣṀṁṄṅȮȯṖṗṘṙṠṡṪṫẆẇẊẋẎẏŻżÄäËëḦḧÖöẗÜüẄẅẌẍŸÿӓӧӱ]", _decomposed, text)
    text = without_raised_digits(text.replace("**", "^"))
    if "\\" in text or "$" in text or "{" in text:
        for pattern, plain in _LATEX:
            text = re.sub(pattern, plain, text)
        text = re.sub(r"\\([a-zA-Z]+)", lambda name: _COMMANDS.get(name[1], f" {name[1]} "), text)
    text = " ".join(text.split())
    for pattern, plain in _IN_WORDS if _HAS_WORDS.search(text) else ():
        text = re.sub(pattern, plain, text)
    for written, replacement in _PLAIN_PATTERNS:
        text = written.sub(replacement, text)
    return text


def _decomposed(letter: re.Match[str]) -> str:
    return unicodedata.normalize("NFD", letter[0])
