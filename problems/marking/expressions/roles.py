"""Tells what kind of quantity each symbol is, which decides how people group it: `sin ωt`, but `sin φ·l`."""

import re
from typing import Literal

from problems.definition.scheme import Scheme
from problems.formulas.units import Dimension
from problems.formulas.units.table import ANGLE, LENGTH, MASS, TIME

# "angle letter" is an α or a φ with no unit. "quantity" has some other unit, and "" has none.
Role = Literal["angle", "angle letter", "time", "frequency", "rate", "inertia", "length", "quantity", ""]
ANGLES: tuple[Role, ...] = ("angle", "angle letter")

_BY_DIMENSION: dict[Dimension, Role] = {
    ANGLE: "angle",
    TIME: "time",
    TIME**-1: "frequency",
    ANGLE / TIME: "frequency",
    LENGTH: "length",
    # What multiplies half a square in an energy: masses, moments of inertia and stiffnesses.
    **dict.fromkeys([MASS, MASS * LENGTH**2, MASS / TIME**2], "inertia"),
}
_BY_LETTER: dict[str, Role] = {
    **dict.fromkeys("αβγθφψ", "angle letter"),
    **dict.fromkeys("tτ", "time"),
    **dict.fromkeys("ωΩkp", "frequency"),
    **dict.fromkeys("mJIc", "inertia"),
    **dict.fromkeys("lh", "length"),
}


def dimensions_in(scheme: Scheme) -> dict[str, Dimension]:
    """The dimensions of the parameters that declare a unit, and of their rates."""
    declared = {name: p.unit.dimension for name, p in scheme.parameters.items() if p.unit.text}
    return declared | {
        f"{name}_{'d' * order}ot": declared[name] / TIME**order
        for name in scheme.coordinates
        if name in declared
        for order in (1, 2)
    }


def role_of(printed: str, dimension: Dimension | None) -> Role:
    """A symbol's role. `printed` is the symbol as plain text. Without a unit, its letter decides."""
    if "'" in printed:
        return "rate"
    if dimension is not None:
        return _BY_DIMENSION.get(dimension, "quantity")
    return _BY_LETTER.get(re.sub("_.*", "", printed), "")
