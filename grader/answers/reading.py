"""Reads a typed answer and shows how it was understood. It uses no key, so it tells nothing of the answer."""

from dataclasses import dataclass

from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext as _

from grader.answers.variants import KeyedVariant
from problems.definition.schema import Answer
from problems.marking import Reading, Unreadable, read_answer
from problems.marking.expressions.reading import MAX_LENGTH
from problems.richtext import math_to_html
from problems.variants.variant import Variant

MAX_ANSWER_LENGTH = MAX_LENGTH


@dataclass(frozen=True)
class Echo:
    """A text's reading, or the cause of its having none. A blank text has neither."""

    reading: Reading | None = None
    cause: str = ""
    language: str = "en"

    @property
    def html(self) -> SafeString:
        return mark_safe("" if self.reading is None else math_to_html(self.reading.latex(self.language)))


def echo_of(given: Variant, name: str, text: str, language: str) -> Echo:
    """How a text reads as the answer `name` of this variant."""
    return _echo(given.scheme.answers[name], given, text, language)


def echo_in(variant: KeyedVariant, name: str, text: str, language: str) -> Echo:
    """As `echo_of`, but restores the variant only for a formula: a number reads the same in all of them."""
    answer = variant.scheme.answers[name]
    return _echo(answer, variant.restore() if answer.is_formula else None, text, language)


def _echo(answer: Answer, given: Variant | None, text: str, language: str) -> Echo:
    if not text.strip():
        return Echo()
    # PostgreSQL cannot store a null character.
    if len(text) > MAX_ANSWER_LENGTH or "\0" in text:
        return Echo(cause=_("This is too long or holds a control character. Type the answer again."))
    try:
        return Echo(read_answer(text, answer, language, given), language=language)
    except Unreadable as error:
        return Echo(cause=error.message.text(language))
