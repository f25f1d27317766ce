"""Writes the kinetic energy, body by body and in all."""

from problems.algebra.lagrange import time_derivative
from problems.formulas.graph import Node
from problems.formulas.tree import Formula, Name, Number
from problems.i18n.language import Message
from problems.solutions.dynamics.page import Page
from problems.solutions.dynamics.powers import Field
from problems.solutions.formulas import preliminaries
from problems.solutions.notation import signed_sum
from problems.solutions.substitution import in_symbols, worked
from problems.solutions.working import equated
from problems.solver.forces.actions import Inertia
from problems.solver.motion.kinematics import ROUNDING

HALF = r"\frac{1}{2}"


def write(field: Field) -> float | None:
    """The energy in numbers, or None if it is written in letters."""
    page = field.page
    if has_letters(field):
        page.derive(
            "T", in_letters(field), node=page.dynamics.inertia(field.velocities, field.velocities) / 2
        )
        return None
    steps, value = in_numbers(field)
    page.show(page.notation.chain("T", *steps, value=value, unit="J"))
    return value


def has_letters(field: Field) -> bool:
    masses = field.page.dynamics.masses
    return field.page.working.varies(*(n for m in masses for n in (m.mass, m.moment, *_rates(field, m))))


def _rates(field: Field, mass: Inertia) -> tuple[Node, Node, Node]:
    velocity = field.at(mass.body, mass.at)
    turn = field.turn(mass.body) if mass.source.inertia else field.page.dynamics.graph.zero
    return velocity.x, velocity.y, turn


def _symbols(page: Page) -> list[str]:
    """The symbol of each energy. A body's goes by its link, and a point mass's by its point."""
    notation = page.notation
    indices = [
        notation.link(mass.source.link) if mass.source.link else notation.point(mass.source.point)
        for mass in page.dynamics.masses
    ]
    return ["T" + "'" * indices[:n].count(index) + f"_{{{index}}}" for n, index in enumerate(indices)]


def _size(page: Page, formula: Formula, symbol: str) -> str:
    return page.name(formula.tree.name) if isinstance(formula.tree, Name) else symbol


def _parts(field: Field, mass: Inertia) -> list[tuple[Formula, str, str, Node, str]]:
    """For translation and for rotation: the mass and its symbol, the rate's symbol and square, the unit."""
    page, source, (x, y, turn) = field.page, mass.source, _rates(field, mass)
    point, parts = page.notation.point(source.point), []
    if not page.working.is_zero(x, y) and not page.working.is_zero(mass.mass):
        symbol = _size(page, source.mass, f"m_{{{point}}}")
        parts.append((source.mass, symbol, f"v_{{{point}}}", x * x + y * y, "kg"))
    if source.inertia and not page.working.is_zero(turn):
        link = page.notation.link(mass.body.name)
        symbol = _size(page, source.inertia, f"J_{{{link}}}")
        parts.append((source.inertia, symbol, rf"\omega_{{{link}}}", turn * turn, "kg*m^2"))
    return parts


def in_numbers(field: Field) -> tuple[list[str], float]:
    """Writes each body's energy, and returns the steps of their sum with its value."""
    page, working = field.page, field.page.working
    notation, masses = page.notation, page.dynamics.masses
    if page.is_new("masses"):
        formulas = (formula for m in masses for formula in (m.source.mass, m.source.inertia) if formula)
        page.blocks += preliminaries(working, [formula.tree for formula in formulas])
    page.say(Message("The kinetic energy of each body:"))
    energies = {}
    for symbol, mass in zip(_symbols(page), masses, strict=True):
        formula, numbers, energy = [], [], 0.0
        for size, letter, rate, square, unit in _parts(field, mass):
            value, speed = working.value(working.node(size.tree)), working.value(square) ** 0.5
            if not isinstance(size.tree, Name | Number):
                page.show(notation.chain(letter, *worked(working, size.tree), value=value, unit=unit))
            formula.append(f"{HALF} {letter} {rate}^2")
            numbers.append(rf"{HALF} \cdot {notation.factor(value)} \cdot {notation.factor(speed)}^2")
            energy += value * speed**2 / 2
        energies[symbol] = energy
        page.show(notation.chain(symbol, signed_sum(formula), signed_sum(numbers), value=energy, unit="J"))
    return [signed_sum(energies), page.sum(energies.values())], sum(energies.values())


def in_letters(field: Field) -> str:
    """Writes the velocities and each body's energy, and returns their sum in symbols."""
    page, masses = field.page, field.page.dynamics.masses
    page.say(Message("We express the velocities of the centres of mass and the angular velocities:"))
    known: set[Node] = set()
    for mass in masses:
        _velocities(field, mass, known)
    page.say(Message("The kinetic energy of each body:"))
    for symbol, mass in zip(_symbols(page), masses, strict=True):
        parts = _parts(field, mass)
        sizes = [
            equated(letter, in_symbols(page.working, size.tree))
            for size, letter, *_ in parts
            if not isinstance(size.tree, Name)
        ]
        page.show(*sizes)
        formula = signed_sum(f"{HALF} {letter} {rate}^2" for _, letter, rate, _, _ in parts)
        energy = page.dynamics.graph.sum(page.working.node(size.tree) * s for size, _, _, s, _ in parts) / 2
        page.derive(symbol, formula, node=energy)
    page.say(Message("For the whole system:"))
    return signed_sum(_symbols(page))


def _is_built_from_coordinates(field: Field, mass: Inertia) -> bool:
    """Whether differentiating the point's coordinates gives its velocity."""
    working, (x, y, _) = field.page.working, _rates(field, mass)
    if working.is_zero(x, y) or not set(working.scheme.coordinates) <= set(working.variant.symbols):
        return False
    slopes = (time_derivative(working.variant.plan, at).flushed(field.noise) for at in (mass.at.x, mass.at.y))
    return all(map(working.agree, slopes, (x, y)))


def _as_derivative(symbol: str, point: str) -> str:
    return rf"{symbol} = \dot {symbol[-2]}_{{{point}}}" if symbol.startswith("v") else symbol


def _velocities(field: Field, mass: Inertia, known: set[Node]) -> None:
    page, working = field.page, field.page.working
    point, (x, y, turn) = page.notation.point(mass.source.point), _rates(field, mass)
    rates = {f"v_{{{point}x}}": x, f"v_{{{point}y}}": y} if not working.is_zero(x, y) else {}
    if not working.is_zero(turn) and turn not in known:
        rates[rf"\omega_{{{page.notation.link(mass.body.name)}}}"] = turn
    known.add(turn)
    if rates and _is_built_from_coordinates(field, mass):
        at = mass.at.flushed(page.dynamics.linkage.size * ROUNDING)
        places = {f"x_{{{point}}}": working.form(at.x), f"y_{{{point}}}": working.form(at.y)}
        if all(places.values()):
            page.show(*(equated(symbol, form) for symbol, form in places.items()))
            rates = {_as_derivative(symbol, point): node for symbol, node in rates.items()}
    forms = {symbol: working.form(node) for symbol, node in rates.items()}
    page.show(*(equated(symbol, form) for symbol, form in forms.items() if form))
    for symbol in (symbol for symbol, form in forms.items() if not form):
        page.derive(symbol, node=rates[symbol])
    if not working.is_zero(x) and not working.is_zero(y):
        page.derive(f"v_{{{point}}}^2", f"v_{{{point}x}}^2 + v_{{{point}y}}^2", node=x * x + y * y)
