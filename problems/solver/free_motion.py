"""Finds the motion with the one drive left free, which the answer reduced_force/reduced_mass supposes.

Every effort is linear in the drive's acceleration. If the drive needs the effort R to keep the given q̈₀,
and m is the reduced mass, the free acceleration is q̈ = q̈₀ − R/m. A constraint's effort then changes by
(q̈ − q̈₀) times the inertia that couples it with the drive.

A force of 6 N on a free block of 2 kg gives 3 m/s²:

>>> from problems import loads
>>> problem = loads('''
... format: 1
... slug: example
... title: Example
... mechanism:
...   points: {B: [0, 0]}
...   links: {ground: [], block: [B]}
...   joints: [{slider: block, guide: ground, angle: 0}]
...   drive: [{slider: block, v: 0}]
...   masses: [{point: B, mass: 2}]
...   loads: [{force: [6, 0], point: B}]
... answers: {a: {formula: reduced_force(block)/reduced_mass(block)}}
... ''')
>>> FreeMotion(problem.plan().model.dynamics).acceleration.constant
3.0
"""

from dataclasses import replace
from functools import cached_property

from problems.definition.mechanism import LinkDrive
from problems.definition.scheme import Scheme
from problems.formulas.graph import Node
from problems.formulas.recording import record
from problems.formulas.tree import Call, Formula, Name, Tree
from problems.solver.conditions import exceeds
from problems.solver.forces.dynamics import Dynamics
from problems.solver.forces.friction import if_zero, starting_sense
from problems.solver.free_ratios import RatioPart
from problems.solver.model import Model
from problems.solver.recorder import Recorder
from problems.solver.structure.constraints import Constraint

FREE_ACCELERATION = "~free"

_CANCELLATION = 1e-9


class FreeMotion:
    """What the loads alone do to a mechanism with one drive. Every effort is linear in its acceleration.

    What an answer's `ratio` adds to the reduced force is taken to act on the link that it is reduced to.
    """

    def __init__(self, dynamics: Dynamics, ratio: RatioPart | None = None) -> None:
        self._dynamics = dynamics
        self._virtual = dynamics.motion.equations.virtual
        [self._drive] = dynamics.linkage.drives
        self._mass = dynamics.inertia(self._virtual(self._drive), self._virtual(self._drive))
        self._sense = starting_sense(self._drive, dynamics.motion)
        self.given = dynamics.motion.laws[self._drive][1]
        self._link = self._reduced_to(ratio.force if ratio else None)
        self._added_load = self._added_mass = dynamics.graph.zero
        model = dynamics.linkage.model
        if ratio and ratio.force and ratio.force_sum:
            self._added_load = _added(ratio.force, ratio.force_sum, model)
        if ratio and ratio.mass and ratio.mass_sum:
            self._added_mass = self._mass * _added(ratio.mass, ratio.mass_sum, model) / model.call(ratio.mass)

    @cached_property
    def acceleration(self) -> Node:
        """The acceleration at which the drive adds no effort, with friction as in the given motion."""
        effort = self._effort(self._drive) + self._added_mass * self.given
        return self.given - effort / (self._mass + self._added_mass)

    @cached_property
    def opposes_friction(self) -> Node:
        """Whether the system is at rest, and its loads do not start it the way that friction assumes."""
        return exceeds(-self._force * self._sense, 0).apply(
            "and", exceeds(abs(self._friction(self._drive)), 0)
        )

    def ratio_and_truth(self) -> tuple[Node, Node]:
        """The reduced force over the reduced mass, and the true acceleration of the link they are reduced to.

        They differ by the term in the square of the speed, where the reduced mass varies.
        """
        ratio = self._force / (self._mass + self._added_mass) * self._link.rate(self._virtual(self._drive))
        return ratio, self._acceleration_of(self._link)

    def magnitudes(self) -> list[Node]:
        """The accelerations of the links, of the sliders along their guides and of the masses."""
        dynamics, mechanism = self._dynamics, self._dynamics.linkage.mechanism
        pairs = [dynamics.turning(link) for link in mechanism.moving_links]
        pairs += [dynamics.linkage.sliding(each.slider, each.guide) for each in mechanism.sliders]
        given, virtual = dynamics.motion.accelerations, self._virtual(self._drive)
        gain = self.acceleration - self.given
        points = [given.at(m.body, m.at) + virtual.at(m.body, m.at) * gain for m in dynamics.masses]
        return [abs(self._acceleration_of(pair)) for pair in pairs] + [each.length() for each in points]

    def effort(self, constraint: Constraint) -> Node:
        """A constraint's effort in the motion that sets in, which may be backwards; zero if none does."""
        coupling = self._dynamics.inertia(self._virtual(self._drive), self._virtual(constraint))
        held = self._effort(constraint)
        forwards = held + (self.acceleration - self.given) * coupling
        gain = -2 * self._friction(self._drive) / self._mass
        backwards = forwards + 2 * self._friction(constraint) + gain * coupling
        otherwise = exceeds(-(self.acceleration + gain) * self._sense, 0).apply("if", backwards, 0)
        return self.opposes_friction.apply("if", otherwise, forwards).flushed(abs(held) * _CANCELLATION)

    @cached_property
    def _force(self) -> Node:
        return self._dynamics.generalized_force(self._drive) + self._added_power(self._drive)

    def _effort(self, released: Constraint) -> Node:
        return self._dynamics.effort(released) - self._added_power(released)

    def _added_power(self, released: Constraint) -> Node:
        return self._added_load * self._link.rate(self._virtual(released))

    def _acceleration_of(self, pair: Constraint) -> Node:
        gain = (self.acceleration - self.given) * pair.rate(self._virtual(self._drive))
        return pair.rate(self._dynamics.motion.accelerations) + gain

    def _friction(self, released: Constraint) -> Node:
        actions = [action for action in self._dynamics.active if action.nature == "friction"]
        return self._dynamics.power(actions, self._virtual(released))

    def _reduced_to(self, force: Call | None) -> Constraint:
        match force:
            case Call("reduced_force", (Name(block),)):
                return self._dynamics.linkage.sliding(block)
            case Call("reduced_moment", (Name(link),)):
                return self._dynamics.turning(link)
        return self._drive


def _added(quantity: Call, total: Tree, model: Recorder) -> Node:
    """The P of a sum that comes to k·(quantity + P)."""
    value = model.call(quantity)
    step = if_zero(value, 1, value)
    here, further = (record(total, _Replacing(model, quantity, each)) for each in (value, value + step))
    return here * step / (further - here) - value


class _Replacing:
    """A model's names and functions, with another value in the place of one call."""

    def __init__(self, model: Recorder, call: Call, value: Node) -> None:
        self.graph = model.graph
        self._model, self._call, self._value = model, call, value
        self._derived: dict[str, Node] = {}

    def name(self, name: str) -> Node:
        parameter = self._model.scheme.parameters.get(name)
        if not parameter or not parameter.formula or name in self._model.given:
            return self._model.name(name)
        if name not in self._derived:
            self._derived[name] = self.graph.named(name, record(parameter.formula.tree, self))
        return self._derived[name]

    def call(self, call: Call) -> Node:
        return self._value if call == self._call else self._model.call(call)


class FreedModel(Model):
    """A model whose one drive has the input FREE_ACCELERATION for its acceleration."""

    def __init__(self, scheme: Scheme, given: frozenset[str]) -> None:
        assert scheme.mechanism
        [drive] = scheme.mechanism.drive
        self._acceleration = f"{drive.coordinate}_ddot" if drive.coordinate else FREE_ACCELERATION
        if not drive.coordinate:
            key = "epsilon" if isinstance(drive, LinkDrive) else "a"
            freed = drive.model_copy(update={key: Formula(FREE_ACCELERATION, Name(FREE_ACCELERATION))})
            scheme = replace(scheme, mechanism=scheme.mechanism.model_copy(update={"drive": (freed,)}))
        super().__init__(scheme, given)

    def name(self, name: str) -> Node:
        return self.graph.input(FREE_ACCELERATION) if name == self._acceleration else super().name(name)
