"""Solutions of dynamics and statics: virtual power, reduction, Lagrange's equations, oscillations."""

from problems.solutions.dynamics.outline import FUNCTIONS, sections

__all__ = ["FUNCTIONS", "sections"]
