"""A variant and its attempts, made ready for a page. Nothing here reads the key's values."""

from collections.abc import Mapping
from dataclasses import dataclass

from django.utils.safestring import SafeString, mark_safe

from grader.coursework.models import Submission, Variant
from grader.coursework.standing import Attempt, Standing
from problems.definition.schema import Answer
from problems.definition.scheme import Scheme
from problems.figures import draw
from problems.formulas.symbols import symbol_of
from problems.marking import describe_rule
from problems.richtext import math_to_html, to_inline_html
from problems.statements import given_data, statement_html

FIELD_PREFIX = "answer-"


@dataclass(frozen=True)
class Statement:
    html: SafeString
    data: list[tuple[SafeString, str]]
    figure: SafeString | None


@dataclass(frozen=True)
class Reply:
    """One typed answer. `verdict` is "waiting" until it is graded, and empty if it was not sent."""

    symbol: SafeString
    text: str
    verdict: str = ""
    message: str = ""


@dataclass(frozen=True)
class Field:
    name: str
    label: SafeString
    unit: str
    rule: str
    reply: Reply


@dataclass(frozen=True)
class PastAttempt:
    submission: Submission
    replies: list[Reply]


def statement_of(variant: Variant, language: str) -> Statement:
    given = variant.restore()
    figure = draw(given, language)
    return Statement(
        html=mark_safe(statement_html(given, language)),
        data=[(_typeset(entry.symbol), entry.quantity) for entry in given_data(given, language)],
        figure=mark_safe(figure.svg) if figure else None,
    )


def fields_of(
    standing: Standing, language: str, typed: Mapping[str, str], causes: Mapping[str, str]
) -> list[Field]:
    """`typed` and `causes` are those of a post that was refused, so that nothing typed is lost."""
    scheme = scheme_of(standing.variant)
    fields = []
    for name, answer in scheme.answers.items():
        reply = _reply(name, answer, standing.deciding_attempt(name), language)
        text = typed.get(name, reply.text)
        if reply.verdict != "correct" and (text != reply.text or name in causes):
            reply = Reply(reply.symbol, text, "unreadable" if name in causes else "", causes.get(name, ""))
        rule = describe_rule(answer, scheme.mechanism is not None).text(language)
        label = mark_safe(to_inline_html(answer.label.text(language)))
        fields.append(Field(FIELD_PREFIX + name, label, answer.unit.spell(language), rule, reply))
    return fields


def history_of(standing: Standing, language: str) -> list[PastAttempt]:
    """The latest first."""
    asked = scheme_of(standing.variant).answers.items()
    return [
        PastAttempt(
            attempt.submission,
            [_reply(n, answer, attempt, language) for n, answer in asked if n in attempt.submission.answers],
        )
        for attempt in reversed(standing.attempts)
    ]


def scheme_of(variant: Variant) -> Scheme:
    return variant.revision.load().schemes[variant.scheme]


def sign_of(name: str, answer: Answer) -> SafeString:
    return _typeset(symbol_of(name, answer.symbol))


def _reply(name: str, answer: Answer, attempt: Attempt | None, language: str) -> Reply:
    symbol = sign_of(name, answer)
    if attempt is None:
        return Reply(symbol, "")
    text = attempt.submission.answers[name]
    if mark := attempt.marks.get(name):
        return Reply(symbol, text, mark.verdict, mark.message.text(language))
    return Reply(symbol, text, "waiting")


def _typeset(latex: str) -> SafeString:
    return mark_safe(math_to_html(latex))
