"""Reads units of measure, as authors declare them and as students type them."""

from problems.formulas.units.dimension import Dimension
from problems.formulas.units.unit import ONE, Unit, parse_unit, si_unit

__all__ = ["ONE", "Dimension", "Unit", "parse_unit", "si_unit"]
