"""Converts between a sketch, in millimetres of paper, and the solver's finite motion, in SI."""

import cmath

from problems.figures.scheme.sketch import Sketch
from problems.figures.scheme.tracks import Track
from problems.solver.cycle.closure import Closure, Row, States

# Millimetres that weigh as much as a radian.
LEVER = 20.0


class MovingSketch:
    """A sketch with its mechanism's `closure`. States are the solver's; places and lengths are on paper.

    `poles` holds the point of each link about which the page turns it.
    """

    def __init__(self, sketch: Sketch) -> None:
        self.sketch, self.scale, mechanism = sketch, sketch.scale, sketch.mechanism
        self.poles = {link: sketch.at[self._pole(link)] for link in mechanism.moving_links}
        self.angles = {slider: cmath.phase(sketch.way_of(slider)) for slider in mechanism.sliders}
        position, poles = ({n: at / self.scale for n, at in each.items()} for each in (sketch.at, self.poles))
        self.closure = Closure(mechanism, position, self.angles, poles, LEVER / self.scale)

    def _pole(self, link: str) -> str:
        sketch, wheels = self.sketch, self.sketch.circles_of(link)
        return wheels[0].centre if wheels else sketch.pivot_of(link) or sketch.mechanism.links[link][0]

    def place(self, states: States, link: str, given: complex) -> Row:
        """Where the link has carried the point that is drawn at `given`."""
        return self.scale * self.closure.place(states, link, given / self.scale)

    def travel(self, states: States, track: Track) -> Row:
        """How far the runner has gone along its track."""
        if track.centre is not None:
            return self.closure.twist(states, track.runner, track.guide) * abs(track.at - track.centre)
        drift = self.closure.drift(states, track.runner, track.guide, track.at / self.scale)
        return (self.scale * drift / track.way).real

    def strands(self, states: States) -> list[list[Row]]:
        """The two ends of each rope, and then of each spring."""
        ropes = self.sketch.mechanism.ropes
        ends = [[self.scale * end for end in self.closure.rope_ends(states, rope)] for rope in ropes]
        for coil in self.sketch.coils:
            tips = zip(coil.links, (coil.line.corners[0], coil.line.corners[-1]), strict=True)
            ends.append([self.place(states, link, tip) for link, tip in tips])
        return ends
