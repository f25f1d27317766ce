"""Reads files and pastes into grids of text, and finds a problem's table of variants in those grids."""

from problems.tables.files.reading import read_file, read_tables
from problems.tables.grid import INVALID_FILE, Grid
from problems.tables.limits import MAX_BYTES
from problems.tables.variant_tables.reading import read_variant_table, variant_table

__all__ = [
    "INVALID_FILE",
    "MAX_BYTES",
    "Grid",
    "read_file",
    "read_tables",
    "read_variant_table",
    "variant_table",
]
