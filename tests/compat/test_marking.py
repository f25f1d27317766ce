"""Release 0.1's functions for marking one answer and naming its unit."""

from pkgutil import resolve_name

from problems.definition.schema import Answer
from problems.i18n.language import Text
from problems.variants.key import AnswerKey

SPEED = Answer(formula="1", unit="m/s")


def test_one_answer_is_marked_without_a_variant():
    mark_answer = resolve_name("problems.marking.marks:mark_answer")
    marks = [mark_answer(text, SPEED, AnswerKey(2.5), "en") for text in ("9 km/h", "9", "9 kg")]
    assert [mark.verdict for mark in marks] == ["correct", "wrong", "unreadable"]


def test_a_unit_is_named_in_both_languages():
    assert resolve_name("problems.marking.numbers.conversion:unit_name")(SPEED.unit) == Text("м/с", "m/s")
