"""Gives students their variants: at first, afresh after a solution was seen, and for practice."""
