"""Finds each label a place near its subject where it touches nothing."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from problems.figures.lettering import EM, Lettering, typeset
from problems.figures.shapes import Box, Line, Places, samples

SIZE = 4.0
SMALL = 3.4

CELL = 0.4
CLEAR_OF_LINES = 0.55
CLEAR_OF_LABELS = 0.9
ROOMY = 1.3
STRAY = 4.2
BEYOND_A_LINE = 3.5
MISTAKEN = 9.0

_WAYS = np.exp(2j * np.pi * np.arange(24) / 24)
_NEAR = np.array([0, 0.5, 1, 1.6, 2.3, 3.1, 4, 5])
_FAR = np.arange(6.0, 40.0)


@dataclass(frozen=True)
class Label:
    """A label to be placed `gap` away from an anchor, the earlier the better, and towards `way` if it can."""

    latex: str
    anchors: tuple[complex, ...]
    way: complex = 0j
    gap: float = 0.9
    size: float = SIZE
    rank: int = 1
    shift: complex = 0j
    firmness: float = 2.2
    on: str = ""


@dataclass(frozen=True)
class PlacedLabel:
    lettering: Lettering
    size: float
    box: Box
    strayed_from: complex | None = None
    on: str = ""
    subject: complex = 0j

    @property
    def text(self) -> str:
        return self.lettering.text


class _InkMap:
    """Tells how much ink a box holds, from a table of running sums."""

    def __init__(self, ink: Places) -> None:
        self.low = Box.around(ink).grown(CELL).low
        columns, rows = self._cells(ink)
        cells = np.zeros((columns.max() + 2, rows.max() + 2), np.int32)
        cells[columns + 1, rows + 1] = 1
        self.sums = cells.cumsum(0, dtype=np.int32).cumsum(1, dtype=np.int32)

    def _cells(self, places: Places) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
        scaled = (places - self.low) / CELL
        return np.floor(scaled.real).astype(np.intp), np.floor(scaled.imag).astype(np.intp)

    def _edges(self, places: Places) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
        columns, rows = self._cells(places)
        width, height = self.sums.shape
        return np.minimum(np.maximum(columns, 0), width - 1), np.minimum(np.maximum(rows, 0), height - 1)

    def within(self, centres: Places, half: complex) -> NDArray[np.int32]:
        left, bottom = self._edges(centres - half)
        right, top = self._edges(centres + half + CELL * (1 + 1j))
        sums = self.sums
        ink: NDArray[np.int32] = sums[right, top] - sums[left, top] - sums[right, bottom] + sums[left, bottom]
        return ink


def place(labels: Sequence[Label], ink: Places) -> tuple[PlacedLabel, ...]:
    ink_map = _InkMap(ink)
    placed: list[PlacedLabel] = []
    points = np.array([label.anchors[0] for label in labels if label.rank == 0], complex)
    for label in sorted(labels, key=lambda label: label.rank):
        lettering = typeset(label.latex)
        if not lettering.glyphs:
            continue
        low, high = lettering.corners
        half = (high - low) * label.size / EM / 2
        centre = _best_centre(label, half, ink_map, [other.box for other in placed], points) + label.shift
        box = Box(centre - half, centre + half)
        anchor = min(label.anchors, key=lambda anchor: abs(anchor - box.nearest(anchor)))
        strayed = abs(anchor - box.nearest(anchor)) > label.gap + STRAY and not label.shift
        leader = anchor if strayed else None
        placed.append(PlacedLabel(lettering, label.size, box, leader, label.on, label.anchors[0]))
    return tuple(placed)


def leaders(labels: Sequence[PlacedLabel]) -> Iterator[Line]:
    """A thin line to its subject for each label that had to stand far off, unless it would cross a label."""
    for label in labels:
        if (anchor := label.strayed_from) is not None:
            leader = Line((anchor, label.box.grown(CLEAR_OF_LINES).nearest(anchor)))
            ink = samples([leader])
            if not any(other.box.grown(0.3).holds(ink).any() for other in labels):
                yield leader


def _best_centre(label: Label, half: complex, ink: _InkMap, taken: list[Box], points: Places) -> complex:
    ways = _WAYS * (label.way or 1)
    to_edge = 1 / np.maximum(np.abs(ways.real) / half.real, np.abs(ways.imag) / half.imag)
    for distances in (_NEAR, _FAR):
        # The axes are the anchor, the distance and the way.
        edges = np.array(label.anchors, complex)[:, None, None] + ways * (label.gap + distances[:, None])
        centres = (edges + ways * to_edge).ravel()
        clashes = ink.within(centres, half + CLEAR_OF_LINES * (1 + 1j)) + _touches(centres, half, taken)
        cramped = np.minimum(ink.within(centres, half + ROOMY * (1 + 1j)), 20)
        beyond_a_line = ink.within(edges, 0.2 + 0.2j).cumsum(axis=1) > 0
        costs = (_preferences(label, distances) + BEYOND_A_LINE * beyond_a_line).ravel()
        if label.rank == 0:
            costs += MISTAKEN * _nearer_to_another(centres, label.anchors[0], points)
        best = np.argmin(costs + 0.06 * cramped + 1000 * clashes)
        if not clashes[best]:
            break
    return complex(centres[best])


def _nearer_to_another(centres: Places, own: complex, points: Places) -> NDArray[np.bool_]:
    """Which places are nearer to another point, so that a letter there would read as that point's name."""
    others = points[np.abs(points - own) > CELL]
    nearest = np.abs(centres[:, None] - others).min(axis=1, initial=np.inf)
    return np.asarray(nearest < 1.15 * np.abs(centres - own))


def _preferences(label: Label, distances: NDArray[np.float64]) -> NDArray[np.float64]:
    # With no way of its own, a label is read most easily above its subject.
    detour = label.firmness * np.abs(np.angle(_WAYS)) if label.way else 0.3 * (1 - _WAYS.imag)
    costs: NDArray[np.float64] = (
        0.5 * np.arange(len(label.anchors))[:, None, None] + distances[:, None] + detour
    )
    return costs


def _touches(centres: Places, half: complex, taken: list[Box]) -> NDArray[np.int32]:
    count = np.zeros(len(centres), np.int32)
    area = Box.around(centres)
    for box in taken:
        reach = Box(box.low - half, box.high + half).grown(CLEAR_OF_LABELS)
        if reach.meets(area):
            count += reach.holds(centres)
    return count
