"""Checks that a drawn link goes the way that its generalised coordinate says.

A link drawn at 90° − φ turns at −φ̇. Driving it by φ would give equations with wrong signs.
"""

from collections.abc import Iterator

from problems.definition.mechanism import GROUND, Contact, Drive, LinkDrive, Rope
from problems.definition.reader import line_of
from problems.errors import INVALID_PROBLEM
from problems.formulas.calculus import derivative
from problems.formulas.graph import Node
from problems.language import Message
from problems.solver.checks import Check, exceeds
from problems.solver.linkage import Linkage
from problems.solver.vectors import Vector

_SLACK = 1e-6


def check_coordinates(linkage: Linkage) -> None:
    for drive in linkage.mechanism.drive:
        for rate in _drawn_rates(drive, linkage) if drive.coordinate else ():
            cause = Message(
                "as the points are built, this link moves by {rate} for each unit of {name}, not by 1. "
                "Measure {name} counter-clockwise, or along the guide's direction.",
                name=drive.coordinate,
                rate=rate,
            )
            # A position that does not depend on the coordinate at all is the author's choice.
            strays = exceeds(abs(rate).apply("min", abs(rate - 1)), _SLACK)
            linkage.model.check(
                Check(strays.apply("not"), INVALID_PROBLEM, cause, line_of(drive.coordinate), exact=True)
            )


def _drawn_rates(drive: Drive, linkage: Linkage) -> Iterator[Node]:
    coordinate = linkage.model.name(drive.coordinate or "")

    def change(vector: Vector) -> Vector:
        return Vector(derivative(vector.x, coordinate), derivative(vector.y, coordinate))

    if isinstance(drive, LinkDrive):
        points = _material_points(drive.link, linkage)
        if len(points) > 1:
            arm = linkage.position[points[1]] - linkage.position[points[0]]
            yield arm.cross(change(arm)) / arm.dot(arm)
    elif (guide := linkage.sliding(drive.slider)).way and linkage.slider(drive.slider).guide == GROUND:
        assert guide.way
        yield guide.way.dot(change(guide.at))


def _material_points(link: str, linkage: Linkage) -> list[str]:
    """A contact passes from one point of a wheel to the next, so it says nothing of the wheel's turning."""
    joints = linkage.mechanism.joints
    passing = {joint.contact for joint in joints if isinstance(joint, Contact)}
    passing |= {
        end for joint in joints if isinstance(joint, Rope) and link in joint.centres for end in joint.ends
    }
    return [point for point in linkage.mechanism.links[link] if point not in passing]
