"""Works out what importing a roster would do. Students are looked for within the course alone."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from grader.courses.models import Course, Student
from grader.courses.rosters.entries import Entry, RosterError, at, group_key, record_book_key
from grader.courses.rosters.names import Name, part_fits
from grader.courses.search import fold
from problems.i18n.language import Message


@dataclass(frozen=True)
class Details:
    name: Name
    group: str
    record_book: str
    list_number: int

    @classmethod
    def of(cls, student: Student) -> "Details":
        return cls(_name(student), student.group.name, student.record_book, student.list_number)

    @property
    def cells(self) -> tuple[str, ...]:
        return (self.group, str(self.list_number), *self.name, self.record_book)


@dataclass(frozen=True)
class Change:
    student: Student
    old: Details
    new: Details

    @property
    def cells(self) -> list[tuple[str, str]]:
        return list(zip(self.old.cells, self.new.cells, strict=True))


@dataclass(frozen=True)
class Plan:
    new_groups: tuple[str, ...]
    added: tuple[Details, ...]
    changed: tuple[Change, ...]
    unchanged: int
    # In the list's groups but not in the list. They stay.
    absent: tuple[Student, ...]


def plan_import(course: Course, entries: Sequence[Entry]) -> Plan:
    """The groups and students that the entries would add or change. Raises RosterError."""
    if without_group := [entry for entry in entries if not entry.group]:
        cause = Message(
            "the list does not say which group {name} is in. Name the group.", name=str(without_group[0].name)
        )
        raise RosterError([at(without_group[0].place, cause)])
    students = list(Student.objects.filter(group__course=course).select_related("group"))
    known = list(course.groups.values_list("name", flat=True))
    spelling = {group_key(name): name for name in reversed([*known, *(entry.group for entry in entries)])}
    groups = [entry.group if entry.group in known else spelling[group_key(entry.group)] for entry in entries]
    matches = _match(entries, students)
    matched = {student.pk for student in matches if student}
    listed = set(groups)
    absent = [each for each in students if each.pk not in matched and each.group.name in listed]
    numbers = _list_numbers(entries, groups, matches, absent)
    added, changed = [], []
    for entry, group, student, number in zip(entries, groups, matches, numbers, strict=True):
        if student is None:
            added.append(Details(entry.name, group, entry.record_book, number))
            continue
        old = Details.of(student)
        new = Details(old.name.updated(entry.name), group, _record_book(old, entry), number)
        if new != old:
            changed.append(Change(student, old, new))
    new_groups = tuple(name for name in dict.fromkeys(groups) if name not in known)
    return Plan(new_groups, tuple(added), tuple(changed), len(matched) - len(changed), tuple(absent))


def _name(student: Student) -> Name:
    return Name(student.last_name, student.first_name, student.middle_name)


def _record_book(old: Details, entry: Entry) -> str:
    """The record-book number to keep.

    Where both have one they are the same number, and only lost zeros are worth restoring.
    """
    restores = entry.record_book.endswith(old.record_book)
    return entry.record_book if restores else old.record_book


def _match(entries: Sequence[Entry], students: list[Student]) -> list[Student | None]:
    """The known student of each entry, or None.

    By record book; then by name within the group; then by name among those who have left a group.
    """
    holders = {record_book_key(each.record_book): each for each in students if each.record_book}
    holders |= {each.record_book: each for each in students if each.record_book}
    matches = [holders.get(e.record_book) or holders.get(record_book_key(e.record_book)) for e in entries]
    faults = [
        _taken(entry, student)
        for entry, student in zip(entries, matches, strict=True)
        if student and not _may_be_renamed(_name(student), entry.name)
    ]
    free: dict[str, list[Student]] = defaultdict(list)
    matched = {student.pk for student in matches if student}
    for student in students:
        if student.pk not in matched:
            free[fold(student.last_name)].append(student)
    listed = {group_key(entry.group) for entry in entries}
    for stage in ("same name", "same group", "anywhere"):
        for index, entry in enumerate(entries):
            if matches[index] or not (found := _candidates(entry, free[fold(entry.name.last)], stage)):
                continue
            if (
                len(found) > 1
                or _books_differ(entry, found[0])
                or group_key(found[0].group.name) not in listed
            ):
                faults.append(_unclear(entry, found[0]))
            matches[index] = found[0]
            free[fold(entry.name.last)].remove(found[0])
    if faults:
        raise RosterError(faults)
    return matches


def _candidates(entry: Entry, free: list[Student], stage: str) -> list[Student]:
    fitting = [student for student in free if _name(student).fits(entry.name)]
    if stage == "anywhere":
        return [student for student in fitting if not _books_differ(entry, student)]
    classmates = [student for student in fitting if group_key(student.group.name) == group_key(entry.group)]
    return [each for each in classmates if stage == "same group" or _name(each).key == entry.name.key]


def _books_differ(entry: Entry, student: Student) -> bool:
    """Whether both have a record book, for a student whom the entry's own number did not find."""
    return bool(entry.record_book and student.record_book)


def _may_be_renamed(old: Name, new: Name) -> bool:
    """Whether two names may be one person's: they differ in the surname, or in one corrected word."""
    differences = [not part_fits(one, other) for one, other in zip(old, new, strict=True)]
    has_given_name = bool(old.first and new.first)
    return sum(differences) <= 1 and (has_given_name or not differences[0])


def _taken(entry: Entry, student: Student) -> Message:
    cause = Message(
        "record book {number} belongs to {student} of group {group}, not to {name}. "
        "Correct the number, or the student's name in the course.",
        number=entry.record_book,
        student=student.full_name,
        group=student.group.name,
        name=str(entry.name),
    )
    return at(entry.place, cause)


def _unclear(entry: Entry, student: Student) -> Message:
    cause = Message(
        "{name} may be {student} of group {group} (record book {number}), or a namesake. "
        "Give the same person the same record-book number in the course and in the list; "
        "add a namesake on the group's page.",
        name=str(entry.name),
        student=student.full_name,
        group=student.group.name,
        number=student.record_book or "—",
    )
    return at(entry.place, cause)


def _list_numbers(
    entries: Sequence[Entry], groups: list[str], matches: list[Student | None], absent: list[Student]
) -> list[int]:
    """Each entry's list number: its own, unless two in a group would share one. Then newcomers go last."""
    uses = Counter((group, entry.list_number) for group, entry in zip(groups, entries, strict=True))
    uses.update({(student.group.name, student.list_number) for student in absent})
    unusable = {group for (group, number), times in uses.items() if number is None or times > 1}
    last: dict[str, int] = defaultdict(int)
    for each in [*absent, *filter(None, matches)]:
        last[each.group.name] = max(last[each.group.name], each.list_number)
    numbers = []
    for entry, group, student in zip(entries, groups, matches, strict=True):
        if entry.list_number and group not in unusable:
            numbers.append(entry.list_number)
        elif student and student.group.name == group:
            numbers.append(student.list_number)
        else:
            last[group] += 1
            numbers.append(last[group])
    return numbers
