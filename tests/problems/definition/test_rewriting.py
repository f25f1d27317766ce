import pytest

import problems
from problems.definition.rewriting import with_table
from problems.definition.schema import Table
from problems.errors import ProblemError

HEAD = """format: 1
slug: rim
title: Обод  # заголовок
answers:
  v: {formula: w*R, unit: m/s}
"""
PARAMETERS = "parameters:\n  R: {unit: m}\n  w: {unit: rad/s}\n"
BLOCK = """table:
  columns: [R, w]
  rows:  # from the book
    # easy ones
    0: [0.40, 20]  # checked
    1: [0.50, 30]  # misprint
    2: [0.60, 40]
# the end
"""


def table(rows, columns=("R", "w")):
    return Table.model_construct(columns=columns, rows=rows)


def test_only_the_changed_rows_are_rewritten():
    new = table({"0": (20, 0.4), "2": (45, 0.6), "3 а": (1e-7, -1.5)}, ("w", "R"))
    expected = BLOCK.replace("1: [0.50, 30]  # misprint", "# misprint")
    expected = expected.replace("40]\n", '45]\n    "3 а": [-1.5, 1e-07]\n')
    assert with_table(HEAD + PARAMETERS + BLOCK, new) == HEAD + PARAMETERS + expected


@pytest.mark.parametrize(
    ("body", "scheme"),
    [
        (PARAMETERS + BLOCK, ""),
        (PARAMETERS + "table: {columns: [R, w], rows: {0: [1, 2]}}", ""),
        (PARAMETERS + "table:\n  rows: {0: [1, 2], # one\n    1: [3, 4]}\n  columns:\n  - R\n  - w\n", ""),
        (PARAMETERS + "table:\n  columns: [R, w]\n  rows:\n    0:\n    - 1  # one\n    - 2\n", ""),
        (
            "parameters:\n  R: {unit: m, value: 1}\n  w:\n    range: [1, 2]  # one\n"
            "    step: 1\n    unit: rad/s\n",
            "",
        ),
        (
            "parameters:\n  R: {unit: m}\n  w: {unit: rad/s, value: 2}\n"
            "table:\n  columns: R\n  rows:\n    0: [1]\n",
            "",
        ),
        (PARAMETERS + "table:\n", ""),
        (
            PARAMETERS
            + "schemes:\n  a: {table: &t {columns: [R, w], rows: {0: [1, 2]}}}\n  b: {table: *t}\n",
            "a",
        ),
    ],
)
def test_a_table_is_written_into_any_layout_with_every_comment_kept(body, scheme):
    new = table({"0": (0.5, 4), "NO": (2, 3)})
    text = with_table(HEAD + body, new, scheme)
    assert [problems.loads(text).variant(row=row).key()["v"].value for row in new.rows] == [2, 6]
    assert text.startswith(HEAD)
    assert text.count("#") == (HEAD + body).count("#")
    assert with_table(text, new, scheme) == text


def test_rows_that_another_table_borrows_are_not_changed_behind_its_back():
    body = "table: {columns: [R, w], rows: &r {0: [1, 2]}}\n"
    body += "schemes:\n  a: {table: {columns: [w, R], rows: *r}}\n"
    with pytest.raises(ProblemError, match="in the problem file"):
        with_table(HEAD + PARAMETERS + body, table({"0": (3, 4)}))
