"""Release 0.1's finite motion, which took a figure's sketch and worked in millimetres of paper."""

from dataclasses import replace

from problems.figures.motion.extent import shown_motion
from problems.figures.motion.paper import LEVER, MovingSketch
from problems.figures.scheme.sketch import Sketch
from problems.figures.scheme.tracks import Track
from problems.solver.cycle import closure as in_si
from problems.solver.cycle.closure import Row, States
from problems.solver.cycle.trajectory import Trajectory

__all__ = ["LEVER", "Closure", "Row", "States", "follow"]


class Closure(in_si.Closure):
    """The closure equations of a sketch. They hold in any unit of length, and here that is the paper's."""

    def __init__(self, sketch: Sketch) -> None:
        self.sketch, self.moving = sketch, MovingSketch(sketch)
        poles = {"ground": 0j, **self.moving.poles}
        super().__init__(sketch.mechanism, sketch.at, self.moving.angles, poles, LEVER)

    def travel(self, states: States, track: Track) -> Row:
        return self.moving.travel((states.T / self.column(self.sketch.scale, 1)).T, track)


def follow(closure: Closure) -> Trajectory | None:
    """The motion that a figure shows, with its states on paper."""
    if not (motion := shown_motion(closure.moving)):
        return None
    return replace(motion, states=motion.states * closure.column(closure.sketch.scale, 1)[:, None])
