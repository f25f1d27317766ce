"""The roles that rows and columns have in a table of variants, whichever way round it lies."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from problems.i18n.language import Message
from problems.tables.grid import Grid
from problems.tables.roles import LEFT_OUT, Corrections, Roles

DOWN, ACROSS = "down", "across"
HEADER, UNITS, VARIANT, NOTE = "header", "units", "variant", "note"
LABEL, OTHER_DATA, PARAMETER = "label", "other-data", "parameter:"

_DIRECTIONS = {DOWN: Message("a variant in each row"), ACROSS: Message("a variant in each column")}
_NOTE = {NOTE: Message("note on units")}
_ROW_ROLES = {HEADER: Message("header"), UNITS: Message("units"), VARIANT: Message("variant"), **_NOTE}


def offered_roles(parameters: Iterable[str], *, is_turned: bool) -> Roles:
    named = {PARAMETER + name: Message("{name}", name=name) for name in parameters}
    columns = {LABEL: Message("variant's number"), **named, OTHER_DATA: Message("other data"), **_NOTE}
    along, across = (columns, _ROW_ROLES) if is_turned else (_ROW_ROLES, columns)
    return Roles(_DIRECTIONS, along, across, detail=Message("unit in the file"))


@dataclass(frozen=True)
class Chosen:
    """The user's corrections for the table turned so that each variant is a row.

    `notes` tells, for rows of `Grid.with_text()` as it lies in the file, whether each is a note.
    """

    rows: Mapping[int, str]
    columns: Mapping[int, str]
    units: Mapping[int, str]
    notes: Mapping[int, bool]


def chosen_in(grid: Grid, corrections: Corrections, parameters: Iterable[str], *, is_turned: bool) -> Chosen:
    """The user's corrections to one grid.

    Roles that were chosen while the table lay the other way round are dropped.
    """
    offered, shift = offered_roles(parameters, is_turned=is_turned), len(grid.above)
    notes = {row: role == NOTE for row, role in corrections.rows.items()}

    def in_table(lines: Mapping[int, str]) -> dict[int, str]:
        return {row - shift: text for row, text in lines.items() if 0 <= row - shift < len(grid.rows)}

    def on_offer(lines: Mapping[int, str], roles: Mapping[str, Message]) -> dict[int, str]:
        return {line: role for line, role in lines.items() if role in roles or role == LEFT_OUT}

    rows = on_offer(in_table(corrections.rows), offered.rows)
    columns = on_offer(corrections.columns, offered.columns)
    if is_turned:
        return Chosen(columns, rows, in_table(corrections.row_details), notes)
    return Chosen(rows, columns, corrections.column_details, notes)
