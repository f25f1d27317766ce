"""The power of the forces on real or virtual velocities: a table in numbers, or a list in letters."""

from dataclasses import dataclass

from problems.formulas.graph import Node
from problems.i18n.language import Message
from problems.solutions.dynamics.loads import Term, explain
from problems.solutions.dynamics.page import Page, total
from problems.solutions.notation import signed_sum
from problems.solver.motion.equations import speed_scale
from problems.solver.motion.kinematics import ROUNDING
from problems.solver.structure.bodies import Body, Velocities
from problems.solver.vectors import Vector


@dataclass(frozen=True)
class Field:
    """Velocities, exactly zero where only rounding is left."""

    page: Page
    velocities: Velocities

    @property
    def noise(self) -> Node:
        return speed_scale(self.velocities, self.page.dynamics.linkage.size) * ROUNDING

    def at(self, body: Body, point: Vector) -> Vector:
        return self.velocities.at(body, point).flushed(self.noise)

    def turn(self, body: Body) -> Node:
        return self.velocities.turn(body).flushed(self.noise / self.page.dynamics.linkage.size)

    def pairs(self, term: Term) -> list[tuple[Node, Node]]:
        """Each projection of the force with that of the velocity, or the moment with ω."""
        action = term.action
        if not term.is_force:
            return [(action.moment, self.turn(action.body))]
        velocity = self.at(action.body, action.at)
        return [(action.force.x, velocity.x), (action.force.y, velocity.y)]

    def has_letters(self, terms: list[Term]) -> bool:
        return self.page.working.varies(*(n for term in terms for pair in self.pairs(term) for n in pair))


def power_table(field: Field, terms: list[Term]) -> float:
    """Writes the tables and the sum of the powers, which it returns."""
    page = field.page
    notation, heading = page.notation, page.heading
    rows: dict[bool, list[list[str]]] = {True: [], False: []}
    powers = []
    for term in sorted(terms, key=lambda term: not term.is_force):
        pairs = [(page.working.value(effort), page.working.value(rate)) for effort, rate in field.pairs(term)]
        powers.append(total([effort * rate for effort, rate in pairs]))
        numbers = [*(effort for effort, _ in pairs), *(rate for _, rate in pairs), powers[-1]]
        rows[term.is_force].append([term.sign, term.place, *map(notation.number, numbers)])
    force, point, moment, link = (
        notation.say(word)
        for word in (Message("Force"), Message("Point"), Message("Moment"), Message("Link"))
    )
    parts = [heading("F_x", "N"), heading("F_y", "N"), heading("v_x", "m/s"), heading("v_y", "m/s")]
    page.tabulate([force, point, *parts, heading("N = F_x v_x + F_y v_y", "W")], rows[True])
    parts = [heading("M", "N*m"), heading(r"\omega", "rad/s"), heading(r"N = M \omega", "W")]
    page.tabulate([moment, link, *parts], rows[False])
    page.show(notation.chain(r"\sum N_k", page.sum(powers), value=total(powers), unit="W"))
    return total(powers)


def power_list(field: Field, terms: list[Term]) -> None:
    page, working = field.page, field.page.working
    idle = []
    for term in terms:
        pairs = [
            pair for pair in zip("xy", field.pairs(term), strict=False) if not working.is_zero(pair[1][0])
        ]
        products = [effort * rate for _, (effort, rate) in pairs]
        graph = page.dynamics.graph
        power = graph.sum(products).flushed(graph.largest(products) * ROUNDING)
        if working.is_zero(power):
            idle.append(f"${term.sign}$")
            continue
        formula = signed_sum(f"{term.along(axis)} v_{{{term.place}{axis}}}" for axis, _ in pairs)
        if not term.is_force:
            formula = rf"{term.sign} \omega_{{{term.place}}}"
        factors = [(working.factor(effort), working.factor(rate)) for _, (effort, rate) in pairs]
        put_in = signed_sum(rf"{a} \cdot {b}" for a, b in factors) if all(map(all, factors)) else ""
        page.derive(f"N({term.sign})", formula, put_in if len(put_in) < 300 else "", node=power)
    if idle:
        page.say(Message("These give no power here: {forces}.", forces=idle))


def power(field: Field, terms: list[Term], *, is_virtual: bool = True) -> float | None:
    """The sum of the powers, or None if it is written in letters."""
    if field.has_letters(terms):
        power_list(field, terms)
        return None
    if is_virtual:
        _centres(field, terms)
    return power_table(field, terms)


def prepare(field: Field, terms: list[Term]) -> None:
    """Explains the forces, if a table in numbers is to follow."""
    if not field.has_letters(terms):
        explain(field.page, terms)


def _centres(field: Field, terms: list[Term]) -> None:
    """Each link's virtual motion, from which the table's velocities follow."""
    page, working = field.page, field.page.working
    notation, linkage = page.notation, page.dynamics.linkage
    loaded, points_of = {term.action.body for term in terms}, linkage.mechanism.links
    bodies = [linkage.links[link] for link in linkage.mechanism.moving_links]
    bodies = [body for body in bodies if body in loaded or len(points_of[body.name]) > 1] or bodies
    poles = [field.at(body, body.pole) for body in bodies]
    places = [linkage.position[point] for point in linkage.mechanism.points]
    if working.varies(*map(field.turn, bodies), *(n for v in (*poles, *places) for n in (v.x, v.y))):
        return
    motions = [_motion(field, body) for body in bodies]
    page.say(Message("The remaining constraints then allow only this motion: {motions}.", motions=motions))
    if page.is_new("centres"):
        page.say(
            Message(
                "A link's instant centre $P$ lies on the perpendiculars to the velocities of its points, and "
                "its angular velocity follows from a point that it shares. Its points have the velocities"
            )
        )
        page.show(r"v_x = -\omega (y - y_P)", r"v_y = \omega (x - x_P)")
        position = working.variant.position()
        points = [
            rf"${notation.point(point)}\,{_pair(page, at)}$"
            for point, at in position.items()
            if linkage.mechanism.links_at(point)
        ]
        page.say(Message("The coordinates of the points, in metres: {points}.", points=points))


def _motion(field: Field, body: Body) -> Message:
    page, value = field.page, field.page.working.value
    notation, linkage = page.notation, page.dynamics.linkage
    link, pole, omega = notation.link(body.name), field.at(body, body.pole), value(field.turn(body))
    velocity = complex(value(pole.x), value(pole.y))
    if not omega and not velocity:
        return Message("link {link} is at rest", link=f"${link}$")
    if not omega:
        symbol = rf"$\vec v = {_pair(page, velocity)}{notation.unit('m/s')}$"
        return Message("link {link} translates with {velocity}", link=f"${link}$", velocity=symbol)
    position = page.working.variant.position()
    centre = position[linkage.mechanism.links[body.name][0]] + 1j * velocity / omega
    near = 1e-9 * value(linkage.size)
    centre = complex(*(part if abs(part) > near else 0 for part in (centre.real, centre.imag)))
    named = [p for p, at in position.items() if abs(at - centre) < near and linkage.mechanism.links_at(p)]
    return Message(
        "link {link} turns about {centre} with {omega}",
        link=f"${link}$",
        centre=f"${notation.point(named[0])}$" if named else rf"$P_{{{link}}}\,{_pair(page, centre)}$",
        omega=rf"$\omega_{{{link}}} = {notation.quantity(omega, 'rad/s')}$",
    )


def _pair(page: Page, vector: complex) -> str:
    return page.notation.pair(vector.real, vector.imag)
