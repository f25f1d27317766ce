"""Reads Excel's .xlsx and .xls workbooks.

Calamine gives no number formats, which hold the leading zeros, so those are read from the XML.
"""

import io
import posixpath
import re
from typing import Any
from xml.etree import ElementTree
from xml.parsers import expat
from zipfile import ZipFile

from problems.tables.files.collecting import Collector
from problems.tables.files.formats import shown
from problems.tables.grid import Grid, Position
from problems.tables.limits import MAX_CELLS, too_many_cells

_PERCENT_FORMATS = {"9": "0%", "10": "0.00%"}
_RELATIONS = "xl/_rels/workbook.xml.rels"


def read_xlsx(content: bytes, archive: ZipFile) -> list[Grid]:
    from python_calamine import CalamineWorkbook

    collector, formats = Collector(), _formats(archive)
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
    for name, path in _visible_sheets(archive):
        scan = _SheetScan(collector)
        styles = scan.styles_of(archive.read(path))
        sheet = workbook.get_sheet_by_name(name)
        for row, values in enumerate(sheet.to_python(skip_empty_area=False)):
            for column, value in enumerate(values):
                if value != "":
                    collector.put(row, column, shown(value, formats.get(styles.get((row, column), "0"), "")))
        for (row, column), text in scan.errors.items():
            collector.put(row, column, text)
        for (top, left), (bottom, right) in sheet.merged_cell_ranges or ():
            collector.merge(top, left, bottom - top + 1, right - left + 1)
        collector.close(name, is_sheet=True)
    return collector.grids


def _visible_sheets(archive: ZipFile) -> list[tuple[str, str]]:
    paths = {
        relation.get("Id"): posixpath.join("/xl", relation.get("Target", "")).lstrip("/")
        for relation in ElementTree.fromstring(archive.read(_RELATIONS))
        if relation.get("Type", "").endswith("/worksheet")
    }
    return [
        (sheet.get("name", ""), paths[value])
        for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind("{*}sheets/{*}sheet")
        for key, value in sheet.items()
        if key.endswith("}id") and value in paths and sheet.get("state", "visible") == "visible"
    ]


def _formats(archive: ZipFile) -> dict[str, str]:
    """The number format of each style."""
    if "xl/styles.xml" not in archive.namelist():
        return {}
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    codes = _PERCENT_FORMATS | {
        each.get("numFmtId", ""): each.get("formatCode", "") for each in styles.iterfind("{*}numFmts/*")
    }
    return {
        str(index): codes.get(style.get("numFmtId", ""), "")
        for index, style in enumerate(styles.iterfind("{*}cellXfs/*"))
    }


class _SheetScan:
    """Finds a sheet's styles and its size: one far cell would make calamine fill the memory.

    It also finds the `errors`, such as #DIV/0!, which calamine gives as empty cells.
    """

    def __init__(self, collector: Collector) -> None:
        self._collector = collector
        self._styles: dict[Position, str] = {}
        self._row = self._column = -1
        self._height = self._width = 0
        self._style = "0"
        self._is_error = self._is_in_error = False
        self.errors: dict[Position, str] = {}

    def styles_of(self, sheet: bytes) -> dict[Position, str]:
        if sheet.count(b"</v>") > MAX_CELLS:
            raise too_many_cells()
        parser = expat.ParserCreate()
        parser.StartElementHandler = self._enter
        parser.CharacterDataHandler = self._read
        parser.Parse(sheet, True)
        return self._styles

    def _read(self, text: str) -> None:
        if self._is_in_error:
            cell = self._row, self._column
            self.errors[cell] = (self.errors.get(cell, "") + text.strip())[:40]

    def _enter(self, tag: str, attributes: dict[str, str]) -> None:
        name = tag.rpartition(":")[2]
        self._is_in_error = self._is_error and name == "v"
        match name:
            case "row":
                self._row, self._column = int(attributes.get("r", self._row + 2)) - 1, -1
            case "c":
                address = attributes.get("r")
                self._row, self._column = _position(address) if address else (self._row, self._column + 1)
                self._style, self._is_error = attributes.get("s", "0"), attributes.get("t") == "e"
            case "v" | "is":
                self._styles[self._row, self._column] = self._style
                self._height = max(self._height, self._row + 1)
                self._width = max(self._width, self._column + 1)
                self._collector.check_room(self._height, self._width)


def _position(address: str) -> Position:
    letters = re.sub("[^A-Z]", "", address.upper())
    column = sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(letters)))
    return int(address[len(letters) :]) - 1, column - 1


def read_xls(content: bytes) -> list[Grid]:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=content, formatting_info=True, ragged_rows=True, on_demand=True, logfile=io.StringIO()
    )
    collector = Collector()
    for sheet in book:
        if sheet.visibility:
            continue
        collector.put_rows([_xls_text(cell, book) for cell in row] for row in sheet.get_rows())
        for top, bottom, left, right in sheet.merged_cells:
            collector.merge(top, left, bottom - top, right - left)
        collector.close(sheet.name, is_sheet=True)
    return collector.grids


def _xls_text(cell: Any, book: Any) -> str:
    import xlrd

    match cell.ctype:
        case xlrd.XL_CELL_DATE:
            return shown(xlrd.xldate_as_datetime(cell.value, book.datemode))
        case xlrd.XL_CELL_BOOLEAN:
            return shown(bool(cell.value))
        case xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code.get(cell.value, "#N/A"))
        case xlrd.XL_CELL_NUMBER:
            number_format = book.format_map.get(book.xf_list[cell.xf_index].format_key)
            return shown(cell.value, (number_format.format_str or "") if number_format else "")
    return str(cell.value)
