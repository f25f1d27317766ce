"""The motion that the drives give: velocities and accelerations, exactly zero where only rounding is left."""

from functools import cached_property

from problems.definition.mechanism import Drive, LinkDrive
from problems.formulas.graph import Node
from problems.solver.bodies import Accelerations, Body
from problems.solver.checks import exceeds
from problems.solver.equations import Equations, pace
from problems.solver.linkage import Linkage
from problems.solver.vectors import Vector

ROUNDING = 1e-11
# Accelerations pass through the equations a second time, which costs a digit near a dead position.
_ROUNDING_TWICE = 1e-10


class Motion:
    """With a link, a point's velocity and acceleration are those of that link's point at the same place."""

    def __init__(self, linkage: Linkage, equations: Equations) -> None:
        self.linkage = linkage
        self.equations = equations
        laws = [self._law(drive) for drive in linkage.mechanism.drive]
        self._changes = {drive: change for drive, (_, change) in zip(linkage.drives, laws, strict=True)}
        self.velocities = equations.velocities(
            {drive: rate for drive, (rate, _) in zip(linkage.drives, laws, strict=True)}
        )

    @cached_property
    def accelerations(self) -> Accelerations:
        return self.equations.accelerations(self.velocities, self._changes)

    @cached_property
    def velocity_noise(self) -> Node:
        return pace(self.velocities, self.linkage.size) * ROUNDING

    @cached_property
    def acceleration_noise(self) -> Node:
        size = self.linkage.size
        return (pace(self.accelerations, size) + pace(self.velocities, size) ** 2 / size) * _ROUNDING_TWICE

    def omega(self, link: str, against: str | None = None) -> Node:
        links = self.linkage.links
        turn = self.velocities.turn(links[link]) - (self.velocities.turn(links[against]) if against else 0)
        return turn.flushed(self.velocity_noise / self.linkage.size)

    def epsilon(self, link: str) -> Node:
        turn = self.accelerations.turn(self.linkage.links[link])
        return turn.flushed(self.acceleration_noise / self.linkage.size)

    def velocity(self, point: str, link: str | None = None) -> Vector:
        return self.velocities.at(*self._place(point, link)).flushed(self.velocity_noise)

    def acceleration(self, point: str, link: str | None = None) -> Vector:
        return self.accelerations.at(*self._place(point, link)).flushed(self.acceleration_noise)

    def relative_velocity(self, point: str, frame: str) -> Vector:
        return (self.velocity(point) - self.velocity(point, frame)).flushed(self.velocity_noise)

    def coriolis(self, point: str, frame: str) -> Vector:
        """2ω × v_r"""
        return self.relative_velocity(point, frame).turned() * (2 * self.omega(frame))

    def relative_acceleration(self, point: str, frame: str) -> Vector:
        rest = self.acceleration(point) - self.acceleration(point, frame) - self.coriolis(point, frame)
        return rest.flushed(self.acceleration_noise)

    def tangential(self, point: str) -> Node:
        """Positive while the point gathers speed."""
        return self._heading(point).dot(self.acceleration(point)).flushed(self.acceleration_noise)

    def normal(self, point: str) -> Node:
        return abs(self._heading(point).cross(self.acceleration(point)).flushed(self.acceleration_noise))

    def _heading(self, point: str) -> Vector:
        """The unit tangent. A point at rest sets off along its acceleration."""
        heading = Vector.constant(self.linkage.model.graph)
        for vector in (self.acceleration(point), self.velocity(point)):
            known, unit = exceeds(vector.length(), 0), vector.unit()
            heading = Vector(known.apply("if", unit.x, heading.x), known.apply("if", unit.y, heading.y))
        return heading

    def slide(self, block: str, guide: str | None = None) -> Node:
        """The block's signed speed along its guide."""
        return self.linkage.sliding(block, guide).rate(self.velocities).flushed(self.velocity_noise)

    def slide_change(self, block: str, guide: str | None = None) -> Node:
        return self.linkage.sliding(block, guide).rate(self.accelerations).flushed(self.acceleration_noise)

    def instant_centre(self, link: str) -> Vector:
        """It has no value while the link is in instantaneous translation."""
        body = self.linkage.links[link]
        offset = self.velocities.at(body, body.pole).turned() / self.omega(link)
        return (body.pole + offset).flushed((self.linkage.size + body.pole.length()) * ROUNDING)

    def _place(self, point: str, link: str | None) -> tuple[Body, Vector]:
        return self.linkage.carrier(point, link), self.linkage.position[point]

    def _law(self, drive: Drive) -> tuple[Node, Node]:
        model = self.linkage.model
        rate, change = (drive.omega, drive.epsilon) if isinstance(drive, LinkDrive) else (drive.v, drive.a)
        if rate is None:
            return model.name(f"{drive.coordinate}_dot"), model.name(f"{drive.coordinate}_ddot")
        return model.formula(rate), model.formula(change)
