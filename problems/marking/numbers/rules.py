"""Words a numeric answer's rule for the student. It comes from the problem alone, never from the key."""

from functools import reduce

from problems.definition.schema import Answer
from problems.definition.tolerance import MECHANISM_SHARE
from problems.i18n.language import Message
from problems.solver.signs import sign_hint


def describe_number(answer: Answer, has_mechanism: bool) -> Message:
    return _sentences(_unit(answer), sign_hint(answer.formula.tree), _tolerance(answer, has_mechanism))


def describe_integer(answer: Answer, has_mechanism: bool) -> Message:
    return _sentences(_unit(answer), sign_hint(answer.formula.tree), Message("A whole number, exactly."))


def _sentences(*parts: Message | None) -> Message:
    said = [part for part in parts if part]
    return reduce(lambda first, second: Message("{first} {second}", first=first, second=second), said)


def _unit(answer: Answer) -> Message | None:
    return Message("Unit: {unit}.", unit=answer.unit.name) if answer.unit.text else None


def _tolerance(answer: Answer, has_mechanism: bool) -> Message:
    tolerance = answer.tolerance
    if tolerance.decimals is not None:
        return Message("Decimal places: at least {count}.", count=tolerance.decimals)
    absolute = Message("{first} {second}", first=tolerance.absolute, second=answer.unit.name)
    margin = absolute if answer.unit.text else tolerance.absolute
    if tolerance.significant is not None:
        if tolerance.absolute:
            return Message(
                "Significant figures: at least {count}, or within ±{margin}.",
                count=tolerance.significant,
                margin=margin,
            )
        return Message("Significant figures: at least {count}.", count=tolerance.significant)
    percent = 100.0 * tolerance.share
    if tolerance.absolute is None and has_mechanism:
        return _mechanism_tolerance(percent)
    if percent and tolerance.absolute:
        return Message(
            "Tolerance: {percent}% or ±{margin}, whichever is wider.", percent=percent, margin=margin
        )
    if tolerance.absolute:
        return Message("Tolerance: ±{margin}.", margin=margin)
    return Message("Tolerance: {percent}%.", percent=percent) if percent else Message("The exact value.")


def _mechanism_tolerance(percent: float) -> Message:
    floor = 100 * MECHANISM_SHARE
    if not percent:
        return Message("Tolerance: {floor}% of the mechanism’s largest such quantity.", floor=floor)
    return Message(
        "Tolerance: {percent}% (near zero, {floor}% of the mechanism’s largest such quantity).",
        percent=percent,
        floor=floor,
    )
