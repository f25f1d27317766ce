"""A model whose teeth also push each other out of mesh, to tell which answers lack that part of the force."""

import math
from functools import cached_property

from problems.definition.mechanism import Force, Mesh
from problems.formulas.graph import Node
from problems.solver.conditions import exceeds
from problems.solver.forces.dynamics import Dynamics
from problems.solver.model import Model
from problems.solver.structure.bodies import Body
from problems.solver.structure.constraints import Constraint, Origin
from problems.solver.vectors import Vector

_STANDARD_PRESSURE_ANGLE = math.radians(20)


class ModelWithPressureAngle(Model):
    @cached_property
    def dynamics(self) -> Dynamics:
        return _Dynamics(self.motion)


class _Dynamics(Dynamics):
    @cached_property
    def _radial(self) -> dict[Constraint, Vector]:
        """On each mesh's wheel."""
        return {
            teeth: self._outwards(teeth.origin)
            * (abs(Dynamics.effort(self, teeth)) * math.tan(_STANDARD_PRESSURE_ANGLE))
            for teeth in self.linkage.constraints
            if isinstance(teeth.origin, Mesh)
        }

    def effort(self, constraint: Constraint) -> Node:
        velocities = self.motion.equations.virtual(constraint)
        powers = (
            force.dot(velocities.at(teeth.first, teeth.at) - velocities.at(teeth.second, teeth.at))
            for teeth, force in self._radial.items()
            if not self._is_given(teeth.origin)
        )
        return super().effort(constraint) - self.graph.sum(powers)

    def _resultant(self, constraints: list[Constraint], body: Body) -> Vector:
        parts = (self._radial[c] * (1 if c.first is body else -1) for c in constraints if c in self._radial)
        return sum(parts, super()._resultant(constraints, body))

    def _outwards(self, mesh: Mesh) -> Vector:
        """Towards the wheel's centre, or away from it if the wheel is a ring round the other gear."""
        radius = self.linkage.position.span(mesh.contact, mesh.centre)
        if not mesh.over_centre:
            return radius.unit()
        share = self.linkage.position.span(mesh.contact, mesh.over_centre).dot(radius) / radius.dot(radius)
        return radius.unit() * exceeds(share * (1 - share), 0).apply("if", -1, 1)

    def _is_given(self, mesh: Origin) -> bool:
        """Whether the author has put a force at the contact, which then stands for the radial part."""
        assert isinstance(mesh, Mesh)
        loads = self.linkage.mechanism.loads
        return any(isinstance(load, Force) and load.point == mesh.contact for load in loads)
