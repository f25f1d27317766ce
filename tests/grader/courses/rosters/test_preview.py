"""The preview of a roster: the file as a grid, the user's corrections, and what was not used."""

import json

import pytest
from django.core.management import call_command
from lxml import html
from playwright.sync_api import expect

from grader.courses.models import Student
from tests.support.browser import sign_in

TWO_GROUPS = "Утро;Вечер\nWei Chen;Xiu Okafor\nMinh Tran;Ravi Rao"
REMARKS = "№;ФИО;Телефон\n1;Рябков Пётр - староста;123\n2;Ким Юлия;\nДекан Орлов;;"


def saved(course):
    students = Student.objects.filter(group__course=course).order_by("pk")
    return [f"{each.group.name}: {each.full_name} {each.record_book}".strip() for each in students]


@pytest.fixture
def send(client, course, instructor):
    """Sends a list, or the first form of an earlier reply with some of its fields changed."""
    client.force_login(instructor)
    client.cookies["django_language"] = "en"

    def post(reply=None, **fields):
        shown = (
            html.fromstring(reply.text).xpath("//form[.//*[@id='file-grid']]")[0].form_values()
            if reply
            else []
        )
        changed = {name.replace("_", "-"): value for name, value in fields.items()}
        return client.post(f"/admin/courses/course/{course.pk}/roster/", dict(shown) | changed)

    return post


def unused(reply):
    return [each.text_content() for each in html.fromstring(reply.text).xpath("//*[@id='unused-cells']//li")]


def test_unused_cells_and_dropped_remarks_are_listed(send):
    listed = " ".join(unused(send(text=REMARKS, group="ТМ-21")))
    assert all(text in listed for text in ("староста", "Телефон", "123", "Декан Орлов"))
    assert not any(text in listed for text in ("Рябков", "Ким", "ФИО"))


def test_a_corrected_role_is_previewed_before_anything_is_saved(send, course):
    preview = send(send(text=REMARKS, group="ТМ-21"), row_0_2="left-out", column_0_2="record-book")
    assert "Students to add: 1" in preview.text
    assert "Ким Юлия" in " ".join(unused(preview))
    assert saved(course) == []
    assert send(preview).status_code == 302
    assert saved(course) == ["ТМ-21: Рябков Пётр 123"]


def test_a_file_in_which_no_student_is_found_is_mended_in_its_grid(send, course):
    refusal = send(text="Поток;\nРябков;0047\nКим;0048")
    assert "No students were found" in refusal.text
    roles = {"row_0_1": "student", "row_0_2": "student", "column_0_0": "last", "column_0_1": "record-book"}
    send(send(refusal, row_0_0="group-title", **roles))
    assert saved(course) == ["Поток: Рябков 0047", "Поток: Ким 0048"]


def test_a_second_column_of_names_makes_a_second_group(send, course):
    preview = send(send(text=TWO_GROUPS), column_0_1="name")
    assert "Name the group" in preview.text
    send(send(preview, row_0_0="group-title"))
    assert saved(course) == ["Утро: Chen Wei", "Утро: Tran Minh", "Вечер: Xiu Okafor", "Вечер: Ravi Rao"]


def test_a_row_marked_as_the_header_gives_the_columns_their_roles(send, course):
    preview = send(text="ФИО (ТМ-21);Шифр\nКим Юлия;47", group="ТМ-21")
    send(send(preview, row_0_0="header"))
    assert saved(course) == ["ТМ-21: Ким Юлия 47"]


def test_a_group_is_renamed_at_its_title_and_a_table_is_left_out(send, course):
    table = "<p>Группа {}<table><tr><td>1<td>{}</table>".format
    preview = send(text=table("ТМ-21", "Ким Юлия") + table("ТМ-22", "Орлов Олег"))
    send(send(preview, rowdetail_0_0="ТМ-21а", table_1="left-out"))
    assert saved(course) == ["ТМ-21а: Ким Юлия"]


def test_two_columns_for_one_thing_are_a_fault_until_one_is_left_out(send, course):
    refusal = send(text="Ким Юлия;501;240017\nОрлов Олег;502;240018", group="ТМ-21")
    assert "column 3: it is unclear" in refusal.text
    send(send(refusal, column_0_1="left-out"))
    assert saved(course) == ["ТМ-21: Ким Юлия 240017", "ТМ-21: Орлов Олег 240018"]


def test_the_command_warns_people_on_standard_error_and_programs_in_its_result(tmp_path, capsys):
    (file := tmp_path / "list.csv").write_text(REMARKS, "utf-8")
    call_command("import_roster", file, "--lang", "en")
    assert "“староста” (row 2, column 2)" in capsys.readouterr().err
    call_command("import_roster", file, "--json", "--lang", "en")
    [warning] = json.loads(capsys.readouterr().out)["warnings"]
    assert warning["code"] == "unused-cells"
    assert {"place": "row 2, column 2", "text": "староста"} in warning["cells"]


def test_an_instructor_corrects_the_grid_in_a_browser(live_server, open_page, course, instructor):
    page = open_page(locale="en-GB")
    sign_in(page, live_server.url, instructor.username)
    page.goto(f"{live_server.url}/admin/courses/course/{course.pk}/roster/")
    page.fill("[name=text]", TWO_GROUPS)
    page.get_by_role("button", name="Read the list").click()
    expect(page.locator("#unused-cells")).to_contain_text("Ravi Rao")
    page.select_option("[name=column-0-1]", label="Name Surname")
    page.get_by_role("button", name="Read the file again").click()
    page.fill("[name=columndetail-0-1]", "B")
    page.fill("[name=columndetail-0-0]", "A")
    page.press("[name=columndetail-0-0]", "Enter")
    with page.expect_navigation(url="**/slips/"):
        page.get_by_role("button", name="Import the list").click()
    assert saved(course) == ["A: Chen Wei", "A: Tran Minh", "B: Okafor Xiu", "B: Rao Ravi"]
