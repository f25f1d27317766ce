"""Solves one group by its loop equations, projected on two axes."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import assert_never

import numpy as np

from problems.definition.mechanism import GROUND, Clamp, LinkDrive, Mesh, Roll, Rope, Slider
from problems.i18n.language import Message
from problems.solutions.kinematics import terms as sums
from problems.solutions.kinematics.field import Field
from problems.solutions.kinematics.laws import driven_symbol
from problems.solutions.kinematics.terms import AXES, ROUNDING, VELOCITY, Term
from problems.solutions.kinematics.ties import Group, Tie
from problems.solutions.line_breaking import lines, side_by_side


@dataclass(frozen=True)
class Equation:
    """An equation that says that the two sums have the same projection on `axis`."""

    left: list[Term]
    right: list[Term]
    axis: complex = 1
    label: str = ""


def solve_group(field: Field, group: Group) -> None:
    field.anchors |= group.anchors
    if not _is_known(field, group):
        for anchor in group.anchors.values():
            if anchor.other in field.solved:
                field.side(anchor.point, anchor.other)
        titles = [field.layout.title(link) for link in group.links]
        heading = (
            Message("Links {links}.", links=titles) if titles[1:] else Message("Link {link}.", link=titles)
        )
        field.blocks.append(f"**{field.notation.say(heading)}**")
        equations = [equation for tie in group.closing for equation in _loop(field, tie)]
        _solve(field, [*equations, *_other_equations(field, group)])
    order = {link: index for index, link in enumerate(group.anchors)}
    field.solved += sorted(group.links, key=lambda link: order.get(link, 0))
    for tie in group.closing:
        field.find(tie.point, tie.link)
        field.find(tie.point, tie.other)


def turning_term(field: Field, link: str) -> list[Term]:
    return [_rate(symbol)] if (symbol := field.layout.turn(field.order, link)) else []


def _rate(symbol: str) -> Term:
    return Term(symbol, "slide", 1, 1.0, symbol, symbol)


def _is_known(field: Field, group: Group) -> bool:
    layout, ties = field.layout, [*group.anchors.values(), *group.closing]
    symbols = [layout.turn(field.order, link) for link in group.links]
    symbols += [layout.slide(field.order, tie.joint) for tie in ties if isinstance(tie.joint, Slider)]
    return len(group.anchors) == len(group.links) and all(
        symbol in field.values for symbol in symbols if symbol
    )


def _loop(field: Field, tie: Tie) -> list[Equation]:
    left = [*map(field.settled, field.side(tie.point, tie.link))]
    right = [*map(field.settled, field.side(tie.point, tie.other) + field.parts.across(tie))]
    field.say(_reason(field, tie))
    own = sums.as_vector(field.sign(tie.point, tie.link))
    field.blocks.append(
        lines(" = ".join(dict.fromkeys([own, *sorted(map(sums.vector_sum, (left, right)), key=len)])))
    )
    field.show_sizes(left + right)
    _tell_directions(field, left + right)
    field.polygons += [left, right]
    field.say(Message("Projected on the axes:"))
    return _written(field, [Equation(left, right, axis, name) for name, axis in AXES.items()])


def _reason(field: Field, tie: Tie) -> Message:
    point = f"${field.notation.point(tie.point)}$"
    if isinstance(tie.joint, Roll):
        return Message("The wheel rolls without slip at {point}:", point=point)
    if tie.joint and tie.other != GROUND:
        guide = field.layout.title(tie.other)
        return Message(
            "Point {point} is carried by link {link} and slides along it:", point=point, link=guide
        )
    if tie.joint:
        return Message("Point {point} moves along a fixed guide:", point=point)
    return Message("Point {point} belongs to both links:", point=point)


def _tell_directions(field: Field, terms: Sequence[Term]) -> None:
    along = field.notation.say(Message("along the guide"))
    told = [
        (f"${sums.as_vector(t.sign)} {t.course}$" if t.course else f"${sums.as_vector(t.sign)}$ {along}")
        + f" (${sums.degrees(field.notation, t.way)}$)"
        for t in terms
        if t.scalar
    ]
    if told:
        field.say(Message("Known only in direction: {vectors}.", vectors=list(dict.fromkeys(told))))


def _other_equations(field: Field, group: Group) -> Iterator[Equation]:
    layout, present = field.layout, {*field.solved, *group.links}

    def is_here(*links: str) -> bool:
        return present.issuperset(links) and not set(group.links).isdisjoint(links)

    for joint in layout.mechanism.joints:
        match joint:
            case Mesh() if is_here(joint.wheel, joint.over):
                yield from _mesh(field, joint)
            case Rope() if is_here(*joint.links):
                yield from _rope(field, joint)
            case Slider(centre=str(centre)) if is_here(joint.slider, joint.guide):
                seat, rate = layout.seat(joint), layout.slide(field.order, joint)
                size = rf"\frac{{{rate}}}{{{layout.segment(centre, seat)}}}"
                extra = replace(_rate(rate), factor=1 / abs(layout.span(centre, seat)), size=size)
                field.say(Message("The block turns as it runs along the circular groove:"))
                yield from _turns(field, joint.slider, joint.guide, extra)
            case Mesh() | Rope() | Slider() | Roll() | Clamp():
                pass  # It belongs to another group, or its tie says all.
            case _:
                assert_never(joint)
    for drive in (drive for drive in layout.mechanism.drive if isinstance(drive, LinkDrive)):
        if drive.relative_to != GROUND and is_here(drive.link, drive.relative_to):
            field.say(Message("The drive gives the relative rotation:"))
            given = _rate(driven_symbol(layout, field.order, drive))
            yield from _turns(field, drive.link, drive.relative_to, given)


def _turns(field: Field, link: str, other: str, extra: Term) -> list[Equation]:
    sides = (turning_term(field, link), [*turning_term(field, other), extra])
    left, right = ([*map(field.settled, side)] for side in sides)
    return _written(field, [Equation(left, right)])


def _mesh(field: Field, joint: Mesh) -> list[Equation]:
    radius = field.layout.span(joint.contact, joint.centre)
    left, right = (field.side(joint.contact, link) for link in (joint.wheel, joint.over))
    point = f"${field.notation.point(joint.contact)}$"
    reason = Message("The teeth do not slip at {point}.", point=point)
    return _projected(field, reason, Equation(left, right, 1j * radius / abs(radius)))


def _rope(field: Field, joint: Rope) -> list[Equation]:
    layout, number = field.layout, field.notation.number
    run = layout.span(*joint.ends)
    way, segment = run / abs(run), layout.segment(*joint.ends)
    left, right = (field.side(end, link) for end, link in zip(joint.ends, joint.links, strict=True))
    if field.velocities:
        sides = zip(joint.ends, joint.links, strict=True)
        first, second = (field.velocities.find(joint.centres.get(link, end), link) for end, link in sides)
        if swing := sums.total(
            [sums.cross(way, second), -sums.cross(way, first), abs(first), -abs(first)]
        ).real:
            working = (
                rf"\frac{{v_\perp^2}}{{{segment}}}",
                rf"\frac{{{number(abs(swing))}^2}}{{{number(abs(run))}}}",
            )
            right = [
                *right,
                Term(f"a_{{{segment}}}^{{n}}", "normal", way, swing**2 / abs(run), working=working),
            ]
            field.say(
                Message(
                    "The rope swings: its ends' centres have a relative speed across it of {speed}.",
                    speed=(rf"$v_\perp = {field.notation.quantity(abs(swing), VELOCITY.unit)}$"),
                )
            )
    reason = Message("The rope {rope} keeps its length.", rope=f"${segment}$")
    return _projected(field, reason, Equation(left, right, way))


def _projected(field: Field, reason: Message, equation: Equation) -> list[Equation]:
    left, right = ([*map(field.settled, side)] for side in (equation.left, equation.right))
    field.say(
        Message(
            "{reason} So {left} and {right} have equal projections on the direction {angle}:",
            reason=reason,
            left=f"${sums.vector_sum(left)}$",
            right=f"${sums.vector_sum(right)}$",
            angle=f"${sums.degrees(field.notation, equation.axis)}$",
        )
    )
    field.show_sizes(left + right)
    return _written(field, [Equation(left, right, equation.axis)])


def _written(field: Field, equations: list[Equation]) -> list[Equation]:
    rows = [
        (rf"{e.label}\colon\quad " if e.label else "")
        + " = ".join(write(field.notation, side, e.axis) for side in (e.left, e.right))
        for write in (sums.in_letters, sums.in_numbers)
        for e in equations
    ]
    count = len(equations)
    field.blocks += map(lines, rows[:count])
    if rows[count:] != rows[:count]:
        field.say(Message("With the numbers put in:"))
        field.blocks += map(lines, rows[count:])
    return equations


def _solve(field: Field, equations: Sequence[Equation]) -> None:
    terms = [
        (row, term.scalar, side * term.sense * term.factor * sums.cosine(term.way, equation.axis), term)
        for row, equation in enumerate(equations)
        for side, sum_ in ((1, equation.left), (-1, equation.right))
        for term in sum_
    ]
    unknowns = list(dict.fromkeys(scalar for _, scalar, _, _ in terms if scalar))
    table = np.zeros((len(equations), len(unknowns) + 1))
    for row, scalar, value, _ in terms:
        table[row, unknowns.index(scalar) if scalar else -1] += value
    weights = np.abs(table[:, :-1]).max(axis=0)
    rates = np.linalg.solve(table[:, :-1] / weights, -table[:, -1])
    rates[np.abs(rates) < ROUNDING * sum(abs(term.factor) for *_, term in terms if not term.scalar)] = 0
    field.values.update(zip(unknowns, map(float, rates / weights), strict=True))
    field.say(Message("Hence"))
    field.blocks += side_by_side(*(rate_with_unit(field, symbol) for symbol in unknowns))


def rate_with_unit(field: Field, symbol: str) -> str:
    """A signed rate with its unit."""
    unit = field.order.turn_unit if symbol.startswith(field.order.turn) else field.order.unit
    return field.notation.chain(symbol, value=field.values[symbol], unit=unit)
