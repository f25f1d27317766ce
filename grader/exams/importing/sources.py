"""Tells what kind of file was sent, and makes grids of it. In a list, each line or paragraph is a row."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from itertools import groupby
from typing import Any

from django.utils.translation import get_language
from django.utils.translation import gettext as _

from grader.exams.importing.columns import role_of
from grader.exams.importing.entries import MAX_QUESTIONS, Line, Remarks, UnreadableList, filled_lines
from grader.exams.importing.latex import is_latex, latex_lines
from grader.exams.importing.tables import header_row
from grader.exams.importing.text_lines import split_rows, text_lines
from grader.exams.importing.word import word_parts
from problems.errors import ProblemError
from problems.tables import Grid, read_tables
from problems.tables.files.archives import ZIP, open_archive
from problems.tables.files.decoding import decode
from problems.tables.files.reading import COMPOUND
from problems.tables.files.word.document import is_document
from problems.tables.limits import MAX_CELLS, check_size, too_many_cells

MAX_LINES = 20 * MAX_QUESTIONS
MAX_LINE_LENGTH = 20_000

_BINARY = (ZIP, COMPOUND, b"%PDF", b"\x89PNG", b"\xff\xd8\xff", b"GIF8", b"{\\rtf")
_MARKUP = re.compile(r"\s*(?:<\?xml|<!doctype|<html|<table|\{\\rtf)", re.I)
_TABLE_RULE = re.compile(r"(?=.*\|)[ |:+]*--[-|:+ ]*")
_NUMBERED_LINE = re.compile(r"\d+[.)] ?[^\W\d]")
_NUMBERED_RECORD = re.compile(r'"?\d+\.?"?[;,] ?"?[^\d\s]')


@dataclass(frozen=True)
class Source:
    """A file of questions, as grids.

    `lines` holds, for each grid, those of its rows that are lines of text and not rows of a table.
    `remarks` tells what the format has lost on the way, whatever the roles.
    """

    grids: list[Grid]
    lines: list[dict[int, Line]]
    remarks: Remarks

    @property
    def is_list(self) -> bool:
        """Whether the file has lines of text alone."""
        return bool(self.lines[0]) and self.grids[0].text_rows == (0, 0)

    def to_json(self) -> dict[str, Any]:
        """All that the grids do not hold themselves."""
        lines = [[[row, _stored(line)] for row, line in own.items()] for own in self.lines]
        return {"lines": lines, "faults": self.remarks.faults, "notes": self.remarks.notes}

    @classmethod
    def from_json(cls, grids: list[Grid], stored: dict[str, Any]) -> "Source":
        lines = [
            {row: Line(grid.rows[row][0], **values) for row, values in own}
            for grid, own in zip(grids, stored["lines"], strict=True)
        ]
        return cls(grids, lines, Remarks(stored["faults"], stored["notes"]))


def _stored(line: Line) -> dict[str, Any]:
    """The line's fields that differ from their defaults, without the text, which its grid holds."""
    usual = {each.name: each.default for each in fields(Line)}
    return {name: value for name, value in vars(line).items() if name != "text" and value != usual[name]}


def read_source(content: bytes | str, name: str = "") -> Source:
    """The grids of a file or a paste.

    A `str` is a paste, and `name` is a file's. Raises UnreadableList where there is no grid to show.
    """
    remarks = Remarks()
    try:
        check_size(len(content))
        parts = (
            _from_text(content, name, remarks)
            if isinstance(content, str)
            else _from_file(content, name, remarks)
        )
        lines = [part for part in parts if isinstance(part, Line)]
        rows = sum(len(part.rows) for part in parts if isinstance(part, Grid))
        if len(lines) + rows > MAX_LINES or any(len(line.text) > MAX_LINE_LENGTH for line in lines):
            raise too_long()
        source = _with_grids(parts, remarks)
    except ProblemError as error:
        raise UnreadableList(error.text(get_language())) from None
    if not source.grids:
        raise UnreadableList(*remarks.faults or [_("No questions were found."), *remarks.notes])
    return source


def too_long() -> UnreadableList:
    cause = _("The list is too long. Send up to %(most)s questions at a time.")
    return UnreadableList(cause % {"most": MAX_QUESTIONS})


def _with_grids(parts: Sequence[Line | Grid], remarks: Remarks) -> Source:
    """The parts as grids. Lines go above the next table or below the last, or else are a grid alone."""
    grids: list[Grid] = []
    lines: list[dict[int, Line]] = []
    waiting: list[Line] = []
    for part in parts:
        if isinstance(part, Line):
            waiting.append(part)
            continue
        above = list(filled_lines(waiting).values())
        if len(above) * len(part.rows[0]) > MAX_CELLS:
            raise too_many_cells()
        grids.append(replace(part, above=tuple(line.text for line in above), below=()))
        lines.append(dict(enumerate(above)))
        waiting = []
    last = filled_lines(waiting)
    if not grids:
        rows = [[line.text] for line in waiting]
        return Source([Grid(rows)] if last else [], [last], remarks)
    if len(last) * len(grids[-1].rows[0]) > MAX_CELLS:
        raise too_many_cells()
    lines[-1] |= dict(enumerate(last.values(), len(grids[-1].above) + len(grids[-1].rows)))
    grids[-1] = replace(grids[-1], below=tuple(line.text for line in last.values()))
    return Source([grid.with_text() for grid in grids], lines, remarks)


def _from_file(content: bytes, name: str, remarks: Remarks) -> Sequence[Line | Grid]:
    if not content.startswith(_BINARY):
        return _from_text(decode(content), name, remarks) if content else []
    if content.startswith(ZIP):
        with open_archive(content) as archive:
            if is_document(archive):
                return _without_empty(word_parts(content, remarks))
            is_odt = "mimetype" in archive.namelist() and b"opendocument.text" in archive.read("mimetype")
        if is_odt:
            raise UnreadableList(_("Save this .odt document as .docx, or paste the list."))
    return read_tables(content)


def _without_empty(parts: Sequence[Line | Grid]) -> list[Line | Grid]:
    """The parts without empty paragraphs, so that a paragraph's number is its row's."""
    filled = filled_lines([part if isinstance(part, Line) else Line("table", "") for part in parts])
    return [part if isinstance(part := parts[index], Grid) else line for index, line in filled.items()]


def _from_text(text: str, name: str, remarks: Remarks) -> Sequence[Line | Grid]:
    text = text.lstrip("\ufeff").rstrip("\x1a\0")
    if _MARKUP.match(text) or "\0" in text or re.match(r"\s*<(?!!--)(?s:.*)<table[\s>]", text, re.I):
        return [part for grid in read_tables(text) for part in _with_paragraphs(grid)]
    rows = split_rows(text)
    if len(rows) > MAX_LINES or any(len(row) > MAX_LINE_LENGTH for row in rows):
        raise too_long()
    if is_latex(text, name):
        return latex_lines(text, remarks)
    if any(_TABLE_RULE.fullmatch(row) for row in rows):
        return _with_markdown_tables(rows, text_lines(rows, ".md"))
    try:
        grids = read_tables(text)
    except ProblemError:
        return text_lines(rows, name)
    if any(map(_has_header, grids)) or _has_columns(rows):
        return grids
    return text_lines(
        [_unquoted(row) for row in rows] if name.lower().endswith((".csv", ".tsv")) else rows, name
    )


def _with_paragraphs(grid: Grid) -> list[Line | Grid]:
    above, below = (
        [Line(text, f"“{text[:30]}”", is_paragraph=True) for text in each]
        for each in (grid.above, grid.below)
    )
    return [*above, grid, *below]


def _with_markdown_tables(rows: list[str], lines: list[Line]) -> list[Line | Grid]:
    parts: list[Line | Grid] = []
    count = 0
    for has_bar, group in groupby(range(len(rows)), lambda index: "|" in rows[index]):
        run = list(group)
        text = "\n".join(rows[index] for index in run)
        if has_bar and any(_TABLE_RULE.fullmatch(rows[index]) for index in run) and re.search(r"\w", text):
            count += 1
            parts += [replace(grid, title=str(count), first_row=run[0] + 1) for grid in read_tables(text)]
        else:
            parts += [lines[index] for index in run]
    return parts


def _has_header(grid: Grid) -> bool:
    """Whether the grid has a header.

    A list under the title «Вопросы» is no table, and must not be cut at its commas.
    """
    header = header_row(grid)
    if header is None or any(_NUMBERED_LINE.match(row[0]) for row in grid.rows[:header]):
        return False
    cells = [cell for cell in grid.rows[header] if cell]
    named = sum(bool(role_of(cell)) for cell in cells)
    below = [row for row in grid.rows[header + 1 :] if any(row)]
    is_filled = 2 * sum(sum(map(bool, row)) > 1 for row in below) > len(below)
    return named > 1 or (len(cells) > 1 and is_filled and max(map(len, cells)) < 40)


def _has_columns(rows: list[str]) -> bool:
    """Whether most lines have several cells of words between tabs, or begin with a number in a field."""
    filled = [row.strip() for row in rows if row.strip()]
    has_words = any(re.search(r"[^\W\d]{3}[.?]?\t+\S", row) for row in filled[:5])
    is_tabbed = has_words and 2 * sum("\t" in row for row in filled) > len(filled)
    return is_tabbed or 2 * sum(bool(_NUMBERED_RECORD.match(row)) for row in filled) > len(filled)


def _unquoted(row: str) -> str:
    """A line of a spreadsheet's only column, without the quotes and empty fields that it was saved with."""
    row = re.sub(r"^[;,]+|[;,]{2,}$|(?<=[.?\"])[;,]$", "", row.rstrip())
    quoted = re.fullmatch(r'"((?:[^"]|"")*)"', row)
    return quoted[1].replace('""', '"') if quoted else row
