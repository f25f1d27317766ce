"""One scheme of a problem, with all that it inherits filled in."""

import re
from dataclasses import dataclass, replace

from problems.definition.fields import Entry
from problems.definition.figure import FigureHints
from problems.definition.mechanism import Mechanism
from problems.definition.reader import line_of
from problems.definition.references import check_figure, check_mechanism
from problems.definition.schema import Answer, Parameter, ProblemFile, SchemeSection, Table
from problems.errors import ProblemError
from problems.formulas.functions import CONSTANTS
from problems.formulas.suggestions import unknown
from problems.formulas.tree import Formula
from problems.i18n.language import Message, Text

MAX_VARIANTS = 10_000
MAX_FORMULA_TEXT = 100_000
MAX_RANGE_STEPS = 10**12

_PLACEHOLDER = re.compile(r"\{\{\s*([^\W\d]\w*)\s*\}\}")


@dataclass(frozen=True, eq=False)
class Scheme:
    """A scheme with the shared sections merged in. `label` is empty in a problem that has no `schemes`."""

    label: str
    statement: Text
    parameters: dict[str, Parameter]
    table: Table | None
    require: tuple[Formula, ...]
    mechanism: Mechanism | None
    figure: FigureHints
    answers: dict[str, Answer]

    @property
    def table_columns(self) -> dict[str, tuple[float, ...]]:
        """The values in each column of the table; empty if there is no table."""
        return self.table.by_column() if self.table else {}

    @property
    def rows(self) -> list[str]:
        return list(self.table.rows) if self.table else [""]

    @property
    def is_drawn(self) -> bool:
        return any(parameter.is_drawn for parameter in self.parameters.values())

    @property
    def coordinates(self) -> list[str]:
        return self.mechanism.coordinates if self.mechanism else []

    @property
    def rates(self) -> list[str]:
        return [f"{coordinate}_{rate}" for rate in ("dot", "ddot") for coordinate in self.coordinates]

    def with_table(self, table: Table) -> "Scheme":
        """This scheme with another table, whose columns replace whatever source those parameters had."""
        _check_table(table, self.parameters)
        return replace(self, table=table, parameters=_fed_by(table, self.parameters))


def schemes_of(file: ProblemFile) -> dict[str, Scheme]:
    for section in (file, *file.schemes.values()):
        for name, parameter in section.parameters.items():
            _check_parameter(name, parameter, section.table)
    sections = file.schemes or {"": SchemeSection()}
    _check_size(file, list(sections.values()))
    return {label: _checked(_merged(label, own, file)) for label, own in sections.items()}


def _check_size(file: ProblemFile, sections: list[SchemeSection]) -> None:
    """Refuses too large a problem. What the schemes share counts once for each of them."""
    tables = [own.table or file.table for own in sections]
    if sum(len(table.rows) for table in tables if table) > MAX_VARIANTS:
        raise ProblemError(
            Message("schemes times rows may be at most {limit}. Split the problem.", limit=MAX_VARIANTS)
        )
    shared = _formula_text([value for key, value in file if key not in ("schemes", "table")])
    if shared * len(sections) + _formula_text(sections) > MAX_FORMULA_TEXT:
        cause = Message(
            "the formulas of all schemes may have at most {limit} characters. Split the problem.",
            limit=MAX_FORMULA_TEXT,
        )
        raise ProblemError(cause)


def _formula_text(value: object) -> int:
    match value:
        case Formula():
            return len(value.text)
        case Entry() | dict():
            return _formula_text(list(dict(value).values()))
        case list() | tuple():
            return sum(map(_formula_text, value))
    return 0


def _merged(label: str, own: SchemeSection, file: ProblemFile) -> Scheme:
    parameters = file.parameters | own.parameters
    table = own.table or file.table
    if table:
        _check_table(table, parameters)
        table = table if own.table else _without_overridden(table, parameters)
    tolerance = own.tolerance.over(file.tolerance)
    return Scheme(
        label=label,
        statement=own.statement or file.statement,
        parameters=_fed_by(own.table, parameters) if own.table else parameters,
        table=table,
        require=file.require + own.require,
        mechanism=own.mechanism or file.mechanism,
        figure=own.figure if "figure" in own.model_fields_set else file.figure,
        answers={
            name: answer.model_copy(update={"tolerance": answer.tolerance.over(tolerance)})
            for name, answer in (file.answers | own.answers).items()
            if answer
        },
    )


def _fed_by(table: Table, parameters: dict[str, Parameter]) -> dict[str, Parameter]:
    return {
        name: Parameter.model_construct(unit=old.unit, symbol=old.symbol) if name in table.columns else old
        for name, old in parameters.items()
    }


def _without_overridden(table: Table, parameters: dict[str, Parameter]) -> Table:
    kept = [index for index, name in enumerate(table.columns) if not parameters[name].sources]
    return Table.model_construct(
        columns=tuple(table.columns[index] for index in kept),
        rows={label: tuple(cells[index] for index in kept) for label, cells in table.rows.items()},
    )


def _check_parameter(name: str, parameter: Parameter, table: Table | None) -> None:
    sources = [*parameter.sources, "table"] if table and name in table.columns else parameter.sources
    if cause := _fault_of(name, parameter, sources):
        raise ProblemError(Message("parameter {name}: {cause}", name=name, cause=cause), line=line_of(name))


def _fault_of(name: str, parameter: Parameter, sources: list[str]) -> Message | None:
    if name in CONSTANTS:
        return Message("this name is a constant's. Choose another.")
    if len(sources) > 1:
        return Message("it has several sources ({sources}). Keep one.", sources=sources)
    if parameter.range is None:
        needless = parameter.symbolic or parameter.step
        return Message("“symbolic” and “step” need a “range”.") if needless else None
    low, high = parameter.range
    if low > high or (parameter.symbolic and low == high):
        return Message("its range must run from the lower end to the higher.")
    if not parameter.symbolic and parameter.step is None:
        return Message("give its range a “step”, so that students get round numbers.")
    if parameter.step and (high - low) / parameter.step > MAX_RANGE_STEPS:
        return Message("its range may have at most {limit} steps. Make “step” larger.", limit=MAX_RANGE_STEPS)
    return None


def _check_table(table: Table, parameters: dict[str, Parameter]) -> None:
    for index, name in enumerate(table.columns):
        if name not in parameters:
            raise unknown(
                Message("the column “{name}” is no parameter.", name=name), name, parameters, line_of(name)
            )
        if name in table.columns[:index]:
            raise ProblemError(Message("“{key}” is given twice.", key=name), line=line_of(name))
    for label, cells in table.rows.items():
        if len(cells) != len(table.columns):
            cause = Message(
                "row {row} has {cells} numbers for {columns} columns. Decimal numbers take a point: 0.5.",
                row=label,
                cells=len(cells),
                columns=len(table.columns),
            )
            raise ProblemError(cause, line=line_of(label))


def _checked(scheme: Scheme) -> Scheme:
    if not scheme.answers:
        raise ProblemError(
            Message("the key “{key}” is missing.", key="answers"), line=line_of(scheme.label) or 1
        )
    if scheme.mechanism:
        check_mechanism(scheme.mechanism, scheme.parameters)
    check_figure(scheme.figure, scheme.mechanism, scheme.parameters)
    return scheme


def check_placeholders(scheme: Scheme, file_text: str) -> None:
    """Refuses a placeholder that names nothing, since it would reach the students as it is."""
    texts = [scheme.statement, *(answer.label for answer in scheme.answers.values())]
    for text in dict.fromkeys(text for each in texts for text in (each.ru, each.en)):
        for match in _PLACEHOLDER.finditer(text):
            # In LaTeX, as in \frac{{a}}{2}, double braces straight after a command, _, ^ or } only group.
            groups = re.search(r"(\\[A-Za-z]+|[_^}])$", text[max(0, match.start() - 20) : match.start()])
            if match[1] not in scheme.parameters and not (groups and " " not in match[0]):
                line = file_text.count("\n", 0, max(file_text.find(match[0]), 0)) + 1
                what = Message("the statement prints “{name}”, which is no parameter.", name=match[1])
                raise unknown(what, match[1], scheme.parameters, line)
