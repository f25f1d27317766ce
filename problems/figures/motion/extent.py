"""Chooses how much of the motion to show: a whole cycle, or as far each way as the drawing has room."""

import math
from itertools import cycle, islice, takewhile

import numpy as np

from problems.definition.mechanism import Drive, LinkDrive, SliderDrive, TorsionSpring
from problems.definition.quantities import functions_of
from problems.figures.motion.paper import LEVER, MovingSketch
from problems.solver.cycle.closure import States
from problems.solver.cycle.trajectory import Accuracy, Follower, Instant, Trajectory

# A step is short enough for the page to go straight from one frame to the next.
STRIDE = 3.0
TURN = 0.09
WHEEL_TURN = 0.4
MAX_STEPS = 400
MAX_NUMBERS = 8000

SWING = 1.6
SMALL_SWING = 0.5
FREE_RUN = 36.0
SHORT_OF_DEAD = 0.96
CLOSED = 0.15

# Unequal, so that two drives do not move the mechanism as one body. The given rates set only the senses.
_RATES = (1.0, 0.6, 0.8)


def shown_motion(moving: MovingSketch) -> Trajectory | None:
    """The motion to animate; None if the mechanism cannot leave its position."""
    extent = _Extent(moving)
    if not (start := extent.follower.settle(0.0, moving.closure.start)):
        return None
    if not extent.oscillates and (lap := extent.lap(start)):
        return Trajectory.through([start, *lap], loops=True)
    stops = [*reversed(extent.swing(-1)), start, *extent.swing(1)]
    return Trajectory.through(stops, loops=False) if len(stops) > 2 else None


class _Extent:
    """Walks the mechanism to its limits. In a unit of time the first drive goes a radian, or a `LEVER`."""

    def __init__(self, moving: MovingSketch) -> None:
        self.moving, self.closure, self.sketch = moving, moving.closure, moving.sketch
        self.mechanism, links = self.sketch.mechanism, self.closure.links
        self.wheels = [link for link in links if self._only_spins(link)]
        strides = self.closure.column(STRIDE / moving.scale, TURN)
        strides[[3 * links.index(wheel) + 2 for wheel in self.wheels]] = WHEEL_TURN
        rates = [rate * self._unit_rate(drive) for drive, rate in zip(self.mechanism.drive, cycle(_RATES))]
        accuracy = Accuracy(1e-4 / moving.scale, strides, longest_step=WHEEL_TURN, least_step=0.01)
        self.follower = Follower(self.closure, rates, accuracy)
        self.given_lengths = self._strand_lengths(self.closure.start)
        self.steps = min(MAX_STEPS, max(MAX_NUMBERS // (len(strides) + 4 * len(self.given_lengths)), 80))
        twisted = any(isinstance(load, TorsionSpring) for load in self.mechanism.loads)
        self.oscillates = twisted or self.sketch.givens.asks(*functions_of("frequencies", "stiffness"))

    def _unit_rate(self, drive: Drive) -> float:
        """A radian or a lever, signed as the drive's rate or else its acceleration. A coordinate grows."""
        givens, size = self.sketch.givens, 1.0 if isinstance(drive, LinkDrive) else self.closure.lever
        values = [givens.value(law.tree) for law in drive.formulas]
        if drive.coordinate:
            values = [givens.variant.given.get(f"{drive.coordinate}_dot", 0.0)]
        return next((math.copysign(size, value) for value in values if value), size)

    def _only_spins(self, link: str) -> bool:
        """Whether the link is a wheel on whose angle nothing depends, so that a cycle may end at any."""
        sketch, pole = self.sketch, self.moving.poles[link]
        ropes = self.mechanism.ropes
        held = [point for point, links in self.mechanism.pins.items() if link in links]
        held += [circle.centre for circle in sketch.circles_of(link)]
        held += [r.ends[r.links.index(link)] for r in ropes if link in r.links and link not in r.centres]
        tied = [name for track in sketch.tracks for name in (track.runner, track.guide)]
        tied += [name for coil in sketch.coils for name in coil.links]
        on_axle = all(abs(sketch.at[point] - pole) < CLOSED for point in held)
        return bool(sketch.circles_of(link)) and on_axle and link not in tied

    def _strand_lengths(self, state: States) -> States:
        return np.array([abs(end - start) for start, end in self.moving.strands(state)])

    def _is_too_short(self, stop: Instant) -> bool:
        """Whether some rope or spring has become too short to draw."""
        return bool((self._strand_lengths(stop.state) < np.minimum(0.5 * self.given_lengths, 8)).any())

    def _shift(self, state: States) -> float:
        """How far the link that has gone farthest is from its place on paper."""
        moved = (state - self.closure.start)[: 3 * len(self.closure.links)]
        return self.moving.scale * float(np.hypot(moved[0::3], moved[1::3]).max())

    def lap(self, start: Instant) -> list[Instant]:
        """The instants up to where the mechanism is as it was; none if it never is."""
        stops, far = [start], 2 * abs(self.sketch.canvas.box.size)
        # A slot is made long enough for a crank's whole turn, but a driven block stays within its own.
        pushed = any(isinstance(drive, SliderDrive) for drive in self.mechanism.drive)
        for stop in islice(self.follower.walk(), self.steps):
            is_far = self._shift(stop.state) > far
            if is_far or self._is_too_short(stop) or (pushed and self._leaves_a_slot(stop)):
                break
            if end := self._end_of_lap(stops[-1], stop):
                return [*stops[1:], end]
            stops.append(stop)
        return []

    def _end_of_lap(self, before: Instant, after: Instant) -> Instant | None:
        """The instant between these two at which a link ends a whole turn and all are back in place."""
        bound = [link for link in self.closure.links if link not in self.wheels]
        for link in bound or self.wheels:
            old, new = (abs(float(self.closure.turn(s.state, link))) / math.tau for s in (before, after))
            if int(new) > int(old):
                share = (int(new) - old) / (new - old)
                time = before.time + share * (after.time - before.time)
                end = self.follower.settle(time, before.state + share * (after.state - before.state))
                if end and self._is_as_given(end.state, bound):
                    return end
        return None

    def _is_as_given(self, state: States, bound: list[str]) -> bool:
        askew = (LEVER * abs(math.remainder(self.closure.turn(state, link), math.tau)) for link in bound)
        return max([self._shift(state), *askew]) < CLOSED

    def swing(self, sense: int) -> list[Instant]:
        """The instants one way, while there is room, and stopping short of a dead position."""
        stops: list[Instant] = []
        for stop in islice(self.follower.walk(sense), self.steps // 2):
            if not self._has_room(stop):
                return stops
            stops.append(stop)
        return list(takewhile(lambda stop: abs(stop.time) < SHORT_OF_DEAD * abs(stops[-1].time), stops))

    def _leaves_a_slot(self, stop: Instant) -> bool:
        closed = (track for track in self.sketch.tracks if track.closed)
        return not all(t.low - 1 <= self.moving.travel(stop.state, t) <= t.high + 1 for t in closed)

    def _has_room(self, stop: Instant) -> bool:
        runs = (abs(self.moving.travel(stop.state, t)) for t in self.sketch.tracks if not t.closed)
        if any(run > FREE_RUN for run in runs) or self._leaves_a_slot(stop) or self._is_too_short(stop):
            return False
        return abs(stop.time) < (SMALL_SWING if self.oscillates else SWING)
