"""Writes the frequency equation, its roots and the mode ratios."""

import math

import numpy as np

from problems.formulas.program import Array
from problems.formulas.tree import Call, Number
from problems.i18n.language import Message
from problems.solutions.asked import numbered
from problems.solutions.dynamics.page import Page, total
from problems.solutions.notation import signed_sum

_EQUATION = "(c_{11} - a_{11} k^2)(c_{22} - a_{22} k^2) - (c_{12} - a_{12} k^2)^2 = 0"
_COEFFICIENTS = {
    "A": "a_{11} a_{22} - a_{12}^2",
    "B": "a_{11} c_{22} + a_{22} c_{11} - 2 a_{12} c_{12}",
    "C": "c_{11} c_{22} - c_{12}^2",
}


def write(page: Page, calls: list[Call]) -> None:
    size = len(page.working.scheme.coordinates)
    ratios = [call for call in calls if call.function == "mode_ratio"]
    page.say(Message("We seek harmonic oscillations of a frequency $k$. This gives the frequency equation:"))
    page.show({1: "c_{11} - a_{11} k^2 = 0", 2: _EQUATION}.get(size, r"\det(c_{ij} - a_{ij} k^2) = 0"))
    a, c = (_matrix(page, f"{kind}_coefficient", size) for kind in ("inertia", "stiffness"))
    if np.isnan(a + c).any():
        _in_letters(page, calls, size)
    elif size == 1:
        numbers = rf"\sqrt{{\frac{{{page.notation.number(c[0, 0])}}}{{{page.notation.number(a[0, 0])}}}}}"
        page.conclude(numbered("frequency", 0), _root(1, 0), numbers, value=math.sqrt(c[0, 0] / a[0, 0]))
    else:
        squares = _quadratic(page, a, c) if size == 2 else _polynomial(page, a, c)
        for index, square in enumerate(squares):
            numbers = rf"\sqrt{{{page.notation.number(square)}}}"
            page.conclude(numbered("frequency", index), numbers, value=math.sqrt(square))
        if ratios:
            _introduce_ratios(page)
        for call in ratios:
            (_ratio if size == 2 else _shape)(page, call, a, c, squares[_index(call)])


def _index(call: Call) -> int:
    assert isinstance(call.arguments[0], Number)
    return int(call.arguments[0].value) - 1


def _matrix(page: Page, function: str, size: int) -> Array:
    return np.array(
        [[page.found.get(numbered(function, i, j), np.nan) for j in range(size)] for i in range(size)]
    )


def _root(size: int, index: int) -> str:
    two = rf"\sqrt{{\frac{{B {'+' if index else '-'} \sqrt{{B^2 - 4AC}}}}{{2A}}}}"
    return {1: r"\sqrt{\frac{c_{11}}{a_{11}}}", 2: two}.get(size, "")


def _introduce_ratios(page: Page) -> None:
    first, second = (f"${page.name(name)}$" for name in page.working.scheme.coordinates[:2])
    page.say(
        Message("A mode ratio is the amplitude of {second} over that of {first}:", first=first, second=second)
    )


def _ratio_formula(index: int, above: str = "11", below: str = "12") -> str:
    parts = [f"c_{{{pair}}} - a_{{{pair}}} k_{{{index + 1}}}^2" for pair in (above, below)]
    return rf"-\frac{{{parts[0]}}}{{{parts[1]}}}"


def _in_letters(page: Page, calls: list[Call], size: int) -> None:
    if size == 2:
        page.show("A k^4 - B k^2 + C = 0")
        a11, a12, a22, c11, c12, c22 = (
            page.working.node(numbered(f"{kind}_coefficient", *pair))
            for kind in ("inertia", "stiffness")
            for pair in ((0, 0), (0, 1), (1, 1))
        )
        nodes = (a11 * a22 - a12 * a12, a11 * c22 + a22 * c11 - 2 * a12 * c12, c11 * c22 - c12 * c12)
        for (symbol, formula), node in zip(_COEFFICIENTS.items(), nodes, strict=True):
            page.derive(symbol, formula, node=node)
    for call in sorted(calls, key=lambda call: (call.function, _index(call))):
        if call.function == "frequency":
            page.conclude_in_letters(call, _root(size, _index(call)))
            continue
        if page.is_new("ratios"):
            _introduce_ratios(page)
        page.conclude_in_letters(call, _ratio_formula(_index(call)) if size == 2 else "")


def _quadratic(page: Page, a: Array, c: Array) -> list[float]:
    notation, f = page.notation, page.notation.factor
    (a11, a12), (_, a22) = a.tolist()
    (c11, c12), (_, c22) = c.tolist()
    first, last = a11 * a22 - a12**2, total([c11 * c22, -(c12**2)])
    middle = a11 * c22 + a22 * c11 - 2 * a12 * c12
    numbers = (
        rf"{f(a11)} \cdot {f(a22)} - {f(a12)}^2",
        rf"{f(a11)} \cdot {f(c22)} + {f(a22)} \cdot {f(c11)} - 2 \cdot {f(a12)} \cdot {f(c12)}",
        rf"{f(c11)} \cdot {f(c22)} - {f(c12)}^2",
    )
    page.say(Message("It is a quadratic in $k^2$. In SI units:"))
    page.show("A k^4 - B k^2 + C = 0")
    for (symbol, formula), put_in, value in zip(
        _COEFFICIENTS.items(), numbers, (first, middle, last), strict=True
    ):
        page.show(notation.chain(symbol, formula, put_in, value=value))
    larger = (middle + math.sqrt(max(total([middle**2, -4 * first * last]), 0))) / (2 * first)
    # The product of the roots gives the smaller one without cancellation.
    squares = [last / (first * larger) if larger else 0.0, larger]
    root = rf"\sqrt{{{f(middle)}^2 - 4 \cdot {f(first)} \cdot {f(last)}}}"
    page.show(
        r"k_{1,2}^2 = \frac{B \mp \sqrt{B^2 - 4AC}}{2A} = "
        rf"\frac{{{f(middle)} \mp {root}}}{{2 \cdot {f(first)}}}"
    )
    _list_roots(page, squares)
    return squares


def _polynomial(page: Page, a: Array, c: Array) -> list[float]:
    roots = np.sort(np.linalg.eigvals(np.linalg.solve(a, c)).real)
    squares = [float(root) if root > 1e-11 * roots[-1] else 0.0 for root in roots]
    terms = (
        ("" if not n else page.notation.number(factor)) + (f" k^{{{power}}}" if power else "")
        for n, factor in enumerate(np.poly(squares))
        for power in [2 * (len(squares) - n)]
        if factor
    )
    page.say(Message("We expand the determinant, divide by its leading coefficient and find the roots:"))
    page.show(f"{signed_sum(terms)} = 0")
    _list_roots(page, squares)
    return squares


def _list_roots(page: Page, squares: list[float]) -> None:
    page.show(*(page.notation.chain(f"k_{{{n}}}^2", value=s, unit="1/s^2") for n, s in enumerate(squares, 1)))


def _ratio(page: Page, call: Call, a: Array, c: Array, square: float) -> None:
    """Writes a mode ratio from the first equation of motion, or from the second if that says nothing."""

    def entry(i: int, j: int) -> float:
        value = float(c[i, j] - a[i, j] * square)
        return value if abs(value) > 1e-9 * (abs(c[i, j]) + abs(a[i, j] * square)) else 0.0

    number, factor = page.notation.number, page.notation.factor
    pairs = ((0, 0), (0, 1)) if entry(0, 1) else ((0, 1), (1, 1))
    above, below = (rf"{number(c[pair])} - {factor(a[pair])} \cdot {factor(square)}" for pair in pairs)
    formula = _ratio_formula(_index(call), *(f"{i + 1}{j + 1}" for i, j in pairs))
    page.conclude(call, formula, rf"-\frac{{{above}}}{{{below}}}", value=-entry(*pairs[0]) / entry(*pairs[1]))


def _shape(page: Page, call: Call, a: Array, c: Array, square: float) -> None:
    matrix, number = c - a * square, page.notation.number
    matrix[np.abs(matrix) < 1e-9 * (np.abs(c) + np.abs(a) * square)] = 0
    shape = np.linalg.lstsq(matrix[:, 1:], -matrix[:, 0])[0]
    shape[np.abs(shape) < 1e-10] = 0
    page.say(
        Message(
            "The amplitudes at the frequency {k} satisfy",
            k=f"${page.sign(numbered('frequency', _index(call)))}$",
        )
    )
    for row in matrix:
        page.show(signed_sum(f"{number(x)} A_{{{j}}}" for j, x in enumerate(row, 1) if x) + " = 0")
    page.show("A_{1} = 1", *(f"A_{{{j}}} = {number(x)}" for j, x in enumerate(shape, 2)))
    page.conclude(call, r"\frac{A_{2}}{A_{1}}", value=float(shape[0]))
