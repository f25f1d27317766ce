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
# What Excel would alter by reading it as a number or a date: 007, 21-04, 3/11, 12e3, but not 210447.
_ALTERED = re.compile(r"(?![1-9]\d{0,10}$)\s*\d[\d\s.,:/eE%+-]*")


def to_csv(rows: Rows) -> bytes:
    """As Russian Excel expects: UTF-8 with a byte-order mark, semicolons and decimal commas."""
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
    """The first row is the heading."""
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as workbook:
        sheet = workbook.add_worksheet()
        heading = workbook.add_format({"bold": True, "bottom": 1, "num_format": "@"})
        text = workbook.add_format({"num_format": "@"})
        number = workbook.add_format({"num_format": "0.00"})
        for line, row in enumerate(rows):
            for column, cell in enumerate(row):
                if isinstance(cell, Decimal):
                    sheet.write_number(line, column, cell, number)
                elif cell:
                    sheet.write_string(line, column, cell, text if line else heading)
        sheet.freeze_panes(1, 0)
        sheet.autofit()
    return file.getvalue()


WRITERS: dict[str, Callable[[Rows], bytes]] = {"csv": to_csv, "xlsx": to_xlsx}
