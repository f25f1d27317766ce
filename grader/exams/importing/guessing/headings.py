"""Tells whether a line with no number below a question is a topic, a note or more of the question."""

from dataclasses import dataclass
from itertools import pairwise
from statistics import median

from grader.exams.importing import markers
from grader.exams.importing.entries import Line
from grader.exams.importing.guessing import phrases
from grader.exams.importing.hyphens import ends_in_hyphen

_HEADING_WORDS = 12
_SENTENCE_HEADING_WORDS = 6
# No page is narrower, so a shorter line was ended by its author.
_NARROWEST = 45


@dataclass(frozen=True)
class Context:
    """What surrounds the line.

    `before` is the last line of the question above, and `width` the length at which the text wraps.
    `leads_question` tells that a question comes next, and `restarts` that its number is 1 again.
    `has_wraps` tells that some sentence of the list goes on over two lines.
    `has_topics` tells that the list has had a topic already, and `is_last` that no question follows.
    """

    question: Line
    before: Line
    width: float
    leads_question: bool
    restarts: bool
    has_topics: bool
    in_answer: bool
    is_last: bool
    has_wraps: bool = True


def wrap_width(lines: list[Line]) -> float:
    """The usual length of a line that goes on in the next, or else that of the longest line."""
    wrapped = [
        len(line.text)
        for line, after in pairwise(lines)
        if after.text[0].islower() and not after.is_paragraph and not markers.SUB_ITEM.match(after.text)
    ]
    longest = max((len(line.text) for line in lines), default=0)
    return max(median(wrapped) if wrapped else longest, _NARROWEST)


def has_wraps(lines: list[Line]) -> bool:
    return any(
        len(line.text) >= _NARROWEST
        and not phrases.is_finished(line.text)
        and not (_is_apart(after) or markers.marker_of(after.text) or markers.SUB_ITEM.match(after.text))
        for line, after in pairwise(lines)
    )


def is_heading_shaped(text: str) -> bool:
    is_item = markers.ANSWER.match(text) or markers.SUB_ITEM.match(text)
    return phrases.first_letter(text).isupper() and len(text.split()) <= _HEADING_WORDS and not is_item


def may_name_topic(text: str) -> bool:
    is_note = phrases.is_note(text) and not markers.TITLE.search(text)
    return is_heading_shaped(text) and not (
        is_note or phrases.is_statement(text) or phrases.is_signature(text)
    )


def is_topic(line: Line, context: Context) -> bool:
    text, before = line.text, context.before.text
    if not may_name_topic(text):
        return False
    if context.restarts and not (phrases.is_dangling(before) and not _is_apart(line)):
        return not text.endswith("?")
    if phrases.is_dangling(before) or phrases.opens_no_heading(text) or _is_indented(line, context):
        return False
    is_apart, is_wrap = _is_apart(line), _may_be_wrap(line, context)
    if (phrases.is_in_capitals(text) and not before.isupper()) or phrases.is_subject(text):
        return not context.is_last and (not is_wrap or (context.has_topics and phrases.is_finished(before)))
    if not context.leads_question:
        return False
    if phrases.is_finished(text):
        words = len(text.split())
        if not context.has_topics or context.in_answer:
            is_set_off = line.after_gap and not (line.is_paragraph and context.question.after_gap)
            is_subject = phrases.begins_with_subject(text) and phrases.is_finished(before) and not is_wrap
            return (is_set_off and words <= 4) or (is_subject and words <= _SENTENCE_HEADING_WORDS)
        is_one_sentence = ". " not in text[3:]
        return (words <= _SENTENCE_HEADING_WORDS or is_one_sentence) and (
            is_apart or (phrases.is_finished(before) and not is_wrap)
        )
    if is_apart:
        return True
    if phrases.is_finished(before):
        return context.has_topics or not is_wrap
    return context.has_topics and len(before) + len(text) < 0.8 * context.width and len(text.split()) > 1


def is_closing_note(line: Line, context: Context) -> bool:
    """Whether the line is a signature or a note, such as those that close a list."""
    text, before = line.text, context.before.text
    is_apart = _is_apart(line)
    if ends_in_hyphen(before):
        return False
    if not is_apart and (
        phrases.is_dangling(before) or (_may_be_wrap(line, context) and not phrases.is_finished(before))
    ):
        return False
    if phrases.is_signature(text):
        return is_apart or phrases.is_finished(before) or bool(markers.SIGNATURE.match(text))
    if phrases.first_letter(text).islower() or text.endswith("?") or before.endswith(":"):
        return False
    if phrases.is_note(text):
        return is_apart or context.is_last or not _may_be_wrap(line, context)
    if not context.is_last or context.in_answer or not phrases.first_letter(text).isupper():
        return False
    if phrases.is_statement(text) or phrases.is_title(text):
        return is_apart or not _may_be_wrap(line, context)
    return is_apart and not phrases.is_follow_up(text) and not _is_indented(line, context)


def is_doubtful(line: Line, context: Context) -> bool:
    """Whether a line that is joined to the question above could as well be a topic or a note."""
    stands_alone = phrases.is_finished(context.before.text) and not _may_be_wrap(line, context)
    is_at_edge = context.is_last or (context.leads_question and is_heading_shaped(line.text))
    is_plain = phrases.first_letter(line.text).isupper() and not phrases.is_follow_up(line.text)
    return (
        stands_alone and is_at_edge and is_plain and not context.in_answer and not _is_indented(line, context)
    )


def _is_apart(line: Line) -> bool:
    return line.after_gap or line.is_paragraph


def _is_indented(line: Line, context: Context) -> bool:
    """Whether the line hangs under the question's text. One that is set much further in is centred."""
    return 2 <= line.indent - context.question.indent <= 8


def _may_be_wrap(line: Line, context: Context) -> bool:
    """Whether the line's first word would not have fitted on the line before."""
    if not context.has_wraps and phrases.is_finished(context.before.text):
        return False
    needed = len(context.before.text) + 1 + len(line.text.split()[0])
    return not _is_apart(line) and needed > 0.85 * context.width
