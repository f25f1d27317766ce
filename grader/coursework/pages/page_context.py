"""The fields, history and solution of an issued variant, ready for a page.

Only the solution tells the key.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime

from django.utils.safestring import SafeString, mark_safe

from grader.answers.fields import Field, Reply, answer_fields, reply_to
from grader.answers.variants import KeyedVariant
from grader.coursework.attempts.state import AttemptState
from grader.coursework.models import Submission
from grader.coursework.scoring.deadline_rules import penalty
from problems.editor.preparing import preparer


@dataclass(frozen=True)
class PastAttempt:
    """An attempt in the history. `at` is by the course's clock."""

    submission: Submission
    at: datetime
    replies: list[Reply]
    penalties: tuple[str, ...]

    @property
    def clock(self) -> str:
        return f"{self.at:%H:%M:%S}"


def solution_of_variant(variant: KeyedVariant, language: str) -> SafeString:
    """The worked solution or, until a worker has written it, a note that replaces itself with it."""
    return mark_safe(preparer().solution(variant.revision, variant.restore(), language).html)


def fields_of(
    state: AttemptState, language: str, typed: Mapping[str, str], causes: Mapping[str, str]
) -> list[Field]:
    """The fields of an issued variant, each with the attempt that decides it. See `answer_fields`."""
    variant, task = state.variant, state.variant.task
    sent = {name: each.answer(name) for name in variant.key if (each := state.deciding_attempt(name))}
    return answer_fields(variant.keyed, sent, language, typed, causes, task.weight, task.assignment.tolerance)


def history_of(state: AttemptState, language: str) -> list[PastAttempt]:
    """The attempts with their verdicts, the latest first."""
    asked = state.variant.asked.items()
    return [
        PastAttempt(
            attempt.submission,
            attempt.submission.submitted_at.astimezone(state.terms.zone),
            [
                reply_to(n, answer, attempt.answer(n), language)
                for n, answer in asked
                if n in attempt.submission.answers
            ],
            penalty(state.terms, attempt.submission).reasons,
        )
        for attempt in reversed(state.attempts)
    ]
