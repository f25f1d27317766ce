"""Finds degrees inside a sine or a cosine that are not marked as such, or are converted by hand."""

import math
import re

from problems.formulas.tree import Tree
from problems.i18n.language import Message
from problems.marking.ambiguities import DEGREES, ask
from problems.marking.expressions.parsing.lexemes import END, Cursor, Token
from problems.marking.expressions.roles import ANGLES
from problems.marking.expressions.values import constant_value
from problems.marking.expressions.vocabulary import DEGREE, PI, RADIAN
from problems.marking.numbers.operations import CIRCULAR

_ROUND_DEGREES = 15
_MAY_HOLD_DEGREES = re.compile(r"[-+({] ?[0-9.,]*(?:[7-9]|[0-9]{2})[0-9.,]* ?[-+)}]|180")
_CONVERSION = re.compile(r"φ\*?π/180|π\*?φ/180|π/180\*?φ|φ/180\*?π")


def with_degree_signs(tokens: list[Token]) -> list[Token]:
    """The tokens with ° added where it is plainly meant.

    `sin(90 - φ)` is sin(90° − φ) where φ is declared an angle. Other large terms get a question.
    """
    if not tokens or not _MAY_HOLD_DEGREES.search(tokens[0].source):
        return tokens
    marked = {place for argument in _arguments(tokens) for place in _bare_degrees(tokens, argument)}
    signed = []
    for place, token in enumerate(tokens):
        signed += [token, token._replace(kind="sign", text=DEGREE)] if place in marked else [token]
    return signed


def check_constant_angle(cursor: Cursor, angle: Tree, start: int, operand: int) -> None:
    """Asks about the argument just read, if it is a number above 2π with no sign of its unit."""
    inside = cursor.tokens[operand : cursor.position]
    if any(token.kind == "symbol" or token.text in (DEGREE, RADIAN) for token in inside):
        return
    if abs(constant_value(angle) or 0) > math.tau:
        raise cursor.doubt_about_angle(start, operand)


def _arguments(tokens: list[Token]) -> list[list[tuple[int, int]]]:
    """Each circular function's bracketed argument, as places and depths, less the functions inside it."""
    found: list[list[tuple[int, int]]] = []
    brackets: list[tuple[list[tuple[int, int]], int]] = [([], 0)]
    for place, token in enumerate(tokens):
        argument, depth = brackets[-1]
        if token.text == "(" and (function := _function_before(tokens, place)):
            brackets.append(([], 1))
            found += [brackets[-1][0]] if function in CIRCULAR else []
        elif token.text == "(":
            brackets.append((argument, depth + 1))
        elif token.text == ")" and len(brackets) > 1:
            brackets.pop()
        else:
            argument.append((place, depth))
    return found


def _function_before(tokens: list[Token], bracket: int) -> str:
    """The function that the bracket follows, at once or after a power such as ^2 or ^(2)."""
    for length in (1, 3, 5):
        if length <= bracket and (token := tokens[bracket - length]).kind == "function":
            is_its_own = length == 1 or tokens[bracket - length + 1].text == "^"
            is_its_own = is_its_own and (length < 5 or tokens[bracket - 1].text == ")")
            return token.text if is_its_own and token.text != "frac" else ""
    return ""


def _bare_degrees(tokens: list[Token], argument: list[tuple[int, int]]) -> list[int]:
    inside = [tokens[place] for place, _ in argument]
    roles = {token.role for token in inside if token.kind == "symbol" and token.text != PI}
    _check_conversion(inside)
    if not roles or any(token.text == PI for token in inside):
        return []
    marked = []
    for place, depth in argument:
        before, token, after = [*tokens[place - 1 : place + 2], END][:3]
        is_term = before.text in ("(", "+", "-") and after.text in (")", "+", "-")
        if token.kind != "number" or not is_term or not re.fullmatch("[0-9]+(?:[.,][0-9]+)?", token.text):
            continue
        value = float(token.text.replace(",", "."))
        is_round = value % _ROUND_DEGREES == 0
        if value <= math.tau or (depth > 1 and not roles <= set(ANGLES)):
            continue
        if is_round and "angle" in roles:
            marked.append(place)
        elif is_round or roles & {*ANGLES, ""}:
            raise ask(
                DEGREES, token.source, (token.start, token.end), [f"{token.text}°", f"{token.text} rad"]
            )
    return marked


def _check_conversion(inside: list[Token]) -> None:
    """Asks about φ·π/180: an angle's symbol needs none, even where its range is in degrees."""
    letters = {PI: "π", RADIAN: ""}
    outline = "".join("φ" if t.role == "angle" else letters.get(t.text, t.text) for t in inside)
    if _CONVERSION.fullmatch(outline):
        first, last = inside[0], inside[-1]
        angle = next(token.typed for token in inside if token.role == "angle")
        if not set("()") & set(first.source[first.start : last.end]):
            question = Message("A symbol for an angle needs no conversion to radians.")
            raise ask(question, first.source, (first.start, last.end), [angle, f"{angle}*(π/180)"])
