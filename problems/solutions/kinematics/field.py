"""The velocities or the accelerations found so far, and the steps that found them."""

from collections.abc import Sequence
from dataclasses import replace

from problems.definition.mechanism import GROUND, Roll
from problems.i18n.language import Message
from problems.solutions.document import Block
from problems.solutions.kinematics import terms as sums
from problems.solutions.kinematics.layout import Layout
from problems.solutions.kinematics.parts import Parts
from problems.solutions.kinematics.terms import ACCELERATION, AXES, VELOCITY, Term, whole_term
from problems.solutions.kinematics.ties import Tie
from problems.solutions.line_breaking import lines, side_by_side


class Field:
    """The velocities or the accelerations of a mechanism's points.

    A point's vector is worked out, and its steps are written to `blocks`, when it is first needed.
    `vectors` are kept by the points' symbols, and `polygons` are the sums that a plan draws.
    """

    def __init__(self, layout: Layout, values: dict[str, float], velocities: "Field | None" = None) -> None:
        """A field of accelerations is built on one of `velocities`."""
        order = ACCELERATION if velocities else VELOCITY
        self.velocities = velocities
        self.layout = layout
        self.notation = layout.notation
        self.order = order
        self.values = values
        self.parts = Parts(layout, order, values)
        self.blocks: list[Block] = []
        self.solved = [GROUND]
        self.anchors: dict[str, Tie] = {}
        self.vectors: dict[str, complex] = {}
        self.polygons: list[list[Term]] = []
        self._shown: set[tuple[str, tuple[str, ...]]] = set()
        self._introduced: set[str] = set()

    def say(self, message: Message) -> None:
        self.blocks.append(self.notation.say(message))

    def step(self, *steps: str, value: float, unit: str) -> float:
        self.blocks.append(lines(self.notation.chain(*steps, value=value, unit=unit)))
        return value

    def sign(self, point: str, link: str) -> str:
        return f"{self.order.letter}_{{{self.layout.name(point, link)}}}"

    def find(self, point: str, link: str) -> complex:
        """The vector of a solved link's point."""
        owners = self.layout.mechanism.links_at(point)
        if link == GROUND or (link in owners and GROUND in owners):
            return 0j
        name = self.layout.name(point, link)
        if name not in self.vectors:
            link = self._nearest(point, owners) if link in owners else link
            terms = self.chain(point, link)
            self.say(
                Message("Point {point} of link {link}:", point=f"${name}$", link=self.layout.title(link))
            )
            self.vectors[name] = self.add_up(self.sign(point, link), terms)
        return self.vectors[name]

    def side(self, point: str, link: str) -> list[Term]:
        """A known point as one term, or else the sum that leads to it."""
        if link not in self.solved:
            return self.chain(point, link)
        if self._is_at_rest(point, link):
            return []
        return [whole_term(self.sign(point, link), self.find(point, link))]

    def chain(self, point: str, link: str) -> list[Term]:
        layout, anchor = self.layout, self.anchors.get(link)
        pole, name = anchor.point if anchor else layout.mechanism.links[link][0], layout.name(point, link)
        self._introduce(point, link)
        joint = anchor.joint if anchor else None
        if isinstance(joint, Roll) and joint.over == GROUND and self.order is not VELOCITY:
            pole = joint.centre
            if point == pole:
                return self.parts.rolling_centre(joint)
        if point != pole:
            start = self.side(pole, link)
            index = name + layout.name(pole, link) if start else name
            return start + self.parts.turning(link, pole, point, index)
        if anchor:
            return self.side(point, anchor.other) + self.parts.across(anchor)
        scalars = {sums.projection_symbol(self.sign(point, link), axis): way for axis, way in AXES.items()}
        return [Term(scalar, "slide", way, 1.0, scalar, scalar) for scalar, way in scalars.items()]

    def settled(self, term: Term) -> Term:
        """The term with its rate put in, if that is known."""
        if term.scalar not in self.values:
            return term
        rate, number = self.values[term.scalar], self.notation.number
        if term.kind != "turn":
            return replace(term, factor=rate * term.factor, scalar="")
        working = (
            term.size.replace(term.scalar, f"|{term.scalar}|", 1) if rate < 0 else term.size,
            rf"{number(abs(rate))}\cdot {number(term.factor)}",
        )
        way = -term.way if rate < 0 else term.way
        return replace(term, way=way, factor=abs(rate) * term.factor, scalar="", size="", working=working)

    def show_sizes(self, terms: Sequence[Term]) -> None:
        for term in terms:
            if term.working and (term.sign, term.working) not in self._shown:
                self._shown.add((term.sign, term.working))
                line = self.notation.chain(term.sign, *term.working, value=term.factor, unit=self.order.unit)
                direction = r";\ ".join(filter(None, [term.course, sums.degrees(self.notation, term.way)]))
                self.blocks.append(lines(line + (rf"\quad ({direction})" if term.factor else "")))

    def add_up(self, sign: str, terms: Sequence[Term]) -> complex:
        """Writes the sum, its parts' sizes, its projections and its size."""
        notation, unit = self.notation, self.order.unit
        terms = [self.settled(term) for term in terms]
        if terms and [term.sign for term in terms] != [sign]:
            self.blocks.append(lines(f"{sums.as_vector(sign)} = {sums.vector_sum(terms)}"))
        self.show_sizes(terms)
        self.polygons.append(terms)
        vector = sums.total(term.vector for term in terms)
        if not any(term.factor for term in terms):
            if [term.sign for term in terms] != [sign] or not terms[0].working:
                self.blocks.append(lines(f"{sign} = 0"))
            return vector
        projections = [
            notation.chain(
                sums.projection_symbol(sign, name),
                sums.in_letters(notation, terms, axis),
                sums.in_numbers(notation, terms, axis),
                value=sums.dot(vector, axis),
                unit=unit,
            )
            for name, axis in AXES.items()
        ]
        self.blocks += side_by_side(*projections)
        if [(term.sign, term.kind) for term in terms] != [(sign, "turn")]:
            self._show_size(sign, vector)
        return vector

    def _show_size(self, symbol: str, vector: complex) -> None:
        x, y = (sums.projection_symbol(symbol, axis) for axis in AXES)
        factor = self.notation.factor
        steps = [f"|{x if vector.real else y}|"]
        if vector.real and vector.imag:
            x, y = (f"({part})" if "^" in part else part for part in (x, y))
            steps = [
                rf"\sqrt{{{x}^2 + {y}^2}}",
                rf"\sqrt{{{factor(vector.real)}^2 + {factor(vector.imag)}^2}}",
            ]
        self.step(symbol, *(steps if vector else []), value=abs(vector), unit=self.order.unit)

    def _introduce(self, point: str, link: str) -> None:
        name = self.layout.name(point, link)
        if self.order is VELOCITY and name != self.notation.point(point) and name not in self._introduced:
            self._introduced.add(name)
            self.say(
                Message(
                    "Let {name} be the point of link {link} that now coincides with {point}.",
                    name=f"${name}$",
                    link=self.layout.title(link),
                    point=f"${self.notation.point(point)}$",
                )
            )

    def _is_at_rest(self, point: str, link: str) -> bool:
        anchor = self.anchors.get(link)
        if link == GROUND or {link, GROUND} <= {*self.layout.mechanism.links_at(point)}:
            return True
        rolls = anchor and anchor.point == point and anchor.other == GROUND and isinstance(anchor.joint, Roll)
        return bool(rolls) and self.order is VELOCITY

    def _nearest(self, point: str, owners: list[str]) -> str:
        """Of the solved links at a pin, the one whose sum is the shortest."""

        def distance(link: str) -> tuple[bool, bool, bool]:
            anchor = self.anchors.get(link)
            if anchor is None:
                return False, True, True
            here = anchor.point == point
            return here and anchor.other in owners, anchor.other != GROUND, anchor.other != GROUND or not here

        reached = [link for link in self.solved if link in owners]
        return min(reached, key=distance)
