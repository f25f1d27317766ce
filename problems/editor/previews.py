"""A revision as the admin shows it: one variant, its key and the tables. Fields named `html` are safe."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from problems.algebra.writing import for_reader
from problems.definition.scheme import Scheme
from problems.editor.preparing import ShownSolution, preparer
from problems.errors import ProblemError
from problems.figures import draw
from problems.figures.motion import can_move
from problems.formulas.symbols import symbol_of
from problems.marking import describe_rule, mark
from problems.models import Revision, VariantTable
from problems.richtext import math_to_html, to_html
from problems.statements import (
    GIVEN_DIGITS,
    asked,
    given_data,
    number_text,
    statement_html,
    substitutes,
    with_unit,
)
from problems.variants.key import AnswerKey
from problems.variants.variant import Variant
from problems.vetting import fit_variant


@dataclass(frozen=True)
class Column:
    html: str
    unit: str


@dataclass(frozen=True)
class ShownTable:
    schemes: str
    columns: list[Column]
    rows: list[tuple[str, list[str]]]


@dataclass(frozen=True)
class Pick:
    scheme: str | None = None
    row: str | None = None
    seed: int = 0

    def variant(self, revision: Revision) -> Variant:
        return fit_variant(revision.load(), self.scheme, self.row, self.seed)[1]


@dataclass(frozen=True)
class TriedAnswer:
    name: str
    asked_html: str
    rule: str
    key_html: str
    key_text: str
    typed: str
    verdict: str
    message: str
    is_key_pending: bool = False


@dataclass(frozen=True)
class Preview:
    answers: tuple[TriedAnswer, ...] = ()
    statement_html: str = ""
    given: tuple[tuple[str, str], ...] = ()
    figure_html: str = ""
    tables: tuple[ShownTable, ...] = ()
    solution_html: str = ""
    can_move: bool = False
    error: str = ""

    @property
    def has_pending_keys(self) -> bool:
        return any(answer.is_key_pending for answer in self.answers)


def preview(revision: Revision, language: str, pick: Pick, typed: Mapping[str, str]) -> Preview:
    try:
        problem = revision.load()
        variant = pick.variant(revision)
        solution = preparer().solution(revision, variant, language)
        answers = _tried(variant, solution, typed, language)
        figure = draw(variant, language)
    except ProblemError as error:
        return Preview(error=error.text(language))
    tables = [_shown(table, problem.schemes[table.schemes[0]], language) for table in revision.tables.all()]
    return Preview(
        answers=answers,
        statement_html=statement_html(variant, language),
        given=tuple((math_to_html(each.symbol), each.quantity) for each in given_data(variant, language)),
        figure_html=figure.svg if figure else "",
        tables=tuple(tables),
        solution_html=solution.html,
        can_move=can_move(variant),
    )


def _tried(
    variant: Variant, solution: ShownSolution, typed: Mapping[str, str], language: str
) -> tuple[TriedAnswer, ...]:
    scheme, key = variant.scheme, variant.key(closed_forms=False)
    for name, form in solution.forms.items():
        key[name] = replace(key[name], formula=form.text, latex=form.latex)
    texts = {name: typed[name] for name in scheme.answers if typed.get(name, "").strip()}
    marks, lines = mark(variant, key, texts, language), asked(scheme, language)
    return tuple(
        TriedAnswer(
            name=name,
            asked_html=to_html(lines[name], substitutes(variant, language)),
            rule=describe_rule(answer, scheme.mechanism is not None).text(language),
            key_html=math_to_html(for_reader(key[name].latex, language)) if key[name].latex else "",
            key_text=_key_text(key[name], answer.unit.spell(language), language),
            typed=texts.get(name, ""),
            verdict=marks[name].verdict if name in marks else "",
            message=marks[name].message.text(language) if name in marks else "",
            is_key_pending=answer.is_formula and solution.is_pending,
        )
        for name, answer in scheme.answers.items()
    )


def _key_text(key: AnswerKey, unit: str, language: str) -> str:
    return key.formula or with_unit(number_text(key.value, language, 6), unit)


def _shown(table: VariantTable, scheme: Scheme, language: str) -> ShownTable:
    parameters = {column["name"]: scheme.parameters[column["name"]] for column in table.columns}
    columns = [
        Column(math_to_html(symbol_of(name, parameter.symbol)), parameter.unit.spell(language))
        for name, parameter in parameters.items()
    ]
    rows = [
        (row["label"], [number_text(cell, language, GIVEN_DIGITS) for cell in row["cells"]])
        for row in table.rows
    ]
    return ShownTable(", ".join(table.schemes), columns, rows)
