"""Builds the points of the given position from their constructions."""
