"""Whatever the list and the user's corrections, no text is lost without being listed."""

import contextlib
import itertools
import random
import re

import pytest

from grader.exams.importing import roles
from grader.exams.importing.entries import UnreadableList
from grader.exams.importing.reading import review
from grader.exams.importing.sources import read_source
from problems.tables.roles import LEFT_OUT, Corrections

# Each @ becomes a word of its own.
LINES = [
    "1. @", "2. @.", "1) @", "1.1 @", "1.", "2", "", "@", "@.", "@:", "и @", "- @", "а) @", "Тема 1. @",
    "# @", "## 1. @", "**@**", "Ответ: @", "Литература", "Лектор @", "Билет 1", "\f@", "1. @. 2. @.",
]  # fmt: skip
ROWS = ["1\t@\t@\t2\t@", "\t@", "2\t@", "\t\t@", "3\t1. @. 2. @.", "\t\t\t\t@", "\tи @\t@"]
ROLES = [LEFT_OUT, *(role for role in roles.LINE_ROLES if role != roles.NUMBER)]


@pytest.mark.parametrize(("header", "pool"), [("", LINES), ("№\tВопрос\tТема\tСложность\tОтвет\n", ROWS)])
def test_every_word_is_in_a_question_or_among_the_unused_cells(header, pool):
    chance, checked = random.Random(1), 0
    spellings = ("Щ" + "".join(letters) for letters in itertools.product("бвгджз", repeat=6))
    for _case in range(400):
        text = header + re.sub("@", lambda _at: next(spellings), "\n".join(chance.choices(pool, k=7)))
        corrections = Corrections(rows={chance.randint(1, 7): chance.choice(ROLES) for _ in range(2)})
        with contextlib.suppress(UnreadableList):
            found = review(read_source(text), [corrections])
            if not found.faults:
                shown = repr((found.entries, [grid.unused() for grid in found.grids]))
                assert [word for word in re.findall(r"Щ\w+", text) if word not in shown] == [], (
                    text,
                    corrections,
                )
                checked += 1
    assert checked > 200
