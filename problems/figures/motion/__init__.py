"""Animates a mechanism's scheme. Its results are in millimetres of paper, and take no value from a key."""

from problems.figures.motion.animation import can_move, frames

__all__ = ["can_move", "frames"]
