"""Tells where a denominator, an argument or a power with no brackets plainly ends. Elsewhere we ask."""

import re

from problems.formulas.tree import Name, Number, Operation, Tree
from problems.i18n.language import Message
from problems.marking.expressions.parsing.lexemes import Cursor, Token
from problems.marking.expressions.roles import ANGLES
from problems.marking.expressions.vocabulary import PI


def denominator_ends(cursor: Cursor, below: Tree, start: int, operand: int) -> bool:
    """Whether the next factor multiplies the fraction. Its term is at `start`, and `below` at `operand`.

    People agree on 1/2 m v², m/2 v², ml²/3 φ̈ and v/k sin kt, but not on 1/2a, mv²/2 R or v/l cos φ.
    """
    token, then = cursor.next, cursor.peek(1)
    above, is_tight = cursor.tokens[start : operand - 1], cursor.tokens[operand].is_joined
    is_apart = not token.is_joined
    if is_apart and token.role == "rate":
        return True
    if cursor.tokens[operand].text == "(" and not isinstance(below, Number):
        is_sum = isinstance(below, Operation) and below.sign in "+-"
        # The share (m1 - m2)/(m1 + m2) is complete without the g that follows it.
        names = {each.text for each in above if each.kind == "symbol"}
        is_share = len(names) > 1 and names <= {
            each.text for each in cursor.tokens[operand : cursor.position]
        }
        return (is_share or not is_sum) and cursor.peek(-1).text == ")" and (is_apart or token.text != "(")
    is_plain_function = token.kind == "function" and then.text != "^"
    if not isinstance(below, Number):
        is_coefficient = is_apart and is_tight and is_plain_function and isinstance(below, Name)
        return is_coefficient and _is_of_oscillation(cursor, above)
    if _ends_in_a_number(above):
        leads_on = then.kind in ("symbol", "function") or then.text in ("(", "^")
        is_clear = (is_apart and is_tight) or leads_on or token.kind != "symbol"
        # 1/2 π √(g/l) is a frequency, but 1/2 πR² and 4/3 πR³ are an area and a volume.
        is_figure = above[-1].text != "1" or cursor.peek(2).text == "^"
        return is_clear and (token.text != PI or (is_apart and is_figure and then.text != "^"))
    return is_apart and _is_usual_share(above, token, then)


def _is_of_oscillation(cursor: Cursor, above: list[Token]) -> bool:
    """Whether the next function is the sine of v/k sin kt or of g/l sin φ, which nobody divides by."""
    if cursor.next.text == "sin" and "g" in (above[-1].text, cursor.peek(-1).text):
        return True
    if cursor.next.text not in ("sin", "cos"):
        return False
    argument = cursor.tokens[cursor.position + 1 : cursor.position + 5]
    has_acceleration = any(each.role == "rate" and each.text.endswith("_ddot") for each in cursor.tokens)
    return has_acceleration or any(each.role == "time" for each in argument)


def _ends_in_a_number(above: list[Token]) -> bool:
    """Whether the numerator's last factor is a number, and no power such as ^2, ^-2 or ^1/2."""
    return above[-1].kind == "number" and not re.search(
        r"\^-?(?:1/)?$", "".join(t.text for t in above[-4:-1])
    )


def _is_usual_share(above: list[Token], token: Token, then: Token) -> bool:
    """Whether the fraction is a usual coefficient: of π/4 d², an energy, or F·l/2 before a sine."""
    symbols = [each for each in above if each.kind == "symbol"]
    if all(symbol.text == PI for symbol in symbols):
        return token.kind == "symbol" and token.text != PI
    if token.text in ("sin", "cos") and then.text != "^":
        return len(symbols) > 1 and (above[-2] if above[-1].text == ")" else above[-1]).role == "length"
    is_square = token.kind == "symbol" and then.text == "^"
    if len(symbols) == 1 and symbols[0].role in ("rate", "frequency"):
        return token.text == "(" and len(above) > 1
    if len(symbols) == 1:
        return symbols[0].role == "inertia" and (is_square or token.text == "(")
    return symbols[0].role == "inertia" and is_square and token.role == "frequency"


def phase_length(cursor: Cursor) -> int:
    """How many of the next tokens complete a phase: the t of ωt or of ω·t, or the ω of tω."""
    last, length = cursor.peek(-1), 2 if cursor.next.text == "*" else 1
    factor = cursor.peek(length - 1)
    is_phase = {last.role, factor.role} == {"frequency", "time"} or (
        last.text == PI and factor.role == "time"
    )
    is_multiple = last.kind == "symbol" and last.text != PI and not last.role and factor.role == "angle"
    return length if (is_phase or is_multiple) and cursor.peek(length).text != "^" else 0


def argument_ends(cursor: Cursor, operand: int) -> bool:
    """Whether a function's unbracketed argument, which began at `operand`, stops before the next token."""
    last, token, then = cursor.peek(-1), cursor.next, cursor.peek(1)
    length = cursor.position - operand
    if token.text == "^":
        return False
    if last.kind == "number":
        return token.text not in ("*", "(", "/")
    if last.kind == "sign":
        return True
    if last.text == PI:
        return token.text != "/" and token.kind != "symbol"
    has_coefficient = cursor.tokens[operand].kind == "number"
    if token.text == "/" and then.kind == "number":
        # Nobody writes sin(2φ/2) or sin(2φ/4), and `cosφ / 2` shows its grouping by its spaces.
        is_reducible = has_coefficient and cursor.tokens[operand].text == "2" and then.text in ("2", "4")
        is_spaced = cursor.tokens[operand].is_joined and not token.is_joined
        return is_reducible or is_spaced or (last.role in ANGLES and _is_share_of_term(cursor, operand))
    is_phase = last.role in ("time", "frequency") and length > (2 if has_coefficient else 1)
    if is_phase and all(each.text != PI for each in cursor.tokens[operand : cursor.position]):
        return True
    if last.role == "angle letter":
        return token.role != "time" or then.text == "^"
    if last.role == "angle":
        return True
    if token.text in ("*", "/"):
        is_product_of_numbers = token.text == "*" and last.role in ("", "time")
        return then.kind == "function" or is_product_of_numbers
    return token.kind != "symbol" and not (token.text == "(" and last.role == "frequency")


def _is_share_of_term(cursor: Cursor, operand: int) -> bool:
    """Whether the number after the slash divides the whole term, and not the angle.

    ml²φ̇² sin²φ/2 is an energy's half, and mgl cos φ/3 a third. mgl cos φ/2 may have a half angle.
    """
    before = cursor.tokens[cursor.term : operand]
    roles = [token.role for token in before if token.kind == "symbol"]
    is_half = cursor.peek(1).text == "2"
    if "rate" in (*roles, cursor.peek(2).role):
        # Nobody halves the 2 of 2mR²φ̇² sin²φ/2.
        return not (is_half and re.fullmatch("[0-9]*[02468]", before[0].text))
    if is_half:
        return False
    has_coefficient = any(token.kind == "number" or token.text == "/" for token in before[:2])
    return len(roles) > 1 and "length" in roles and not has_coefficient and before[-1].text in ("sin", "cos")


def is_coefficient_of_angle(cursor: Cursor, operand: int) -> bool:
    """Whether the fraction just read may go with the next symbol, as in sin ½φ and cos \\frac{π}{3}t."""
    inside, token = cursor.tokens[operand : cursor.position], cursor.next
    if any(each.kind == "symbol" and each.text != PI for each in inside):
        return False
    if inside[0].text == "frac":
        return token.role in ("time", *ANGLES)
    return token.role in ANGLES and [each.kind for each in inside] == ["sign", "number"] * 2 + ["sign"]


def radicand_ends(cursor: Cursor) -> bool:
    """Whether a root with no brackets stops before the next token.

    √3/2 is always (√3)/2, but √2a, √g/l and even √2·g·h are written with either meaning.
    """
    last, token, then = cursor.peek(-1), cursor.next, cursor.peek(1)
    if token.text == "^" or (token.kind == "symbol" and (token.is_joined or last.kind == "symbol")):
        return False
    factors = [each for each in map(cursor.peek, range(4)) if each.text != "*"]
    if last.text == "2" and factors[0].text == "g" and factors[1].role == "length":
        return False
    goes_on = token.text in ("*", "/") and (then.kind == "symbol" or then.text == "(")
    return not (last.kind == "symbol" and goes_on)


def exponent_ends(cursor: Cursor, *, is_of_e: bool) -> bool:
    """Whether an unbracketed power stops before the next token. That of e often does not: e^-kt, e^-t/τ."""
    last, token, then = cursor.peek(-1), cursor.next, cursor.peek(1)
    if last.kind == "sign":
        return True
    if not is_of_e:
        return not (token.kind == "symbol" and token.is_joined and last.kind == "symbol")
    if token.text == "*":
        return then.kind != "symbol" or (then.role != "time" and last.role in ("", "time", *ANGLES))
    return token.kind != "symbol" and (token.text != "/" or then.kind == "function")


def arguments_meant(cursor: Cursor, start: int, operand: int, ends: list[int]) -> list[str]:
    """How to type each reading of a function whose argument may stop at any of `ends`."""
    spellings, first = cursor.bracketed(start, operand, ends), cursor.tokens[operand]
    if first.text == PI and len(ends) > 2:
        return spellings[:-1]  # Nobody means sin(π)·x/l.
    if first.is_joined and first.text in ("2", "3", "4") and cursor.tokens[operand + 1].text == "(":
        # A pasted sin²(φ) arrives as sin2(φ).
        return [*spellings[:-1], f"{cursor.typed(start, operand)}^{cursor.typed(operand)}"]
    return spellings


def check_braces(cursor: Cursor, base: Tree, start: int, exponent: int) -> None:
    """Asks about {mv}^2, which LaTeX shows as mv². Word's LaTeX is full of such braces."""
    is_product = isinstance(base, Operation) and base.sign == "*"
    if is_product and cursor.tokens[start].typed == "{" and cursor.tokens[start + 1].text != "(":
        inside, power = cursor.typed(start + 1, exponent - 2), cursor.typed(exponent)
        question = Message("What is raised to the power?")
        raise cursor.doubt(question, start, [f" {inside}^{power}", f"({inside})^{power}"])
