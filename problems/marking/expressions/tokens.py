"""Parts a plain formula into numbers, symbols, functions and signs."""

import re
from typing import Literal, NamedTuple

from problems.language import Message
from problems.marking.expressions.vocabulary import DEGREE, PI, Vocabulary
from problems.marking.expressions.words import Piece, pieces_of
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


class Token(NamedTuple):
    """`is_joined`: no space stands before it."""

    kind: Literal["number", "symbol", "function", "sign"]
    text: str
    is_joined: bool = False


END = Token("sign", "")


def split(text: str, vocabulary: Vocabulary) -> list[Token]:
    tokens: list[Token] = []
    doubtful: list[int] = []
    position = 0
    while match := _TOKEN.match(text, position):
        is_joined, position = not match["space"], match.end()
        if position - match.end("space") > MAX_RUN or len(tokens) > MAX_TOKENS:
            raise too_long()
        if match["number"]:
            position = _number_end(match, vocabulary)
            tokens.append(Token("number", text[match.end("space") : position], is_joined))
        elif sign := match["sign"]:
            kind: Literal["function", "sign"] = "function" if sign in _ROOTS else "sign"
            tokens.append(Token(kind, _ROOTS.get(sign) or _SIGNS.get(sign, sign), is_joined))
        else:
            place = match["word"], text[position : position + 2].strip()[:1]
            position = match.end("space")
            for piece in pieces_of(*place, vocabulary):
                if piece.meaning.is_function and re.fullmatch("[aа](?:sin|cos|tan|cot)", piece.text):
                    doubtful.append(len(tokens))
                tokens.append(_named(piece, is_joined))
                is_joined, position = True, position + len(piece.text)
    for index in reversed(doubtful if doubtful and vocabulary.is_symbol("a") else []):
        tokens[index : index + 1] = _inverse_or_product(tokens, index, vocabulary)
    return tokens


def too_long() -> Unreadable:
    return Unreadable(Message("The formula is too long or too involved. Simplify it."))


def _named(piece: Piece, is_joined: bool) -> Token:
    if piece.meaning.is_function:
        return Token("function", piece.meaning.name, is_joined)
    return Token("sign" if piece.meaning.name == DEGREE else "symbol", piece.meaning.name, is_joined)


def _number_end(match: re.Match[str], vocabulary: Vocabulary) -> int:
    """Where e or e1 is a symbol, `2e-3` and `2e1` need not be powers of ten. `2e-03` always is."""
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


def _inverse_or_product(tokens: list[Token], index: int, vocabulary: Vocabulary) -> list[Token]:
    """With a symbol a, `acos φ` is a·cos φ, unless the problem takes arccosines and it stands alone."""
    token, following = tokens[index], [*tokens[index + 1 : index + 30], END]
    first = next((t for t in following if t.kind in ("symbol", "function") or t.text == DEGREE), END)
    stands_alone = following[0].text == "(" and (index == 0 or tokens[index - 1].kind == "sign")
    is_expected = stands_alone and token.text in vocabulary.authors_functions
    if first.text in (*vocabulary.angles, DEGREE, PI) and not is_expected:
        (letter,) = pieces_of("a", "", vocabulary)
        return [_named(letter, token.is_joined), Token("function", token.text[1:], is_joined=True)]
    if stands_alone:
        return [token]
    first_way, second_way = f"a*{token.text[1:]}", f"arc{token.text[1:]}"
    raise Unreadable(
        Message(
            "Is “{text}” {first} or {second}? Type the one that you mean.",
            text=token.text,
            first=first_way,
            second=second_way,
        )
    )
