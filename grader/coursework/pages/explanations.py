"""Explains a score, answer by answer."""

from dataclasses import dataclass
from decimal import Decimal

from django.utils.safestring import SafeString

from grader.answers.fields import symbol_html
from grader.coursework.attempts.state import AttemptState
from grader.coursework.models import Correction
from grader.coursework.scoring.deadline_rules import penalty
from grader.coursework.scoring.points import credits_of, points


@dataclass(frozen=True)
class Line:
    """One answer's points.

    `attempt` is the one that counts, or None if no graded attempt gave this answer.
    """

    symbol: SafeString
    worth: Decimal
    points: Decimal = Decimal(0)
    attempt: int | None = None
    verdict: str = ""
    follow_percent: Decimal = Decimal(0)
    penalties: tuple[str, ...] = ()


@dataclass(frozen=True)
class Explanation:
    lines: list[Line]
    is_rounded: bool
    corrections: list[Correction]


def explanation_of(state: AttemptState) -> Explanation | None:
    """The score's explanation, or None while there is nothing to explain or any mark is withheld."""
    if state.is_withheld:
        return None
    corrections = [c for c in state.corrections if c.changes_marks or c.old_key != c.new_key]
    earned = state.earned_points
    if earned is None:
        return Explanation([], False, corrections) if state.manual or corrections else None
    lines = _lines(state)
    return Explanation(lines, sum(line.points for line in lines) != earned, corrections)


def _lines(state: AttemptState) -> list[Line]:
    weight, answers = state.variant.task.weight, state.variant.asked
    whole = sum(Decimal(str(answer.weight)) for answer in answers.values())
    counted = credits_of(state.earnings, state.terms)
    attempts = {attempt.submission.number: attempt for attempt in state.attempts}
    lines = []
    for name, answer in answers.items():
        symbol, worth = (
            symbol_html(name, answer),
            points(weight, [Decimal(str(answer.weight)) / whole]),
        )
        if name not in counted:
            lines.append(Line(symbol, worth))
            continue
        attempt = attempts[counted[name].attempt]
        mark = attempt.marks[name]
        lines.append(
            Line(
                symbol,
                worth,
                points(weight, [counted[name].share]),
                attempt.submission.number,
                mark.verdict,
                follow_percent=Decimal(0) if mark.verdict == "correct" else 100 * mark.score,
                penalties=penalty(state.terms, attempt.submission).reasons if mark.score else (),
            )
        )
    return lines
