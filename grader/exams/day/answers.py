"""The answers to a ticket's problems, read and marked as coursework's are.

A ticket may hold several problems, so in a form an answer's name follows its problem's place: "3-vB".
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import datetime

from django.db import transaction

from grader.answers.reading import MAX_ANSWER_LENGTH, echo_of
from grader.coursework.attempts.state import Attempt, AttemptState
from grader.coursework.models import Assignment, Feedback, Submission, Task, Variant
from grader.coursework.pages import page_context
from grader.coursework.scoring.deadline_rules import DeadlineRules
from grader.exams.day.seating import locked
from grader.exams.models import Seat, SentAnswers, Ticket, TicketItem
from problems.marking import mark
from problems.variants.key import key_from_json

# {answer's name: (text, the language of the page on which it was typed)}
Texts = Mapping[str, tuple[str, str]]


def problems_in(ticket: Ticket) -> list[TicketItem]:
    return list(ticket.items.exclude(revision=None).select_related("revision"))


def as_variant(item: TicketItem) -> Variant:
    """For the code that shows and marks variants. It is never saved."""
    return Variant(
        task=Task(assignment=Assignment()),
        revision=item.revision,
        scheme=item.scheme,
        row=item.row,
        parameters=item.parameters,
        key=item.key,
    )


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
        given = as_variant(item).restore()
        # A text that could not be read in one language may be readable in this one.
        known = {
            name: text
            for name, (text, typed_in) in texts_in_force(seat, item).items()
            if typed_in == language or not echo_of(given, name, text, typed_in).cause
        }
        storable = {name: _storable(text) for name, text in typed_for(item, typed).items()}
        if answers := {name: text for name, text in storable.items() if text != known.get(name)}:
            SentAnswers.objects.create(
                seat=seat, item=item, answers=answers, language=language, sent_at=arrived_at, is_late=is_late
            )
    return not is_late


def _storable(text: str) -> str:
    """What had to be altered stays unreadable. PostgreSQL cannot store a null character."""
    return text[: MAX_ANSWER_LENGTH + 1].replace("\0", "\N{REPLACEMENT CHARACTER}")


def blind_fields(
    item: TicketItem, texts: Texts, draft: Mapping[str, str], language: str
) -> list[page_context.Field]:
    """Nothing is marked for them, so they can tell nothing."""
    attempts = [Attempt(_submission(name, texts), {}, {}, is_withheld=True) for name in texts]
    return _fields(item, texts, attempts, draft, language)


def marked_fields(item: TicketItem, texts: Texts, language: str) -> list[page_context.Field]:
    given, key = as_variant(item).restore(), key_from_json(item.key)
    attempts = []
    for name, (text, typed_in) in texts.items():
        others = {other: [sent] for other, sent in texts.items() if other != name}
        marks = mark(given, key, {name: text}, typed_in, earlier=others)
        attempts.append(Attempt(_submission(name, texts), marks, {}))
    return _fields(item, texts, attempts, {}, language)


def _submission(name: str, texts: Texts) -> Submission:
    text, language = texts[name]
    return Submission(answers={name: text}, language=language)


def _fields(
    item: TicketItem, texts: Texts, attempts: list[Attempt], draft: Mapping[str, str], language: str
) -> list[page_context.Field]:
    variant = as_variant(item)
    given = variant.restore()
    echoes = {name: echo_of(given, name, *sent) for name, sent in texts.items() if name not in draft}
    causes = {name: echo.cause for name, echo in echoes.items() if echo.cause}
    standing = AttemptState(variant, DeadlineRules(None, None, Feedback.DIAGNOSES), attempts)
    placed = f"{page_context.FIELD_PREFIX}{item.position}-"
    return [
        replace(field, name=placed + field.name.removeprefix(page_context.FIELD_PREFIX))
        for field in page_context.fields_of(standing, language, draft, causes)
    ]
