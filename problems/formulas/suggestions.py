"""Words the error for a name that nothing defines, with a suggestion of what was meant."""

from collections.abc import Iterable
from difflib import get_close_matches

from problems.errors import ProblemError
from problems.formulas.letters import FROM_CYRILLIC
from problems.i18n.language import Message

_LISTED = 20


def unknown(what: Message, name: str, known: Iterable[str], line: int | None = None) -> ProblemError:
    return ProblemError(Message("{what} {advice}", what=what, advice=advice(name, known)), line=line)


def advice(name: str, known: Iterable[str]) -> Message:
    names = list(known)
    for other in names:
        if other.translate(FROM_CYRILLIC) == name.translate(FROM_CYRILLIC):
            return Message("It looks like “{name}”, but one has Russian letters and one Latin.", name=other)
    folded = {other.lower(): other for other in names}
    if nearest := get_close_matches(name.lower(), folded, n=1):
        return Message("Did you mean “{name}”?", name=folded[nearest[0]])
    if not names:
        return Message("There are none here.")
    return Message("Choose from: {names}.", names=[*names[:_LISTED], "…"] if len(names) > _LISTED else names)
