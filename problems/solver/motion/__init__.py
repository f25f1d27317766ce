"""Finds velocities and accelerations in the given position, from the equations of the joints and drives."""
