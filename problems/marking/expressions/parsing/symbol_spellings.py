"""Rewrites the spellings whose meaning depends on the problem's symbols: `m[1]`, `2 x a`, `E^(-kt)`."""

import re
from functools import partial

from problems.marking.ambiguities import ask_which, check_powers_of_ten
from problems.marking.expressions.parsing.rates import with_primes
from problems.marking.expressions.vocabulary import Vocabulary

_LOOSE_INDEX = re.compile(r"(?<![^\W\d])([^\W\d_]+)(?:\(([0-9]{1,2})\)|[. ]([0-9])(?![0-9]|[.,][0-9]))")
_SPACED_COMMA = re.compile(r"(?<![\w^.,])([0-9]+), (?=[0-9])")
_LIST = re.compile(r"(?i:min|max|hypot|atan2)")
_TIMES = re.compile(r"(?<=[\w')°]) [xх] (?=[\w(√])|(?<=[0-9]) ?[xх] ?(?=10\^)")
_MIXED_NUMBER = re.compile(r"(?<![\w^.,])([0-9]+) ?frac ?\{([0-9]+)\}\{([0-9]+)\}")
_CAPITAL_E = re.compile(r"(?<![^\W\d])E(?=\^[({]?-|\^[({](?![0-9]+[)}]))")
_LETTER_FOR_DEGREE = re.compile(r"(?<![0-9_^])([0-9]{2,3})[oо](?!\w)")
_DEGREE_SIGN = re.compile(
    r"(?<![\w^.,])(?!10\^[({]?0)([0-9]+(?:[.,][0-9]+)?)\^(?:[0oо](?![0-9]|[.,][0-9])|[({][0oо][)}])"
)


def in_known_symbols(text: str, vocabulary: Vocabulary) -> str:
    text = with_primes(text, vocabulary.is_symbol, partial(_is_of_time, vocabulary=vocabulary))
    text = _LOOSE_INDEX.sub(partial(_with_index, vocabulary=vocabulary), text)
    text = _DEGREE_SIGN.sub(r"\1°", text)
    if _LETTER_FOR_DEGREE.search(text) and not vocabulary.is_symbol("o"):
        text = _LETTER_FOR_DEGREE.sub(r"\1°", text)
    if ", " in text and not _LIST.search(text):
        text = _SPACED_COMMA.sub(r"\1,", text)
    if _TIMES.search(text) and not _has_symbol_x(vocabulary):
        text = _TIMES.sub("*", text)
    if "E^" in text and not vocabulary.is_symbol("E") and not vocabulary.is_symbol("e"):
        text = _CAPITAL_E.sub("e", text)
    if "frac" in text and (mixed := _MIXED_NUMBER.search(text)):
        whole, fraction = mixed[1], f"{mixed[2]}/{mixed[3]}"
        raise ask_which(text, mixed.span(), f"({whole}+{fraction})", f"{whole}*({fraction})")
    check_powers_of_ten(text, is_formula=True)
    return text


def _has_symbol_x(vocabulary: Vocabulary) -> bool:
    """Whether the problem has an x or an x₀, so that a typed x is no multiplication sign."""
    return vocabulary.is_symbol("x") or any(latex.startswith("x") for latex in vocabulary.latex.values())


def _is_of_time(word: str, vocabulary: Vocabulary) -> bool:
    """Whether `word(t)` ends in a function of time, and is no product with t and no sine of t."""
    ends = [word[start:] for start in range(max(0, len(word) - 20), len(word))]
    if any(meaning.is_function for end in ends for meaning in vocabulary.meanings(end)):
        return False
    is_coordinate = any(vocabulary.is_symbol(end.rstrip("'") + "'") for end in ends if end.strip("'"))
    return is_coordinate or not vocabulary.is_symbol("t")


def _with_index(loose: re.Match[str], vocabulary: Vocabulary) -> str:
    """The letter joined to its index, if the two make a symbol.

    Maple's m[1], Mathcad's m.1 and a pasted `m 1`. Where m is a symbol too, `m 2` may be a product.
    """
    letter, index = loose[1], loose[2] or loose[3]
    is_product = vocabulary.is_symbol(letter) and index not in ("0", "1") and "." not in loose[0]
    is_function = any(meaning.is_function for meaning in vocabulary.meanings(letter))
    is_index = vocabulary.is_symbol(letter + index) and not (is_product or is_function)
    return letter + index if is_index else loose[0]
