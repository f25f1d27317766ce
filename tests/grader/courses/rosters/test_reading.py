import json
from io import BytesIO

import openpyxl
import pytest
from django.core.management import call_command

from grader.courses.rosters.entries import RosterError
from grader.courses.rosters.reading import read_roster
from problems.tables import read_tables

PAIR = ["Иванов|Иван|Ильич|ТМ-21|0047", "Ким|Юлия||ТМ-22|21-ТМ/048"]


def read(content):
    entries = read_roster(read_tables(content)).entries
    return ["|".join([*entry.name, entry.group, entry.record_book]) for entry in entries]


@pytest.mark.parametrize(
    "text",
    [
        "Фамилия;Имя;Отчество (при наличии);№ группы;№ зач. книжки\n"
        "Иванов;Иван;Ильич;ТМ-21;0047\nКим;Юлия;—;ТМ-22;21-ТМ/048",
        "Student ID,First name,Middle name,Surname,Group\n"
        "0047,Иван,Ильич,Иванов,ТМ-21\n21-ТМ/048,Юлия,,Ким,ТМ-22",
        "1\tИванов Иван Ильич\tТМ-21\t0047\t01.02.2005\n2\tКим Юлия\tТМ-22\t21-ТМ/048\t03.04.2005",
        "Иванов;Иван;Ильич;0047;ТМ-21\nКим;Юлия;;21-ТМ/048;ТМ-22",
        "Группа ТМ-21\n1. Иванов Иван Ильич 0047\n\nГруппа ТМ-22\n1. Ким Юлия 21-ТМ/048",
        "Факультет машиностроения;;;\nСписок студентов группы ТМ-21 (2 курс);;;\n"
        "№ п/п;Ф.И.О.;Зачётка;Примечание\n"
        "1;2;3;4\n1.;ИВАНОВ ИВАН ИЛЬИЧ;0047;староста\n2.;;;\n;Всего: 1 чел.;;\n;Группа:;ТМ-22;\n"
        "1.;Ким (Пак) Юлия;21-ТМ/048;\n;;;\nДекан;Петров П.П.;01.09.2026;\n;С.С. Сидоров;;",
        "№;Студент;;;Зачётная книжка;;Руководитель;Группа\n;Фамилия;Имя;Отчество;номер;выдана;ФИО;\n"
        "1;Иванов;Иван;Ильич;0047;2025;Орлов О.О.;ТМ-21\n2;Ким;Юлия;;21-ТМ/048;2025;Орлов О.О.;ТМ-22",
        "ФИО;;;Группа;Шифр\nИванов;Иван;Ильич;ТМ-21;0047\nКим;Юлия;;ТМ-22;21-ТМ/048",
        "ФИО;Номер зачётной книжки\nТМ-21;\nИванов Иван Ильич;0047\nТМ-22;\nКим Юлия;21-ТМ/048",
    ],
)
def test_a_list_is_read_however_it_is_laid_out(text):
    assert read(text) == PAIR


def test_sheets_name_their_groups_and_merged_titles_are_passed_over():
    book, file = openpyxl.Workbook(), BytesIO()
    for group, row in [("ТМ-21", ["Иванов Иван Ильич", "0047"]), ("гр. ТМ-22", ["Ким Юлия", "21-ТМ/048"])]:
        sheet = book.create_sheet(group)
        for cells in [["Технический Университет"], ["ФИО студента", "№ з/к"], row, ["Декан Петров П.П."]]:
            sheet.append(cells)
        sheet.merge_cells("A1:B1")
        sheet.merge_cells("A4:B4")
    book.save(file)
    assert read(file.getvalue()) == PAIR


@pytest.mark.parametrize(
    ("heading", "written", "name"),
    [
        ("ФИО", "Иванов И.П.", "Иванов|И.|П."),
        ("ФИО", "И. П. Иванов", "Иванов|И.|П."),
        ("ФИО", "МАМЕДОВА ЛЕЙЛА РАШИД КЫЗЫ", "Мамедова|Лейла|Рашид кызы"),
        ("ФИО", "римский - корсаков николай андреевич", "Римский-Корсаков|Николай|Андреевич"),
        ("ФИО", "Асан уулу Бакыт", "Асан уулу|Бакыт|"),
        ("ФИО", "Станкевич Анна Мария Петровна", "Станкевич|Анна Мария|Петровна"),
        ("ФИО", "Деканов Лев", "Деканов|Лев|"),
        ("Студент", "Иван Петрович Сидоров", "Сидоров|Иван|Петрович"),
        ("Name", "Анна Орлова", "Орлова|Анна|"),
        ("Name", "Mary Ann O'Neil", "O'Neil|Mary|Ann"),
        ("Full name", "van der Berg, Jan", "van der Berg|Jan|"),
        ("Full name", "Ivanov Ivan", "Ivanov|Ivan|"),
    ],
)
def test_a_full_name_is_split_as_its_owner_would(heading, written, name):
    assert read(f"{heading}\tГруппа\tЗачётка\n{written}\tТМ-21\t007") == [f"{name}|ТМ-21|007"]


@pytest.mark.parametrize(
    ("row", "column", "cause"),
    [
        ("Орлов Олег;ТМ-21;47", 3, "is in the list twice"),
        ("Ким Юлия;ТМ-21;", 1, "is in the group twice"),
        (";ТМ-21;0049", 1, "name is missing"),
        ("0рлов Олег;ТМ-21;0049", 1, "is not a name"),
        ("Орлов Олег;;0049", 2, "group is missing"),
        ("Орлов Олег;ТМ-21;2,51E+11", 3, "Format the column as text"),
        ("Орлов Олег;ТМ-21;#Н/Д", 3, "has no digits"),
        (f"Орлов Олег;ТМ-21;{'7' * 41}", 3, "over 40 characters"),
    ],
)
def test_a_fault_is_named_with_its_row_and_column(row, column, cause):
    with pytest.raises(RosterError, match=f"row 4, column {column}: .*{cause}"):
        read(f"ФИО;Группа;Зачётка\nИванов Иван;ТМ-21;0047\nКим Юлия;ТМ-21;0048\n{row}")


def test_the_command_shows_a_list_without_a_database(tmp_path, capsys):
    (file := tmp_path / "list.csv").write_text("ФИО;Группа;Зачётка\nКим Юлия;ТМ-21;0047", "cp1251")
    call_command("import_roster", file, "--json")
    name = {"last_name": "Ким", "first_name": "Юлия", "middle_name": ""}
    students = [{**name, "group": "ТМ-21", "record_book": "0047"}]
    assert json.loads(capsys.readouterr().out) == {"students": students}


def test_first_names_are_not_taken_for_missing_surnames():
    with pytest.raises(RosterError, match="no column of students' names"):
        read("Имя;Отчество;Зачётка\nИван;Ильич;0047")
