"""A file's grids cut into pages, with the cells and form fields that the template shows."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import product

from problems.i18n.language import Message
from problems.tables.grid import Grid, Position
from problems.tables.roles import LEFT_OUT, GridReading

# Each row and column has up to two fields, and a request may have 1,000.
MAX_ROWS, MAX_COLUMNS = 200, 60


@dataclass(frozen=True)
class Block:
    """Some rows and columns of the grid with that number. Empty ones are not among them."""

    number: int
    rows: list[int]
    columns: list[int]

    @property
    def size(self) -> int:
        return len(self.rows) + len(self.columns) + 1


@dataclass(frozen=True)
class Field:
    """A choice among `options`, or a line of text if there are none."""

    name: str
    value: str
    label: str
    options: Sequence[tuple[str, str]] = ()
    placeholder: str = ""


@dataclass(frozen=True)
class ShownCell:
    text: str
    is_unused: bool
    dropped: str
    is_repeat: bool


@dataclass(frozen=True)
class ShownLine:
    """A row with its cells, or a column."""

    name: str
    fields: list[Field]
    cells: Sequence[ShownCell] = ()
    is_text: bool = False


@dataclass(frozen=True)
class ShownBlock:
    title: str
    role: list[Field]
    columns: list[ShownLine]
    rows: list[ShownLine]
    unused: list[tuple[str, list[str]]]

    @property
    def fields(self) -> list[Field]:
        return [*self.role, *(each for line in (*self.columns, *self.rows) for each in line.fields)]


def paginate(grids: Sequence[Grid]) -> list[list[Block]]:
    pages: list[list[Block]] = [[]]
    for block in _blocks(grids):
        is_full = sum(each.size for each in (*pages[-1], block)) > MAX_ROWS + MAX_COLUMNS + 1
        if is_full or any(each.number == block.number for each in pages[-1]):
            pages.append([])
        pages[-1].append(block)
    return pages


def _blocks(grids: Sequence[Grid]) -> Iterator[Block]:
    for number, grid in enumerate(grids):
        rows = [row for row, cells in enumerate(grid.rows) if any(cells)]
        columns = [column for column, cells in enumerate(zip(*grid.rows, strict=True)) if any(cells)]
        for top in range(0, len(rows), MAX_ROWS):
            for left in range(0, len(columns), MAX_COLUMNS):
                yield Block(number, rows[top : top + MAX_ROWS], columns[left : left + MAX_COLUMNS])


def show_block(
    block: Block, reading: GridReading, unused: Mapping[Position, str], language: str
) -> ShownBlock:
    grid, offered = reading.grid, reading.offered
    detail = offered.detail.text(language) if offered.detail else ""

    def options(roles: Mapping[str, Message]) -> list[tuple[str, str]]:
        named = {LEFT_OUT: Message("not used"), **roles} if roles else {}
        return [(role, name.text(language)) for role, name in named.items()]

    def choice(name: str, role: str, label: str, among: list[tuple[str, str]]) -> list[Field]:
        return [Field(name, role if role in dict(among) else LEFT_OUT, label, among)] if among else []

    def text(name: str, value: str | None, label: str) -> list[Field]:
        return [] if value is None else [Field(name, value, f"{label}: {detail}", placeholder=detail)]

    def cell(row: int, column: int) -> ShownCell:
        dropped = reading.dropped.get((row, column), "")
        is_unused = not dropped and grid.merged.get((row, column), (row, column)) in unused
        return ShownCell(grid.rows[row][column], is_unused, dropped, (row, column) in grid.merged)

    columns, among = [], options(offered.columns)
    for column in block.columns:
        key, name = f"{block.number}-{column}", grid.column_name(column)
        label = Message("column {column}", column=name).text(language)
        fields = choice(f"column-{key}", reading.columns.get(column, ""), label, among)
        fields += text(f"columndetail-{key}", reading.column_details.get(column), label)
        columns.append(ShownLine(name, fields))
    rows, among = [], options(offered.rows)
    for row in block.rows:
        key, label = f"{block.number}-{row}", grid.row_place(row).text(language)
        fields = choice(f"row-{key}", reading.rows.get(row, ""), label, among)
        fields += text(f"rowdetail-{key}", reading.row_details.get(row), label)
        cells, is_text = [cell(row, column) for column in block.columns], grid.is_text(row)
        if is_text:
            rows.append(ShownLine("¶", fields, cells[:1], is_text=True))
        else:
            rows.append(ShownLine(str(grid.row_number(row)), fields, cells))
    title = (grid.name if grid.title else Message("the whole table")).text(language)
    own = {cell: unused[cell] for cell in product(block.rows, block.columns) if cell in unused}
    listed = [(place.text(language), texts) for place, texts in reading.listed(own)]
    role = choice(f"table-{block.number}", reading.role, title, options(offered.table))
    return ShownBlock(title, role, columns, rows, listed)
