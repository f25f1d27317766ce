"""Evaluates arithmetic that gives an angle: `π/6` and `arctg(3/4)` are radians, whatever unit is asked."""

import math
from decimal import Context, Decimal

from problems.formulas.units import Unit, si_unit
from problems.formulas.units.table import ANGLE, DEGREE
from problems.i18n.language import Message
from problems.marking.ambiguities import DEGREES, ask
from problems.marking.numbers.arithmetic import evaluate
from problems.marking.numbers.conversion import conversion_factor
from problems.marking.numbers.literals import within_range
from problems.marking.numbers.operations import CONSTANTS, FUNCTIONS, INVERSE_CIRCULAR, calculate
from problems.marking.numbers.tokens import Token

_RADIAN_IN_DEGREES = calculate("/", Decimal(180), CONSTANTS["pi"])
_NOISE = 1e-9


def angle_value(tokens: list[Token], typed_unit: str, unit: Unit) -> Decimal | None:
    """The value in `unit`, or None if the arithmetic gives a plain number of the typed or asked unit."""
    has_inverse = any(FUNCTIONS.get(token.text) in INVERSE_CIRCULAR for token in tokens)
    has_pi = Token("pi") in tokens
    if not unit.dimension.angle or not (has_inverse or has_pi or Token("°") in tokens):
        return None
    # With every radian counted once, twice and three times, a sum of angles grows in equal steps.
    value, double, triple = (evaluate(tokens, radian=Decimal(times)) for times in (1, 2, 3))
    radians = double - value
    if not radians or not math.isclose(triple - double, radians, rel_tol=_NOISE):
        return None
    factor = conversion_factor(typed_unit, unit) if typed_unit else Decimal(1)
    size, si = float(factor) * unit.factor, si_unit(unit.dimension).text
    is_pure = math.isclose(value, radians, rel_tol=_NOISE)
    has_degrees = _has_degrees_outside_functions(tokens)
    if not has_degrees and (_counts_radians(size) or (not has_pi and _converts_to_degrees(tokens))):
        return None
    is_in_degrees = unit.dimension == ANGLE and math.isclose(size, DEGREE.factor)
    is_one_turn_at_most = abs(value) <= math.tau + _NOISE and not (has_pi and typed_unit)
    if is_pure and (has_degrees or (is_in_degrees and is_one_turn_at_most)):
        return _without_noise(value * conversion_factor(si, unit))
    in_degrees = evaluate(tokens, radian=_RADIAN_IN_DEGREES)
    if is_in_degrees and not is_pure and (has_degrees or abs(value - radians) > math.tau):
        return _without_noise(in_degrees * factor)
    text = tokens[0].source
    if has_degrees:
        raise ask(DEGREES, text, (0, len(text)), [f"{in_degrees:.6g}°", f"{value:.6g} {si}"])
    arithmetic, written = text[: tokens[-1].end], typed_unit or unit.text
    question = Message("Does “{text}” count radians?", text=arithmetic)
    raise ask(question, text, (0, len(text)), [f"{arithmetic} {si}", f"{value:.6g} {written}"])


def _without_noise(value: Decimal) -> Decimal:
    """The value to 14 figures. Units and arc functions are good to 15, and π/6 must be exactly 30°."""
    return within_range(Context(prec=14).plus(value))


def _counts_radians(size: float) -> bool:
    """Whether a unit of this size is radians, alone or per second, minute or hour."""
    return any(math.isclose(size * seconds, 1) for seconds in (1, 60, 3600))


def _converts_to_degrees(tokens: list[Token]) -> bool:
    """Whether the arithmetic turns radians into degrees, as `57,3 arctg 2` does."""
    numbers = [float(token.value) for token in tokens if token.value is not None]
    return any(57 <= n <= 57.33 for n in numbers) or (
        180 in numbers and any(3.14 <= n < 3.15 for n in numbers)
    )


def _has_degrees_outside_functions(tokens: list[Token]) -> bool:
    return Token("°") in tokens and evaluate(tokens, degree=Decimal(2)) != evaluate(tokens)
