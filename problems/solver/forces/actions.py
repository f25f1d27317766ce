"""Turns masses and loads into forces and moments on the bodies, the forces of inertia among them.

    weight            G = −m g along y
    inertia           Φ = −m a,  M = −J ε
    friction          −|F| sign(v_r) along the guide, or −|M| sign(ω_r)
    spring            c (l − l₀) towards the other end
    torsion spring    −c φ

An action's power is N = F·v + M ω. A spring of 10 N/m, stretched from 3 m to 5 m along (3, 4)/5, pulls its
first end with 20 N, that is (12, 16), and the other end the opposite way:

>>> import problems
>>> crank = problems.loads('''
... format: 1
... slug: crank
... title: Crank
... mechanism:
...   points: {O: [0, 0], A: [3, 4]}
...   links: {ground: [O], OA: [O, A]}
...   drive: [{link: OA, omega: 2}]
...   loads: [{spring: 10, between: [O, A], free_length: 3}]
... answers: {n: {formula: "1"}}
... ''')
>>> model = crank.plan().model
>>> actions = actions_of(model.mechanism.loads[0], model.motion)
>>> [(round(each.force.x.constant, 9), round(each.force.y.constant, 9)) for each in actions]
[(12.0, 16.0), (-12.0, -16.0)]
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, assert_never

from problems.definition.mechanism import (
    Force,
    Friction,
    FrictionLoad,
    FrictionMoment,
    Load,
    Mass,
    Moment,
    Spring,
    TorsionSpring,
)
from problems.definition.quantities import functions_of
from problems.definition.reader import line_of
from problems.errors import INVALID_PROBLEM, ProblemError
from problems.formulas import rounding
from problems.formulas.graph import Node, inputs_of
from problems.formulas.tree import Call, walk
from problems.i18n.language import Message
from problems.solver.conditions import Check, at_most
from problems.solver.forces.friction import sense
from problems.solver.motion.kinematics import Motion
from problems.solver.structure.bodies import Body, Velocities
from problems.solver.structure.constraints import Constraint
from problems.solver.structure.linkage import Linkage
from problems.solver.vectors import Vector

Nature = Literal["gravity", "load", "friction", "spring", "inertia"]


@dataclass(frozen=True, eq=False)
class Action:
    """A force at a point of a body, and a moment on it. `source` is the entry that it comes from."""

    nature: Nature
    source: Mass | Load
    body: Body
    at: Vector
    force: Vector
    moment: Node

    def power(self, velocities: Velocities) -> Node:
        return self.force.dot(velocities.at(self.body, self.at)) + self.moment * velocities.turn(self.body)


@dataclass(frozen=True, eq=False)
class Inertia:
    source: Mass
    body: Body
    at: Vector
    mass: Node
    moment: Node

    def product(self, first: Velocities, second: Velocities) -> Node:
        """m v₁·v₂ + J ω₁ω₂, which for one motion is twice the kinetic energy."""
        moving = first.at(self.body, self.at).dot(second.at(self.body, self.at))
        return self.mass * moving + self.moment * first.turn(self.body) * second.turn(self.body)

    def resistance(self, motion: Motion) -> Action:
        """The force and the moment of inertia, −ma and −Jε."""
        noise = motion.acceleration_noise(self.body)
        force = -motion.accelerations.at(self.body, self.at).flushed(noise) * self.mass
        moment = -self.moment * (motion.epsilon(self.body.name) if self.body.kind == "link" else 0)
        return Action("inertia", self.source, self.body, self.at, force, moment)


def inertias(linkage: Linkage) -> Iterator[Inertia]:
    model = linkage.model
    for entry in linkage.mechanism.masses:
        mass = model.formula(entry.mass)
        moment = model.formula(entry.inertia) if entry.inertia else model.graph.zero
        cause = Message(
            "the mass at {point} is {mass} kg, with inertia {inertia} kg·m². Neither may be negative.",
            point=entry.point,
            mass=mass,
            inertia=moment,
        )
        model.check(Check(at_most(-mass.apply("min", moment), 0), INVALID_PROBLEM, cause, entry.mass.line))
        yield Inertia(
            entry, linkage.carrier(entry.point, entry.link), linkage.position[entry.point], mass, moment
        )


def weights(linkage: Linkage, masses: list[Inertia]) -> Iterator[Action]:
    if linkage.mechanism.gravity:
        zero, gravity = linkage.model.graph.zero, linkage.model.formula(linkage.mechanism.gravity)
        cause = Message("gravity is g, which points down by itself. Give it without a minus.")
        line = linkage.mechanism.gravity.line
        linkage.model.check(Check(at_most(-gravity, 0), INVALID_PROBLEM, cause, line))
        for each in masses:
            yield Action("gravity", each.source, each.body, each.at, Vector(zero, -gravity * each.mass), zero)


def actions_of(load: Load, motion: Motion) -> list[Action]:
    """A load's forces and moments. What acts between two bodies gives an action on each."""
    linkage = motion.linkage
    value, zero = linkage.model.formula, linkage.model.graph.zero
    if isinstance(load, FrictionLoad):
        _refuse_reactions(load)
    match load:
        case Force():
            force = Vector(value(load.force[0]), value(load.force[1]))
            body = linkage.carrier(load.point, load.link)
            return [Action("load", load, body, linkage.position[load.point], force, zero)]
        case Moment():
            return _couples("load", load, linkage, value(load.moment), load.link)
        case Friction():
            guide = linkage.sliding(load.slider)
            assert guide.way
            force = guide.way * (-abs(value(load.friction)) * sense(guide, motion.slide(load.slider), motion))
            sides = ((guide.first, force), (guide.second, -force))
            return [Action("friction", load, body, guide.at, push, zero) for body, push in sides]
        case FrictionMoment():
            body = linkage.links[load.link]
            pair = Constraint(load.link, body, linkage.links[load.against], body.pole)
            size = abs(value(load.friction_moment))
            moment = -size * sense(pair, motion.omega(load.link, load.against), motion)
            return _couples("friction", load, linkage, moment, load.link, load.against)
        case Spring():
            pull = linkage.position.way(*load.between).unit() * spring_tension(load, linkage)
            ends = zip(load.between, (pull, -pull), strict=True)
            return [
                Action("spring", load, linkage.carrier(p), linkage.position[p], force, zero)
                for p, force in ends
            ]
        case TorsionSpring():
            if "twist" not in load.model_fields_set:
                _refuse_if_position_is_a_letter(linkage, "twist", load.link)
            moment = -value(load.torsion_spring) * value(load.twist)
            return _couples("spring", load, linkage, moment, load.link, load.against)
        case _:
            assert_never(load)


def _refuse_reactions(friction: FrictionLoad) -> None:
    for size in friction.formulas:
        if any(isinstance(p, Call) and p.function in functions_of("reactions") for p in walk(size.tree)):
            cause = Message(
                "friction cannot depend on a reaction. Give its size from the parameters, as in f*m*g."
            )
            raise ProblemError(cause, line=size.line)


def spring_tension(spring: Spring, linkage: Linkage) -> Node:
    if spring.free_length is None:
        _refuse_if_position_is_a_letter(linkage, "free_length", spring.between[0])
        return linkage.model.graph.zero
    length = linkage.position.way(*spring.between).length()
    return linkage.model.formula(spring.spring) * rounding.add(
        length, -linkage.model.formula(spring.free_length)
    )


def _refuse_if_position_is_a_letter(linkage: Linkage, key: str, name: str) -> None:
    scheme = linkage.model.scheme
    letters = {name for name, parameter in scheme.parameters.items() if parameter.symbolic}
    if any(letters & inputs_of(linkage.model.name(coordinate)) for coordinate in scheme.coordinates):
        cause = Message(
            "the position is symbolic, so say where this spring is relaxed: give “{key}”.", key=key
        )
        raise ProblemError(cause, line=line_of(name))


def _couples(nature: Nature, load: Load, linkage: Linkage, moment: Node, *links: str) -> list[Action]:
    none = Vector.constant(moment.graph)
    bodies = [linkage.links[link] for link in links]
    return [Action(nature, load, b, b.pole, none, m) for b, m in zip(bodies, (moment, -moment), strict=False)]
