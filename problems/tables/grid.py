"""A grid: one sheet or table of a file as rows of text, which can name each cell's place."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import TypeAlias

from problems.errors import ProblemError
from problems.i18n.language import Message

INVALID_FILE = "invalid-file"

Position: TypeAlias = tuple[int, int]

_MONTH = (
    "(?:янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
)
_DATE = re.compile(
    rf"\d\d?[-. ]{_MONTH}\.?(?:[-. ]\d{{2,4}})?|{_MONTH}[-. ]\d\d"
    r"|(?:\d\d?[./]\d\d?[./]\d{4}|\d{4}-\d\d-\d\d)(?: [\d:]+)?|\d\d?:\d\d:\d\d",
    re.IGNORECASE,
)
_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1b\x7f\xad\u200b-\u200f\u202a-\u202e\u2060\ufeff\ud800-\udfff]")


@dataclass(frozen=True, eq=False)
class Grid:
    """A table's cells, in rows of equal length.

    Empty rows and columns stay, and a merged cell fills all that it covers.

    `first_row` is the number that the user's program gives to the first row.
    `widths` holds each row's own number of cells, where commas separate them.
    `above` and `below` are a document's paragraphs around the table. `with_text` makes rows of them, and
    `text_rows` then tells how many of the first and of the last rows are paragraphs.
    `merged` leads from each further cell of a merged one to its first.
    """

    rows: list[list[str]]
    title: str = ""
    is_sheet: bool = False
    first_row: int = 1
    widths: tuple[int, ...] = ()
    above: tuple[str, ...] = ()
    below: tuple[str, ...] = ()
    text_rows: tuple[int, int] = (0, 0)
    merged: Mapping[Position, Position] = field(default_factory=dict)

    def with_text(self) -> "Grid":
        """The grid with each paragraph around it as the first cell of a row of its own."""
        if not (self.above or self.below):
            return self
        shift, rest = len(self.above), [""] * (len(self.rows[0]) - 1)
        above, below = ([[text, *rest] for text in texts] for texts in (self.above, self.below))
        return replace(
            self,
            rows=[*above, *self.rows, *below],
            above=(),
            below=(),
            text_rows=(shift, len(self.below)),
            merged={(r + shift, c): (top + shift, left) for (r, c), (top, left) in self.merged.items()},
        )

    def is_text(self, row: int) -> bool:
        """Whether the row is a paragraph outside the table."""
        return not self.text_rows[0] <= row < len(self.rows) - self.text_rows[1]

    def row_number(self, row: int) -> int:
        return row - self.text_rows[0] + self.first_row

    def column_name(self, column: int) -> str:
        return _letters(column) if self.is_sheet else str(column + 1)

    def row_place(self, row: int) -> Message:
        if not self.is_text(row):
            return Message("row {number}", number=self.row_number(row))
        if row < self.text_rows[0]:
            return Message("paragraph {number} above the table", number=row + 1)
        return Message(
            "paragraph {number} below the table", number=row + 1 + self.text_rows[1] - len(self.rows)
        )

    def place(self, row: int, column: int) -> Message:
        """Names `rows[row][column]` as the user's program does."""
        cell = Message(
            "row {row}, column {column}", row=self.row_number(row), column=self.column_name(column)
        )
        return self.with_name(self.row_place(row) if self.is_text(row) else cell)

    def with_name(self, place: Message) -> Message:
        """A place in the grid, after the name of the sheet or table if it has one."""
        return Message("{table}, {cell}", table=self.name, cell=place) if self.title else place

    @property
    def name(self) -> Message:
        if self.is_sheet:
            return Message("sheet “{title}”", title=self.title)
        return Message("table {title}", title=self.title)

    def error(self, row: int, column: int, cause: Message) -> ProblemError:
        return refusal(Message("{place}: {cause}", place=self.place(row, column), cause=cause))

    def date_fault(self, row: int, column: int) -> Message | None:
        """What to say of a cell that holds a date where none belongs."""
        if not _DATE.fullmatch(text := self.rows[row][column]):
            return None
        return Message(
            "“{text}” is a date: Excel makes one of entries such as 1.5 or 11-25. "
            "Give the cell the Text format and type it again.",
            text=text,
        )


def refusal(cause: Message) -> ProblemError:
    return ProblemError(cause, INVALID_FILE)


def tidy(text: str) -> str:
    return " ".join(unicodedata.normalize("NFC", _INVISIBLE.sub("", text)).split())


def _letters(column: int) -> str:
    return (_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)
