"""Reads a Word file into its paragraphs and tables, in their order."""

import io
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any, TypeAlias
from zipfile import ZipFile

from problems.tables.files.collecting import Collector
from problems.tables.files.word.elements import DELETED, W, is_on, name_of, setting
from problems.tables.files.word.numbering import Numbering
from problems.tables.files.word.runs import Piece, pieces_of

Block: TypeAlias = "Paragraph | Table | EmbeddedFile"


class Paragraph:
    """A paragraph's pieces and formatting.

    In an automatic list, `label` is what stands before it, and `number` its count unless that is a bullet.
    `boxes` holds the blocks of its text boxes.
    """

    def __init__(self, element: Any, styles: list[Any], numbering: Numbering) -> None:
        self._element, self._styles = element, styles
        self.pieces: list[Piece] = list(pieces_of(element))
        self.boxes: list[Block] = []
        self.depth, key = int(self.setting("numPr/ilvl") or 0), self.setting("numPr/numId") or ""
        is_deleted = not self.pieces and setting(element, "pPr/rPr/del") is not None
        self.label = "" if is_deleted else numbering.next_label(key, self.depth)
        self.number = "" if self.label in ("", "•") else str(numbering.count(key, self.depth))

    def setting(self, path: str) -> str | None:
        """A setting of the paragraph itself, or else of its style or of a style that this is based on."""
        holders = (self._element, *self._styles)
        return next((found for each in holders if (found := setting(each, f"pPr/{path}")) is not None), None)

    @property
    def style_names(self) -> list[str]:
        return [(setting(style, "name") or "").lower() for style in self._styles]

    @property
    def is_bold(self) -> bool:
        """Whether it has letters, and all of them are bold."""
        runs = [r for r in self._element.iter(f"{W}r") if any(map(str.isalpha, r.findtext(f"{W}t") or ""))]
        return bool(runs) and all(is_on(r, "rPr/b") or setting(r, "rPr/rStyle") == "Strong" for r in runs)


@dataclass(frozen=True)
class Cell:
    """A cell that is `width` columns wide. If it `is_continued`, it is merged with the one above it."""

    row: int
    column: int
    width: int
    is_continued: bool
    blocks: list[Block]


@dataclass(frozen=True)
class Table:
    cells: list[Cell]

    def put_into(self, collector: Collector, texts: Iterable[str]) -> None:
        """Gives the collector one text for each cell, merged as the cells are."""
        for cell, text in zip(self.cells, texts, strict=True):
            if cell.is_continued:
                collector.continue_from_above(cell.row, cell.column, cell.width)
            else:
                collector.put_merged(cell.row, cell.column, text, 1, cell.width)


class EmbeddedFile:
    """The place of another file, which Word takes into the text only when it opens the document."""


def is_document(archive: ZipFile) -> bool:
    return any(name.startswith("word/document") for name in archive.namelist())


def read_document(content: bytes) -> Iterator[Block]:
    """The blocks of the file's body. Read them within `open_archive`, which holds the file to the limits."""
    import docx

    document = docx.Document(io.BytesIO(content))
    return _Walk(document).blocks(document.element.body)


class _Walk:
    """One pass through a document, in the order in which its lists are counted."""

    def __init__(self, document: Any) -> None:
        self._styles = {style.get(f"{W}styleId"): style for style in document.styles.element}
        parts = [r.target_part for r in document.part.rels.values() if r.reltype.endswith("/numbering")]
        self._numbering = Numbering(parts[0].element if parts else document.element)

    def blocks(self, parent: Any) -> Iterator[Block]:
        for element in parent:
            match name_of(element):
                case "p":
                    paragraph = Paragraph(element, self._styles_of(element), self._numbering)
                    paragraph.boxes += self.blocks(element)
                    yield paragraph
                case "tbl":
                    yield Table(list(self._cells(element)))
                case "altChunk":
                    yield EmbeddedFile()
                # Word writes a text box twice, the second time as a fallback for old programs.
                case name if name not in ("Fallback", "pPr", "rPr", "tcPr", *DELETED):
                    yield from self.blocks(element)

    def _styles_of(self, paragraph: Any) -> list[Any]:
        styles: list[Any] = []
        key = setting(paragraph, "pPr/pStyle")
        while key and (style := self._styles.get(key)) is not None and style not in styles:
            styles.append(style)
            key = setting(style, "basedOn")
        return styles

    def _cells(self, table: Any) -> Iterator[Cell]:
        lines = [line for line in _own(table, "tr") if setting(line, "trPr/del") is None]
        for row, line in enumerate(lines):
            column = int(setting(line, "trPr/gridBefore") or 0)
            for cell in _own(line, "tc"):
                width = max(int(setting(cell, "tcPr/gridSpan") or 1), 1)
                is_continued = setting(cell, "tcPr/vMerge") in ("", "continue")
                yield Cell(row, column, width, is_continued, [] if is_continued else list(self.blocks(cell)))
                column += width


def _own(parent: Any, tag: str) -> list[Any]:
    """Rows or cells, also inside content controls, but not those of a table within."""
    return [each for each in parent.iter(W + tag) if next(each.iterancestors(parent.tag)) is parent]
