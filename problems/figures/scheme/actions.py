"""Draws what moves and loads the mechanism, each in the sense that this variant gives it.

Friction has no arrow, since its sense follows from a motion that the student has to find. A drive
with neither speed nor acceleration shows the way that it is about to move, where friction depends on that.
"""

import cmath
import math
import re
from collections.abc import Callable
from typing import Any, Literal, assert_never

from problems.definition.mechanism import (
    GROUND,
    Drive,
    Force,
    Friction,
    FrictionMoment,
    LinkDrive,
    Load,
    Moment,
    Slider,
    SliderDrive,
    Spring,
    TorsionSpring,
)
from problems.figures import symbols
from problems.figures.drawing import Layer
from problems.figures.labels import Label
from problems.figures.scheme.angles import Angle, mark_angle
from problems.figures.scheme.arrows import STRAIGHT, draw_curved_arrow, draw_force_arrow, draw_motion_arrow
from problems.figures.scheme.givens import name_in
from problems.figures.scheme.joints import anchor
from problems.figures.scheme.sketch import Sketch
from problems.figures.scheme.terms import Terms, is_constant, lone_name
from problems.figures.scheme.tracks import Coil
from problems.figures.shapes import unit, upper_side
from problems.formulas.symbols import symbol_of
from problems.formulas.tree import Call, Formula, Name, Tree, walk
from problems.i18n.language import Message

_FIRST_SIGN = re.compile(r"\\[A-Za-z]+(?![A-Za-z{])|[^\W\d_]")

# The loads of one stage are drawn together, and a later stage finds room round the earlier ones.
_Stage = Literal["coils", "forces", "spirals", "couples"]


def _drawing_of(load: Load) -> tuple[_Stage, Callable[[Sketch, Any], None]] | None:
    """When the load is drawn and by which function; None if it has no symbol of its own."""
    match load:
        case Spring():
            return "coils", _spring
        case Force():
            return "forces", _force
        case TorsionSpring():
            return "spirals", _torsion_spring
        case Moment():
            return "couples", _moment
        case Friction() | FrictionMoment():
            return None
        case _:
            assert_never(load)


def _draw_loads(sketch: Sketch, stage: _Stage) -> None:
    for load in sketch.mechanism.loads:
        if (drawing := _drawing_of(load)) and drawing[0] == stage:
            drawing[1](sketch, load)


def draw_springs(sketch: Sketch) -> None:
    _draw_loads(sketch, "coils")


def draw_forces(sketch: Sketch) -> None:
    _draw_loads(sketch, "forces")
    _draw_loads(sketch, "spirals")
    for hint in sketch.hints.arrows:
        draw_force_arrow(sketch, hint.at, cmath.rect(1, sketch.givens.value(hint.angle.tree)), hint.symbol)


def draw_motion(sketch: Sketch) -> None:
    for drive in sketch.mechanism.drive:
        if isinstance(drive, LinkDrive):
            _link_drive(sketch, drive)
        else:
            _slider_drive(sketch, drive)
    _draw_loads(sketch, "couples")
    for hint in sketch.hints.turns:
        if sign := sketch.givens.value(hint.sense.tree):
            draw_curved_arrow(sketch, hint.link, sign, hint.symbol)
    _unknown_efforts(sketch)


def _is_about_to_move(sketch: Sketch, drive: Drive) -> bool:
    if not sketch.mechanism.has_friction or drive.coordinate or _law_of(sketch, drive.formulas[0]):
        return False
    return not any(sketch.givens.value(formula.tree) for formula in drive.formulas)


def _guide_of(sketch: Sketch, block: str) -> Slider:
    return next(slider for slider in sketch.mechanism.sliders if slider.slider == block)


def _indexed(letter: str, index: str) -> str:
    return f"{letter}_{{{index}}}" if index else letter


def _vector(latex: str) -> str:
    first = _FIRST_SIGN.match(latex)
    return rf"\vec{{{first[0]}}}{latex[first.end() :]}" if first else latex


def _size(sketch: Sketch, formula: Formula, otherwise: str) -> tuple[str, str | None]:
    """The LaTeX for the formula's magnitude, and the parameter that it names."""
    givens = sketch.givens
    terms = givens.terms(formula.tree)
    name = lone_name(terms)
    if name is None or name not in givens.parameters:
        return otherwise, None
    latex = givens.latex({Name(name): abs(terms[Name(name)])}).strip("|")
    return (f"|{latex}|" if latex and givens.value(Name(name)) < 0 else latex), name


def _law_of(sketch: Sketch, rate: Formula) -> Tree | None:
    """The law of time that the rate is a derivative of, if it is one.

    The student finds the sense of such a rate, so the figure shows only the positive sense.
    """
    parts = sketch.givens.expanded(rate.tree)
    return next((p.arguments[0] for p in parts if isinstance(p, Call) and p.function == "diff"), None)


def _link_drive(sketch: Sketch, drive: LinkDrive) -> None:
    if drive.coordinate:
        if (latex := sketch.givens.symbol(drive.coordinate)) not in sketch.marked:
            draw_curved_arrow(sketch, drive.link, 1, latex, drive.coordinate)
    elif drive.omega and (law := _law_of(sketch, drive.omega)):
        draw_curved_arrow(sketch, drive.link, 1, _law_symbol(sketch, law, r"\varphi"))
    else:
        _signed_turn(sketch, drive.link, drive.omega, r"\omega")
        _signed_turn(sketch, drive.link, drive.epsilon, r"\varepsilon")
    if _is_about_to_move(sketch, drive):
        draw_curved_arrow(sketch, drive.link, 1, r"\delta\varphi")


def _law_symbol(sketch: Sketch, law: Tree, otherwise: str) -> str:
    name = name_in(law)
    return sketch.givens.symbol(name) if name in sketch.givens.parameters else otherwise


def _slider_drive(sketch: Sketch, drive: SliderDrive) -> None:
    slider = _guide_of(sketch, drive.slider)
    seat, way = sketch.seat(slider), sketch.way_of(slider)
    if drive.coordinate:
        draw_motion_arrow(sketch, seat, way, sketch.givens.symbol(drive.coordinate), drive.coordinate)
    elif drive.v and (law := _law_of(sketch, drive.v)):
        draw_motion_arrow(sketch, seat, way, _law_symbol(sketch, law, "s"))
    else:
        index = symbol_of(seat) if slider.guide == GROUND else "r"
        for formula, letter in ((drive.v, "v"), (drive.a, "a")):
            if formula and (sign := sketch.givens.value(formula.tree)):
                latex, name = _size(sketch, formula, _indexed(letter, index))
                draw_motion_arrow(sketch, seat, way if sign > 0 else -way, _vector(latex), name)
    if _is_about_to_move(sketch, drive):
        draw_motion_arrow(sketch, seat, way, r"\delta s")


def _unknown_efforts(sketch: Sketch) -> None:
    """Draws each effort that is asked for in its positive sense, whatever the key's sign."""
    for name, answer in sketch.givens.variant.scheme.answers.items():
        match answer.formula.tree:
            case Call("driving_moment", (Name(link),)):
                draw_curved_arrow(sketch, link, 1, symbol_of(name, answer.symbol))
            case Call("driving_force", (Name(link),)):
                slider, latex = _guide_of(sketch, link), _vector(symbol_of(name, answer.symbol))
                draw_force_arrow(sketch, sketch.seat(slider), sketch.way_of(slider), latex)


def _moment(sketch: Sketch, moment: Moment) -> None:
    _signed_turn(sketch, moment.link, moment.moment, "M")


def _signed_turn(sketch: Sketch, link: str, formula: Formula | None, letter: str) -> None:
    """Draws a curved arrow in the sense of the formula's value, unless that is zero."""
    if formula and (sign := sketch.givens.value(formula.tree)):
        draw_curved_arrow(
            sketch, link, sign, *_size(sketch, formula, _indexed(letter, sketch.index_of(link)))
        )


def _force(sketch: Sketch, force: Force) -> None:
    givens = sketch.givens
    vector = complex(*(givens.value(part.tree) for part in force.force))
    if not vector:
        return
    parts = [part for formula in force.force for part in walk(formula.tree)]
    slopes = [
        part.arguments[0] for part in parts if isinstance(part, Call) and part.function in ("sin", "cos")
    ]
    in_slopes = {name for slope in slopes for name in givens.parameters_in(slope)}
    sizes = (set(map(name_in, parts)) & givens.parameters.keys()) - in_slopes
    name = sizes.pop() if len(sizes) == 1 else None
    if name and givens.hides({Name(name): 1}):
        return
    is_alone = sum(isinstance(load, Force) for load in sketch.mechanism.loads) == 1
    latex = "F" if is_alone else f"F_{{{symbol_of(force.point)}}}"
    if name and (size := abs(givens.value(Name(name)))):
        latex = givens.latex({Name(name): round(abs(vector) / size, 9)})
    shaft = draw_force_arrow(sketch, force.point, vector / abs(vector), _vector(latex), name)
    if slopes and (angle := _slope(sketch, shaft, givens.terms(slopes[0]), givens.value(slopes[0]))):
        mark_angle(sketch, force.point, angle, STRAIGHT - 1)


def _slope(sketch: Sketch, shaft: complex, terms: Terms, size: float) -> Angle | None:
    """The angle between a force and the axis from which its components measure it."""
    givens = sketch.givens
    latex = givens.number(abs(math.degrees(size))) + "°" if is_constant(terms) else givens.latex(terms)
    for axis in (1, -1, 1j, -1j):
        for sweep in (size, -size):
            if latex and abs(axis * cmath.rect(1, sweep) - shaft) < 1e-6:
                return Angle(cmath.phase(axis), sweep, latex, lone_name(terms))
    return None


def _spring(sketch: Sketch, spring: Spring) -> None:
    first, second = spring.between
    start, end = (_clear_of_block(sketch, *ends) for ends in ((first, second), (second, first)))
    line = symbols.spring(start, end)
    sketch.canvas.add(Layer.GUIDES, line)
    sketch.coils.append(Coil((sketch.carrier_of(first) or GROUND, sketch.carrier_of(second) or GROUND), line))
    anchor(sketch, first, second)
    anchor(sketch, second, first)
    latex, name = _size(sketch, spring.spring, "c")
    beside = upper_side(unit(end - start))
    sketch.label_given(Label(latex, ((start + end) / 2,), beside, gap=2.4), name)
    sketch.say(Message("A spring joins {start} and {end}.", start=first, end=second))


def _clear_of_block(sketch: Sketch, point: str, other: str) -> complex:
    """Where a spring is drawn from: the block's face if it runs along a guide, or else the point."""
    place, toward = sketch.at[point], sketch.at[other] - sketch.at[point]
    for slider in sketch.mechanism.sliders:
        if sketch.seat(slider) == point and abs((unit(toward) / sketch.way_of(slider)).imag) < 1e-6:
            return place + unit(toward) * min(2.6, abs(toward) / 4)
    return place


def _torsion_spring(sketch: Sketch, spring: TorsionSpring) -> None:
    links = sketch.mechanism.links
    shared = [point for point in links[spring.link] if point in links.get(spring.against, ())]
    hubs = shared or links[spring.link]
    hub = sketch.at[hubs[0]]
    farthest = max((sketch.at[point] for point in links[spring.link]), key=lambda place: abs(place - hub))
    coil = symbols.spiral(hub, unit(farthest - hub))
    sketch.canvas.add(Layer.ARROWS, coil, on=spring.link)
    latex, name = _size(sketch, spring.torsion_spring, "c")
    sketch.label_given(Label(latex, (hub,), gap=4.5), name)
    sketch.say(Message("A torsion spring acts at {point}.", point=hubs[0]))
