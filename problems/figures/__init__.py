"""Draws figures as SVG. `scheme` draws mechanisms; the other modules know only paper."""

from problems.figures.drawing import overlaps
from problems.figures.pictures import with_picture
from problems.figures.scheme.composition import draw
from problems.figures.svg import Figure

__all__ = ["Figure", "draw", "overlaps", "with_picture"]
