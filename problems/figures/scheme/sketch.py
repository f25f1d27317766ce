"""A scheme in the making: where its points lie on paper, what is drawn so far, and the same in words."""

import cmath
import re
from dataclasses import replace
from functools import cached_property
from itertools import combinations

from problems.definition.figure import LabelHint
from problems.definition.mechanism import GROUND, Slider, Spring
from problems.figures.drawing import Canvas
from problems.figures.labels import Label
from problems.figures.scheme.circles import Circle, find_circles
from problems.figures.scheme.givens import Givens, name_in
from problems.figures.scheme.tracks import Coil, Track
from problems.figures.shapes import Box, Shape, unit
from problems.i18n.language import Message

USUAL_SIZE = 70 + 44j
LARGEST_SIZE = 120 + 96j
SMALLEST_DETAIL = 6.0
SHORTEST_BAR = 25.0
SMALLEST_GEAR = 14.0
SMALLEST_STEP = 8.0
SAME_PLACE = 0.01


class Sketch:
    """The state that the steps of drawing a scheme share.

    For each link, `bars` and `outlines` are its body, and `rims` are places that a leader may touch.

    `marked` holds the givens that are shown already, so that none is shown twice.
    """

    def __init__(self, givens: Givens) -> None:
        self.givens = givens
        self.mechanism = givens.mechanism
        self.hints = givens.hints
        self.circles = find_circles(givens)
        self.canvas = Canvas()
        self.notes: list[Message] = []
        self.bars: dict[str, list[tuple[complex, complex]]] = {link: [] for link in self.mechanism.links}
        self.rims: dict[str, list[complex]] = {link: [] for link in self.mechanism.links}
        self.outlines: dict[str, list[Shape]] = {link: [] for link in self.mechanism.links}
        self.marked: set[str] = set()
        self.tracks: list[Track] = []
        self.coils: list[Coil] = []
        self.scale, origin = self._fit()
        self.at = {point: (place - origin) * self.scale for point, place in givens.position.items()}

    def _fit(self) -> tuple[float, complex]:
        """Millimetres to a metre, and the middle. The figure grows if its details would be too small."""
        box = Box.around(self._outermost() or self.givens.position.values())
        size = box.size if abs(box.size) else 1 + 1j
        usual, largest = (1 / max(size.real / s.real, size.imag / s.imag) for s in (USUAL_SIZE, LARGEST_SIZE))
        wanted = [usual]
        for link in self.mechanism.moving_links:
            places = (self.givens.position[point] for point in self.mechanism.links[link])
            gaps = [abs(b - a) for a, b in combinations(places, 2) if abs(b - a) * usual > SAME_PLACE]
            if gaps:
                wanted.append(SMALLEST_DETAIL / min(gaps))
                wanted.append(0 if self.circles_of(link) else SHORTEST_BAR / max(gaps))
        wanted += [SMALLEST_GEAR / circle.radius for circle in self.circles if circle.toothed]
        wanted += [SMALLEST_STEP / c.radius for c in self.circles if len(self.circles_of(c.link)) > 1]
        return min(max(wanted), largest), box.centre

    def _outermost(self) -> list[complex]:
        at = self.givens.position
        places = [at[point] for points in self.mechanism.links.values() for point in points]
        places += [at[name] for kind, name, _ in self.hints.names_used() if kind == "point"]
        places += [at[point] for point in (*self.shown, *self._ends)]
        constructions = (call for point, call in self.givens.constructions.items() if point in self.shown)
        places += [at[name_in(call.arguments[0])] for call in constructions if call.function == "polar"]
        rounds = [(circle.centre, circle.radius) for circle in self.circles]
        rounds += [(hint.centre, self.givens.value(hint.radius.tree)) for hint in self.hints.circles]
        return places + [
            at[centre] + side * radius * (1 + 1j) for centre, radius in rounds for side in (1, -1)
        ]

    @cached_property
    def _ends(self) -> set[str]:
        """The ends of ropes, and the fixed ends of springs."""
        mechanism = self.mechanism
        ends = {end for rope in mechanism.ropes for end in rope.ends}
        springs = (load.between for load in mechanism.loads if isinstance(load, Spring))
        return ends | {end for pair in springs for end in pair if mechanism.links_at(end) in ([], [GROUND])}

    @cached_property
    def shown(self) -> list[str]:
        """The points that get a mark and a name. A bare end of a rope or a spring gets neither."""
        mechanism = self.mechanism
        shown = {point for points in mechanism.links.values() for point in points} - self._ends
        shown |= {*mechanism.pins, *self.hints.points, *self.givens.asked_names}
        shown |= {slider.centre for slider in mechanism.sliders if slider.centre}
        shown |= {circle.centre for circle in self.circles}
        hidden = {point for point, hint in self.hints.points.items() if hint.hide} - mechanism.pins.keys()
        return [point for point in mechanism.points if point in shown - hidden]

    def circles_of(self, link: str) -> list[Circle]:
        return [circle for circle in self.circles if circle.link == link]

    def carrier_of(self, point: str) -> str:
        """The link that the point moves with; none for a point of construction."""
        links = self.mechanism.links_at(point)
        links += [circle.link for circle in self.circles if circle.centre == point]
        links += [slider.guide for slider in self.mechanism.sliders if slider.centre == point]
        return next(iter(links), "")

    @cached_property
    def pivots(self) -> list[str]:
        fixed = [point for point, links in self.mechanism.pins.items() if GROUND in links]
        return fixed + [
            point for point, hint in self.hints.points.items() if hint.pivot and point not in fixed
        ]

    def is_propped(self, point: str) -> bool:
        """Whether the support at this point is drawn beside its beam.

        In a structure a pin on an unbroken beam would read as a hinge, so it stands beside it.
        """
        links = self.mechanism.pins.get(point, [])
        bars = [self.bars[link] for link in links if self.bars[link]]
        held = GROUND in links or any(
            s.guide == GROUND and self.seat(s) == point for s in self.mechanism.sliders
        )
        if self.mechanism.drive or not held or len(bars) != 1:
            return False
        at = self.at[point]
        through = [(a, b) for a, b in bars[0] if abs(at - a) + abs(at - b) < abs(b - a) + SAME_PLACE]
        return len([end for bar in through for end in bar if abs(at - end) > SAME_PLACE]) > 1

    def lay(self, track: Track) -> None:
        self.tracks.append(track)
        if track.low < track.high:
            self.canvas.add(track.layer, *track.draw(track.low, track.high))

    def seat(self, slider: Slider) -> str:
        return self.mechanism.links[slider.slider][0]

    def way_of(self, slider: Slider) -> complex:
        """The positive direction along the guide; counter-clockwise in a groove."""
        if slider.centre:
            return 1j * unit(self.at[self.seat(slider)] - self.at[slider.centre])
        return cmath.rect(1, self.givens.value(slider.angle.tree) if slider.angle else 0)

    def pivot_of(self, link: str) -> str | None:
        fixed = self.mechanism.links.get(GROUND, ())
        return next((point for point in self.mechanism.links[link] if point in fixed), None)

    @cached_property
    def numbers(self) -> dict[str, str]:
        """Each link's number: its place in order, unless the links' names end in numbers of their own."""
        links = self.mechanism.moving_links
        own = {link: match[1] for link in links if (match := re.fullmatch(r"[^A-Z0-9]+([0-9]+)", link))}
        if len(set(own.values())) < len(own):
            own = {}
        free = (str(number) for number in range(1, 2 * len(links) + 1) if str(number) not in own.values())
        return {link: own.get(link) or next(free) for link in links}

    def is_named_by_points(self, link: str) -> bool:
        letters = re.findall(r"[A-Z][0-9]*", link)
        return "".join(letters) == link and set(letters) <= self.at.keys()

    @cached_property
    def is_numbered(self) -> bool:
        if self.hints.link_numbers is not None:
            return self.hints.link_numbers
        if self.givens.asks("moving_links", "assur_groups", "mobility"):
            return True
        links = self.mechanism.moving_links
        return bool(self.mechanism.drive) and len(links) > 1 and not any(map(self.is_named_by_points, links))

    def index_of(self, link: str) -> str:
        """What follows ω or M to name the link."""
        if self.is_numbered:
            return self.numbers.get(link, "")
        return re.sub(r"([0-9]+)", r"_{\1}", link) if self.is_named_by_points(link) else ""

    def title_of(self, link: str) -> str:
        """What the description calls the link."""
        points = "".join(self.mechanism.links[link])
        return f"{self.numbers[link]} ({points})" if self.is_numbered and link != GROUND else points

    def say(self, sentence: Message) -> None:
        """Adds a sentence to the figure's description."""
        self.notes.append(sentence)

    def label(self, label: Label, hint: LabelHint | None = None) -> None:
        if hint is None:
            self.canvas.label(label)
        elif not hint.hide:
            self.canvas.label(replace(label, shift=complex(*hint.shift)))

    def label_given(self, label: Label, parameter: str | None) -> None:
        self.label(label, self.hints.parameters.get(parameter or ""))
