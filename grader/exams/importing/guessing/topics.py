"""Leaves out the headings that name no topic: the list's title, and those with no question below them."""

from dataclasses import replace

from grader.exams.importing import markers, roles
from grader.exams.importing.entries import Line
from grader.exams.importing.guessing import phrases
from problems.tables.roles import LEFT_OUT


def with_real_topics(guessed: list[Line], given: list[Line]) -> list[Line]:
    """The lines, with the headings that name no topic left out.

    `given` are the same lines before the guess. A role that one of them had stays.
    """
    topics = _headings(guessed)
    titles = {index for index, parts in topics.items() if phrases.is_title(_text(guessed, parts))}
    leading = _with_questions(guessed, set(topics))
    # “Questions on statics” and “Questions on dynamics” are topics, where one such heading alone is a title.
    named = [index for index in leading if index in titles and markers.TITLE.search(guessed[index].text)]
    wordings = [guessed[index].text for index in named]
    parallel = set(named) if len(set(wordings)) == len(wordings) > 1 else set()
    first = next((index for index, line in enumerate(guessed) if line.role == roles.QUESTION), 0)
    later = {index for index in named if index > first and index - 1 not in topics}
    settled = {index for index in topics if given[index].role}
    kept = {*_with_questions(guessed, set(topics) - titles | parallel | later | settled), *settled}
    dropped = {
        at for index, parts in topics.items() if index not in kept for at in parts if not given[at].role
    }
    return [replace(line, role=LEFT_OUT) if index in dropped else line for index, line in enumerate(guessed)]


def _headings(lines: list[Line]) -> dict[int, list[int]]:
    """The indexes of each heading's lines, by that of its first."""
    found: dict[int, list[int]] = {}
    parts: list[int] = []
    for index, line in enumerate(lines):
        if line.role == roles.TOPIC:
            parts = found[index] = [index]
        elif line.role == roles.CONTINUATION:
            parts.append(index)
        else:
            parts = []
    return found


def _text(lines: list[Line], parts: list[int]) -> str:
    return " ".join(lines[index].text for index in parts)


def _with_questions(lines: list[Line], topics: set[int]) -> list[int]:
    """Those of the topics that a question follows before the next of them."""
    found, last = [], None
    for index, line in enumerate(lines):
        if index in topics:
            last = index
        elif last is not None and line.role in (roles.QUESTION, roles.SEVERAL):
            found.append(last)
            last = None
    return found
