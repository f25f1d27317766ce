"""Checks that every rope pulls: S ≥ 0. Forces that need it to push are those of some other motion.

A weight that hangs from a drum has S = m(g + εr). With 2 kg, g = 10 m/s² and r = 1 m that is 12 N at
ε = −4 rad/s², and the rope goes slack at ε = −11 rad/s²:

>>> import problems
>>> hoist = problems.loads('''
... format: 1
... slug: hoist
... title: Hoist
... parameters: {e: {unit: rad/s^2, value: 0}}
... mechanism:
...   points: {O: [0, 0], E: [1, 0], B: [1, -2]}
...   links: {ground: [O], drum: [O, E], weight: [B]}
...   joints:
...     - {slider: weight, guide: ground, angle: 90*deg}
...     - {rope: [drum, weight], ends: [E, B], centres: {drum: O}}
...   drive: [{link: drum, omega: 0, epsilon: e}]
...   gravity: 10
...   masses: [{point: B, mass: 2}]
... answers: {S: {formula: tension(B)}}
... ''')
>>> hoist.solve({"e": [-4, -11]})["S"].tolist()
[12.0, nan]
"""

from collections.abc import Iterator

from problems.definition.mechanism import Rope
from problems.definition.quantities import functions_of
from problems.definition.reader import line_of
from problems.errors import SLACK_ROPE
from problems.formulas.calculus import substitute
from problems.formulas.graph import Node
from problems.i18n.language import Message
from problems.solver.conditions import Check, exceeds
from problems.solver.free_motion import FreeMotion
from problems.solver.free_ratios import free_answers
from problems.solver.model import Model
from problems.solver.structure.constraints import Constraint

# Only for these is the drive a real motor. For the rest it may stand on any link, with any acceleration.
_FORCES = functions_of("driving efforts", "reactions")
_SAME = 1e-9


def open_runs(model: Model) -> Iterator[tuple[Constraint, Rope]]:
    """The runs that can go slack: all but those of closed belts."""
    for run in model.linkage.constraints:
        if isinstance(run.origin, Rope) and not run.origin.closed:
            yield run, run.origin


def free_tension(motion: FreeMotion, run: Constraint, model: Model) -> Node:
    """A run's tension in the free motion; 0 if it depends on a speed that is a letter."""
    tension = motion.effort(run)
    for rate in (f"{coordinate}_dot" for coordinate in model.scheme.coordinates):
        if rate not in model.scheme.parameters:
            tension, faster = (substitute(tension, {model.name(rate): model.graph.node(v)}) for v in (1, 2))
            tension = exceeds(abs(faster - tension), abs(tension) * _SAME).apply("if", 0, tension)
    return tension


def check_taut(model: Model) -> None:
    """Adds to the model the condition that each open run is taut.

    A coordinate's rates are letters, which no real motion ties together, so only its free motion tells.
    """
    mechanism = model.scheme.mechanism
    if not mechanism or not mechanism.ropes:
        return
    is_held = not mechanism.coordinates and bool(model.asked & _FORCES)
    is_free = not model.for_draws and bool(free_answers(model.scheme))
    for run, rope in open_runs(model) if is_held or is_free else ():
        ends = {"start": rope.ends[0], "end": rope.ends[1]}
        if is_held:
            tension = model.dynamics.effort(run)
            cause = Message(
                "the rope from {start} to {end} would go slack: its tension comes to {tension} N. "
                "Change the loads or the drive's acceleration.",
                tension=tension,
                **ends,
            )
            _check(model, rope, tension, cause)
        if is_free:
            tension = free_tension(FreeMotion(model.dynamics), run, model)
            cause = Message(
                "when the system moves by itself, the rope from {start} to {end} would go slack: its tension "
                "comes to {tension} N. Change the masses, the radii or the loads.",
                tension=tension,
                **ends,
            )
            _check(model, rope, tension, cause)


def _check(model: Model, rope: Rope, tension: Node, cause: Message) -> None:
    if len(rope.centres) > 1:
        cause = Message("{cause} If it is a run of a closed belt, add “closed: true”.", cause=cause)
    holds = exceeds(-tension, 0).apply("not")
    model.check(Check(holds, SLACK_ROPE, cause, line_of(rope.ends[0]), exact=True))
