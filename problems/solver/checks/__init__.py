"""Checks of a problem file that need the solver: units, conversions done by hand, and slack ropes."""
