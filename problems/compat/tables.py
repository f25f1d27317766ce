"""Release 0.1's functions for tables of variants."""

from collections.abc import Sequence

from problems.definition.scheme import Scheme
from problems.tables.grid import Grid
from problems.tables.variant_tables.reading import (
    check_completeness,
    needed_columns,
    spellings_of,
    tables_to_use,
)


def unused_headings(grids: Sequence[Grid], scheme: Scheme) -> list[str]:
    """The headings of the columns that `variant_table` leaves out."""
    spellings, needed = spellings_of(scheme), needed_columns(scheme, ())
    tables = tables_to_use(grids, spellings, needed, (), ())
    check_completeness(tables, needed, spellings)
    headings = []
    for table in tables:
        used = {*(column.index for column in table.columns), *(block.labels for block in table.blocks)}
        unused = (table.layout.levels(column) for column in table.layout.filled if column not in used)
        headings += [" ".join(text for _, text in levels)[:60] for levels in unused if levels]
    return list(dict.fromkeys(headings))
