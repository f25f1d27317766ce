"""Release 0.1's functions for marking."""

from problems.formulas.units import Unit
from problems.i18n.language import Text


def unit_name(unit: Unit) -> Text:
    return unit.name
