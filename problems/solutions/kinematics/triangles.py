"""Writes the steps that find a point's distance from an instant centre, which is called `name`."""

import cmath
import math

from problems.solutions.kinematics.layout import Layout
from problems.solutions.line_breaking import lines


def by_sines(layout: Layout, first: str, second: str, name: str, centre: complex, near: str) -> str:
    """The step to the distance from `near`, one of two points whose perpendiculars cross at the centre."""
    notation, far = layout.notation, second if near == first else first
    a, b = layout.at[near], layout.at[far]
    above, below = _angle(layout, a - b, centre - b), _angle(layout, a - centre, b - centre)
    step = notation.chain(
        notation.point(near) + name,
        rf"{layout.segment(first, second)}\,\frac{{\sin\angle {notation.point(far)}}}{{\sin\angle {name}}}",
        rf"{notation.number(abs(a - b))}\cdot\frac{{\sin\,{above}}}{{\sin\,{below}}}",
        value=abs(a - centre),
        unit="m",
    )
    return lines(step)


def by_cosines(layout: Layout, foot: str, point: str, name: str, centre: complex) -> str:
    """The step to the distance from `point`, once the distance from `foot` is known."""
    notation = layout.notation
    side, radius = layout.span(foot, point), centre - layout.at[foot]
    a, b = layout.segment(foot, point), notation.point(foot) + name
    cosine = r"\cos\," + _angle(layout, side, radius)
    step = notation.chain(
        notation.point(point) + name,
        rf"\sqrt{{{a}^2 + {b}^2 - 2\,{a}\cdot {b}{cosine}}}",
        rf"\sqrt{{{notation.factor(abs(side))}^2 + {notation.factor(abs(radius))}^2"
        rf" - 2\cdot {notation.number(abs(side))}\cdot {notation.number(abs(radius))}{cosine}}}",
        value=abs(side - radius),
        unit="m",
    )
    return lines(step)


def _angle(layout: Layout, one: complex, two: complex) -> str:
    angle = round(math.degrees(abs(cmath.phase(one / two))), 6)
    return rf"{{{layout.notation.number(angle, 5)}}}^\circ"
