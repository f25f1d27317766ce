"""Reads the students of one grid by the roles of its rows and columns, and notes the cells that it used."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field, replace

from grader.courses.rosters import cells, lines, names, row_guesses
from grader.courses.rosters.columns import Columns, check_lists, lists_of, spans_of
from grader.courses.rosters.entries import BadCell, Entry, at
from grader.courses.rosters.layout import PARAGRAPH
from grader.courses.rosters.name_cells import parse_name_cell
from grader.courses.rosters.roles import GROUP_TITLE, HEADER, STUDENT
from problems.i18n.language import Message
from problems.tables.conventions import is_ditto
from problems.tables.roles import Corrections, GridReading


@dataclass(eq=False)
class _List:
    """One of the lists that stand side by side, as far as it has been read."""

    columns: Columns
    span: range
    group: str
    has_title: bool = False
    group_above: str = ""
    groups_in_column: Counter[str] = field(default_factory=Counter)
    entries: list[Entry] = field(default_factory=list)


class GridReader:
    """Reads the students of one grid. `runs` holds the students under each header or title, list by list.

    `group` is that of the students above the first title, and `last_group` that of the last title.
    """

    def __init__(self, reading: GridReading, chosen: Corrections, group: str) -> None:
        self.reading, self.grid, self.chosen = reading, reading.grid, chosen
        self.last_group = group
        self.runs: list[list[Entry]] = []
        self.faults: list[Message] = []
        self._all_lists = lists_of(reading.columns)
        named = [columns for columns in self._all_lists if columns.name]
        self._lists = [
            _List(columns, span, chosen.column_details.get(columns.name[0], group))
            for columns, span in zip(named, spans_of(named, len(self.grid.rows[0])), strict=True)
        ]

    def read(self) -> None:
        roles = self.reading.rows
        try:
            if self._all_lists or STUDENT in roles.values():
                check_lists(self._all_lists)
        except BadCell as fault:
            self._note(min((row for row in roles if roles[row] != GROUP_TITLE), default=0), fault)
        for index, role in roles.items():
            if role == STUDENT:
                self._read_students(index)
                continue
            self._end_runs()
            if role == HEADER:
                self.reading.used.update((index, column) for column in self.reading.columns)
            else:
                self._read_title(index)
        self._end_runs()
        self.runs = _with_usable_numbers(self.runs)

    def _note(self, index: int, fault: BadCell) -> None:
        self.faults.append(at(self.grid.place(index, fault.column), fault.cause))

    def _end_runs(self) -> None:
        """Closes each list's run. Lists side by side that are numbered through become one."""
        runs = [each.entries for each in self._lists if each.entries]
        together = [entry for run in runs for entry in run]
        numbers = {entry.list_number for entry in together} - {None}
        if len(runs) > 1 and len(numbers) == len(together) and len({entry.group for entry in together}) == 1:
            runs = [sorted(together, key=lambda entry: entry.list_number or 0)]
        self.runs += runs
        for each in self._lists:
            each.entries = []

    def _read_title(self, index: int) -> None:
        row, lists = (
            self.grid.rows[index],
            self._lists or [_List(PARAGRAPH, range(len(self.grid.rows[0])), "")],
        )
        groups = row_guesses.groups_named(
            row, [each.columns for each in lists], [each.span for each in lists]
        )
        if not any(groups):
            groups = [row_guesses.line_of(row[each.span.start : each.span.stop]) for each in lists]
        if len(named := set(groups) - {""}) < 2:
            group = self.chosen.row_details.get(index, next(iter(named), ""))
            self.reading.row_details[index] = group
            # One title stands over all the lists, unless they are of different groups already.
            is_common = len({each.group for each in lists}) == 1 or not named
            groups = [group if is_common or own else "" for own in groups]
        for each, group in zip(lists, groups, strict=True):
            if group or not any(groups):
                each.group, each.has_title, self.last_group = group, True, group
                each.groups_in_column.clear()
        for group in set(groups):
            try:
                cells.group_within_limit(group, next((n for n, text in enumerate(row) if text), 0))
            except BadCell as fault:
                self._note(index, fault)
        telling = [n for n, text in enumerate(row) if lines.group_named_in(text[:500]) or text in groups]
        labels = [n - 1 for n in telling if n and lines.is_title(row[n - 1]) and len(row[n - 1]) < 8]
        self.reading.used.update((index, column) for column in [*telling, *labels] or range(len(row)))
        self.reading.dropped |= {(index, n): name for n in telling if (name := _person_in(row[n]))}

    def _read_students(self, index: int) -> None:
        row = self.grid.rows[index]
        self._read_leading_titles(index)
        if self.grid.is_text(index) and self._lists:
            self._add(index, self._lists[0], replace(PARAGRAPH, any_order=self._lists[0].columns.any_order))
            return
        filled = [each for each in self._lists if any(row[column] for column in each.columns.all)]
        students = filled
        # Beside a student, another list may have a spare number, a signature or its next group's title.
        if len(self._lists) > 1:
            students = [each for each in filled if row_guesses.is_student(row, each.columns, each.span)]
            students = students or [each for each in filled if row[each.columns.name[0]]]
        for each in self._lists:
            if each in students:
                self._add(index, each, each.columns)
            elif group := row_guesses.groups_named(row, [each.columns], [each.span])[0][:50]:
                each.group, each.has_title = group, True
                self.reading.used.update((index, column) for column in each.span)

    def _read_leading_titles(self, index: int) -> None:
        """Takes the group from a title before a name, for the rows below and the lists to its right."""
        row, group = self.grid.rows[index], ""
        titles = [
            cells.name_cell(row, PARAGRAPH if self.grid.is_text(index) else each.columns).title
            for each in self._lists
        ]
        if any(titles):
            self._end_runs()
        for each, title in zip(self._lists, titles, strict=True):
            if group := title[:50] or group:
                each.group, each.has_title, self.last_group = group, True, group

    def _add(self, index: int, into: _List, columns: Columns) -> None:
        row, place = self.grid.rows[index], self.grid.place(index, columns.name[0])
        self.reading.used.update((index, column) for column in columns.all)
        self.reading.dropped |= {(index, n): part for n, part in cells.dropped_parts(row, columns).items()}
        book_place = None if columns.record_book is None else self.grid.place(index, columns.record_book)
        try:
            group = self._group_of(index, into, columns)
            name, book = (
                cells.read_name(row, columns, columns.any_order),
                cells.read_record_book(row, columns),
            )
            into.entries.append(
                Entry(name, group, book, cells.read_list_number(row, columns), place, book_place)
            )
        except BadCell as fault:
            self._note(index, fault)

    def _group_of(self, index: int, within: _List, columns: Columns) -> str:
        if group := cells.read_group(self.grid.rows[index], columns):
            within.groups_in_column[group] += 1
            within.group_above = group
            return group
        if columns.group is not None and within.groups_in_column:
            if is_ditto(self.grid.rows[index][columns.group]):
                return within.group_above
            # Written once, a group stands for the rows below. Written in each row, it was forgotten here.
            if max(within.groups_in_column.values()) == 1:
                return next(reversed(within.groups_in_column))
            if not self.chosen.column_details.get(within.columns.name[0]):
                self.reading.column_details[within.columns.name[0]] = ""
                raise BadCell(columns.group, Message("the student's group is missing."))
        if not within.has_title:
            self.reading.column_details[within.columns.name[0]] = within.group
        return cells.group_within_limit(within.group, columns.name[0])


def _person_in(title: str) -> str:
    """A name before or after a title's group. «Ли Вэй, группа ТМ-21» may have been meant for a student."""
    before, after = (
        parse_name_cell(title).name,
        title.partition(lines.group_named_in(title[:500]) or title)[2],
    )
    if names.looks_like_a_name(before) and not lines.is_title(before):
        return before
    after = after.strip(" ,:;()-–—")
    return after if any(map(names.is_surname, after.split())) or names.is_surely_a_name(after) else ""


def _with_usable_numbers(runs: list[list[Entry]]) -> list[list[Entry]]:
    """Drops numbers that run on through all groups, or that repeat or have gaps left empty within one."""
    people = {(entry.group, entry.name, entry.record_book): entry for run in reversed(runs) for entry in run}
    numbers: dict[str, list[int | None]] = defaultdict(list)
    for entry in people.values():
        numbers[entry.group].append(entry.list_number)
    run_on = len(numbers) > 1 and len({entry.list_number for entry in people.values()}) == len(people)
    usable = {group for group, own in numbers.items() if len(set(own) - {None}) == len(own) and not run_on}
    return [
        [entry if entry.group in usable else replace(entry, list_number=None) for entry in run]
        for run in runs
    ]
