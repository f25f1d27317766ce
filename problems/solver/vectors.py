"""Plane vectors whose components are recorded steps.

a · b = a_x b_x + a_y b_y, a × b = a_x b_y − a_y b_x, and ω × r = ω (−r_y, r_x).

>>> r = Vector.constant(Graph(), 3, 4)
>>> r.length().constant, r.dot(r.turned()).constant, r.cross(r.turned()).constant
(5.0, 0.0, 25.0)
"""

from dataclasses import dataclass

from problems.formulas import rounding
from problems.formulas.graph import Graph, Node, Operand


@dataclass(frozen=True)
class Vector:
    x: Node
    y: Node

    @classmethod
    def constant(cls, graph: Graph, x: float = 0, y: float = 0) -> "Vector":
        return cls(graph.node(x), graph.node(y))

    @classmethod
    def at_angle(cls, angle: Node) -> "Vector":
        """The unit vector at this angle from the x axis."""
        if angle.operation == "atan2":
            return cls(angle.operands[1], angle.operands[0]).unit()
        return cls(rounding.cos(angle), rounding.sin(angle))

    def __add__(self, other: "Vector") -> "Vector":
        return Vector(self.x + other.x, self.y + other.y)

    def __sub__(self, other: "Vector") -> "Vector":
        return Vector(self.x - other.x, self.y - other.y)

    def __neg__(self) -> "Vector":
        return Vector(-self.x, -self.y)

    def __mul__(self, factor: Operand) -> "Vector":
        return Vector(self.x * factor, self.y * factor)

    def __truediv__(self, divisor: Operand) -> "Vector":
        return Vector(self.x / divisor, self.y / divisor)

    def turned(self) -> "Vector":
        """The vector turned by 90° counter-clockwise, so that ω × r is `r.turned() * ω`."""
        return Vector(-self.y, self.x)

    def dot(self, other: "Vector") -> Node:
        return self.x * other.x + self.y * other.y

    def cross(self, other: "Vector") -> Node:
        return self.x * other.y - self.y * other.x

    def length(self) -> Node:
        if self.x.constant == 0 or self.y.constant == 0:
            return abs(self.x + self.y)
        return self.dot(self).apply("sqrt")

    def unit(self) -> "Vector":
        return self / self.length()

    def flushed(self, noise: Node) -> "Vector":
        """The vector with zero for each component that is within the rounding `noise`."""
        return Vector(self.x.flushed(noise), self.y.flushed(noise))
