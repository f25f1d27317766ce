"""The data that the page plays: the moving parts as SVG, and their poses at the accuracy of a drawing."""

import math
from collections.abc import Iterator
from itertools import groupby
from typing import TYPE_CHECKING, Any

import numpy as np

from problems.definition.mechanism import GROUND, Rope
from problems.figures.drawing import MARGIN, Layer
from problems.figures.scheme.composition import sketch_of
from problems.figures.shapes import Box, Line, Pen, Shape, samples, unit
from problems.figures.svg import STROKED, label_markup, shape_markup
from problems.solver.cycle.closure import Closure, Row
from problems.solver.cycle.trajectory import Trajectory, follow

if TYPE_CHECKING:
    from problems.variants.variant import Variant

SWING_SECONDS = 6.0
LONGEST_LAP = 20.0

Part = tuple[Layer, str, Shape]


def can_move(variant: "Variant") -> bool:
    """Whether to offer the button. It takes no time, unlike `frames`."""
    mechanism = variant.scheme.mechanism
    return bool(mechanism and mechanism.drive and not variant.scheme.figure.hide)


def frames(variant: "Variant") -> dict[str, Any] | None:
    """None for a structure, or for a mechanism that cannot leave its position. As in SVG, y points down.

    `links` holds each link's x, y and turn in degrees at each of the `times`, and `strands` the two ends of
    each rope and spring. Their `corners` are shares of the length, and millimetres across it.
    """
    if not can_move(variant) or not (sketch := sketch_of(variant, "en")):
        return None
    closure = Closure(sketch)
    try:
        with np.errstate(all="ignore"):
            course = follow(closure)
    except np.linalg.LinAlgError:
        return None
    return _Film(closure, course).data() if course else None


def _rounded(values: Row, digits: int = 1) -> list[float]:
    return [round(float(value), digits) + 0.0 for value in values]


def _path(places: Row) -> list[list[float]]:
    return [_rounded(places.real), _rounded(-places.imag)]


class _Film:
    def __init__(self, closure: Closure, course: Trajectory) -> None:
        self.closure, self.course, self.sketch = closure, course, closure.sketch
        self.drawing = self.sketch.canvas.finish()
        self.labels = [label for label in self.drawing.labels if label.on]
        parts = dict.fromkeys([*self.sketch.canvas.carried, *self._tracks(), *self._spokes()])
        self.parts = sorted(parts, key=lambda part: part[0])

    def data(self) -> dict[str, Any]:
        times, box = self.course.times, self._box()
        return {
            "svg": self._svg(),
            "view": _rounded(np.array([box.low.real, -box.high.imag, box.size.real, box.size.imag])),
            "loops": self.course.loops,
            "seconds": round(min(max(float(times[-1]), 3), LONGEST_LAP))
            if self.course.loops
            else SWING_SECONDS,
            "times": _rounded(times / np.ptp(times), 4),
            "links": [self._poses(link) for link in self.closure.links],
            "strands": list(self._strands()),
        }

    def _place(self, link: str, given: complex) -> Row:
        return self.closure.place(self.course.states, link, given)

    def _tracks(self) -> Iterator[Part]:
        for track in self.sketch.tracks:
            travel = self.closure.travel(self.course.states, track)
            low, high = (
                min(track.low, travel.min() - track.spare),
                max(track.high, travel.max() + track.spare),
            )
            yield from ((track.layer, track.guide, shape) for shape in track.draw(low, high))

    def _spokes(self) -> Iterator[Part]:
        """A plain disc would not be seen to turn."""
        for link in self.closure.links:
            for wheel in self.sketch.circles_of(link)[:1]:
                centre, radius = self.sketch.at[wheel.centre], wheel.radius * self.sketch.scale
                inner = max(radius - 3, 0) if wheel.hollow else 0
                for way in (unit(1 + 1j), unit(-1 - 1j)):
                    yield Layer.CONSTRUCTION, link, Line((centre + inner * way, centre + radius * way))

    def _poses(self, link: str) -> list[list[float]]:
        turns = -self.closure.turn(self.course.states, link) * 180 / math.pi
        return [*_path(self._place(link, self.closure.poles[link])), _rounded(turns)]

    def _strands(self) -> Iterator[dict[str, Any]]:
        for joint in self.sketch.mechanism.joints:
            if isinstance(joint, Rope):
                start, end = self.closure.rope_ends(self.course.states, joint)
                yield {"corners": [[0, 0], [1, 0]], "ends": _path(start) + _path(end)}
        for coil in self.sketch.coils:
            first, last = coil.line.corners[0], coil.line.corners[-1]
            local = [(corner - first) / unit(last - first) for corner in coil.line.corners]
            yield {
                "corners": [
                    [round(at.real / (abs(last - first) or 1), 3), round(-at.imag, 1)] for at in local
                ],
                "ends": _path(self._place(coil.links[0], first)) + _path(self._place(coil.links[1], last)),
            }

    def _box(self) -> Box:
        """The still figure's box, and all that the parts sweep."""
        swept = [np.array([self.drawing.box.low, self.drawing.box.high])]
        for _, link, shape in self.parts:
            ink = samples([shape], step=50)
            swept += [self._place(link, place) for place in ink[:: 1 + len(ink) // 48]]
        for label in self.labels:
            moved = self._place(label.on, label.subject) - label.subject
            swept += [moved + label.box.low, moved + label.box.high]
        return Box.around(np.concatenate(swept)).grown(MARGIN)

    def _svg(self) -> str:
        """Strands are drawn by the page, into the group `data-strands`."""
        under, over = (
            "".join(
                f"<g{self._mark('link', link, self.closure.poles[link])}>"
                f"{''.join(shape_markup(shape) for _, _, shape in parts)}</g>"
                for link, parts in groupby(side, key=lambda part: part[1])
            )
            for side in (
                [part for part in self.parts if part[0] <= Layer.GUIDES],
                [part for part in self.parts if part[0] > Layer.GUIDES],
            )
        )
        labels = "".join(
            f"<g{self._mark('follows', label.on, label.subject)}>{label_markup(label)}</g>"
            for label in self.labels
        )
        return (
            f'<g xmlns="http://www.w3.org/2000/svg"><g {STROKED}>{under}'
            f'<path data-strands="" stroke-width="{Pen.OUTLINE.width}"/>{over}</g>'
            f'<g fill="#000">{labels}</g></g>'
        )

    def _mark(self, kind: str, link: str, place: complex) -> str:
        """The link's index, its pole, and the point that is followed."""
        if link == GROUND:
            return ""
        places = " ".join(f"{at.real:z.1f} {-at.imag:z.1f}" for at in (self.closure.poles[link], place))
        return f' data-{kind}="{self.closure.links.index(link)} {places}"'
