"""Reads the formulas and units of problem files with one safe grammar, and evaluates them."""
