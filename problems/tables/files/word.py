"""The tables and paragraphs of a Word document, with their formulas, raised text and automatic numbers."""

import io
from collections.abc import Iterator
from itertools import count
from typing import Any

from problems.formulas.letters import RAISE
from problems.tables.files.collecting import Collector
from problems.tables.grid import Grid

_W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
_FALLBACK = "{http://schemas.openxmlformats.org/markup-compatibility/2006}Fallback"

# Older documents write Greek as Latin letters in the Symbol font.
_FROM_SYMBOL = str.maketrans("abcdefghjklmnpqrstwxyzDFW\xd7", "αβχδεφγηφκλμνπθρστωξψζΔΦΩ·")
_SYMBOL_AREA = {0xF000 + code: code for code in range(0x20, 0x100)}
_RAISE = RAISE | str.maketrans("−–", "⁻⁻")
_SIGNS = {f"{_W}tab": "\t", f"{_W}br": "\n", f"{_W}cr": "\n", f"{_W}noBreakHyphen": "-"}
_SKIPPED = {f"{_W}{tag}" for tag in ("pPr", "del", "moveFrom", "tbl", "drawing", "pict")}


def read_docx(content: bytes, *, with_lists: bool = False) -> list[Grid]:
    import docx

    document = docx.Document(io.BytesIO(content))
    collector, numbering = Collector(), _Numbering(document)
    for element in document.element.body.iter(f"{_W}tbl", f"{_W}p"):
        # Word writes a text box twice, the second time for old programs.
        if next(element.iterancestors(_FALLBACK), None) is not None:
            continue
        if element.tag == f"{_W}tbl":
            _put_table(element, collector, numbering)
            collector.close()
        elif next(element.iterancestors(f"{_W}tbl"), None) is None and (text := _text(element)).strip():
            number = numbering.next_for(element)
            collector.put_paragraph(f"{number}.{text}" if number else text)
    return collector.document(with_lists=with_lists)


class _Numbering:
    """The numbers that Word itself puts before the paragraphs of a list."""

    def __init__(self, document: Any) -> None:
        self._document = document
        self._numbers: dict[str, Iterator[int] | None] = {}

    def next_for(self, paragraph: Any) -> str:
        key = None if paragraph is None else _setting(paragraph, "pPr/numPr/numId")
        if key is None or key == "0":
            return ""
        if key not in self._numbers:
            start = self._start(key)
            self._numbers[key] = None if start is None else count(start)
        return str(next(numbers)) if (numbers := self._numbers[key]) else ""

    def _start(self, key: str) -> int | None:
        """None for a list with bullets."""
        lists = self._document.part.numbering_part.element
        for own in (each for each in lists.iterfind(f"{_W}num") if each.get(f"{_W}numId") == key):
            for shared in lists.iterfind(f"{_W}abstractNum"):
                if shared.get(f"{_W}abstractNumId") == _setting(own, "abstractNumId"):
                    if _setting(shared, "lvl/numFmt") == "bullet":
                        return None
                    return int(
                        _setting(own, "lvlOverride/startOverride") or _setting(shared, "lvl/start") or 0
                    )
        return 1


def _put_table(table: Any, collector: Collector, numbering: _Numbering) -> None:
    lines = [line for line in _own(table, "tr") if _setting(line, "trPr/del") is None]
    for row, line in enumerate(lines):
        column = int(_setting(line, "trPr/gridBefore") or 0)
        for cell in _own(line, "tc"):
            width = max(int(_setting(cell, "tcPr/gridSpan") or 1), 1)
            if _setting(cell, "tcPr/vMerge") in ("", "continue"):
                collector.continue_from_above(row, column, width)
            else:
                text = _text(cell).strip() or numbering.next_for(cell.find(f"{_W}p"))
                collector.put_merged(row, column, text, 1, width)
            column += width


def _own(parent: Any, tag: str) -> list[Any]:
    """Rows or cells, also inside content controls, but not those of a table within."""
    return [each for each in parent.iter(_W + tag) if next(each.iterancestors(parent.tag)) is parent]


def _setting(element: Any, path: str) -> str | None:
    found = element.find("/".join(_W + step for step in path.split("/")))
    return None if found is None else str(found.get(f"{_W}val", ""))


def _text(element: Any) -> str:
    tag = element.tag
    if tag in _SKIPPED:
        return ""
    if tag in (f"{_W}t", f"{_M}t"):
        return element.text or ""
    if tag == f"{_W}sym":
        return chr(int(element.get(f"{_W}char"), 16) & 0xFF).translate(_FROM_SYMBOL)
    text = _SIGNS.get(tag) or "".join(map(_text, element))
    if tag == f"{_W}r":
        font = element.find(f"{_W}rPr/{_W}rFonts")
        if font is not None and font.get(f"{_W}ascii") == "Symbol":
            text = text.translate(_SYMBOL_AREA).translate(_FROM_SYMBOL)
    if tag == f"{_M}sup" or (tag == f"{_W}r" and _setting(element, "rPr/vertAlign") == "superscript"):
        return "°" if text in ("o", "о", "∘") else text.translate(_RAISE)
    return {f"{_W}p": " ", f"{_M}den": "/"}.get(tag, "") + text
