"""Marks the angles that the constructions give, each from the direction that it is measured from."""

import cmath
import math
from dataclasses import dataclass, replace

from problems.definition.mechanism import GROUND, Contact, Rope
from problems.figures import symbols
from problems.figures.drawing import Layer
from problems.figures.labels import SIZE, SMALL, Label
from problems.figures.lettering import typeset
from problems.figures.scheme.givens import name_in
from problems.figures.scheme.joints import is_roller
from problems.figures.scheme.sketch import Sketch
from problems.figures.scheme.terms import ONE, Terms, lone_name, scaled
from problems.figures.scheme.wording import heading, sense
from problems.figures.shapes import Arc, Line, Pen, Shape, upper_side
from problems.formulas.tree import Call, Tree
from problems.i18n.language import Message

QUARTER = math.pi / 2
SMALLEST = math.radians(2)


@dataclass(frozen=True)
class Angle:
    start: float
    sweep: float
    latex: str
    parameter: str | None = None


def draw_angles(sketch: Sketch) -> None:
    for hint in sketch.hints.angles:
        start, end = (sketch.givens.value(side.tree) for side in (hint.start, hint.end))
        mark_angle(sketch, hint.at, Angle(start, end - start, hint.symbol), reach=20)
    for point, construction in sketch.givens.constructions.items():
        _of_construction(sketch, point, construction)
    for slider in sketch.mechanism.sliders:
        angle = read_angle(sketch, slider.angle.tree) if slider.angle else None
        if angle and slider.guide == GROUND and angle.latex not in sketch.marked:
            seat, way = sketch.seat(slider), sketch.way_of(slider)
            depth = symbols.SUPPORT + 1.4 if is_roller(sketch, slider) else symbols.BLOCK.imag
            _slope(sketch, seat, sketch.at[seat] - upper_side(way) * depth, angle)


def read_angle(sketch: Sketch, tree: Tree) -> Angle | None:
    """The angle to mark for a formula.

    Right angles and `direction(P, Q)` say where the angle starts; the rest is what is given.
    """
    givens = sketch.givens
    terms = givens.terms(tree)
    constant = terms.pop(ONE, 0.0)
    references: Terms = {
        part: k for part, k in terms.items() if isinstance(part, Call) and part.function == "direction"
    }
    given = {part: k for part, k in terms.items() if part not in references}
    start = givens.total(references)
    if given:
        sweep = givens.total(given)
        name = lone_name(given)
        latex = givens.latex(scaled(given, -1) if all(k < 0 for k in given.values()) else given)
        return Angle(start + constant, sweep, latex, name) if latex else None
    sweep = math.remainder(constant, math.pi)
    if abs(math.remainder(constant, QUARTER)) < 1e-9 or not givens.shows_numbers:
        return None
    return Angle(start + constant - sweep, sweep, givens.number(abs(math.degrees(sweep))) + "°")


def _of_construction(sketch: Sketch, point: str, construction: Call) -> None:
    arguments = construction.arguments
    pairs = {"polar": [(0, 2)], "circle_line": [(2, 3)], "lines": [(0, 1), (2, 3)]}.get(
        construction.function, []
    )
    for origin, tree in ((name_in(arguments[at]), arguments[angle]) for at, angle in pairs):
        if _share_a_rope(sketch, origin, point) and construction.function != "circle_line":
            _of_rope(sketch, origin, point, tree)
            continue
        if origin not in sketch.at or point not in sketch.shown:
            continue
        if construction.function == "circle_line" and origin in sketch.shown:
            sketch.canvas.add(Layer.CONSTRUCTION, Line((sketch.at[origin], sketch.at[point]), Pen.AXIS))
        angle = read_angle(sketch, tree)
        if angle is None or (
            angle.latex in sketch.marked and angle.parameter in sketch.mechanism.coordinates
        ):
            continue
        if origin not in sketch.shown and construction.function != "polar":
            continue
        if _rests_on_a_slope(sketch, origin, point):
            if angle.latex not in sketch.marked:
                _slope(sketch, point, sketch.at[point], replace(angle, start=angle.start + QUARTER))
            continue
        ray = sketch.at[point] - sketch.at[origin]
        if origin not in sketch.shown or not _share_a_bar(sketch, origin, point):
            sketch.canvas.add(Layer.CONSTRUCTION, Line((sketch.at[origin], sketch.at[point])))
        mark_angle(sketch, origin, _towards(angle, ray), abs(ray))


def _towards(angle: Angle, ray: complex) -> Angle:
    """The angle of a line, turned half round if need be, so that its arc ends on the side that is drawn."""
    is_behind = (ray / cmath.rect(1, angle.start + angle.sweep)).real < 0
    return replace(angle, start=angle.start + math.pi) if is_behind else angle


def _share_a_rope(sketch: Sketch, one: str, other: str) -> bool:
    return any(isinstance(j, Rope) and {one, other} == set(j.ends) for j in sketch.mechanism.joints)


def _of_rope(sketch: Sketch, origin: str, end: str, tree: Tree) -> None:
    """Marks a rope's given slope, although its ends may have no names."""
    if angle := read_angle(sketch, tree):
        ray = sketch.at[end] - sketch.at[origin]
        mark_angle(sketch, origin, _towards(angle, ray), abs(ray))


def _share_a_bar(sketch: Sketch, one: str, other: str) -> bool:
    links = set(sketch.mechanism.links_at(one)) & set(sketch.mechanism.links_at(other))
    return any(sketch.bars[link] for link in links)


def _slope(sketch: Sketch, point: str, surface: complex, angle: Angle) -> None:
    """Marks the slope of a fixed surface at its lower end, as on a wedge."""
    if math.sin(angle.start + angle.sweep) < 0:
        angle = replace(angle, start=angle.start + math.pi)
    corner = surface - cmath.rect(26, angle.start + angle.sweep)
    sketch.canvas.add(Layer.CONSTRUCTION, Line((corner, surface)))
    _draw(sketch, corner, angle, 14)
    _describe(sketch, point, angle)


def _rests_on_a_slope(sketch: Sketch, centre: str, contact: str) -> bool:
    contacts = (joint for joint in sketch.mechanism.joints if isinstance(joint, Contact))
    return (centre, contact, GROUND, None) in [(c.centre, c.contact, c.over, c.over_centre) for c in contacts]


def mark_angle(sketch: Sketch, vertex: str, angle: Angle, reach: float) -> None:
    """Draws an angle's arc and label. `reach` is the length of the angle's drawn side."""
    if not SMALLEST < abs(angle.sweep) < math.inf:
        return
    if abs(angle.sweep) > math.tau:
        angle = replace(angle, sweep=math.fmod(angle.sweep, math.tau))
    _draw(sketch, sketch.at[vertex], angle, reach)
    _describe(sketch, vertex, angle)


def _draw(sketch: Sketch, vertex: complex, angle: Angle, reach: float) -> None:
    if abs(angle.sweep) < SMALLEST:
        return
    wanted = min(
        max(5 / abs(angle.sweep), 6.5 if abs(angle.sweep) < math.pi else 8.5), 18, max(0.6 * reach, 4)
    )
    radii = [
        radius for radius in (wanted, wanted + 1.5, wanted + 3, wanted - 1.5) if radius <= max(reach, wanted)
    ]
    arcs = [Arc(vertex, radius, start=angle.start, sweep=angle.sweep) for radius in radii]
    arc = arcs[sketch.canvas.freest([[arc.at(step / 16) for step in range(2, 15)] for arc in arcs], 1.0)]
    directed = abs(angle.sweep) > math.pi or angle.parameter in sketch.mechanism.coordinates
    shapes: list[Shape] = symbols.curved_arrow(arc) if directed else [arc]
    side = Line((vertex, vertex + cmath.rect(arc.radius + 3, angle.start)))
    sketch.canvas.add(Layer.CONSTRUCTION, side)
    sketch.canvas.add(Layer.ARROWS, *shapes)
    shares = (0.5, 0.35, 0.65, 0.2, 0.8) if abs(angle.sweep) > 1 else (0.5, 0.25, 0)
    way = cmath.rect(1, angle.start + angle.sweep / 2)
    size = SMALL if angle.latex.endswith("°") else SIZE
    label = Label(angle.latex, tuple(map(arc.at, shares)), way, gap=0.6, size=size, rank=-1, firmness=7)
    sketch.label_given(label, angle.parameter)
    sketch.marked.add(angle.latex)


def _describe(sketch: Sketch, vertex: str, angle: Angle) -> None:
    if angle.latex:
        sentence = Message(
            "Angle {symbol} at {point} is measured {sense} from a ray pointing {heading}.",
            symbol=typeset(angle.latex).text,
            point=vertex,
            sense=sense(angle.sweep),
            heading=heading(cmath.rect(1, angle.start)),
        )
        sketch.say(sentence)
