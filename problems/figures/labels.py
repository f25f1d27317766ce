"""Finds each label a place near its subject where it touches nothing."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from problems.figures.lettering import EM, Lettering, typeset
from problems.figures.shapes import Box, Places

SIZE = 4.0
SMALL = 3.4

CELL = 0.4
CLEAR_OF_LINES = 0.55
CLEAR_OF_LABELS = 0.9
ROOMY = 1.3

_WAYS = np.exp(2j * np.pi * np.arange(24) / 24)
_NEAR = np.array([0, 0.5, 1, 1.6, 2.3, 3.1, 4, 5])
_FAR = np.arange(6.0, 40.0)


@dataclass(frozen=True)
class Label:
    """Stands `gap` away from one of the `anchors`, the earlier the better, and towards `way` if it can.

    Labels of a lower `rank` choose first. `shift` then moves the label, whatever lies there.
    """

    latex: str
    anchors: tuple[complex, ...]
    way: complex = 0j
    gap: float = 0.9
    size: float = SIZE
    rank: int = 1
    shift: complex = 0j


@dataclass(frozen=True)
class PlacedLabel:
    lettering: Lettering
    size: float
    box: Box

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
        (left, bottom), (right, top) = (
            self._edges(centres - half),
            self._edges(centres + half + CELL * (1 + 1j)),
        )
        return (
            self.sums[right, top] - self.sums[left, top] - self.sums[right, bottom] + self.sums[left, bottom]
        )


def place(labels: Sequence[Label], ink: Places) -> tuple[PlacedLabel, ...]:
    ink_map = _InkMap(ink)
    placed: list[PlacedLabel] = []
    for label in sorted(labels, key=lambda label: label.rank):
        lettering = typeset(label.latex)
        if not lettering.glyphs:
            continue
        low, high = lettering.corners
        half = (high - low) * label.size / EM / 2
        centre = _best_centre(label, half, ink_map, [other.box for other in placed]) + label.shift
        placed.append(PlacedLabel(lettering, label.size, Box(centre - half, centre + half)))
    return tuple(placed)


def _best_centre(label: Label, half: complex, ink: _InkMap, taken: list[Box]) -> complex:
    for distances in (_NEAR, _FAR):
        centres, costs = _candidates(label, half, distances)
        clashes = ink.within(centres, half + CLEAR_OF_LINES * (1 + 1j)) + _touches(centres, half, taken)
        cramped = np.minimum(ink.within(centres, half + ROOMY * (1 + 1j)), 20)
        best = np.argmin(costs + 0.06 * cramped + 1000 * clashes)
        if not clashes[best]:
            break
    return complex(centres[best])


def _candidates(
    label: Label, half: complex, distances: NDArray[np.float64]
) -> tuple[Places, NDArray[np.float64]]:
    ways = _WAYS * (label.way or 1)
    to_edge = 1 / np.maximum(np.abs(ways.real) / half.real, np.abs(ways.imag) / half.imag)
    offsets = (ways * (to_edge + label.gap + distances[:, None])).ravel()
    # With no way of its own, a label is read most easily above its subject.
    detour = 2.2 * np.abs(np.angle(_WAYS)) if label.way else 0.3 * (1 - ways.imag)
    costs = (distances[:, None] + detour).ravel()
    anchors = np.array(label.anchors, complex)[:, None]
    return (anchors + offsets).ravel(), (0.5 * np.arange(len(anchors))[:, None] + costs).ravel()


def _touches(centres: Places, half: complex, taken: list[Box]) -> NDArray[np.int32]:
    count = np.zeros(len(centres), np.int32)
    area = Box.around(centres)
    for box in taken:
        reach = Box(box.low - half, box.high + half).grown(CLEAR_OF_LABELS)
        if reach.meets(area):
            count += reach.holds(centres)
    return count
