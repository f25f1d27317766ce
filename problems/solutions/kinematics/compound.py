"""Writes the compound motion of a point: relative, transport, Coriolis and absolute."""

from dataclasses import dataclass

from problems.i18n.language import Message
from problems.solutions.document import Picture
from problems.solutions.kinematics.field import Field
from problems.solutions.kinematics.overlays import vectors_at
from problems.solutions.kinematics.terms import VELOCITY, Term, degrees, total
from problems.solutions.line_breaking import lines


@dataclass(frozen=True)
class Resolved:
    relative: complex
    transport: complex
    coriolis: complex


def compose(field: Field) -> Resolved:
    """Writes the point's absolute velocity or acceleration."""
    layout, notation, letter = field.layout, field.notation, field.order.letter
    slider = layout.mechanism.sliders[0]
    point, pivot = layout.seat(slider), next(iter(layout.mechanism.pins))
    sliding = [field.settled(term) for term in field.parts.sliding(slider)]
    relative = [term for term in sliding if term.kind != "coriolis"]
    coriolis = [term for term in sliding if term.kind == "coriolis"]
    transport = [field.settled(term) for term in field.parts.turning(slider.guide, pivot, point, "e")]
    along = relative[-1]
    field.say(
        Message(
            "**Relative motion.** The point moves along the groove, whose positive direction here is "
            "{angle}:",
            angle=f"${degrees(notation, along.way)}$",
        )
    )
    field.step(along.sign, value=along.factor, unit=field.order.unit)
    _size(field, f"{letter}_{{r}}", relative)
    field.say(
        Message(
            "**Transport motion.** The body's point under {point} turns about {pivot}:",
            point=f"${notation.point(point)}$",
            pivot=f"${notation.point(pivot)}$",
        )
    )
    field.blocks += [] if transport else [lines(f"{letter}_{{e}} = 0")]
    _size(field, f"{letter}_{{e}}", transport)
    if coriolis:
        field.say(
            Message(
                "**Coriolis acceleration.** By Zhukovsky's rule it points along the relative velocity "
                "turned through a right angle the way the body turns:"
            )
        )
        field.show_sizes(coriolis)
    if field.order is VELOCITY:
        heading, caption = Message("**Absolute velocity.**"), Message("The velocity and its parts")
    else:
        heading, caption = Message("**Absolute acceleration.**"), Message("The acceleration and its parts")
    field.say(heading)
    terms, symbol = relative + transport + coriolis, field.sign(point, slider.slider)
    field.vectors[notation.point(point)] = vector = field.add_up(symbol, terms)
    arrows = {term.sign: term.vector for term in terms} | {symbol: vector}
    if figure := vectors_at(layout, point, arrows, notation.say(caption)):
        field.blocks.append(Picture(figure, notation.say(caption)))
    return Resolved(*(total(term.vector for term in part) for part in (relative, transport, coriolis)))


def _size(field: Field, symbol: str, terms: list[Term]) -> None:
    """Writes the size of one part, or of a normal and a tangential one and their sum."""
    field.show_sizes(terms)
    if len(terms) == 2:
        letters = " + ".join(f"({term.sign})^2" for term in terms)
        numbers = " + ".join(f"{field.notation.factor(term.factor)}^2" for term in terms)
        size = abs(total(term.vector for term in terms))
        field.step(symbol, rf"\sqrt{{{letters}}}", rf"\sqrt{{{numbers}}}", value=size, unit=field.order.unit)
