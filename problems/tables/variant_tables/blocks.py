"""Finds the table of variants in one grid, as blocks: a printed table may stand in halves, side by side."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace

from problems.errors import ProblemError
from problems.tables.grid import Grid
from problems.tables.roles import LEFT_OUT, Corrections
from problems.tables.spelling import Spellings
from problems.tables.variant_tables.columns import Column, corrected_columns, find_columns, repeats_the_header
from problems.tables.variant_tables.labels import find_label_column, numbering_rows, variant_rows
from problems.tables.variant_tables.layout import Layout, corrected_layout, find_layout, layout_by_figures
from problems.tables.variant_tables.line_roles import ACROSS, DOWN, LABEL, VARIANT, Chosen, chosen_in

_CONTINUED = re.compile(r"продолжение|окончание|continu|cont[.']", re.IGNORECASE)


@dataclass
class Block:
    """A set of columns with the rows of its variants.

    `labels` is the column of the variants' numbers. `further_headers` stand among the variants.
    """

    columns: list[Column]
    labels: int | None = None
    rows: list[int] = field(default_factory=list)
    further_headers: list[int] = field(default_factory=list)


@dataclass
class FoundTable:
    """The table of variants in one grid.

    `fault` is what kept its blocks from being read. `is_chosen` tells that the user has worked on it.
    """

    layout: Layout
    chosen: Chosen
    blocks: list[Block]
    is_chosen: bool = False
    fault: ProblemError | None = None

    @property
    def columns(self) -> list[Column]:
        return [column for block in self.blocks for column in block.columns]

    def missing(self, needed: Collection[str]) -> list[str]:
        names = {name for column in self.columns for name in column.heading.names}
        return [name for name in needed if name not in names]


def find_table(
    grid: Grid,
    spellings: Spellings,
    needed: Collection[str],
    ignored: Collection[str],
    corrections: Corrections,
) -> FoundTable | None:
    """The grid's table. None if the grid names no parameter and the user has said nothing of it."""
    if corrections.role == LEFT_OUT:
        return None
    turned = {DOWN: False, ACROSS: True}.get(corrections.role)
    is_chosen = turned is not None or bool(corrections.columns)
    layout = find_layout(grid, spellings, turned=turned)
    if layout is None and not is_chosen:
        return None
    layout = layout or layout_by_figures(grid, turned=bool(turned))
    chosen = chosen_in(grid, corrections, spellings.parameters, is_turned=layout.is_turned)
    layout = corrected_layout(layout, chosen.rows)
    guessed = [each for each in find_columns(layout, spellings, needed) if each.name not in ignored]
    columns = corrected_columns(layout, guessed, chosen, spellings)
    if not columns and not is_chosen:
        return None
    table = FoundTable(layout, chosen, [Block(each) for each in _repeated_runs(columns)], is_chosen)
    try:
        _find_labels(table)
    except ProblemError as error:
        table.fault = error
    _find_rows(table, spellings)
    return table


def continuation(
    grid: Grid, before: FoundTable, spellings: Spellings, corrections: Corrections
) -> FoundTable | None:
    """The rest of a table that goes on after a page break, with no header of its own."""
    if (
        corrections.role == LEFT_OUT
        or before.layout.is_turned
        or len(grid.rows[0]) != len(before.layout.rows[0])
    ):
        return None
    chosen = chosen_in(grid, corrections, spellings.parameters, is_turned=False)
    layout = corrected_layout(layout_by_figures(grid, turned=False), chosen.rows)
    blocks = [
        Block([replace(each, row=0) for each in block.columns], block.labels) for block in before.blocks
    ]
    table = FoundTable(layout, chosen, blocks)
    _find_rows(table, spellings)
    first, last = blocks[0], before.blocks[-1]
    if first.labels is None or last.labels is None or not (first.rows and last.rows):
        return None
    ending, beginning = before.layout.rows[last.rows[-1]][last.labels], grid.rows[first.rows[0]][first.labels]
    counts_on = re.fullmatch(r"\d{1,9}", ending) and beginning == str(int(ending) + 1)
    is_announced = any(map(_CONTINUED.search, (*grid.above[-1:], grid.title, *grid.rows[0])))
    has_own_header = any(not _CONTINUED.search(" ".join(grid.rows[row])) for row in layout.header)
    return table if (counts_on or is_announced) and not has_own_header else None


def _repeated_runs(columns: Sequence[Column]) -> list[list[Column]]:
    """The columns in runs: several if the same parameters come again and again, and otherwise one."""
    names = [column.name for column in columns]
    size = len(set(names))
    starts = range(0, len(names), size or 1)
    if size and all(sorted(names[start : start + size]) == sorted(set(names)) for start in starts):
        return [list(columns[start : start + size]) for start in starts]
    return [list(columns)] if columns else []


def _find_labels(table: FoundTable) -> None:
    """Finds each block's column of labels. If a block has none, all the columns become one block."""
    ends = [block.columns[-1].index + 1 for block in table.blocks[:-1]]
    # With nothing before the first block, each block's numbers stand after it.
    if table.blocks and table.blocks[0].columns[0].index <= min(table.layout.filled, default=0):
        ends = [block.columns[0].index for block in table.blocks[1:]]
    edges = [0, *ends, len(table.layout.rows[0])]
    for block, start, end in zip(table.blocks, edges, edges[1:], strict=False):
        chosen = [column for column in range(start, end) if table.chosen.columns.get(column) == LABEL]
        among = [column for column in range(start, end) if column not in table.chosen.columns]
        taken = [column.index for column in block.columns]
        block.labels = chosen[0] if chosen else find_label_column(table.layout, taken, among)
    if len(table.blocks) > 1 and any(block.labels is None for block in table.blocks):
        table.blocks = [Block(table.columns)]


def _find_rows(table: FoundTable, spellings: Spellings) -> None:
    layout, chosen = table.layout, table.chosen.rows
    for block in table.blocks:
        taken = [column.index for column in block.columns]
        repeated = [row for row in layout.body if repeats_the_header(layout, row, block.columns, spellings)]
        rest = replace(layout, body=[row for row in layout.body if row not in repeated])
        guessed = variant_rows(rest, taken, block.labels)
        headers = repeated + numbering_rows(rest, taken, block.labels)
        block.further_headers = [row for row in headers if row not in chosen]
        wanted = [row for row in layout.body if chosen.get(row) == VARIANT]
        block.rows = sorted({*guessed, *(row for row in wanted if any(layout.rows[row][c] for c in taken))})
