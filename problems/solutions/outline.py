"""Which sections a solution has, and in what order."""

from collections.abc import Mapping

from problems.algebra.writing import for_reader
from problems.formulas.tree import Call, Negation, Tree
from problems.language import Message
from problems.solutions import dynamics, formulas
from problems.solutions.asked import calls_in
from problems.solutions.breaking import lines, side_by_side, with_signs_once
from problems.solutions.document import Block, Section, Solution
from problems.solutions.kinematics import sections as kinematics
from problems.solutions.notation import Notation
from problems.solutions.structure import sections as structure
from problems.variants.variant import Variant

_IN_A_ROW = 4


def solution_of(variant: Variant, language: str) -> Solution:
    """Only the sections that the answers need, and then the answers."""
    notation, answers = Notation(variant, language), variant.scheme.answers
    calls = calls_in((answer.formula.tree for answer in answers.values()), variant.scheme)
    of_structure, counted = structure.sections(notation, calls)
    of_motion, found = kinematics.sections(notation, calls)
    of_forces, results = dynamics.sections(variant, language)
    numeric = [name for name, answer in answers.items() if answer.kind in ("number", "integer")]
    for name in numeric:
        if (value := _value(answers[name].formula.tree, counted | found)) is not None:
            value /= answers[name].unit.factor
            results[name] = float(round(value)) if answers[name].kind == "integer" else value + 0.0
    rest = [
        name for name in answers if name not in results and not _is_of_dynamics(answers[name].formula.tree)
    ]
    of_formulas, calculated = formulas.sections(variant, language, rest)
    results |= calculated
    last = Section(notation.say(Message("Answers")), _answers(notation, results))
    sections = [*of_structure, *of_motion, *of_forces, *of_formulas, last]
    return Solution(sections if language == "ru" else list(map(_in_english_style, sections)), results)


def _in_english_style(section: Section) -> Section:
    blocks = [with_signs_once(block) if isinstance(block, str) else block for block in section.blocks]
    return Section(section.title, blocks)


def _value(tree: Tree, found: Mapping[Call, float]) -> float | None:
    """Of a quantity that the steps have found, its size or its opposite."""
    match tree:
        case Call("abs", (inner,)) | Negation(inner) if (value := _value(inner, found)) is not None:
            return -value if isinstance(tree, Negation) else abs(value)
        case Call():
            return found.get(tree)
    return None


def _is_of_dynamics(tree: Tree) -> bool:
    return isinstance(tree, Call) and tree.function in dynamics.FUNCTIONS


def _answers(notation: Notation, results: Mapping[str, float]) -> list[Block]:
    variant = notation.variant
    answers = variant.scheme.answers
    numbers = [f"{notation.answer(n)} = {_number(notation, n, results[n])}" for n in answers if n in results]
    blocks: list[Block] = [
        line
        for start in range(0, len(numbers), _IN_A_ROW)
        for line in side_by_side(*numbers[start : start + _IN_A_ROW])
    ]
    key = variant.key() if len(numbers) < len(answers) else {}
    for name in (name for name in key if name not in results and key[name].latex):
        latex = for_reader(key[name].latex, notation.language)
        blocks.append(
            lines(latex if answers[name].kind == "equation" else f"{notation.answer(name)} = {latex}")
        )
    return blocks


def _number(notation: Notation, name: str, value: float) -> str:
    answer = notation.variant.scheme.answers[name]
    return f"{value:.0f}" if answer.kind == "integer" else notation.quantity(value, answer.unit)
