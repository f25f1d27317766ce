"""Finds the columns whose values are far from the problem's own, which is how a wrong unit shows."""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import median

from problems.definition.schema import Parameter, Table
from problems.definition.scheme import Scheme
from problems.formulas.units import Unit
from problems.i18n.language import LANGUAGES, Message, Text

FAR_VALUES = "far-values"

# The nearest units that people confuse, cm and mm or rpm and rad/s, are about ten times apart.
_TYPICAL_RATIO, _SINGLE_RATIO = 5, 8
# Honest angles differ widely, and degrees are 57 times smaller than radians.
_ANGLE_RATIO = 20


@dataclass(frozen=True)
class FarColumn:
    name: str
    unit: Unit
    values: Sequence[float]
    own: Sequence[float]

    def explain(self) -> Message:
        return Message(
            "{name} is {values} here, but {own} in the problem. Check the unit and the decimal marks.",
            name=self.name,
            values=self._span(self.values),
            own=self._span(self.own),
        )

    def _span(self, values: Sequence[float]) -> Message:
        least, most = float(min(values)), float(max(values))
        unit = Text(*(word if word in ("", "°") else f" {word}" for word in map(self.unit.spell, LANGUAGES)))
        if least == most:
            return Message("{value}{unit}", value=least, unit=unit)
        return Message("from {least} to {most}{unit}", least=least, most=most, unit=unit)


def far_columns(table: Table, scheme: Scheme) -> list[FarColumn]:
    far = []
    for name, values in zip(table.columns, zip(*table.rows.values(), strict=True), strict=True):
        if name in scheme.parameters and is_far(values, name, scheme):
            far.append(FarColumn(name, scheme.parameters[name].unit, values, _own_values(name, scheme)))
    return far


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


def _own_values(name: str, scheme: Scheme) -> list[float]:
    """The values that the problem file gives a parameter: none if a formula gives it."""
    if scheme.table and name in scheme.table.columns:
        return [cells[scheme.table.columns.index(name)] for cells in scheme.table.rows.values()]
    parameter: Parameter = scheme.parameters[name]
    if parameter.value is not None:
        return [parameter.value]
    return list(parameter.choices or parameter.range or ())
