"""Goes through a list from the top, and gives a role to each line that has none yet."""

from dataclasses import replace

from django.utils.translation import gettext as _

from grader.exams.importing import markers, roles
from grader.exams.importing.entries import Line
from grader.exams.importing.guessing import headings, items, phrases
from grader.exams.importing.guessing.items import OpenQuestion
from grader.exams.importing.guessing.topics import with_real_topics
from grader.exams.importing.guessing.unnumbered import with_unnumbered_roles
from grader.exams.importing.markers import Marker, marker_of
from problems.tables.roles import LEFT_OUT

_LOOK_AHEAD = 50
_FIRST_YEAR = 1900


def with_remaining_roles(lines: list[Line]) -> list[Line]:
    found = items.item_markers(lines)
    guessed = _Guesser(lines, found).run() if any(found) else with_unnumbered_roles(lines)
    return with_real_topics(guessed, lines)


class _Guesser:
    def __init__(self, lines: list[Line], found: list[Marker | None]) -> None:
        self._lines, self._markers = list(lines), found
        self._width, self._has_wraps = headings.wrap_width(lines), headings.has_wraps(lines)
        self._last_item = max(index for index, marker in enumerate(found) if marker)
        self._question: OpenQuestion | None = None
        self._topic: Line | None = None
        self._before = lines[0]
        self._has_topics = self._has_questions = False
        self._last_number = 0

    def run(self) -> list[Line]:
        for index, line in enumerate(self._lines):
            role, doubt = (line.role, "") if line.role else self._guess(index)
            line = replace(line, role=role, doubt=line.doubt or doubt or self._gap_in_numbers(line, role))
            self._lines[index] = line
            self._remember(line, self._markers[index])
        return self._lines

    def _gap_in_numbers(self, line: Line, role: str) -> str:
        """What to say if the line is a question whose number is not the next."""
        marker, last = marker_of(line.text), self._last_number
        if (
            role != roles.QUESTION
            or not marker
            or not last
            or line.entry
            or marker.number[-1] in (1, last + 1)
        ):
            return ""
        return _("number %(number)s follows number %(last)s.") % {"number": marker.number[-1], "last": last}

    def _remember(self, line: Line, marker: Marker | None) -> None:
        if line.role in (roles.QUESTION, roles.SEVERAL):
            marker = marker or items.bullet_of(line) or self._inherited(line)
            count = len(markers.numbered_parts(line.text)) if line.role == roles.SEVERAL else 1
            self._last_number = marker.number[-1] + count - 1
            self._question = OpenQuestion(
                line, replace(marker, number=(*marker.number[:-1], self._last_number))
            )
            self._topic, self._has_questions = None, True
        elif line.role == roles.TOPIC:
            self._question, self._topic, self._has_topics = None, line, True
        elif line.role == LEFT_OUT:
            self._question = None
        elif self._question and line.role == roles.SUB_ITEM:
            self._question.sub_item = marker_of(line.text) or self._question.sub_item
        elif self._question and line.role == roles.ANSWER:
            self._question.in_answer, self._question.sub_item = True, None
        self._before = line

    def _inherited(self, line: Line) -> Marker:
        """The marker of a question that has none, so that the numbers after it go on from those before."""
        last = self._question.marker if self._question else Marker((self._last_number,), ".", "")
        return replace(last, text=line.text)

    def _guess(self, index: int) -> tuple[str, str]:
        """The role, and the doubt if there is one."""
        line = self._lines[index]
        if line.is_heading or self._is_named_topic(line):
            return self._heading(line), ""
        if line.entry:
            return items.question_or_several(line, self._ahead(index))
        if self._markers[index]:
            return self._item(index)
        if self._question:
            return self._below_question(index, self._question)
        return self._between_questions(index), ""

    def _is_named_topic(self, line: Line) -> bool:
        if line.entry or line.text[0].islower() or not markers.NAMED_TOPIC.match(line.text):
            return False
        is_initial = line.text[1] == "." and phrases.is_dangling(self._before.text)  # “I. Newton”
        return not (self._question and is_initial)

    def _heading(self, line: Line) -> str:
        if self._continues_topic(line):
            return roles.CONTINUATION
        return (
            LEFT_OUT if _is_ticket(marker_of(line.text)) or phrases.is_signature(line.text) else roles.TOPIC
        )

    def _continues_topic(self, line: Line) -> bool:
        text, before = line.text, self._before.text
        if not self._topic or self._before.role == LEFT_OUT or markers.NAMED_TOPIC.match(text):
            return False
        if markers.NAMED_TOPIC.fullmatch(before):
            return headings.is_heading_shaped(text) and not phrases.is_title(text)
        goes_on = text[0].islower() or (phrases.is_dangling(before) and not before.endswith(":"))
        return goes_on and not line.after_gap and not markers.SUB_ITEM.match(text)

    def _item(self, index: int) -> tuple[str, str]:
        line, ahead, following = self._lines[index], self._ahead(index), self._next_marker(index)
        marker, question = ahead[0], self._question
        if _is_ticket(marker) and following and following.style != marker.style:
            return LEFT_OUT, ""
        if question and marker.style == items.BULLET:
            return items.unnumbered_item(line, question, self._before, self._width), ""
        if question and items.is_sub_item(line, ahead, question, self._before):
            return roles.SUB_ITEM, ""
        if question and items.is_wrapped_number(line, marker, question.marker, self._before):
            return roles.CONTINUATION, ""
        is_stray = not marker.style and marker.number[-1] not in (1, self._last_number + 1)
        if marker.number[0] > _FIRST_YEAR > self._last_number or (is_stray and phrases.is_title(line.text)):
            return LEFT_OUT, ""
        return items.question_or_several(line, ahead)

    def _below_question(self, index: int, question: OpenQuestion) -> tuple[str, str]:
        line = self._lines[index]
        if markers.ANSWER.match(line.text):
            return roles.ANSWER, ""
        if line.text.startswith("* ") and index > self._last_item and phrases.is_note(line.text):
            return LEFT_OUT, ""  # A footnote to the questions that are marked with an asterisk.
        if markers.SUB_ITEM.match(line.text):
            return items.unnumbered_item(line, question, self._before, self._width), ""
        if self._before is question.line and not question.marker.text and not question.line.entry:
            return roles.CONTINUATION, ""
        context = self._context(index, question)
        if headings.is_topic(line, context):
            return self._heading(line), ""
        if headings.is_closing_note(line, context):
            return LEFT_OUT, ""
        doubt = _("this line is joined to the question above, but may be a topic or a note.")
        return roles.CONTINUATION, doubt if headings.is_doubtful(line, context) else ""

    def _between_questions(self, index: int) -> str:
        """The role of a line with no number, where no question is open."""
        line, topic = self._lines[index], self._topic
        if self._continues_topic(line):
            return roles.CONTINUATION
        if markers.BULLET.match(line.text):
            return roles.QUESTION if topic and self._has_questions else LEFT_OUT
        leads_bullets = self._has_questions and any(map(items.bullet_of, self._lines[index + 1 : index + 2]))
        if not (self._led_marker(index) or leads_bullets) or not headings.may_name_topic(line.text):
            return LEFT_OUT
        if line.text[0] in '«"“' and index and phrases.is_title(self._before.text):
            return LEFT_OUT
        is_lead_in = line.text.endswith(":") or phrases.is_title(line.text)
        if topic and not phrases.is_title(topic.text) and (topic.is_heading or is_lead_in):
            return LEFT_OUT
        return self._heading(line)

    def _ahead(self, index: int) -> list[Marker]:
        return [marker for marker in self._markers[index : index + _LOOK_AHEAD] if marker]

    def _next_marker(self, index: int) -> Marker | None:
        return self._markers[index + 1] if index + 1 < len(self._lines) else None

    def _led_marker(self, index: int) -> Marker | None:
        """The marker on the next line, or on the one after it if this line is unfinished and wraps."""
        line, marker = self._lines[index], self._next_marker(index)
        if marker or index + 1 == len(self._lines) or phrases.is_finished(line.text):
            return marker
        after = self._lines[index + 1].text
        wraps = after[0].islower() and not markers.SUB_ITEM.match(after)
        is_apart = not self._question or (line.after_gap and self._has_topics)
        return self._next_marker(index + 1) if wraps and is_apart else None

    def _context(self, index: int, question: OpenQuestion) -> headings.Context:
        following, own = self._led_marker(index), question.marker
        is_alike = following is not None and following.style == own.style
        begins = following is not None and following.number[-1] == 1
        is_inner = begins and (not is_alike or items.is_inner_list(self._ahead(index), own))
        # Markdown may number every item 1.
        is_always_one = own.number[-1] == 1 and question.line.is_markdown
        return headings.Context(
            question=question.line,
            before=self._before,
            width=self._width,
            leads_question=following is not None and not is_inner,
            restarts=begins and not is_inner and not is_always_one,
            has_topics=self._has_topics,
            in_answer=question.in_answer,
            is_last=index > self._last_item,
            has_wraps=self._has_wraps,
        )


def _is_ticket(marker: Marker | None) -> bool:
    """Whether the line is “Ticket 5” or the like, with no text of its own."""
    return marker is not None and marker.style == "№" and not marker.text
