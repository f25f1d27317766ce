"""Velocities and accelerations, worked out step by step in the solver's order of groups."""
