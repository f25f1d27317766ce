"""Taking a student's answers. Whatever is refused here costs no attempt."""

import uuid
from collections.abc import Mapping
from datetime import datetime

from django.db import transaction
from django.utils.translation import gettext as _

from grader.coursework.models import Submission, Variant
from grader.coursework.standing import Standing, standing_of
from grader.jobs.models import State
from grader.jobs.publishing import publish
from problems.marking import Unreadable, read_answer

MAX_ANSWER_LENGTH = 2000


class Refusal(Exception):
    """`causes` says, by name, what is wrong with single answers."""

    def __init__(self, message: str, causes: Mapping[str, str] | None = None) -> None:
        super().__init__(message)
        self.message = message
        self.causes = causes or {}


def submit(
    variant: Variant, typed: Mapping[str, str], *, language: str, form_key: uuid.UUID, arrived_at: datetime
) -> Submission:
    """Saves an attempt, or returns the one that this form has already made. Raises Refusal."""
    if variant.state != State.DONE:
        raise Refusal(_("Your variant is not ready yet."))
    filled = {name: text for name, text in typed.items() if name in variant.key and text.strip()}
    causes = _unreadable(variant, filled, language)
    with transaction.atomic():
        # Parallel posts take turns here, so each one counts the others' attempts.
        Variant.objects.select_for_update(no_key=True).only("pk").get(pk=variant.pk)
        standing = standing_of(variant)
        solved = standing.solved
        answers = {name: text for name, text in filled.items() if name not in solved}
        earlier = next((a.submission for a in standing.attempts if a.submission.form_key == form_key), None)
        if earlier and _is_repeat(standing, answers):
            return earlier
        _check(standing, answers, causes, arrived_at)
        submission = variant.submissions.create(
            number=len(standing.attempts) + 1,
            answers=answers,
            language=language,
            submitted_at=arrived_at,
            # A used form with new answers comes from the Back button or a second tab, and must not be lost.
            form_key=uuid.uuid4() if earlier else form_key,
        )
        publish(submission)
    return submission


def _check(standing: Standing, answers: Mapping[str, str], causes: Mapping[str, str], now: datetime) -> None:
    if obstacle := standing.obstacle(now):
        raise Refusal(obstacle)
    if not answers:
        raise Refusal(_("Type at least one answer. No attempt was used."))
    if unreadable := {name: cause for name, cause in causes.items() if name in answers}:
        raise Refusal(_("Mend the answers that could not be read. No attempt was used."), unreadable)
    if _is_repeat(standing, answers):
        raise Refusal(_("You have already sent these answers. No attempt was used."))


def _is_repeat(standing: Standing, answers: Mapping[str, str]) -> bool:
    sent = {(name, text.strip()) for a in standing.attempts for name, text in a.submission.answers.items()}
    return all((name, text.strip()) in sent for name, text in answers.items())


def _unreadable(variant: Variant, typed: Mapping[str, str], language: str) -> dict[str, str]:
    asked = variant.revision.load().schemes[variant.scheme].answers
    causes = {}
    for name, text in typed.items():
        # PostgreSQL cannot store a null character.
        if len(text) > MAX_ANSWER_LENGTH or "\0" in text:
            causes[name] = _("This is too long or holds a control character. Type the answer again.")
            continue
        try:
            read_answer(text, asked[name], language)
        except Unreadable as error:
            causes[name] = error.message.text(language)
    return causes
