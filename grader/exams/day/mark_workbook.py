"""Mark sheets as .xlsx, a worksheet for each group. Text is written as text, so it is never a formula."""

import io
import re
from collections.abc import Sequence
from typing import Any

import xlsxwriter

from grader.exams.day.mark_sheet import MarkSheet

_WIDTHS = (6, 38, 16, 9, 11, 23, 16)
_NUMBER_COLUMNS = (0, 3, 4)
_LAST = len(_WIDTHS) - 1
_LINE_HEIGHT = 16
_TEXT = {"font_name": "Times New Roman", "num_format": "@", "valign": "vcenter", "text_wrap": True}
_BOXED = {"border": 1, "align": "center"}
_STYLES: dict[str, dict[str, Any]] = {
    "plain": {},
    "centred": {"align": "center"},
    "title": {"align": "center", "bold": True},
    "heading": {**_BOXED, "bold": True},
    "name": {"border": 1},
    "cell": _BOXED,
    "number": {**_BOXED, "num_format": "General"},
}


def to_workbook(sheets: Sequence[MarkSheet]) -> bytes:
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as workbook:
        styles = {name: workbook.add_format(_TEXT | style) for name, style in _STYLES.items()}
        for place, sheet in enumerate(sheets, 1):
            # Excel wants short and distinct names, without these signs.
            name = re.sub(r"[\[\]:*?/\\']", "-", f"{place}. {sheet.group}")[:31]
            _fill(workbook.add_worksheet(name), sheet, styles)
    return file.getvalue()


def _fill(page: Any, sheet: MarkSheet, styles: dict[str, Any]) -> None:
    top = [
        *((text, "centred") for text in sheet.institution),
        (sheet.title, "title"),
        (f"({sheet.occasion})", "centred"),
        *((f"{label}: {value}", "plain") for label, value in sheet.facts),
    ]
    foot = [f"{label}: {count}" for label, count in sheet.totals]
    for post, name in sheet.signatures:
        foot += ["", f"{post} {'_' * 20} {name}"]
    heading = len(top) + 1
    _write_lines(page, 0, top, styles)
    _write_table(page, heading, sheet, styles)
    _write_lines(page, heading + len(sheet.rows) + 2, [(text, "plain") for text in foot], styles)
    for column, width in enumerate(_WIDTHS):
        page.set_column(column, column, width)
    page.set_paper(9)  # A4
    page.fit_to_pages(1, 0)
    page.repeat_rows(heading)


def _write_lines(page: Any, first: int, lines: list[tuple[str, str]], styles: dict[str, Any]) -> None:
    for line, (text, style) in enumerate(lines, first):
        page.merge_range(line, 0, line, _LAST, "", styles[style])
        page.write_string(line, 0, text, styles[style])
        # Merged cells do not grow by themselves.
        page.set_row(line, _LINE_HEIGHT * (1 + len(text) // sum(_WIDTHS)))


def _write_table(page: Any, first: int, sheet: MarkSheet, styles: dict[str, Any]) -> None:
    for column, text in enumerate(sheet.columns):
        page.write_string(first, column, text, styles["heading"])
    for line, row in enumerate(sheet.rows, first + 1):
        for column, text in enumerate(row):
            if text and column in _NUMBER_COLUMNS:
                page.write_number(line, column, float(text.replace(",", ".")), styles["number"])
            else:
                page.write_string(line, column, text, styles["name" if column == 1 else "cell"])
