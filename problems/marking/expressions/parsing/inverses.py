"""Tells a function from a symbol's product with another: `acos` may be arccos or a·cos."""

import re
from itertools import pairwise

from problems.marking.ambiguities import ask_which
from problems.marking.expressions.parsing.lexemes import END, Token
from problems.marking.expressions.vocabulary import DEGREE, PI, Vocabulary, folded

_GLUED = re.compile("[aA](?i:sin|cos|tan|cot)|C(?:tg)")
_LOOK_AHEAD = 30


def may_be_product(spelling: str) -> bool:
    return _GLUED.fullmatch(folded(spelling)) is not None or spelling == "tg"


def function_or_product(tokens: list[Token], index: int, vocabulary: Vocabulary) -> list[Token]:
    """What stands in the place of the function `tokens[index]`. Raises Ambiguous where both make sense."""
    token, argument = tokens[index], _argument(tokens[index + 1 : index + _LOOK_AHEAD])
    typed, span = folded(token.typed), (token.start, token.end)
    if typed == "tg":
        if all(map(vocabulary.is_symbol, typed)) and _leading(argument).kind == "function":
            raise ask_which(token.source, span, "t*g*", " tan")
        return [token]
    letter = next(filter(vocabulary.is_symbol, (typed[0], typed[0].swapcase())), "")
    if not letter or (typed == "Ctg" and letter != "C"):
        return [token]
    function, takes_angle = typed[1:].lower(), _is_angle(argument, token.text)
    if letter != typed[0] and not takes_angle:
        return [token]
    if letter == typed[0] and typed != "Ctg":
        stands_alone = argument[0].text == "(" and (index == 0 or tokens[index - 1].kind == "sign")
        may_be_inverse = stands_alone and (letter == "a" or typed.isupper())
        is_ratio = any(each.text == "/" or each.kind == "function" for each in argument)
        is_number = all(each.kind != "symbol" for each in argument)
        is_amplitude = letter == "A" and typed[1:].islower() and not (is_ratio or is_number)
        if takes_angle or is_amplitude:
            # A key that is an angle's arctangent must be typeable. Either way such a text is readable.
            is_whole_answer = len(tokens) == 4 and _leading(argument).role != ""
            if may_be_inverse and is_whole_answer and token.text in vocabulary.authors_functions:
                return [token]
            is_program = letter == "a" and _spells_every_product(tokens) and not vocabulary.dimensions
            if not (may_be_inverse and is_program) or _leading(argument).role not in ("time", "frequency"):
                return _product(token, letter, vocabulary)
            raise ask_which(token.source, span, f"{letter}*{function}", f"arc{function}")
        may_be_phase = _leading(argument).role == "time" and token.text != "atan"
        if may_be_inverse and ((is_ratio and not may_be_phase) or is_number or _spells_every_product(tokens)):
            return [token]
    raise ask_which(token.source, span, f"{letter}*{function}", "cot" if typed == "Ctg" else f"arc{function}")


def _product(token: Token, letter: str, vocabulary: Vocabulary) -> list[Token]:
    name = min(meaning.name for meaning in vocabulary.meanings(letter))
    factor = token._replace(kind="symbol", text=name, end=token.start + 1, role=vocabulary.roles[name])
    return [factor, token._replace(text=token.text[1:], is_joined=True, start=token.start + 1)]


def _argument(following: list[Token]) -> list[Token]:
    """The tokens of a function's argument, without its power and with whatever follows an unbracketed one."""
    if following and following[0].text == "^":
        following = following[4:] if following[1:2] and following[1].text == "(" else following[2:]
    depth = 0
    for place, token in enumerate(following):
        depth += (token.text == "(") - (token.text == ")")
        if not depth and token.text == ")":
            return following[:place] or [END]
    return following or [END]


def _leading(argument: list[Token]) -> Token:
    return next((t for t in argument if t.kind in ("symbol", "function") or t.text == DEGREE), END)


def _is_angle(argument: list[Token], inverse: str) -> bool:
    """Whether it opens with an angle or a phase such as ωt, of which nobody takes an arcsine."""
    first = _leading(argument)
    if first.role == "angle" or first.text in (DEGREE, PI):
        return True
    if first.role == "angle letter":
        return inverse != "atan" or argument[0].text != "("
    roles = [token.role for token in argument if token.kind == "symbol"]
    is_phase = set(roles[:2]) == {"frequency", "time"} or (roles[:1] == ["time"] and argument[0].text != "(")
    return inverse != "atan" and first.kind == "symbol" and is_phase


def _spells_every_product(tokens: list[Token]) -> bool:
    """Whether every product has its *, as in a program, where `acos` is always the inverse."""
    has_implicit = any(
        (left.kind in ("number", "symbol") or left.text == ")")
        and (right.kind != "sign" or right.text == "(")
        for left, right in pairwise(tokens)
    )
    return not has_implicit and any(token.text == "*" for token in tokens)
