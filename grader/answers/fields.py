"""The fields in which a variant's answers are typed, ready for a page. They tell none of the key's values."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property, lru_cache
from typing import NamedTuple

from django.utils import translation
from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext as _

from grader.answers.marking import SentAnswer
from grader.answers.reading import Echo, echo_in
from grader.answers.variants import KeyedVariant
from problems import Problem
from problems.definition.schema import Answer
from problems.definition.scheme import Scheme
from problems.definition.tolerance import Tolerance
from problems.formulas.symbols import symbol_of
from problems.marking import describe_rule, symbols_for
from problems.richtext import math_to_html, to_inline_html

FIELD_PREFIX = "answer-"


@dataclass(frozen=True)
class Reply:
    """A typed answer and its verdict: "waiting" until graded, "saved" while withheld, empty if unsent."""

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
    """The input for one answer. `sent` is its last saved text, and `reply.text` the text to show."""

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


def answer_fields(
    variant: KeyedVariant,
    sent: Mapping[str, SentAnswer],
    language: str,
    typed: Mapping[str, str],
    causes: Mapping[str, str],
    weight: Decimal = Decimal(10),
    tolerance: Tolerance | None = None,
) -> list[Field]:
    """A field for each answer that the variant asks for, with what was sent for it.

    `typed` and `causes` are the texts of a post that was not taken, and why they cannot be read. They
    replace what was sent, so that nothing typed is lost. The fields share `weight` points.
    """
    blanks = _blank_fields(variant.revision.load(), variant.label, weight, tolerance, language)
    has_formulas = any(blank.is_formula for blank in blanks.values())
    if not (typed or sent or has_formulas):
        return list(blanks.values())
    fields = []
    for name, answer in variant.scheme.answers.items():
        saved = reply_to(name, answer, sent.get(name), language)
        reply = _retyped(saved, typed.get(name, saved.text), causes.get(name, ""))
        typed_in = sent[name].language if name in sent and reply is saved else language
        echo = Echo() if name in causes else echo_in(variant, name, reply.text, typed_in)
        symbols = symbols_for(variant.restore(), answer) if answer.is_formula else []
        buttons = tuple(SymbolButton(_typeset(symbol.latex), symbol.typed) for symbol in symbols)
        fields.append(replace(blanks[name], reply=reply, sent=saved.text, echo=echo, buttons=buttons))
    return fields


@lru_cache(maxsize=1024)
def _blank_fields(
    problem: Problem, label: str, weight: Decimal, tolerance: Tolerance | None, language: str
) -> Mapping[str, Field]:
    """The empty fields, which every variant of the scheme has in common."""
    scheme = problem.schemes[label]
    whole = sum(answer.weight for answer in scheme.answers.values())
    with translation.override(language):
        return {
            name: Field(
                name=FIELD_PREFIX + name,
                label=mark_safe(to_inline_html(answer.label.text(language))),
                unit=answer.unit.spell(language),
                rule=_rule(answer, scheme, tolerance, language),
                reply=reply_to(name, answer, None, language),
                sent="",
                echo=Echo(),
                is_formula=answer.is_formula,
                buttons=(),
                points=weight * Decimal(answer.weight / whole),
            )
            for name, answer in scheme.answers.items()
        }


def symbol_html(name: str, answer: Answer) -> SafeString:
    """The answer's symbol, typeset."""
    return _symbol_html(name, answer.symbol)


@lru_cache(maxsize=4096)
def _symbol_html(name: str, symbol: str) -> SafeString:
    return _typeset(symbol_of(name, symbol))


def _rule(answer: Answer, scheme: Scheme, override: Tolerance | None, language: str) -> str:
    if override and answer.kind == "number":
        answer = answer.model_copy(update={"tolerance": override.over(answer.tolerance)})
    return describe_rule(answer, scheme.mechanism is not None).text(language)


def reply_to(name: str, answer: Answer, sent: SentAnswer | None, language: str) -> Reply:
    """What a page shows of one answer, sent or not."""
    is_equation = answer.kind == "equation"
    symbol = escape(_("Equation")) if is_equation and not answer.symbol else symbol_html(name, answer)
    if sent is None:
        return Reply(symbol, "", is_equation=is_equation)
    if mark := sent.mark:
        return Reply(
            symbol, sent.text, mark.verdict, mark.message.text(language), 100 * mark.score, is_equation
        )
    return Reply(symbol, sent.text, "saved" if sent.is_withheld else "waiting", is_equation=is_equation)


def _retyped(sent: Reply, text: str, cause: str) -> Reply:
    if sent.verdict == "correct" or (text == sent.text and not cause):
        return sent
    return replace(sent, text=text, verdict="unreadable" if cause else "", message=cause, percent=Decimal(0))


def _typeset(latex: str) -> SafeString:
    return mark_safe(math_to_html(latex))
