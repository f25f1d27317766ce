"""Solves gear trains by Willis's formula, which is the ordinary ratio when the carrier is the frame."""

import math
import re
from dataclasses import dataclass
from itertools import product

import numpy as np

from problems.definition.mechanism import GROUND, LinkDrive, Mesh
from problems.i18n.language import Message
from problems.solutions.kinematics.field import Field
from problems.solutions.kinematics.layout import Layout
from problems.solutions.kinematics.loops import rate_with_unit
from problems.solutions.kinematics.terms import ROUNDING, VELOCITY, dot
from problems.solutions.line_breaking import side_by_side
from problems.solutions.notation import minus_if, signed_sum


@dataclass(frozen=True)
class Stage:
    """One mesh. Seen from the `carrier`, the second wheel turns `ratio` times as fast as the first."""

    joint: Mesh
    links: tuple[str, str]
    carrier: str
    ratio: float
    signs: tuple[str, str]
    sizes: tuple[float, float]


def stages_of(layout: Layout) -> list[Stage]:
    """The train's meshes; none unless they and the drives settle every link's turning."""
    mechanism = layout.mechanism
    stages = [
        stage for joint in mechanism.joints if isinstance(joint, Mesh) and (stage := _stage(layout, joint))
    ]
    driven = [d for d in mechanism.drive if isinstance(d, LinkDrive) and d.relative_to == GROUND]
    counted = len(stages) == len(mechanism.joints) and len(stages) + len(driven) == len(
        mechanism.moving_links
    )
    return stages if counted and len(driven) == len(mechanism.drive) else []


def _stage(layout: Layout, joint: Mesh) -> Stage | None:
    links, order = layout.mechanism.links, [GROUND, *(link for group in layout.groups for link in group)]
    if not joint.over_centre:
        return None
    centres = {joint.wheel: joint.centre, joint.over: joint.over_centre}
    carriers = [
        link
        for link in order
        if link not in centres
        and all(any(not layout.span(c, point) for point in links.get(link, ())) for c in centres.values())
    ]
    if not carriers:
        return None
    first, second = sorted(centres, key=order.index)
    one, two = (layout.span(centres[link], joint.contact) for link in (first, second))
    radii = (_radius(layout, first, abs(one)), _radius(layout, second, abs(two)))
    symbols, sizes = _teeth(layout, (first, second), abs(one) / abs(two)) or (radii, (abs(one), abs(two)))
    return Stage(joint, (first, second), carriers[0], dot(one, two) / abs(two) ** 2, symbols, sizes)


def _radius(layout: Layout, link: str, size: float) -> str:
    """A radius's symbol: its parameter's, or else the link's r; a stepped wheel's larger radius is R."""
    variant, index = layout.variant, layout.notation.link(link)
    named = [
        name
        for name, value in variant.parameters.items()
        if re.fullmatch(r"[rR][\d_]\w*|[rR]", name)
        and math.isclose(value * variant.scheme.parameters[name].unit.factor, size)
    ]
    if named:
        return layout.notation.parameter(max(named, key=lambda name: index in name))
    steps = [radius for _, radius in layout.wheels(link, (Mesh,))]
    return f"{'r' if math.isclose(size, min(steps)) else 'R'}_{{{index}}}"


def _teeth(
    layout: Layout, links: tuple[str, str], ratio: float
) -> tuple[tuple[str, str], tuple[float, float]] | None:
    """The numbers of teeth, if the problem has just one pair of them in the radii's ratio."""
    numbers = {name: value for name, value in layout.variant.parameters.items() if re.match(r"z[\d_]", name)}
    pairs = [
        (a, b)
        for a, b in product(numbers, repeat=2)
        if a != b and math.isclose(numbers[a], ratio * numbers[b])
    ]

    def fit(pair: tuple[str, str]) -> int:
        own = (layout.notation.link_number(link) for link in links)
        return sum(re.findall(r"\d+", name)[:1] == [number] for name, number in zip(pair, own, strict=True))

    best = [pair for pair in pairs if fit(pair) == max(map(fit, pairs))]
    if len(best) != 1:
        return None
    (a, b), symbol = best[0], layout.notation.parameter
    return (symbol(a), symbol(b)), (numbers[a], numbers[b])


def solve_train(field: Field, stages: list[Stage]) -> None:
    layout, order = field.layout, field.order
    if order is VELOCITY:
        field.say(
            Message(
                "The pitch circles roll on each other without slip. So, seen from the link that carries both "
                "axles, the wheels turn in inverse ratio to their radii or numbers of teeth: opposite ways "
                "in an external mesh, and the same way in an internal one."
            )
        )
    else:
        field.say(Message("The ratios are constant, so the angular accelerations obey the same equations."))
    waiting: list[Stage] = []
    for stage in sorted(stages, key=lambda stage: _last_group(layout, stage)):
        _write(field, stage)
        waiting.append(stage)
        symbols = (layout.turn(order, link) for each in waiting for link in (*each.links, each.carrier))
        unknowns = [symbol for symbol in dict.fromkeys(symbols) if symbol and symbol not in field.values]
        if len(unknowns) == len(waiting):
            _solve(field, waiting, unknowns)
            waiting = []


def _last_group(layout: Layout, stage: Stage) -> int:
    return max(
        number for number, group in enumerate(layout.groups) if {*group} & {*stage.links, stage.carrier}
    )


def _write(field: Field, stage: Stage) -> None:
    layout, notation = field.layout, field.notation
    titles = [
        notation.say(Message("the fixed wheel")) if k == GROUND else layout.title(k) for k in stage.links
    ]
    kind = Message("External mesh") if stage.ratio < 0 else Message("Internal mesh")
    words = {"kind": kind, "first": titles[0], "second": titles[1]}
    if stage.carrier == GROUND:
        field.say(Message("{kind} of {first} and {second}, on fixed axles:", **words))
    else:
        carrier = layout.title(stage.carrier)
        field.say(
            Message(
                "{kind} of {first} and {second}; Willis's formula with the carrier {carrier}:",
                carrier=carrier,
                **words,
            )
        )

    def side(link: str, *, numbers: bool) -> str:
        symbols = [layout.turn(field.order, each) or "0" for each in (link, stage.carrier)]
        own, carrier = (
            notation.factor(field.values[s]) if numbers and s in field.values else s for s in symbols
        )
        return own if stage.carrier == GROUND else f"({signed_sum([own, '-' + carrier])})"

    rows = [
        f"{side(stage.links[1], numbers=numbers)} = {minus_if(stage.ratio < 0)}"
        rf"\frac{{{above}}}{{{below}}}\cdot {side(stage.links[0], numbers=numbers)}"
        for numbers, (above, below) in ((False, stage.signs), (True, [*map(notation.number, stage.sizes)]))
    ]
    field.blocks += side_by_side(*rows)


def _solve(field: Field, stages: list[Stage], unknowns: list[str]) -> None:
    matrix, right = np.zeros((len(stages), len(stages))), np.zeros(len(stages))
    for row, stage in enumerate(stages):
        shares = zip((*stage.links, stage.carrier), (stage.ratio, -1, 1 - stage.ratio), strict=True)
        for link, share in shares:
            if (symbol := field.layout.turn(field.order, link)) in unknowns:
                matrix[row, unknowns.index(symbol)] += share
            elif symbol:
                right[row] -= share * field.values[symbol]
    rates = np.linalg.solve(matrix, right)
    rates[np.abs(rates) < ROUNDING * np.abs(right).max()] = 0
    field.values.update(zip(unknowns, map(float, rates), strict=True))
    field.say(Message("Hence"))
    field.blocks += side_by_side(*(rate_with_unit(field, symbol) for symbol in unknowns))
