"""A variant and its attempts, made ready for a page. Only the solution tells the key's values."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import datetime
from decimal import Decimal
from functools import cached_property, lru_cache
from typing import NamedTuple

from django.utils import translation
from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext as _

from grader.answers.reading import Echo, echo_in
from grader.coursework.attempts.state import Attempt, AttemptState
from grader.coursework.models import Submission, Variant
from grader.coursework.scoring.deadline_rules import penalty
from problems import Problem
from problems.definition.schema import Answer
from problems.definition.scheme import Scheme
from problems.definition.tolerance import Tolerance
from problems.editor.preparing import preparer
from problems.formulas.symbols import symbol_of
from problems.marking import describe_rule, symbols_for
from problems.richtext import math_to_html, to_inline_html

FIELD_PREFIX = "answer-"


@dataclass(frozen=True)
class Reply:
    """`verdict` is "waiting" until it is graded, "saved" while withheld, empty if unsent."""

    symbol: SafeString
    text: str
    verdict: str = ""
    message: str = ""
    percent: Decimal = Decimal(0)
    is_equation: bool = False

    @property
    def judgement(self) -> "Judgement":
        return Judgement(self.symbol, self.verdict, self.message, self.percent, self.is_equation)


class Judgement(NamedTuple):
    """A reply without the student's text, so that many pages share its markup."""

    symbol: SafeString
    verdict: str
    message: str
    percent: Decimal
    is_equation: bool


class SymbolButton(NamedTuple):
    html: SafeString
    typed: str


class Frame(NamedTuple):
    """A field without the student's text."""

    name: str
    label: SafeString
    unit: str
    rule: str
    reply: Judgement
    is_formula: bool
    buttons: tuple[SymbolButton, ...]
    points: Decimal
    is_typed: bool
    is_read: bool


@dataclass(frozen=True)
class Field:
    name: str
    label: SafeString
    unit: str
    rule: str
    reply: Reply
    sent: str
    echo: Echo
    is_formula: bool
    buttons: tuple[SymbolButton, ...]
    points: Decimal

    @cached_property
    def frame(self) -> Frame:
        return Frame(
            self.name,
            self.label,
            self.unit,
            self.rule,
            self.reply.judgement,
            self.is_formula,
            self.buttons,
            self.points,
            is_typed=bool(self.reply.text or self.sent),
            is_read=self.echo.reading is not None,
        )


@dataclass(frozen=True)
class PastAttempt:
    """`at` is by the course's clock."""

    submission: Submission
    at: datetime
    replies: list[Reply]
    penalties: tuple[str, ...]

    @property
    def clock(self) -> str:
        return f"{self.at:%H:%M:%S}"


def solution_of_variant(variant: Variant, language: str) -> SafeString:
    """Or, until a worker has written it, a note that replaces itself with it."""
    return mark_safe(preparer().solution(variant.revision, variant.restore(), language).html)


def fields_of(
    standing: AttemptState, language: str, typed: Mapping[str, str], causes: Mapping[str, str]
) -> list[Field]:
    """`typed` and `causes` are those of a post that made no attempt, so that nothing typed is lost."""
    variant, task = standing.variant, standing.variant.task
    tolerance = task.assignment.tolerance
    blanks = _blank_fields(variant.revision.load(), variant.scheme, task.weight, tolerance, language)
    has_formulas = any(blank.is_formula for blank in blanks.values())
    if not (typed or standing.attempts or has_formulas):
        return list(blanks.values())
    fields = []
    for name, answer in variant.asked.items():
        attempt = standing.deciding_attempt(name)
        sent = _reply(name, answer, attempt, language)
        reply = _retyped(sent, typed.get(name, sent.text), causes.get(name, ""))
        typed_in = attempt.submission.language if attempt and reply is sent else language
        echo = Echo() if name in causes else echo_in(variant, name, reply.text, typed_in)
        symbols = symbols_for(variant.restore(), answer) if answer.is_formula else []
        buttons = tuple(SymbolButton(_typeset(symbol.latex), symbol.typed) for symbol in symbols)
        fields.append(replace(blanks[name], reply=reply, sent=sent.text, echo=echo, buttons=buttons))
    return fields


@lru_cache(maxsize=1024)
def _blank_fields(
    problem: Problem, label: str, weight: Decimal, tolerance: Tolerance | None, language: str
) -> Mapping[str, Field]:
    """What every variant of the scheme has in common."""
    scheme = problem.schemes[label]
    whole = sum(answer.weight for answer in scheme.answers.values())
    with translation.override(language):
        return {
            name: Field(
                name=FIELD_PREFIX + name,
                label=mark_safe(to_inline_html(answer.label.text(language))),
                unit=answer.unit.spell(language),
                rule=_rule(answer, scheme, tolerance, language),
                reply=_reply(name, answer, None, language),
                sent="",
                echo=Echo(),
                is_formula=answer.is_formula,
                buttons=(),
                points=weight * Decimal(answer.weight / whole),
            )
            for name, answer in scheme.answers.items()
        }


def history_of(standing: AttemptState, language: str) -> list[PastAttempt]:
    """The latest first."""
    asked = standing.variant.asked.items()
    return [
        PastAttempt(
            attempt.submission,
            attempt.submission.submitted_at.astimezone(standing.terms.zone),
            [_reply(n, answer, attempt, language) for n, answer in asked if n in attempt.submission.answers],
            penalty(standing.terms, attempt.submission).reasons,
        )
        for attempt in reversed(standing.attempts)
    ]


def scheme_of(variant: Variant) -> Scheme:
    return variant.revision.load().schemes[variant.scheme]


def sign_of(name: str, answer: Answer) -> SafeString:
    return _sign(name, answer.symbol)


@lru_cache(maxsize=4096)
def _sign(name: str, symbol: str) -> SafeString:
    return _typeset(symbol_of(name, symbol))


def _rule(answer: Answer, scheme: Scheme, override: Tolerance | None, language: str) -> str:
    if override and answer.kind == "number":
        answer = answer.model_copy(update={"tolerance": override.over(answer.tolerance)})
    return describe_rule(answer, scheme.mechanism is not None).text(language)


def _reply(name: str, answer: Answer, attempt: Attempt | None, language: str) -> Reply:
    is_equation = answer.kind == "equation"
    symbol = escape(_("Equation")) if is_equation and not answer.symbol else sign_of(name, answer)
    if attempt is None:
        return Reply(symbol, "", is_equation=is_equation)
    text = attempt.submission.answers[name]
    if mark := attempt.marks.get(name):
        return Reply(symbol, text, mark.verdict, mark.message.text(language), 100 * mark.score, is_equation)
    return Reply(symbol, text, "saved" if attempt.is_withheld else "waiting", is_equation=is_equation)


def _retyped(sent: Reply, text: str, cause: str) -> Reply:
    if sent.verdict == "correct" or (text == sent.text and not cause):
        return sent
    return replace(sent, text=text, verdict="unreadable" if cause else "", message=cause, percent=Decimal(0))


def _typeset(latex: str) -> SafeString:
    return mark_safe(math_to_html(latex))
