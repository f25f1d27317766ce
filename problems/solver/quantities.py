"""The functions by which a formula asks about the mechanism."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from problems.definition.mechanism import LinkDrive, SliderDrive
from problems.errors import ProblemError
from problems.formulas.graph import Node
from problems.formulas.units import Dimension
from problems.i18n.language import Message
from problems.solver.structure.groups import Group

if TYPE_CHECKING:
    from problems.solver.model import Model

DIMENSIONS = {
    "count": Dimension(),
    "angle": Dimension(),
    "length": Dimension(length=1),
    "speed": Dimension(length=1, time=-1),
    "acceleration": Dimension(length=1, time=-2),
    "omega": Dimension(time=-1),
    "epsilon": Dimension(time=-2),
    "force": Dimension(mass=1, length=1, time=-2),
    "moment": Dimension(mass=1, length=2, time=-2),
    "energy": Dimension(mass=1, length=2, time=-2),
    "frequency": Dimension(time=-1),
    "mass": Dimension(mass=1),
    "inertia": Dimension(mass=1, length=2),
    "stiffness": Dimension(mass=1, time=-2),
}


@dataclass(frozen=True)
class Quantity:
    """`?` marks an optional argument. The unit of a `kind` outside DIMENSIONS depends on the arguments."""

    kind: str
    arguments: tuple[str, ...]
    find: Callable[..., Node | int]


def _family(kind: str, arguments: str, **finders: Callable[..., Any]) -> dict[str, Quantity]:
    return {name: Quantity(kind, tuple(arguments.split()), find) for name, find in finders.items()}


def _direction(model: "Model", start: str, end: str) -> Node:
    way = model.position.way(start, end)
    return way.y.apply("atan2", way.x)


def _assur_groups(model: "Model") -> list[Group]:
    return [group for group in model.groups if group.assur_class > 1]


def _group(model: "Model", number: int) -> Group:
    return _assur_groups(model)[_index(number, len(_assur_groups(model)))]


def _mode(model: "Model", number: int) -> int:
    return _index(number, len(model.oscillations.coordinates))


def _index(number: int, count: int) -> int:
    if not 1 <= number <= count:
        cause = Message(
            "there is no group, coordinate or frequency number {number}: they count from 1, "
            "and there are {count}.",
            number=number,
            count=count,
        )
        raise ProblemError(cause)
    return number - 1


def _from_instant_centre(model: "Model", point: str, link: str) -> Node:
    return model.motion.velocity(point, link).length() / abs(model.motion.omega(link))


QUANTITIES = {
    **_family(
        "length",
        "point",
        x=lambda m, p: m.position.coordinates(p).x,
        y=lambda m, p: m.position.coordinates(p).y,
    ),
    **_family("length", "point point", distance=lambda m, p, q: m.position.span(p, q).length()),
    **_family("angle", "point point", direction=_direction),
    **_family(
        "speed",
        "point link?",
        v=lambda m, *place: m.motion.velocity(*place).length(),
        vx=lambda m, *place: m.motion.velocity(*place).x,
        vy=lambda m, *place: m.motion.velocity(*place).y,
    ),
    **_family(
        "acceleration",
        "point link?",
        a=lambda m, *place: m.motion.acceleration(*place).length(),
        ax=lambda m, *place: m.motion.acceleration(*place).x,
        ay=lambda m, *place: m.motion.acceleration(*place).y,
    ),
    **_family(
        "acceleration",
        "point",
        a_tangential=lambda m, p: m.motion.tangential(p),
        a_normal=lambda m, p: m.motion.normal(p),
    ),
    **_family("omega", "link", omega=lambda m, link: m.motion.omega(link)),
    **_family("epsilon", "link", epsilon=lambda m, link: m.motion.epsilon(link)),
    **_family(
        "speed",
        "point link",
        v_relative=lambda m, p, link: m.motion.relative_velocity(p, link).length(),
        v_transport=lambda m, p, link: m.motion.velocity(p, link).length(),
    ),
    **_family(
        "acceleration",
        "point link",
        a_relative=lambda m, p, link: m.motion.relative_acceleration(p, link).length(),
        a_transport=lambda m, p, link: m.motion.acceleration(p, link).length(),
        a_coriolis=lambda m, p, link: m.motion.coriolis(p, link).length(),
    ),
    **_family("speed", "slider link?", v_slide=lambda m, *pair: m.motion.slide(*pair)),
    **_family("acceleration", "slider link?", a_slide=lambda m, *pair: m.motion.slide_change(*pair)),
    **_family(
        "length",
        "link",
        instant_centre_x=lambda m, link: m.motion.instant_centre(link).x,
        instant_centre_y=lambda m, link: m.motion.instant_centre(link).y,
    ),
    **_family("length", "point link", instant_radius=_from_instant_centre),
    **_family(
        "count",
        "",
        moving_links=lambda m: m.counts.moving_links,
        lower_pairs=lambda m: m.counts.lower_pairs,
        higher_pairs=lambda m: m.counts.higher_pairs,
        mobility=lambda m: m.counts.mobility,
        assur_groups=lambda m: len(_assur_groups(m)),
        mechanism_class=lambda m: max((group.assur_class for group in m.groups), default=1),
    ),
    **_family(
        "count",
        "number",
        group_class=lambda m, number: _group(m, number).assur_class,
        group_order=lambda m, number: _group(m, number).order,
        group_kind=lambda m, number: _group(m, number).kind,
    ),
    **_family(
        "moment",
        "link",
        driving_moment=lambda m, link: m.dynamics.effort(m.dynamics.drive_of(link, LinkDrive)),
        reduced_moment=lambda m, link: m.dynamics.reduced(m.dynamics.turning(link))[0],
    ),
    **_family(
        "force",
        "slider",
        driving_force=lambda m, block: m.dynamics.effort(m.dynamics.drive_of(block, SliderDrive)),
        reduced_force=lambda m, block: m.dynamics.reduced(m.linkage.sliding(block))[0],
    ),
    **_family(
        "force",
        "point link",
        reaction=lambda m, p, link: m.dynamics.reaction(p, link).length(),
        reaction_x=lambda m, p, link: m.dynamics.reaction(p, link).x,
        reaction_y=lambda m, p, link: m.dynamics.reaction(p, link).y,
    ),
    **_family("force", "slider link?", reaction_normal=lambda m, *pair: m.dynamics.guide_reaction(*pair)),
    **_family("moment", "link link?", reaction_moment=lambda m, *pair: m.dynamics.holding_moment(*pair)),
    **_family("force", "point point?", tension=lambda m, *ends: m.dynamics.tension(*ends)),
    **_family(
        "inertia", "link", reduced_inertia=lambda m, link: m.dynamics.reduced(m.dynamics.turning(link))[1]
    ),
    **_family(
        "mass", "slider", reduced_mass=lambda m, block: m.dynamics.reduced(m.linkage.sliding(block))[1]
    ),
    **_family("energy", "", kinetic_energy=lambda m: m.dynamics.kinetic_energy()),
    **_family(
        "effort",
        "coordinate",
        generalized_force=lambda m, q: m.dynamics.generalized_force(m.dynamics.drive_with(q)),
        # d/dt ∂T/∂q̇ − ∂T/∂q − Q is the effort that a drive of q would have to add.
        lagrange=lambda m, q: m.dynamics.effort(m.dynamics.drive_with(q)),
    ),
    **_family("frequency", "number", frequency=lambda m, i: m.oscillations.frequency(_mode(m, i))),
    **_family("ratio", "number", mode_ratio=lambda m, i: m.oscillations.mode_ratio(_mode(m, i))),
    **_family(
        "coefficient",
        "number number",
        inertia_coefficient=lambda m, i, j: m.oscillations.inertia(_mode(m, i), _mode(m, j)),
        stiffness_coefficient=lambda m, i, j: m.oscillations.stiffness(_mode(m, i), _mode(m, j)),
    ),
}
