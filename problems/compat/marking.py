"""Release 0.1's functions for marking."""

from problems.definition.schema import Answer
from problems.formulas.units import Unit
from problems.i18n.language import Text
from problems.marking.marks import judge
from problems.marking.verdicts import Mark
from problems.variants.key import AnswerKey
from problems.variants.variant import Variant


def mark_answer(
    text: str, answer: Answer, key: AnswerKey, language: str, variant: Variant | None = None
) -> Mark:
    """The mark of one answer, with no diagnosis and no follow-through."""
    return judge(text, answer, key, language, variant)[0]


def unit_name(unit: Unit) -> Text:
    return unit.name
