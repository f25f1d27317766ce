"""Sorts a group's joints into those that carry the motion on to its links and those that close its loops."""

from dataclasses import dataclass
from typing import assert_never

from problems.definition.mechanism import GROUND, Clamp, Mesh, Roll, Rope, Slider
from problems.solutions.kinematics.layout import Layout


@dataclass(frozen=True, eq=False)
class Tie:
    """A joint, as the equality of two links' motions at one point.

    At `point`, `link` moves as `other` does, but for the joint's own motion. A pin has no `joint`.
    """

    point: str
    link: str
    other: str
    joint: Slider | Roll | None = None

    def reversed(self) -> "Tie":
        return Tie(self.point, self.other, self.link, self.joint)


@dataclass(frozen=True)
class Group:
    """An Assur group with the tie that anchors each link. A link with none hangs on ropes or teeth alone."""

    links: list[str]
    anchors: dict[str, Tie]
    closing: list[Tie]


def groups_of(layout: Layout) -> list[Group]:
    known, groups = [GROUND], []
    for links in layout.groups:
        groups.append(_spanned(links, known, _ties(layout, links, known)))
        known = known + links
    return groups


def _ties(layout: Layout, links: list[str], known: list[str]) -> list[Tie]:
    ties = []
    for point, owners in layout.mechanism.pins.items():
        present = [link for link in known + links if link in owners]
        ties += [Tie(point, link, present[0]) for link in present[1:]]
    for joint in layout.mechanism.joints:
        match joint:
            case Slider():
                ties.append(Tie(layout.seat(joint), joint.slider, joint.guide, joint))
            case Roll():
                ties.append(Tie(joint.contact, joint.wheel, joint.over, joint))
            case Clamp():
                ties.append(Tie(joint.at, joint.clamp, GROUND))
            case Mesh() | Rope():
                pass  # Each gives one scalar equation, which `loops` writes.
            case _:
                assert_never(joint)
    return [t for t in ties if {t.link, t.other} <= {*known, *links} and {t.link, t.other} & {*links}]


def _spanned(links: list[str], known: list[str], ties: list[Tie]) -> Group:
    """The group with its anchors chosen. Outer pairs come first, so a dyad closes at its inner pair."""
    reached, anchors = list(known), {}
    while waiting := [link for link in links if link not in reached]:
        options = [
            (way.other not in known, way.other != GROUND, number, way)
            for number, tie in enumerate(ties)
            for way in (tie, tie.reversed())
            if way.link in waiting and way.other in reached
        ]
        if not options:
            reached.append(waiting[0])
            continue
        *_, number, way = min(options, key=lambda option: option[:3])
        del ties[number]
        anchors[way.link] = way
        reached.append(way.link)
    return Group(links, anchors, ties)
