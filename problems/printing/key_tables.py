"""Prints a group's keys on a few pages, for whoever checks the work on paper."""

from collections.abc import Mapping, Sequence
from typing import Any

from problems.i18n.language import Message
from problems.printing.keys import answer_nodes, given_nodes
from problems.printing.sheets import name_variant
from problems.printing.typesetting import typeset
from problems.variants.key import Key
from problems.variants.variant import Variant

Data = dict[str, Any]


def key_row(student: str, variant: Variant, key: Key, language: str) -> Data:
    return {
        "student": student,
        "problem": variant.problem.title.text(language),
        "variant": name_variant(variant.scheme.label, variant.row, language),
        "given": given_nodes(variant, language),
        "answers": answer_nodes(variant, key, language),
        "has_formulas": any(answer.formula for answer in key.values()),
    }


def print_key_tables(
    title: str, tables: Mapping[str, Sequence[Data]], sheets: Sequence[Data], language: str
) -> bytes:
    """The PDF. `tables` holds the rows under each heading. The sheets follow them."""
    columns = [Message("Student"), Message("Data"), Message("Key")]
    data = {
        "columns": [column.text(language) for column in columns],
        "tables": [{"heading": heading, "rows": list(rows)} for heading, rows in tables.items()],
        "sheets": sheets,
    }
    return typeset("key-tables.typ", title, language, data)
