"""Finds the parts of a list that hold no questions: reading lists, rules and grading criteria."""

import re
from dataclasses import replace

from grader.exams.importing import markers, roles
from grader.exams.importing.entries import Line
from grader.exams.importing.guessing import phrases
from grader.exams.importing.markers import marker_of
from problems.tables.roles import LEFT_OUT

_RULES = re.compile(
    r"(?:примечания|примечание|замечания|инструкция|(?:методические )?(?:указания"
    r"|рекомендации)(?: (?:по|для|к) .*)?"
    r"|(?:критерии|шкала|система) (?:выставления )?оцен\w+(?: (?:знаний|ответ|на|за|результат).*)?"
    r"|(?:порядок|правила|регламент|условия|форма|структура) (?:проведения |сдачи )?(?:экзамен"
    r"|зач[её]т|билет).*"
    r"|требования к (?:ответ|студент|экзамен).*|notes?|remarks|instructions(?: (?:to|for) .*)?"
    r"|(?:exam(?:ination)? (?:rules|format|procedure))|rules|grading|(?:grading|assessment|marking) "
    r"(?:criteria|scheme|policy|scale))[.:]?",
    re.I,
)
_BOOKISH = re.compile(
    r"литератур|учебник|пособи[яй]|книг|читать|материалы для|полезные|методическое обеспечение|books|reading",
    re.I,
)


def names_other_section(text: str) -> bool:
    """Whether the text is the heading of a reading list, of rules or of grading criteria."""
    title = markers.topic_title(text.strip("*_")).strip("*_")
    return len(title) < 150 and bool(markers.LITERATURE.fullmatch(title) or _RULES.fullmatch(title))


def without_other_sections(lines: list[Line]) -> list[Line]:
    lines, index, last_number = list(lines), 0, 0
    while index < len(lines):
        if not _begins_section(lines, index):
            marker = marker_of(lines[index].text)
            last_number = marker.number[-1] if marker else last_number
            index += 1
            continue
        end = _section_end(lines, index, last_number)
        lines[index:end] = [replace(line, role=line.role or LEFT_OUT) for line in lines[index:end]]
        index = end
    return lines


def _begins_section(lines: list[Line], index: int) -> bool:
    line, following = lines[index], lines[index + 1 : index + 4]
    if line.role:
        return False
    marker = marker_of(line.text)
    if phrases.citation_score(_item_text(lines, index)) > 1 and (marker or _stands_alone(lines, index)):
        return not markers.without_marker(line.text).endswith("?")
    if phrases.first_letter(line.text).islower() and not marker:
        return False
    if marker and not line.is_heading:
        # “5. Sources” may be a question.
        cites = bool(following) and phrases.citation_score(following[0].text) > 0
        return names_other_section(line.text) and (cites or "литератур" in line.text.lower())
    label, colon, rest = line.text.partition(":")
    if names_other_section(line.text) or (colon and rest and markers.LITERATURE.fullmatch(label.strip("*"))):
        return True
    # A heading of any wording, with books below it.
    item = marker_of(following[0].text) if following else None
    if not following or line.entry or markers.SUB_ITEM.match(line.text) or not _stands_alone(lines, index):
        return False
    scores = [phrases.citation_score(_item_text(lines, index + 1 + at)) for at in range(len(following))]
    is_new_list = not item or item.number[-1] == 1
    looks_cited = phrases.begins_with_author(following[0].text) or (len(scores) > 1 and all(scores[:2]))
    are_sources = bool(item) and all(phrases.names_a_source(each.text) for each in following[:2])
    has_books = (
        scores[0] > 1
        or are_sources
        or (is_new_list and (looks_cited or bool(item and _BOOKISH.search(line.text))))
    )
    is_sentence = phrases.is_finished(line.text)
    may_head = not is_sentence or (item and is_new_list and not phrases.is_follow_up(line.text))
    is_signed = markers.SIGNATURE.match(following[0].text)
    return bool(has_books and may_head) and not is_signed and not _is_named_topic(line)


def _is_named_topic(line: Line) -> bool:
    return bool(markers.NAMED_TOPIC.match(line.text)) or phrases.is_subject(line.text)


def _stands_alone(lines: list[Line], index: int) -> bool:
    """Whether the line begins a sentence of its own."""
    line = lines[index]
    is_apart = not index or line.after_gap or line.is_paragraph or line.is_heading or line.text.endswith(":")
    return (is_apart or phrases.is_finished(lines[index - 1].text)) and not line.text[0].islower()


def _item_text(lines: list[Line], index: int) -> str:
    """An item with the line that it wraps onto."""
    line, after = lines[index], lines[index + 1] if index + 1 < len(lines) else None
    if (
        not after
        or after.is_paragraph
        or after.after_gap
        or marker_of(after.text)
        or not marker_of(line.text)
    ):
        return line.text
    return f"{line.text} {after.text}" if phrases.citation_score(line.text) else line.text


def _section_end(lines: list[Line], start: int, last_number: int) -> int:
    """The index after a section: at the next heading of questions, or where their numbering goes on."""
    opening = lines[start]
    is_one_line = phrases.citation_score(opening.text) > 1 or not (
        names_other_section(opening.text) or (len(opening.text) < 80 and ": " not in opening.text)
    )
    own = marker_of(opening.text) if is_one_line else None
    count = own.number[-1] if own else 0
    has_items = False
    for index in range(start + 1, len(lines)):
        line, marker = lines[index], marker_of(lines[index].text)
        if line.role in (roles.TOPIC, roles.QUESTION, roles.SEVERAL, roles.HEADER):
            return index
        if names_other_section(line.text) or phrases.citation_score(_item_text(lines, index)):
            count, has_items = marker.number[-1] if marker else count, has_items or bool(marker)
        elif _heads_questions(lines, index, opening):
            return index
        elif marker:
            number = marker.number[-1]
            follows_books = number == count + 1 and (has_items or not is_one_line)
            is_first = not has_items and index == start + 1 and not is_one_line
            resumes = number == last_number + 1 or (is_one_line and number == count + 1)
            if resumes and not is_first and not (follows_books and (has_items or last_number)):
                return index
            count, has_items = number, True
    return len(lines)


def _heads_questions(lines: list[Line], index: int, opening: Line) -> bool:
    line, following = lines[index], lines[index + 1] if index + 1 < len(lines) else None
    text = re.sub(r"^\w\) ", "", line.text)
    if not following or re.match(
        r"(?i)\W*(?:основн|дополн|обязат|main|addit|requir|option|supplem)\w+\W*$", text
    ):
        return False
    if _is_named_topic(line) or (line.is_heading and 0 < line.level <= opening.level):
        return True
    if (marker_of(line.text) and not line.is_heading) or phrases.citation_score(following.text):
        return False
    if line.is_heading:
        return not 0 < opening.level < line.level
    is_short = len(text.split()) <= 10 and phrases.first_letter(line.text).isupper()
    is_listed = marker_of(following.text) or markers.BULLET.match(following.text) or following.entry
    is_plain = not text.endswith(".") or line.after_gap
    return is_short and bool(is_listed) and is_plain and not line.entry and _stands_alone(lines, index)
