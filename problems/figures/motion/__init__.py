"""Sets a scheme in motion. Everything here is in millimetres of paper, and takes no value from a key."""

from problems.figures.motion.animation import can_move, frames

__all__ = ["can_move", "frames"]
