"""Draws what joins the links: blocks and guides, rolling surfaces, ropes and fixed supports."""

import cmath
import math
from typing import assert_never

from problems.definition.mechanism import GROUND, Clamp, Mesh, Roll, Rope, Slider, Spring
from problems.figures import symbols
from problems.figures.drawing import Layer
from problems.figures.scheme.sketch import Sketch
from problems.figures.scheme.slots import SLOT, cut_groove, cut_slot
from problems.figures.scheme.tracks import Track
from problems.figures.scheme.wording import slope_in_words
from problems.figures.shapes import Box, Line, Pen, Shape, samples, unit, upper_side
from problems.i18n.language import Message

GUIDE = 8.0
WEIGHT = 3.6 + 3j

_BLOCK_RIM = ((0.6, 1), (-0.6, 1), (0.6, -1), (-0.6, -1), (1, 0.4), (-1, 0.4), (1, -0.4), (-1, -0.4))
_FOOTINGS = (-1j, 1j, -1, 1, *(cmath.rect(1, math.radians(angle)) for angle in (-135, -45, 135, 45)))


def draw_joints(sketch: Sketch) -> None:
    for joint in sketch.mechanism.joints:
        match joint:
            case Rope():
                _rope(sketch, joint)
            case Roll() | Mesh():
                _contact(sketch, joint)
            case Clamp():
                _clamp(sketch, joint)
            case Slider():
                pass  # Blocks come last, since their guides go where there is room.
            case _:
                assert_never(joint)
    for slider in sketch.mechanism.sliders:
        _slider(sketch, slider)


def draw_supports(sketch: Sketch) -> None:
    pins = sketch.mechanism.pins
    for point in sketch.pivots:
        place = sketch.at[point]
        footprint = (2.5, 4, 4 + 2j, 4 - 2j, 4.5 + 4j, 4.5 - 4j, 6, 6 + 3j, 6 - 3j)
        probes = [[place + way * spot for spot in footprint] for way in _FOOTINGS]
        way = _FOOTINGS[sketch.canvas.freest(probes, (0, 5, 7, 7, 16, 16, 16, 16))]
        sketch.canvas.add(Layer.SUPPORTS, *symbols.support(_apex(sketch, point, way), way), on=GROUND)
    if sketch.pivots:
        sketch.say(Message("Fixed pivots: {points}.", points=sketch.pivots))
    if moving := [point for point, links in pins.items() if GROUND not in links]:
        sketch.say(Message("Pins: {points}.", points=moving))


def _apex(sketch: Sketch, point: str, way: complex) -> complex:
    """Where the support's pin is. One that stands beside the beam is drawn here."""
    if not sketch.is_propped(point):
        return sketch.at[point]
    apex = sketch.at[point] + way * (symbols.PIN + Pen.BAR.width / 2)
    sketch.canvas.add(Layer.POINTS, symbols.pin(apex))
    return apex


def anchor(sketch: Sketch, point: str, other: str) -> None:
    """A wall for a rope or a spring that is tied to the ground."""
    if sketch.mechanism.links_at(point) in ([], [GROUND]):
        place = sketch.at[point]
        sketch.canvas.add(Layer.SUPPORTS, *symbols.wall(place, unit(place - sketch.at[other]), 4), on=GROUND)


def _clamp(sketch: Sketch, clamp: Clamp) -> None:
    """Draws a clamp's wall, level or upright, whichever is more nearly square to the link."""
    place = sketch.at[clamp.at]
    ends = [end for bar in sketch.bars[clamp.clamp] for end in bar] or sketch.rims[clamp.clamp]
    nearest = min(
        (end for end in ends if abs(end - place) > 1), key=lambda end: abs(end - place), default=place + 1j
    )
    inward = max(_FOOTINGS[:4], key=lambda way: round(((place - nearest) / way).real, 6))
    sketch.canvas.add(Layer.SUPPORTS, *symbols.wall(place, inward, 5.5), on=GROUND)
    sketch.say(
        Message("Link {link} is built in at {point}.", link=sketch.title_of(clamp.clamp), point=clamp.at)
    )


def _rope(sketch: Sketch, rope: Rope) -> None:
    sketch.canvas.add(Layer.GUIDES, Line(tuple(sketch.at[end] for end in rope.ends), Pen.OUTLINE))
    for link, end, other in zip(rope.links, rope.ends, rope.ends[::-1], strict=True):
        if link == GROUND and link not in rope.centres:
            anchor(sketch, end, other)
    sketch.say(Message("A rope runs from {start} to {end}.", start=rope.ends[0], end=rope.ends[1]))


def _contact(sketch: Sketch, joint: Roll | Mesh) -> None:
    sketch.say(
        Message(
            "Wheel {link} rolls without slip at {point}.",
            link=sketch.title_of(joint.wheel),
            point=joint.contact,
        )
    )
    if joint.over_centre:
        return
    centre, contact = sketch.at[joint.centre], sketch.at[joint.contact]
    if joint.over == GROUND:
        largest = max((circle.radius for circle in sketch.circles_of(joint.wheel)), default=0) * sketch.scale
        _surface(sketch, joint.wheel, centre, contact, max(largest + 4, GUIDE))
    else:
        _edge(sketch, joint.wheel, joint.over, centre, 1j * unit(contact - centre), contact - centre)


def _surface(sketch: Sketch, runner: str, at: complex, contact: complex, half: float) -> None:
    """A fixed wall that the runner's point `at` keeps its distance from."""
    inward = unit(contact - at)

    def draw(low: float, high: float) -> list[Shape]:
        return symbols.wall(contact + 1j * inward * (low + high) / 2, inward, (high - low) / 2)

    sketch.lay(Track(runner, GROUND, at, 1j * inward, Layer.SUPPORTS, draw, -half, half))


def _edge(sketch: Sketch, runner: str, guide: str, at: complex, way: complex, offset: complex = 0j) -> None:
    """Lays a track along a guide's bar, which is drawn already but must reach over the whole motion."""

    def draw(low: float, high: float) -> list[Shape]:
        return [Line((at + offset + low * way, at + offset + high * way), Pen.BAR)]

    sketch.lay(Track(runner, guide, at, way, Layer.BARS, draw))


def _slider(sketch: Sketch, slider: Slider) -> None:
    seat, way, link = sketch.at[sketch.seat(slider)], sketch.way_of(slider), slider.slider
    name = sketch.title_of(link)
    if _hangs(sketch, slider):
        sketch.canvas.add(Layer.BLOCKS, symbols.block(seat, 1, WEIGHT), on=link)
        sketch.rims[link] += [seat + WEIGHT.real, seat - WEIGHT.real]
        sketch.say(Message("Weight {link} hangs on the rope.", link=name))
        return
    if is_roller(sketch, slider):
        ways = [-upper_side(way), upper_side(way)]
        footing = ways[
            sketch.canvas.freest([[seat + side * depth for depth in (3, 5, 7)] for side in ways], 4)
        ]
        sketch.canvas.add(
            Layer.SUPPORTS, *symbols.roller(_apex(sketch, sketch.seat(slider), footing), footing)
        )
        sketch.say(
            Message("A roller support at {point} can move {course}.", point=name, course=slope_in_words(way))
        )
        return
    if slider.centre:
        cut_groove(sketch, slider, sketch.at[slider.centre])
        sketch.say(
            Message("{link} moves in a circular groove about {point}.", link=name, point=slider.centre)
        )
    elif slider.guide == GROUND:
        sketch.say(
            Message("Slider {link} moves on a fixed guide, {course}.", link=name, course=slope_in_words(way))
        )
    else:
        sketch.say(
            Message("Slider {link} moves along link {guide}.", link=name, guide=sketch.title_of(slider.guide))
        )
    if slider.guide == GROUND and not slider.centre and _is_rod(sketch, slider):
        for side in (1j * way, -1j * way):
            sketch.canvas.add(Layer.SUPPORTS, *symbols.wall(seat + side, side, 4), on=GROUND)
        sketch.canvas.add(Layer.BARS, Line((seat - 6 * way, seat + 6 * way), Pen.BAR), on=link)
        _edge(sketch, GROUND, link, seat, way)
    else:
        _block(sketch, slider, seat, way)


def _block(sketch: Sketch, slider: Slider, seat: complex, way: complex) -> None:
    in_slot = bool(slider.centre) or cut_slot(sketch, slider)
    half = complex(2.6, SLOT) if in_slot else symbols.BLOCK
    if slider.guide == GROUND and not in_slot:
        _fixed_guide(sketch, slider.slider, seat, way)
    elif not in_slot:
        _edge(sketch, slider.slider, slider.guide, seat, way)
    if in_slot and sketch.seat(slider) not in sketch.mechanism.pins and not sketch.bars[slider.slider]:
        sketch.canvas.add(Layer.POINTS, symbols.dot(seat, SLOT - 0.3), on=slider.slider)
        return
    # A block that slides on a bar covers the bar, and its own rod covers the block.
    on_bar = slider.guide != GROUND
    sketch.canvas.add(
        Layer.SLEEVES if on_bar else Layer.BLOCKS, symbols.block(seat, way, half), on=slider.slider
    )
    sketch.rims[slider.slider] += [seat + way * complex(x * half.real, y * half.imag) for x, y in _BLOCK_RIM]


def _hangs(sketch: Sketch, slider: Slider) -> bool:
    """Whether the block is held by a vertical rope alone, and so is a hanging weight with no guide shown."""
    mechanism, link = sketch.mechanism, slider.slider
    ropes = [joint for joint in mechanism.joints if isinstance(joint, Rope) and link in joint.links]
    runs = [unit(sketch.at[rope.ends[0]] - sketch.at[rope.ends[1]]) for rope in ropes]
    upright = all(abs(way.real) < 1e-6 for way in (sketch.way_of(slider), *runs))
    pinned = any(point in mechanism.pins for point in mechanism.links[link])
    return (
        bool(ropes)
        and upright
        and slider.guide == GROUND
        and not (pinned or slider.centre or sketch.bars[link])
    )


def is_roller(sketch: Sketch, slider: Slider) -> bool:
    """Whether the block is a roller support: pinned, on a fixed guide, in a structure at rest."""
    pinned = sketch.seat(slider) in sketch.mechanism.pins and not sketch.bars[slider.slider]
    return pinned and slider.guide == GROUND and not (slider.centre or sketch.mechanism.drive)


def _is_rod(sketch: Sketch, slider: Slider) -> bool:
    """Whether the link is a bar that slides along itself, and so goes through a bearing and has no block."""
    seat, way = sketch.seat(slider), sketch.way_of(slider)
    springs = (load.between for load in sketch.mechanism.loads if isinstance(load, Spring))
    if seat in sketch.mechanism.pins or any(seat in ends for ends in springs):
        return False
    bars = [[(end - sketch.at[seat]) / way for end in bar] for bar in sketch.bars[slider.slider]]
    return any(abs(start.imag) + abs(end.imag) < 0.1 for start, end in bars)


def _fixed_guide(sketch: Sketch, link: str, seat: complex, way: complex) -> None:
    """Draws a block's fixed guide.

    A level or sloping guide lies under its block; an upright one has the walls that no rod crosses.
    """
    across = symbols.BLOCK.imag
    lower = -upper_side(way)
    sides = [lower, -lower]
    probes = [[seat + side * complex(across + 1, along) for along in range(-7, 8, 2)] for side in sides]
    if abs(way.real) > 1e-6:
        sides = [sides[sketch.canvas.freest(probes, 8)]]
    else:
        rods = samples(Line(bar) for bars in sketch.bars.values() for bar in bars)
        wall = Box(complex(across, -GUIDE), complex(across + symbols.HATCH, GUIDE))
        sides = [side for side in sides if not wall.holds((rods - seat) / side).any()] or sides
    for side in sides:
        _surface(sketch, link, seat, seat + across * side, GUIDE)
