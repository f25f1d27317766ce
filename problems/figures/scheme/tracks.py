"""The parts of a scheme whose length depends on how far the mechanism moves."""

from collections.abc import Callable
from dataclasses import dataclass

from problems.figures.drawing import Layer
from problems.figures.shapes import Line, Shape


@dataclass(frozen=True)
class Track:
    """What the point `at` of the link `runner` travels along: towards `way` on `guide`, or round `centre`.

    `draw` gives the shapes between two distances from `at`. At rest they reach from `low` to `high`, and in
    motion at least `spare` beyond the runner. A `closed` track should not be left.
    """

    runner: str
    guide: str
    at: complex
    way: complex
    layer: Layer
    draw: Callable[[float, float], list[Shape]]
    low: float = 0.0
    high: float = 0.0
    spare: float = 6.0
    closed: bool = False
    centre: complex | None = None


@dataclass(frozen=True)
class Coil:
    """A spring whose ends are carried by the two links."""

    links: tuple[str, str]
    line: Line
