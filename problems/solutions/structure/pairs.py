"""Lists a mechanism's kinematic pairs, one by one."""

from dataclasses import dataclass
from typing import assert_never

from problems.definition.mechanism import GROUND, Clamp, HigherPair, Joint, Mesh, Roll, Rope, Slider
from problems.i18n.language import Message
from problems.solutions.kinematics.layout import Layout
from problems.solutions.notation import Notation
from problems.solver.structure.groups import Group, roman


@dataclass(frozen=True)
class Pair:
    """A kinematic pair. `grade` is its class, and a pin has no `joint`."""

    point: str
    links: tuple[str, str]
    kind: Message
    grade: int = 5
    joint: Joint | None = None


def pairs_of(layout: Layout) -> list[Pair]:
    mechanism, pairs = layout.mechanism, []
    for point, links in mechanism.pins.items():
        first, *others = sorted(links, key=lambda link: link != GROUND)
        pairs += [Pair(point, (first, other), Message("revolute")) for other in others]
    for joint in mechanism.joints:
        match joint:
            case Slider():
                kind = Message("sliding, in a circular groove") if joint.centre else Message("sliding")
                point, sides = layout.seat(joint), (joint.guide, joint.slider)
            case Roll():
                point, sides, kind = joint.contact, (joint.over, joint.wheel), Message("rolling without slip")
            case Mesh():
                point, sides, kind = joint.contact, (joint.over, joint.wheel), Message("gear mesh")
            case Rope():
                point, sides, kind = joint.ends[0], joint.links, Message("flexible tie")
            case Clamp():
                continue
            case _:
                assert_never(joint)
        pairs.append(Pair(point, sides, kind, 4 if isinstance(joint, HigherPair) else 5, joint))
    return pairs


def group_symbol(notation: Notation, group: Group) -> str:
    """A group's symbol, such as II(2, 3)."""
    links = (GROUND, *group.links) if group.assur_class == 1 else group.links
    numbers = r",\,".join(map(notation.link_number, links))
    return rf"\mathrm{{{roman(group.assur_class)}}}({numbers})"
