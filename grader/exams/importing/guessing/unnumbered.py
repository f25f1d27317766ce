"""Guesses roles in a list with no numbers or bullets, where most lines are questions by themselves."""

from dataclasses import replace

from django.utils.translation import gettext as _

from grader.exams.importing import markers, roles
from grader.exams.importing.entries import Line
from grader.exams.importing.guessing import phrases
from problems.tables.roles import LEFT_OUT


def with_unnumbered_roles(lines: list[Line]) -> list[Line]:
    free = [line.text for line in lines if not line.role and not line.is_heading]
    uses_capitals = 3 * sum(phrases.first_letter(text).isupper() for text in free) >= len(free)
    is_all_capitals = 2 * sum(text.isupper() for text in free) > len(free)
    # Where every line is “I.”, “II.” or “Topic 1.”, those are the questions.
    names_topics = not all(markers.NAMED_TOPIC.match(text) or phrases.is_title(text) for text in free)
    guessed: list[Line] = []
    has_questions = False
    for line in lines:
        text, before = line.text, guessed[-1] if guessed else None
        is_open = before is not None and before.role not in (LEFT_OUT, roles.TOPIC)
        is_marked = names_topics and markers.NAMED_TOPIC.match(text)
        if line.role:
            role = line.role
        elif phrases.is_signature(text) or not any(char.isalpha() for char in text):
            role = LEFT_OUT
        elif line.is_heading or is_marked or (phrases.is_subject(text) and len(text.split()) == 1):
            role = roles.TOPIC
        elif is_open and markers.ANSWER.match(text):
            role = roles.ANSWER
        elif is_open and uses_capitals and markers.SUB_ITEM.match(text):
            role = roles.SUB_ITEM
        elif before and uses_capitals and _goes_on(before, line):
            role = LEFT_OUT if before.role == LEFT_OUT else roles.CONTINUATION
        elif phrases.is_note(text) or (not has_questions and phrases.is_title(text) and text[-1] != "?"):
            role = LEFT_OUT
        else:
            role = roles.TOPIC if phrases.is_in_capitals(text) and not is_all_capitals else roles.QUESTION
        if role == roles.QUESTION and not has_questions and not line.role:
            line = replace(line, doubt=_("the list has no numbers, so every line is taken for a question."))
        has_questions = has_questions or role == roles.QUESTION
        guessed.append(replace(line, role=role))
    return guessed


def _goes_on(before: Line, line: Line) -> bool:
    if line.is_paragraph or phrases.is_finished(before.text):
        return False
    return line.text[0].islower() or (phrases.is_dangling(before.text) and not before.text.endswith(":"))
