"""Random mechanisms, with points as complex numbers, and the problem files that describe them."""

import cmath
import json
import random
from dataclasses import dataclass, field

from tests.support.samples import problem


def way(angle):
    return cmath.rect(1, angle)


def dot(a, b):
    return (a.conjugate() * b).real


def cross(a, b):
    return (a.conjugate() * b).imag


@dataclass
class Rig:
    chance: random.Random
    points: dict = field(default_factory=dict)
    links: dict = field(default_factory=lambda: {"ground": []})
    joints: list = field(default_factory=list)
    drive: list = field(default_factory=list)
    masses: list = field(default_factory=list)
    loads: list = field(default_factory=list)
    gravity: float = 0.0

    @property
    def moving(self):
        return [link for link in self.links if link != "ground"]

    def number(self, low=0.5, high=1.5):
        return self.chance.uniform(low, high)

    def signed(self):
        return self.number() * self.chance.choice((-1, 1))

    def point(self, *links, at=None):
        name = f"P{len(self.points)}"
        self.points[name] = complex(self.number(-2, 2), self.number(-2, 2)) if at is None else at
        for link in links:
            self.links[link].append(name)
        return name

    def link(self, *points):
        name = f"L{len(self.links)}"
        self.links[name] = list(points)
        return name

    def slide(self, block, guide):
        self.joints.append({"slider": block, "guide": guide, "angle": self.number(-3, 3)})

    def turn(self, link, **more):
        self.drive.append({"link": link, "omega": self.signed(), "epsilon": self.signed(), **more})

    def push(self, block):
        self.drive.append({"slider": block, "v": self.signed(), "a": self.signed()})

    def touch(self, kind, wheel, centre, over, over_centre=None, share=0.4):
        """The contact lies at `share` of the way from the wheel's centre to the other one."""
        start = self.points[centre]
        at = start + (self.points[over_centre] - start) * share if over_centre else None
        joint = {kind: wheel, "centre": centre, "contact": self.point(wheel, at=at), "over": over}
        self.joints.append(joint | ({"over_centre": over_centre} if over_centre else {}))

    def rope(self, links, centres, shares):
        """`shares` are the signed radii over the distance of the centres; 0 ties the rope at its centre."""
        start, end = (self.points[centre] for centre in centres)
        normal = 1j * (end - start) * way(-cmath.asin(shares[0] - shares[1]).real)
        sides = list(zip(links, centres, shares, strict=True))
        ends = [self.point(link, at=self.points[c] + normal * s) if s else c for link, c, s in sides]
        self.joints.append({"rope": links, "ends": ends, "centres": {link: c for link, c, s in sides if s}})

    def load(self):
        self.gravity = 9.81
        for link in self.moving:
            mass = {"mass": self.number(), "inertia": self.number()}
            self.masses.append({"link": link, "point": self.point(link), **mass})
            self.loads.append({"force": [self.signed(), self.signed()], "point": self.point(link)})
            self.loads.append({"moment": self.signed(), "link": link})
        first, last = self.moving[0], self.moving[-1]
        ends = [self.point("ground"), self.point(last)]
        self.loads.append({"spring": self.number(), "between": ends, "free_length": self.number()})
        if self.drive:
            self.loads.append({"friction_moment": 0.3, "link": first, "against": "ground"})
            self.loads += [{"friction": 0.7, "slider": j["slider"]} for j in self.joints if "slider" in j]
        return self

    def solve(self, formulas, *, folded=False):
        """Unless `folded`, the numbers pass through a parameter, as a variant's do."""
        factor = "" if folded else "k*"
        joints = [j | {"angle": f"{factor}({j['angle']})"} if "angle" in j else j for j in self.joints]
        mechanism = {
            "points": {p: [f"{factor}({z.real})", f"{factor}({z.imag})"] for p, z in self.points.items()},
            "links": {link: points for link, points in self.links.items() if points},
            "joints": joints,
        } | {key: getattr(self, key) for key in ("drive", "masses", "loads", "gravity")}
        answers = {f"n{index}": {"formula": formula} for index, formula in enumerate(formulas)}
        sections = {"parameters": {"k": {"value": 1}}, "mechanism": mechanism, "answers": answers}
        found = problem("".join(f"{key}: {json.dumps(part)}\n" for key, part in sections.items())).solve()
        return dict(zip(formulas, map(float, found.values()), strict=True))


def crank(rig):
    link = rig.link(rig.point("ground"))
    rig.turn(link)
    return link


def dyad(rig, kind, first, second):
    """`kind` spells the pairs from `first` to `second`: R for a pin and P for a slider."""
    chain = [first, rig.link(), rig.link(), second]
    for pair, a, b in zip(kind, chain, chain[1:], strict=False):
        if pair == "R":
            rig.point(a, b)
    for link in chain[1:3]:
        rig.point(link)
    blocks = (chain[1], chain[1] if kind[0] == "R" else chain[2], chain[2])
    for index, pair in enumerate(kind):
        if pair == "P":
            block = blocks[index]
            rig.slide(block, chain[index] if chain[index + 1] == block else chain[index + 1])
    return chain[1]


def dyads(*kinds):
    def build(rig):
        last = crank(rig)
        for kind in kinds:
            last = dyad(rig, kind, last, rig.chance.choice([link for link in rig.links if link != last]))

    return build


def compound_pin(rig):
    pin = rig.links[dyad(rig, "RRR", crank(rig), "ground")][1]
    block = rig.link(rig.point(rig.link(pin)))
    rig.slide(block, "ground")


def third_class(rig):
    holders, base = (crank(rig), "ground", "ground"), rig.link()
    for holder in holders:
        rig.link(rig.point(holder), rig.point(base))


def fourth_class(rig):
    first, second = rig.link(rig.point(crank(rig))), rig.link(rig.point("ground"))
    for _ in range(2):
        rig.link(rig.point(first), rig.point(second))


def groove(rig):
    plate = crank(rig)
    block = rig.link(rig.point(rig.link(rig.point("ground"))))
    rig.joints.append({"slider": block, "guide": plate, "centre": rig.point(plate)})


def driven_in_grooves(rig):
    plate = dyad(rig, "RRR", crank(rig), "ground")
    straight, curved = rig.link(rig.point()), rig.link(rig.point())
    rig.slide(straight, plate)
    rig.joints.append({"slider": curved, "guide": plate, "centre": rig.point(plate)})
    rig.push(straight)
    rig.push(curved)
    dyad(rig, "RRR", straight, curved)


def cylinder(rig):
    barrel, rod = rig.link(rig.point("ground")), rig.link(rig.point(rig.link(rig.point("ground"))))
    rig.slide(rod, barrel)
    rig.push(rod)


def arm(rig):
    first = crank(rig)
    second = rig.link(rig.point(first))
    rig.turn(second, relative_to=first)
    rig.turn(rig.link(rig.point(second)))


def driven_coupler(rig):
    rig.turn(rig.link(rig.point(rig.link(rig.point("ground"))), rig.point(rig.link(rig.point("ground")))))


def rolling(share, *, moving):
    def build(rig):
        driver = crank(rig)
        over = dyad(rig, "RRR", driver, "ground") if moving else "ground"
        centre = rig.point()
        wheel = rig.link(centre)
        rig.touch("roll", wheel, centre, over, rig.point(over) if share else None, share)
        rig.link(rig.point(driver), rig.point(wheel))

    return build


def planetary(rig):
    carrier = crank(rig)
    axis, centre = rig.links[carrier][0], rig.point(carrier)
    planet, sun, ring = rig.link(centre), rig.link(axis), rig.link(axis)
    rig.touch("mesh", planet, centre, sun, axis)
    rig.touch("mesh", planet, centre, ring, axis, -0.3)
    rig.turn(ring)


def rack(rig):
    frame = crank(rig)
    centre, bar = rig.point(frame), rig.link(rig.point())
    pinion = rig.link(centre)
    rig.slide(bar, frame)
    contact = rig.point(bar, at=rig.points[centre] + 0.6j * way(rig.joints[-1]["angle"]))
    rig.joints.append({"mesh": pinion, "centre": centre, "contact": contact, "over": bar})
    rig.turn(pinion)


def ropes(rig):
    drum, lever = crank(rig), crank(rig)
    centres = [rig.links[drum][0], rig.point(lever), rig.point("ground")]
    pulley, fixed, block = rig.link(centres[1]), rig.link(centres[2]), rig.link(rig.point())
    rig.slide(block, "ground")
    rig.rope([drum, pulley], centres[:2], (0.2, 0.3))
    rig.rope([pulley, fixed], centres[1:], (0.25, -0.3))
    rig.rope([fixed, block], [centres[2], rig.links[block][0]], (-0.3, 0))
    start, end = rig.joints[-1]["ends"]
    tautening = 300 * (rig.points[end] - rig.points[start])
    rig.loads.append({"force": [tautening.real, tautening.imag], "point": end})


def frame_at_rest(rig):
    post = rig.link()
    rig.joints.append({"clamp": post, "at": rig.point(post)})
    dyad(rig, "RRP", dyad(rig, "RRR", post, "ground"), "ground")


BUILDERS = {
    **{kind: dyads(kind) for kind in ("RRR", "RRP", "RPR", "PRP", "RPP")},
    "chain": dyads("RPR", "PRP", "RRP", "RPP", "RRR"),
    **{
        f"roll-{name}-{'moving' if moving else 'fixed'}": rolling(share, moving=moving)
        for name, share in {"straight": 0, "outside": 0.4, "inside": -0.5, "hoop": 1.6}.items()
        for moving in (False, True)
    },
    **{
        build.__name__: build
        for build in (
            *(compound_pin, third_class, fourth_class, groove, driven_in_grooves, cylinder, arm),
            *(driven_coupler, planetary, rack, ropes, frame_at_rest),
        )
    },
}
