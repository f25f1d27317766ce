"""Finds the questions and their topics in the lines of a numbered list."""

import re
from dataclasses import dataclass, replace

from django.utils.translation import gettext as _

from grader.exams.importing import markers
from grader.exams.importing.entries import Entry, Line, Remarks, language_of
from grader.exams.importing.markers import Marker, marker_of
from grader.exams.importing.wording import to_markdown

_ENDS = (".", "?", "!")
_HEADING_WORDS = 10


@dataclass
class _Draft:
    line: Line
    marker: Marker
    text: str
    outline: str | None = None
    sub_item: Marker | None = None

    @property
    def tail(self) -> str:
        return self.text if self.outline is None else self.outline

    def write(self, tail: str) -> None:
        if self.outline is None:
            self.text = tail
        else:
            self.outline = tail


def read_list(lines: list[Line], remarks: Remarks) -> list[Entry]:
    filled = [
        (line, index > 0 and not lines[index - 1].text) for index, line in enumerate(lines) if line.text
    ]
    texts = _with_numbered_topics([line for line, _gap in filled])
    if not any(line.entry or (marker_of(line.text) and not line.is_heading) for line in texts):
        texts = _numbered(texts, remarks)
    reader = _Reader(remarks)
    for index, line in enumerate(texts):
        reader.take(line, filled[index][1], texts[index + 1] if index + 1 < len(texts) else None)
    reader.close()
    return reader.entries


def _with_numbered_topics(lines: list[Line]) -> list[Line]:
    """Where every 1., 2., … leads to its own 1.1, 2.1, …, or is bold, those are the topics."""
    found = [marker_of(line.text) for line in lines]
    tops = {i: m for i, m in enumerate(found) if m and len(m.number) == 1 and m.style != ")"}
    following = [*found[1:], None]
    if all(
        (child := following[index]) and child.number == (*top.number, 1) and not top.text.endswith((":", "?"))
        for index, top in tops.items()
    ):
        return [replace(line, is_heading=True) if index in tops else line for index, line in enumerate(lines)]
    return lines


def _numbered(lines: list[Line], remarks: Remarks) -> list[Line]:
    if lines:
        remarks.note(lines[0].place, _("the list has no numbers, so every line is taken for a question."))
    return [
        line
        if line.is_heading or markers.NAMED_TOPIC.match(line.text) or markers.ANSWER.match(line.text)
        else replace(line, text=f"№ 1. {markers.BULLET.sub('', line.text)}")
        for line in lines
    ]


class _Reader:
    def __init__(self, remarks: Remarks) -> None:
        self.entries: list[Entry] = []
        self._remarks = remarks
        self._draft: _Draft | None = None
        self._topic = ""
        self._unused_heading: Line | None = None
        self._last_number = 0
        self._in_literature = False

    def take(self, line: Line, after_gap: bool, following: Line | None) -> None:
        marker = marker_of(line.text)
        if line.entry:
            self.close_question()
            self._add(line.entry)
        elif markers.LITERATURE.fullmatch(line.text):
            self._leave_out(line)
            self._in_literature = True
        elif line.is_heading or (not marker and self._is_heading(line, after_gap, following)):
            self._begin_topic(line)
        elif marker and not self._in_literature:
            self._take_numbered(line, marker)
        elif self._draft and not self._is_afterword(line, after_gap, following):
            self._continue(self._draft, line)
        else:
            self._leave_out(line)

    def close(self) -> None:
        self.close_question()
        if self._unused_heading:
            self._remarks.leave_out(self._unused_heading.place, self._unused_heading.text)
        self._unused_heading = None

    def close_question(self) -> None:
        if draft := self._draft:
            text, outline = to_markdown(draft.text), to_markdown(draft.outline or "")
            place = draft.line.place
            if language_of(text) == "ru":
                self._add(Entry(place, text_ru=text, outline_ru=outline))
            else:
                self._add(Entry(place, text_en=text, outline_en=outline))
            if re.search(rf"[.?;] {draft.marker.number[-1] + 1}[.)] ?[A-ZА-ЯЁ]", draft.text):
                self._remarks.note(place, _("the next question seems to begin on the same line."))
        self._draft = None

    def _add(self, entry: Entry) -> None:
        self.entries.append(replace(entry, topic=entry.topic or self._topic))
        self._unused_heading = None

    def _leave_out(self, line: Line) -> None:
        self.close_question()
        self._remarks.leave_out(line.place, line.text)

    def _begin_topic(self, line: Line) -> None:
        self.close()
        self._in_literature = False
        if markers.TITLE.search(line.text) and not markers.NAMED_TOPIC.match(line.text):
            self._remarks.leave_out(line.place, line.text)
        else:
            self._topic, self._unused_heading = markers.topic_title(line.text), line

    def _is_heading(self, line: Line, after_gap: bool, following: Line | None) -> bool:
        text, marker = line.text, following and marker_of(following.text)
        if markers.NAMED_TOPIC.match(text):
            return True
        if not marker or not text.lstrip('«"')[:1].isupper() or len(text.split()) > _HEADING_WORDS:
            return False
        if self._in_literature or markers.ANSWER.match(text) or markers.SUB_ITEM.match(text):
            return False
        if not self._draft:
            return not self._unused_heading or not self._unused_heading.is_heading
        restarts = marker.number[-1] == 1 and marker.style == self._draft.marker.style
        if restarts or (text.isupper() and len(text) > 4):
            return True
        if marker.number[-1] == 1 or text.endswith(("?", ";", ",")):
            return False
        if text.endswith(_ENDS):
            return after_gap and len(text.split()) <= 4
        return after_gap or line.is_paragraph or self._draft.tail.endswith(_ENDS)

    def _is_afterword(self, line: Line, after_gap: bool, following: Line | None) -> bool:
        if markers.SIGNATURE.match(line.text):
            return line.text[0].isupper()
        return after_gap and not following and line.text[0].isupper() and not markers.ANSWER.match(line.text)

    def _take_numbered(self, line: Line, marker: Marker) -> None:
        draft, number = self._draft, marker.number[-1]
        if draft and _is_sub_item(draft, line, marker):
            draft.write(f"{draft.tail}\n{line.text}")
            draft.sub_item = marker
        elif draft and _is_wrapped_number(draft, line, marker):
            self._continue(draft, line)
        else:
            self.close_question()
            if number not in (1, self._last_number + 1) and self._last_number:
                numbers = {"number": number, "last": self._last_number}
                self._remarks.note(line.place, _("number %(number)s follows number %(last)s.") % numbers)
            self._draft, self._last_number = _Draft(line, marker, marker.text), number

    def _continue(self, draft: _Draft, line: Line) -> None:
        if draft.outline is None and (answer := markers.ANSWER.match(line.text)):
            draft.outline, draft.sub_item = line.text[answer.end() :], None
        elif markers.SUB_ITEM.match(line.text):
            draft.write(f"{draft.tail}\n{markers.BULLET.sub('– ', line.text)}")
        elif re.search(r"[^\W\d]-$", draft.tail):
            # Russian compounds, such as «кривошипно-ползунный», keep their hyphen.
            keeps = draft.tail.endswith(("но-", "ко-")) or not line.text[0].islower()
            draft.write((draft.tail if keeps else draft.tail[:-1]) + line.text)
            self._remarks.note(line.place, _("a word broken by a hyphen was joined. Check its spelling."))
        else:
            draft.write(f"{draft.tail} {line.text}".lstrip())


def _is_sub_item(draft: _Draft, line: Line, marker: Marker) -> bool:
    own, last, number = draft.marker, draft.sub_item, marker.number[-1]
    if marker.number[:-1] == own.number:
        return True
    is_alike = marker.style == own.style and line.indent < draft.line.indent + 2
    if is_alike and number == own.number[-1] + 1:
        return bool(
            last and last.style == own.style and last.number[-1] + 1 == number and marker.text[:1].islower()
        )
    if last and marker.style == last.style and number == last.number[-1] + 1:
        return True
    return marker.number == (1,) and (not is_alike or draft.tail.endswith(":"))


def _is_wrapped_number(draft: _Draft, line: Line, marker: Marker) -> bool:
    """A year or a quantity that has come to the start of a line."""
    step = marker.number[-1] - draft.marker.number[-1]
    if line.is_paragraph or step == 1 or draft.tail.endswith(_ENDS):
        return False
    return step > 20 or not marker.text[:1].isupper() or marker.style != draft.marker.style
