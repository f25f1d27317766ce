"""Finding the students in a file or a paste. Needs no database."""

import re
from collections import Counter, defaultdict
from dataclasses import replace

from grader.courses.rosters import cells, lines, names
from grader.courses.rosters.columns import Columns, Row, from_cells, from_header, header_height
from grader.courses.rosters.entries import BadCell, Entry, Roster, RosterError, at, group_key, record_book_key
from problems.language import Message
from problems.tables import Grid
from problems.tables.grid import tidy

MAX_STUDENTS = 10_000


def read_roster(grids: list[Grid], group: str = "") -> Roster:
    """`group` is for students whose group the list does not name. Raises RosterError."""
    sheets = [_Sheet(grid, group) for grid in grids]
    for sheet in sheets:
        sheet.read()
    entries = [entry for sheet in sheets for entry in sheet.entries]
    if len(entries) > MAX_STUDENTS:
        raise RosterError([Message("a list may hold up to {limit} students. Split it.", limit=MAX_STUDENTS)])
    if faults := [fault for sheet in sheets for fault in sheet.faults] + _repeats(sheets):
        raise RosterError(faults)
    if not entries:
        cause = Message("no students were found. The list needs a column headed “Full name” or “Last name”.")
        raise RosterError([cause])
    return Roster(tuple(entries), tuple(line for sheet in sheets for line in sheet.left_out))


class _Sheet:
    """Goes down a grid, remembering the header and the group that were last seen."""

    def __init__(self, grid: Grid, group: str) -> None:
        self.grid = grid
        self.rows = [list(map(tidy, row)) for row in grid.rows]
        self.group = lines.group_of_sheet(tidy(grid.title))[:50] or tidy(group)[:50]
        self.columns: Columns | None = None
        self.given_first = False
        self.groups_in_column: Counter[str] = Counter()
        self.entries: list[Entry] = []
        self.record_book_places: list[Message] = []
        self.faults: list[Message] = []
        self.left_out: list[Message] = []

    def read(self) -> None:
        headers = self._headers()
        index = 0
        try:
            if not headers:
                self._use(from_cells(self.rows), self.rows)
            while index < len(self.rows):
                if height := headers.get(index, 0):
                    body = self.rows[index + height : index + height + 100]
                    self._use(from_header(self.rows[index : index + height], body), body)
                else:
                    self._read_row(index)
                index += height or 1
        except BadCell as fault:
            self.faults.append(at(self.grid.place(index, fault.column), fault.cause))
        self.entries = _with_sound_numbers(self.entries)

    def _headers(self) -> dict[int, int]:
        heights = {index: header_height(self.rows[index : index + 3]) for index in range(len(self.rows))}
        return {index: height for index, height in heights.items() if height}

    def _use(self, columns: Columns | None, body: list[list[str]]) -> None:
        self.columns, self.given_first = columns, False
        if columns and columns.any_order:
            texts = [cells.name_text(row, columns) for row in body[:100]]
            self.given_first = names.given_names_lead(list(filter(_is_a_person, texts)))

    def _read_row(self, index: int) -> None:
        row = self.rows[index]
        line = " ".join(dict.fromkeys(filter(None, row)))
        if not line or _only_numbers_the_table(row):
            return
        if self.columns and self._is_a_student(row, self.columns):
            try:
                self._add(index, self.columns)
            except BadCell as fault:
                self.faults.append(at(self.grid.place(index, fault.column), fault.cause))
        elif group := lines.group_named_in(line[:500]):
            self.group = group[:50]
            self.groups_in_column.clear()
        elif self.entries or names.looks_like_a_name(line):
            place = self.grid.place(index, next(n for n, cell in enumerate(row) if cell))
            self.left_out.append(at(place, line[:120]))

    def _is_a_student(self, row: Row, columns: Columns) -> bool:
        name, book = cells.name_text(row, columns), cells.cell(row, columns.record_book)
        start = next(filter(None, row))
        if cells.read_list_number(row, columns):
            return bool(name or book or cells.cell(row, columns.first)) and not lines.is_title(name)
        if lines.is_signature(start) or lines.is_title(start) or lines.is_signature(name):
            return start == cells.cell(row, columns.group) != name and bool(names.words_of(name))
        if len(set(row) - {""}) > 1 and re.search(r"\d", book) and (name or start == book or len(book) > 3):
            return not lines.is_title(name) and not re.search(r"\d{4} ?г|_", book)
        whole = f"{name} {cells.cell(row, columns.first)}" if columns.first is not None else name
        if (
            "." in whole
            and self.entries
            and self.entries[-1].list_number
            and not cells.cell(row, columns.group)
        ):
            return False
        if len(set(row) - {""}) > 1 and name and cells.cell(row, columns.group) not in ("", name):
            return True
        return _is_a_person(" ".join(dict.fromkeys(whole.split())))

    def _add(self, index: int, columns: Columns) -> None:
        row, place = self.rows[index], self.grid.place(index, columns.name[0])
        name = cells.read_name(row, columns, self.given_first)
        group, book = self._group_of(row, columns), cells.read_record_book(row, columns)
        self.entries.append(Entry(name, group, book, cells.read_list_number(row, columns), place))
        has_column = columns.record_book is not None
        self.record_book_places.append(
            self.grid.place(index, columns.record_book or 0) if has_column else place
        )

    def _group_of(self, row: Row, columns: Columns) -> str:
        if group := cells.read_group(row, columns):
            self.groups_in_column[group] += 1
            return group
        if columns.group is None or not self.groups_in_column:
            return self.group
        # Written once, a group's name stands for the rows below. Written in each row, it was forgotten here.
        if max(self.groups_in_column.values()) > 1:
            raise BadCell(columns.group, Message("the student's group is missing."))
        return list(self.groups_in_column)[-1]


def _is_a_person(text: str) -> bool:
    return names.looks_like_a_name(text) and not lines.is_title(text) and not lines.is_signature(text)


def _only_numbers_the_table(row: Row) -> bool:
    """The row «1 2 3 4» under a header, or a spare row with just its number."""
    return all(re.fullmatch(r"\d{0,2}\.?", cell) for cell in row)


def _with_sound_numbers(entries: list[Entry]) -> list[Entry]:
    """Drops numbers that run on through all groups, or that repeat or have gaps left empty within one."""
    numbers: dict[str, list[int | None]] = defaultdict(list)
    for entry in entries:
        numbers[entry.group].append(entry.list_number)
    run_on = len(numbers) > 1 and len({entry.list_number for entry in entries}) == len(entries)
    sound = {group for group, own in numbers.items() if len(set(own) - {None}) == len(own) and not run_on}
    return [entry if entry.group in sound else replace(entry, list_number=None) for entry in entries]


def _repeats(sheets: list[_Sheet]) -> list[Message]:
    faults = []
    books: dict[str, Entry] = {}
    people: dict[tuple[str, str], Entry] = {}
    for sheet in sheets:
        for entry, place in zip(sheet.entries, sheet.record_book_places, strict=True):
            holder = books.setdefault(record_book_key(entry.record_book), entry)
            namesake = people.setdefault((group_key(entry.group), entry.name.key), entry)
            if entry.record_book and holder is not entry:
                cause = Message(
                    "record book {number} is in the list twice: {name} has it too ({place}).",
                    number=entry.record_book,
                    name=str(holder.name),
                    place=holder.place,
                )
                faults.append(at(place, cause))
            elif namesake is not entry and not (entry.record_book and namesake.record_book):
                cause = Message(
                    "{name} is in the group twice (also {place}). Namesakes need record-book numbers.",
                    name=str(entry.name),
                    place=namesake.place,
                )
                faults.append(at(entry.place, cause))
    return faults
