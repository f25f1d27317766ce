"""The symbols and units of the quantities that formulas ask of a mechanism, and the lines that give them."""

from collections.abc import Iterable

from problems.algebra.closed_forms import latex_name
from problems.definition.quantities import QUANTITIES
from problems.definition.scheme import Scheme
from problems.formulas.tree import Call, Name, Number, Tree
from problems.formulas.units import Unit, parse_unit, si_unit
from problems.i18n.language import Text
from problems.solutions.line_breaking import lines
from problems.solutions.notation import Notation
from problems.solver import calls
from problems.solver.checks.units import dimension_of

_INDICES = {
    "driving": Text("дв", "dr"),
    "reduced": Text("пр", "red"),
    "friction": Text("тр", "fr"),
    "spring": Text("упр", "el"),
}


def index_word(notation: Notation, kind: str) -> str:
    return rf"\text{{{_INDICES[kind].text(notation.language)}}}"


def calls_in(trees: Iterable[Tree], scheme: Scheme) -> list[Call]:
    """The quantities that the formulas need, through derived parameters too."""
    found = (call for tree in trees for call in calls.calls_in(tree, scheme))
    return list(dict.fromkeys(call for call in found if call.function in QUANTITIES))


def names_of(call: Call) -> list[str]:
    return [part.name for part in call.arguments if isinstance(part, Name)]


def numbered(function: str, *indices: int) -> Call:
    """The call of a function with these numbers, which are given as indices from zero."""
    return Call(function, tuple(Number(index + 1.0) for index in indices))


def answer_for(call: Call, scheme: Scheme) -> str | None:
    answers = scheme.answers.items()
    return next(
        (n for n, answer in answers if answer.formula.tree == call and answer.kind != "equation"), None
    )


def symbol_for(notation: Notation, call: Call) -> str:
    """A quantity's symbol: the answer's own if an answer is just this quantity, or else the declared one."""
    if name := answer_for(call, notation.variant.scheme):
        return notation.answer(name)
    kinds = QUANTITIES[call.function].arguments
    parts = [_argument(notation, *pair) for pair in zip(call.arguments, kinds, strict=False)]
    symbol = QUANTITIES[call.function].symbol
    fills = {str(number): part for number, part in enumerate(parts)} | {"all": ",".join(parts)}
    fills |= {kind: index_word(notation, kind) for kind in _INDICES}
    for key, fill in fills.items():
        symbol = symbol.replace(f"<{key}>", fill)
    return symbol


def _argument(notation: Notation, tree: Tree, kind: str) -> str:
    if not isinstance(tree, Name):
        return f"{tree.value:g}" if isinstance(tree, Number) else ""
    if kind == "coordinate":
        return latex_name(notation.variant.scheme, tree.name)
    return notation.point(tree.name) if kind == "point" else notation.link(tree.name)


def unit_for(call: Call, scheme: Scheme) -> Unit:
    usual = {"energy": "J", "angle": "rad", "inertia": "kg*m^2"}.get(QUANTITIES[call.function].kind)
    dimension = dimension_of(call, scheme)
    return parse_unit(usual or "") if usual or dimension is None else si_unit(dimension)


def in_unit(notation: Notation, *steps: str, value: float, si: Unit, unit: Unit) -> str:
    """LaTeX for steps that come to a value in SI, and the same in the unit that is wanted."""
    if unit.factor == 1 or not value:
        return notation.chain(*steps, value=value, unit=unit if unit.text else si)
    return f"{notation.chain(*steps, value=value, unit=si)} = {notation.quantity(value / unit.factor, unit)}"


def result_line(notation: Notation, call: Call, *steps: str, value: float) -> str:
    scheme = notation.variant.scheme
    si, name = unit_for(call, scheme), answer_for(call, scheme)
    unit = scheme.answers[name].unit if name else si
    return lines(in_unit(notation, symbol_for(notation, call), *steps, value=value, si=si, unit=unit))
