"""A token of a typed formula, and a cursor over such tokens."""

from typing import Literal, NamedTuple

from problems.i18n.language import Message
from problems.marking.cursor import TokenCursor
from problems.marking.expressions.roles import Role
from problems.marking.verdicts import Unreadable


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


class Cursor(TokenCursor[Token]):
    """A position in a formula. `term` is the position at which the product that is being read began."""

    term = 0
