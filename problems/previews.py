"""A revision as the admin shows it: its first variant and its tables. Fields named `html` are safe."""

from dataclasses import dataclass

from problems.definition.scheme import Scheme
from problems.errors import ProblemError
from problems.figures import draw
from problems.figures.motion import can_move
from problems.formulas.symbols import symbol_of
from problems.models import Revision, VariantTable
from problems.richtext import math_to_html
from problems.solution_pages import solution_html
from problems.solutions import solution_of
from problems.statements import GIVEN_DIGITS, number_text, statement_html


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
class Preview:
    statement_html: str = ""
    figure_html: str = ""
    tables: tuple[ShownTable, ...] = ()
    solution_html: str = ""
    can_move: bool = False
    error: str = ""


def preview(revision: Revision, language: str) -> Preview:
    try:
        problem = revision.load()
        variant = problem.variant()
        figure = draw(variant, language)
    except ProblemError as error:
        return Preview(error=error.text(language))
    tables = [_shown(table, problem.schemes[table.schemes[0]], language) for table in revision.tables.all()]
    return Preview(
        statement_html=statement_html(variant, language),
        figure_html=figure.svg if figure else "",
        tables=tuple(tables),
        solution_html=solution_html(solution_of(variant, language)),
        can_move=can_move(variant),
    )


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
