import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import call_command

from grader.courses import membership
from grader.courses.models import Student, User
from grader.courses.rosters.entries import RosterError
from grader.courses.rosters.importing import import_roster
from grader.courses.rosters.reading import read_roster
from problems.tables import read_tables
from tests.support.people import make_course

HEADER = "№;ФИО;Группа;Зачётка\n"
LIST = "1;Семёнов Иван Ильич;ТМ-21;0047\n2;Ким Юлия;ТМ-21;0048"
SAVED = [("ТМ-21", 1, "Семёнов Иван Ильич", "0047"), ("ТМ-21", 2, "Ким Юлия", "0048")]


def bring(course, rows):
    return import_roster(course, read_roster(read_tables(HEADER + rows)).entries)


def saved(course):
    students = Student.objects.filter(group__course=course).order_by("pk")
    return [(each.group.name, each.list_number, each.full_name, each.record_book) for each in students]


@pytest.fixture
def send(client, course, instructor):
    client.force_login(instructor)
    client.cookies["django_language"] = "en"
    return lambda **form: client.post(f"/admin/courses/course/{course.pk}/roster/", form)


def agreement(preview):
    return {name: preview.context[name] for name in ("entries", "fingerprint")}


def test_a_preview_saves_nothing_and_its_import_may_be_repeated(send, course):
    preview = send(file=SimpleUploadedFile("list.csv", (HEADER + LIST).encode("cp1251")))
    assert "Students to add: 2" in preview.text
    assert not course.groups.exists()
    for _ in range(2):
        assert send(**agreement(preview)).status_code == 302
        assert saved(course) == SAVED
    assert "nothing to change" in send(text=HEADER + LIST).text


def test_a_preview_that_has_gone_stale_is_shown_again(send, course):
    preview = send(text=HEADER + LIST)
    bring(course, "1;Ким Юлия;ТМ-21;0048")
    assert "changed meanwhile" in send(**agreement(preview)).text
    assert len(saved(course)) == 1


def test_a_list_that_names_no_group_asks_for_one(send):
    assert "Name the group" in send(text="Ким Юлия\nОрлов Олег").text
    assert "New groups: ТМ-7" in send(text="Ким Юлия\nОрлов Олег", group="ТМ-7").text


@pytest.mark.parametrize("row", ["1;СЕМЕНОВ И.И.;тм 21;47", "1;Семенов Иван;TM-21;"])
def test_a_poorer_copy_of_the_list_changes_and_removes_nothing(course, row):
    bring(course, LIST)
    assert [str(each) for each in bring(course, row).absent] == ["Ким Юлия"]
    assert saved(course) == SAVED


def test_a_new_list_renames_moves_and_adds_and_tells_who_joined(course, monkeypatch):
    bring(course, LIST)
    monkeypatch.setattr(membership, "students_joined", [(joined := []).extend])
    bring(course, "1;Орлова Юлия;ТМ-22;0048\n1;Белов Олег;ТМ-21;0050")
    assert saved(course) == [
        SAVED[0],
        ("ТМ-22", 1, "Орлова Юлия", "0048"),
        ("ТМ-21", 3, "Белов Олег", "0050"),
    ]
    assert sorted(map(str, joined)) == ["Белов Олег", "Орлова Юлия"]
    assert User.objects.get(username="kim.yu").last_name == "Орлова"


@pytest.mark.parametrize(
    ("row", "cause"),
    [("2;Орлов Олег;ТМ-21;0048", "belongs to Ким Юлия"), ("2;Ким Юлия;ТМ-21;0099", "namesake")],
)
def test_a_clash_with_the_course_stops_the_whole_import(course, row, cause):
    bring(course, LIST)
    with pytest.raises(RosterError, match=f"row 3, column 2: .*{cause}"):
        bring(course, f"1;Белов Олег;ТМ-23;0050\n{row}")
    assert saved(course) == SAVED


def test_the_same_people_in_another_course_get_accounts_of_their_own(course, tmp_path, capsys):
    bring(make_course(), LIST)
    (file := tmp_path / "list.csv").write_text(HEADER + LIST, "utf-8")
    call_command("import_roster", file, "--course", course.slug, "--json")
    assert json.loads(capsys.readouterr().out)["added"] == 2
    accounts = User.objects.filter(enrolments__group__course=course).order_by("pk")
    assert [(each.username, each.has_usable_password()) for each in accounts] == [
        ("semenov.i2", False),
        ("kim.yu2", False),
    ]


def test_a_large_list_is_saved_in_batches(course, django_assert_max_num_queries):
    with django_assert_max_num_queries(40):
        bring(course, "\n".join(f"{n};Ким Юлия;ТМ-{n % 9};{n:05}" for n in range(1, 301)))
    assert User.objects.count() == 300
