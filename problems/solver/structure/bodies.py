"""The bodies of a mechanism, whose velocities and accelerations are the unknowns of its equations.

A link has three unknowns, its pole's velocity and its ω, and its other points follow from them:

    v = v_pole + ω × r        a = a_pole + ε × r − ω² r

A pin is a body of its own, without rotation. Links at a compound pin are then alike, and the force on
each of them is one constraint's reaction.

A pole moves at (1, 0) and the link turns at 2 rad/s, so the point r = (3, 0) has v = (1, 2·3):

>>> from problems.formulas.graph import Graph
>>> graph = Graph()
>>> link = Body("AB", "link", Vector.constant(graph))
>>> velocities = Velocities(dict(zip(link.unknowns, map(graph.node, (1, 0, 2)))))
>>> v = velocities.at(link, Vector.constant(graph, 3, 0))
>>> v.x.constant, v.y.constant
(1.0, 6.0)
"""

from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from problems.formulas.graph import Node
from problems.solver.vectors import Vector


@dataclass(frozen=True, eq=False)
class Body:
    """The ground, a link or a pin. `pole` is the point whose velocity is the body's unknown."""

    name: str
    kind: Literal["ground", "link", "pin"]
    pole: Vector

    @property
    def unknowns(self) -> list["Unknown"]:
        count = {"ground": 0, "pin": 2, "link": 3}[self.kind]
        return [Unknown(self, axis) for axis in ("x", "y", "turn")[:count]]


class Unknown(NamedTuple):
    body: Body
    axis: str


Values: TypeAlias = dict[Unknown, Node]


@dataclass(frozen=True, eq=False)
class Velocities:
    values: Values

    def turn(self, body: Body) -> Node:
        return self.values[Unknown(body, "turn")] if body.kind == "link" else body.pole.x.graph.zero

    def centripetal(self, body: Body) -> Node:
        """The ω² in the body's normal accelerations."""
        return self.turn(body) ** 2

    def at(self, body: Body, point: Vector) -> Vector:
        """v = v_pole + ω × r"""
        if body.kind == "ground":
            return Vector.constant(point.x.graph)
        pole = Vector(self.values[Unknown(body, "x")], self.values[Unknown(body, "y")])
        return pole + (point - body.pole).turned() * self.turn(body)


@dataclass(frozen=True, eq=False)
class Accelerations(Velocities):
    velocities: Velocities

    def at(self, body: Body, point: Vector) -> Vector:
        """a = a_pole + ε × r − ω² r"""
        return super().at(body, point) - (point - body.pole) * self.velocities.centripetal(body)


@dataclass(frozen=True, eq=False)
class MistakenVelocities(Velocities):
    """The right velocities, with a student's own ω² in some bodies' normal accelerations."""

    squares: dict[Body, Node]

    def centripetal(self, body: Body) -> Node:
        return self.squares[body] if body in self.squares else super().centripetal(body)
