"""Guesses which row of a table names the columns, and what each column holds."""

import re
from collections.abc import Sequence

from grader.courses.search import fold
from grader.exams.importing import roles
from problems.tables import Grid

_HEADINGS = {
    roles.NUMBER: r"(?:№|no\b|n\b|#|номер|number|п/п).{0,20}|билет|ticket|id",
    roles.ANSWER: r"(?:\w+ )?(?:ответ[аы]?|answers?|outline)\b.*",
    roles.DIFFICULTY: r"(?:уровень )?(?:сложност|трудност)[ьи]\b.*|уровень|difficulty\b.*|level",
    roles.TOPIC: r"(?:\w+ )?(?:тем[аы]|раздела?|модул[ья]|глава|topic|section|chapter|unit|module|category)"
    r"(?: [^\W\d]+)?|(?:раздел|тема) ?[/,(] ?(?:тема|раздел).*",
    roles.QUESTION: r"(?:\w+ )?(?:вопрос(?:ы|а|ов)?|questions?|текст|text|формулировка)"
    r"(?: text| ?№? ?\d)?(?:,? \(?(?:на |in |по-)?(?:ru|en|рус|англ)[\w.]*(?: языке)?\)?)?",
}
_LANGUAGES = {"en": r"\ben\b|\beng|англ", "ru": r"\bru\b|\brus|рус"}
_DIFFICULTIES = {
    1: r"1(?:[.,]0+)?|(?:легк|прост|низк|базов)\w+|easy|low",
    2: r"2(?:[.,]0+)?|средн\w+|medium",
    3: r"3(?:[.,]0+)?|(?:сложн|трудн|высок)\w+|hard|difficult|high",
}
NUMBER = re.compile(r"(?:№ ?)?(\d+(?:[.,]\d+)*)[.)]?")
_HEADER_ROWS = 30


def role_of(heading: str) -> str:
    """The role that a column of this name has, or nothing."""
    heading = fold(heading).replace("_", " ").strip(":.* ")
    if len(heading) >= 50:
        return ""
    role = next((role for role, pattern in _HEADINGS.items() if re.fullmatch(pattern, heading)), "")
    language = next((code for code, pattern in _LANGUAGES.items() if re.search(pattern, heading)), "")
    return f"{role}-{language}" if language and role in (roles.QUESTION, roles.ANSWER) else role


def kind_of(role: str) -> str:
    """The role without its language."""
    return role.removesuffix("-ru").removesuffix("-en")


def difficulty_of(cell: str) -> int | None:
    return next((level for level, words in _DIFFICULTIES.items() if re.fullmatch(words, fold(cell))), None)


def table_rows(grid: Grid) -> list[int]:
    return [row for row, cells in enumerate(grid.rows) if any(cells) and not grid.is_text(row)]


def guess_header(grid: Grid, rows: Sequence[int]) -> int | None:
    """Of the first `rows`, the one that names most columns, since a title may read like a column's name."""
    scores = {}
    for row in rows[:_HEADER_ROWS]:
        cells = [cell for cell in dict.fromkeys(grid.rows[row]) if cell]
        names = [kind_of(role_of(cell)) for cell in cells if not NUMBER.fullmatch(cell)]
        kinds = set(names) - {""}
        is_numbered_row = len(names) < len(cells) or any(re.search(r"^\D+\d+$", each) for each in cells[:1])
        is_header = roles.QUESTION in kinds or len(kinds) > 1 or (kinds == {roles.NUMBER} and len(cells) > 1)
        if is_header and (not is_numbered_row or len(kinds) > 1 or names.count(roles.QUESTION) > 1):
            scores[row] = (roles.QUESTION in kinds and len(cells) > 1, len(kinds), len(cells))
    return max(scores, key=scores.__getitem__, default=None)


def guess_columns(grid: Grid, header: int | None, rows: Sequence[int]) -> dict[int, str]:
    """The role of each column.

    `rows` are those below the header. A column that nothing tells about gets no role.
    """
    full = [row for row in rows if len(set(grid.rows[row]) - {""}) > 1]
    sample = full if 2 * len(full) >= len(rows) else rows
    cells = {column: [grid.rows[row][column] for row in sample] for column in range(len(grid.rows[0]))}
    copies = {
        column for column in cells if column and any(cells[column]) and cells[column] == cells[column - 1]
    }
    if header is None:
        return _by_content(
            {column: own for column, own in cells.items() if any(own) and column not in copies}
        )
    names = grid.rows[header]
    copies = {column for column in copies if names[column] in ("", names[column - 1])}
    found = {column: role for column in cells if column not in copies and (role := role_of(names[column]))}
    if roles.QUESTION not in map(kind_of, found.values()):
        worded = [column for column in cells if column not in {*found, *copies} and _is_worded(cells[column])]
        named = [column for column in worded if re.search("вопрос|question|задани", fold(names[column]))]
        if len(named or worded) == 1:
            found[(named or worded)[0]] = roles.QUESTION
    if not names[0] and _is_numbering(cells[0]):
        found[0] = roles.NUMBER
    return found


def _by_content(cells: dict[int, list[str]]) -> dict[int, str]:
    found = {column: roles.DIFFICULTY for column, own in cells.items() if _is_difficulty(own)}
    worded = [column for column, own in cells.items() if column not in found and _is_worded(own)]
    numbered = [column for column in worded if column - 1 in cells and _is_numbering(cells[column - 1])]
    varied = [column for column in worded if _is_varied(cells[column])]
    is_side_by_side = len(numbered) > 1 and numbered == worded and worded[0] in varied
    questions = worded if len(worded) == 1 or is_side_by_side else varied if len(varied) == 1 else []
    if not questions:
        return found
    found |= dict.fromkeys(questions, roles.QUESTION)
    found |= {column: roles.TOPIC for column in worded if column < questions[0] and column not in varied}
    numbers = [column for column in cells if column < questions[-1] and _is_numbering(cells[column])]
    return found | dict.fromkeys(numbers if is_side_by_side else numbers[-1:], roles.NUMBER)


def _share(cells: list[str], test: re.Pattern[str]) -> float:
    return sum(bool(test.fullmatch(cell)) for cell in cells) / max(sum(map(bool, cells)), 1)


def _is_numbering(cells: list[str]) -> bool:
    return _share(cells, NUMBER) >= 0.5


def _is_worded(cells: list[str]) -> bool:
    return _share(cells, re.compile(r".*?[^\W\d]{2}.*")) > 0.5


def _is_varied(cells: list[str]) -> bool:
    """Whether nearly every row has a text of its own there, as questions do and topics do not."""
    return len(set(cells) - {""}) > 0.7 * len(cells) or len(set(cells) - {""}) == len(cells)


def _is_difficulty(cells: list[str]) -> bool:
    """Whether the cells are difficulties. Only words count: the digits 1 to 3 may as well be hours."""
    return all(difficulty_of(cell) and cell[0].isalpha() and " " not in cell for cell in cells if cell)
