"""Splits letters that are run together, such as `m1gsinφ`, into the fewest known names."""

import re
from dataclasses import dataclass
from functools import lru_cache

from problems.formulas.functions import FUNCTIONS
from problems.i18n.language import Message
from problems.marking.ambiguities import which_of
from problems.marking.expressions.vocabulary import Meaning, Vocabulary
from problems.marking.verdicts import Unreadable


@dataclass(frozen=True)
class Piece:
    text: str
    meaning: Meaning


_Split = tuple[Piece, ...]


@lru_cache(maxsize=1024)
def pieces_of(word: str, after: str, vocabulary: Vocabulary) -> _Split:
    """The names that a word is made of.

    `after` is the next character. The pieces stop short where a function's number starts: `sin2φ`.
    """
    if word in vocabulary.names and not (word in FUNCTIONS and after == "("):
        return (Piece(word, Meaning(word)),)
    if word in FUNCTIONS and word in vocabulary.names:
        return (Piece(word, Meaning(FUNCTIONS[word].name, is_function=True)),)
    splits, reached = _splits(word, after, vocabulary)
    if not splits and after in "+-*/=)" and (whole := _splits(word, "(", vocabulary)[0]):
        return whole[0]
    if not splits:
        raise _unknown(word, reached, vocabulary)
    options = [[piece.meaning.name.lstrip("\\") for piece in split] for split in splits]
    for piece in splits[0]:
        # `ax` is the parameter a_x without its underscore, or else a times x.
        if len(piece.text) > 1 and piece.meaning.name == f"{piece.text[0]}_{piece.text[1:]}":
            options += [list(piece.text)] if all(map(vocabulary.is_symbol, piece.text)) else []
    if len(options) > 1:
        first, second, *_ = sorted("*".join(names) for names in options)
        raise Unreadable(which_of(word, first, second))
    return splits[0]


def _splits(word: str, after: str, vocabulary: Vocabulary) -> tuple[list[_Split], int]:
    """Up to two of the shortest splits, and where the last name that was tried begins."""
    best: dict[int, list[_Split]] = {0: [()]}
    reached = 0
    for start in range(len(word)):
        if start not in best:
            continue
        reached = start if word[start].isalpha() else reached
        if word[start].isdigit():
            continue
        for end in range(start + 1, len(word) + 1):
            if not vocabulary.may_start(text := word[start:end]):
                break
            for meaning in vocabulary.meanings(text):
                if not meaning.is_function or _has_argument(meaning.name, word[end : end + 1] or after):
                    found = best.get(end, []) + [(*way, Piece(text, meaning)) for way in best[start]]
                    fewest = min(map(len, found))
                    best[end] = [way for way in found if len(way) == fewest][:2]
    ends = [end for end in best if 0 < end < len(word) and word[end].isdigit()]
    cut = [way for end in sorted(ends, reverse=True) for way in best[end] if way[-1].meaning.is_function]
    return best.get(len(word)) or cut[:1], reached


def _has_argument(function: str, after: str) -> bool:
    if function in FUNCTIONS and FUNCTIONS[function].arity > 1:
        return after == "("
    return after not in "+*/=)"


def _unknown(word: str, start: int, vocabulary: Vocabulary) -> Unreadable:
    is_indexed = re.match(r"[^\W\d_]+[0-9_']", word[start:])
    text = (word[start:] if is_indexed else word)[:40]
    if not vocabulary.symbols:
        return Unreadable(Message("“{text}” is unknown: this problem has no symbols.", text=text))
    known = [symbol.typed for symbol in vocabulary.symbols]
    cause = Message(
        "“{text}” is not a symbol of this problem. Its symbols are: {known}.", text=text, known=known
    )
    power = re.match(r"([^\W\d_]+?(?:_?[0-9])??'*)([2-4])(?![0-9])", text)
    if power and vocabulary.is_symbol(power[1]):
        return Unreadable(
            Message("{cause} A power is typed as {power}.", cause=cause, power=f"{power[1]}^{power[2]}")
        )
    return Unreadable(cause)
