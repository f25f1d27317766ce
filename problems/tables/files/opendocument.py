"""Reads LibreOffice's .ods and .odt from their XML, as calamine drops merged cells and leading zeros."""

import datetime
import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, fromstring

from problems.tables.files.collecting import Collector
from problems.tables.files.formats import shown
from problems.tables.grid import Grid
from problems.tables.limits import MAX_CELLS, too_many_cells

_OFFICE, _TABLE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "table", "text", "style")
)
_SPACES = {f"{_TEXT}s": " ", f"{_TEXT}tab": "\t", f"{_TEXT}line-break": "\n"}


def read_content(content: bytes, *, with_lists: bool = False) -> list[Grid]:
    if content.count(b"<") > 8 * MAX_CELLS:
        raise too_many_cells()
    root, collector = fromstring(content), Collector()
    is_sheet = root.find(f"{_OFFICE}body/{_OFFICE}spreadsheet") is not None
    hidden = {
        style.get(f"{_STYLE}name")
        for style in root.iter(f"{_STYLE}style")
        if any(each.get(f"{_TABLE}display") == "false" for each in style)
    }
    for part in _parts(root):
        if part.tag != f"{_TABLE}table":
            collector.put_paragraph("" if is_sheet else _text(part))
        elif part.get(f"{_TABLE}style-name") not in hidden:
            _put_table(part, collector)
            collector.close(part.get(f"{_TABLE}name", "") if is_sheet else "", is_sheet=is_sheet)
    return collector.grids if is_sheet else collector.document(with_lists=with_lists)


def _parts(parent: Element) -> Iterator[Element]:
    """All tables, and the paragraphs outside them, in order."""
    for child in parent:
        is_paragraph = child.tag in (f"{_TEXT}p", f"{_TEXT}h")
        if child.tag == f"{_TABLE}table" or is_paragraph:
            tables = list(child.iter(f"{_TABLE}table"))
            yield from tables or [child]
        elif child.tag != f"{_TEXT}tracked-changes":
            yield from _parts(child)


def _put_table(table: Element, collector: Collector) -> None:
    row, merged = 0, []
    for line in table.iter(f"{_TABLE}table-row"):
        column, height = 0, _count(line, "rows-repeated")
        for cell in line:
            width = _count(cell, "columns-repeated")
            collector.put(row, column, _value(cell), height, width)
            if (span := (_count(cell, "rows-spanned"), _count(cell, "columns-spanned"))) != (1, 1):
                merged.append((row, column, *span))
            column += width
        row += height
    for area in merged:
        collector.merge(*area)


def _count(element: Element, what: str) -> int:
    return max(int(element.get(f"{_TABLE}number-{what}", 1)), 1)


def _value(cell: Element) -> str:
    text = " ".join(map(_text, cell.iterfind(f"{_TEXT}p")))
    match cell.get(f"{_OFFICE}value-type"):
        case "date":
            return shown(datetime.date.fromisoformat(cell.attrib[f"{_OFFICE}date-value"][:10]))
        case "percentage":
            return shown(float(cell.attrib[f"{_OFFICE}value"]), "0%")
        case "float" | "currency" if not re.fullmatch(r"0\d+|\d+([-/]\d+)+|#.*", text):
            return shown(float(cell.attrib[f"{_OFFICE}value"]))
    return text


def _text(element: Element) -> str:
    if element.tag in _SPACES:
        return _SPACES[element.tag]
    if element.tag in (f"{_OFFICE}annotation", f"{_TEXT}note"):
        return ""
    return (element.text or "") + "".join(_text(child) + (child.tail or "") for child in element)
