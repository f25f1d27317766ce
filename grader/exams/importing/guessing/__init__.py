"""Guesses the role of each line of a list. A role that a line has already is kept, and guides the rest."""

from grader.exams.importing.entries import Line
from grader.exams.importing.guessing.numbering import with_detached_numbers, with_numbered_topics
from grader.exams.importing.guessing.pages import with_page_marks
from grader.exams.importing.guessing.question_headings import with_question_headings
from grader.exams.importing.guessing.sections import without_other_sections
from grader.exams.importing.guessing.sequence import with_remaining_roles


def with_roles(lines: list[Line]) -> list[Line]:
    """The lines, each with a role. None of them may be empty."""
    lines = with_page_marks(with_detached_numbers(lines))
    text = [line for line in lines if not line.is_skipped]
    for step in (without_other_sections, with_question_headings, with_numbered_topics, with_remaining_roles):
        text = step(text)
    guessed = iter(text)
    return [line if line.is_skipped else next(guessed) for line in lines]
