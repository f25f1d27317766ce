"""Follows the joints step by step, for a whole cycle or as far each way as the mechanism goes."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import cycle, islice, takewhile

import numpy as np

from problems.definition.mechanism import Drive, LinkDrive, Rope, SliderDrive, TorsionSpring
from problems.solver.cycle.closure import LEVER, Closure, States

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
_PACES = (1.0, 0.6, 0.8)
_NUDGE = 1e-6


@dataclass(frozen=True)
class Trajectory:
    """`states` has a column for each of the rising `times`. Time zero is the given position."""

    times: States
    states: States
    loops: bool


@dataclass(frozen=True)
class _Stop:
    time: float
    state: States
    slopes: States


def follow(closure: Closure) -> Trajectory | None:
    walker = _Walker(closure)
    if not (start := walker.settle(0.0, closure.start)):
        return None
    if not walker.oscillates and (lap := walker.lap(start)):
        return _course([start, *lap], loops=True)
    stops = [*reversed(walker.swing(start, -1)), start, *walker.swing(start, 1)]
    return _course(stops, loops=False) if len(stops) > 2 else None


def _course(stops: list[_Stop], *, loops: bool) -> Trajectory:
    return Trajectory(
        np.array([stop.time for stop in stops]), np.array([stop.state for stop in stops]).T, loops
    )


class _Walker:
    """In a unit of time the first drive turns by a radian, or slides by `LEVER`."""

    def __init__(self, closure: Closure) -> None:
        self.closure = closure
        self.sketch, self.mechanism = closure.sketch, closure.mechanism
        paces = zip(self.mechanism.drive, cycle(_PACES))
        self.rates = np.array([LEVER * pace * self._sense(drive) for drive, pace in paces])
        self.given = self._measures(closure.start[:, None])
        self.ropes = [joint for joint in self.mechanism.joints if isinstance(joint, Rope)]
        self.wheels = [link for link in closure.links if self._only_spins(link)]
        turns = [WHEEL_TURN if link in self.wheels else TURN for link in closure.links]
        strides = [stride for turn in turns for stride in (STRIDE, STRIDE, turn)]
        self.strides = np.array(strides + [TURN] * (len(closure.start) - len(strides)))
        numbers = len(closure.start) + 4 * (len(self.ropes) + len(self.sketch.coils))
        self.steps = min(MAX_STEPS, max(MAX_NUMBERS // numbers, 80))
        self.given_strands = self._strands(closure.start)

    @property
    def oscillates(self) -> bool:
        twisted = any(isinstance(load, TorsionSpring) for load in self.mechanism.loads)
        return twisted or bool(self.sketch.givens.asks("frequency", "mode_ratio", "stiffness_coefficient"))

    def _sense(self, drive: Drive) -> float:
        """A drive that starts from rest goes the way of its acceleration; a coordinate grows."""
        laws = (drive.omega, drive.epsilon) if isinstance(drive, LinkDrive) else (drive.v, drive.a)
        givens = self.sketch.givens
        values = [givens.value(law.tree) for law in laws if law]
        if drive.coordinate:
            values = [givens.variant.given.get(f"{drive.coordinate}_dot", 0.0)]
        return next((math.copysign(1, value) for value in values if value), 1.0)

    def _only_spins(self, link: str) -> bool:
        """Nothing else depends on how far such a wheel has turned, so a cycle may end at any angle of it."""
        sketch, pole = self.sketch, self.closure.poles[link]
        held = [point for point, links in self.mechanism.pins.items() if link in links]
        held += [circle.centre for circle in sketch.circles_of(link)]
        held += [r.ends[r.links.index(link)] for r in self.ropes if link in r.links and link not in r.centres]
        tied = [name for track in sketch.tracks for name in (track.runner, track.guide)]
        tied += [name for coil in sketch.coils for name in coil.links]
        on_axle = all(abs(sketch.at[point] - pole) < CLOSED for point in held)
        return bool(sketch.circles_of(link)) and on_axle and link not in tied

    def _measures(self, states: States) -> States:
        advances = [self.closure.advance(states, drive) for drive in self.mechanism.drive]
        return np.concatenate([self.closure.gaps(states), advances])

    def settle(self, time: float, state: States) -> _Stop | None:
        """Newton's method, by least squares because a loop of sliders repeats an equation."""
        wanted = self.given[:, 0].copy()
        wanted[-len(self.rates) :] += self.rates * time
        nudges = _NUDGE * np.eye(len(state), len(state) + 1, 1)
        for _ in range(6):
            measures = self._measures(state[:, None] + nudges)
            misses, slopes = measures[:, 0] - wanted, (measures[:, 1:] - measures[:, :1]) / _NUDGE
            if np.abs(misses).max() < 1e-4:
                return _Stop(time, state, slopes)
            state = state - _solved(slopes, misses)
        return None

    def _walk(self, stop: _Stop, sense: int) -> Iterator[_Stop]:
        """Ends at a dead position: the steps dwindle there, or the equations' determinant changes sign."""
        push = np.concatenate([np.zeros(len(self.given) - len(self.rates)), self.rates])
        shortest = 0.0
        while True:
            speeds = _solved(stop.slopes, push)
            step = 1 / max(np.abs(speeds / self.strides).max(), 1 / WHEEL_TURN)
            shortest = shortest or step / 100
            while step > shortest:
                guess = stop.state + sense * step * speeds
                ahead = self.settle(stop.time + sense * step, guess)
                near = ahead and np.abs((ahead.state - guess) / self.strides).max() < 0.3
                if ahead and near and np.linalg.slogdet(stop.slopes.T @ ahead.slopes)[0] > 0:
                    break
                step /= 3
            if not ahead or not step > shortest:
                return
            yield (stop := ahead)

    def _strands(self, state: States) -> States:
        """The lengths of the ropes and springs."""
        ends = [self.closure.rope_ends(state, rope) for rope in self.ropes]
        for coil in self.sketch.coils:
            tips = zip(coil.links, (coil.line.corners[0], coil.line.corners[-1]), strict=True)
            ends.append([self.closure.place(state, link, tip) for link, tip in tips])
        return np.array([abs(end - start) for start, end in ends])

    def _is_slack(self, stop: _Stop) -> bool:
        return bool((self._strands(stop.state) < np.minimum(0.5 * self.given_strands, 8)).any())

    def _shift(self, state: States) -> float:
        """How far the link that has gone farthest is from its place."""
        moved = (state - self.closure.start)[: 3 * len(self.closure.links)]
        return float(np.hypot(moved[0::3], moved[1::3]).max())

    def lap(self, start: _Stop) -> list[_Stop]:
        """The stops up to where the mechanism is as it was; none if it never is."""
        stops, far = [start], 2 * abs(self.sketch.canvas.box.size)
        # A slot is made long enough for a crank's whole turn, but a driven block stays within its own.
        pushed = any(isinstance(drive, SliderDrive) for drive in self.mechanism.drive)
        for stop in islice(self._walk(start, 1), self.steps):
            if (
                self._is_slack(stop)
                or (pushed and self._leaves_a_slot(stop))
                or self._shift(stop.state) > far
            ):
                break
            if end := self._end_of_lap(stops[-1], stop):
                return [*stops[1:], end]
            stops.append(stop)
        return []

    def _end_of_lap(self, before: _Stop, after: _Stop) -> _Stop | None:
        bound = [link for link in self.closure.links if link not in self.wheels]
        for link in bound or self.wheels:
            old, new = (abs(float(self.closure.turn(s.state, link))) / math.tau for s in (before, after))
            if int(new) > int(old):
                share = (int(new) - old) / (new - old)
                time = before.time + share * (after.time - before.time)
                end = self.settle(time, before.state + share * (after.state - before.state))
                if end and self._is_home(end.state, bound):
                    return end
        return None

    def _is_home(self, state: States, bound: list[str]) -> bool:
        askew = (LEVER * abs(math.remainder(self.closure.turn(state, link), math.tau)) for link in bound)
        return max([self._shift(state), *askew]) < CLOSED

    def swing(self, start: _Stop, sense: int) -> list[_Stop]:
        stops: list[_Stop] = []
        for stop in islice(self._walk(start, sense), self.steps // 2):
            if not self._has_room(stop):
                return stops
            stops.append(stop)
        return list(takewhile(lambda stop: abs(stop.time) < SHORT_OF_DEAD * abs(stops[-1].time), stops))

    def _leaves_a_slot(self, stop: _Stop) -> bool:
        closed = (track for track in self.sketch.tracks if track.closed)
        return not all(t.low - 1 <= self.closure.travel(stop.state, t) <= t.high + 1 for t in closed)

    def _has_room(self, stop: _Stop) -> bool:
        runs = (abs(self.closure.travel(stop.state, t)) for t in self.sketch.tracks if not t.closed)
        if any(run > FREE_RUN for run in runs) or self._leaves_a_slot(stop) or self._is_slack(stop):
            return False
        return abs(stop.time) < (SMALL_SWING if self.oscillates else SWING)


def _solved(slopes: States, misses: States) -> States:
    square = slopes.T @ slopes
    return np.asarray(np.linalg.solve(square + 1e-12 * np.eye(len(square)), slopes.T @ misses), float)
