"""Task sheets."""

from collections.abc import Sequence
from typing import Any

from problems.language import Message
from problems.printing.tasks import task_data
from problems.printing.typesetting import typeset
from problems.variants.variant import Variant


def print_sheets(variants: Sequence[Variant], language: str) -> bytes:
    """One PDF, with each variant on a page of its own."""
    sheets = [_sheet(variant, language) for variant in variants]
    return typeset("sheet.typ", sheets[0]["title"], language, {"sheets": sheets})


def name_variant(scheme: str, row: str, language: str) -> str:
    parts = [
        scheme and Message("Scheme {label}.", label=scheme).text(language),
        row and Message("Table row {label}.", label=row).text(language),
    ]
    return " ".join(filter(None, parts))


def _sheet(variant: Variant, language: str) -> dict[str, Any]:
    return {
        "title": variant.problem.title.text(language),
        "variant": name_variant(variant.scheme.label, variant.row, language),
        "source": variant.problem.source.text(language),
        "task": task_data(variant, language),
    }
