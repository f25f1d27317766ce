"""The lines in which two problem files differ."""

from dataclasses import dataclass
from difflib import SequenceMatcher

CONTEXT = 3


@dataclass(frozen=True)
class Line:
    """A line of a difference. A removed one has no number `after`, and an added one none `before`."""

    before: int | None
    after: int | None
    text: str


def differences(before: str, after: str) -> list[list[Line]]:
    """Each run of changes, with a few lines around it."""
    old, new = before.splitlines(), after.splitlines()
    runs = []
    for group in SequenceMatcher(None, old, new).get_grouped_opcodes(CONTEXT):
        lines = []
        for kind, start, end, new_start, new_end in group:
            if kind == "equal":
                lines += [Line(i + 1, i - start + new_start + 1, old[i]) for i in range(start, end)]
            else:
                lines += [Line(i + 1, None, old[i]) for i in range(start, end)]
                lines += [Line(None, i + 1, new[i]) for i in range(new_start, new_end)]
        runs.append(lines)
    return runs
