"""Spells a variant's key for staff. No student's page may use this module."""

from django.utils.safestring import mark_safe

from grader.answers.fields import symbol_html
from problems.algebra.writing import for_reader
from problems.definition.schema import Answer
from problems.definition.scheme import Scheme
from problems.richtext import math_to_html
from problems.statements import number_text, with_unit
from problems.variants.key import AnswerKey, Key


def key_quantities(scheme: Scheme, key: Key, language: str) -> list[tuple[str, str]]:
    """Each answer's symbol, and its value or formula."""
    return [
        ("" if answer.kind == "equation" else symbol_html(name, answer), _spell(key[name], answer, language))
        for name, answer in scheme.answers.items()
    ]


def spell_number(value: float, answer: Answer, language: str) -> str:
    """A key's value to five figures, with the answer's unit."""
    return with_unit(number_text(value, language, digits=5), answer.unit.spell(language))


def _spell(key: AnswerKey, answer: Answer, language: str) -> str:
    if key.latex:
        return mark_safe(math_to_html(for_reader(key.latex, language)))
    return key.formula or spell_number(key.value, answer, language)
