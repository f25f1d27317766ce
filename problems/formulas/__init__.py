"""One safe grammar for formulas, their units, and their evaluation."""
