"""A cursor over the tokens of a typed number or formula, which can quote them in a question."""

from collections.abc import Sequence
from typing import Generic, Protocol, TypeVar

from problems.i18n.language import Message
from problems.marking.ambiguities import DEGREES, ask
from problems.marking.verdicts import Ambiguous


class Quotable(Protocol):
    """A token that was typed as `source[start:end]`."""

    @property
    def text(self) -> str: ...
    @property
    def source(self) -> str: ...
    @property
    def start(self) -> int: ...
    @property
    def end(self) -> int: ...


T = TypeVar("T", bound=Quotable)


class TokenCursor(Generic[T]):
    """A position among tokens, where `next` is the one to be read. After the last comes `end`."""

    def __init__(self, tokens: list[T], end: T) -> None:
        self.tokens = [*tokens, end, end, end, end]
        self.position = 0
        self.next = self.tokens[0]

    def peek(self, offset: int) -> T:
        return self.tokens[self.position + offset]

    def advance(self) -> T:
        self.position += 1
        token, self.next = self.next, self.tokens[self.position]
        return token

    def take(self, *signs: str) -> str:
        return self.advance().text if self.next.text in signs else ""

    def typed(self, start: int, end: int | None = None) -> str:
        """The text of the tokens from `start` up to `end`, or up to the next one."""
        first, last = self.tokens[start], self.tokens[(self.position if end is None else end) - 1]
        return first.source[first.start : last.end]

    def doubt(self, question: Message, start: int, spellings: Sequence[str]) -> Ambiguous:
        """The question about the tokens from `start` up to the next one."""
        first = self.tokens[start]
        return ask(question, first.source, (first.start, self.peek(-1).end), spellings)

    def bracketed(self, start: int, operand: int, ends: Sequence[int]) -> list[str]:
        """The text from `start`, with brackets from `operand` to each of `ends`, the farthest first."""
        whole, lead = self.typed(start), self.tokens[operand].start - self.tokens[start].start
        cuts = [len(self.typed(start, end)) for end in sorted(set(ends), reverse=True)]
        return [f"{whole[:lead].rstrip()}({whole[lead:cut]}){whole[cut:]}" for cut in cuts]

    def doubt_about_angle(self, start: int, operand: int) -> Ambiguous:
        """The question whether the argument that began at `operand` is in degrees or in radians."""
        lead, typed = self.typed(start, operand), self.typed(operand)
        typed = typed.strip("()") if self.position - operand <= 3 else typed
        return self.doubt(DEGREES, start, [f"{lead}({typed}°)", f"{lead}({typed} rad)"])
