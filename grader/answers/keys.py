"""A key as staff read it. No student's page may use this."""

from django.utils.safestring import mark_safe

from grader.coursework.pages import page_context
from problems.algebra.writing import for_reader
from problems.definition.scheme import Scheme
from problems.richtext import math_to_html
from problems.statements import number_text, with_unit
from problems.variants.key import AnswerKey, Key


def key_quantities(scheme: Scheme, key: Key, language: str) -> list[tuple[str, str]]:
    return [
        (
            "" if answer.kind == "equation" else page_context.sign_of(name, answer),
            _spell(key[name], answer.unit.spell(language), language),
        )
        for name, answer in scheme.answers.items()
    ]


def _spell(key: AnswerKey, unit: str, language: str) -> str:
    if key.latex:
        return mark_safe(math_to_html(for_reader(key.latex, language)))
    return key.formula or with_unit(number_text(key.value, language, digits=5), unit)
