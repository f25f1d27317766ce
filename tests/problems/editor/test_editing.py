import codecs

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from grader.exams.models import Exam
from problems.editor.revisions import save_problem
from problems.models import Problem
from tests.support.browser import sign_in
from tests.support.coursework import CRANK, make_assignment
from tests.support.people import make_course, make_staff
from tests.support.samples import HEAD, sample_text


@pytest.fixture
def problem(client, instructor):
    client.force_login(instructor)
    client.cookies["django_language"] = "en"
    return save_problem(CRANK, Problem(owner=instructor), instructor).problem


def page(name, *args):
    return reverse(f"admin:problems_{name}", args=args)


def grid(*cells, base=1):
    return {"column": "r", "cell": cells, "base": base}


@pytest.mark.parametrize("use", ["assignment", "exam"])
def test_a_problem_that_a_course_uses_is_open_to_its_staff_alone(client, instructor, group, use):
    if use == "assignment":
        make_assignment(group, owner=instructor)
    else:
        slot = Exam.objects.create(course=group.course, slug="winter").slots.create(position=1)
        slot.problems.add(save_problem(CRANK, Problem(owner=instructor)).problem)
    problem, colleague = Problem.objects.get(owner=instructor), make_staff(group.course)
    assert problem not in Problem.objects.available_to(make_staff(make_course()))
    client.force_login(colleague)
    assert client.get(page("export", problem.pk, 1)).getvalue() == CRANK.encode()
    for name in ("problem_change", "table", "problem_delete"):
        assert client.post(page(name, problem.pk), {"post": "yes"}).status_code == 403
    client.force_login(instructor)
    client.post(page("problem_delete", problem.pk), {"post": "yes"})
    assert instructor.problems.exists()


@pytest.mark.parametrize(("words", "found"), [("ТВЕРДОЕ", 1), ("телО твёрд", 1), ("CRANK", 1), ("колесо", 0)])
def test_search_ignores_case_and_yo(client, problem, words, found):
    save_problem(CRANK.replace("ru: Кривошип", "ru: Твёрдое тело"), problem)
    response = client.get(page("problem_changelist"), {"q": words, "whose": "mine"})
    assert response.context["cl"].result_count == found


def test_a_second_editor_is_told_of_the_first_and_keeps_their_text(client, problem):
    save_problem(CRANK + "# first\n", problem)
    form = {"definition": CRANK + "# second\n", "base": 1}
    text = client.post(page("problem_change", problem.pk), form).text
    assert all(part in text for part in ("saved revision 2", "# first", "# second", 'name="base" value="2"'))
    assert "saved revision 2" in client.post(page("table", problem.pk), grid("0", "5")).text
    assert problem.current_revision.number == 2
    client.post(page("problem_change", problem.pk), form | {"base": 2})
    assert problem.current_revision.definition.endswith("# second\n")


def test_the_grid_makes_one_revision_however_often_it_is_sent(client, problem):
    for _ in range(2):
        assert client.post(page("table", problem.pk), grid("0", "0,25", "", "", "x", "2")).status_code == 302
    assert problem.current_revision.number == 2
    assert "rows: {0: [0.25], x: [2]}" in problem.current_revision.definition


def test_each_bad_cell_is_named_and_kept(client, problem):
    response = client.post(page("table", problem.pk), grid("0", "1,2,3", "0", "", "", "1"))
    errors = [[bool(cell.error) for cell in row] for row in response.context["draft"].rows]
    assert errors == [[False, True], [True, True], [True, False]]
    assert 'value="1,2,3"' in response.text
    assert problem.current_revision.number == 1


def test_a_row_that_cannot_be_assembled_stops_the_table(client, problem):
    save_problem(sample_text("four-bar-table"), problem)
    form = {"column": ["O1A", "w1", "phi1"], "cell": ["9", "0,38", "16", "180"], "base": 2}
    assert "cannot span" in client.post(page("table", problem.pk), form).text
    assert problem.current_revision.number == 2


def test_a_paste_is_previewed_in_the_problems_units_before_it_is_saved(client, problem):
    paste = "Вариант\tr, см\n0\t10\n1\t25,5\n10\t30\n"
    response = client.post(page("table", problem.pk), {"read": "", "paste": paste})
    assert "Rows to add: 1, to change: 1, to remove: 8." in response.text
    assert 'value="0.255"' in response.text
    assert problem.current_revision.number == 1


def test_a_preview_gives_the_data_that_the_statement_does_not_print(client, problem):
    text = HEAD + "statement: Find it.\nparameters: {m: {unit: kg, value: 7.25}}\nanswers: {y: {formula: m}}"
    revision = save_problem(text, problem)
    for address in (page("revision", problem.pk, revision.number), page("problem_change", problem.pk)):
        assert "&nbsp;=&nbsp;7.25\xa0kg." in client.get(address).text


def test_any_variant_shows_its_key_and_marks_trial_answers(client, problem):
    query = {"scheme": "1", "row": "4", "language": "ru", "answer-vA": "350 см/с", "answer-aA": "-24,5"}
    response = client.get(page("revision", problem.pk, 1), query)
    speed, acceleration = response.context["preview"].answers
    assert (speed.key_text, speed.verdict, acceleration.verdict) == ("3,5\xa0м/с", "correct", "wrong")
    assert acceleration.message in response.text
    assert acceleration.message
    assert client.get(page("revision", problem.pk, 1), {"row": "?", "seed": "x"}).status_code == 200


@pytest.mark.parametrize(
    "content",
    [CRANK.rstrip().encode(), codecs.BOM_UTF8 + CRANK.replace("\n", "\r\n").encode(), CRANK.encode("utf-16")],
    ids=["no last line end", "Notepad", "UTF-16"],
)
def test_an_imported_file_is_exported_byte_for_byte(client, problem, content):
    def send(**fields):
        return client.post(page("import"), {"file": SimpleUploadedFile("crank.yaml", content), **fields})

    assert "You already have" in send().text
    assert send(replace="on").status_code == send().status_code == 302
    assert problem.current_revision.number == 2
    assert client.get(page("export", problem.pk, 2)).getvalue() == content


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (CRANK.replace("²", "").encode("cp1251"), "not in UTF-8"),
        (CRANK.replace("v(A)", "v(Q)").encode(), "v(Q)"),
    ],
    ids=["cp1251", "unknown point"],
)
def test_a_faulty_file_is_refused_with_its_cause(client, problem, content, cause):
    assert cause in client.post(page("import"), {"file": SimpleUploadedFile("a.yaml", content)}).text


def test_any_two_revisions_are_compared(client, problem):
    for weight in "45":
        save_problem(CRANK.replace("weight: 3", f"weight: {weight}"), problem)
    (run,) = client.get(page("compare", problem.pk), {"before": 1, "after": 3}).context["differences"]
    changed = [(bool(line.after), line.text[-2]) for line in run if not (line.before and line.after)]
    assert changed == [(False, "3"), (True, "5")]


def test_in_a_browser_unsaved_text_comes_back_and_rows_come_and_go(live_server, open_page, problem):
    tab = open_page(locale="en-GB")
    sign_in(tab, live_server.url, problem.owner.username)
    tab.goto(live_server.url + page("problem_change", problem.pk))
    tab.fill("textarea", "format: 1\nslag: crank\n")
    tab.reload()
    tab.click("text=Bring it back")
    tab.click("[name=_save]")
    assert tab.inner_text(".numbers .faulty") == "2"
    tab.goto(live_server.url + page("table", problem.pk))
    tab.locator(".remove").first.click()
    tab.click("text=Add a row")
    for key in ["1", "0", "Tab", "1", ",", "5"]:
        tab.keyboard.press(key)
    tab.click("text=Save the table")
    tab.wait_for_selector("text=The table is saved")
    assert problem.current_revision.load().schemes["0"].rows == [str(row) for row in range(1, 11)]


@pytest.mark.parametrize("scripts", [True, False])
def test_in_a_browser_a_misread_table_is_corrected_in_its_preview(live_server, open_page, problem, scripts):
    tab = open_page(locale="en-GB", java_script_enabled=scripts)
    sign_in(tab, live_server.url, problem.owner.username)
    tab.goto(live_server.url + page("table", problem.pk))
    tab.fill("#paste", "Handout\nStudent;Crank;Colour\n1;250;red\n2;300;blue")
    tab.click("[name=read]")
    assert "header" in tab.inner_text(".notice.error")
    tab.select_option("[name=column-0-1]", "parameter:r")
    tab.click("text=Read the file again >> visible=true >> nth=-1")
    assert "r is from 250 to 300 m here" in tab.inner_text(".far-values")
    assert all(text in tab.inner_text("#unused-cells") for text in ("Handout", "Colour", "red", "blue"))
    tab.fill("[name=columndetail-0-1]", "mm")
    tab.check("[name=confirmed]")
    tab.click("text=Save the table")
    tab.wait_for_selector("[value='0.25']")
    assert problem.current_revision.number == 1
    tab.click("text=Save the table")
    tab.wait_for_selector("text=The table is saved")
    assert problem.current_revision.load().schemes["0"].table.rows == {"1": (0.25,), "2": (0.3,)}


def test_far_values_from_a_file_are_saved_only_once_confirmed(client, problem):
    preview = client.post(page("table", problem.pk), {"read": "", "paste": "No;r\n1;250\n2;300"})
    form = grid("1", "250", "2", "300") | {"file-grid": preview.context["file_grid"]["state"]}
    assert "confirm the unusual values" in client.post(page("table", problem.pk), form).text
    assert problem.current_revision.number == 1
    assert client.post(page("table", problem.pk), form | {"confirmed": "r"}).status_code == 302
    assert problem.current_revision.number == 2
