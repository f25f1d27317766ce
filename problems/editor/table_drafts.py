"""A variant table as it is typed into a grid: each cell with its fault, and what it would change."""

from collections.abc import Sequence
from dataclasses import dataclass

from problems.definition.fields import MAX_NAME, Mistake, read_decimal
from problems.definition.rewriting import WrittenTable
from problems.definition.schema import MAX_ROWS, Table
from problems.errors import ProblemError
from problems.i18n.language import Message


@dataclass(frozen=True)
class Cell:
    """A typed cell. `was` is the saved number, where this one differs from it."""

    text: str
    error: str = ""
    was: str = ""
    is_new: bool = False


@dataclass(frozen=True)
class Draft:
    """A typed table, in which each row starts with its label."""

    columns: list[str]
    rows: list[list[Cell]]
    removed: list[str]

    @property
    def has_errors(self) -> bool:
        return any(cell.error for row in self.rows for cell in row)

    @property
    def added(self) -> int:
        return sum(row[0].is_new for row in self.rows)

    @property
    def changed(self) -> int:
        return sum(not row[0].is_new and any(cell.was or cell.is_new for cell in row) for row in self.rows)

    def table(self) -> Table:
        if self.has_errors:
            raise ProblemError(Message("mend the cells that are marked."))
        if not (self.columns and 0 < len(self.rows) <= MAX_ROWS):
            raise ProblemError(Message("a table has from 1 to {limit} rows.", limit=MAX_ROWS))
        rows = {label.text: tuple(read_decimal(cell.text) for cell in cells) for label, *cells in self.rows}
        return Table.model_construct(columns=tuple(self.columns), rows=rows)


def draft_of(table: WrittenTable, saved: WrittenTable, language: str) -> Draft:
    cells = [
        text for label, row in table.rows.items() for text in (label, *(_shown(c, language) for c in row))
    ]
    return read_draft(table.columns, cells, saved, language)


def read_draft(columns: list[str], cells: Sequence[str], saved: WrittenTable, language: str) -> Draft:
    """Reads `cells`, which run row by row. A row with nothing in it is no row."""
    width = len(columns) + 1
    rows: list[list[Cell]] = []
    labels: set[str] = set()
    for start in range(0, len(cells), width):
        label, *texts = [text.strip() for text in [*cells[start : start + width], *[""] * width][:width]]
        if not (label or any(texts)):
            continue
        old = dict(zip(saved.columns, saved.rows.get(label, []), strict=False))
        numbers = [_cell(text, old.get(name), language) for name, text in zip(columns, texts, strict=True)]
        rows.append([Cell(label, _label_fault(label, labels, language), is_new=not old), *numbers])
        labels.add(label)
    return Draft(columns, rows, [label for label in saved.rows if label not in labels])


def _label_fault(label: str, taken: set[str], language: str) -> str:
    if not (0 < len(label) <= MAX_NAME and label.isprintable()):
        return Message("a label has from 1 to {limit} characters.", limit=MAX_NAME).text(language)
    return Message("“{key}” is given twice.", key=label).text(language) if label in taken else ""


def _cell(text: str, old: str | None, language: str) -> Cell:
    try:
        value = read_decimal(text or None)
    except Mistake as mistake:
        return Cell(text, mistake.message.text(language))
    if old is None:
        return Cell(text, is_new=True)
    return Cell(text, was="" if read_decimal(old) == value else _shown(old, language))


def _shown(number: str, language: str) -> str:
    return number.replace(".", ",") if language.startswith("ru") else number
