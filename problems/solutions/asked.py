"""The quantities that formulas ask of a mechanism: their signs, their units and the lines that give them."""

from collections.abc import Iterable, Iterator

from problems.algebra.forms import sign_of
from problems.definition.scheme import Scheme
from problems.formulas.tree import Call, Name, Number, Tree, walk
from problems.formulas.units import Unit, parse_unit, si_unit
from problems.i18n.language import Text
from problems.solutions.line_breaking import lines
from problems.solutions.notation import Notation
from problems.solver.checks.units import dimension_of
from problems.solver.quantities import QUANTITIES

# <0> and <1> stand for the arguments, and <all> for all of them.
_SIGNS = {
    **{f"{v}{axis}": f"{v}_{{<all>{axis}}}" for v in "va" for axis in ("", "x", "y")},
    **{f"{v}_relative": f"{v}_{{<0>}}^{{r}}" for v in "va"},
    **{f"{v}_transport": f"{v}_{{<0>}}^{{e}}" for v in "va"},
    **{f"{v}_slide": f"{v}_{{<all>}}^{{r}}" for v in "va"},
    **{axis: f"{axis}_{{<0>}}" for axis in "xy"},
    **{f"instant_centre_{axis}": f"{axis}_{{P_{{<0>}}}}" for axis in "xy"},
    "distance": "<0><1>",
    "direction": r"\varphi_{<0><1>}",
    "a_tangential": r"a_{<0>}^{\tau}",
    "a_normal": "a_{<0>}^{n}",
    "a_coriolis": "a_{<0>}^{c}",
    "omega": r"\omega_{<0>}",
    "epsilon": r"\varepsilon_{<0>}",
    "instant_radius": "<0>P_{<1>}",
    "moving_links": "n",
    "lower_pairs": "p_{5}",
    "higher_pairs": "p_{4}",
    "mobility": "W",
    "driving_moment": "M_{<0>}^{<driving>}",
    "driving_force": "F_{<0>}^{<driving>}",
    "reduced_moment": "M_{<0>}^{<reduced>}",
    "reduced_force": "F_{<0>}^{<reduced>}",
    "reduced_inertia": "J_{<0>}^{<reduced>}",
    "reduced_mass": "m_{<0>}^{<reduced>}",
    "reaction": "R_{<0>}",
    "reaction_x": "X_{<0>}",
    "reaction_y": "Y_{<0>}",
    "reaction_normal": "N_{<all>}",
    "reaction_moment": "M_{<all>}^{R}",
    "tension": "S_{<all>}",
    "kinetic_energy": "T",
    "generalized_force": "Q_{<0>}",
    "lagrange": "Q_{<0>}^{<driving>}",
    "frequency": "k_{<0>}",
    "mode_ratio": "n_{<0>}",
    "inertia_coefficient": "a_{<0><1>}",
    "stiffness_coefficient": "c_{<0><1>}",
}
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
    seen: set[str] = set()

    def found(tree: Tree) -> Iterator[Call]:
        for part in walk(tree):
            if isinstance(part, Call) and part.function in QUANTITIES:
                yield part
            elif isinstance(part, Name) and part.name in scheme.parameters and part.name not in seen:
                seen.add(part.name)
                if formula := scheme.parameters[part.name].formula:
                    yield from found(formula.tree)

    return list(dict.fromkeys(call for tree in trees for call in found(tree)))


def names_of(call: Call) -> list[str]:
    return [part.name for part in call.arguments if isinstance(part, Name)]


def numbered(function: str, *indices: int) -> Call:
    """The indices count from zero."""
    return Call(function, tuple(Number(index + 1.0) for index in indices))


def answer_for(call: Call, scheme: Scheme) -> str | None:
    answers = scheme.answers.items()
    return next(
        (n for n, answer in answers if answer.formula.tree == call and answer.kind != "equation"), None
    )


def sign_for(notation: Notation, call: Call) -> str:
    """The answer's own sign, if an answer is just this quantity."""
    if name := answer_for(call, notation.variant.scheme):
        return notation.answer(name)
    kinds = QUANTITIES[call.function].arguments
    parts = [_argument(notation, *pair) for pair in zip(call.arguments, kinds, strict=False)]
    words = call.function.replace("_", " ")
    sign = _SIGNS.get(call.function, rf"\text{{{words}}}_{{<all>}}")
    fills = {**{str(n): part for n, part in enumerate(parts)}, "all": ",".join(parts)} | {
        k: index_word(notation, k) for k in _INDICES
    }
    for key, fill in fills.items():
        sign = sign.replace(f"<{key}>", fill)
    return sign


def _argument(notation: Notation, tree: Tree, kind: str) -> str:
    if not isinstance(tree, Name):
        return f"{tree.value:g}" if isinstance(tree, Number) else ""
    if kind == "coordinate":
        return sign_of(notation.variant.scheme, tree.name)
    return notation.point(tree.name) if kind.startswith("point") else notation.link(tree.name)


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
    return lines(in_unit(notation, sign_for(notation, call), *steps, value=value, si=si, unit=unit))
