"""The kind of a quantity, as powers of the base quantities."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import TypeAlias

Power: TypeAlias = int | Fraction


@dataclass(frozen=True)
class Dimension:
    """The powers of the base quantities. The angle is a base of its own, which keeps rad/s apart from Hz."""

    length: Power = 0
    mass: Power = 0
    time: Power = 0
    angle: Power = 0
    current: Power = 0
    temperature: Power = 0
    amount: Power = 0
    luminosity: Power = 0

    @property
    def powers(self) -> Iterable[Power]:
        return vars(self).values()

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(*(own + theirs for own, theirs in zip(self.powers, other.powers, strict=True)))

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def __pow__(self, exponent: float | Fraction) -> "Dimension":
        # 1/3 arrives as a float, and the cube root of a volume must still be a length.
        exact = Fraction(exponent).limit_denominator(1000) if isinstance(exponent, float) else exponent
        return Dimension(*(power * exact for power in self.powers))

    def without_angle(self) -> "Dimension":
        return replace(self, angle=0)
