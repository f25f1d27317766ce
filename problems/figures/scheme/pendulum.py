"""Swings a pendulum aside for its figure, since at rest it would show none of its angles."""

import math
from dataclasses import replace

from problems.definition.mechanism import LinkDrive, Mechanism
from problems.variants.variant import Variant

SWINGS = (math.radians(24), math.radians(42), math.radians(30))


def swung(variant: Variant, mechanism: Mechanism) -> Variant:
    """The variant in the position that is drawn.

    Only an open chain whose turning links all hang upright at zero coordinates is moved.
    """
    drives = [drive for drive in mechanism.drive if isinstance(drive, LinkDrive)]
    names = [
        drive.coordinate for drive in drives if drive.coordinate and variant.given.get(drive.coordinate) == 0
    ]
    if not names or len(names) < len(drives) or len(mechanism.drive) != len(mechanism.moving_links):
        return variant
    at = variant.position()
    for drive in drives:
        arms = [at[point] - at[mechanism.links[drive.link][0]] for point in mechanism.links[drive.link]]
        if not any(arms) or any(abs(arm.real) > 1e-9 * abs(arm) for arm in arms):
            return variant
    parameters = variant.scheme.parameters
    angles = {name: SWINGS[i % len(SWINGS)] / parameters[name].unit.factor for i, name in enumerate(names)}
    moved = replace(variant, given={**variant.given, **angles})
    return moved if all(math.isfinite(abs(place)) for place in moved.position().values()) else variant
