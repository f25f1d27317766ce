"""The terms of a vector sum, and their projections in letters and in numbers. A vector is x + iy."""

import cmath
import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

from problems.solutions.notation import Notation, minus_if, signed_sum

ROUNDING = 1e-11
AXES = {"x": 1 + 0j, "y": 1j}


@dataclass(frozen=True)
class Order:
    """The letters and units of velocities, or of accelerations."""

    letter: str
    turn: str
    unit: str
    turn_unit: str


VELOCITY = Order("v", r"\omega", "m/s", "rad/s")
ACCELERATION = Order("a", r"\varepsilon", "m/s^2", "rad/s^2")


@dataclass(frozen=True)
class Term:
    """`factor` times the value of `scalar`, if it has one, along the unit vector `way`.

    `size` is that product in letters. `working` is the formula and the numbers that give `factor`, and
    `course` tells the direction. A `whole_term` is a point's own vector, whose projections are known.
    """

    sign: str
    kind: Literal["whole", "turn", "normal", "slide", "coriolis"]
    way: complex
    factor: float = 1.0
    scalar: str = ""
    size: str = ""
    working: tuple[str, ...] = ()
    course: str = ""
    sense: int = 1

    @property
    def vector(self) -> complex:
        return self.sense * self.factor * self.way


def whole_term(symbol: str, vector: complex) -> Term:
    return Term(symbol, "whole", vector / abs(vector) if vector else 1, abs(vector))


def dot(first: complex, second: complex) -> float:
    return (first.conjugate() * second).real


def cross(first: complex, second: complex) -> float:
    return (first.conjugate() * second).imag


def total(vectors: Iterable[complex]) -> complex:
    """The sum, exactly zero where only rounding is left."""
    parts = list(vectors)
    noise, result = ROUNDING * sum(map(abs, parts)), sum(parts, 0j)
    return complex(*(part if abs(part) > noise else 0.0 for part in (result.real, result.imag)))


def cosine(way: complex, axis: complex) -> float:
    return value if abs(value := dot(way, axis)) > ROUNDING else 0.0


def as_vector(symbol: str) -> str:
    return rf"\vec{{{symbol[0]}}}{symbol[1:]}"


def projection_symbol(symbol: str, axis: str) -> str:
    """The symbol of a vector's projection: `v_{B}` becomes `v_{Bx}`."""
    stem, raised, power = symbol.partition("^")
    return f"{stem[:-1]}{axis}}}{raised}{power}"


def vector_sum(terms: Sequence[Term]) -> str:
    return signed_sum(minus_if(term.sense < 0) + as_vector(term.sign) for term in terms)


def degrees(notation: Notation, way: complex) -> str:
    return rf"{{{notation.number(round(math.degrees(cmath.phase(way)), 2) % 360, 5)}}}^\circ"


def in_letters(notation: Notation, terms: Sequence[Term], axis: complex) -> str:
    name = next((name for name, way in AXES.items() if way == axis), "")

    def written(term: Term) -> str:
        share, size = cosine(term.way, axis), term.size or term.sign
        if term.kind == "whole" and name:
            return minus_if(term.sense < 0) + projection_symbol(term.sign, name)
        if not share or not term.factor:
            return ""
        if abs(share) > 1 - ROUNDING:
            return minus_if(share * term.sense < 0) + size
        function, way = (r"\sin", term.way) if name == "y" else (r"\cos", term.way / axis)
        return minus_if(term.sense < 0) + rf"{size}{function}\,{degrees(notation, way)}"

    return signed_sum(map(written, terms))


def in_numbers(notation: Notation, terms: Sequence[Term], axis: complex) -> str:
    def written(term: Term) -> str:
        share = cosine(term.way, axis)
        value = term.sense * term.factor * share
        if not value:
            return ""
        if term.scalar:
            return re.sub(r"^(-?)1\\,", r"\1", rf"{notation.number(value)}\,") + term.scalar
        if term.kind == "whole" or abs(share) > 1 - ROUNDING:
            return notation.number(value)
        return (
            minus_if(value < 0) + rf"{notation.number(abs(term.factor))}\cdot {notation.number(abs(share))}"
        )

    return signed_sum(map(written, terms))
