"""Writes a formula's tree as text that reads back, and as LaTeX."""

import re
from collections.abc import Callable

from problems.algebra.trees import DIGITS, factors_of, weight
from problems.formulas.tree import Call, Name, Negation, Number, Operation, Tree

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_LEVELS = {"+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT, "^": _POWER}

# A built-up fraction cannot break between lines, so a heavier one takes a slash.
_WIDEST_FRACTION = 50

_BUILT_IN = {"sin", "cos", "tan", "cot", "sinh", "cosh", "tanh", "ln", "min", "max"}
_COMMANDS = {name: "\\" + name for name in _BUILT_IN} | {
    "asin": r"\arcsin",
    "acos": r"\arccos",
    "atan": r"\arctan",
    "acot": r"\operatorname{arccot}",
    "log10": r"\lg",
    "log2": r"\log_{2}",
}
_FENCES = {
    "sqrt": (r"\sqrt{", "}"),
    "cbrt": (r"\sqrt[3]{", "}"),
    "exp": ("e^{", "}"),
    "abs": (r"\left|", r"\right|"),
    "floor": (r"\lfloor ", r"\rfloor "),
    "ceil": (r"\lceil ", r"\rceil "),
}


def _level(tree: Tree) -> int:
    if isinstance(tree, Operation):
        return _LEVELS[tree.sign]
    return _SUM if isinstance(tree, Negation) else _ATOM


def as_text(tree: Tree) -> str:
    def part(branch: Tree, least: int) -> str:
        return as_text(branch) if _level(branch) >= least else f"({as_text(branch)})"

    match tree:
        case Number(value):
            return f"{value:.{DIGITS}g}"
        case Name(name):
            return name
        case Negation(operand):
            return "-" + part(operand, _PRODUCT)
        case Call(function, arguments):
            return f"{function}({', '.join(map(as_text, arguments))})"
    if tree.sign == "^":
        return f"{part(tree.left, _ATOM)}^{part(tree.right, _ATOM)}"
    if tree.sign in "+-":
        return f"{as_text(tree.left)} {tree.sign} {part(tree.right, _PRODUCT)}"
    return part(tree.left, _PRODUCT) + tree.sign + part(tree.right, _POWER)


class Latex:
    """Writes trees as LaTeX, with `symbol` for the names. Decimals take a point until `for_reader`."""

    def __init__(self, symbol: Callable[[str], str]) -> None:
        self._symbol = symbol

    def of(self, tree: Tree) -> str:
        match tree := _with_sign_outside(tree):
            case Number(value):
                mantissa, _, exponent = f"{value:.6g}".partition("e")
                return rf"{mantissa} \cdot 10^{{{int(exponent)}}}" if exponent else mantissa
            case Name(name):
                return self._symbol(name)
            case Negation(operand):
                return "-" + self._part(operand, _PRODUCT)
            case Call():
                return self._call(tree)
        if tree.sign == "^":
            return self._power(tree.left, self._exponent(tree.right))
        if tree.sign == "/":
            return self._fraction(tree.left, tree.right)
        if tree.sign == "*":
            return self._product(tree.left, tree.right)
        return f"{self.of(tree.left)} {tree.sign} {self._part(tree.right, _PRODUCT)}"

    def _part(self, tree: Tree, least: int) -> str:
        return self.of(tree) if _level(_with_sign_outside(tree)) >= least else _bracketed(self.of(tree))

    def _product(self, left: Tree, right: Tree) -> str:
        first, second = self._part(left, _PRODUCT), self._part(right, _PRODUCT)
        last = factors_of(left)[-1]
        last = last.left if isinstance(last, Operation) and last.sign == "^" else last
        is_open = isinstance(last, Call) and last.function not in _FENCES
        if re.match(r"\d|\\frac", second):
            return rf"{first} \cdot {second}"
        return rf"{first}\,{second}" if is_open else f"{first} {second}"

    def _fraction(self, above: Tree, below: Tree) -> str:
        """A quotient. A mere number below makes a coefficient: ½ m v², and not (m v²)/2."""
        if max(weight(above), weight(below)) > _WIDEST_FRACTION and not isinstance(below, Number):
            return f"{self._part(above, _PRODUCT)} / {self._part(below, _POWER)}"
        factors = factors_of(above)
        is_short = len(factors) < (3 if isinstance(factors[0], Number) else 2)
        if not isinstance(below, Number) or is_short or not isinstance(factors[0], Number | Name | Operation):
            return rf"\frac{{{self.of(above)}}}{{{self.of(below)}}}"
        tree: Tree = Operation("/", factors.pop(0) if isinstance(factors[0], Number) else Number(1.0), below)
        for factor in factors:
            tree = Operation("*", tree, factor)
        return self.of(tree)

    def _exponent(self, tree: Tree) -> str:
        match tree:
            case Operation("/", Number() as above, Number() as below):
                return f"{self.of(above)}/{self.of(below)}"
        return self.of(tree)

    def _power(self, base: Tree, exponent: str) -> str:
        if isinstance(base, Call) and base.function in _BUILT_IN and exponent.isdigit():
            return self._call(base, f"^{{{exponent}}}")
        text = self.of(base)
        is_bare = isinstance(base, Name | Number) and not re.search(r"[\^']", text)
        return f"{text if is_bare else _bracketed(text)}^{{{exponent}}}"

    def _call(self, call: Call, power: str = "") -> str:
        inside = r",\, ".join(map(self.of, call.arguments))
        if call.function in _FENCES:
            return inside.join(_FENCES[call.function])
        command = _COMMANDS.get(call.function, rf"\operatorname{{{call.function}}}") + power
        match call.arguments:
            case [Operation("/", Name("pi"), Number(parts))] if call.function in ("sin", "cos", "tan", "cot"):
                return rf"{command} {180 / parts:.6g}^{{\circ}}"
            case [Name() | Number() | Operation("*", Number(), Name())]:
                return f"{command} {inside}"
        return command + _bracketed(inside)


def _with_sign_outside(tree: Tree) -> Tree:
    """Turns (−a)·b, which is how the grammar reads −a·b, into −(a·b)."""
    if isinstance(tree, Operation) and tree.sign in ("*", "/"):
        left = _with_sign_outside(tree.left)
        if isinstance(left, Negation):
            return Negation(Operation(tree.sign, left.operand, tree.right))
    return tree


def _bracketed(latex: str) -> str:
    """The LaTeX in brackets, which are plain if it is long so that it can break between lines."""
    return rf"\left({latex}\right)" if r"\frac" in latex and len(latex) < 150 else f"({latex})"


_RUSSIAN = {"tan": "tg", "cot": "ctg", "arctan": "arctg", "sinh": "sh", "cosh": "ch", "tanh": "th"}


def for_reader(latex: str, language: str) -> str:
    r"""The LaTeX with the decimal comma and the names of functions that the language uses.

    >>> for_reader(r"0.5 \tan x", "ru")
    '0{,}5 \\operatorname{tg} x'
    """
    if language != "ru":
        return latex
    latex = re.sub(
        rf"\\({'|'.join(_RUSSIAN)})(?![a-zA-Z])", lambda name: rf"\operatorname{{{_RUSSIAN[name[1]]}}}", latex
    )
    return re.sub(r"(?<=\d)\.(?=\d)", "{,}", latex).replace("{arccot}", "{arcctg}")
