"""Velocity and acceleration plans: the steps' own sums, drawn from one pole to a round scale."""

import math
import re
from collections.abc import Iterator
from itertools import accumulate, combinations, pairwise

from problems.definition.mechanism import GROUND
from problems.figures import Figure, symbols
from problems.figures.drawing import Canvas, Layer
from problems.figures.labels import SMALL, Label
from problems.figures.shapes import Box, Line, Pen, unit
from problems.figures.svg import to_figure
from problems.i18n.language import Message
from problems.solutions.document import Block, Picture, table
from problems.solutions.kinematics.field import Field
from problems.solutions.kinematics.terms import VELOCITY, Term, as_vector

_ROOM = 125 + 90j
_ROUND = (1, 2, 2.5, 4, 5, 10)
_SAME_PLACE = 0.05
_LABELLED = 5.0
_COLUMNS = 8


def plan_of(field: Field) -> list[Block]:
    """The plan's text and figure; nothing if nothing moves."""
    notation, of_velocities = field.notation, field.order is VELOCITY
    polygons = [[term for term in map(field.settled, terms) if term.factor] for terms in field.polygons]
    corners = [corner for terms in polygons for corner in accumulate(term.vector for term in terms)]
    if not any(corners):
        return []
    scale = _round_scale(Box.around([0j, *corners]).size)
    unit_text = Message("(m/s)/mm") if of_velocities else Message("(m/s²)/mm")
    stated = rf"$\mu_{field.order.letter} = {notation.number(scale)}$ {notation.say(unit_text)}"
    pole = "p" if of_velocities else r"\pi"
    title = Message("Velocity plan") if of_velocities else Message("Acceleration plan")
    sizes = {
        f"{field.order.letter}_{{{name}}}": abs(vector) for name, vector in field.vectors.items() if vector
    }
    sizes |= {term.sign: abs(term.factor) for terms in polygons for term in terms if term.sign not in sizes}
    opening = Message(
        "Take the scale {scale} and lay off the vector equations from the pole {pole}. The end of a point's "
        "vector bears the same letter in lower case. A vector's length on the plan is its magnitude "
        "divided by the scale:",
        scale=stated,
        pole=f"${pole}$",
    )
    return [
        notation.say(opening),
        *_lengths(field, sizes, scale),
        *_similarity(field, scale),
        Picture(
            _figure(field, polygons, scale, pole, notation.say(title)), f"{notation.say(title)}, {stated}"
        ),
    ]


def _round_scale(size: complex) -> float:
    least = max(size.real / _ROOM.real, size.imag / _ROOM.imag)
    power = 10.0 ** math.floor(math.log10(least))
    return next(step * power for step in _ROUND if step * power >= least * (1 - 1e-9))


def _lengths(field: Field, sizes: dict[str, float], scale: float) -> Iterator[str]:
    notation, entries = field.notation, list(sizes.items())
    heads = [notation.say(word) for word in (Message("Vector"), Message("On the plan, mm"))]
    count = math.ceil(len(entries) / math.ceil(len(entries) / _COLUMNS))
    for part in (entries[start : start + count] for start in range(0, len(entries), count)):
        yield table(
            [heads[0], *(f"${as_vector(symbol)}$" for symbol, _ in part)],
            [
                [
                    f"${notation.unit(field.order.unit)[2:]}$",
                    *(f"${notation.number(size)}$" for _, size in part),
                ],
                [heads[1], *(f"${notation.number(round(size / scale, 1))}$" for _, size in part)],
            ],
        )


def _images(field: Field, link: str) -> dict[str, complex]:
    """The ends of the vectors of the link's points."""
    layout = field.layout
    fixed = set(layout.mechanism.links.get(GROUND, ())) & set(layout.mechanism.links[link])
    names = {point: layout.name(point, link) for point in layout.points_of(link)}
    return {
        p: field.vectors.get(name, 0j) for p, name in names.items() if name in field.vectors or p in fixed
    }


def _similarity(field: Field, scale: float) -> Iterator[str]:
    layout, notation, number = field.layout, field.notation, field.notation.number
    for link in layout.mechanism.moving_links:
        images = _images(field, link)
        points = sorted(images, key=lambda point: point not in layout.mechanism.pins)
        if (
            len(points) < 3
            or not (base := layout.span(*points[:2]))
            or images[points[0]] == images[points[1]]
        ):
            continue
        first, second = points[:2]
        drawn = abs(images[second] - images[first]) / scale
        yield notation.say(
            Message(
                "The points of link {link} form on the plan a figure similar to the link and lettered the "
                "same way round:",
                link=layout.title(link),
            )
        )
        for point in (point for point in points[2:] if layout.span(first, point)):
            side, whole = (layout.name(first, link) + layout.name(end, link) for end in (point, second))
            length = abs(layout.span(first, point))
            yield notation.step(
                _lower(side),
                rf"{_lower(whole)}\,\frac{{{side}}}{{{whole}}}",
                rf"{number(drawn)}\cdot\frac{{{number(length)}}}{{{number(abs(base))}}}",
                value=drawn * length / abs(base),
                unit="mm",
            )


def _lower(symbol: str) -> str:
    return re.sub(
        r"\\[A-Za-z]+|[^\W\d_]", lambda found: found[0] if found[0][1:] else found[0].lower(), symbol
    )


def _figure(field: Field, polygons: list[list[Term]], scale: float, pole: str, description: str) -> Figure:
    canvas = Canvas()
    ends = {_lower(name): vector / scale for name, vector in field.vectors.items()}
    pins = field.layout.mechanism.pins
    ends |= {_lower(field.notation.point(point)): 0j for point, links in pins.items() if GROUND in links}
    for end in ends.values():
        _arrow(canvas, 0j, end, Pen.BAR)
    parts = {
        term.sign: (term, tail / scale, tip / scale)
        for terms in polygons
        for term, (tail, tip) in zip(terms, pairwise([0j, *accumulate(t.vector for t in terms)]), strict=True)
        if term.kind != "whole" and term.sign[2:][1:-1] not in field.vectors
    }
    for term, tail, tip in parts.values():
        _arrow(canvas, tail, tip, Pen.OUTLINE if term.kind in ("normal", "coriolis") else Pen.THIN)
        if abs(tip - tail) > _LABELLED:
            anchors = tuple(tail + (tip - tail) * share for share in (0.5, 0.62, 0.38, 0.75, 0.25))
            canvas.label(Label(as_vector(term.sign), anchors, gap=0.7, size=SMALL, rank=2))
    for link in field.layout.mechanism.moving_links:
        images = [image / scale for image in _images(field, link).values()]
        if len(images) > 2:
            canvas.add(Layer.CONSTRUCTION, *(Line(pair) for pair in combinations(images, 2)))
    _letter(canvas, {pole: 0j} | {f"{name}'" if name == pole else name: end for name, end in ends.items()})
    return to_figure(canvas.finish(), description)


def _arrow(canvas: Canvas, tail: complex, tip: complex, pen: Pen) -> None:
    if abs(tip - tail) > _SAME_PLACE:
        canvas.add(Layer.ARROWS, *symbols.arrow(tail, tip, pen))


def _letter(canvas: Canvas, ends: dict[str, complex]) -> None:
    """Labels the ends of the vectors. Ends that coincide share a label."""
    places: dict[complex, list[str]] = {}
    for name, end in ends.items():
        places.setdefault(next((p for p in places if abs(p - end) < _SAME_PLACE), end), []).append(name)
    middle = sum(places) / len(places)
    canvas.add(Layer.POINTS, symbols.pin(0j))
    for place, names in places.items():
        canvas.label(Label(r",\,".join(names), (place,), unit(place - middle), gap=1.3, rank=0, firmness=0.8))
