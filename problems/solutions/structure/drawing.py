"""Draws the input links and the Assur groups, each by itself as it stands in the mechanism."""

from dataclasses import dataclass

from problems.definition.mechanism import GROUND, Slider
from problems.figures import Figure, symbols
from problems.figures.drawing import Canvas, Layer
from problems.figures.labels import SMALL, Label
from problems.figures.shapes import Arc, Box, Fill, Line, Pen, hull, unit, upper_side
from problems.figures.svg import to_figure
from problems.solutions.kinematics.layout import Layout
from problems.solutions.structure.pairs import Pair, group_symbol
from problems.solver.structure.groups import Group

_LARGEST = 30 + 30j
_CELL = 54 - 56j
_IN_A_ROW = 3
_GUIDE = 9.0


def draw_groups(layout: Layout, groups: list[Group], pairs: list[Pair], description: str) -> Figure:
    canvas, earlier = Canvas(), {GROUND}
    outlines = []
    for group in groups:
        present = earlier | set(group.links)
        outlines.append(_Outline(layout, group, [p for p in pairs if _is_own(layout, p, group, present)]))
        earlier = present
    sizes = [outline.box.size for outline in outlines]
    shares = [max(size.real / _LARGEST.real, size.imag / _LARGEST.imag) for size in sizes]
    # A small group is enlarged, so that its pairs stay apart.
    scales = [1 / (max(share, max(shares) / 2) or 1) for share in shares]
    height = max(size.imag * scale for size, scale in zip(sizes, scales, strict=True))
    for number, (outline, scale) in enumerate(zip(outlines, scales, strict=True)):
        row, column = divmod(number, _IN_A_ROW)
        middle = complex(column * _CELL.real, row * _CELL.imag)
        outline.draw(canvas, middle, scale)
        foot = middle - 1j * (height / 2 + 9)
        canvas.label(Label(group_symbol(layout.notation, outline.group), (foot,), -1j, rank=0))
    return to_figure(canvas.finish(), description)


def _is_own(layout: Layout, pair: Pair, group: Group, present: set[str]) -> bool:
    links = set(pair.links if pair.joint else layout.mechanism.links_at(pair.point))
    return bool(links & set(group.links)) and len(links & present) > 1


@dataclass(frozen=True)
class _Outline:
    layout: Layout
    group: Group
    pairs: list[Pair]

    def points(self, link: str) -> list[str]:
        """The points that a link is drawn through, which are those of its pairs."""
        mechanism = self.layout.mechanism
        seats = [p.point for p in self.pairs if isinstance(p.joint, Slider) and link in p.links]
        ends = [rope.ends[rope.links.index(link)] for rope in mechanism.ropes if link in rope.links]
        own = [point for point in mechanism.links[link] if point in mechanism.pins] + seats + ends
        own += [centre for centre, _ in self.layout.wheels(link)]
        carries = any(slider.guide == link for slider in mechanism.sliders) and len(set(own)) < 2
        own += [self.layout.seat(s) for s in mechanism.sliders if s.guide == link] if carries else []
        return list(dict.fromkeys(own or mechanism.links[link]))

    @property
    def box(self) -> Box:
        at, links = self.layout.at, self.group.links
        wheels = [wheel for link in links for wheel in self.layout.wheels(link)]
        rims = [at[centre] + side * radius * (1 + 1j) for centre, radius in wheels for side in (1, -1)]
        return Box.around([at[point] for link in links for point in self.points(link)] + rims)

    def draw(self, canvas: Canvas, middle: complex, scale: float) -> None:
        layout, centre = self.layout, self.box.centre
        at = {point: middle + (place - centre) * scale for point, place in layout.at.items()}
        named = dict.fromkeys(pair.point for pair in self.pairs)
        for link in self.group.links:
            self._draw_link(canvas, link, at, scale)
            named |= dict.fromkeys(point for point in self.points(link) if point in layout.mechanism.pins)
        for pair in self.pairs:
            self._draw_pair(canvas, pair, at[pair.point], middle)
        for point in named:
            mark = symbols.pin if point in layout.mechanism.pins else symbols.dot
            canvas.add(Layer.POINTS, mark(at[point]))
            canvas.label(Label(layout.notation.point(point), (at[point],), gap=1.6, rank=0))

    def _draw_link(self, canvas: Canvas, link: str, at: dict[str, complex], scale: float) -> None:
        corners = hull(at[point] for point in self.points(link))
        anchors: tuple[complex, ...] = (sum(corners) / len(corners),)
        gap, way = 3.0, 0j
        if len(corners) > 2:
            canvas.add(Layer.BODIES, Line(corners, Pen.OUTLINE, Fill.GREY))
            gap = 0.0
        elif len(corners) == 2:
            canvas.add(Layer.BARS, Line(corners, Pen.BAR))
            gap, way = 1.0, upper_side(unit(corners[1] - corners[0]))
        for centre, radius in self.layout.wheels(link):
            canvas.add(Layer.BODIES, Arc(at[centre], radius * scale, Pen.OUTLINE))
            anchors, gap = (at[centre] + radius * scale * unit(1 + 1j),), 1.0
        canvas.label(Label(self.layout.notation.link_number(link), anchors, way, gap, SMALL))

    def _draw_pair(self, canvas: Canvas, pair: Pair, at: complex, middle: complex) -> None:
        is_input = self.group.assur_class == 1
        if isinstance(pair.joint, Slider):
            way, own = self.layout.way(pair.joint), pair.joint.guide in self.group.links
            canvas.add(
                Layer.GUIDES, Line((at - _GUIDE * way, at + _GUIDE * way), Pen.BAR if own else Pen.AXIS)
            )
            canvas.add(Layer.SLEEVES if own else Layer.BLOCKS, symbols.block(at, way, 0.8 * symbols.BLOCK))
            if is_input and pair.joint.guide == GROUND:
                below = -upper_side(way)
                canvas.add(Layer.SUPPORTS, *symbols.wall(at + below * 0.8 * symbols.BLOCK.imag, below, 6))
        elif is_input and pair.joint is None and GROUND in pair.links:
            canvas.add(Layer.SUPPORTS, *symbols.support(at, 1j if at.imag > middle.imag + 1 else -1j))
