"""Splits a plain formula into numbers, symbols, functions and operators."""

import re

from problems.i18n.language import Message
from problems.marking.ambiguities import ask_which
from problems.marking.expressions.parsing.degrees import with_degree_signs
from problems.marking.expressions.parsing.inverses import function_or_product, may_be_product
from problems.marking.expressions.parsing.lexemes import Token, too_long
from problems.marking.expressions.parsing.words import Piece, pieces_of
from problems.marking.expressions.roles import ANGLES
from problems.marking.expressions.vocabulary import DEGREE, EULER, RADIAN, Vocabulary
from problems.marking.verdicts import Unreadable

MAX_RUN = 80
MAX_TOKENS = 2500

_TOKEN = re.compile(
    r"(?P<space> *)(?:"
    r"(?P<number>(?:(?<![\^ ])|(?<=[^\^] ))[1-9][0-9]{0,2}(?: [0-9]{3}(?![0-9]))+(?:[.,][0-9]+)?"
    r"|(?:[0-9]+(?:[.,][0-9]+)*(?:\.(?![0-9]))?|\.[0-9]+)(?P<exponent>[eEеЕ][-+]?[0-9]+)?)"
    r"|(?P<word>[^\W\d][\w']*)|(?P<sign>[^ ]))"
)
_SIGNS = {"{": "(", "}": ")", ":": "/", ";": ",", "≈": "="}
_ROOTS = {"√": "sqrt", "∛": "cbrt"}


def split(text: str, vocabulary: Vocabulary) -> list[Token]:
    tokens: list[Token] = []
    doubtful: list[int] = []
    position = 0
    while match := _TOKEN.match(text, position):
        is_joined, start, position = not match["space"], match.end("space"), match.end()
        if position - start > MAX_RUN or len(tokens) > MAX_TOKENS:
            raise too_long()
        if match["number"]:
            position = _number_end(match, vocabulary)
            tokens.append(Token("number", text[start:position], is_joined, text, start, position))
        elif sign := match["sign"]:
            token = Token("sign", _SIGNS.get(sign, sign), is_joined, text, start, position)
            tokens.append(token._replace(kind="function", text=_ROOTS[sign]) if sign in _ROOTS else token)
        else:
            for piece in pieces_of(match["word"], text[position : position + 2].strip()[:1], vocabulary):
                if piece.meaning.is_function and may_be_product(piece.text):
                    doubtful.append(len(tokens))
                tokens.append(_named(piece, is_joined, text, start, vocabulary))
                is_joined, start = True, start + len(piece.text)
            position = start
    for index in reversed(doubtful):
        tokens[index : index + 1] = function_or_product(tokens, index, vocabulary)
    _check_eulers_number(tokens, vocabulary)
    return with_degree_signs(tokens)


def _named(piece: Piece, is_joined: bool, text: str, start: int, vocabulary: Vocabulary) -> Token:
    name, end = piece.meaning.name, start + len(piece.text)
    if piece.meaning.is_function:
        return Token("function", name, is_joined, text, start, end)
    if name in (DEGREE, RADIAN):
        return Token("sign", name, is_joined, text, start, end)
    return Token("symbol", name, is_joined, text, start, end, vocabulary.roles.get(name, ""))


def _number_end(match: re.Match[str], vocabulary: Vocabulary) -> int:
    """Where a number ends.

    Where e or e1 is a symbol, `2e-3` and `2e1` need not be powers of ten. `2e-03` always is.
    """
    exponent = match["exponent"]
    if exponent and vocabulary.is_symbol(exponent):
        return match.start("exponent")
    if exponent and vocabulary.is_symbol(exponent[0]) and re.fullmatch("[-+][0-9]", exponent[1:]):
        raise Unreadable(
            Message(
                "Is “{text}” a power of ten? Type it as in 2*10^-3 or in 2*{letter} - 3.",
                text=match["number"],
                letter=exponent[0],
            )
        )
    return match.end()


def _check_eulers_number(tokens: list[Token], vocabulary: Vocabulary) -> None:
    """Asks about a bare e where ε is a symbol, about e^(-kt) where e is a symbol, and about e-kt."""
    for index, token in enumerate(tokens):
        if token.text not in ("e", EULER):
            continue
        power = "".join(each.text for each in tokens[index + 1 : index + 6])
        if token.text == EULER and not power.startswith("^") and vocabulary.is_symbol("ε"):
            raise ask_which(token.source, (token.start, token.end), " ε", " exp(1)")
        if token.text == "e" and re.match(r"\^\(-(?![0-9]+\))", power):
            raise ask_which(token.source, (token.start, tokens[index + 1].end), " exp", "(e)^")
        if token.text == EULER and (flat := _flattened_power(tokens[index + 1 : index + 7])):
            typed = token.source[token.end : flat[-1].end]
            raise ask_which(token.source, (token.start, flat[-1].end), f" e^({typed})", f" exp(1){typed}")


def _flattened_power(after: list[Token]) -> list[Token]:
    """The -kt of a pasted e-kt, or the fα of efα. Empty unless it holds a time or an angle."""
    power: list[Token] = []
    for token in after:
        is_part = token.kind in ("number", "symbol") or token.text == ("/" if power else "-")
        if not (token.is_joined and is_part):
            break
        power.append(token)
    return power if any(token.role in ("time", *ANGLES) for token in power) else []
