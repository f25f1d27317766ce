"""Writes the energies T and Π of small oscillations, and reads the coefficients a_ij and c_ij off them."""

from collections.abc import Iterator, Mapping
from itertools import combinations_with_replacement
from typing import assert_never

from problems.algebra.trees import weight
from problems.definition.mechanism import Spring, SpringLoad, TorsionSpring
from problems.formulas.graph import Node
from problems.formulas.tree import Call, Formula, Name, Number
from problems.i18n.language import Message
from problems.solutions.asked import numbered
from problems.solutions.dynamics import energy
from problems.solutions.dynamics.energy import HALF
from problems.solutions.dynamics.lagrange import introduce_coordinates
from problems.solutions.dynamics.page import Page
from problems.solutions.dynamics.powers import Field
from problems.solutions.notation import minus_if, signed_sum
from problems.solutions.substitution import in_numbers
from problems.solutions.working import equated
from problems.solver.forces.actions import Action
from problems.solver.motion.kinematics import ROUNDING

_COMPACT = 45

# A homogeneous form in the coordinates: for each tuple of their indices, its coefficient.
_Form = Mapping[tuple[int, ...], Node]


def coefficients(page: Page, _: list[Call]) -> None:
    working, dynamics = page.working, page.dynamics
    coordinates = working.scheme.coordinates
    working.letters = [name for name in working.variant.given if name not in coordinates]
    introduce_coordinates(page)
    page.say(
        Message(
            "The coordinates are counted from the position of equilibrium. For small oscillations we take "
            "the velocities in that position, and keep the terms of the second order in the energies."
        )
    )
    if all(f"{name}_dot" in working.variant.symbols for name in coordinates):
        parts = energy.in_letters(Field(page, dynamics.motion.velocities))
        page.derive("T", parts, node=dynamics.kinetic_energy())
    else:
        inertia: _Form = {pair: working.model.oscillations.inertia(*pair) for pair in _pairs(page)}
        page.show(equated("T", _quadratic(page, inertia, "_dot")))
    _read_off(page, "inertia_coefficient", "T", "_dot")
    page.say(Message("The potential energy. Its terms of the first order cancel in equilibrium."))
    _potential(page)
    _read_off(page, "stiffness_coefficient", r"\Pi", "")


def _pairs(page: Page) -> list[tuple[int, int]]:
    return list(combinations_with_replacement(range(len(page.working.scheme.coordinates)), 2))


def _monomial(page: Page, indices: tuple[int, ...], suffix: str = "") -> str:
    symbols = [page.name(page.working.scheme.coordinates[index] + suffix) for index in indices]
    return f"{{{symbols[0]}}}^2" if len(set(symbols)) < len(symbols) else " ".join(symbols)


def _read_off(page: Page, function: str, symbol: str, suffix: str) -> None:
    working = page.working
    calls = {pair: numbered(function, *pair) for pair in _pairs(page)}
    terms = (
        f"{'' if i == j else '2'} {page.sign(c)} {_monomial(page, (i, j), suffix)}"
        for (i, j), c in calls.items()
    )
    page.say(Message("We compare this with the general form and read off the coefficients:"))
    page.show(f"{symbol} = {HALF} ({signed_sum(terms)})")
    for (i, j), call in calls.items():
        node = working.node(call)
        tree = working.tree(node)
        if working.varies(node):
            page.conclude_in_letters(call)
        elif tree and weight(tree) <= _COMPACT:
            numbers = "" if isinstance(tree, Name | Number) else in_numbers(working, tree)
            page.conclude(call, working.latex(tree), numbers, value=working.value(node))
        else:
            page.conclude(call, value=working.value(node))
        if call in page.found:
            page.found[numbered(function, j, i)] = page.found[call]


def _written(page: Page, form: _Form, suffix: str = "") -> str:
    """The form's LaTeX, with its coefficients in letters where that is compact, and else in numbers."""
    working, terms = page.working, []
    for indices, node in form.items():
        if working.is_zero(node):
            continue
        is_negative = working.value(node) < 0
        size = -node if is_negative else node
        tree = working.tree(size)
        if tree and (weight(tree) <= _COMPACT or working.varies(size)):
            factor = working.factor(size)
        else:
            factor = r"(\ldots)" if working.varies(size) else page.notation.number(working.value(size))
        times = "" if factor == "1" else rf"{factor}\,"
        terms.append(minus_if(is_negative) + times + _monomial(page, indices, suffix))
    return signed_sum(terms)


def _quadratic(page: Page, matrix: _Form, suffix: str = "") -> str:
    """½ Σ x_ij q_i q_j"""
    return _written(
        page, {pair: node / 2 if pair[0] == pair[1] else node for pair, node in matrix.items()}, suffix
    )


def _potential(page: Page) -> None:
    working, graph = page.working, page.dynamics.graph
    parts = [*_springs(page), *_weights(page)]
    whole: _Form = {pair: working.model.oscillations.stiffness(*pair) for pair in _pairs(page)}
    rest = {}
    for pair, node in whole.items():
        shares = [matrix[pair] for _, _, matrix in parts]
        rest[pair] = (node - graph.sum(shares)).flushed(graph.largest([node, *shares]) * 100 * ROUNDING)
    symbols = [rf"\Pi_{{{number}}}" for number in range(1, len(parts) + 2)]
    if not working.is_zero(*rest.values()):
        words = Message(
            "The other loads and the springs' initial tension, whose arms change as the system moves:"
        )
        parts.append(((words, ""), "", rest))
    for symbol, ((words, first), formula, matrix) in zip(symbols, parts, strict=False):
        page.say(words)
        page.show(*filter(None, [first, equated(symbol, formula, _quadratic(page, matrix))]))
    page.say(Message("For the whole system:"))
    page.show(equated(r"\Pi", signed_sum(symbols[: len(parts)]), _quadratic(page, whole)))


_Part = tuple[tuple[Message, str], str, _Form]


def _springs(page: Page) -> Iterator[_Part]:
    working, linkage = page.working, page.dynamics.linkage
    fields = [Field(page, page.dynamics.motion.equations.virtual(drive)) for drive in linkage.drives]
    springs = [load for load in linkage.mechanism.loads if isinstance(load, SpringLoad)]
    for number, spring in enumerate(springs, 1):
        words, formula, rates = _stretching(page, spring, fields)
        stiffness, symbol = working.node(formula.tree), rf"\lambda_{{{number}}}"
        stretch = equated(symbol, _written(page, {(i,): rate for i, rate in enumerate(rates)}))
        size = working.factor(stiffness)
        matrix: _Form = {(i, j): stiffness * rates[i] * rates[j] for i, j in _pairs(page)}
        yield (
            (words, stretch),
            rf"{HALF} \cdot {size}\,{symbol}^2" if size[:1].isdigit() else f"{HALF} {size} {symbol}^2",
            matrix,
        )


def _stretching(page: Page, spring: SpringLoad, fields: list[Field]) -> tuple[Message, Formula, list[Node]]:
    """The words that introduce a spring, its stiffness, and how fast it deforms in each of the fields."""
    linkage, notation = page.dynamics.linkage, page.notation
    match spring:
        case Spring(between=ends):
            point = notation.point(next((p for p in ends if linkage.carrier(p).kind != "ground"), ends[0]))
            words = Message("The stretch and the energy of the spring at {point}:", point=f"${point}$")
            start, end = ((linkage.carrier(p), linkage.position[p]) for p in ends)
            way = linkage.position.way(*ends).unit()
            rates = [way.dot(field.at(*end) - field.at(*start)).flushed(field.noise) for field in fields]
            return words, spring.spring, rates
        case TorsionSpring():
            link = f"${notation.link(spring.link)}$"
            words = Message("The twist and the energy of the spring of link {link}:", link=link)
            own, other = linkage.links[spring.link], linkage.links[spring.against]
            rates = [(f.turn(own) - f.turn(other)).flushed(f.noise / linkage.size) for f in fields]
            return words, spring.torsion_spring, rates
        case _:
            assert_never(spring)


def _weights(page: Page) -> Iterator[_Part]:
    working = page.working
    weights = [action for action in page.dynamics.active if action.nature == "gravity"]
    for action, mass in zip(weights, page.dynamics.masses, strict=False):
        rises: _Form = {(i, j): _rise(page, action, i, j) for i, j in _pairs(page)}
        if not working.is_zero(*rises.values()):
            point = page.notation.point(mass.source.point)
            words = Message(
                "The rise of {point}, to the second order, and the energy of its weight:", point=f"${point}$"
            )
            rise = equated(f"h_{{{point}}}", _quadratic(page, rises))
            matrix = {pair: -action.force.y * node for pair, node in rises.items()}
            yield (words, rise), rf"{working.factor(-action.force.y)}\,h_{{{point}}}", matrix


def _rise(page: Page, weight: Action, i: int, j: int) -> Node:
    """∂²y/∂q_i∂q_j of the point at which the weight acts."""
    model, linkage = page.working.model, page.dynamics.linkage
    modes = (model.equations.velocities({linkage.drives[index]: model.graph.one}) for index in (i, j))
    first, second = (Field(page, mode).noise for mode in modes)
    rise = model.oscillations.second_derivative(lambda field: field.at(weight.body, weight.at).y, i, j)
    return rise.flushed(first * second / (linkage.size * ROUNDING))
