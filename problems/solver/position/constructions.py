"""The ways to build a point from earlier ones, as with a ruler and compasses.

Circles of radii r and s, whose centres are d apart, meet at x = (d² + r² − s²)/(2d) along the line of
centres and ±√(r² − x²) across it. A line at the distance h from a centre meets its circle ±√(r² − h²)
from the foot of the perpendicular. A common tangent touches where cos θ = (r − s)/d. Each construction
also returns the conditions under which its point exists.

With r = 3, s = 4 and d = 5, x = (25 + 9 − 16)/10 = 1.8 and √(9 − 1.8²) = 2.4:

>>> from problems.formulas.graph import Graph
>>> graph = Graph()
>>> first, second = (Known("", Vector.constant(graph, x), graph.zero) for x in (0, 5))
>>> at, conditions = circles(first, Length(graph.node(3)), second, Length(graph.node(4)), side=1)
>>> round(at.x.constant, 9), round(at.y.constant, 9)
(1.8, 2.4)
"""

from collections.abc import Callable
from dataclasses import dataclass

from problems.formulas.graph import Node
from problems.i18n.language import Message
from problems.solver.conditions import exceeds
from problems.solver.vectors import Vector

# A squared half-chord within this share of the squared radius is a touch, whatever sign rounding gave it.
_TOUCH = 1e-12
_PARALLEL = 1e-9
# A point's `noise` is a generous bound. This share of it is still ten times what its coordinates lose.
_DRIFT = 0.01


@dataclass(frozen=True)
class Known:
    """A point that is already built. `noise` bounds the rounding in its coordinates."""

    name: str
    at: Vector
    noise: Node


@dataclass(frozen=True)
class Length:
    value: Node
    name: str = ""

    @property
    def words(self) -> Message:
        metres = Message("{value} m", value=self.value)
        return Message("{name} = {value}", name=self.name, value=metres) if self.name else metres


Conditions = list[tuple[Node, Message]]
Built = tuple[Vector, Conditions]


def apart(first: Known, second: Known) -> tuple[Node, Message]:
    span = second.at - first.at
    noise = first.noise + second.noise
    cause = Message(
        "{first} and {second} coincide, so they give no direction.", first=first.name, second=second.name
    )
    return exceeds(span.dot(span), noise * noise), cause


def _positive(*radii: Length) -> Conditions:
    return [
        (exceeds(r.value, 0), Message("the length {length} must be positive.", length=r.words)) for r in radii
    ]


def _drift(first: Known, second: Known) -> Node:
    """The rounding in the span between two points, which grows with their distance from the origin."""
    return (first.noise + second.noise) * _DRIFT


def _half_chord(square: Node, noise: Node, cause: Message) -> tuple[Node, tuple[Node, Message]]:
    square = square.flushed(noise)
    return square.apply("sqrt"), (square.graph.zero.apply("<=", square), cause)


def point(x: Length, y: Length) -> Built:
    return Vector(x.value, y.value), []


def polar(start: Known, length: Length, angle: Node) -> Built:
    return start.at + Vector.at_angle(angle) * length.value, []


def along(start: Known, towards: Known, distance: Length, aside: Length | None = None) -> Built:
    way = (towards.at - start.at).unit()
    offset = way * distance.value + way.turned() * (aside.value if aside else 0)
    return start.at + offset, [apart(start, towards)]


def circles(first: Known, r: Length, second: Known, s: Length, side: int) -> Built:
    span = second.at - first.at
    span_squared = span.dot(span)
    # Both offsets are shares of the span, which saves its square root.
    reach = r.value**2 / span_squared
    ahead = (reach - s.value**2 / span_squared + 1) * 0.5
    cause = Message(
        "{first} and {second} cannot span {span} m. Change a length or an angle.",
        first=r.words,
        second=s.words,
        span=span.length(),
    )
    noise = _TOUCH * reach + _drift(first, second) * abs(ahead) * s.value / span_squared
    aside, meets = _half_chord(reach - ahead**2, noise, cause)
    offset = span * ahead + span.turned() * (aside * side)
    return first.at + offset, [*_positive(r, s), apart(first, second), meets]


def circle_line(centre: Known, r: Length, through: Known, angle: Node, side: int) -> Built:
    way = Vector.at_angle(angle)
    gap = way.cross(through.at - centre.at)
    cause = Message(
        "{length} cannot reach the line, which is {gap} m from {centre}. Change a length or an angle.",
        length=r.words,
        gap=abs(gap),
        centre=centre.name,
    )
    noise = _TOUCH * r.value**2 + _drift(centre, through) * r.value
    ahead, meets = _half_chord(r.value**2 - gap**2, noise, cause)
    return centre.at + (way.turned() * gap + way * (ahead * side)), [*_positive(r), meets]


def lines(first: Known, first_angle: Node, second: Known, second_angle: Node) -> Built:
    way, other = Vector.at_angle(first_angle), Vector.at_angle(second_angle)
    sine = way.cross(other)
    cause = Message(
        "the lines through {first} and {second} are parallel.", first=first.name, second=second.name
    )
    return first.at + way * ((second.at - first.at).cross(other) / sine), [
        (exceeds(abs(sine), _PARALLEL), cause)
    ]


def tangent(centre: Known, r: Length, other: Known, s: Length, side: int) -> Built:
    """Where a common tangent leaves the first circle. With s < 0 it passes between the circles."""
    span = other.at - centre.at
    cosine = (r.value - s.value) / span.length()
    cause = Message(
        "circles of {first} and {second}, {span} m apart, have no such tangent.",
        first=r.words,
        second=s.words,
        span=span.length(),
    )
    sine, meets = _half_chord(1 - cosine**2, _TOUCH + _drift(centre, other) / span.length(), cause)
    offset = (span.unit() * cosine + span.unit().turned() * (sine * side)) * r.value
    return centre.at + offset, [*_positive(r), apart(centre, other), meets]


@dataclass(frozen=True)
class Construction:
    """A way to build a point. `arguments` holds "point", "length", "angle", or two words for a side."""

    build: Callable[..., Built]
    arguments: tuple[str, ...]
    optional: int = 0


CONSTRUCTIONS = {
    "point": Construction(point, ("length", "length")),
    "polar": Construction(polar, ("point", "length", "angle")),
    "along": Construction(along, ("point", "point", "length", "length"), optional=1),
    "circles": Construction(circles, ("point", "length", "point", "length", "left|right")),
    "circle_line": Construction(circle_line, ("point", "length", "point", "angle", "ahead|behind")),
    "lines": Construction(lines, ("point", "angle", "point", "angle")),
    "tangent": Construction(tangent, ("point", "length", "point", "length", "left|right")),
}
