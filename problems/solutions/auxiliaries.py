"""Auxiliary quantities and a point for checking, which a solution gives where a closed form is too long."""

import re
from collections.abc import Iterator, Sequence

import numpy as np

from problems.algebra.closed_forms import latex_name
from problems.algebra.sample_values import SampleValues
from problems.algebra.stepwise import Stepwise
from problems.algebra.writing import Latex, for_reader
from problems.definition.quantities import functions_of
from problems.formulas.graph import Node, inputs_of
from problems.formulas.symbols import symbol_of
from problems.formulas.tree import Tree
from problems.formulas.units import parse_unit
from problems.i18n.language import Message
from problems.solutions.asked import calls_in
from problems.solutions.line_breaking import side_by_side
from problems.solutions.notation import Notation
from problems.solver.plan import Plan

_LETTERS = ("u", "w", "z", r"\xi", r"\eta", r"\zeta")


class Auxiliaries:
    """The auxiliary quantities of one solution."""

    def __init__(self, notation: Notation, values: SampleValues) -> None:
        self._notation, self._scheme = notation, values.plan.scheme
        own = {latex_name(self._scheme, name) for name in [*self._scheme.parameters, *self._scheme.rates]}
        own |= {symbol_of(name, answer.symbol) for name, answer in self._scheme.answers.items()}
        stems = {re.split("[_^]", symbol)[0] for symbol in own}
        letter = next((letter for letter in _LETTERS if letter not in stems), r"\tilde{u}")
        symbols = {
            node: symbol for symbol, node in dict(_motion(notation, values.plan)).items() if symbol not in own
        }
        self._stepwise = Stepwise(values, notation.variant.symbols, letter, symbols)

    @property
    def are_introduced(self) -> bool:
        return bool(self._stepwise.names)

    def write(self, node: Node) -> tuple[list[str], str]:
        """Markdown that defines the new auxiliary quantities, and the node's LaTeX, empty if it has none."""
        is_first = not self.are_introduced
        if not (chain := self._stepwise.chain(node)):
            return [], ""
        blocks = side_by_side(*(f"{name} = {self._latex(tree)}" for name, tree in chain.definitions.items()))
        if blocks and is_first:
            reason = Message(
                "One formula would be too long, so we introduce auxiliary quantities, in SI units:"
            )
            blocks.insert(0, self._notation.say(reason))
        return blocks, self._latex(chain.tree)

    def _latex(self, tree: Tree) -> str:
        def symbol(name: str) -> str:
            return name if name in self._stepwise.names else latex_name(self._scheme, name)

        return for_reader(Latex(symbol).of(tree), self._notation.language)


def _motion(notation: Notation, plan: Plan) -> Iterator[tuple[str, Node]]:
    """The quantities of the motion that have a symbol of their own."""
    mechanism = plan.scheme.mechanism
    if not mechanism or not mechanism.drive:
        return
    motion = plan.model.dynamics.motion
    fields = [(motion.velocities, "v", r"\omega"), (motion.accelerations, "a", r"\varepsilon")]
    calls = calls_in((answer.formula.tree for answer in plan.scheme.answers.values()), plan.scheme)
    # The reduction of masses gives the symbols of velocities to virtual ones.
    if any(call.function in functions_of("reduced masses") for call in calls):
        del fields[0]
    for point in filter(mechanism.links_at, mechanism.points):
        at, index = motion.linkage.position[point], notation.point(point)
        yield from ((f"x_{{{index}}}", at.x), (f"y_{{{index}}}", at.y))
        for field, letter, _ in fields:
            vector = field.at(motion.linkage.carrier(point), at)
            yield from ((f"{letter}_{{{index}x}}", vector.x), (f"{letter}_{{{index}y}}", vector.y))
    for link in mechanism.moving_links:
        for field, _, letter in fields:
            yield f"{letter}_{{{notation.link(link)}}}", field.turn(motion.linkage.links[link])


def check_point(values: SampleValues, nodes: Sequence[Node]) -> dict[str, float]:
    """Round values of the nodes' letters, in their own units, at which the variant has a solution."""
    plan, used = values.plan, inputs_of(*nodes)
    samples = {name: values.inputs[name] for name in plan.symbols if name not in values.given}
    for digits in (2, 3, 4, 15):
        points = {n: np.array([float(f"{x:.{digits}g}") for x in column]) for n, column in samples.items()}
        for index in np.flatnonzero(plan.is_solved({**points, **values.given}))[:1]:
            return {name: float(column[index]) for name, column in points.items() if name in used}
    return {}


def spell_point(notation: Notation, point: dict[str, float]) -> list[str]:
    """Markdown for each letter with its value and unit."""
    scheme = notation.variant.scheme
    units = {name: parameter.unit for name, parameter in scheme.parameters.items()}
    for q in scheme.coordinates:
        own = "m" if units[q].dimension.length else "rad"
        units = {f"{q}_dot": parse_unit(f"{own}/s"), f"{q}_ddot": parse_unit(f"{own}/s^2")} | units
    return [
        f"${latex_name(scheme, name)} = {notation.number(value, 15)}{notation.unit(units[name])}$"
        for name, value in point.items()
    ]
