"""Typesets an author's formula in symbols, and again with the numbers put in."""

import math
import re
from collections.abc import Callable

from problems.algebra.closed_forms import latex_name
from problems.algebra.trees import power_of, sum_of
from problems.algebra.writing import Latex, for_reader
from problems.formulas.functions import CONSTANTS, FUNCTIONS
from problems.formulas.tree import Call, Name, Negation, Number, Operation, Tree
from problems.solutions.asked import symbol_for
from problems.solutions.working import Working

TRIGONOMETRIC = ("sin", "cos", "tan", "cot")
_GIVEN_DIGITS = 6

# The LaTeX of a parameter, a quantity or a derivative, which may stand within a sine or the like.
_Leaf = Callable[[Name | Call, bool], str]


def in_symbols(working: Working, tree: Tree) -> str:
    def leaf(part: Name | Call, _: bool) -> str:
        if isinstance(part, Name):
            return latex_name(working.scheme, part.name)
        if part.function != "diff":
            return symbol_for(working.notation, part)
        function, variable, *order = (in_symbols(working, argument) for argument in part.arguments)
        power = f"^{{{order[0]}}}" if order and order != ["1"] else ""
        if isinstance(part.arguments[0], Name):
            return rf"\frac{{d{power} {function}}}{{d {variable}{power}}}"
        return rf"\frac{{d{power}}}{{d {variable}{power}}}({function})"

    return _typeset(working, tree, leaf)


def sides_in_symbols(working: Working, equation: Tree) -> list[str]:
    """The two sides of an equation, of which a bare formula is the left one."""
    if isinstance(equation, Operation) and equation.sign == "=":
        return [in_symbols(working, equation.left), in_symbols(working, equation.right)]
    return [in_symbols(working, equation), "0"]


def in_numbers(working: Working, tree: Tree) -> str:
    """The formula with its numbers put in: in SI, but for degrees under a sine."""
    notation = working.notation

    def leaf(part: Name | Call, is_angle: bool) -> str:
        value = working.value(working.node(part))
        name = part.name if isinstance(part, Name) else ""
        digits = _GIVEN_DIGITS if name in working.variant.given else 4
        if is_angle and is_in_degrees(working, name):
            text = notation.number(math.degrees(value), digits) + r"^{\circ}"
            return f"({text})" if value < 0 else text
        text = notation.number(value, digits)
        return f"({text})" if value < 0 or "^" in text else text

    latex = _typeset(working, tree, leaf, bracket_angles=True)
    return re.sub(r"(?<=[\d)}]) (?=\((?:-|\d[^ ]*\\cdot 10))", r" \\cdot ", latex)


def is_in_degrees(working: Working, name: str) -> bool:
    parameter = working.scheme.parameters.get(name)
    return parameter is not None and parameter.unit.spell("en") == "°"


def _typeset(working: Working, tree: Tree, leaf: _Leaf, *, bracket_angles: bool = False) -> str:
    """The formula's LaTeX, with its names and calls written by `leaf`.

    Whatever `Latex` has no way to write goes through it as a name that is its own LaTeX.
    """

    def written(part: Tree, is_angle: bool) -> Tree:
        match part:
            case Operation("*", Number(degrees), Name("deg")):
                return Name(rf"{degrees:g}^{{\circ}}")
            case Operation("*", Negation(Number() as degrees), Name("deg")):
                return Negation(written(Operation("*", degrees, Name("deg")), is_angle))
            case Name(name) if name in CONSTANTS:
                return Name(r"\pi" if name == "pi" else r"1^{\circ}")
            case Number(value) if is_angle and bracket_angles:
                return Name(working.notation.number(value, _GIVEN_DIGITS))
            case Call("hypot", sides):
                squares = sum_of(power_of(side, 2) for side in sides)
                return written(Call("sqrt", (squares,)), False)
            case Call(function, arguments) if function in FUNCTIONS:
                name = FUNCTIONS[function].name
                return Call(name, tuple(written(each, name in TRIGONOMETRIC) for each in arguments))
            case Name() | Call():
                return Name(leaf(part, is_angle))
            case Negation(operand):
                return Negation(written(operand, is_angle))
            case Operation(sign, left, right):
                return Operation(sign, written(left, is_angle), written(right, is_angle and sign != "^"))
        return part

    return for_reader(Latex(str).of(written(tree, False)), working.notation.language)


def worked(working: Working, tree: Tree) -> tuple[str, str]:
    """The formula and the numbers put in. A bare name or number needs no second step."""
    return in_symbols(working, tree), "" if isinstance(tree, Name | Number) else in_numbers(working, tree)
