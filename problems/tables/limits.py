"""The limits on a file's size and number of cells, and the errors for a file beyond them."""

from problems.errors import ProblemError
from problems.i18n.language import Message
from problems.tables.grid import refusal

MEGABYTE = 2**20
MAX_BYTES = 10 * MEGABYTE
MAX_UNPACKED_BYTES = 40 * MEGABYTE
MAX_CELLS = 300_000
MAX_CELL_LENGTH = 5_000
MAX_TABLES = 200


def check_size(size: int) -> None:
    if size > MAX_BYTES:
        cause = Message(
            "the file is larger than {limit} MB. Copy the table alone into a new file.",
            limit=MAX_BYTES // MEGABYTE,
        )
        raise refusal(cause)


def check_unpacked_size(size: int) -> None:
    if size > MAX_UNPACKED_BYTES:
        cause = Message(
            "the file unpacks to more than {limit} MB. Copy the table alone into a new file.",
            limit=MAX_UNPACKED_BYTES // MEGABYTE,
        )
        raise refusal(cause)


def too_many_cells() -> ProblemError:
    cause = Message(
        "the file has more than {cells} cells, counting the empty ones between, or more than {tables} "
        "tables. Copy the table alone into a new file.",
        cells=MAX_CELLS,
        tables=MAX_TABLES,
    )
    return refusal(cause)
