"""The system with its one drive left free, which an answer such as reduced_force/reduced_mass supposes."""

from dataclasses import replace
from functools import cached_property

from problems.definition.mechanism import LinkDrive
from problems.definition.scheme import Scheme
from problems.formulas.graph import Node
from problems.formulas.tree import Call, Formula, Name, Negation, Number, Operation, Tree, branches
from problems.solver.checks import exceeds
from problems.solver.constraints import Constraint
from problems.solver.dynamics import Dynamics
from problems.solver.friction import starting_sense
from problems.solver.model import Model
from problems.solver.quantities import DIMENSIONS, QUANTITIES

FREE_ACCELERATION = "~free"

_CANCELLATION = 1e-9
_REDUCED = {
    **dict.fromkeys(("reduced_force", "reduced_moment"), (1.0, 0.0)),
    **dict.fromkeys(("reduced_mass", "reduced_inertia", "kinetic_energy"), (0.0, 1.0)),
}
_ROOTS = {"abs": 1.0, "sqrt": 1 / 2, "cbrt": 1 / 3}

# The powers of the reduced force and of the reduced mass in a formula; None if its terms differ in them.
Powers = tuple[float, float] | None


def free_answers(scheme: Scheme) -> list[str]:
    """The answers that divide the reduced force by a mass, however the formula is arranged.

    A coordinate's acceleration is a letter, so a scheme that has one holds no drive and frees none.
    """
    if not scheme.mechanism or len(scheme.mechanism.drive) != 1 or scheme.coordinates:
        return []
    ratios, accelerations = _Ratios(scheme), (DIMENSIONS["acceleration"], DIMENSIONS["epsilon"])
    return [
        name
        for name, answer in scheme.answers.items()
        if ratios.has_one(answer.formula.tree)
        or (
            ratios.powers(answer.formula.tree) == (1, 0)
            and answer.unit.dimension.without_angle() in accelerations
        )
    ]


class _Ratios:
    """Looks through formulas, and the derived parameters in them, for the reduced force over the mass."""

    def __init__(self, scheme: Scheme) -> None:
        self._derived = {name: each.formula.tree for name, each in scheme.parameters.items() if each.formula}
        self._seen: dict[int, tuple[Powers, bool]] = {}

    def powers(self, tree: Tree) -> Powers:
        return self._look(tree)[0]

    def has_one(self, tree: Tree) -> bool:
        return self._look(tree)[1]

    def _look(self, tree: Tree) -> tuple[Powers, bool]:
        if isinstance(tree, Name) and tree.name in self._derived:
            return self._look(self._derived[tree.name])
        if id(tree) not in self._seen:
            is_quantity = isinstance(tree, Call) and tree.function in QUANTITIES
            parts = [] if is_quantity else [self._look(part) for part in branches(tree)]
            powers = _combined(tree, [each for each, _ in parts])
            is_ratio = powers is not None and powers[0] == -powers[1] != 0
            self._seen[id(tree)] = powers, is_ratio or any(found for _, found in parts)
        return self._seen[id(tree)]


def _combined(tree: Tree, parts: list[Powers]) -> Powers:
    match tree, parts:
        case Call(function), [] if function in _REDUCED:
            return _REDUCED[function]
        case Call(function), [(force, mass)] if function in _ROOTS:
            return force * _ROOTS[function], mass * _ROOTS[function]
        case Operation("*" | "/" as sign), [(force, mass), (other_force, other_mass)]:
            way = 1 if sign == "*" else -1
            return force + way * other_force, mass + way * other_mass
        case Operation("^", _, Number(power)), [(force, mass), _]:
            return force * power, mass * power
        case Operation("^", _, Negation(Number(power))), [(force, mass), _]:
            return -force * power, -mass * power
        case Negation() | Operation("+" | "-"), _ if len(set(parts)) == 1:
            return parts[0]
    return (0, 0) if set(parts) <= {(0, 0)} else None


class FreeMotion:
    """What the loads alone do to a mechanism with one drive. Every effort is linear in its acceleration."""

    def __init__(self, dynamics: Dynamics) -> None:
        self._dynamics = dynamics
        self._virtual = dynamics.motion.equations.virtual
        [self._drive] = dynamics.linkage.drives
        self._mass = dynamics.inertia(self._virtual(self._drive), self._virtual(self._drive))
        self._sense = starting_sense(self._drive, dynamics.motion)
        self.given = dynamics.motion.laws[self._drive][1]

    @cached_property
    def acceleration(self) -> Node:
        """The drive's, at which it adds no effort. Friction acts as it does in the given motion."""
        return self.given - self._dynamics.effort(self._drive) / self._mass

    @cached_property
    def opposes_friction(self) -> Node:
        """Whether the system is at rest, and its loads do not start it the way that friction assumes."""
        force = self._dynamics.generalized_force(self._drive)
        return exceeds(-force * self._sense, 0).apply("and", exceeds(abs(self._friction(self._drive)), 0))

    def effort(self, constraint: Constraint) -> Node:
        """In the motion that really sets in, which may be backwards; zero if friction prevents both."""
        coupling = self._dynamics.inertia(self._virtual(self._drive), self._virtual(constraint))
        held = self._dynamics.effort(constraint)
        forwards = held + (self.acceleration - self.given) * coupling
        gain = -2 * self._friction(self._drive) / self._mass
        backwards = forwards + 2 * self._friction(constraint) + gain * coupling
        otherwise = exceeds(-(self.acceleration + gain) * self._sense, 0).apply("if", backwards, 0)
        return self.opposes_friction.apply("if", otherwise, forwards).flushed(abs(held) * _CANCELLATION)

    def _friction(self, released: Constraint) -> Node:
        actions = [action for action in self._dynamics.active if action.nature == "friction"]
        return self._dynamics.power(actions, self._virtual(released))


class FreedModel(Model):
    """A model whose one drive has the input FREE_ACCELERATION for its acceleration."""

    def __init__(self, scheme: Scheme, given: frozenset[str]) -> None:
        assert scheme.mechanism
        [drive] = scheme.mechanism.drive
        key = "epsilon" if isinstance(drive, LinkDrive) else "a"
        freed = drive.model_copy(update={key: Formula(FREE_ACCELERATION, Name(FREE_ACCELERATION))})
        mechanism = scheme.mechanism.model_copy(update={"drive": (freed,)})
        super().__init__(replace(scheme, mechanism=mechanism), given)

    def name(self, name: str) -> Node:
        return self.graph.input(name) if name == FREE_ACCELERATION else super().name(name)
