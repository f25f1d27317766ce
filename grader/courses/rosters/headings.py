"""Tells what the headings of a roster's columns mean, and which rows make up a header."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from grader.courses.rosters import names
from grader.courses.search import fold

_WHOSE = (
    r"( (студент(а|ов|ки)|обучающ(егося|ихся)|учащ(егося|ихся)|слушател(я|ей)|курсанта"
    r"|аспиранта|магистранта|участника|пользователя|полностью))*"
)
_OWN = r"(student (s )?|legal |official )?"
_GROUP = r"((учебн|академ|студ)\w* ?|уч )?(групп?[аы]|гр)"
# Each matches a whole heading. Of two columns for one thing, the earlier pattern's is taken.
_HEADINGS = [
    ("name", rf"(ф ?и ?о?|фамилия (и )?(имя( (и )?отчество)?|и ?о?|инициалы)){_WHOSE}"),
    ("name", r"(last ?name|surname|family name) (and )?(first ?|given )?names?( middle( name)?)?"),
    ("name", r"(name )?last first( middle| mi)?|sortable name|fio|(студент|обучающийся) фио"),
    ("name", r"п ?і ?б|прізвище (та )?ім я( (та )?по батькові)?"),
    ("last", rf"фамилия{_WHOSE}|{_OWN}(last ?name|surname|family ?name)|(student )?last|lname|прізвище"),
    ("first", rf"имя( (и )?отчество)?{_WHOSE}|инициалы|и о|{_OWN}(first ?|given ?|fore)names?|initials"),
    ("first", r"(student )?first( middle)?|first (and )?middle names?|fname|ім я"),
    ("first", r"preferred (first )?name"),
    ("middle", rf"отчество{_WHOSE}|{_OWN}middle ?(names?|initial)?|patronymic( name)?|по батькові"),
    ("any_order", rf"{_OWN}(full ?)?name|name of (the )?student|studentname|полное имя{_WHOSE}"),
    ("any_order", r"имя (и |отчество )?фамилия|first ?name (last ?name|surname)"),
    ("any_order", r"(display|learner|candidate|participant) name|names"),
    ("any_order", r"студент(ка|ы)?|обучающи[ей]ся|обучаемый|учащи[ей]ся|слушатель|курсант|students?"),
    ("any_order", r"физ(ическое)? ?лицо|участник|ученик|аспирант|магистрант"),
    ("any_order", r"learner|participant|candidate|pupil"),
    ("record_book", r".*(зач\w* ?кн\w*|зач[её]тк\w*|\bз ?к\b|(record|grade) ?book).*"),
    ("record_book", r"(№|номер) (зач\w*|книжки)|зачетная"),
    ("record_book", r"(№ |номер )?(студ\w* ?билет\w*|студенческ(ого|ий)|шифр( студента)?)( №| номер)?"),
    ("record_book", r"(student )?sis (user )?id"),
    ("record_book", r"(student|stud) ?(id|number|num|no|card|code|№)( number| no| №)?|id ?(number|no|№)"),
    ("record_book", r"matri[ck]\w*( (number|no))?|(roll|reg\w*|enrol\w*|admission) (number|no)"),
    ("record_book", r"org ?defined ?id|(university|campus|banner|school|empl) ?id"),
    ("record_book", r"(личный|индивидуальный|учетный|табельный|рег\w*) (номер|№|шифр)"),
    ("record_book", r"(№|номер) личного дела|личное дело|идентификационный номер"),
    ("record_book", r"(id|номер|код|идентификатор) (студента|обучающегося)|sid|uid|uin|perm №"),
    ("record_book", r"id|user id"),
    ("group", rf"(№ |номер |шифр |код |название |наименование |индекс )?{_GROUP}( №)?{_WHOSE}"),
    ("group", r"(study |student |academic |tutorial )?groups? ?(name|number|no|code|id)?"),
    ("group", r"(course |class )?sections?( (name|number|no|code))?"),
    ("group", r"class|cohort|класс|секция"),
    ("list_number", r"(№|n|no|номер)? ?(п ?п|по порядку|по списку|в списке|в группе)|list (number|no)"),
    ("list_number", r"№( №)?|n|no|nr|номер|number|(s|sl|sr|serial) (no|n)|порядковый номер"),
    ("other", r".*\b(e ?mail|почт[аы]|тел|телефон|phone|дата|date|login|логин|username)\b.*"),
    ("other", r".*\b(балл\w*|score|вариант|тем[аы]|topics?|вопросы?|questions?|задание|название)\b.*"),
    ("other", r"примечани[ея]|подпись|статус|состояние|оценка|курс|status|notes?|signature|grade|roles?"),
]
_PATTERNS = [(kind, re.compile(pattern)) for kind, pattern in _HEADINGS]
_SOMEONE_ELSE = re.compile(
    r"руководител|преподавател|родител|куратор|представител|supervisor|advis[eo]r|parent|instructor|teacher"
)
_DIGIT = re.compile(r"\d")
NAMING = frozenset({"name", "any_order", "last", "first"})


class Meaning(NamedTuple):
    """What a heading names. `kind` is "other" for a heading that is known, and known to be of no use."""

    rank: int
    kind: str


@lru_cache(maxsize=4096)
def meaning_of(heading: str) -> Meaning | None:
    text = fold(heading[:200].replace("№", " # "))
    if re.search(r"name \((last|surname)\W+(first|given)", text):
        text = "last first"
    text = re.sub(r"\(.*?\)|при наличии|(?<=[а-я])- (?=[а-я])", "", text)
    text = " ".join(re.findall(r"[^\W_]+|#", text)).replace("#", "№")
    return next(
        (Meaning(rank, kind) for rank, (kind, each) in enumerate(_PATTERNS) if each.fullmatch(text)), None
    )


def column_meaning(label: Sequence[str]) -> Meaning | None:
    """What a column's headings name. `label` holds a column's headings, from the top of the header down."""
    if not label:
        return None
    if _SOMEONE_ELSE.search(fold(" ".join(label))):
        return Meaning(len(_HEADINGS), "other")
    lowest = meaning_of(label[-1]) or _in_two_languages(label[-1])
    if lowest and lowest.kind != "list_number":
        return lowest
    return meaning_of(" ".join(label)) or meaning_of(" ".join(reversed(label))) or lowest


def _in_two_languages(heading: str) -> Meaning | None:
    """The meaning of «Группа / Group», or of 1C's «Студент.ФИО»."""
    parts = re.split(r" ?/ ?|(?<=\w{4})\.(?=\w{3})", heading[:200])
    found = [meaning for part in parts if (meaning := meaning_of(part))] if len(parts) == 2 else []
    return min(found) if len(found) == 2 and len({each.kind in NAMING for each in found}) == 1 else None


def kinds_in(row: Sequence[str]) -> set[str]:
    worded = {cell for cell in row if cell and not _DIGIT.search(cell)}
    return {meaning.kind for cell in worded if (meaning := meaning_of(cell) or _in_two_languages(cell))}


def known_header_height(rows: Sequence[Sequence[str]]) -> int:
    """How many of the first rows make up a header that names the column of students: 0 if they do not."""
    height = 0
    for row in rows[:3]:
        kinds = kinds_in(row) - {"other"}
        if not kinds:
            break
        has_values = any(re.search(r"\d|___", cell) or _is_person(cell) for cell in row)
        has_values = has_values or (kinds == {"any_order"} and _is_a_status(row))
        # A header may have dates or tasks' numbers in it, and a student's row may say «студент».
        is_plain = kinds & {"name", "last"} or (kinds & NAMING and len(kinds) > 1)
        if has_values and not is_plain and not (kinds & NAMING and _starts_with_naming(row)):
            break
        height += 1
    return height if any(kinds_in(row) & NAMING for row in rows[:height]) else 0


def _is_person(cell: str) -> bool:
    return names.looks_like_a_name(cell) and not meaning_of(cell)


def _is_a_status(row: Sequence[str]) -> bool:
    """Whether a row reads like «Ким, Юлия, Студент»."""
    start = [cell for cell in row if cell][:2]
    has_heading = kinds_in(start) or any("name" in cell.lower() for cell in row)
    return not has_heading and names.looks_like_a_name(" ".join(start))


def _starts_with_naming(row: Sequence[str]) -> bool:
    """Whether a row reads like “Name, Quiz 1, Total”, and not like «Студент, Иванов Иван»."""
    return bool(kinds_in([next(filter(None, row))]) & NAMING) and not any(
        names.is_surely_a_name(cell)
        or (_is_person(cell) and not cell.isascii())
        or (cell.isdigit() and len(cell) > 2)
        for cell in row
    )
