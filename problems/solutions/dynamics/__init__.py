"""Solutions of dynamics and statics: virtual power, reduction, Lagrange's equations, oscillations."""

from problems.solutions.dynamics.outline import FUNCTIONS, write_sections

__all__ = ["FUNCTIONS", "write_sections"]
