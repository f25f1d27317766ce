"""Prints task sheets: a page for each variant, with its statement, its figure and perhaps its solution."""

from collections.abc import Sequence
from typing import Any

from problems.i18n.language import Message
from problems.printing.solutions import solution_data
from problems.printing.tasks import task_data
from problems.printing.typesetting import typeset
from problems.solutions import solution_of
from problems.variants.variant import Variant


def print_sheets(variants: Sequence[Variant], language: str, *, solutions: bool = False) -> bytes:
    """One PDF, with each variant on a page of its own."""
    sheets = [sheet_data(variant, language, solution=solutions) for variant in variants]
    return bind_sheets(sheets, sheets[0]["title"], language)


def bind_sheets(sheets: Sequence[dict[str, Any]], title: str, language: str) -> bytes:
    return typeset("sheet.typ", title, language, {"sheets": sheets})


def name_variant(scheme: str, row: str, language: str) -> str:
    parts = [
        Message("Scheme {label}.", label=scheme).text(language) if scheme else "",
        Message("Table row {label}.", label=row).text(language) if row else "",
    ]
    return " ".join(filter(None, parts))


def sheet_data(
    variant: Variant, language: str, *, solution: bool = False, heading: Sequence[str] = ()
) -> dict[str, Any]:
    """The data of one variant's page.

    `heading` says whose sheet it is, in parts that are spread along the top of the page.
    """
    return {
        "heading": list(heading),
        "solution": solution_data(solution_of(variant, language), language) if solution else None,
        "title": variant.problem.title.text(language),
        "variant": name_variant(variant.scheme.label, variant.row, language),
        "source": variant.problem.source.text(language),
        "task": task_data(variant, language),
    }
