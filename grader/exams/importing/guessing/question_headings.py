"""Finds the questions that are written as headings, with nothing or with their answers below them."""

from collections import Counter, defaultdict
from dataclasses import replace

from grader.exams.importing import markers, roles
from grader.exams.importing.entries import Line
from grader.exams.importing.guessing import phrases
from grader.exams.importing.markers import marker_of
from problems.tables.roles import LEFT_OUT

_NOTHING, _PROSE, _LIST = "nothing", "prose", "list"


def with_question_headings(lines: list[Line]) -> list[Line]:
    """The lines, with the headings that are questions marked so.

    Headings of one level are alike: all topics or all questions, numbered and plain ones apart.
    """
    groups: dict[tuple[int, bool], list[int]] = defaultdict(list)
    for index, line in enumerate(lines):
        is_named = markers.NAMED_TOPIC.match(line.text) or phrases.is_title(line.text)
        is_numbered = bool(marker_of(line.text))
        if line.is_heading and not line.entry and line.role != LEFT_OUT and (is_numbered or not is_named):
            groups[line.level, is_numbered].append(index)
    has_items = any(
        line.entry or marker_of(line.text) or markers.BULLET.match(line.text)
        for line in lines
        if not line.role
    )
    result = list(lines)
    for (_level, is_numbered), group in groups.items():
        below = Counter(_below(lines, index) for index in group)
        if _are_questions([lines[index].text for index in group], below, is_numbered, has_items):
            for index in group:
                _make_question(result, index, has_answer=2 * below[_NOTHING] < len(group))
    return result


def _below(lines: list[Line], index: int) -> str:
    line, following = lines[index], lines[index + 1] if index + 1 < len(lines) else None
    if not following or following.role == LEFT_OUT:
        return _NOTHING
    if following.is_heading:
        own, other = marker_of(line.text), marker_of(following.text)
        is_child = own and other and len(other.number) > len(own.number)
        return _LIST if following.level > line.level or is_child else _NOTHING
    own, item = marker_of(line.text), marker_of(following.text)
    if own and item and (item.style, item.number) == (own.style, (*own.number[:-1], own.number[-1] + 1)):
        return _NOTHING
    if not (item or following.entry or markers.SUB_ITEM.match(following.text)):
        return _PROSE
    is_sub_item = (
        line.text.endswith(":") or not phrases.first_letter(markers.without_marker(following.text)).isupper()
    )
    return _NOTHING if own and is_sub_item else _LIST


def _are_questions(texts: list[str], below: Counter[str], is_numbered: bool, has_items: bool) -> bool:
    is_called = [(marker := marker_of(text)) and marker.style == "№" and marker.text for text in texts]
    if 2 * sum(
        bool(called) or text.endswith("?") for called, text in zip(is_called, texts, strict=True)
    ) > len(texts):
        return True
    if not is_numbered:
        return not has_items and len(texts) > 1 and 2 * below[_NOTHING] > len(texts)
    if 2 * below[_LIST] >= len(texts):
        return False
    has_subject = any(phrases.is_subject(markers.without_marker(text)) for text in texts)
    return not (has_subject and 2 * below[_PROSE] > len(texts))


def _make_question(lines: list[Line], index: int, *, has_answer: bool) -> None:
    """Makes the heading a question, and gives it the lines below, whatever numbers they have."""
    heading = lines[index]
    if heading.role not in ("", roles.QUESTION):
        return
    lines[index] = replace(heading, is_heading=False, role=roles.QUESTION)
    own = marker_of(heading.text)
    awaits_text = bool(own and not own.text)
    in_answer = False
    for at in range(index + 1, len(lines)):
        line, item = lines[at], marker_of(lines[at].text)
        is_next = own and item and not has_answer and item.style == own.style and item.number > own.number
        if line.is_heading or line.role in (roles.TOPIC, roles.QUESTION) or is_next:
            return
        if item or markers.SUB_ITEM.match(line.text):
            role = roles.SUB_ITEM
        elif markers.ANSWER.match(line.text):
            role = roles.ANSWER
        elif (
            not has_answer
            or phrases.is_signature(line.text)
            or (line.after_gap and phrases.is_note(line.text))
        ):
            return
        elif (
            awaits_text or line.text[0].islower() or (in_answer and not (line.after_gap or line.is_paragraph))
        ):
            role = roles.CONTINUATION
        else:
            role = roles.ANSWER
        in_answer = in_answer or role == roles.ANSWER
        lines[at] = replace(line, role=line.role or role)
