"""A mechanism's motion as worked out by a student who has some of its quantities wrong."""

from collections.abc import Mapping
from copy import copy
from functools import cached_property
from typing import TypeAlias

from problems.formulas.graph import Node
from problems.solver.conditions import exceeds
from problems.solver.model import Model
from problems.solver.motion.kinematics import Motion
from problems.solver.structure.bodies import Accelerations, Body, MistakenVelocities
from problems.solver.vectors import Vector

# A function of the mechanism with its arguments, such as ("omega", "AB").
QuantityCall: TypeAlias = tuple[str, ...]


def mistaken_motion(model: Model, beliefs: Mapping[QuantityCall, Node], pole: int) -> Model:
    """The model on the same graph. A link's points are reached from its pin number `pole`."""
    believer = copy(model)
    vars(believer).pop("dynamics", None)
    believer.motion = _BelievedMotion(model.motion, beliefs, pole)
    return believer


class _BelievedMotion(Motion):
    def __init__(self, true: Motion, beliefs: Mapping[QuantityCall, Node], pole: int) -> None:
        super().__init__(true.linkage, true.equations)
        self._true, self._beliefs, self._pole = true, beliefs, pole

    @cached_property
    def accelerations(self) -> Accelerations:
        squares = {
            body: self.omega(link) ** 2
            for link, body in self.linkage.links.items()
            if ("omega", link) in self._beliefs
        }
        return self.equations.accelerations(
            MistakenVelocities(self.velocities.values, squares), self._changes
        )

    def acceleration_noise(self, *bodies: Body) -> Node:
        return self._true.acceleration_noise(*bodies)

    def omega(self, link: str, against: str | None = None) -> Node:
        return (None if against else self._beliefs.get(("omega", link))) or super().omega(link, against)

    def epsilon(self, link: str) -> Node:
        return self._beliefs.get(("epsilon", link)) or super().epsilon(link)

    def velocity(self, point: str, link: str | None = None) -> Vector:
        if found := self._from_pole("omega", point, link):
            link, pole, arm = found
            return self._sized(super().velocity(pole), "v", pole) + arm.turned() * self.omega(link)
        return super().velocity(point, link) if link else self._sized(super().velocity(point), "v", point)

    def acceleration(self, point: str, link: str | None = None) -> Vector:
        if found := self._from_pole("epsilon", point, link):
            link, pole, arm = found
            start = self._sized(super().acceleration(pole), "a", pole)
            return start + arm.turned() * self.epsilon(link) - arm * self.omega(link) ** 2
        own = super().acceleration(point, link)
        return own if link else self._sized(own, "a", point)

    def relative_velocity(self, point: str, frame: str) -> Vector:
        return self._sized(self._true.relative_velocity(point, frame), "v_relative", point, frame)

    def _sized(self, vector: Vector, *asked: str) -> Vector:
        """In its true direction, and as long as the student has it."""
        if asked not in self._beliefs:
            return vector
        length = vector.length()
        return vector * exceeds(length, 0).apply("if", self._beliefs[asked] / length, 0)

    def _from_pole(self, function: str, point: str, link: str | None) -> tuple[str, str, Vector] | None:
        """A link at the point whose turning is believed, its pole, and the arm from there."""
        mechanism = self.linkage.mechanism
        for each in [link] if link else mechanism.links_at(point):
            if (function, each) in self._beliefs:
                poles = [p for p in mechanism.links[each] if p in mechanism.pins] or mechanism.links[each]
                pole = poles[self._pole % len(poles)]
                return each, pole, self.linkage.position.span(pole, point)
        return None
