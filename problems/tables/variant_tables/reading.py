"""Reads a problem's table of variants out of the grids of a file."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Any

from problems.definition.schema import MAX_ROWS, Table
from problems.definition.scheme import Scheme
from problems.errors import ProblemError
from problems.i18n.language import Message
from problems.tables.grid import Grid, refusal
from problems.tables.roles import Corrections, GridReading, corrections_for, unused_cell_warnings
from problems.tables.spelling import Spellings
from problems.tables.variant_tables.blocks import Block, FoundTable, continuation, find_table
from problems.tables.variant_tables.columns import check_columns
from problems.tables.variant_tables.conversion import scale_of
from problems.tables.variant_tables.far_values import FAR_VALUES, far_columns, is_far
from problems.tables.variant_tables.notes import Mention, Note, mentions_in, notes_of, with_unit_from_notes
from problems.tables.variant_tables.table_roles import grid_reading
from problems.tables.variant_tables.values import read_values

UNIT_FROM_NOTE = "unit-from-note"


@dataclass
class TableReading:
    """What was made of a file: a `table` or else a `fault`, and either way the roles in each grid.

    `remarks` tell of units that were taken from a caption or a note.
    """

    grids: list[GridReading] = field(default_factory=list)
    table: Table | None = None
    fault: ProblemError | None = None
    remarks: list[Message] = field(default_factory=list)

    def sound_table(self) -> Table:
        if self.fault:
            raise self.fault
        assert self.table
        return self.table

    def warnings(self, scheme: Scheme, language: str) -> list[dict[str, Any]]:
        """The warnings for a command, which has no preview to show them in."""
        far = [(FAR_VALUES, warning) for warning in far_columns(self.sound_table(), scheme).values()]
        remarks = [(UNIT_FROM_NOTE, remark) for remark in self.remarks]
        told = [{"code": code, "message": message.text(language)} for code, message in far + remarks]
        return told + unused_cell_warnings(self.grids, language)


def variant_table(grids: Sequence[Grid], scheme: Scheme, ignored: Collection[str] = ()) -> Table:
    """The table that `read_variant_table` finds with no corrections. Raises ProblemError."""
    return read_variant_table(grids, scheme, ignored).sound_table()


def read_variant_table(
    grids: Sequence[Grid],
    scheme: Scheme,
    ignored: Collection[str] = (),
    corrections: Sequence[Corrections] = (),
    language: str = "en",
) -> TableReading:
    """The table of variants, in the parameters' own units, and how each grid was read.

    Each parameter with no other source needs a column, unless `ignored`. `corrections` overrule guesses.
    """
    spellings, needed, reading = spellings_of(scheme), needed_columns(scheme, ignored), TableReading()
    tables = tables_to_use(grids, spellings, needed, ignored, corrections)
    notes = _take_units_from_notes(tables, grids, spellings, reading.remarks)
    try:
        check_completeness(tables, needed, spellings)
        reading.table = _joined(tables, scheme)
    except ProblemError as error:
        reading.fault = error
    table_of = {table.layout.grid: table for table in tables}
    reading.grids = [
        grid_reading(each, table_of.get(each), notes, spellings.parameters, language) for each in grids
    ]
    return reading


def spellings_of(scheme: Scheme) -> Spellings:
    return Spellings({name: each for name, each in scheme.parameters.items() if not each.symbolic})


def needed_columns(scheme: Scheme, ignored: Collection[str]) -> list[str]:
    """The parameters that only a table can give. A letter has a range, so it is not among them."""
    return [name for name, each in scheme.parameters.items() if not each.sources and name not in ignored]


def tables_to_use(
    grids: Sequence[Grid],
    spellings: Spellings,
    needed: Collection[str],
    ignored: Collection[str],
    corrections: Sequence[Corrections],
) -> list[FoundTable]:
    """The tables to use: the complete ones and the user's, or else those that complete each other."""
    found: list[FoundTable] = []
    table = None
    for grid, own in zip(grids, corrections_for(grids, corrections), strict=True):
        before, table = table, find_table(grid, spellings, needed, ignored, own)
        if before and before.blocks and not (table and table.blocks):
            table = continuation(grid, before, spellings, own) or table
        found += [table] if table else []
    if wanted := [each for each in found if each.is_chosen or not each.missing(needed)]:
        return wanted
    names = [column.name for each in found for column in each.blocks[0].columns]
    numberings = {_heading_of_labels(each) for each in found}
    if set(names) >= set(needed) and len(numberings) == 1 and None not in numberings:
        return found
    return sorted(found, key=lambda each: len(each.missing(needed)))[:1]


def _heading_of_labels(table: FoundTable) -> tuple[str, ...] | None:
    """The heading of the table's labels.

    Tables that go by different digits of the record-book number must not be taken for one.
    """
    labels = table.blocks[0].labels
    return None if labels is None else tuple(text.lower() for _, text in table.layout.levels(labels)[:1])


def _take_units_from_notes(
    tables: Sequence[FoundTable], grids: Sequence[Grid], spellings: Spellings, remarks: list[Message]
) -> list[Note]:
    """Gives columns the units that notes name, and returns those notes. A table's own notes come first."""
    following = dict(pairwise(grids))
    own = [_mentions_near(each, following.get(each.layout.grid), spellings) for each in tables]
    in_any_table = [mention for mentions in own for mention in mentions]
    notes, told = [], set()
    for table, mentions in zip(tables, own, strict=True):
        for block in table.blocks:
            for place, column in enumerate(block.columns):
                taken, bearing = with_unit_from_notes(column, mentions)
                if not bearing:
                    taken, bearing = with_unit_from_notes(column, in_any_table)
                block.columns[place] = taken
                notes += [each.note for each in bearing]
                if taken.written != column.written and (column.name, taken.written) not in told:
                    told.add((column.name, taken.written))
                    remarks.append(
                        Message(
                            "{name} is read in “{unit}”, since the file says “{note}”.",
                            name=column.name,
                            unit=taken.written,
                            note=bearing[0].note.text[:120],
                        )
                    )
    return notes


def _mentions_near(table: FoundTable, following: Grid | None, spellings: Spellings) -> list[Mention]:
    """The units that the notes in and around a table name. `following` is the file's next grid."""
    if not table.blocks:
        return []
    notes = notes_of(table.layout, table.blocks[0].labels, table.chosen.notes, following)
    return [mention for note in notes for mention in mentions_in(note, spellings)]


def check_completeness(tables: Sequence[FoundTable], needed: Sequence[str], spellings: Spellings) -> None:
    if not (headed := [table for table in tables if table.blocks]):
        cause = Message(
            "no header with numbers after it names a parameter of this problem. The parameters are: {names}.",
            names=needed or list(spellings.parameters),
        )
        raise refusal(cause)
    if missing := [name for name in needed if all(name in table.missing(needed) for table in headed)]:
        cause = Message(
            "this header lacks {names}. Head each with the parameter's name or symbol.", names=missing
        )
        raise _error_at(headed[0], headed[0].blocks[0], cause)


def _joined(tables: Sequence[FoundTable], scheme: Scheme) -> Table:
    """One table out of several blocks, pages or sheets, which may not contradict each other."""
    blocks = [(table, block) for table in tables for block in table.blocks]
    names = tuple(dict.fromkeys(column.name for _, block in blocks for column in block.columns))
    rows: dict[str, dict[str, float]] = {}
    for table, block in blocks:
        for label, values in _values(table, block, scheme).items():
            known = rows.setdefault(label, {})
            if any(known.setdefault(name, value) != value for name, value in values.items()):
                raise _error_at(table, block, _contradiction(*blocks[0]))
    if not 0 < len(rows) <= MAX_ROWS:
        raise refusal(Message("a table has from 1 to {limit} variants.", limit=MAX_ROWS))
    for label, values in rows.items():
        if lacking := [name for name in names if name not in values]:
            cause = Message("the tables give variant {label} no {names}.", label=label, names=lacking)
            raise _error_at(*blocks[-1], cause)
    cells = {label: tuple(values[name] for name in names) for label, values in rows.items()}
    return Table.model_construct(columns=names, rows=cells)


def _values(table: FoundTable, block: Block, scheme: Scheme) -> dict[str, dict[str, float]]:
    if len(table.layout.body) > 2 * MAX_ROWS:
        raise refusal(Message("a table has from 1 to {limit} variants.", limit=MAX_ROWS))
    check_columns(table.layout, block.columns)
    if table.fault:
        raise table.fault
    rows = read_values(table, block)
    # Authors use «l·10², м» both ways round, so the problem's own values must not speak for the other.
    for place, column in enumerate(block.columns):
        values, scale = [each[column.name] for each in rows.values()], scale_of(column.written)
        if column.is_chosen or scale == 1 or not is_far(values, column.name, scheme):
            continue
        if not is_far([value / scale**2 for value in values], column.name, scheme):
            doubt = Message(
                "the power of ten here may be meant either way. Write it with the unit, as in “10⁻² m”."
            )
            block.columns[place] = replace(column, doubt=doubt)
            raise table.layout.error(column.row, column.index, doubt)
    return rows


def _contradiction(table: FoundTable, block: Block) -> Message:
    return Message(
        "this table and the one at {place} both fit the problem, and they differ. Keep one.",
        place=table.layout.place(block.columns[0].row, block.columns[0].index),
    )


def _error_at(table: FoundTable, block: Block, cause: Message) -> ProblemError:
    return table.layout.error(block.columns[0].row, block.columns[0].index, cause)
