"""Saves the answers to a ticket's problems, and makes their fields and verdicts.

A ticket may hold several problems, so in a form an answer's name follows its problem's place: "3-vB".
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import datetime

from django.db import transaction

from grader.answers.fields import FIELD_PREFIX, Field, answer_fields
from grader.answers.marking import SentAnswer, marks_for
from grader.answers.reading import MAX_ANSWER_LENGTH, echo_in
from grader.exams.day.seating import locked
from grader.exams.models import Seat, SentAnswers, Ticket, TicketItem

# {answer's name: (text, the language of the page on which it was typed)}
Texts = Mapping[str, tuple[str, str]]


def problems_in(ticket: Ticket) -> list[TicketItem]:
    return list(ticket.items.exclude(revision=None).select_related("revision"))


def typed_for(item: TicketItem, typed: Mapping[str, str]) -> dict[str, str]:
    texts = {name: typed.get(f"{item.position}-{name}", "") for name in item.key}
    return {name: text for name, text in texts.items() if text.strip()}


def texts_in_force(seat: Seat | None, item: TicketItem) -> Texts:
    sent = seat.sent.filter(item=item, is_late=False) if seat else ()
    return {name: (text, each.language) for each in sent for name, text in each.answers.items()}


@transaction.atomic
def save_answers(
    seat: Seat, items: Sequence[TicketItem], typed: Mapping[str, str], language: str, arrived_at: datetime
) -> bool:
    """Keeps even what is unreadable or late, for the examiner to see. Returns whether it came in time."""
    ended_at = locked(seat).sitting.ended_at
    is_late = ended_at is not None and ended_at < arrived_at
    for item in items:
        # A text that could not be read in one language may be readable in this one.
        known = {
            name: text
            for name, (text, typed_in) in texts_in_force(seat, item).items()
            if typed_in == language or not echo_in(item.keyed, name, text, typed_in).cause
        }
        storable = {name: _storable(text) for name, text in typed_for(item, typed).items()}
        if answers := {name: text for name, text in storable.items() if text != known.get(name)}:
            SentAnswers.objects.create(
                seat=seat, item=item, answers=answers, language=language, sent_at=arrived_at, is_late=is_late
            )
    return not is_late


def _storable(text: str) -> str:
    """The text as the database can hold it. What had to be altered stays unreadable."""
    return text[: MAX_ANSWER_LENGTH + 1].replace("\0", "\N{REPLACEMENT CHARACTER}")


def blind_fields(item: TicketItem, texts: Texts, draft: Mapping[str, str], language: str) -> list[Field]:
    """The fields during the sitting. Nothing is marked for them, so they can tell nothing."""
    sent = {name: SentAnswer(*each, is_withheld=True) for name, each in texts.items()}
    return _fields(item, sent, draft, language)


def marked_fields(item: TicketItem, texts: Texts, language: str) -> list[Field]:
    """The fields with their verdicts. Each text is marked in the language in which it was typed."""
    sent = {}
    for name, (text, typed_in) in texts.items():
        others = {other: [each] for other, each in texts.items() if other != name}
        sent[name] = SentAnswer(
            text, typed_in, marks_for(item.keyed, {name: text}, typed_in, earlier=others)[name]
        )
    return _fields(item, sent, {}, language)


def _fields(
    item: TicketItem, sent: Mapping[str, SentAnswer], draft: Mapping[str, str], language: str
) -> list[Field]:
    echoes = {
        n: echo_in(item.keyed, n, each.text, each.language) for n, each in sent.items() if n not in draft
    }
    causes = {name: echo.cause for name, echo in echoes.items() if echo.cause}
    return [
        replace(field, name=f"{FIELD_PREFIX}{item.position}-{field.name.removeprefix(FIELD_PREFIX)}")
        for field in answer_fields(item.keyed, sent, language, draft, causes)
    ]
