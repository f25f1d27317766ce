"""Writes a table as .csv or .xlsx, so that a spreadsheet shows text as text and numbers as numbers."""

import csv
import io
import re
from collections.abc import Callable, Sequence
from decimal import Decimal

import xlsxwriter

Cell = str | Decimal | None
Rows = Sequence[Sequence[Cell]]

_FORMULA = re.compile(r"[\t\r\n]|\s*[=+\-@＝＋－＠]")
_MONTH = (
    "(?:янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
    r"[^\W\d]*+"
)
# What Excel would alter by reading it as a number, a date or a constant: 007, 21-04, МАР-21, (5), ИСТИНА.
# A plain 210447 comes out as it went in.
_ALTERED = re.compile(
    rf"(?![1-9]\d{{0,10}}$)(?=.*\d)(?:{_MONTH}|руб|[ap]m|[\d\s.,:/%+()$€£₽eерг-])*+"
    r"|\s*(?:true|false|истина|ложь|#.*)\s*",
    re.IGNORECASE | re.DOTALL,
)
_WIDEST_COLUMN = 45
_SCORE_COLUMN = 16


def to_csv(rows: Rows) -> bytes:
    """The table as Russian Excel expects it: UTF-8 with a byte-order mark, semicolons and decimal commas."""
    text = io.StringIO()
    csv.writer(text, delimiter=";").writerows([_csv_cell(cell) for cell in row] for row in rows)
    return text.getvalue().encode("utf-8-sig")


def _csv_cell(cell: Cell) -> str:
    if cell is None:
        return ""
    if isinstance(cell, Decimal):
        return f"{cell:f}".replace(".", ",")
    if _FORMULA.match(cell):
        return f"'{cell}"
    # CSV has no types. A tab at the end is not seen, and keeps a cell text without making it a formula.
    return f"{cell}\t" if _ALTERED.fullmatch(cell) else cell


def to_xlsx(rows: Rows) -> bytes:
    """The first row is the heading. It and the first two columns stay in view."""
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as workbook:
        sheet = workbook.add_worksheet()
        heading = workbook.add_format(
            {"bold": True, "bottom": 1, "num_format": "@", "text_wrap": True, "valign": "top"}
        )
        text = workbook.add_format({"num_format": "@"})
        number = workbook.add_format({"num_format": "0.00"})
        for line, row in enumerate(rows):
            for column, cell in enumerate(row):
                if isinstance(cell, Decimal):
                    sheet.write_number(line, column, cell, number)
                elif cell:
                    sheet.write_string(line, column, cell, text if line else heading)
        for column, cells in enumerate(zip(*rows, strict=True)):
            sheet.set_column(column, column, _width(cells[1:]))
        sheet.freeze_panes(1, 2)
        sheet.autofilter(0, 0, len(rows) - 1, len(rows[0]) - 1)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.repeat_rows(0)
    return file.getvalue()


def _width(cells: Sequence[Cell]) -> int:
    """A column's width. Headings wrap, so only the cells below them count."""
    longest = max((len(cell) for cell in cells if isinstance(cell, str)), default=0)
    return min(max(longest + 3, _SCORE_COLUMN), _WIDEST_COLUMN)


WRITERS: dict[str, Callable[[Rows], bytes]] = {"csv": to_csv, "xlsx": to_xlsx}
