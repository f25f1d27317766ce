"""Finds formulas that convert a unit by hand, or that give degrees as bare numbers.

Formulas work in SI already, so such a one has the right dimension and yet gives a wrong key. It is found
by a bare coefficient that equals the unit's factor. Here `l` is 0.5 m, and l/100 would be 0.005 m:

>>> import problems
>>> rod = problems.loads('''
... format: 1
... slug: rod
... title: Rod
... parameters: {l: {unit: cm, value: 50}}
... answers: {right: {formula: l, unit: m}, wrong: {formula: l/100, unit: m}}
... ''')
>>> [fault.cause.values["place"] for fault in conversion_faults(rod.schemes[""])]
['wrong']
"""

import math
from collections.abc import Iterator

from problems.definition.scheme import Scheme
from problems.errors import ProblemError
from problems.formulas.dimensions import is_constant
from problems.formulas.functions import FUNCTIONS
from problems.formulas.numeric import evaluate
from problems.formulas.tree import COMPARISONS, Call, Name, Negation, Number, Operation, Tree, branches, walk
from problems.formulas.units import Dimension, Unit
from problems.i18n.language import Message
from problems.solver.checks.units import Place, places_of

# Every spelling of the functions that take an angle.
CIRCULAR = {word for word, function in FUNCTIONS.items() if function.name in ("sin", "cos", "tan", "cot")}
_RPM = math.tau / 60


def conversion_faults(scheme: Scheme) -> Iterator[ProblemError]:
    for place in places_of(scheme):
        if cause := next(_bare_degrees(place, scheme), None) or next(_conversions(place, scheme), None):
            yield ProblemError(Message("{place}: {cause}", place=place.name, cause=cause), line=place.line)


def _bare_degrees(place: Place, scheme: Scheme) -> Iterator[Message]:
    """Finds angles of more than a turn in radians, which nobody gives without saying so."""
    for term in _terms_of_angles(place, scheme):
        if isinstance(term, Number) and term.value > math.tau:
            yield Message(
                "{number} is taken as radians. For degrees, write {number}*deg.", number=f"{term.value:g}"
            )
        elif isinstance(term, Name) and _largest_without_unit(term.name, scheme) > math.tau:
            yield Message(
                "{name} has no unit, so it is taken as radians. Give it “unit: deg”.", name=term.name
            )


def _terms_of_angles(place: Place, scheme: Scheme) -> Iterator[Tree]:
    if place.kind == "angle" or (place.unit and _is_degrees(place.unit)):
        yield from _terms(place.tree)
    degrees = {Name(name) for name, parameter in scheme.parameters.items() if _is_degrees(parameter.unit)}
    for part in walk(place.tree):
        if isinstance(part, Call) and part.function in CIRCULAR:
            yield from _terms(part.arguments[0])
        elif degrees.intersection(terms := _terms(part)):
            yield from terms


def _is_degrees(unit: Unit) -> bool:
    return unit.dimension == Dimension(angle=1) and math.isclose(unit.factor, math.radians(1))


def _terms(tree: Tree) -> list[Tree]:
    """The parts of a formula that are added up or compared."""
    if isinstance(tree, Negation) or (isinstance(tree, Operation) and tree.sign in {"+", "-", *COMPARISONS}):
        return [term for branch in branches(tree) for term in _terms(branch)]
    return [tree]


def _largest_without_unit(name: str, scheme: Scheme) -> float:
    parameter = scheme.parameters.get(name)
    if parameter is None or parameter.unit.text or parameter.symbolic:
        return 0
    values = [parameter.value or 0, *(parameter.range or ()), *(parameter.choices or ())]
    values += scheme.table_columns.get(name, ())
    return max(map(abs, values))


def _conversions(place: Place, scheme: Scheme) -> Iterator[Message]:
    for product in _products(place.tree):
        factors = _factors(product)
        for factor, power in factors:
            name = factor.name if isinstance(factor, Name) else ""
            parameter = scheme.parameters.get(name)
            if parameter and _converts(_coefficient(factors, power), parameter.unit):
                yield Message(
                    "{name} is converted from {unit} to SI by itself. Take the conversion out, "
                    "or make that number a parameter if it is none.",
                    name=name,
                    unit=parameter.unit.name,
                )
    if place.unit and _converts(_coefficient(_factors(place.tree), -1), place.unit):
        yield Message(
            "the result is converted from SI to {unit} by itself. Take the conversion out, "
            "or make that number a parameter if it is none.",
            unit=place.unit.name,
        )


def _products(tree: Tree) -> Iterator[Tree]:
    """The formula's whole products: `l/100` is none in `l/100*50`."""
    yield tree
    for factor, _ in _factors(tree):
        for branch in branches(factor):
            yield from _products(branch)


def _factors(tree: Tree, power: int = 1) -> list[tuple[Tree, int]]:
    match tree:
        case Negation(operand):
            return _factors(operand, power)
        case Operation("*" | "/" as sign, left, right):
            return _factors(left, power) + _factors(right, power if sign == "*" else -power)
    return [(tree, power)]


def _coefficient(factors: list[tuple[Tree, int]], power: int) -> float:
    """The product of the bare numbers, to the power 1 or −1."""
    sizes = [(abs(float(evaluate(factor, {}))), own) for factor, own in factors if is_constant(factor)]
    return math.prod(size if own == power else 1 / (size or math.inf) for size, own in sizes)


def _converts(coefficient: float, unit: Unit) -> bool:
    """Whether multiplying by the coefficient converts from this unit.

    Revolutions a minute are also turned into a rim's speed by πd/60, and into hertz by 1/60.
    """
    usual = [unit.factor, *((math.pi / 60, 1 / 60) if math.isclose(unit.factor, _RPM) else ())]
    return unit.factor != 1 and any(math.isclose(coefficient, each, rel_tol=1e-3) for each in usual)
