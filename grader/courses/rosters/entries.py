"""The values that reading a roster gives, its errors, and the keys by which groups and numbers match."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from grader.courses.rosters.names import Name
from grader.courses.search import fold
from problems.errors import ProblemError
from problems.i18n.language import Message
from problems.tables.roles import GridReading

INVALID_ROSTER = "invalid-roster"
_FAULTS_SHOWN = 20
_LOOK_ALIKE = str.maketrans("abcehkmoptxy", "авсенкмортху")


@dataclass(frozen=True)
class Entry:
    name: Name
    group: str
    record_book: str
    list_number: int | None
    place: Message
    record_book_place: Message | None = None


@dataclass(frozen=True)
class Roster:
    entries: tuple[Entry, ...]
    # Lines among or under the students that were taken for something else, such as a signature.
    left_out: tuple[Message, ...] = ()
    readings: tuple[GridReading, ...] = field(default=(), compare=False)
    # Students and groups that the file names more than once, and that were taken once.
    notes: tuple[Message, ...] = ()
    # Readings of names that may be wrong, such as the order of “Chidi Okafor”.
    guesses: tuple[Message, ...] = ()


class BadCell(Exception):
    def __init__(self, column: int, cause: Message) -> None:
        super().__init__(cause)
        self.column = column
        self.cause = cause


class RosterError(ProblemError):
    """An error that names many faults at once, so that one round of corrections is enough."""

    def __init__(self, faults: Sequence[Message], code: str = INVALID_ROSTER) -> None:
        self.faults = list(faults[:_FAULTS_SHOWN])
        if more := len(faults) - len(self.faults):
            self.faults.append(Message("further faults in the list: {count}.", count=more))
        super().__init__(self.faults[0], code)

    def text(self, language: str) -> str:
        return "\n".join(fault.text(language) for fault in self.faults)


def at(place: Message, cause: Message | str) -> Message:
    return Message("{place}: {cause}", place=place, cause=cause)


def group_key(name: str) -> str:
    """A key that is the same for «ТМ-21», «тм 21» and «TM21» in Latin letters, but not for «ТМ-2-1»."""
    return " ".join(re.findall(r"\d+|[^\W\d_]+", fold(name).translate(_LOOK_ALIKE)))


def record_book_key(number: str) -> str:
    """A key without leading zeros, since a spreadsheet may have dropped them from one of two lists."""
    return re.sub(r"^0+(?=\d)", "", group_key(number))
