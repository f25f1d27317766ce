"""Finds room on a link for a curved or a straight arrow."""

import cmath
import math
from collections.abc import Iterator

from problems.figures import signs
from problems.figures.drawing import Layer
from problems.figures.labels import Label
from problems.figures.lettering import typeset
from problems.figures.scheme.sketch import Sketch
from problems.figures.scheme.wording import heading, sense
from problems.figures.shapes import Arc, Pen, unit
from problems.language import Message

CURVED = 11.0
STRAIGHT = 12.0


def turn(sketch: Sketch, link: str, sign: float, latex: str, parameter: str | None = None) -> None:
    """A curved arrow across the link, counter-clockwise for a positive sign."""
    arcs = [_arc(*seat, sign) for seat in _seats(sketch, link)]
    if not arcs:
        return
    probes = [[*(arc.at(step / 6) for step in range(7)), _ahead(arc, 2.5), _ahead(arc, 4.5)] for arc in arcs]
    arc = arcs[sketch.canvas.freest(probes, reluctance=0.35)]
    sketch.canvas.add(Layer.ARROWS, *signs.curved_arrow(arc))
    way = unit(_ahead(arc, 1) - arc.at(1) + 0.5 * unit(arc.at(1) - arc.centre))
    sketch.label_given(Label(latex, (arc.at(1), arc.at(0.85), arc.at(0.15), arc.at(0)), way), parameter)
    if latex:
        names = {"symbol": typeset(latex).text, "link": sketch.title_of(link), "sense": sense(sign)}
        sketch.notes.append(Message("The arrow {symbol} on link {link} turns {sense}.", **names))


def _arc(centre: complex, radius: float, middle: float, sign: float) -> Arc:
    sweep = math.copysign(min(CURVED / radius, 1.7), sign)
    return Arc(centre, radius, Pen.OUTLINE, start=middle - sweep / 2, sweep=sweep)


def _ahead(arc: Arc, distance: float) -> complex:
    return arc.at(1) + distance * math.copysign(1, arc.sweep) * 1j * unit(arc.at(1) - arc.centre)


def _seats(sketch: Sketch, link: str) -> Iterator[tuple[complex, float, float]]:
    """The centre, radius and middle direction of each arc that would read as this link's, the best first."""
    pivot, points = sketch.pivot_of(link), sketch.mechanism.links[link]
    around = [math.radians(angle) for angle in (90, 135, 45, 180, 0, 112, 68, 225, -45, -90)]
    if wheels := sketch.circles_of(link):
        centre, radius = sketch.at[wheels[0].centre], wheels[0].radius * sketch.scale
        inner = [0.7 * radius] if radius > 14 and len(wheels) == 1 else []
        yield from ((centre, size, way) for size in (radius + 2.5, *inner, radius + 6) for way in around)
    elif bars := sketch.bars[link]:
        start, end = max(bars, key=lambda bar: round(abs(bar[1] - bar[0]), 6))
        hub = sketch.at[pivot] if pivot else start
        arm = max(end - hub, start - hub, key=abs)
        usual = min(0.6 * abs(arm), 17)
        for step in (0, 2, -2, 4, -4, 6, 8, -6, 10, 12, 15):
            if step == 0 or 4.5 < usual + step < abs(arm) - 2:
                yield hub, max(usual + step, 4.5), cmath.phase(arm)
        if pivot:
            yield from ((hub, size, cmath.phase(-arm) + way) for size in (9, 12) for way in (0, 1, -1, 2, -2))
    elif points:
        hub = sketch.at[pivot or points[0]]
        rims = sketch.rims[link]
        inward = cmath.phase(sum(rims) / len(rims) - hub) if rims else 0
        yield from ((hub, size, way) for size in (11.5, 15) for way in (inward, *around))


def push(sketch: Sketch, point: str, way: complex, latex: str, parameter: str | None = None) -> complex:
    """A straight arrow that leaves the point, or comes to it if its way is taken. Returns its free end's way."""
    place = sketch.at[point]
    probes = [[place + side * way * distance for distance in range(5, 16, 2)] for side in (1, -1)]
    side = (1, -1)[sketch.canvas.freest(probes, reluctance=4)]
    on_block = any(sketch.seat(slider) == point for slider in sketch.mechanism.sliders)
    far = place + side * way * (STRAIGHT + 3 * on_block)
    sketch.canvas.add(
        Layer.ARROWS, *(signs.arrow(place, far) if side > 0 else signs.arrow(far, place - 1.1 * way))
    )
    beside = max(1j * way, -1j * way, key=lambda normal: round(normal.imag + 0.1 * normal.real, 6))
    sketch.label_given(
        Label(latex, (far - side * way, far), unit(beside + 0.4 * side * way), gap=1.2), parameter
    )
    _describe(sketch, point, way, latex)
    return side * way


def glide(sketch: Sketch, point: str, way: complex, latex: str, parameter: str | None = None) -> None:
    """A straight arrow beside a block, to show how it moves."""
    beside = max(1j * way, -1j * way, key=lambda normal: round(normal.imag + 0.1 * normal.real, 6))
    offsets = [(side * beside, gap, along) for gap in (5, 7, 11) for side in (1, -1) for along in (0, 7, -7)]
    middles = [sketch.at[point] + side * gap + along * way for side, gap, along in offsets]
    probes = [
        [*(middle + way * step for step in (-5, -2.5, 0, 2.5, 5)), middle + 3 * side]
        for middle, (side, _, _) in zip(middles, offsets, strict=True)
    ]
    best = sketch.canvas.freest(probes, reluctance=0.2)
    middle = middles[best]
    sketch.canvas.add(Layer.ARROWS, *signs.arrow(middle - 5 * way, middle + 5 * way))
    sketch.label_given(Label(latex, (middle, middle + 4 * way), offsets[best][0]), parameter)
    _describe(sketch, point, way, latex)


def _describe(sketch: Sketch, point: str, way: complex, latex: str) -> None:
    if latex:
        names = {"symbol": typeset(latex).text, "point": point, "heading": heading(way)}
        sketch.notes.append(Message("The arrow {symbol} at {point} points {heading}.", **names))
