"""Finds efforts, reactions and small oscillations, by the power of loads and inertia in virtual motions."""
