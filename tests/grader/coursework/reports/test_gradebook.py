import csv
import io
from datetime import timedelta

import openpyxl
import pytest
from django.core.management import CommandError, call_command
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from grader.coursework.models import Assignment, Submission
from grader.coursework.reports import gradebook
from grader.coursework.reports.spreadsheets import to_csv
from grader.jobs.sweeping import run_waiting
from tests.support.coursework import issue_now, send
from tests.support.people import make_group, make_student


@pytest.fixture
def graded(variant, group):
    make_student(group, "=1+1", "", record_book="260111")
    send(variant, vA="2.37", aA="1")
    run_waiting()


def test_the_csv_is_as_russian_excel_expects(graded, course, group, tmp_path):
    call_command("gradebook", course.slug, output=tmp_path / "scores.CSV")
    content = (tmp_path / "scores.CSV").read_bytes()
    assert content.startswith(b"\xef\xbb\xbf")
    assert list(csv.reader(io.StringIO(content.decode("utf-8-sig")), delimiter=";")) == [
        ["Группа", "Студент", "Зачётная книжка", "РГР 1, задача 1 (из 10)", "Всего баллов", "Примечания"],
        [group.name, "Иванов Пётр", "002607\t", "2,50", "2,50", ""],
        [group.name, "'=1+1", "260111", "", "0,00", ""],
    ]


def test_the_xlsx_keeps_text_as_text_and_scores_as_numbers(graded, course, tmp_path):
    call_command("gradebook", course.slug, output=tmp_path / "scores.xlsx")
    sheet = openpyxl.load_workbook(tmp_path / "scores.xlsx").active
    cells = [(sheet[name].value, sheet[name].data_type) for name in ("C2", "D2", "B3")]
    assert cells == [("002607", "s"), (2.5, "n"), ("=1+1", "s")]


@pytest.mark.parametrize("text", ["=A1", "+7", "-2+3", "@SUM(A1)", " =A1", "\t=A1"])
def test_no_csv_cell_becomes_a_formula(text):
    assert to_csv([[text]]).decode("utf-8-sig").startswith("'")


@pytest.mark.parametrize(
    ("slug", "file", "cause"),
    [
        ("nope", "a.csv", "no course “nope”"),
        (None, "a.pdf", ".csv or .xlsx"),
        (None, "no/a.csv", "not saved"),
    ],
)
def test_the_command_names_what_is_wrong(course, tmp_path, slug, file, cause):
    with pytest.raises(CommandError, match=cause):
        call_command("gradebook", slug or course.slug, "--lang", "en", output=tmp_path / file)


def test_an_ungraded_attempt_is_not_shown_as_zero(client, instructor, variant, course):
    send(variant, vA="2.37")
    client.force_login(instructor)
    download = client.get(f"/admin/coursework/gradebook/{course.pk}/download/csv/")
    assert download.getvalue().decode().endswith(";;0,00;есть непроверенная попытка\r\n")


@pytest.mark.parametrize(
    "page",
    [
        *(f"gradebook/{{0}}/{end}/" for end in ("change", "download/xlsx", "tasks/{1}", "likenesses")),
        "variant/",
        "submission/",
    ],
)
def test_a_larger_class_needs_no_more_queries(client, instructor, graded, assignment, course, page):
    def count_queries():
        with CaptureQueriesContext(connection) as queries:
            assert client.get("/admin/coursework/" + page.format(course.pk, task.pk)).status_code == 200
        return len(queries)

    client.force_login(instructor)
    task = assignment.tasks.get()
    issue_now(assignment)
    send(task.variants.get(student__record_book="260111"), vA="2.37", aA="7.11")
    run_waiting()
    before = count_queries()
    group = make_group(course)
    assignment.groups.add(group)
    students = [make_student(group) for _ in range(5)]
    issue_now(assignment)
    for student in students:
        send(student.variants.get(), vA="1")
    run_waiting()
    assert count_queries() == before


@pytest.mark.parametrize(
    ("text", "is_guarded"),
    [
        *((text, True) for text in ["007", "21-04", "3/11", "12e3", "МАР-21", "1 мая", "Dec-21", "ИСТИНА"]),
        *((text, True) for text in ["(5)", "1234567890123456"]),
        *((text, False) for text in ["210447", "21-ТМ/047", "ТМ-21", "Мартынов"]),
    ],
)
def test_the_csv_guards_just_the_text_that_excel_would_alter(text, is_guarded):
    assert to_csv([[text]]).decode("utf-8-sig") == text + "\t" * is_guarded + "\r\n"


@pytest.mark.parametrize(
    ("search", "count"), [("ПЕТР иванов", 1), ("пётр", 1), ("2607", 1), ("тм-", 2), ("%", 0), ("\0", 2)]
)
def test_search_ignores_case_and_yo(client, instructor, graded, course, search, count):
    client.force_login(instructor)
    page = client.get(f"/admin/coursework/gradebook/{course.pk}/change/", {"q": search})
    assert page.text.count('<th scope="row">') == count


def test_every_student_is_on_exactly_one_page(client, instructor, graded, course, monkeypatch):
    monkeypatch.setattr("grader.coursework.admin.gradebooks.STUDENTS_ON_A_PAGE", 1)
    client.force_login(instructor)
    pages = [client.get(f"/admin/coursework/gradebook/{course.pk}/change/?page={n}") for n in (1, 2)]
    lines = [line for page in pages for line in page.context["lines"]]
    assert [(line.student.last_name, line.total) for line in lines] == [("Иванов", 2.5), ("=1+1", 0)]


def test_late_failed_and_manual_scores_are_marked(client, instructor, graded, variant, course):
    def shown():
        page = client.get(f"/admin/coursework/gradebook/{course.pk}/change/").text
        return {mark for mark in ("came late", "marked by hand", "grading broke down") if mark in page}

    client.force_login(instructor)
    assert shown() == set()
    Assignment.objects.update(deadline=timezone.now() - timedelta(hours=1), late_days=2)
    assert shown() == {"came late"}
    variant.task.assignment.extensions.create(student=variant.student, deadline=timezone.now())
    variant.manual_scores.create(points=7, comment="Защита")
    Submission.objects.update(state="failed")
    assert shown() == {"marked by hand", "grading broke down"}
    assert ";7,00;7,00;попытку не удалось проверить, есть балл" in gradebook.export(course, "csv").decode()
