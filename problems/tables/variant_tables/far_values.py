"""Finds the columns whose values are far from the problem's own, which is how a wrong unit shows."""

from collections.abc import Sequence
from statistics import median

from problems.definition.schema import Table
from problems.definition.scheme import Scheme
from problems.formulas.units import Unit
from problems.i18n.language import LANGUAGES, Message, Text

FAR_VALUES = "far-values"

# The nearest units that people confuse, cm and mm or rpm and rad/s, are about ten times apart.
_TYPICAL_RATIO, _SINGLE_RATIO = 5, 8
# Honest angles differ widely, and degrees are 57 times smaller than radians.
_ANGLE_RATIO = 20


def far_columns(table: Table, scheme: Scheme) -> dict[str, Message]:
    """A warning for each column whose values are far from the problem's own, by the parameter's name."""
    return {
        name: Message(
            "{name} is {values} here, but {own} in the problem. Check the unit and the decimal marks.",
            name=name,
            values=_span(values, scheme.parameters[name].unit),
            own=_span(_own_values(name, scheme), scheme.parameters[name].unit),
        )
        for name, values in table.by_column().items()
        if name in scheme.parameters and is_far(values, name, scheme)
    }


def _span(values: Sequence[float], unit: Unit) -> Message:
    least, most = float(min(values)), float(max(values))
    spaced = Text(*(word if word in ("", "°") else f" {word}" for word in map(unit.spell, LANGUAGES)))
    if least == most:
        return Message("{value}{unit}", value=least, unit=spaced)
    return Message("from {least} to {most}{unit}", least=least, most=most, unit=spaced)


def is_far(values: Sequence[float], name: str, scheme: Scheme) -> bool:
    """Whether most values, or any one, are out of proportion to the parameter's. Zeros tell nothing."""
    sizes, own = ([abs(each) for each in some if each] for some in (values, _own_values(name, scheme)))
    if not (sizes and own):
        return False
    typical = median(sizes)
    ratio = max(typical / median(own), median(own) / typical)
    if scheme.parameters[name].unit.spell("en") in ("°", "rad"):
        return ratio >= _ANGLE_RATIO or max(sizes) >= _ANGLE_RATIO * max(own)
    if ratio >= _TYPICAL_RATIO and not min(own) <= typical <= max(own):
        return True
    return max(sizes) >= _SINGLE_RATIO * max(own) or min(sizes) * _SINGLE_RATIO <= min(own)


def _own_values(name: str, scheme: Scheme) -> Sequence[float]:
    """The values that the problem file gives a parameter: none if a formula gives it."""
    if cells := scheme.table_columns.get(name):
        return cells
    parameter = scheme.parameters[name]
    if parameter.value is not None:
        return [parameter.value]
    return list(parameter.choices or parameter.range or ())
