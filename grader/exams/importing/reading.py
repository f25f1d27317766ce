"""Tells what kind of list was sent, reads it and checks every question."""

import io
import re
import zipfile
from dataclasses import asdict, dataclass

from django.core.exceptions import ValidationError
from django.db.models import Field
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from grader.exams.importing.entries import MAX_QUESTIONS, TEXTS, Entry, Line, Remarks, UnreadableList
from grader.exams.importing.lists import read_list
from grader.exams.importing.sheets import column_of, header_row, table_lines
from grader.exams.importing.word import word_lines
from grader.exams.importing.word_text import GAP
from grader.exams.importing.wording import identity
from grader.exams.models import Question, Topic
from problems.errors import ProblemError
from problems.tables import Grid, read_tables
from problems.tables.decoding import decode
from problems.tables.grid import tidy
from problems.tables.limits import check_size, check_unpacked_size

_ZIP = b"PK\x03\x04"
_BINARY = (_ZIP, b"\xd0\xcf\x11\xe0", b"%PDF", b"\x89PNG", b"\xff\xd8\xff", b"GIF8", b"{\\rtf")
_MARKDOWN_HEADING = re.compile(r"#{1,6} (?!\d+ )(.+)|\*\*(\D[^*]*)\*\*")
_MAX_LINES = 20 * MAX_QUESTIONS
_MAX_LINE_LENGTH = 20_000


@dataclass(frozen=True)
class Reading:
    entries: list[Entry]
    notes: list[str]


def read_questions(content: bytes | str) -> Reading:
    """A `str` is a paste. Raises UnreadableList with every fault found."""
    remarks = Remarks()
    try:
        check_size(len(content))
        lines = _from_text(content, remarks) if isinstance(content, str) else _from_file(content, remarks)
    except ProblemError as error:
        raise UnreadableList(error.text(get_language())) from None
    too_long = _("The list is too long. Send up to %(most)s questions at a time.") % {"most": MAX_QUESTIONS}
    if len(lines) > _MAX_LINES or any(len(line.text) > _MAX_LINE_LENGTH for line in lines):
        raise UnreadableList(too_long)
    entries = read_list(lines, remarks)
    if len(entries) > MAX_QUESTIONS:
        raise UnreadableList(too_long)
    for entry in entries:
        _check(entry, remarks)
    entries = _without_repeats(entries, remarks)
    if remarks.faults or not entries:
        raise UnreadableList(*remarks.faults or [_("No questions were found."), *remarks.notes])
    return Reading(entries, remarks.notes)


def _from_file(content: bytes, remarks: Remarks) -> list[Line]:
    if not content.startswith(_BINARY):
        return _from_text(decode(content), remarks) if content else []
    if content.startswith(_ZIP):
        try:
            with zipfile.ZipFile(io.BytesIO(content)) as archive:
                check_unpacked_size(sum(member.file_size for member in archive.infolist()))
                names = archive.namelist()
                if any(name.startswith("word/document") for name in names) and not archive.testzip():
                    return word_lines(content, remarks)
                if "mimetype" in names and b"opendocument.text" in archive.read("mimetype"):
                    raise UnreadableList(_("Save this .odt document as .docx, or paste the list."))
        except (ProblemError, UnreadableList, ImportError):
            raise
        except Exception as error:  # The libraries raise errors of every kind on a damaged file.
            raise UnreadableList(_("The file is damaged. Save it again as .docx or .xlsx.")) from error
    return _from_grids(read_tables(content), remarks)


def _from_grids(grids: list[Grid], remarks: Remarks) -> list[Line]:
    lines = []
    for grid in grids:
        own = table_lines(grid, remarks)
        is_named = grid.is_sheet and not re.fullmatch(r"(?:лист|sheet) ?\d*", grid.title, re.I)
        if len(grids) > 1 and is_named and not any(line.is_heading for line in own):
            lines.append(Line(grid.title, grid.name.text(get_language()), is_heading=True))
        lines += own
    return lines


def _from_text(text: str, remarks: Remarks) -> list[Line]:
    text = text.rstrip("\x1a\0")
    rows = re.split("\r*\n|[\r\v\f\u2028\u2029]", text)
    lines = [_line(row, number) for number, row in enumerate(rows, 1)]
    is_markup = text.lstrip().startswith(("<", "{\\rtf")) or "\0" in text
    try:
        grids = read_tables(text)
    except ProblemError:
        if is_markup:
            raise
        return lines
    has_columns = any(re.search(r"[^\W\d]{3}[.?]?\t+\S", row) for row in rows[:5])
    is_table = any(_has_header(grid) for grid in grids) or is_markup
    if is_table or (has_columns and sum("\t" in row.strip() for row in rows) > len(rows) / 2):
        return _from_grids(grids, remarks)
    return lines


def _has_header(grid: Grid) -> bool:
    """A list under the title «Вопросы» is no table, and must not be cut at its commas."""
    return sum(bool(column_of(cell)) for cell in grid.rows[header_row(grid) or 0]) > 1


def _line(row: str, number: int) -> Line:
    text, place = tidy(row), _("line %(number)s") % {"number": number}
    if heading := _MARKDOWN_HEADING.fullmatch(text):
        return Line(heading[1] or heading[2], place, is_heading=True)
    row = row.expandtabs(4)
    return Line("" if re.fullmatch(r"```\w*|[-=_]{3,}", text) else text, place, len(row) - len(row.lstrip()))


def _check(entry: Entry, remarks: Remarks) -> None:
    if not entry.text_ru and not entry.text_en:
        remarks.fault(entry.place, _("the question is empty. Write it, or remove the row."))
    fields = [(Question._meta.get_field(name), text) for name, text in asdict(entry).items() if name in TEXTS]
    for field, text in [*fields, (Topic._meta.get_field("title"), entry.topic)]:
        assert isinstance(field, Field)
        try:
            if field.max_length and len(text) > field.max_length:
                limit = {"field": field.verbose_name, "most": field.max_length}
                raise ValidationError(_("“%(field)s” may have at most %(most)s characters.") % limit)
            field.run_validators(text)
        except ValidationError as error:
            for cause in error.messages:
                remarks.fault(entry.place, cause)


def _without_repeats(entries: list[Entry], remarks: Remarks) -> list[Entry]:
    seen: dict[str, Entry] = {}
    kept = []
    for entry in entries:
        keys = [identity(text) for text in (entry.text_ru, entry.text_en) if text and GAP not in text]
        if first := next((seen[key] for key in keys if key in seen), None):
            remarks.note(entry.place, _("left out as a repeat (%(place)s).") % {"place": first.place})
        else:
            seen |= dict.fromkeys(keys, entry)
            kept.append(entry)
    return kept
