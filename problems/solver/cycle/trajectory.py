"""Follows a mechanism through finite motion, in SI, as its drives move at steady rates.

At the time t the state q solves F(q) = F(q₀) + b t. F holds the closure equations and the drives' advances,
and b is zero but for the drives' rates. With J = ∂F/∂q, a step predicts q + J⁻¹ b Δt, and corrects that by
Newton's method, q ← q − J⁻¹ (F(q) − F(q₀) − b t). Steps are short and det J keeps its sign, so the mechanism
stays in its assembly.

A crank of 3 m turns at 1 rad/s from where it is in line with its rod of 5 m. After a quarter of a turn the
block is at √(5² − 3²) = 4 m:

>>> from problems.definition.mechanism import Mechanism
>>> mechanism = Mechanism(
...     points={"O": "point(0, 0)", "A": "point(3, 0)", "B": "point(8, 0)"},
...     links={"ground": ["O"], "OA": ["O", "A"], "AB": ["A", "B"], "block": ["B"]},
...     joints=[{"slider": "block", "guide": "ground", "angle": "0"}],
...     drive=[{"link": "OA", "omega": "1"}],
... )
>>> closure = Closure(mechanism, {"O": 0j, "A": 3 + 0j, "B": 8 + 0j}, {mechanism.sliders[0]: 0})
>>> follower = Follower(closure, [1], Accuracy(gap=1e-12, strides=closure.column(0.5, 0.1)))
>>> near = next(instant for instant in follower.walk() if instant.time > math.pi / 2)
>>> state = follower.settle(math.pi / 2, near.state).state
>>> round(float(closure.place(state, "block", 8).real), 10)
4.0
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from problems.definition.mechanism import LinkDrive
from problems.solver.cycle.closure import Closure, States

# The step of the differences that give J, in radians or in levers.
_NUDGE = 1e-6
_ITERATIONS = 6
# A correction of more than this share of a stride may have jumped to another assembly.
_MOST_CORRECTION = 0.3


@dataclass(frozen=True)
class Accuracy:
    """How closely a motion is followed.

    Every equation holds to `gap` metres, which may be as little as 1e-13 of the coordinates. No step changes
    the state by much more than `strides`, a `Closure.column`, or lasts longer than `longest_step`. A position
    counts as dead when the step has to shrink to the share `least_step` of the first one.
    """

    gap: float
    strides: States
    longest_step: float = math.inf
    least_step: float = 1e-3


@dataclass(frozen=True)
class Instant:
    """A state that solves the equations at `time`, with their Jacobian J there."""

    time: float
    state: States
    jacobian: States


@dataclass(frozen=True)
class Trajectory:
    """A motion as a column of `states` for each of the rising `times`. Time zero is the given position."""

    times: States
    states: States
    loops: bool

    @classmethod
    def through(cls, instants: Sequence[Instant], *, loops: bool) -> "Trajectory":
        times, states = [each.time for each in instants], [each.state for each in instants]
        return cls(np.array(times), np.array(states).T, loops)


class Follower:
    """Finds the states of a mechanism whose drives have these `rates`, in rad/s or m/s."""

    def __init__(self, closure: Closure, rates: Sequence[float], accuracy: Accuracy) -> None:
        self._closure, self._accuracy = closure, accuracy
        self._units = closure.column(closure.lever, 1)
        self._given = self._equations(closure.start[:, None])[:, 0]
        drives = zip(closure.mechanism.drive, rates, strict=True)
        speeds = [rate * closure.lever if isinstance(drive, LinkDrive) else rate for drive, rate in drives]
        self._rates = np.concatenate([np.zeros(len(self._given) - len(speeds)), speeds])

    def settle(self, time: float, guess: States) -> Instant | None:
        """The solution at `time` that Newton's method reaches from a state near it; None if it fails."""
        state, nudges = guess, _NUDGE * self._units
        offsets = nudges[:, None] * np.eye(len(state), len(state) + 1, 1)
        for _ in range(_ITERATIONS):
            values = self._equations(state[:, None] + offsets)
            misses = values[:, 0] - (self._given + self._rates * time)
            jacobian = (values[:, 1:] - values[:, :1]) / nudges
            if np.abs(misses).max() < self._accuracy.gap:
                return Instant(time, state, jacobian)
            state = state - self._solved(jacobian, misses)
        return None

    def walk(self, sense: int = 1) -> Iterator[Instant]:
        """Yields instant after instant from the given position, forwards in time or with −1 backwards.

        It ends only at a dead position: the steps dwindle there, or det J would change its sign.
        """
        accuracy, shortest = self._accuracy, 0.0
        here = self.settle(0.0, self._closure.start)
        while here:
            speeds = self._solved(here.jacobian, self._rates)
            frequency = max(np.abs(speeds / accuracy.strides).max(), 1 / accuracy.longest_step)
            step = 1 / frequency if frequency else 0.0
            shortest = shortest or step * accuracy.least_step
            ahead = None
            while step > shortest and not (ahead := self._step(here, speeds, sense * step)):
                step /= 3
            if here := ahead:
                yield here

    def _step(self, here: Instant, speeds: States, duration: float) -> Instant | None:
        """The instant so much later, if it lies on the same branch of the motion."""
        guess = here.state + duration * speeds
        ahead = self.settle(here.time + duration, guess)
        if not ahead or np.abs((ahead.state - guess) / self._accuracy.strides).max() >= _MOST_CORRECTION:
            return None
        return ahead if np.linalg.slogdet(here.jacobian.T @ ahead.jacobian)[0] > 0 else None

    def _equations(self, states: States) -> States:
        advances = [self._closure.advance(states, drive) for drive in self._closure.mechanism.drive]
        return np.vstack([self._closure.gaps(states), *advances])

    def _solved(self, jacobian: States, right: States) -> States:
        """J⁻¹ right, by least squares because a loop of sliders repeats an equation.

        It is found in levers and radians, so that the size of the mechanism does not matter.
        """
        scaled = jacobian * self._units / self._closure.lever
        square = scaled.T @ scaled + 1e-14 * np.eye(len(self._units))
        return np.asarray(self._units * np.linalg.solve(square, scaled.T @ right / self._closure.lever))
