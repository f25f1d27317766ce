"""A key holds the right answers of one variant, in the form in which they are stored."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from typing import Any, TypeAlias


@dataclass(frozen=True)
class AnswerKey:
    """One right answer. Its `value` and `largest`, the variant's largest such quantity, are in its unit.

    An expression or an equation (its left side less its right) is kept in SI as its `samples` at the
    symbols' `points`, and as a `formula` with its `latex` for people to read. Its `value` is the first
    sample. A closed form too long to write has no `latex`, and its `formula` is the author's own.
    `noise` is the samples' relative error, where the author's formula loses digits.
    """

    value: float
    largest: float = 0.0
    formula: str = ""
    points: dict[str, list[float]] = field(default_factory=dict)
    samples: list[float] = field(default_factory=list)
    latex: str = ""
    noise: float = 0.0


Key: TypeAlias = dict[str, AnswerKey]


def key_to_json(key: Key) -> dict[str, dict[str, Any]]:
    return {
        name: {part: value for part, value in asdict(answer).items() if value or part == "value"}
        for name, answer in key.items()
    }


def key_from_json(stored: Mapping[str, Mapping[str, Any]]) -> Key:
    return {name: AnswerKey(**parts) for name, parts in stored.items()}
