"""Prepares a variant as the data that the templates' `task-text` and `picture` take."""

from typing import Any

from problems.figures import Figure, draw
from problems.figures.system_fonts import report_unprinted
from problems.i18n.language import Message
from problems.richtext import Node, math_to_tree, to_tree
from problems.richtext.markdown import placeholders
from problems.statements import asked, given_data, given_names, statement_tree, substitutes
from problems.variants.variant import Variant


def task_data(variant: Variant, language: str) -> dict[str, Any]:
    """The statement, data and figure as plain JSON, with nothing of the key in it."""
    statement = variant.scheme.statement.text(language)
    return {
        "statement": statement_tree(variant, language),
        "lines": _lines(variant, statement, language) if statement else [],
        "figure": figure_data(draw(variant, language)),
    }


def equality(symbol: str, value: Node) -> Node:
    return [math_to_tree(symbol), "\u00a0=\u00a0", value]


def labelled(lines: list[tuple[Message, list[Node]]], language: str) -> list[dict[str, Any]]:
    return [{"heading": heading.text(language), "items": items} for heading, items in lines if items]


def _lines(variant: Variant, statement: str, language: str) -> list[dict[str, Any]]:
    """What is asked, and those of the data that the statement does not print itself."""
    printed, values = placeholders(statement), substitutes(variant, language)
    data = zip(given_names(variant), given_data(variant, language), strict=True)
    given = [equality(entry.symbol, entry.quantity) for name, entry in data if name not in printed]
    wanted = [to_tree(line, values, inline=True) for line in asked(variant.scheme, language).values()]
    return labelled([(Message("Given:"), given), (Message("Required:"), wanted)], language)


def report_lettering(figure: Figure) -> None:
    """Reports the characters of its labels that no font has."""
    report_unprinted(character for label in figure.drawing.labels for character in label.lettering.missing)


def figure_data(figure: Figure | None) -> dict[str, Any] | None:
    if figure is None:
        return None
    report_lettering(figure)
    size = {"width": figure.width_mm, "height": figure.height_mm}
    return {"svg": figure.svg, "description": figure.description, **size}
