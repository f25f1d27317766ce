"""Marks typed answers against a variant's stored key."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from grader.answers.variants import KeyedVariant
from problems.marking import Mark, mark
from problems.variants.key import key_from_json


class SentAnswer(NamedTuple):
    """One answer as typed on a page in `language`. It has no mark until it is graded, or while withheld."""

    text: str
    language: str
    mark: Mark | None = None
    is_withheld: bool = False


def marks_for(
    variant: KeyedVariant, typed: Mapping[str, str], language: str, **rules: Any
) -> dict[str, Mark]:
    """A mark for each typed answer. `rules` are the keyword arguments of `problems.marking.mark`."""
    return mark(variant.restore(), key_from_json(variant.key), typed, language, **rules)
