"""Takes a student's answers as an attempt. Whatever is refused here costs no attempt."""

import uuid
from collections.abc import Mapping
from datetime import datetime

from django.db import transaction
from django.utils.translation import gettext as _

from grader.answers import rate_limits
from grader.answers.reading import Echo, echo_in
from grader.answers.refusals import Refusal, TooOften
from grader.coursework.attempts.lookups import lock_variant
from grader.coursework.attempts.state import AttemptState, state_shown_to_student, with_submission
from grader.coursework.models import Submission, Variant
from grader.coursework.scoring.changes import scores_changed
from grader.coursework.scoring.deadline_rules import penalty_at
from grader.jobs.models import State
from grader.jobs.prepared_queries import insert
from grader.jobs.publishing import publish
from grader.jobs.sqlite_writer import writer_lock


def submit(
    variant: Variant, typed: Mapping[str, str], *, language: str, form_key: uuid.UUID, arrived_at: datetime
) -> Submission:
    """Saves an attempt, or returns the one that this form has already made. Raises Refusal."""
    return submit_with_state(variant, typed, language=language, form_key=form_key, arrived_at=arrived_at)[0]


def submit_with_state(
    variant: Variant, typed: Mapping[str, str], *, language: str, form_key: uuid.UUID, arrived_at: datetime
) -> tuple[Submission, AttemptState]:
    """As `submit`, but also returns the state that the student then sees."""
    if not rate_limits.SUBMISSIONS.admits(variant.student.user_id):
        raise TooOften
    if variant.state != State.DONE:
        raise Refusal(_("Your variant is not ready yet."))
    filled = {name: text for name, text in typed.items() if name in variant.key and text.strip()}
    echoes = {name: echo_in(variant.keyed, name, text, language) for name, text in filled.items()}
    with writer_lock(), transaction.atomic():
        # Parallel posts wait for each other here, so each one counts the others' attempts.
        if not lock_variant(variant.pk):
            raise Refusal(_("Your instructor has changed your variant. No attempt was used."))
        state = state_shown_to_student(variant, arrived_at)
        solved = state.solved
        answers = {name: text for name, text in filled.items() if name not in solved}
        earlier = next((a.submission for a in state.attempts if a.submission.form_key == form_key), None)
        is_repeat = all(_was_sent(state, name, echoes[name]) for name in answers)
        if earlier and is_repeat:
            return earlier, state
        _check(state, {name: echoes[name] for name in answers}, arrived_at)
        if is_repeat:
            raise Refusal(_("You have already sent these answers. No attempt was used."))
        number, is_blind = state.attempts_used + 1, state.terms.withholds_verdicts(arrived_at)
        if is_blind and penalty_at(state.terms, number, arrived_at).reasons:
            # The last text counts, so an answer left as it was would be replaced by its penalised self.
            answers = {
                name: text for name, text in answers.items() if not _was_sent(state, name, echoes[name])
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
        # An answer sent with no feedback stops counting as soon as another is sent in its place.
        if any(attempt.submission.is_blind for attempt in state.attempts):
            scores_changed(pk=variant.pk)
    return submission, with_submission(state, submission, arrived_at)


def _check(state: AttemptState, answers: Mapping[str, Echo], now: datetime) -> None:
    if obstacle := state.obstacle(now):
        raise Refusal(obstacle)
    if not answers:
        raise Refusal(_("Type at least one answer. No attempt was used."))
    if unreadable := {name: echo.cause for name, echo in answers.items() if echo.cause}:
        raise Refusal(_("Mend the answers that could not be read. No attempt was used."), unreadable)


def _was_sent(state: AttemptState, name: str, echo: Echo) -> bool:
    """Whether this answer is already in force, in any spelling. Going back to a replaced one is a change."""
    sent = (attempt.submission for attempt in state.live_attempts(name))
    return echo.reading is not None and any(
        echo_in(state.variant.keyed, name, past.answers[name], past.language).reading == echo.reading
        for past in sent
    )
