import re

import pytest
from django.http import QueryDict
from django.template.loader import render_to_string
from django.utils import translation
from lxml import html

from problems.admin.file_grid import FileGrid
from problems.errors import ProblemError
from problems.i18n.language import Message
from problems.tables import read_tables
from problems.tables.roles import Corrections, GridReading, Roles, unused_cell_warnings

NAME = {"name": Message("Given")}
ROLES = Roles(table=NAME, rows=NAME, columns=NAME, detail=Message("Given"))


def first_column_used(grid):
    used = {(row, 0) for row in range(len(grid.rows))}
    return GridReading(grid, ROLES, "name", columns={0: "name"}, column_details={0: "m"}, used=used)


def shown(file):
    with translation.override("en"):
        context = file.context([first_column_used(grid) for grid in file.grids])
        page = render_to_string("problems/file_grid.html", {"file_grid": context})
    return html.fromstring(f"<form>{page}</form>")


def sent(form, **changes):
    post = QueryDict(mutable=True)
    post.update(dict(form.form_values()) | {name.replace("_", "-"): text for name, text in changes.items()})
    return FileGrid.from_post(post)


def test_a_form_sent_as_it_was_shown_brings_the_file_back_and_corrects_nothing():
    grids = read_tables("<p>Title<table><tr><td colspan=2>a<tr><td>b<td>c</table>", with_text=True)
    again = sent(shown(FileGrid(grids, extra={"group": "A"})))
    assert (again.is_changed, again.corrections, again.extra) == (False, [Corrections()], {"group": "A"})
    assert vars(again.grids[0]) == vars(grids[0])


def test_corrections_add_up_until_they_are_undone():
    file = sent(shown(FileGrid(read_tables("a;b\nc;d"))), row_0_1="name", columndetail_0_0="mm")
    assert file.is_changed
    file = sent(shown(file), column_0_1="name")
    assert file.corrections == [Corrections(rows={1: "name"}, columns={1: "name"}, column_details={0: "mm"})]
    assert sent(shown(file), column_0_0="left-out").corrections[0].column_details == {}
    assert sent(shown(file), show="reset").corrections == [Corrections()]


def test_every_unused_cell_of_a_large_file_is_listed_once_on_pages_that_a_request_can_carry():
    text = "\n".join(";".join(f"<{row}.{column}>" for column in range(62)) for row in range(203))
    form, listed = shown(FileGrid(read_tables(text))), []
    for page in form.xpath("//nav/button/@value"):
        form = shown(sent(form, show=page))
        assert len(form.form_values()) < 600
        listed += re.findall("<.*?>", "".join(form.xpath("//li/text()")))
    assert sorted(listed) == sorted(f"<{row}.{column}>" for row in range(203) for column in range(1, 62))


def test_a_preview_that_was_altered_is_refused():
    with pytest.raises(ProblemError, match="out of date"):
        sent(shown(FileGrid(read_tables("a;b"))), file_grid="a:b")


def test_a_warning_names_unused_cells_and_dropped_parts_and_a_merged_cell_once():
    [grid] = read_tables("<table><tr><td colspan=3>used<tr><td>Kim (monitor)<td colspan=2>note</table>")
    reading = first_column_used(grid)
    reading.dropped[1, 0] = "(monitor)"
    [warning] = unused_cell_warnings([reading], "en")
    assert warning["cells"] == [
        {"place": "row 2, column 1", "text": "(monitor)"},
        {"place": "row 2, column 2", "text": "note"},
    ]
    assert "“note” (row 2, column 2)" in warning["message"]
