"""Makes grids of plain text out of a Word file's tables, with the paragraphs around them."""

from collections.abc import Iterable

from problems.tables.files.collecting import Collector
from problems.tables.files.word.document import Block, Cell, Paragraph, Table, read_document
from problems.tables.files.word.text import plain_text
from problems.tables.grid import Grid


def read_docx(content: bytes, *, with_lists: bool = False) -> list[Grid]:
    """A grid for each table, also one within a cell or a text box. `with_lists`, text alone is a grid too."""
    collector = Collector()
    _put_blocks(read_document(content), collector)
    return collector.document(with_lists=with_lists)


def _put_blocks(blocks: Iterable[Block], collector: Collector, *, in_table: bool = False) -> None:
    for block in blocks:
        if isinstance(block, Table):
            block.put_into(collector, map(_cell_text, block.cells))
            collector.close()
            _put_blocks((inner for cell in block.cells for inner in cell.blocks), collector, in_table=True)
        elif isinstance(block, Paragraph):
            if not in_table and (text := plain_text(block.pieces)).strip():
                collector.put_paragraph(f"{block.number}. {text}" if block.number else text)
            _put_blocks(block.boxes, collector, in_table=in_table)


def _cell_text(cell: Cell) -> str:
    """The cell's text, or else its automatic number. Before a value, a number would spoil it."""
    paragraphs = [block for block in cell.blocks if isinstance(block, Paragraph)]
    text = " ".join(plain_text(paragraph.pieces) for paragraph in paragraphs)
    return paragraphs[0].number if paragraphs and not text.strip() else text
