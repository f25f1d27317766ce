"""The paragraphs and tables of a Word document, as the lines of a list."""

import io
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from django.utils.translation import gettext as _

from grader.exams.importing.entries import BOLD_LEVEL, Line, Remarks, paragraph_place
from grader.exams.importing.markers import ANSWER, SIGNATURE, SUB_ITEM, marker_of
from grader.exams.importing.sheets import header_row, table_lines
from grader.exams.importing.word_numbering import Numbering
from grader.exams.importing.word_text import paragraph_text
from grader.exams.importing.word_xml import W, is_on, name_of, setting
from problems.tables.files.collecting import Collector
from problems.tables.grid import Grid, tidy

_CENTRED_WORDS = 12


def word_lines(content: bytes, remarks: Remarks) -> list[Line]:
    parts = word_parts(content, remarks)
    return [
        line for part in parts for line in (table_lines(part, remarks) if isinstance(part, Grid) else [part])
    ]


def word_parts(content: bytes, remarks: Remarks) -> list[Line | Grid]:
    """The paragraphs and tables in their order. A table that only lays text out gives its paragraphs."""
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

    def lines(self, parent: Any) -> Iterator[Line | Grid]:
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
        for loss in losses:
            self._remarks.note(paragraph_place(self._paragraphs + 1, tidy(text)), loss)
        indent = 4 * int(self._property(paragraph, "numPr/ilvl") or 0)
        if not marker_of(tidy(text)) and any(
            "list continue" in name for name in self._style_names(paragraph)
        ):
            indent += 4
        level = self._heading_level(paragraph, tidy(text))
        is_whole = level and not (level == BOLD_LEVEL and marker_of(tidy(text)))
        for index, part in enumerate([tidy(text)] if is_whole else map(tidy, text.split("\n"))):
            self._paragraphs += bool(part)
            line = Line(part, paragraph_place(self._paragraphs, part), indent, is_paragraph=index == 0)
            yield replace(line, is_heading=True, level=level) if level and not index else line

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

    def _style_names(self, paragraph: Any) -> list[str]:
        return [(setting(style, "name") or "").lower() for style in self._styles_of(paragraph)]

    def _heading_level(self, paragraph: Any, text: str) -> int:
        """0 for a paragraph that does not look like a heading."""
        if not text or SIGNATURE.match(text) or ANSWER.match(text):
            return 0
        names = self._style_names(paragraph)
        outline = self._property(paragraph, "outlineLvl")
        if outline not in (None, "9") or any("heading" in name or name == "title" for name in names):
            return int(outline) + 1 if outline and outline.isdecimal() else 1
        runs = [run for run in paragraph.iter(f"{W}r") if any(map(str.isalpha, run.findtext(f"{W}t") or ""))]
        is_bold = bool(runs) and all(
            is_on(run, "rPr/b") or setting(run, "rPr/rStyle") == "Strong" for run in runs
        )
        if marker_of(text):
            return BOLD_LEVEL if is_bold else 0
        is_centred = self._property(paragraph, "jc") == "center" and len(text.split()) <= _CENTRED_WORDS
        is_name = text[0].isupper() and not text.endswith("?") and not SUB_ITEM.match(text)
        return BOLD_LEVEL if is_name and (is_bold or (is_centred and "=" not in text)) else 0

    def _table(self, table: Any) -> Iterator[Line | Grid]:
        self._tables += 1
        collector = Collector()
        rows = [row for row in _own(table, "tr") if setting(row, "trPr/del") is None]
        cells: list[list[Line]] = []
        for row, line in enumerate(rows):
            place = _("table %(table)s, row %(row)s") % {"table": self._tables, "row": row + 1}
            column = int(setting(line, "trPr/gridBefore") or 0)
            for cell in _own(line, "tc"):
                width = max(int(setting(cell, "tcPr/gridSpan") or 1), 1)
                texts = self._cell(cell, place)
                cells.append([Line(text, place, is_paragraph=True) for text in texts])
                if setting(cell, "tcPr/vMerge") in ("", "continue"):
                    collector.continue_from_above(row, column, width)
                else:
                    collector.put_merged(row, column, " ".join(texts), 1, width)
                column += width
        holds_lists = any(sum(bool(marker_of(line.text)) for line in cell) > 1 for cell in cells)
        is_one_cell = sum(map(bool, cells)) == 1
        if not is_one_cell:
            collector.close()
        grid = replace(collector.grids[0], title=str(self._tables)) if collector.grids else None
        if grid and (header_row(grid) is not None or not holds_lists):
            yield grid
        elif lines := [line for cell in cells for line in cell]:
            self._remarks.note(lines[0].place, _("the table has no header and is read as plain text."))
            self._paragraphs += len(lines)
            yield from lines

    def _cell(self, cell: Any, place: str) -> list[str]:
        losses: list[str] = []
        paragraphs = [p for p in cell.iter(f"{W}p") if next(p.iterancestors(f"{W}p"), None) is None]
        texts = [tidy(self._text(each, losses, number_alone=len(paragraphs) == 1)) for each in paragraphs]
        for loss in losses:
            self._remarks.note(place, loss)
        return [text for text in texts if text]


def _own(parent: Any, tag: str) -> list[Any]:
    return [each for each in parent.iter(W + tag) if next(each.iterancestors(parent.tag)) is parent]
