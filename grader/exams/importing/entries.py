"""The values that reading a list of questions gives, before anything is saved: lines, entries, remarks."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from django.utils.translation import gettext as _

from grader.exams.importing.wording import without_maths

MAX_QUESTIONS = 2000
# The level of a heading that is only set in bold or centred.
BOLD_LEVEL = 9
TEXTS = ("text_ru", "text_en", "outline_ru", "outline_en")


@dataclass(frozen=True)
class Entry:
    """One question as read, with its texts in Markdown. An empty field leaves the bank's value alone."""

    place: str
    topic: str = ""
    difficulty: int | None = None
    text_ru: str = ""
    text_en: str = ""
    outline_ru: str = ""
    outline_en: str = ""


@dataclass(frozen=True)
class Line:
    """A line of text, a paragraph of a document, or a table's row that is a whole `entry` already.

    `level` is a heading's, from 1. `role` is empty until the format, the user or a guess settles it.
    A line that `is_skipped`, such as a page number, may stand in the middle of a question.
    `faults` count only if the entry is used, and `doubt` tells why a guessed role needs a look.
    """

    text: str
    place: str
    indent: int = 0
    is_heading: bool = False
    is_paragraph: bool = False
    entry: Entry | None = None
    level: int = 0
    after_gap: bool = False
    starts_page: bool = False
    is_skipped: bool = False
    is_markdown: bool = False
    role: str = ""
    faults: tuple[str, ...] = ()
    doubt: str = ""


@dataclass
class Remarks:
    """The faults, which stop the import, and the notes, which ask for a look at the preview."""

    faults: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def fault(self, place: str, cause: str) -> None:
        self.faults.append(f"{place}: {cause}")

    def note(self, place: str, cause: str) -> None:
        self.notes.append(f"{place}: {cause}")

    def leave_out(self, place: str, text: str) -> None:
        self.note(place, _("“%(text)s” is not taken for a question.") % {"text": text[:200]})


class UnreadableList(Exception):
    def __init__(self, *faults: str) -> None:
        super().__init__(*faults)
        self.faults = faults


def paragraph_place(number: int, text: str) -> str:
    return _("paragraph %(number)s") % {"number": number} + f" ({text[:30].strip()}…)"


def filled_lines(lines: Sequence[Line]) -> dict[int, Line]:
    """The lines that are not empty, by index. Each tells if an empty line or a new page precedes it."""
    filled = {}
    after_gap = starts_page = False
    for index, line in enumerate(lines):
        starts_page = starts_page or line.starts_page
        if line.text:
            filled[index] = replace(line, after_gap=after_gap or line.after_gap, starts_page=starts_page)
            starts_page = False
        after_gap = not line.text
    return filled


def language_of(text: str) -> str:
    is_english = re.search("[a-z]{2}", without_maths(text), re.I) and not re.search("[а-яё]", text, re.I)
    return "en" if is_english else "ru"
