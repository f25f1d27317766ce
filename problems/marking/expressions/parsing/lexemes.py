"""A token of a typed formula, and a cursor over tokens that can quote them in a question."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from problems.i18n.language import Message
from problems.marking.ambiguities import ask
from problems.marking.expressions.roles import Role
from problems.marking.verdicts import Ambiguous, Unreadable


class Token(NamedTuple):
    """A token of a formula. `is_joined`: no space stands before it. It was typed as `source[start:end]`."""

    kind: Literal["number", "symbol", "function", "sign"]
    text: str
    is_joined: bool = False
    source: str = ""
    start: int = 0
    end: int = 0
    role: Role = ""

    @property
    def typed(self) -> str:
        return self.source[self.start : self.end]


END = Token("sign", "")


def too_long() -> Unreadable:
    return Unreadable(Message("The formula is too long or too involved. Simplify it."))


class Cursor:
    """A position among tokens. `term` is the position at which the product that is being read began."""

    def __init__(self, tokens: list[Token]) -> None:
        self.tokens = [*tokens, END, END, END, END]
        self.position = self.term = 0
        self.next = self.tokens[0]

    def peek(self, offset: int) -> Token:
        return self.tokens[self.position + offset]

    def advance(self) -> Token:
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
