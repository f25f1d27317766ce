"""Which column holds what: by the header, or by the cells where there is no header."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from grader.courses.rosters import lines, names
from grader.courses.rosters.entries import BadCell
from grader.courses.search import fold
from problems.language import Message

Row = Sequence[str]

_WHOSE = r"( (студента|студентов|обучающегося|обучающихся|учащегося|слушателя|курсанта|полностью))*"
# Each matches a whole heading. Of two columns for one thing, the earlier pattern's is taken.
_HEADINGS = [
    ("name", rf"(ф ?и ?о?|фамилия (и )?(имя( (и )?отчество)?|и ?о?|инициалы)){_WHOSE}"),
    ("name", r"(last name|surname) (and )?(first )?name|fio"),
    ("last", rf"фамилия{_WHOSE}|(student )?(last ?name|surname|family name)"),
    ("first", rf"имя( (и )?отчество)?{_WHOSE}|инициалы|и о|(student )?(first ?|given |fore)names?|initials"),
    ("middle", rf"отчество{_WHOSE}|middle ?(names?|initial)|patronymic( name)?"),
    ("any_order", r"(student (s )?)?(full ?)?name|name of student|полное имя|имя (и )?фамилия"),
    ("any_order", r"студент(ка|ы)?|обучающи[ей]ся|учащи[ей]ся|слушатель|курсант|students?"),
    (
        "record_book",
        r".*(зач\w* ?кн\w*|зач[её]тк\w*|\bз ?к\b|(record|grade) ?book).*|(№|номер) (зач\w*|книжки)",
    ),
    ("record_book", r"(№ |номер )?(студ\w* ?билет\w*|студенческого|шифр( студента)?)( №| номер)?"),
    ("record_book", r"student ?(id|number|no|card|№)( number)?|id number|matric\w* (number|no)"),
    ("record_book", r"(личный|индивидуальный|учетный) (номер|№|шифр)|(№|номер) личного дела"),
    ("record_book", r"(id|номер|код) студента|id"),
    ("group", r"(№ |номер |шифр |код |название |наименование )?((учебн|академ)\w* |уч )?(групп[аы]|гр)( №)?"),
    ("group", r"(study |student |academic )?groups?( (name|number|no|code|id))?"),
    ("group", r"class|section"),
    ("list_number", r"(№|n|no|номер)? ?(п ?п|по порядку|по списку|в списке|в группе)|list (number|no)"),
    ("list_number", r"№( №)?|n|no|nr|номер|number"),
]
_SOMEONE_ELSE = re.compile(
    r"руководител|преподавател|родител|куратор|представител|supervisor|advis[eo]r|parent"
)
_LONG_NUMBER = re.compile(r"(?=.*\d\d)\S{5,}")
_NAMING = {"name", "any_order", "last", "first"}
_NEITHER = re.compile(
    r".*@.*|\d{1,2}[./]\d\d[./](19|20)\d\d.*|\d{4}-\d\d-\d\d.*|(\+\d|[78][ (-]*9)[\d ()-]{9,}"
)


@dataclass(frozen=True)
class Columns:
    """`name` is one column, or those over which a full name is spread; with `first` it is the surname."""

    name: tuple[int, ...]
    first: int | None = None
    middle: int | None = None
    group: int | None = None
    record_book: int | None = None
    list_number: int | None = None
    any_order: bool = False


def _meaning(heading: str) -> tuple[int, str] | None:
    text = re.sub(r"\(.*?\)|при наличии|(?<=[а-я])- (?=[а-я])", "", fold(heading.replace("№", " # ")))
    text = " ".join(re.findall(r"[^\W_]+|#", text[:200])).replace("#", "№")
    found = ((rank, role) for rank, (role, pattern) in enumerate(_HEADINGS) if re.fullmatch(pattern, text))
    return next(found, None)


def _roles(row: Row) -> set[str]:
    worded = {cell for cell in row if cell and not any(map(str.isdigit, cell))}
    return {meaning[1] for cell in worded if (meaning := _meaning(cell))}


def header_height(rows: Sequence[Row]) -> int:
    """How many of the first rows make up a header: 0 if they do not."""
    height = 0
    for row in rows[:3]:
        roles = _roles(row)
        has_values = any(re.search(r"\d|___", cell) or _is_person(cell) for cell in row)
        # A header may have dates or tasks' numbers in it, and a student's row may say «студент».
        if not roles or (
            has_values and not (roles & {"name", "last"} or (roles & _NAMING and len(roles) > 1))
        ):
            break
        height += 1
    return height if any(_roles(row) & _NAMING for row in rows[:height]) else 0


def _is_person(cell: str) -> bool:
    return names.looks_like_a_name(cell) and not _meaning(cell)


def from_header(header: Sequence[Row], body: Sequence[Row]) -> Columns:
    """Raises BadCell."""
    labels = [list(dict.fromkeys(filter(None, cells))) for cells in zip(*header, strict=True)]
    found: dict[str, tuple[int, list[int]]] = {}
    for column, label in enumerate(labels):
        if meaning := _column_meaning(label):
            rank, role = meaning
            # A column headed only «Номер» shows by its cells which numbers it holds.
            if role == "list_number" and _mostly(
                _LONG_NUMBER.fullmatch, [row[column] for row in body if row[column]]
            ):
                role = "record_book"
            if role not in found or rank < found[role][0]:
                found[role] = (rank, [column])
            elif rank == found[role][0]:
                found[role][1].append(column)
    for role, (_rank, same) in found.items():
        is_merged = same[-1] - same[0] < len(same) and labels[same[0]] == labels[same[-1]]
        if not is_merged and role != "list_number":
            cause = Message(
                "“{heading}” repeats an earlier column. Keep one, or put the lists one under another.",
                heading=labels[same[-1]][-1],
            )
            raise BadCell(same[-1], cause)
    return _arrange({role: same for role, (_rank, same) in found.items()}, labels)


def _column_meaning(label: list[str]) -> tuple[int, str] | None:
    if not label or _SOMEONE_ELSE.search(fold(" ".join(label))):
        return None
    lowest = _meaning(label[-1])
    if lowest and lowest[1] != "list_number":
        return lowest
    return _meaning(" ".join(label)) or _meaning(" ".join(reversed(label))) or lowest


def _arrange(found: dict[str, list[int]], labels: list[list[str]]) -> Columns:
    one = {role: same[0] for role, same in found.items()}
    group, record_book, number = one.get("group"), one.get("record_book"), one.get("list_number")
    if "last" in one and ("first" in one or "name" not in one):
        first = one.get("first", one.get("any_order"))
        return Columns((one["last"],), first, one.get("middle"), group, record_book, number)
    # «Имя» alone heads full names; beside «Отчество» it shows that the surnames are missing.
    spread = found.get("name") or found.get("any_order") or ("middle" not in one and found.get("first"))
    if not spread:
        raise BadCell(0, Message("the header has no column of students' names. Call it “Full name”."))
    # A merged heading comes out of a .csv file with empty ones after it.
    while len(spread) < 3 and spread[-1] + 1 < len(labels) and not labels[spread[-1] + 1]:
        spread.append(spread[-1] + 1)
    return Columns(tuple(spread), None, one.get("middle"), group, record_book, number, "name" not in one)


def from_cells(rows: Sequence[Row]) -> Columns | None:
    """None if no column reads like names. Raises BadCell."""
    rows = [row for row in rows if _may_be_a_student(row)]
    cells = [[cell for cell in column if cell] for column in zip(*rows, strict=True)]
    full = [n for n, column in enumerate(cells) if len(column) * 2 >= len(rows)]
    start = next((n for n in full if _starts_name(cells[n]) and not _is_remark(cells, n)), None)
    if start is None:
        return None
    name = [start]
    while len(name) < 3 and name[-1] + 1 < len(cells) and _mostly(names.words_of, cells[name[-1] + 1]):
        if len(name) == 2 and not any(names.is_patronymic(c) or "." in c for c in cells[name[-1] + 1]):
            break
        name.append(name[-1] + 1)
    number = next((n for n in full if n < start and _counts(cells[n])), None)
    coded = [n for n, column in enumerate(cells) if n not in (*name, number) and _mostly(_is_code, column)]
    groups = [n for n in coded if _holds_groups(cells[n])]
    books = [n for n in coded if n not in groups]
    groups = [n for n in groups if _mostly(lines.looks_like_a_group, cells[n])] or groups
    return Columns(tuple(name), None, None, _only(groups), _only(books), number, any_order=True)


def split_line(cell: str) -> tuple[str, str, list[str]]:
    """The number, name and codes of a line typed as «1. Иванов Иван 0025107»."""
    found = re.fullmatch(r"(?:(\d{1,4})[.)\s]+)?(\D*?)((?:[\s,;—–-]+[^\s,;]*\d[^\s,;]*)*)", cell[:300])
    return (found[1] or "", found[2], re.findall(r"\w[^\s,;]*", found[3])) if found else ("", cell, [])


def _may_be_a_student(row: Row) -> bool:
    texts = list(dict.fromkeys(filter(None, row)))
    if not texts or lines.is_signature(texts[0]) or lines.is_title(texts[0]):
        return False
    return names.looks_like_a_name(" ".join([t for t in texts if names.words_of(t)][:2])) or any(
        names.looks_like_a_name(split_line(text)[1]) for text in texts
    )


def _starts_name(column: list[str]) -> bool:
    return _mostly(lambda cell: names.words_of(split_line(cell)[1]), column)


def _is_remark(cells: list[list[str]], column: int) -> bool:
    """A word such as a faculty's name, before the full names."""
    later = any(_mostly(names.looks_like_a_name, each) for each in cells[column + 1 :])
    return later and len(set(cells[column])) == 1 < len(cells[column])


def _mostly(test: Callable[[str], object], column: list[str]) -> bool:
    return sum(bool(test(cell)) for cell in column) * 2 > len(column)


def _counts(column: list[str]) -> bool:
    return _mostly(re.compile(r"[1-9]\d{0,3}[.)]?").fullmatch, column) and len(column[0].rstrip(".)")) < 3


def _is_code(cell: str) -> bool:
    is_mark = re.fullmatch(r"\d{1,2}([.,]\d+)?", cell)
    return bool(re.search(r"\d", cell)) and not is_mark and not _NEITHER.fullmatch(cell)


def _holds_groups(column: list[str]) -> bool:
    if len(column) > 2 and len(set(column)) * 2 <= len(column):
        return True
    all_differ = len(set(column)) == len(column) > 3
    return _mostly(lines.looks_like_a_group, column) and not all_differ


def _only(candidates: list[int]) -> int | None:
    if len(candidates) > 1:
        cause = Message(
            "it is unclear what this column holds. Add a header such as: Full name, Group, Record book."
        )
        raise BadCell(candidates[1], cause)
    return candidates[0] if candidates else None
