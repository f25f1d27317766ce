"""Turns the paragraphs and tables of a Word file into the lines and grids of a question list."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from django.utils.translation import get_language
from django.utils.translation import gettext as _

from grader.exams.importing.entries import BOLD_LEVEL, Line, Remarks, paragraph_place
from grader.exams.importing.markers import ANSWER, SIGNATURE, SUB_ITEM, marker_of
from grader.exams.importing.tables import header_row
from problems.i18n.language import Message
from problems.tables.files.collecting import Collector
from problems.tables.files.word.document import Block, Cell, Paragraph, Table, read_document
from problems.tables.files.word.text import text_with_latex
from problems.tables.grid import Grid, tidy

_CENTRED_WORDS = 12


def word_parts(content: bytes, remarks: Remarks) -> list[Line | Grid]:
    """The paragraphs and tables in their order. A table that only lays text out gives its paragraphs."""
    return list(_Converter(remarks).parts(read_document(content)))


class _Converter:
    """Converts blocks in their order, and counts them to name each one's place."""

    def __init__(self, remarks: Remarks) -> None:
        self._remarks = remarks
        self._paragraphs = self._tables = 0

    def parts(self, blocks: Iterable[Block]) -> Iterator[Line | Grid]:
        for block in blocks:
            if isinstance(block, Paragraph):
                yield from self._paragraph(block)
            elif isinstance(block, Table):
                yield from self._table(block)
            else:
                place = _("paragraph %(number)s") % {"number": self._paragraphs + 1}
                self._remarks.fault(place, _("another file is embedded here. Save the document in Word."))

    def _paragraph(self, paragraph: Paragraph) -> Iterator[Line]:
        losses: list[Message] = []
        text = _text(paragraph, losses)
        self._note(paragraph_place(self._paragraphs + 1, tidy(text)), losses)
        indent = 4 * paragraph.depth
        if not marker_of(tidy(text)) and any("list continue" in name for name in paragraph.style_names):
            indent += 4
        level = _heading_level(paragraph, tidy(text))
        is_whole = level and not (level == BOLD_LEVEL and marker_of(tidy(text)))
        for index, part in enumerate([tidy(text)] if is_whole else map(tidy, text.split("\n"))):
            self._paragraphs += 1 if part else 0
            line = Line(part, paragraph_place(self._paragraphs, part), indent, is_paragraph=index == 0)
            yield replace(line, is_heading=True, level=level) if level and not index else line

    def _table(self, table: Table) -> Iterator[Line | Grid]:
        self._tables += 1
        collector, cells = Collector(), [self._cell(cell) for cell in table.cells]
        table.put_into(collector, (" ".join(line.text for line in cell) for cell in cells))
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

    def _cell(self, cell: Cell) -> list[Line]:
        """A line for each paragraph with text, or else the cell's automatic number alone."""
        place = _("table %(table)s, row %(row)s") % {"table": self._tables, "row": cell.row + 1}
        losses: list[Message] = []
        paragraphs = list(_paragraphs_in(cell))
        texts = [tidy(_text(paragraph, losses)) for paragraph in paragraphs]
        if paragraphs and not any(texts):
            texts = [tidy(paragraphs[0].label)]
        self._note(place, losses)
        return [Line(text, place, is_paragraph=True) for text in texts if text]

    def _note(self, place: str, losses: list[Message]) -> None:
        for loss in losses:
            self._remarks.note(place, loss.text(get_language()))


def _text(paragraph: Paragraph, losses: list[Message]) -> str:
    text = text_with_latex(paragraph.pieces, losses)
    return f"{paragraph.label} {text}" if text.strip() else ""


def _paragraphs_in(cell: Cell) -> Iterator[Paragraph]:
    """The cell's paragraphs, and those of the tables within it."""
    for block in cell.blocks:
        if isinstance(block, Paragraph):
            yield block
        elif isinstance(block, Table):
            yield from (paragraph for inner in block.cells for paragraph in _paragraphs_in(inner))


def _heading_level(paragraph: Paragraph, text: str) -> int:
    """The level from 1, or 0 for a paragraph that does not look like a heading."""
    if not text or SIGNATURE.match(text) or ANSWER.match(text):
        return 0
    outline = paragraph.setting("outlineLvl")
    if outline not in (None, "9") or any(
        "heading" in name or name == "title" for name in paragraph.style_names
    ):
        return int(outline) + 1 if outline and outline.isdecimal() else 1
    if marker_of(text):
        return BOLD_LEVEL if paragraph.is_bold else 0
    is_centred = paragraph.setting("jc") == "center" and len(text.split()) <= _CENTRED_WORDS
    is_name = text[0].isupper() and not text.endswith("?") and not SUB_ITEM.match(text)
    return BOLD_LEVEL if is_name and (paragraph.is_bold or (is_centred and "=" not in text)) else 0
