"""A mechanism's position in numbers, and the names that a solution gives to its parts."""

import cmath
from functools import cached_property

from problems.definition.mechanism import GROUND, Clamp, Mesh, Roll, Slider
from problems.solutions.kinematics.terms import AXES, VELOCITY, Order, dot
from problems.solutions.notation import Notation

_SAME_PLACE = 1e-10


class Layout:
    """A variant's geometry for the steps. `segments` collects the segments whose lengths they use."""

    def __init__(self, notation: Notation) -> None:
        self.notation = notation
        self.variant = notation.variant
        self.mechanism = self.variant.plan.model.mechanism
        self.at = self.variant.position()
        self.size = max(abs(a - b) for a in self.at.values() for b in self.at.values()) or 1.0
        self.segments: dict[tuple[str, str], None] = {}
        self._primes: dict[str, list[str]] = {}

    @cached_property
    def groups(self) -> list[list[str]]:
        """The links of the solver's blocks, in the order of attachment."""
        plan = self.variant.plan
        return plan.kept("block links", lambda: [b.links for b in plan.model.equations.blocks if b.links])

    def span(self, start: str, end: str) -> complex:
        span = self.at[end] - self.at[start]
        return span if abs(span) > _SAME_PLACE * self.size else 0j

    def segment(self, start: str, end: str) -> str:
        if (end, start) in self.segments:
            start, end = end, start
        self.segments[start, end] = None
        return self.notation.point(start) + self.notation.point(end)

    def name(self, point: str, link: str) -> str:
        """The symbol of a link's point. One that only coincides with the named point takes a prime."""
        owners, symbol = self.mechanism.links_at(point), self.notation.point(point)
        if link in owners:
            return symbol
        others = self._primes.setdefault(point, [])
        if link not in others:
            others.append(link)
        primes = others.index(link) + (1 if owners else 0)
        return f"{{{symbol}}}" + "'" * primes if primes else symbol

    def points_of(self, link: str) -> list[str]:
        """The link's own points, and those that the steps have taken as coinciding with it."""
        return [*self.mechanism.links[link], *(p for p, links in self._primes.items() if link in links)]

    def title(self, link: str) -> str:
        """Markdown that tells the link even where the figure shows no numbers."""
        index, points = self.notation.link(link), self.mechanism.links[link][:3]
        if not index.isdigit():
            return f"${index}$"
        return f"{index} (${''.join(map(self.notation.point, points))}$)" if points else index

    def carrier(self, point: str) -> str:
        return self.mechanism.links_at(point)[0]

    def seat(self, slider: Slider) -> str:
        return self.mechanism.links[slider.slider][0]

    def way(self, slider: Slider) -> complex:
        """The positive direction along the guide; counter-clockwise in a groove."""
        if slider.angle:
            return cmath.rect(1, self.variant.evaluate(slider.angle))
        radius = self.span(slider.centre or "", self.seat(slider))
        return 1j * radius / abs(radius)

    def lift(self, joint: Roll) -> complex:
        """The relative acceleration of the wheel's point of contact, over ω²."""
        radius = self.span(joint.contact, joint.centre)
        if not joint.over_centre:
            return radius
        to_contact, to_centre = (self.span(joint.over_centre, end) for end in (joint.contact, joint.centre))
        return radius * dot(to_contact, radius) / dot(to_centre, radius)

    def wheels(
        self, link: str, kinds: tuple[type[Roll | Mesh], ...] = (Roll, Mesh)
    ) -> list[tuple[str, float]]:
        """The centre and the radius of each of the link's circles that has a contact of these kinds."""
        return [
            (centre, abs(self.span(centre, joint.contact)))
            for joint in self.mechanism.joints
            if isinstance(joint, kinds)
            for owner, centre in ((joint.wheel, joint.centre), (joint.over, joint.over_centre))
            if owner == link and centre
        ]

    def turn(self, order: Order, link: str) -> str:
        """The symbol of the link's ω or ε, shared by links that slide on each other; empty if it is fixed."""
        leader = self.leaders[link]
        return "" if leader == GROUND else f"{order.turn}_{{{self.notation.link(leader)}}}"

    def slide(self, order: Order, slider: Slider) -> str:
        """The symbol of the block's signed rate along its guide."""
        if slider.guide != GROUND:
            return self.relative(
                order.letter, slider, r"r\tau" if slider.centre and order is not VELOCITY else "r"
            )
        way = self.way(slider)
        axis = next((name for name, unit in AXES.items() if abs(way - unit) < _SAME_PLACE), r"\tau")
        axis = r"\tau" if slider.centre else axis
        return f"{order.letter}_{{{self.notation.point(self.seat(slider))}{axis}}}"

    def relative(self, letter: str, slider: Slider, mark: str) -> str:
        seat = self.seat(slider)
        if self.is_compound:
            return f"{letter}_{{{mark[0]}}}" + (f"^{{{mark[1:]}}}" if mark[1:] else "")
        alike = [s for s in self.mechanism.sliders if s.guide != GROUND and self.seat(s) == seat]
        number = str(alike.index(slider) + 1) if len(alike) > 1 else ""
        return f"{letter}_{{{self.notation.point(seat)}}}^{{{mark}{number}}}"

    @cached_property
    def is_compound(self) -> bool:
        """Whether a point runs by a given law along a groove in a body that turns about a fixed pivot."""
        mechanism = self.mechanism
        if len(mechanism.drive) != 2 or len(self.groups) != 2 or len(mechanism.moving_links) != 2:
            return False
        guides = [slider.guide for slider in mechanism.sliders]
        return len(mechanism.joints) == len(mechanism.pins) == 1 and guides == self.groups[0]

    @cached_property
    def leaders(self) -> dict[str, str]:
        """For each link, the first to be solved of those that turn with it."""
        joints = self.mechanism.joints
        pairs = [(j.slider, j.guide) for j in joints if isinstance(j, Slider) and not j.centre]
        rank = {
            link: (number, any(link == block for block, _ in pairs))
            for number, group in enumerate([[GROUND], *self.groups])
            for link in group
        }
        leaders = {link: link for link in rank}
        for pair in pairs + [(j.clamp, GROUND) for j in joints if isinstance(j, Clamp)]:
            first, second = sorted((leaders[link] for link in pair), key=rank.__getitem__)
            leaders = {link: first if leader == second else leader for link, leader in leaders.items()}
        return leaders
