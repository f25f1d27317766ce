"""Pairs, mobility and Assur groups, counted as the theory of machines counts them.

Chebyshev's formula gives the mobility of n moving links with p5 lower and p4 higher pairs:
W = 3n − 2p5 − p4. A group's order is the number of its outer pairs. Its class is the greatest number of
inner pairs on one link or in one closed contour, and at least 2.

A crank-slider has W = 3·3 − 2·4 = 1, and a dyad of the second kind, with one outer sliding pair:

>>> import problems
>>> slider = problems.loads('''
... format: 1
... slug: slider
... title: Slider
... mechanism:
...   points: {O: [0, 0], A: [0, 3], B: [4, 0]}
...   links: {ground: [O], OA: [O, A], AB: [A, B], block: [B]}
...   joints: [{slider: block, guide: ground, angle: 0}]
...   drive: [{link: OA, omega: 2}]
... answers: {n: {formula: "1"}}
... ''')
>>> model = slider.plan().model
>>> Counts.of(model.mechanism).mobility, structural_formula(model.mechanism, model.groups)
(1, 'I(0, 1) → II(2, 3)')
>>> model.groups[1].kind
2
"""

from collections import Counter
from dataclasses import dataclass

from problems.definition.mechanism import GROUND, Clamp, Drive, HigherPair, LowerPair, Mechanism, Slider
from problems.solver.structure.blocks import Block
from problems.solver.structure.constraints import Origin

# By the number of sliding pairs: outer, inner.
_DYAD_KINDS = {(0, 0): 1, (1, 0): 2, (0, 1): 3, (2, 0): 4, (1, 1): 5}


@dataclass(frozen=True)
class Counts:
    moving_links: int
    lower_pairs: int
    higher_pairs: int
    repeated: int = 0

    @classmethod
    def of(cls, mechanism: Mechanism) -> "Counts":
        """The mechanism's n, p5 and p4. A clamped link is part of the frame."""
        clamps, lower, higher = (
            sum(isinstance(joint, kind) for joint in mechanism.joints)
            for kind in (Clamp, LowerPair, HigherPair)
        )
        pins = sum(len(links) - 1 for links in mechanism.pins.values())
        return cls(len(mechanism.moving_links) - clamps, pins + lower, higher, len(wedges(mechanism)))

    @property
    def mobility(self) -> int:
        """W = 3n − 2p5 − p4, and one more for each loop of sliding pairs alone."""
        return 3 * self.moving_links - 2 * self.lower_pairs - self.higher_pairs + self.repeated


def wedges(mechanism: Mechanism) -> list[Slider]:
    """The sliders that close a loop of sliding pairs, whose other pairs keep them from turning already."""
    alike = {link: {link} for link in (GROUND, *mechanism.links)}
    pairs = {frozenset((j.slider, j.guide)): j for j in mechanism.sliders if j.centre is None}
    closing = []
    for joint in pairs.values():
        if joint.guide in alike[joint.slider]:
            closing.append(joint)
        joined = alike[joint.slider] | alike[joint.guide]
        alike |= dict.fromkeys(joined, joined)
    return closing


@dataclass(frozen=True)
class Pair:
    """A pair of an Assur group. `links` are those of its group that it joins: one for an outer pair."""

    links: tuple[str, ...]
    slides: bool = False

    @property
    def is_inner(self) -> bool:
        return len(self.links) > 1


@dataclass(frozen=True)
class Group:
    """An Assur group, or with class 1 a driven link. `kind` is a dyad's, from 1 to 5, and otherwise 0."""

    links: tuple[str, ...]
    assur_class: int
    order: int
    kind: int


def groups_of(blocks: list[Block]) -> list[Group]:
    """The group of each block that moves, in the order of attachment."""
    moving = [b for b in blocks if b.links and not any(isinstance(c.origin, Clamp) for c in b.constraints)]
    return [_group(block) for block in moving]


def roman(number: int) -> str:
    return "X" * (number // 10) + ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")[number % 10]


def structural_formula(mechanism: Mechanism, groups: list[Group]) -> str:
    """The formula, such as I(0, 1) → II(2, 3), with the ground as 0 and the links numbered as listed."""
    numbers = {link: str(number) for number, link in enumerate([GROUND, *mechanism.moving_links])}

    def term(group: Group) -> str:
        links = (GROUND, *group.links) if group.assur_class == 1 else group.links
        return f"{roman(group.assur_class)}({', '.join(numbers[link] for link in links)})"

    return " → ".join(map(term, groups))


def _group(block: Block) -> Group:
    driven = any(isinstance(constraint.origin, Drive) for constraint in block.constraints)
    if driven and len(block.links) == 1:
        return Group(tuple(block.links), 1, 1, 0)
    pairs = _pairs(block)
    inner, outer = [pair for pair in pairs if pair.is_inner], [pair for pair in pairs if not pair.is_inner]
    on_one_link = Counter(link for pair in inner for link in pair.links)
    assur_class = max(2, *on_one_link.values(), *(_contour(pair, inner) for pair in inner), 0)
    sliding = (sum(pair.slides for pair in outer), sum(pair.slides for pair in inner))
    kind = _DYAD_KINDS.get(sliding, 0) if len(pairs) == 3 else 0
    return Group(tuple(block.links), assur_class, len(outer), kind)


def _pairs(block: Block) -> list[Pair]:
    """The block's pairs, all as lower ones.

    A higher pair stands as a link with two pins, and a pair that a drive holds still is no pair.
    """
    joined: dict[tuple[int, str], tuple[Origin, dict[str, None]]] = {}
    for constraint in block.constraints:
        sides = [body for body in (constraint.first, constraint.second) if body in block.bodies]
        # Two links that hang on one earlier pin have an outer pair each.
        key = (id(constraint.origin), "" if constraint.second in sides else constraint.first.name)
        _, links = joined.setdefault(key, (constraint.origin, {}))
        links.update({body.name: None for body in sides if body.kind == "link"})
    pairs = [pair for origin, links in joined.values() for pair in _as_lower(origin, tuple(links))]
    return _without_driven(block, pairs)


def _as_lower(origin: Origin, links: tuple[str, ...]) -> list[Pair]:
    if isinstance(origin, Drive):
        return []
    if isinstance(origin, HigherPair):
        stand_in = f"({origin})"
        return [Pair((link, stand_in)) for link in links] + [Pair((stand_in,))] * (2 - len(links))
    return [Pair(links, isinstance(origin, Slider) and origin.centre is None)]


def _without_driven(block: Block, pairs: list[Pair]) -> list[Pair]:
    for constraint in block.constraints:
        first, second = constraint.first.name, constraint.second.name
        if isinstance(constraint.origin, Drive) and {first, second} <= set(block.links):
            pairs = [
                Pair(tuple(second if link == first else link for link in pair.links), pair.slides)
                for pair in pairs
                if set(pair.links) != {first, second}
            ]
    return pairs


def _contour(pair: Pair, inner: list[Pair]) -> int:
    """How many pairs the shortest closed contour through this one has, or 0."""
    others = [other for other in inner if other is not pair]
    reached = {pair.links[0]}
    for length in range(2, len(inner) + 1):
        reached |= {link for other in others if reached.intersection(other.links) for link in other.links}
        if reached.intersection(pair.links[1:]):
            return length
    return 0
