"""Which scheme, row and random draw a student gets."""

import hashlib
import re
from collections.abc import Sequence


def code_digits(record_book: str, list_number: int) -> tuple[int, int]:
    """The digits that pick the scheme and the row: the last two of the record-book number.

    Where that number has no digits, the student's number in the group list stands in.
    """
    digits = "".join(re.findall(r"\d", record_book)) or str(list_number)
    return divmod(int(digits[-2:]), 10)


def pick(labels: Sequence[str], digit: int) -> int:
    """The place of the label that is this digit. With no such label, count round the list.

    A list numbered from 1 is counted from 1, so that 0 picks the tenth, as in a printed book.
    """
    numbers = [int(label) if label.isdecimal() else None for label in labels]
    if numbers.count(digit) == 1:
        return numbers.index(digit)
    first = 1 if numbers[0] == 1 else 0
    return (digit - first) % len(labels)


def seed_for(task_id: int, student_id: int) -> int:
    digest = hashlib.sha256(f"{task_id}:{student_id}".encode()).digest()
    return int.from_bytes(digest[:6])
