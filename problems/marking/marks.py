"""Marks the answers typed for one variant."""

import logging
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from functools import partial
from types import MappingProxyType

import numpy as np

from problems.definition.schema import Answer
from problems.definition.tolerance import Tolerance
from problems.errors import INVALID_VARIANT, ProblemError
from problems.i18n.language import Message, Text
from problems.marking.ambiguities import readings_of
from problems.marking.diagnoses import FOLLOW_THROUGH, diagnose, explanation_of
from problems.marking.follow_through import followed_from
from problems.marking.kinds import Reading, kind_of, read_answer
from problems.marking.verdicts import Ambiguous, Mark, Unreadable
from problems.variants.key import AnswerKey, Key
from problems.variants.variant import Variant

logger = logging.getLogger(__name__)

FOLLOW_SHARE = Decimal("0.5")
_REMEMBERED = 5

Texts = Mapping[str, Sequence[tuple[str, str]]]


def mark(
    variant: Variant,
    key: Key,
    typed: Mapping[str, str],
    language: str = "en",
    *,
    tolerance: Tolerance | None = None,
    earlier: Texts = MappingProxyType({}),
    follow_share: Decimal = FOLLOW_SHARE,
    accepted: bool = False,
) -> dict[str, Mark]:
    """A mark for each typed answer. `language` is that of the page on which they were typed.

    `tolerance` overrides the problem's. `earlier` holds the student's earlier texts for each answer, with
    their languages, oldest first. `accepted`: the texts were taken as an attempt, perhaps by a release that
    asked fewer questions. Their writer cannot be asked, so a text with several readings gets the best mark.
    """
    answers = variant.scheme.answers
    for name in typed:
        if name not in answers:
            cause = Message(
                "the problem asks for no “{name}”. It asks for: {names}.", name=name, names=list(answers)
            )
            raise ProblemError(cause, INVALID_VARIANT)
    if tolerance:
        answers = {
            name: answer.model_copy(update={"tolerance": tolerance.over(answer.tolerance)})
            for name, answer in answers.items()
        }
    texts = {**earlier, **{name: [*earlier.get(name, ()), (text, language)] for name, text in typed.items()}}
    marker = _Marker(variant, key, answers, texts, follow_share, accepted)
    return {name: marker.mark(name, text, language) for name, text in typed.items()}


def judge(
    text: str, answer: Answer, key: AnswerKey, language: str, variant: Variant | None
) -> tuple[Mark, Reading | None]:
    """The mark of one answer, with no diagnosis or follow-through, and the reading if it is wrong."""
    try:
        reading = read_answer(text, answer, language, variant)
        if kind_of(answer).matches(reading, answer, key):
            return Mark("correct", Decimal(1)), None
    except Unreadable as error:
        return Mark("unreadable", Decimal(0), error.message.in_all_languages()), None
    return Mark("wrong", Decimal(0)), reading


@dataclass(frozen=True)
class _Marker:
    variant: Variant
    key: Key
    answers: Mapping[str, Answer]
    texts: Texts
    follow_share: Decimal
    accepted: bool
    _judgements: dict[tuple[str, str, str], tuple[Mark, Reading | None]] = field(default_factory=dict)

    def mark(self, name: str, text: str, language: str) -> Mark:
        marks = [self._explained(name, each, language) for each in self._spellings(name, text, language)]
        return max(marks, key=lambda each: each.score)

    def _spellings(self, name: str, text: str, language: str) -> list[str]:
        """The text, or one for each of its readings if it was accepted though it has several."""
        if self.accepted and self._judge(name, text, language)[0].verdict == "unreadable":
            read = partial(read_answer, answer=self.answers[name], language=language, variant=self.variant)
            try:
                read(text)
            except Ambiguous as doubt:
                return list(readings_of(doubt, read)[0]) or [text]
            except Unreadable:
                pass
        return [text]

    def _explained(self, name: str, text: str, language: str) -> Mark:
        verdict, wrong = self._judge(name, text, language)
        if wrong is None:
            return verdict
        for explain in (self._followed, self._diagnosed):
            try:
                with np.errstate(all="ignore"):
                    if explained := explain(name, wrong):
                        return explained
            except Exception:
                # The verdict is already known, and no fault in explaining it may lose it.
                logger.exception(
                    "The wrong answer %s of %s cannot be explained.", name, self.variant.problem.slug
                )
        return verdict

    def _judge(self, name: str, typed: str, language: str) -> tuple[Mark, Reading | None]:
        if (name, typed, language) not in self._judgements:
            judgement = judge(typed, self.answers[name], self.key[name], language, self.variant)
            self._judgements[name, typed, language] = judgement
        return self._judgements[name, typed, language]

    def _followed(self, name: str, reading: Reading) -> Mark | None:
        if name not in self.variant.plan.consequences:
            return None
        wrong = {source: self._wrong(source) for source in self.variant.plan.consequences[name].sources}
        sources = followed_from(self.variant, self.key, name, self.answers[name], reading, wrong)
        if not sources:
            return None
        reason = Message(
            "This follows properly from your wrong answer for {sources}. Correct that first.",
            sources=[self._title(source) for source in sources],
        )
        return Mark("wrong", self.follow_share, reason.in_all_languages(), FOLLOW_THROUGH)

    def _wrong(self, name: str) -> list[Reading]:
        latest = list(dict.fromkeys(map(tuple, reversed(self.texts.get(name, ())))))[:_REMEMBERED]
        wrong: list[Reading] = []
        for text, language in latest:
            readings = [
                self._judge(name, each, language)[1] for each in self._spellings(name, text, language)
            ]
            wrong += filter(None, readings) if all(readings) else ()
        return wrong

    def _title(self, name: str) -> Text | Message:
        label = self.answers[name].label
        return Message("“{text}”", text=label) if label else Text(name, name)

    def _diagnosed(self, name: str, reading: Reading) -> Mark | None:
        code = diagnose(self.variant, name, self.answers[name], self.key[name], reading)
        return Mark("wrong", Decimal(0), explanation_of(code), code) if code else None
