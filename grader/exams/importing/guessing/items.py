"""Tells whether a line with a number or a bullet begins a question, or belongs to the one above."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import takewhile

from django.utils.translation import gettext as _

from grader.exams.importing import markers, roles
from grader.exams.importing.entries import Line
from grader.exams.importing.guessing import phrases
from grader.exams.importing.markers import Marker, marker_of

BULLET = "•"
_TABLE_ROW = Marker((0,), "|", "")


@dataclass
class OpenQuestion:
    """The question that the next line may belong to. `sub_item` is the last numbered one in it."""

    line: Line
    marker: Marker
    sub_item: Marker | None = None
    in_answer: bool = False

    def is_indented(self, line: Line) -> bool:
        return line.indent >= self.line.indent + 2


def item_markers(lines: list[Line]) -> list[Marker | None]:
    """What may begin a question on each line: a number, or in a list without numbers a bullet."""
    free = {
        index: line
        for index, line in enumerate(lines)
        if line.role in (roles.QUESTION, roles.SEVERAL) or not (line.role or line.is_heading)
    }
    found = {at: marker_of(line.text) or (_TABLE_ROW if line.entry else None) for at, line in free.items()}
    if not any(marker and (marker.style or marker.number[0] == 1) for marker in found.values()):
        found = {index: bullet_of(line) for index, line in free.items()}
        capitals = sum(not phrases.first_letter(each.text).islower() for each in found.values() if each)
        plain = sum(phrases.first_letter(line.text).isupper() and not found[at] for at, line in free.items())
        if 3 * capitals < plain:  # The bullets are only sub-items.
            found = {}
    return [found.get(index) for index in range(len(lines))]


def bullet_of(line: Line) -> Marker | None:
    return (
        Marker((0,), BULLET, markers.without_marker(line.text)) if markers.BULLET.match(line.text) else None
    )


def is_inner_list(ahead: Sequence[Marker], own: Marker) -> bool:
    """Whether the markers `ahead` count from 1, and then go on from the question's own number."""
    after = next((each.number for count, each in enumerate(ahead, 1) if each.number != (count,)), None)
    return ahead[0].number == (1,) and after == (*own.number[:-1], own.number[-1] + 1)


def is_sub_item(line: Line, ahead: Sequence[Marker], question: OpenQuestion, before: Line) -> bool:
    """Whether a numbered line belongs to the open question. `ahead` are the markers from this line's on."""
    marker, own, last = ahead[0], question.marker, question.sub_item
    if marker.number[:-1] == own.number or is_inner_list(ahead, own):
        return True
    number = marker.number[-1]
    is_alike = marker.style == own.style and not question.is_indented(line)
    goes_on = last is not None and last.style == marker.style and last.number[-1] + 1 == number
    if is_alike and number == own.number[-1] + 1:
        comes_again = any(each.number == marker.number for each in takewhile(_is_not_first, ahead[1:]))
        return goes_on and (marker.text[:1].islower() or comes_again)
    return goes_on or (marker.number == (1,) and (not is_alike or before.text.endswith(":")))


def _is_not_first(marker: Marker) -> bool:
    return marker.number[-1] != 1


def is_wrapped_number(line: Line, marker: Marker, own: Marker, before: Line) -> bool:
    """Whether a year or a quantity has come to the start of a line."""
    step = marker.number[-1] - own.number[-1]
    is_next = step == 1 and (marker.style or not own.style)
    if line.is_paragraph or is_next or phrases.is_finished(before.text):
        return False
    return step > 20 or not phrases.first_letter(marker.text).isupper() or marker.style != own.style


def question_or_several(line: Line, ahead: Sequence[Marker]) -> tuple[str, str]:
    """The role of a line that begins a question, and the doubt if there is one."""
    parts = markers.numbered_parts(line.text)
    if len(parts) == 1:
        return roles.QUESTION, ""
    following = ahead[1].number[-1] if len(ahead) > 1 else None
    are_sentences = all(re.search(r"(?<!\bрис)(?<!\bсм)(?<!\bfig)[.?;]$", part, re.I) for part in parts[:-1])
    if following == ahead[0].number[-1] + len(parts):
        return roles.SEVERAL, ""
    if following in (None, 0, 1) and (are_sentences or len(parts) > 2):
        return roles.SEVERAL, ""
    doubt = _("the next question seems to begin on the same line.")
    return roles.QUESTION, doubt if are_sentences else ""


def unnumbered_item(line: Line, question: OpenQuestion, before: Line, width: float) -> str:
    """The role of a line that begins with a bullet, a dash or a letter."""
    if question.marker.style == BULLET and markers.BULLET.match(line.text) and not question.is_indented(line):
        is_small = phrases.first_letter(markers.without_marker(line.text)).islower()
        return roles.SUB_ITEM if is_small and question.marker.text.endswith(":") else roles.QUESTION
    is_dash = line.text[0] in "–—" and not line.is_paragraph and before.role != roles.SUB_ITEM
    is_full = len(before.text) > 0.85 * width and before.text[-1].isalpha()
    return roles.CONTINUATION if is_dash and is_full else roles.SUB_ITEM
