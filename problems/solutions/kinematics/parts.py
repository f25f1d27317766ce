"""The parts that a link's turning and a joint's own motion add to a velocity or an acceleration."""

from dataclasses import dataclass, replace

from problems.definition.mechanism import GROUND, Roll, Slider
from problems.solutions.kinematics.layout import Layout
from problems.solutions.kinematics.terms import VELOCITY, Order, Term, total
from problems.solutions.kinematics.ties import Tie


@dataclass(frozen=True)
class Parts:
    """Makes the terms of vector sums. `values` holds the signed rates found so far, by their symbols."""

    layout: Layout
    order: Order
    values: dict[str, float]

    def omega(self, link: str) -> float:
        symbol = self.layout.turn(VELOCITY, link)
        return self.values[symbol] if symbol else 0.0

    def turning(self, link: str, pole: str, point: str, index: str) -> list[Term]:
        """The terms of the link's point as it turns about its pole."""
        layout, notation = self.layout, self.layout.notation
        arm, scalar = layout.span(pole, point), layout.turn(self.order, link)
        if not arm or not scalar:
            return []
        segment, way = layout.segment(pole, point), arm / abs(arm)
        size, direction = rf"{scalar}\cdot {segment}", rf"\perp {segment}"
        across = Term(f"v_{{{index}}}", "turn", 1j * way, abs(arm), scalar, size, course=direction)
        if self.order is VELOCITY:
            return [across]
        omega = self.omega(link)
        working = (
            rf"{layout.turn(VELOCITY, link)}^2\cdot {segment}",
            rf"{notation.factor(abs(omega))}^2\cdot {notation.number(abs(arm))}",
        )
        direction = rf"{notation.point(point)}\to {notation.point(pole)}"
        normal = Term(f"a_{{{index}}}^{{n}}", "normal", -way, omega**2 * abs(arm), "", "", working, direction)
        return [normal, replace(across, sign=rf"a_{{{index}}}^{{\tau}}")]

    def across(self, tie: Tie) -> list[Term]:
        """The terms by which the tie's link differs from the other at their common point."""
        match tie.joint:
            case Slider(slider=first):
                terms = self.sliding(tie.joint)
            case Roll(wheel=first):
                terms = [] if self.order is VELOCITY else [self._lifting(tie.joint)]
            case _:
                return []
        return terms if tie.link == first else [replace(term, sense=-1) for term in terms]

    def sliding(self, slider: Slider) -> list[Term]:
        layout, notation = self.layout, self.layout.notation
        scalar, way, seat = layout.slide(self.order, slider), layout.way(slider), layout.seat(slider)
        fixed, point = slider.guide == GROUND, notation.point(seat)
        symbol = f"{self.order.letter}_{{{point}}}" if fixed else scalar
        along = Term(symbol, "slide", way, 1.0, scalar, scalar)
        if self.order is VELOCITY:
            return [along]
        speed_symbol = layout.slide(VELOCITY, slider)
        speed, terms = self.values[speed_symbol], [along]
        if slider.centre:
            radius = abs(layout.span(slider.centre, seat))
            working = (
                rf"\frac{{({speed_symbol})^2}}{{{layout.segment(slider.centre, seat)}}}",
                rf"\frac{{{notation.factor(speed)}^2}}{{{notation.number(radius)}}}",
            )
            normal = symbol + "^{n}" if fixed else layout.relative("a", slider, "rn")
            direction = rf"{point}\to {notation.point(slider.centre)}"
            terms = [
                Term(normal, "normal", 1j * way, speed**2 / radius, "", "", working, direction),
                replace(along, sign=symbol + r"^{\tau}") if fixed else along,
            ]
        if layout.turn(VELOCITY, slider.guide):
            symbol = layout.relative("a", slider, "c")
            terms.insert(0, self.coriolis(symbol, slider.guide, speed_symbol, speed * way))
        return terms

    def coriolis(self, sign: str, frame: str, speed_sign: str, relative: complex) -> Term:
        notation, omega = self.layout.notation, self.omega(frame)
        vector = 2j * omega * relative
        working = (
            rf"2\,|{self.layout.turn(VELOCITY, frame) or 0}|\,|{speed_sign}|",
            rf"2\cdot {notation.number(abs(omega))}\cdot {notation.number(abs(relative))}",
        )
        return Term(sign, "coriolis", vector / abs(vector) if vector else 1, abs(vector), working=working)

    def rolling_centre(self, joint: Roll) -> list[Term]:
        """The acceleration of the centre of a wheel that rolls on the ground."""
        layout, notation = self.layout, self.layout.notation
        index = layout.name(joint.centre, joint.wheel)
        terms = self.turning(joint.wheel, joint.contact, joint.centre, index)
        if not terms or not joint.over_centre:
            return [replace(term, sign=f"a_{{{index}}}") for term in terms[1:]]
        radius = abs(layout.span(joint.contact, joint.centre))
        path = layout.span(joint.centre, joint.over_centre)
        omega = abs(self.omega(joint.wheel))
        speed = rf"{layout.turn(VELOCITY, joint.wheel)}\cdot {layout.segment(joint.contact, joint.centre)}"
        working = (
            rf"\frac{{({speed})^2}}{{{layout.segment(joint.over_centre, joint.centre)}}}",
            rf"\frac{{({notation.number(omega)}\cdot {notation.number(radius)})^2}}"
            f"{{{notation.number(abs(path))}}}",
        )
        direction = rf"{index}\to {notation.point(joint.over_centre)}"
        size = (omega * radius) ** 2 / abs(path)
        return [
            replace(terms[0], way=path / abs(path), factor=size, working=working, course=direction),
            terms[1],
        ]

    def _lifting(self, joint: Roll) -> Term:
        layout, notation = self.layout, self.layout.notation
        lift, spin = layout.lift(joint), total([self.omega(joint.wheel), -self.omega(joint.over)]).real
        turns = " - ".join(filter(None, (layout.turn(VELOCITY, link) for link in (joint.wheel, joint.over))))
        radius = layout.segment(joint.contact, joint.centre)
        if joint.over_centre:
            other, both = (layout.segment(joint.over_centre, end) for end in (joint.contact, joint.centre))
            radius = rf"\frac{{{radius}\cdot {other}}}{{{both}}}"
        working = (
            rf"({turns or 0})^2\cdot {radius}",
            rf"{notation.factor(spin)}^2\cdot {notation.number(abs(lift))}",
        )
        symbol = f"a_{{{notation.point(joint.contact)}}}^{{r}}"
        return Term(symbol, "normal", lift / abs(lift), spin**2 * abs(lift), working=working)
