"""What is read from a list of questions, before anything is saved."""

import re
from dataclasses import dataclass, field

from django.utils.translation import gettext as _

from grader.exams.importing.wording import without_maths

MAX_QUESTIONS = 2000
TEXTS = ("text_ru", "text_en", "outline_ru", "outline_en")


@dataclass(frozen=True)
class Entry:
    """The texts are Markdown. What is empty was not given, and leaves the bank's value alone."""

    place: str
    topic: str = ""
    difficulty: int | None = None
    text_ru: str = ""
    text_en: str = ""
    outline_ru: str = ""
    outline_en: str = ""


@dataclass(frozen=True)
class Line:
    """A line of text, a paragraph of a document, or a table's row that is a whole `entry` already."""

    text: str
    place: str
    indent: int = 0
    is_heading: bool = False
    is_paragraph: bool = False
    entry: Entry | None = None


@dataclass
class Remarks:
    """A fault stops the import; a note asks for a look at the preview."""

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


def language_of(text: str) -> str:
    is_english = re.search("[a-z]{2}", without_maths(text), re.I) and not re.search("[а-яё]", text, re.I)
    return "en" if is_english else "ru"
