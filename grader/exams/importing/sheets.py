"""Questions in the rows of a table."""

import re
from typing import Any

from django.utils.translation import get_language
from django.utils.translation import gettext as _

from grader.courses.search import fold
from grader.exams.importing.entries import Entry, Line, Remarks, language_of
from grader.exams.importing.markers import SIGNATURE, marker_of, topic_title
from grader.exams.importing.wording import to_markdown
from problems.tables import Grid

_HEADINGS = {
    "number": r"(?:№|no\b|n\b|#|номер|number|п/п).*",
    "outline": r"(?:\w+ )?(?:ответ[аы]?|answers?|outline)\b.*",
    "difficulty": r"(?:уровень )?(?:сложност|трудност)[ьи]\b.*|уровень|difficulty\b.*|level",
    "topic": r"(?:\w+ )?(?:тем[аы]|раздела?|topic|section)(?: [^\W\d]+)?",
    "text": r"(?:\w+ )?(?:вопрос(?:ы|а|ов)?|questions?|текст|text|формулировка)"
    r"(?: text)?(?:,? \(?(?:на |in |по-)?(?:ru|en|рус|англ)[\w.]*(?: языке)?\)?)?",
}
_LANGUAGES = {"en": r"\ben\b|\beng|англ", "ru": r"\bru\b|\brus|рус"}
_DIFFICULTIES = {
    1: r"1(?:[.,]0+)?|(?:легк|прост|низк)\w+|easy|low",
    2: r"2(?:[.,]0+)?|средн\w+|medium",
    3: r"3(?:[.,]0+)?|(?:сложн|трудн|высок)\w+|hard|difficult|high",
}
_NUMBER = re.compile(r"(?:№ ?)?(\d+(?:\.\d+)*)[.)]?")
_Column = tuple[str, str]


def table_lines(grid: Grid, remarks: Remarks) -> list[Line]:
    header = header_row(grid)
    if header is None:
        return [line for row in range(len(grid.rows)) for line in _bare_row(grid, row, remarks)]
    for row in range(header):
        if text := _joined(grid.rows[row]):
            remarks.leave_out(_place(grid, row), text)
    columns = _columns(grid, header, remarks)
    return [
        line
        for row in range(header + 1, len(grid.rows))
        if any(grid.rows[row]) and grid.rows[row] != grid.rows[header]
        for line in _row(grid, row, columns, remarks)
    ]


def header_row(grid: Grid) -> int | None:
    """The fullest of the top rows that name a column of questions, since a title may read like one."""
    kinds = [{column[0] for cell in row if (column := column_of(cell))} for row in grid.rows[:30]]
    rows = [row for row, found in enumerate(kinds) if "text" in found]
    return max(rows, key=lambda row: len(kinds[row]), default=None)


def column_of(heading: str) -> _Column | None:
    heading = fold(heading).replace("_", " ").strip(":.* ")
    kind = next((kind for kind, pattern in _HEADINGS.items() if re.fullmatch(pattern, heading)), None)
    language = next((code for code, pattern in _LANGUAGES.items() if re.search(pattern, heading)), "")
    return (kind, language) if kind and len(heading) < 50 else None


def _columns(grid: Grid, header: int, remarks: Remarks) -> dict[int, _Column]:
    columns: dict[int, _Column] = {}
    for index, heading in enumerate(grid.rows[header]):
        below = [row[index] for row in grid.rows[header + 1 :]]
        if not any(below) or (index and all(row[index] == row[index - 1] for row in grid.rows[header:])):
            continue
        if column := column_of(heading):
            columns[index] = column
        else:
            cause = _("the column “%(heading)s” is not imported.") % {"heading": heading}
            remarks.note(_place(grid, header, index), cause)
    return columns


def _row(grid: Grid, row: int, columns: dict[int, _Column], remarks: Remarks) -> list[Line]:
    cells, place = grid.rows[row], _place(grid, row)
    filled = {index: column for index, column in columns.items() if cells[index]}
    kinds, whole = {kind for kind, _language in filled.values()}, _joined(cells)
    if not re.search(r"[^\W\d]", whole):
        remarks.leave_out(place, whole)
        return []
    if len(set(cells) - {""}) == 1 and (kinds != {"text"} or SIGNATURE.match(whole)) and kinds != {"outline"}:
        return [Line(whole, place, is_heading=not SIGNATURE.match(whole))]
    if "text" not in kinds:
        if kinds & {"outline", "difficulty", "topic"} and not re.match(r"(?i)(итого|всего|total)\b", whole):
            remarks.fault(place, _("the question is empty. Write it, or remove the row."))
        else:
            remarks.leave_out(place, whole)
        return []
    values = _values(grid, row, filled, remarks)
    topic = [Line(values["topic"], place, is_heading=True)] if "topic" in values else []
    if topic:
        values["topic"] = topic_title(values["topic"])
    return [*topic, Line(whole, place, entry=Entry(place, **values))]


def _values(grid: Grid, row: int, columns: dict[int, _Column], remarks: Remarks) -> dict[str, Any]:
    values: dict[str, Any] = {}
    for index, (kind, language) in columns.items():
        cell, place = grid.rows[row][index], _place(grid, row, index)
        value: Any = cell
        if kind == "number":
            continue
        if kind == "difficulty":
            value = next((n for n, words in _DIFFICULTIES.items() if re.fullmatch(words, fold(cell))), None)
            if value is None:
                cause = _("“%(text)s” is no difficulty. Write 1, 2 or 3, or easy, medium or hard.")
                remarks.fault(place, cause % {"text": cell})
        elif kind != "topic":
            marker = marker_of(cell) if kind == "text" else None
            value = to_markdown(marker.text if marker and marker.style else cell)
            kind = f"{kind}_{language or language_of(cell)}"
        if values.setdefault(kind, value) != value:
            remarks.fault(place, _("another column gives this already. Keep one of the two."))
    return values


def _bare_row(grid: Grid, row: int, remarks: Remarks) -> list[Line]:
    """With no header, a row is a line of a list, and its first cell may hold the number."""
    cells, place = [cell for cell in dict.fromkeys(grid.rows[row]) if cell], _place(grid, row)
    number = _NUMBER.fullmatch(cells[0]) if len(cells) > 1 else None
    if len(cells) > (2 if number else 1) and not SIGNATURE.match(cells[0]):
        cause = _("the columns have no names. Add a first row with Question, Topic, Difficulty, Answer.")
        remarks.fault(place, cause)
        return []
    return [Line(f"{number[1]}. {cells[1]}" if number else " ".join(cells), place, is_paragraph=True)]


def _joined(cells: list[str]) -> str:
    return " ".join(filter(None, dict.fromkeys(cells)))


def _place(grid: Grid, row: int, column: int | None = None) -> str:
    if column is not None:
        return grid.place(row, column).text(get_language())
    place = _("row %(number)s") % {"number": row + grid.first_row}
    return f"{grid.name.text(get_language())}, {place}" if grid.title else place
