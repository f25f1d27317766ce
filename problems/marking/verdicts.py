"""The results of marking one answer: a mark, or an error for a text that cannot be read."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Literal

from problems.i18n.language import Message, Text

Verdict = Literal["correct", "wrong", "unreadable"]


class Unreadable(Exception):
    """The text has no one meaning. `message` tells its writer why."""

    def __init__(self, message: Message) -> None:
        super().__init__(message)
        self.message = message


class Ambiguous(Unreadable):
    """The text has several meanings. `texts` holds the whole answer, respelled to have each of them."""

    def __init__(self, message: Message, texts: Sequence[str]) -> None:
        super().__init__(message)
        self.texts = texts


@dataclass(frozen=True)
class Mark:
    """The mark of one answer.

    `score` runs from 0 to 1, and `message` is empty where the verdict says it all.
    """

    verdict: Verdict
    score: Decimal
    message: Text = Text()  # noqa: RUF009
    diagnosis: str | None = None

    def to_json(self) -> dict[str, Any]:
        return {
            "verdict": self.verdict,
            "score": str(self.score),
            "message": self.message.to_json(),
            "diagnosis": self.diagnosis,
        }

    @classmethod
    def from_json(cls, stored: Mapping[str, Any]) -> "Mark":
        message = Text.from_json(stored["message"])
        return cls(stored["verdict"], Decimal(stored["score"]), message, stored["diagnosis"])
