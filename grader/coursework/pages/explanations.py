"""Why a score is what it is, answer by answer."""

from dataclasses import dataclass
from decimal import Decimal

from django.utils.safestring import SafeString

from grader.coursework.attempts.state import AttemptState
from grader.coursework.models import Correction
from grader.coursework.pages import page_context
from grader.coursework.scoring.deadline_rules import penalty
from grader.coursework.scoring.points import credits_of, points


@dataclass(frozen=True)
class Line:
    """`attempt` is the one that counts, or None if no graded attempt gave this answer."""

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


def explanation_of(standing: AttemptState) -> Explanation | None:
    """None while there is nothing to explain, or while any mark is withheld."""
    if standing.is_withheld:
        return None
    corrections = [c for c in standing.corrections if c.changes_marks or c.old_key != c.new_key]
    earned = standing.earned_points
    if earned is None:
        return Explanation([], False, corrections) if standing.manual or corrections else None
    lines = _lines(standing)
    return Explanation(lines, sum(line.points for line in lines) != earned, corrections)


def _lines(standing: AttemptState) -> list[Line]:
    weight, answers = standing.variant.task.weight, standing.variant.asked
    whole = sum(Decimal(str(answer.weight)) for answer in answers.values())
    counted = credits_of(standing.earnings, standing.terms)
    attempts = {attempt.submission.number: attempt for attempt in standing.attempts}
    lines = []
    for name, answer in answers.items():
        symbol, worth = (
            page_context.sign_of(name, answer),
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
                penalties=penalty(standing.terms, attempt.submission).reasons if mark.score else (),
            )
        )
    return lines
