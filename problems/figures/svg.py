"""Writes a drawing as SVG with no styles, ids, fonts or links, so that any number may share a strict page."""

import math
import re
from dataclasses import dataclass, field
from html import escape

from problems.figures.drawing import Drawing
from problems.figures.labels import PlacedLabel
from problems.figures.lettering import EM
from problems.figures.shapes import Arc, Fill, Line, Shape

STROKED = 'fill="none" stroke="#000" stroke-linecap="round" stroke-linejoin="round"'

_NOT_IN_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Figure:
    svg: str
    description: str
    width_mm: float
    height_mm: float
    drawing: Drawing = field(repr=False, compare=False)


def to_figure(drawing: Drawing, description: str) -> Figure:
    lines, letters = "".join(map(shape_markup, drawing.shapes)), "".join(map(label_markup, drawing.labels))
    return framed(f'<g {STROKED}>{lines}</g><g fill="#000">{letters}</g>', drawing, description)


def framed(markup: str, drawing: Drawing, description: str) -> Figure:
    box = drawing.box
    width, height = round(box.size.real, 1), round(box.size.imag, 1)
    words = escape(_NOT_IN_XML.sub(" ", description))
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="{words}" '
        f'width="{width}mm" height="{height}mm" '
        f'viewBox="{_place(complex(box.low.real, box.high.imag))} {width} {height}"><title>{words}</title>'
        f"{markup}</svg>"
    )
    return Figure(svg, description, width, height, drawing)


def _place(place: complex) -> str:
    return f"{place.real:z.2f} {-place.imag:z.2f}"


def shape_markup(shape: Shape) -> str:
    fill = "" if shape.fill is Fill.NONE else f' fill="{shape.fill.value}"'
    dashes = f' stroke-dasharray="{shape.pen.dashes}"' if shape.pen.dashes else ""
    return f'<path d="{_path(shape)}" stroke-width="{shape.pen.width}"{fill}{dashes}/>'


def _path(shape: Shape) -> str:
    if isinstance(shape, Line):
        return "M" + "L".join(map(_place, shape.corners)) + ("" if shape.fill is Fill.NONE else "Z")
    if isinstance(shape, Arc):
        # One arc command cannot make a whole turn, and a half turn is sensitive to rounding.
        count = max(1, math.ceil(abs(shape.sweep) / 2.2))
        bend = f"A{shape.radius:.2f} {shape.radius:.2f} 0 0 {int(shape.sweep < 0)} "
        return "M" + bend.join(_place(shape.at(step / count)) for step in range(count + 1))
    return "".join(f"M{_place(start)}L{_place(end)}" for start, end in shape.pieces)


def label_markup(label: PlacedLabel) -> str:
    scale = label.size / EM
    origin = label.box.low - scale * label.lettering.corners[0]
    return "".join(
        f'<path transform="matrix({scale * glyph.scale:.5f} 0 0 {-scale * glyph.scale:.5f} '
        f'{_place(origin + scale * glyph.at)})" d="{glyph.outline}"/>'
        for glyph in label.lettering.glyphs
        if glyph.outline
    )
