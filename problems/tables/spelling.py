"""Matches the spellings of a symbol to a parameter: `l_{O_1A}`, `lО₁А`, `$\\omega_1$`, `w1`, `омега 1`."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Mapping
from enum import IntEnum

from problems.definition.schema import Parameter
from problems.formulas.letters import FROM_CYRILLIC, FROM_GREEK, GREEK_NAMES
from problems.formulas.symbols import symbol_of
from problems.formulas.units.products import plain_powers
from problems.formulas.units.table import LENGTH

_LETTERS = {name: letter for letter, names in GREEK_NAMES.items() for name in names.split()}
_COMMANDS = (
    _LETTERS
    | {name.title(): letter.upper() for name, letter in _LETTERS.items()}
    | {"circ": "°", "degree": "°", "cdot": "·", "times": "·", "ell": "l", "prime": "'", "quad": " "}
)
_STYLES = re.compile(r"text\w*|math\w+|[rb][mf]|it|mbox|operatorname|left|right|vec|bar|overline|boldsymbol")
_SPELLED = re.compile(f"^({'|'.join(sorted(_LETTERS, key=len, reverse=True))})", re.IGNORECASE)
_LOOK_ALIKES = FROM_CYRILLIC | FROM_GREEK | str.maketrans("Уфwѡ", "Yφωω")
_TYPOGRAPHY = str.maketrans(dict.fromkeys("−–—‒‐‑", "-") | dict.fromkeys("º˚∘", "°") | {"′": "'", "’": "'"})
_SEGMENT = re.compile(r"[lL]?([A-Z]\d*)([A-Z]\d*)")


class Likeness(IntEnum):
    EXACT = 0
    RESPELLED = 1
    OTHER_CASE = 2


def plain(text: str) -> str:
    """The text without LaTeX and typography, and with powers as `^-1`."""
    text = re.sub(r"\\[()\[\]!]|\$", "", re.sub(r"\\[,;: ]|~", " ", text)).replace("\\%", "%")
    text = re.sub(r"\\frac\{((?:[^{}]|\{[^{}]*\})*)\}", r"\1/", text)
    text = re.sub(r"\\([A-Za-z]+)", lambda command: _command(command[1]), text)
    text = unicodedata.normalize("NFKC", plain_powers(text).translate(_TYPOGRAPHY))
    return " ".join(re.sub("[{}]", "", text).replace("^°", "°").split())


def _command(name: str) -> str:
    return "" if _STYLES.fullmatch(name) else _COMMANDS.get(name, name)


def _exact(text: str) -> str:
    return re.sub(r"[\s_,|]", "", text)


def _respelled(text: str) -> str:
    return _SPELLED.sub(lambda name: _LETTERS.get(name[1].lower(), name[1]), _exact(text)).translate(
        _LOOK_ALIKES
    )


class Spellings:
    """Finds the parameters that a symbol may stand for."""

    def __init__(self, parameters: Mapping[str, Parameter]) -> None:
        self.parameters = parameters
        self._names: dict[tuple[Likeness, str], set[str]] = defaultdict(set)
        for name, parameter in parameters.items():
            forms = {name, plain(symbol_of(name, parameter.symbol))}
            for form in forms:
                self._names[Likeness.EXACT, _exact(form)].add(name)
            loose = {_respelled(form) for form in (*forms, plain(symbol_of(name)))}
            if parameter.unit.dimension == LENGTH:
                loose |= {each for form in loose for each in _segment_forms(form)}
            for form in loose:
                self._names[Likeness.RESPELLED, form].add(name)
                self._names[Likeness.OTHER_CASE, _folded(form)].add(name)

    def find(self, symbol: str) -> tuple[Likeness, list[str]] | None:
        if symbol in self.parameters:
            return Likeness.EXACT, [symbol]
        forms = (_exact(symbol), _respelled(symbol), _folded(_respelled(symbol)))
        for likeness, form in zip(Likeness, forms, strict=True):
            if names := self._names.get((likeness, form)):
                return likeness, sorted(names)
        return None


def _folded(form: str) -> str:
    return form.lower().translate(_LOOK_ALIKES)


def _segment_forms(form: str) -> list[str]:
    """Other names for a segment's length: OA is also l_OA, and AO."""
    match = _SEGMENT.fullmatch(form)
    if not match:
        return []
    return [prefix + ends for prefix in ("", "l", "L") for ends in (match[1] + match[2], match[2] + match[1])]
