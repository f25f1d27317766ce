"""Prepares a variant's data and key for print, for those who check the work."""

from typing import Any

from problems.algebra.writing import for_reader
from problems.definition.schema import Answer
from problems.formulas.symbols import symbol_of
from problems.i18n.language import Message
from problems.printing.tasks import equality, labelled
from problems.richtext import Node, math_to_tree
from problems.statements import given_data, number_text, with_unit
from problems.variants.key import AnswerKey, Key
from problems.variants.variant import Variant

_DIGITS = 4
_MARGIN_DIGITS = 3


def key_data(variant: Variant, key: Key, language: str, *, margins: bool = False) -> list[dict[str, Any]]:
    """Lines for `task-text`. The key is passed in, because a stored one must never be solved again."""
    given, answers = given_nodes(variant, language), answer_nodes(variant, key, language)
    if margins:
        asked = zip(answers, variant.scheme.answers.items(), strict=True)
        answers = [[node, _margin(answer, key[name], language)] for node, (name, answer) in asked]
    lines = labelled([(Message("Given:"), given), (Message("Answers:"), answers)], language)
    if any(r"\frac" in answer.latex for answer in key.values()):
        lines[-1]["tall"] = True
    return lines


def given_nodes(variant: Variant, language: str) -> list[Node]:
    return [equality(entry.symbol, entry.quantity) for entry in given_data(variant, language)]


def answer_nodes(variant: Variant, key: Key, language: str) -> list[Node]:
    return [_answer(name, answer, key[name], language) for name, answer in variant.scheme.answers.items()]


def _margin(answer: Answer, key: AnswerKey, language: str) -> str:
    """How far from the key a number may be."""
    margin = answer.tolerance.margin(key.value, key.largest) if answer.kind == "number" else 0
    if not margin:
        return ""
    return f"\u00a0(±{with_unit(number_text(margin, language, _MARGIN_DIGITS), answer.unit.spell(language))})"


def _answer(name: str, answer: Answer, key: AnswerKey, language: str) -> Node:
    symbol = symbol_of(name, answer.symbol)
    if key.formula:
        formula: Node = (
            math_to_tree(for_reader(key.latex, language))
            if key.latex
            else {"kind": "code", "text": key.formula}
        )
        if answer.kind == "expression":
            return equality(symbol, formula)
        return [math_to_tree(symbol), ": ", formula] if answer.symbol or not key.latex else formula
    digits = min(max(_DIGITS, len(f"{abs(key.value):.0f}")), 15)
    return equality(symbol, with_unit(number_text(key.value, language, digits), answer.unit.spell(language)))
