"""The paragraphs and tables of a Word document, as the lines of a list."""

import io
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from django.utils.translation import gettext as _

from grader.exams.importing.entries import Line, Remarks
from grader.exams.importing.markers import ANSWER, SIGNATURE, SUB_ITEM, marker_of
from grader.exams.importing.sheets import header_row, table_lines
from grader.exams.importing.word_numbering import Numbering
from grader.exams.importing.word_text import paragraph_text
from grader.exams.importing.word_xml import W, is_on, name_of, setting
from problems.tables.collecting import Collector
from problems.tables.grid import tidy


def word_lines(content: bytes, remarks: Remarks) -> list[Line]:
    import docx

    document = docx.Document(io.BytesIO(content))
    return list(_Walk(document, remarks).lines(document.element.body))


class _Walk:
    def __init__(self, document: Any, remarks: Remarks) -> None:
        self._remarks = remarks
        self._styles = {style.get(f"{W}styleId"): style for style in document.styles.element}
        parts = [r.target_part for r in document.part.rels.values() if r.reltype.endswith("/numbering")]
        self._numbering = Numbering(parts[0].element if parts else document.element)
        self._paragraphs = self._tables = 0

    def lines(self, parent: Any) -> Iterator[Line]:
        for element in parent:
            match name_of(element):
                case "p":
                    yield from self._paragraph(element)
                case "tbl":
                    yield from self._table(element)
                case "altChunk":
                    place = _("paragraph %(number)s") % {"number": self._paragraphs + 1}
                    self._remarks.fault(place, _("another file is embedded here. Save the document in Word."))
                case name if name not in ("del", "moveFrom"):
                    yield from self.lines(element)

    def _paragraph(self, paragraph: Any) -> Iterator[Line]:
        losses: list[str] = []
        text = self._text(paragraph, losses)
        self._paragraphs += bool(text.strip())
        place = _("paragraph %(number)s") % {"number": self._paragraphs} + f" ({tidy(text)[:30].strip()}…)"
        for loss in losses:
            self._remarks.note(place, loss)
        indent = 4 * int(self._property(paragraph, "numPr/ilvl") or 0)
        if self._is_heading(paragraph, tidy(text)):
            yield Line(tidy(text), place, is_heading=True)
        else:
            for index, line in enumerate(text.split("\n")):
                yield Line(tidy(line), place, indent, is_paragraph=index == 0)

    def _text(self, paragraph: Any, losses: list[str], *, number_alone: bool = False) -> str:
        text = paragraph_text(paragraph, losses)
        if paragraph.find(f"{W}pPr/{W}rPr/{W}del") is not None and not text:
            return ""
        depth = int(self._property(paragraph, "numPr/ilvl") or 0)
        label = self._numbering.next_label(self._property(paragraph, "numPr/numId") or "", depth)
        return f"{label} {text}" if text.strip() or number_alone else ""

    def _property(self, paragraph: Any, path: str) -> str | None:
        """The paragraph's own, or that of its style or of a style that this is based on."""
        holders = (paragraph, *self._styles_of(paragraph))
        return next((found for each in holders if (found := setting(each, f"pPr/{path}")) is not None), None)

    def _styles_of(self, paragraph: Any) -> list[Any]:
        styles: list[Any] = []
        key = setting(paragraph, "pPr/pStyle")
        while key and (style := self._styles.get(key)) is not None and style not in styles:
            styles.append(style)
            key = setting(style, "basedOn")
        return styles

    def _is_heading(self, paragraph: Any, text: str) -> bool:
        if not text or text.endswith("?") or SIGNATURE.match(text) or ANSWER.match(text):
            return False
        names = [(setting(style, "name") or "").lower() for style in self._styles_of(paragraph)]
        if self._property(paragraph, "outlineLvl") not in (None, "9") or any("heading" in n for n in names):
            return True
        runs = [run for run in paragraph.iter(f"{W}r") if (run.findtext(f"{W}t") or "").strip()]
        is_bold = bool(runs) and all(is_on(run, "rPr/b") for run in runs)
        return is_bold and text[0].isupper() and not marker_of(text) and not SUB_ITEM.match(text)

    def _table(self, table: Any) -> Iterator[Line]:
        self._tables += 1
        collector = Collector()
        rows = [row for row in _own(table, "tr") if setting(row, "trPr/del") is None]
        cell_lines: list[Line] = []
        for row, line in enumerate(rows):
            place = _("table %(table)s, row %(row)s") % {"table": self._tables, "row": row + 1}
            column = int(setting(line, "trPr/gridBefore") or 0)
            for cell in _own(line, "tc"):
                width = max(int(setting(cell, "tcPr/gridSpan") or 1), 1)
                texts = self._cell(cell, place)
                cell_lines += [Line(text, place, is_paragraph=True) for text in texts]
                is_merged = setting(cell, "tcPr/vMerge") in ("", "continue")
                text = collector.text_at(row - 1, column) if is_merged else " ".join(texts)
                collector.put(row, column, text, width=width)
                column += width
        collector.close()
        for grid in collector.grids:
            grid = replace(grid, title=str(self._tables))
            has_numbers = any(row[0].strip("№ .)").replace(".", "").isdigit() for row in grid.rows)
            if has_numbers or header_row(grid) is not None:
                yield from table_lines(grid, self._remarks)
            else:
                self._remarks.note(
                    cell_lines[0].place, _("the table has no header and is read as plain text.")
                )
                yield from cell_lines

    def _cell(self, cell: Any, place: str) -> list[str]:
        losses: list[str] = []
        paragraphs = [p for p in cell.iter(f"{W}p") if next(p.iterancestors(f"{W}p"), None) is None]
        texts = [tidy(self._text(each, losses, number_alone=len(paragraphs) == 1)) for each in paragraphs]
        for loss in losses:
            self._remarks.note(place, loss)
        return [text for text in texts if text]


def _own(parent: Any, tag: str) -> list[Any]:
    return [each for each in parent.iter(W + tag) if next(each.iterancestors(parent.tag)) is parent]
