"""Puts questions together from lines whose roles are known. Nothing here guesses a role."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from django.utils.translation import gettext as _

from grader.exams.importing import hyphens, markers, roles
from grader.exams.importing.entries import TEXTS, Entry, Line, Remarks, language_of
from grader.exams.importing.wording import to_markdown, without_markup

# Well above what any field holds, so the check of the question still refuses it.
_LONGEST = 30_000
_OF_TOPIC = (roles.CONTINUATION,)
_OF_QUESTION = (roles.CONTINUATION, roles.SUB_ITEM, roles.ANSWER)


@dataclass(frozen=True)
class Found:
    """An entry, and the indexes of the lines that its own text and its topic came from.

    If it `is_from_cells`, it began in a row of a table, and takes further rows cell by cell.
    """

    entry: Entry
    lines: Sequence[int]
    topic_lines: Sequence[int]
    is_from_cells: bool


@dataclass
class _Draft:
    """A topic or a question that may go on. `base` holds what the cells of a table have given."""

    line: Line
    lines: list[int]
    text: str = ""
    outline: str | None = None
    base: Entry | None = None
    topic: "_Draft | None" = None
    faults: list[str] = field(default_factory=list)


def assemble(lines: Sequence[Line], remarks: Remarks) -> list[Found]:
    """The questions that the lines make up.

    A continuation, sub-item or outline goes to the last topic or question, past any lines left out.
    """
    known_words = hyphens.words_of("\n".join(line.text for line in lines))
    questions: list[_Draft] = []
    topic: _Draft | None = None
    last: _Draft | None = None
    for index, line in enumerate(lines):
        if line.doubt:
            remarks.note(line.place, line.doubt)
        if line.role == roles.TOPIC:
            topic = last = _Draft(line, [index], line.text)
        elif line.role in (roles.QUESTION, roles.SEVERAL):
            if line.entry and line.entry.topic:
                topic = _Draft(replace(line, is_markdown=False), [], line.entry.topic)
            questions += [replace(draft, topic=topic) for draft in _begin(line, index)]
            last = questions[-1]
        elif last and line.role in (_OF_TOPIC if last is topic else _OF_QUESTION):
            last.lines.append(index)
            _extend(last, line, known_words, remarks)
    remarks.faults += dict.fromkeys(fault for draft in questions for fault in draft.faults)
    return [
        Found(_entry(draft), draft.lines, draft.topic.lines if draft.topic else [], bool(draft.base))
        for draft in questions
    ]


def _begin(line: Line, index: int) -> list[_Draft]:
    base, faults = line.entry, list(line.faults)
    if line.role == roles.SEVERAL:
        if base:
            base = replace(base, **{f"text_{language_of(line.text)}": ""})  # type: ignore[arg-type]
        return [
            _Draft(line, [index], part, base=base, faults=faults)
            for part in markers.numbered_parts(line.text)
        ]
    return [
        _Draft(line, [index], "" if base else markers.without_marker(line.text), base=base, faults=faults)
    ]


def _extend(draft: _Draft, line: Line, known_words: set[str], remarks: Remarks) -> None:
    text = line.text
    if draft.base and line.entry and line.role != roles.ANSWER:
        draft.base = _with_cells(draft.base, line.entry, line.role, known_words)
        draft.faults += line.faults
        return
    if line.role == roles.ANSWER:
        label = markers.ANSWER.match(text)
        text, draft.outline = text[label.end() :] if label else text, draft.outline or ""
    before = draft.text if draft.outline is None else draft.outline
    if len(before) > _LONGEST:
        return
    if line.role == roles.CONTINUATION:
        after = hyphens.joined(before, text, known_words)
        if hyphens.ends_in_hyphen(before):
            remarks.note(line.place, _("a word broken by a hyphen was joined. Check its spelling."))
    else:
        after = f"{before}\n{markers.BULLET.sub('– ', text)}"
    if draft.outline is None:
        draft.text = after
    else:
        draft.outline = after


def _with_cells(entry: Entry, more: Entry, role: str, known_words: set[str]) -> Entry:
    """The entry with each of its texts continued by the cell below."""
    for name in TEXTS:
        before, after = getattr(entry, name), getattr(more, name)
        if after and len(before) <= _LONGEST:
            is_new_line = before and role == roles.SUB_ITEM
            text = f"{before}  \n{after}" if is_new_line else hyphens.joined(before, after, known_words)
            entry = replace(entry, **{name: text})  # type: ignore[arg-type]
    return entry


def _entry(draft: _Draft) -> Entry:
    entry = draft.base or Entry(draft.line.place)
    text, outline = (to_markdown(each or "", draft.line.is_markdown) for each in (draft.text, draft.outline))
    language = language_of(text or entry.text_ru or entry.text_en)
    more = Entry("", **{f"text_{language}": text, f"outline_{language}": outline})  # type: ignore[arg-type]
    entry = _with_cells(entry, more, roles.SUB_ITEM if draft.text[:1] == "\n" else roles.CONTINUATION, set())
    return replace(entry, topic=_title(draft.topic) if draft.topic else "")


def _title(topic: _Draft) -> str:
    text = " ".join(topic.text.split())
    if not topic.lines:
        return text
    return markers.topic_title(
        markers.BULLET.sub("", without_markup(text) if topic.line.is_markdown else text)
    )
