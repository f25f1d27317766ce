"""Makes the LaTeX symbol that a lecturer would write for a parameter's or an answer's name."""

import re

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi "
    "pi rho sigma tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
)
_GREEK_LETTERS = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ"
_NAME_OF_LETTER = dict(zip(_GREEK_LETTERS, _GREEK_NAMES.split(), strict=True))
_GREEK = {name: "\\" + name for name in _NAME_OF_LETTER.values()} | {
    "epsilon": r"\varepsilon",
    "eps": r"\varepsilon",
    "phi": r"\varphi",
    "varphi": r"\varphi",
}
_GREEK |= {letter: _GREEK[name] for letter, name in _NAME_OF_LETTER.items()}

# With the number or the points of a link after them, these are its angular velocity and acceleration.
_STAND_INS = {"w": r"\omega", "e": r"\varepsilon"}

_INDEX = r"[0-9A-Z][^\W_]*|[xyz]"
_INDEXED = re.compile(rf"({'|'.join(sorted(_GREEK, key=len, reverse=True))}|[^\W\d_])({_INDEX}|[a-z])?")
_SEGMENT = re.compile(r"(?:[A-Z][0-9]*){2,}")


def symbol_of(name: str, declared: str = "") -> str:
    r"""LaTeX for a parameter or an answer: the author's own, or else made from the name.

    >>> [symbol_of(name) for name in ("phi1", "vB", "O1A")]
    ['\\varphi_{1}', 'v_{B}', 'O_{1}A']
    """
    if declared:
        return declared
    stem, *parts = [part for part in name.split("_") if part] or [r"\_"]
    accent = parts.pop() if parts and parts[-1] in ("dot", "ddot") else ""
    letter, index = _letter_and_index(stem, has_index=bool(parts))
    letter = rf"\{accent}{{{letter}}}" if accent else letter
    indices = ",".join(_index(part) for part in (index, *parts) if part)
    if indices and "_" in letter:
        letter = f"{{{letter}}}"
    return f"{letter}_{{{indices}}}" if indices else letter


def _letter_and_index(stem: str, *, has_index: bool) -> tuple[str, str]:
    if _SEGMENT.fullmatch(stem):
        return _points(stem), ""
    if match := _INDEXED.fullmatch(stem):
        letter, index = match[1], match[2] or ""
        if letter == "w" or (letter == "e" and (has_index or re.match("[0-9A-Z]", index))):
            return _STAND_INS[letter], index
        return _GREEK.get(letter, letter), index
    word = stem.rstrip("0123456789")
    return (_upright(word), stem[len(word) :]) if word else (stem, "")


def _index(part: str) -> str:
    if part in _GREEK:
        return _GREEK[part]
    return _upright(part) if len(part) > 1 and part.isalpha() and part.islower() else _points(part)


def _points(text: str) -> str:
    return re.sub(r"(?<=[A-Z])([0-9]+)", r"_{\1}", text)


def _upright(word: str) -> str:
    return rf"\mathrm{{{word}}}" if word.isascii() else rf"\text{{{word}}}"
