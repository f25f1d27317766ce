"""The last section of a solution, which gives every answer."""

from collections.abc import Iterator, Mapping

from problems.algebra.answers import sides_of
from problems.algebra.writing import for_reader
from problems.formulas.graph import Node
from problems.formulas.program import Program
from problems.formulas.tree import Call, Name, Number, Operation
from problems.i18n.language import Message
from problems.solutions.asked import symbol_for
from problems.solutions.auxiliaries import check_point, spell_point
from problems.solutions.document import Block, Section
from problems.solutions.line_breaking import lines, side_by_side
from problems.solutions.notation import Notation
from problems.solutions.substitution import in_symbols, sides_in_symbols
from problems.solutions.working import Working, equated

_IN_A_ROW = 4


def section(working: Working, results: Mapping[str, float]) -> Section:
    """The section of answers. `results` are the numeric answers that the steps have found."""
    notation, answers = working.notation, working.scheme.answers
    numbers = [f"{notation.answer(n)} = {_number(notation, n, results[n])}" for n in answers if n in results]
    blocks: list[Block] = [
        line
        for start in range(0, len(numbers), _IN_A_ROW)
        for line in side_by_side(*numbers[start : start + _IN_A_ROW])
    ]
    formless = {}
    for name in (name for name in answers if name not in results and answers[name].is_formula):
        if closed := notation.variant.answer_form(name):
            blocks.append(_line(working, name, for_reader(closed.latex, notation.language)))
        else:
            formless[name] = sides_of(working.variant.plan, name)
            blocks += _without_closed_form(working, name, formless[name])
    if formless and working.has_auxiliaries:
        blocks.append(notation.say(Message("The auxiliary quantities are defined above.")))
    if formless:
        blocks += _check(working, formless)
    return Section(notation.say(Message("Answers")), blocks)


def _number(notation: Notation, name: str, value: float) -> str:
    answer = notation.variant.scheme.answers[name]
    return f"{value:.0f}" if answer.kind == "integer" else notation.quantity(value, answer.unit)


def _line(working: Working, name: str, latex: str) -> str:
    is_equation = working.scheme.answers[name].kind == "equation"
    return lines(latex if is_equation else equated(working.notation.answer(name), latex))


def _without_closed_form(working: Working, name: str, sides: list[Node]) -> Iterator[str]:
    """An answer in auxiliary quantities, or failing that in the symbols of the author's formula."""
    written = [working.in_steps(side) for side in sides]
    for definitions, _ in written:
        yield from definitions
    forms = [form for _, form in written]
    yield _line(working, name, " = ".join(forms if all(forms) else _in_symbols(working, name)))


def _in_symbols(working: Working, name: str) -> list[str]:
    answer = working.scheme.answers[name]
    if answer.kind != "equation":
        return [in_symbols(working, answer.formula.tree)]
    match answer.formula.tree:
        case Call("lagrange", (Name() as q,)) | Operation("=", Call("lagrange", (Name() as q,)), Number(0)):
            energy = symbol_for(working.notation, Call("kinetic_energy", ()))
            momentum, slope = (
                rf"\frac{{\partial {energy}}}{{\partial {in_symbols(working, Name(by))}}}"
                for by in (f"{q.name}_dot", q.name)
            )
            force = symbol_for(working.notation, Call("generalized_force", (q,)))
            return [rf"\frac{{d}}{{dt}} {momentum} - {slope}", force]
    return sides_in_symbols(working, answer.formula.tree)


def _check(working: Working, formless: Mapping[str, list[Node]]) -> Iterator[str]:
    """The values at one point, by which a reader can try a formula of their own."""
    notation, nodes = working.notation, [side for sides in formless.values() for side in sides]
    point = check_point(working.probe, nodes)
    values = dict(zip(nodes, Program(nodes).run({**point, **working.variant.given}), strict=True))
    yield notation.say(
        Message(
            "To check a formula, put in {point}. In SI units it must give:",
            point=spell_point(notation, point),
        )
        if point
        else Message("In SI units this gives:")
    )
    equalities: list[str] = []
    for name, sides in formless.items():
        symbols = [notation.answer(name)] if len(sides) == 1 else _in_symbols(working, name)
        equalities += map(equated, symbols, (notation.number(values[side], 5) for side in sides))
    yield from side_by_side(*(equality for equality in equalities if equality != "0"))
