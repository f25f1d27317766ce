"""What each joint asks of the links' poses, however far they have moved from the given position.

A state is a column: every link's x, y and turn, and then the turn of each line of centres and each rope.
Any number of columns is worked out at once.
"""

import cmath
from collections.abc import Iterator
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from problems.definition.mechanism import GROUND, Clamp, Drive, Joint, LinkDrive, Mesh, Roll, Rope, Slider
from problems.figures.scheme.sketch import Sketch
from problems.figures.scheme.tracks import Track
from problems.figures.shapes import unit

States: TypeAlias = NDArray[np.float64]
Row: TypeAlias = NDArray[Any]

# Millimetres that weigh as much as a radian.
LEVER = 20.0


class Closure:
    def __init__(self, sketch: Sketch) -> None:
        self.sketch = sketch
        self.mechanism = mechanism = sketch.mechanism
        self.links = mechanism.moving_links
        self.poles = {GROUND: 0j} | {link: sketch.at[self._pole(link)] for link in self.links}
        self._pins = mechanism.pins
        self._ways = {slider: sketch.way_of(slider) for slider in mechanism.sliders}
        self._swinging: list[Joint] = [
            joint
            for joint in mechanism.joints
            if isinstance(joint, Rope) or (isinstance(joint, Roll | Mesh) and joint.over_centre)
        ]
        poses = [(self.poles[link].real, self.poles[link].imag, 0) for link in self.links]
        self.start: States = np.concatenate([np.ravel(poses), np.zeros(len(self._swinging))])

    def _pole(self, link: str) -> str:
        wheels = self.sketch.circles_of(link)
        return wheels[0].centre if wheels else self.sketch.pivot_of(link) or self.mechanism.links[link][0]

    def turn(self, states: States, link: str) -> Row:
        return np.asarray(0 * states[0] if link == GROUND else states[3 * self.links.index(link) + 2])

    def place(self, states: States, link: str, given: complex) -> Row:
        """Where the link has carried the point that was at `given`."""
        if link == GROUND:
            return np.asarray(0 * states[0] + given)
        x, y, turn = states[3 * self.links.index(link) :][:3]
        return np.asarray(x + 1j * y + np.exp(1j * turn) * (given - self.poles[link]))

    def drift(self, states: States, link: str, against: str, given: complex) -> Row:
        """How far the link's point has gone, as seen from the other link."""
        apart = self.place(states, link, given) - self.place(states, against, given)
        return np.asarray(apart * np.exp(-1j * self.turn(states, against)))

    def _twist(self, states: States, link: str, against: str) -> Row:
        return np.asarray(self.turn(states, link) - self.turn(states, against))

    def travel(self, states: States, track: Track) -> Row:
        if track.centre is not None:
            return self._twist(states, track.runner, track.guide) * abs(track.at - track.centre)
        return (self.drift(states, track.runner, track.guide, track.at) / track.way).real

    def gaps(self, states: States) -> States:
        """Each is a length that stays as it was while the joints hold."""
        rows: list[Row] = []
        for point, (first, *others) in self._pins.items():
            for other in others:
                rows += self._hinge(states, first, other, point)
        for joint in self.mechanism.joints:
            rows += self._joint(states, joint)
        return np.array(rows).reshape(-1, states.shape[1])

    def advance(self, states: States, drive: Drive) -> Row:
        if isinstance(drive, LinkDrive):
            return LEVER * self._twist(states, drive.link, drive.relative_to)
        own = [slider for slider in self._ways if slider.slider == drive.slider]
        slider = min(own, key=lambda slider: slider.guide != GROUND)
        seat = self.sketch.at[self.sketch.seat(slider)]
        if slider.centre:
            return self._twist(states, slider.slider, slider.guide) * abs(
                seat - self.sketch.at[slider.centre]
            )
        return (self.drift(states, slider.slider, slider.guide, seat) / self._ways[slider]).real

    def _hinge(self, states: States, first: str, second: str, point: str) -> list[Row]:
        given = self.sketch.at[point]
        apart = self.place(states, first, given) - self.place(states, second, given)
        return [apart.real, apart.imag]

    def _joint(self, states: States, joint: Joint) -> list[Row]:
        match joint:
            case Slider(centre=str(centre)):
                return self._hinge(states, joint.slider, joint.guide, centre)
            case Slider():
                drift = self.drift(states, joint.slider, joint.guide, self.sketch.at[self.sketch.seat(joint)])
                return [
                    (drift / self._ways[joint]).imag,
                    LEVER * self._twist(states, joint.slider, joint.guide),
                ]
            case Clamp():
                return [
                    *self._hinge(states, joint.clamp, GROUND, joint.at),
                    LEVER * self.turn(states, joint.clamp),
                ]
            case Rope():
                return self._rope(states, joint)
        return list(self._contact(states, joint))

    def _swing(self, states: States, joint: Joint) -> Row:
        return np.asarray(states[3 * len(self.links) + self._swinging.index(joint)])

    def _contact(self, states: States, joint: Roll | Mesh) -> Iterator[Row]:
        """A gear's centre is held by other joints, and a rolling wheel's by the surface."""
        centre, contact = self.sketch.at[joint.centre], self.sketch.at[joint.contact]
        if joint.over_centre:
            other, swing = self.sketch.at[joint.over_centre], self._swing(states, joint)
            way = unit(centre - other)
            apart = self.place(states, joint.wheel, centre) - self.place(states, joint.over, other)
            apart = apart / (way * np.exp(1j * swing))
            own, others = ((contact - centre) / way).real, ((contact - other) / way).real
            yield own * (self.turn(states, joint.wheel) - swing) - others * (
                self.turn(states, joint.over) - swing
            )
            yield apart.imag
        else:
            apart = self.drift(states, joint.wheel, joint.over, centre) / unit(centre - contact)
            yield apart.imag - abs(centre - contact) * self._twist(states, joint.wheel, joint.over)
        if isinstance(joint, Roll):
            yield apart.real

    def rope_ends(self, states: States, rope: Rope) -> list[Row]:
        """An end on a pulley stays where the run is tangent to it."""
        at, swung = self.sketch.at, np.exp(1j * self._swing(states, rope))
        centres = [at[rope.centres.get(link, end)] for link, end in zip(rope.links, rope.ends, strict=True)]
        return [
            self.place(states, link, centre) + (at[end] - centre) * swung
            for link, end, centre in zip(rope.links, rope.ends, centres, strict=True)
        ]

    def _rope(self, states: States, rope: Rope) -> list[Row]:
        """The free run and what is wound on the two pulleys keep their sum."""
        at, swing = self.sketch.at, self._swing(states, rope)
        way = cmath.rect(1, cmath.phase(at[rope.ends[1]] - at[rope.ends[0]]))
        start, finish = self.rope_ends(states, rope)
        run = (finish - start) / (way * np.exp(1j * swing))
        wound = [
            ((at[end] - at[rope.centres.get(link, end)]) / way).imag * (self.turn(states, link) - swing)
            for link, end in zip(rope.links, rope.ends, strict=True)
        ]
        return [run.imag, run.real + wound[0] - wound[1]]
