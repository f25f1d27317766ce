"""Ditto marks, and the row that numbers a table's columns."""

import pytest

from problems.tables import read_tables, variant_table
from tests.support.samples import sample

HEADER = "Вариант;O1A, м;ω1;φ1\n"


def rows(text):
    return variant_table(read_tables(text), sample("four-bar-table").schemes[""]).rows


@pytest.mark.parametrize("form", ["({})", "{}.", "{})", "[{}]", "-{}-", "-{}"])
def test_the_numbers_of_columns_are_no_variant(form):
    numbering = ";".join(form.format(number) for number in range(1, 5))
    text = f"{HEADER}{numbering}\n2;0,32;30;240\n3;0,34;25;270"
    assert rows(text) == {"2": (0.32, 30, 240), "3": (0.34, 25, 270)}


@pytest.mark.parametrize("separator", ";\t|")
def test_a_lone_quotation_mark_repeats_the_cell_above(separator):
    text = f'{HEADER}1;0,32;30;240\n2;";";270\n3;"0,36";";"'.replace(";", separator)
    assert rows(text) == {"1": (0.32, 30, 240), "2": (0.32, 30, 270), "3": (0.36, 30, 270)}


@pytest.mark.parametrize(("written", "cell"), [('";"', ";"), ('";x"', ";x"), ('"x;"', "x;"), ('"\nx"', "x")])
def test_a_quoted_cell_may_begin_or_end_with_the_separator(written, cell):
    assert read_tables(f"a;b\n1;{written}")[0].rows == [["a", "b"], ["1", cell]]


def test_a_programs_heading_gives_its_unit_after_an_underscore():
    assert rows("variant,O1A_mm,w1,phi1_deg\n1,320,30,240") == {"1": (0.32, 30, 240)}
