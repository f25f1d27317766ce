"""A rope only pulls, so forces that would need it to push are those of some other motion."""

from problems.definition.mechanism import Rope
from problems.definition.reader import line_of
from problems.errors import SLACK_ROPE
from problems.formulas.graph import Node
from problems.language import Message
from problems.solver.checks import Check, exceeds
from problems.solver.free import FreeMotion, free_answers
from problems.solver.model import Model

# Only for these is the drive a real motor. For the rest it may stand on any link, with any acceleration.
_FORCES = ("driving_", "reaction", "tension")


def check_taut(model: Model) -> None:
    """A coordinate's rates are letters, which no real motion ties together, so they say nothing of a rope."""
    mechanism = model.scheme.mechanism
    if not mechanism or mechanism.coordinates or not any(isinstance(j, Rope) for j in mechanism.joints):
        return
    is_held = any(function.startswith(_FORCES) for function in model.asked)
    is_free = not model.for_draws and bool(free_answers(model.scheme))
    for run in model.linkage.constraints if is_held or is_free else ():
        if not isinstance(rope := run.origin, Rope) or rope.closed:
            continue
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
            tension = FreeMotion(model.dynamics).effort(run)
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
