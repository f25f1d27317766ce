"""The lines that a LaTeX file has printed so far, and the lists that are open in it."""

import re
from dataclasses import dataclass, replace
from typing import Any

from grader.exams.importing.entries import BOLD_LEVEL, Line, Remarks, paragraph_place
from problems.tables.grid import tidy

_BOLD = re.compile(r"\*\*([^*]+)\*\*([.:]?)")
_INDENT = 4


@dataclass
class OpenList:
    is_numbered: bool
    count: int = 0


class Document:
    """The output of a LaTeX file, as it is being written.

    `pieces` and `losses` belong to the line being written. `role` goes to every line until reset.
    """

    def __init__(self, remarks: Remarks) -> None:
        self.lines: list[Line] = []
        self.lists: list[OpenList] = []
        self.pieces: list[str] = []
        self.losses: list[str] = []
        self.role = ""
        self.last_count = 0
        self._remarks = remarks
        self._line = Line("", "", is_paragraph=True)
        self._label = ""

    def end_line(self, **next_line: Any) -> None:
        """Finishes the line being written.

        `next_line` are fields of the line that begins. An item's label waits for its first paragraph.
        """
        if text := tidy("".join(self.pieces)):
            self._add(text)
        elif self._label and not next_line:
            return
        self.pieces, self._label = [], ""
        self._line = replace(Line("", "", _INDENT * len(self.lists), is_paragraph=True), **next_line)

    def _add(self, text: str) -> None:
        line = self._line
        if not self.lists and (bold := _BOLD.fullmatch(text)):
            text, line = bold[1] + bold[2], replace(line, is_heading=True, level=line.level or BOLD_LEVEL)
        text = f"{self._label} {text}".strip()
        place = paragraph_place(len(self.lines) + 1, text)
        self.lines.append(
            replace(line, text=text, place=place, is_markdown=True, role=line.role or self.role)
        )
        for loss in dict.fromkeys(self.losses):
            self._remarks.note(place, loss)
        self.losses = []

    def begin_item(self, label: str | None = None) -> None:
        self.lists = self.lists or [OpenList(is_numbered=True)]
        self.end_line(indent=_INDENT * (len(self.lists) - 1))
        current = self.lists[-1]
        if label == "":
            return
        current.count += 1
        if label and re.match(r"\(?(?:\d|\w\))|\w+ \d", label):
            self._label = label
            return
        number = f"{current.count}{')' if len(self.lists) > 1 else '.'}" if current.is_numbered else "•"
        self._label = f"{number} {(label or '').strip('-–—•')}".strip()

    def end_list(self) -> None:
        self.end_line(indent=0)
        if self.lists:
            self.last_count = self.lists.pop().count
        self.end_line(after_gap=not self.lists)
