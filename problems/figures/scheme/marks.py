"""Marks and names the points and the links, and sets the axes beside the scheme."""

import cmath
import math
import re

import numpy as np
from numpy.typing import NDArray

from problems.definition.mechanism import Mass
from problems.definition.quantities import QUANTITIES
from problems.figures import symbols
from problems.figures.drawing import Layer
from problems.figures.labels import SMALL, Label
from problems.figures.scheme.sketch import Sketch
from problems.figures.scheme.terms import lone_name
from problems.figures.shapes import Arc, Box, Line, Pen
from problems.formulas.symbols import symbol_of
from problems.i18n.language import Message

BOB = 1.8
LEADER = 4.5
AXIS = 9.0

_PROJECTIONS = [name for name, q in QUANTITIES.items() if q.sign == "projection" and "point" in q.arguments]
_LEADER_WAYS = [cmath.rect(1, math.radians(angle)) for angle in (55, 125, -55, -125, 20, 160, -20, -160)]


def draw_constructions(sketch: Sketch) -> None:
    for start, end in sketch.hints.lines:
        sketch.canvas.add(Layer.CONSTRUCTION, Line((sketch.at[start], sketch.at[end]), Pen.AXIS))
    for hint in sketch.hints.circles:
        if not hint.link and (radius := abs(sketch.givens.value(hint.radius.tree)) * sketch.scale):
            sketch.canvas.add(Layer.CONSTRUCTION, Arc(sketch.at[hint.centre], radius, Pen.AXIS))


def draw_points(sketch: Sketch) -> None:
    mechanism = sketch.mechanism
    pins = {*mechanism.pins, *sketch.pivots}
    seats = {sketch.seat(slider) for slider in mechanism.sliders}
    bobs = {mass.point for mass in mechanism.masses if mass.inertia is None and mass.link is None} - seats
    for point in sketch.shown:
        place, hint = sketch.at[point], sketch.hints.points.get(point)
        link = sketch.carrier_of(point)
        if point in bobs:
            sketch.canvas.add(Layer.POINTS, symbols.dot(place, BOB), on=link)
        if not sketch.is_propped(point):
            sketch.canvas.add(
                Layer.POINTS, symbols.pin(place) if point in pins else symbols.dot(place), on=link
            )
        gap = (BOB if point in bobs else symbols.PIN) + 0.7
        latex = symbol_of(point, hint.symbol if hint else "")
        sketch.label(Label(latex, (place,), gap=gap, rank=0, on=link), hint)
    if bobs:
        sketch.say(Message("Point masses: {points}.", points=sorted(bobs)))


def draw_masses(sketch: Sketch) -> None:
    for mass in sketch.mechanism.masses:
        terms = sketch.givens.terms(mass.mass.tree)
        name = lone_name(terms)
        if name and not _explains_itself(sketch, mass, name) and (latex := sketch.givens.latex(terms)):
            blocks = (s.slider for s in sketch.mechanism.sliders if sketch.seat(s) == mass.point)
            rim = tuple(sketch.rims[body][:8]) if (body := mass.link or next(blocks, None)) else ()
            label = Label(latex, rim or (sketch.at[mass.point],), gap=0.7 if rim else BOB + 0.7, rank=2)
            sketch.label_given(label, name)


def _explains_itself(sketch: Sketch, mass: Mass, name: str) -> bool:
    """Whether a mass's name says where it is: m_A is at A, and m_2 is link 2's."""
    index = re.sub(r"^[a-zA-Z]_?", "", name)
    links = [mass.link] if mass.link else sketch.mechanism.links_at(mass.point)
    return index == mass.point or any(index in (link, sketch.index_of(link) or None) for link in links)


def draw_numbers(sketch: Sketch) -> None:
    for link in sketch.mechanism.moving_links:
        hint = sketch.hints.links.get(link)
        number = sketch.numbers[link] if sketch.is_numbered else ""
        latex = hint.symbol if hint and hint.symbol else number
        shares = (0.5, 0.7, 0.3, 0.85)
        feet = [a + (b - a) * share for a, b in sketch.bars[link][:2] for share in shares]
        feet += sketch.rims[link][:12]
        if not latex or not feet or (hint and hint.hide):
            continue
        leaders = [(foot, way) for foot in feet for way in _LEADER_WAYS]
        probes = [[foot + way * spot for spot in (2, 4, 6.3 + 0.9j, 6.3 - 0.9j)] for foot, way in leaders]
        foot, way = leaders[sketch.canvas.freest(probes, _handicaps(sketch, link, probes))]
        tip = foot + LEADER * way
        sketch.canvas.add(Layer.ARROWS, Line((foot, tip)))
        sketch.label(Label(latex, (tip,), way, gap=0.6, size=SMALL), hint)


def _handicaps(sketch: Sketch, link: str, probes: list[list[complex]]) -> NDArray[np.float64]:
    """The cost of each place for the leader to a link's number.

    A leader keeps away from the named points, whose own labels need the room, and from other wheels.
    """
    named = np.array([sketch.at[point] for point in sketch.shown], complex)
    nearness: NDArray[np.float64] = np.maximum(7 - abs(np.array(probes)[:, 2, None] - named), 0).sum(axis=1)
    for wheel in sketch.circles:
        if wheel.link != link:
            outside = abs(np.array(probes) - sketch.at[wheel.centre]) - wheel.radius * sketch.scale
            within = np.where(outside[:, 2] < 0, 2, 0)
            nearness += np.where(abs(outside[:, 0]) < 6, 4, 0) + (0 if wheel.hollow else within)
    return nearness + 0.01 * np.arange(len(probes))


def draw_axes(sketch: Sketch) -> None:
    """Draws the axes if an answer is a projection, and the arrow g if there is weight."""
    box = sketch.canvas.box
    asked = sketch.givens.asks(*_PROJECTIONS)
    if sketch.hints.axes:
        origin = sketch.at[sketch.hints.axes]
        _axes(sketch, origin, box.high - origin + 6 + 6j)
    elif asked:
        _axes(sketch, _free_corner(sketch, 12 + 12j), AXIS * (1 + 1j))
    gravity = sketch.mechanism.gravity
    if gravity and (sign := sketch.givens.value(gravity.tree)):
        foot = _free_corner(sketch, 5 + 9j, top=True)
        ends = (foot + AXIS * 1j, foot)
        sketch.canvas.add(Layer.ARROWS, *symbols.arrow(*(ends if sign > 0 else ends[::-1])))
        sketch.label(Label(r"\vec{g}", (foot + AXIS * 0.5j,), 1))


def _free_corner(sketch: Sketch, size: complex, *, top: bool = False) -> complex:
    """The bottom left of an empty corner of the figure, or of a place just outside it."""
    box = sketch.canvas.box
    left, right = box.low.real, box.high.real - size.real
    heights = (box.high.imag - size.imag, box.low.imag) if top else (box.low.imag, box.high.imag - size.imag)
    for corner in (complex(x, y) for y in heights for x in (left, right)):
        if not Box(corner, corner + size).grown(6).holds(sketch.canvas.ink).any():
            return corner
    return complex(box.high.real + 8, heights[0])


def _axes(sketch: Sketch, origin: complex, reach: complex) -> None:
    for letter, tip, side in (("x", origin + reach.real, 1j), ("y", origin + 1j * reach.imag, 1)):
        sketch.canvas.add(Layer.CONSTRUCTION, *symbols.arrow(origin, tip, Pen.THIN))
        sketch.label(Label(letter, (tip,), side, size=SMALL))
    sketch.say(Message("The x axis points to the right and the y axis upwards."))
