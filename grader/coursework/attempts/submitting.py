"""Taking a student's answers. Whatever is refused here costs no attempt."""

import uuid
from collections.abc import Mapping
from datetime import datetime

from django.db import transaction
from django.utils.translation import gettext as _

from grader.answers import rate_limits
from grader.answers.reading import Echo, echo_in
from grader.coursework.attempts.lookups import lock_variant
from grader.coursework.attempts.state import AttemptState, state_shown_to_student, with_submission
from grader.coursework.models import Submission, Variant
from grader.coursework.scoring.deadline_rules import penalty_at
from grader.jobs.models import State
from grader.jobs.publishing import publish
from grader.jobs.sqlite_writer import writer_lock
from grader.prepared import insert


class Refusal(Exception):
    """`causes` says, by name, what is wrong with single answers."""

    def __init__(self, message: str, causes: Mapping[str, str] | None = None) -> None:
        super().__init__(message)
        self.message = message
        self.causes = causes or {}


class TooOften(Refusal):
    def __init__(self) -> None:
        super().__init__(
            _("Too many requests in a row. Wait a minute and send it again. No attempt was used.")
        )


def submit(
    variant: Variant, typed: Mapping[str, str], *, language: str, form_key: uuid.UUID, arrived_at: datetime
) -> Submission:
    """Saves an attempt, or returns the one that this form has already made. Raises Refusal."""
    return hand_in(variant, typed, language=language, form_key=form_key, arrived_at=arrived_at)[0]


def hand_in(
    variant: Variant, typed: Mapping[str, str], *, language: str, form_key: uuid.UUID, arrived_at: datetime
) -> tuple[Submission, AttemptState]:
    """As `submit`, with where the student then stands."""
    if not rate_limits.SUBMISSIONS.admits(variant.student.user_id):
        raise TooOften
    if variant.state != State.DONE:
        raise Refusal(_("Your variant is not ready yet."))
    filled = {name: text for name, text in typed.items() if name in variant.key and text.strip()}
    echoes = {name: echo_in(variant, name, text, language) for name, text in filled.items()}
    with writer_lock(), transaction.atomic():
        # Parallel posts take turns here, so each one counts the others' attempts.
        if not lock_variant(variant.pk):
            raise Refusal(_("Your instructor has changed your variant. No attempt was used."))
        standing = state_shown_to_student(variant, arrived_at)
        solved = standing.solved
        answers = {name: text for name, text in filled.items() if name not in solved}
        earlier = next((a.submission for a in standing.attempts if a.submission.form_key == form_key), None)
        is_repeat = all(_was_sent(standing, name, echoes[name]) for name in answers)
        if earlier and is_repeat:
            return earlier, standing
        _check(standing, {name: echoes[name] for name in answers}, arrived_at)
        if is_repeat:
            raise Refusal(_("You have already sent these answers. No attempt was used."))
        number, is_blind = standing.attempts_used + 1, standing.terms.withholds_verdicts(arrived_at)
        if is_blind and penalty_at(standing.terms, number, arrived_at).reasons:
            # The last text counts, so an answer left as it was would be replaced by its penalised self.
            answers = {
                name: text for name, text in answers.items() if not _was_sent(standing, name, echoes[name])
            }
        submission = Submission(
            variant=variant,
            number=number,
            answers=answers,
            language=language,
            submitted_at=arrived_at,
            is_blind=is_blind,
            # A used form with new answers comes from the Back button or a second tab, and must not be lost.
            form_key=uuid.uuid4() if earlier else form_key,
        )
        insert(submission)
        publish(submission)
    return submission, with_submission(standing, submission, arrived_at)


def _check(standing: AttemptState, answers: Mapping[str, Echo], now: datetime) -> None:
    if obstacle := standing.obstacle(now):
        raise Refusal(obstacle)
    if not answers:
        raise Refusal(_("Type at least one answer. No attempt was used."))
    if unreadable := {name: echo.cause for name, echo in answers.items() if echo.cause}:
        raise Refusal(_("Mend the answers that could not be read. No attempt was used."), unreadable)


def _was_sent(standing: AttemptState, name: str, echo: Echo) -> bool:
    """In any spelling. Going back to an answer that was replaced is a change, and is taken."""
    sent = (attempt.submission for attempt in standing.live_attempts(name))
    return echo.reading is not None and any(
        echo_in(standing.variant, name, past.answers[name], past.language).reading == echo.reading
        for past in sent
    )
