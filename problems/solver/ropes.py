"""A rope only pulls, so forces that would need it to push are those of some other motion."""

from typing import TYPE_CHECKING

from problems.definition.mechanism import Rope
from problems.definition.reader import line_of
from problems.errors import SLACK_ROPE
from problems.language import Message
from problems.solver.checks import Check, exceeds

if TYPE_CHECKING:
    from problems.solver.model import Model

# Only for these is the drive a real motor. For the rest it may stand on any link, with any acceleration.
_FORCES = ("driving_", "reaction", "tension")


def check_taut(model: "Model") -> None:
    """A coordinate's rates are letters, which no real motion ties together, so they say nothing of a rope."""
    if not any(function.startswith(_FORCES) for function in model.asked) or model.mechanism.coordinates:
        return
    for run in model.linkage.constraints:
        if not isinstance(rope := run.origin, Rope) or rope.closed:
            continue
        tension = model.dynamics.effort(run)
        cause = Message(
            "the rope from {start} to {end} would go slack: its tension comes to {tension} N. "
            "Change the loads or the drive's acceleration.",
            start=rope.ends[0],
            end=rope.ends[1],
            tension=tension,
        )
        if len(rope.centres) > 1:
            cause = Message("{cause} If it is a run of a closed belt, add “closed: true”.", cause=cause)
        holds = exceeds(-tension, 0).apply("not")
        model.check(Check(holds, SLACK_ROPE, cause, line_of(rope.ends[0]), exact=True))
