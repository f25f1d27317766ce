"""Brings the characters of keyboards, phones, word processors and LaTeX to one plain spelling."""

import re
import unicodedata
from functools import lru_cache

from problems.formulas.functions import FUNCTIONS
from problems.formulas.letters import LEVEL, LOWER, LOWERED, RAISE, RAISED
from problems.i18n.language import Message
from problems.marking.pastes import without_markup
from problems.marking.verdicts import Unreadable

MAX_LENGTH = 200
MAX_DEPTH = 20

_MORE_SPELLINGS = {
    "sin": "син синус",
    "cos": "кос косинус",
    "tan": "тг тан тангенс",
    "cot": "ктг котангенс cotan cotg",
    "sec": "sec секанс",
    "csc": "csc cosec косеканс",
    "asin": "арксин арксинус",
    "acos": "арккос арккосинус",
    "atan": "арктг арктан арктангенс",
    "sqrt": "корень",
}
# What a student may type for each function: all that a problem file may, and more.
TYPED_FUNCTIONS = {spelling: function.name for spelling, function in FUNCTIONS.items()} | {
    spelling: name for name, spellings in _MORE_SPELLINGS.items() for spelling in spellings.split()
}

_TYPOGRAPHY = (
    dict.fromkeys("−˗⁃➖ーｰ─¯", "-")
    | dict.fromkeys("·⋅∙•×✕✖∗・･", "*")
    | dict.fromkeys("÷∕⁄", "/")
    | dict.fromkeys("º˚ᵒᴼ∘", "°")
    | dict.fromkeys("′’‘´`", "'")
    | dict.fromkeys("″”“", '"')
    | dict.fromkeys("~∼≃≅～", "≈")
    | dict.fromkeys("‚٫、､", ",")
    | dict.fromkeys("。｡", ".")
    | {"ˆ": "^", "[": "(", "]": ")", "ᴇ": "E", "⏨": "E", "≔": "=", "∣": "|", "│": "|"}
    | {"\N{FUNCTION APPLICATION}": " ", "\N{INVISIBLE TIMES}": "*"}
)
_LATEX = [
    (r"^\$+(.*?)\$+", r"\1"),
    (r"\\(?:left|right|displaystyle)(?![a-z])|\\!", ""),
    (r"\\[,;: ]|\\q?quad|\\rm\b", " "),
    (r"\\(?:text|textrm|mathrm|operatorname)\s*\{((?:[^{}]|\{[^{}]*\})*)\}", r" \1"),
    (r"\\sqrt ?\(3\)", "∛"),
    (r"\\[dt]?frac ?([0-9]) ?([0-9])", r"\\frac{\1}{\2}"),
    (r"\\div\b", "/"),
    (r"\{,\}", ","),
    (r"\^\s*(?:\\circ|\{\\circ\})|\\degree", "°"),
    (r"\\cdot|\\times", "*"),
    (r"\\approx", "≈"),
    (r"\\%", "%"),
]
_GROUP = r"\s*\{((?:[^{}]|\{[^{}]*\})*)\}"
_WHOLE = "(?:([0-9]+(?: [0-9]{3})*) ?)?"
_FRACTION = re.compile(rf"{_WHOLE}\\[dt]?frac{_GROUP}{_GROUP}")


def plain_text(typed: str) -> str:
    """A typed number in plain characters, on one line.

    >>> plain_text("２，７９·10⁻³")
    '2,79*10^(-3)'
    """
    text = _without_latex(_on_one_level(without_markup(plain_characters(typed, MAX_LENGTH))))
    text = " ".join(text.replace("**", "^").replace("''", '"').split())
    if not text:
        raise nothing_typed()
    return text


def plain_characters(typed: str, max_length: int) -> str:
    _check_length(typed, max_length)
    text = typed.translate({ord(character): _plain_character(character) for character in set(typed)}).strip()
    _check_length(text, max_length)
    _check_depth(text)
    return text


def nothing_typed() -> Unreadable:
    return Unreadable(Message("Nothing is typed."))


def _check_length(text: str, limit: int) -> None:
    if len(text) > limit:
        raise Unreadable(Message("An answer may be at most {limit} characters long.", limit=limit))


def _check_depth(text: str) -> None:
    depth = 0
    for character in re.findall("[(){}]", text):
        depth += (character in "({") - (character in ")}")
        if depth > MAX_DEPTH:
            raise too_deep()


def too_deep() -> Unreadable:
    return Unreadable(Message("Brackets, roots and powers may be at most {limit} deep.", limit=MAX_DEPTH))


@lru_cache(maxsize=1024)
def _plain_character(character: str) -> str:
    category = unicodedata.category(character)
    if character in _TYPOGRAPHY:
        return _TYPOGRAPHY[character]
    if character.isspace():
        return " "
    if category == "Cf" or "\ufe00" <= character <= "\ufe0f":
        return ""
    if category.startswith("C"):
        # A message may quote the text, and no database stores a null or half a surrogate pair.
        return "\ufffd"
    if category == "Pd":
        return "-"
    if category == "Nd":
        return str(unicodedata.decimal(character))
    return _compatible(character, category)


def _compatible(character: str, category: str) -> str:
    """Unicode's own normalisation, but for where it changes a number: 10³ to 103, 1½ to 11/2."""
    if character in RAISED + LOWERED:
        return character
    plain = "".join(_TYPOGRAPHY.get(part, part) for part in unicodedata.normalize("NFKC", character))
    if fraction := re.fullmatch("([0-9]+)/([0-9]+)", plain):
        return f"{fraction[1].translate(RAISE)}/{fraction[2].translate(LOWER)}"
    return character if category in ("No", "Lm") else plain


def _on_one_level(text: str) -> str:
    text = re.sub(f"{_WHOLE}([{RAISED[:10]}]+)/([{LOWERED[:10]}]+)", _fraction, text)
    # A raised zero is how many people make a degree sign; only ·10⁰ is a power.
    text = re.sub(rf"(?<=[0-9])(?<![*xх]10)(?<![*xх] 10)⁰(?![{RAISED}])", "°", text)
    return _powers_and_indices(text)


def without_raised_digits(text: str) -> str:
    """A formula with its raised and lowered digits on the line. Digits before ½ may be an index."""
    if text.isascii():
        return text
    whole = r"(?:(?<![\w^.,])([0-9]{1,9}))?"
    text = re.sub(f"{whole}([{RAISED[:10]}]{{1,9}})/([{LOWERED[:10]}]+)", _fraction, text)
    text = re.sub(rf"(?<=[0-9])(?<!10)⁰(?![{RAISED}])", "°", text)
    return _powers_and_indices(text)


def _powers_and_indices(text: str) -> str:
    text = re.sub(
        f"([{RAISED}]+)[/ᐟ]([{RAISED}]+)", lambda run: f"^({run[1]}/{run[2]})".translate(LEVEL), text
    )
    text = re.sub(rf"\^?-?[{RAISED}]+", lambda run: f"^({run[0].lstrip('^').translate(LEVEL)})", text)
    return re.sub(f"[{LOWERED}]+", lambda run: "_" + run[0].translate(LEVEL), text)


def _without_latex(text: str) -> str:
    for command, plain in _LATEX:
        text = re.sub(command, plain, text)
    while _FRACTION.search(text):
        text = _FRACTION.sub(_fraction, text)
    return text.replace("{", "(").replace("}", ")")


def _fraction(match: re.Match[str]) -> str:
    """A fraction as plain arithmetic.

    A whole number before a fraction of whole numbers adds to it, as in 2½.
    """
    whole, above, below = (part.translate(LEVEL) for part in match.groups(""))
    if not (above + below).isdecimal():
        return f"{whole}(({above})/({below}))"
    if not whole:
        return f"({above}/{below})"
    if match.string[: match.start()].endswith((",", ".")):
        return f"{whole}({above}/{below})"
    return f"({whole}+{above}/{below})"
