"""Collects shapes and labels, and finds room for more."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from itertools import combinations

import numpy as np

from problems.figures.labels import Label, PlacedLabel, place
from problems.figures.shapes import Box, Places, Shape, samples

MARGIN = 1.2
ELBOW_ROOM = 1.6


class Layer(IntEnum):
    """A later layer covers an earlier one."""

    BODIES = 0
    CONSTRUCTION = 1
    SUPPORTS = 2
    GUIDES = 3
    BLOCKS = 4
    BARS = 5
    SLEEVES = 6
    RODS = 7
    ARROWS = 8
    POINTS = 9


@dataclass(frozen=True)
class Drawing:
    """Shapes in the order of painting, and the box that holds everything."""

    shapes: tuple[Shape, ...]
    labels: tuple[PlacedLabel, ...]
    box: Box


class Canvas:
    def __init__(self) -> None:
        self._layers: dict[Layer, list[Shape]] = {layer: [] for layer in Layer}
        self._labels: list[Label] = []
        self._unsampled: list[Shape] = []
        self._ink: Places = np.zeros(0, complex)
        self._promised: list[complex] = []

    def add(self, layer: Layer, *shapes: Shape) -> None:
        self._layers[layer] += shapes
        self._unsampled += shapes

    def label(self, label: Label) -> None:
        self._labels.append(label)
        if label.way:
            middle = label.anchors[0] + label.way * (label.gap + label.size / 2)
            self._promised += [middle + corner for corner in (0, 1.2, -1.2, 1.2j, -1.2j) for _ in range(3)]

    @property
    def ink(self) -> Places:
        if self._unsampled:
            self._ink = np.concatenate([self._ink, samples(self._unsampled)])
            self._unsampled = []
        return self._ink

    @property
    def box(self) -> Box:
        return Box.around(self.ink)

    def crowding(self, options: Sequence[Sequence[complex]]) -> list[float]:
        """For each option, how much ink and lettering lies near its places. All have as many places."""
        probes = np.array(options, complex)
        taken = np.concatenate([self.ink, np.array(self._promised, complex)])
        near = taken[Box.around(probes).grown(ELBOW_ROOM).holds(taken)]
        closeness = np.maximum(1 - np.abs(probes[..., None] - near) / ELBOW_ROOM, 0)
        return [round(float(total), 3) for total in closeness.sum(axis=(1, 2))]

    def freest(self, options: Sequence[Sequence[complex]], reluctance: float = 0.3) -> int:
        """The index of the least crowded option; each costs `reluctance` more than the one before."""
        costs = [crowd + reluctance * index for index, crowd in enumerate(self.crowding(options))]
        return costs.index(min(costs))

    def finish(self) -> Drawing:
        labels = place(self._labels, self.ink)
        boxes = [self.box, *(label.box for label in labels)]
        box = Box.around(corner for box in boxes for corner in (box.low, box.high))
        return Drawing(
            tuple(shape for layer in Layer for shape in self._layers[layer]), labels, box.grown(MARGIN)
        )


def overlaps(drawing: Drawing) -> list[str]:
    """Each label that touches a line or another label, in words."""
    inks = [(shape, samples([shape], step=0.05)) for shape in drawing.shapes]
    on_lines = [
        f"{label.text} touches a line"
        for label in drawing.labels
        if any(label.box.grown(shape.pen.width / 2).holds(ink).any() for shape, ink in inks)
    ]
    pairs = combinations(drawing.labels, 2)
    return on_lines + [f"{one.text} touches {other.text}" for one, other in pairs if one.box.meets(other.box)]
