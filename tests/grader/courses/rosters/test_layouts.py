"""Lists as dean's offices, journals and learning platforms write them."""

from io import BytesIO

import docx
import openpyxl
import pytest

from grader.courses.rosters.entries import RosterError
from grader.courses.rosters.reading import read_roster, warnings_of
from problems.tables import read_tables

R, Z, T, U = "Рябков Пётр Ильич", "Зимина Анна Олеговна", "Тагиров Ринат Маратович", "Ким Юлия"
TWO_GROUPS = [f"{R} ТМ-21", f"{Z} ТМ-21", f"{T} ТМ-22", f"{U} ТМ-22"]
LIST = f"№;ФИО\n1;{R}\n2;{Z}"


def roster(content, group=""):
    return read_roster(read_tables(content, with_text=True), group)


def read(content, group=""):
    entries = roster(content, group).entries
    return [" ".join(filter(None, [str(each.name), each.group, each.record_book])) for each in entries]


def unused(content):
    return [text for reading in roster(content).readings for text in reading.unused().values()]


def workbook(**sheets):
    book, file = openpyxl.Workbook(write_only=True), BytesIO()
    for title, text in sheets.items():
        sheet = book.create_sheet(title.replace("_", "-"))
        for line in text.split("\n"):
            sheet.append(line.split(";"))
    book.save(file)
    return file.getvalue()


def document(*parts):
    """A text is a paragraph, and a list is a table."""
    word, file = docx.Document(), BytesIO()
    for part in parts:
        if isinstance(part, str):
            word.add_paragraph(part)
            continue
        table = word.add_table(len(part), part[0].count(";") + 1)
        for row, line in zip(table.rows, part, strict=True):
            for cell, text in zip(row.cells, line.split(";"), strict=True):
                cell.text = text
    word.save(file)
    return file.getvalue()


@pytest.mark.parametrize(
    "text",
    [
        f"ТМ-21;ТМ-22\n{R};{T}\n{Z};{U}",
        f"Группа ТМ-21;;;Группа ТМ-22;\n№;ФИО;;№;ФИО\n1;{R};;1;{T}\n2;{Z};;2;{U}\nДекан;Орлов О.О.;;;",
        f"№;ТМ-21;ТМ-22\n1;{R};{T}\n2;{Z};{U}",
        f"ФИО;Группа;ФИО;Группа\n{R};ТМ-21;{T};ТМ-22\n{Z};ТМ-21;{U};ТМ-22",
        f"ТМ-21;{R};ТМ-22;{T}\nТМ-21;{Z};ТМ-22;{U}",
        f"ТМ-21;;;ТМ-22;;\n{R} {T}\n{Z} {U}".replace(" ", ";"),
        f"Группа ТМ-21;;;\n1;{R};2;{Z}\nГруппа ТМ-22;;;\n1;{T};2;{U}",
        f"# Поток\n## Группа ТМ-21\n- {R}\n- **{Z}**\n## ТМ-22\n* [{T}](https://example.org/1)\n* {U}",
        f"Группа ТМ-21;\nФИО;№\n{R};1\n{Z};2\nГруппа ТМ-22;\n№;ФИО\n1;{T}\n2;{U}",
        f"Поз.;Кто Учится;Коллектив\n1;{R};ТМ-21\n2;{Z};ТМ-21\n3;{T};ТМ-22\n4;{U};ТМ-22",
        f"Группа ТМ-21;;\n№;ФИО;Работы\n;;КР-1\n1;{R};5\n2;{Z};\nГруппа ТМ-22;;\n1;{T};\n2;{U};4",
        f"ФИО;Группа\n{R};TM-21\n{Z};ТМ-21\n{T};ТМ–22\n{U};ТМ-22",
    ],
)
def test_each_group_is_read_wherever_it_stands(text):
    assert read(text) == TWO_GROUPS


def test_a_list_may_go_on_to_another_group_beside_a_longer_one():
    assert read(f"ТМ-21;ТМ-22\n{R};{T}\n{Z};Группа ТМ-23\n;{U}") == [*TWO_GROUPS[:3], f"{U} ТМ-23"]


def test_a_surname_or_a_status_that_is_also_a_heading_loses_nobody():
    assert read("Last name;First name;Status\nDean;James;Student\nRao;Ravi;Student") == [
        "Dean James",
        "Rao Ravi",
    ]


@pytest.mark.parametrize(
    "text",
    [
        f"Группа ТМ-21: {R}\n{Z}\nГруппа ТМ-22 {T}\n{U}",
        f"ТМ-21: 1. {R}\n2. {Z}\nГруппа ТМ-22 1. {T}\n2. {U}",
        f"Группа ТМ-21;{R}\n;{Z}\nГруппа ТМ-22;{T}\n;{U}",
        f'ФИО;Группа\n{R};ТМ-21\n{Z};"\n{T};ТМ-22\n{U};то же',
        f"ФИО;Группа\n(1);(2)\n{R};ТМ-21\n{Z};ТМ-21\n{T};ТМ-22\n{U};ТМ-22",
    ],
)
def test_a_group_written_once_holds_from_its_own_line_on(text):
    assert read(text) == TWO_GROUPS


@pytest.mark.parametrize(
    "text",
    [
        f"Группа ТМ-21: {T}\n1. {R}\n2. {Z}",
        f"Группа ТМ-21 {T}, куратор\t\n{R}\n{Z}",
        f"Группа ТМ-21 {T};\n{LIST}",
    ],
)
def test_a_name_within_a_title_that_is_no_students_is_reported(text):
    assert read(text) == TWO_GROUPS[:2]
    assert T in unused(text)[0]


@pytest.mark.parametrize(
    ("text", "quoted"),
    [
        ("Okafor Chidi\nMbeki Thandi", ["Chidi"]),
        ("Okafor;Chidi\nMbeki;Thandi", ["Chidi"]),
        ("Name;ID\nChidi Okafor;7001\nThandi Mbeki;7002", ["Okafor"]),
        (f"Группа ТМ-21: {R}\n{Z}", [R]),
        ("Last name;First name\nOkafor;Chidi", []),
        ("First name Last name;ID\nChidi Okafor;7001", []),
        ('Name;ID\n"Okafor, Chidi";7001', []),
        ("Marlow Alice\nDwyer Tom", []),
        (LIST, []),
    ],
)
def test_a_guess_about_names_is_told_unless_the_list_bears_it_out(text, quoted):
    told = [each["message"] for each in warnings_of(roster(text), "en") if each["code"] == "check-reading"]
    assert [message.split("“")[1].split("”")[0] for message in told] == quoted


def test_supervisors_beside_their_students_are_no_second_list():
    text = f"1;{R};Орлов О.О.\n2;{Z};Белов Б.Б."
    assert (read(text), unused(text)) == ([R, Z], ["Орлов О.О.", "Белов Б.Б."])


@pytest.mark.parametrize(
    ("title", "group"),
    [
        ("Список студентов 214 группы 2 курса", "214"),
        ("Список 214-й группы 2025 года набора", "214"),
        ("2 курс 3 группа 1 подгруппа", "3"),
        ("Курс 2 группа 3 семестр 4", "3"),
        ("Группа ПГС(б)-22 (25 чел.)", "ПГС(б)-22"),
        ("ИСТ-б-о-221", "ИСТ-б-о-221"),
        ("Section ME 201 A", "ME 201 A"),
        ("Список группы 2 курса", ""),
        ("Группы ТМ-21 и ТМ-22", ""),
    ],
)
def test_a_title_gives_its_group_and_not_its_year(title, group):
    assert [entry.group for entry in roster(f"{title};\n{LIST}").entries] == [group, group]


@pytest.mark.parametrize("name", [R, U])
@pytest.mark.parametrize(
    ("ending", "dropped"),
    [
        (" - староста", ["староста"]),
        ("—староста", ["староста"]),
        (" СТАРОСТА", ["СТАРОСТА"]),
        (", бюджет", ["бюджет"]),
        (" (профорг).", ["(профорг)"]),
        ("*", ["*"]),
        (" переведён из ТМ-22", ["переведён из ТМ-22"]),
        (" +7 900 123-45-67", ["+7 900 123-45-67"]),
        (".", []),
    ],
)
def test_what_follows_a_name_is_dropped_and_reported(name, ending, dropped):
    text = f"№\tФИО\n1\t{name}{ending}\n2\t{Z}"
    assert (read(text), unused(text)) == ([name, Z], dropped)


def test_two_students_in_one_cell_are_refused():
    with pytest.raises(RosterError, match=r"row 1, column 1: .*more than one student"):
        read(f"1. {R} 2. {Z}")


@pytest.mark.parametrize("written", ["Tom Dwyer Jr.", "Tom Dwyer, Jr.", "Dwyer, Tom, Jr.", "Dwyer Jr., Tom"])
def test_a_suffix_goes_with_the_surname(written):
    assert roster(f"Name\tStudent ID\n{written}\t1001").entries[0].name == ("Dwyer Jr.", "Tom", "")


@pytest.mark.parametrize(
    "text",
    [
        pytest.param(
            "Student,ID,SIS User ID,SIS Login ID,Quiz (78)\n    Points Possible,,,,10\n"
            '"Marlow, Alice",501,2417,am,9\n"Student, Test",999,,8f3a,',
            id="Canvas",
        ),
        pytest.param(
            "Last Name,First Name,Username,Student ID\nMarlow,Alice,am1,2417\n"
            "Rao_PreviewUser,Jo,jr_previewuser,",
            id="Blackboard",
        ),
        pytest.param("OrgDefinedId,Username,Last Name,First Name\n#2417,#am1,Marlow,Alice", id="Brightspace"),
        pytest.param(
            "First name,Last name,ID number,Roles\nAlice,Marlow,2417,Student\nJo,Rao,,Teacher", id="Moodle"
        ),
        pytest.param("N;Физическое лицо;Зачетная книга;Состояние\n1;Marlow Alice;2417;Учится", id="1C"),
    ],
)
def test_an_export_gives_its_students_and_their_own_numbers(text):
    assert read(text) == ["Marlow Alice 2417"]


@pytest.mark.parametrize(
    "sheets",
    [
        {"ЛР_1": LIST, "ТМ_21": LIST},
        {"Посещаемость": f"Группа ТМ-21\n{LIST}", "Баллы": "ФИО;ЛР-1\nЗимина А.О.;5\nРябков П.И.;4"},
        {"ТМ_21": LIST, "Долги": f"ФИО\n{Z}", "Темы": "№;Тема\n1;Теорема Кориолиса"},
    ],
)
def test_a_journal_gives_each_student_once_and_says_so(sheets):
    assert read(workbook(**sheets)) == TWO_GROUPS[:2]
    assert warnings_of(roster(workbook(**sheets)), "en")[0]["code"] == "repeated"


def test_the_same_students_under_two_groups_need_the_group_named():
    book = workbook(КР_1=LIST, ТМ_21=LIST)
    with pytest.raises(RosterError, match="listed under “ТМ-21” and under “КР-1”"):
        read(book)
    assert read(book, "ТМ-21") == TWO_GROUPS[:2]


def test_a_namesake_in_another_group_is_another_student():
    assert len(read(workbook(ТМ_21=LIST, ТМ_22=f"{R}\n{U}"))) == 4


@pytest.mark.parametrize(
    "parts",
    [
        ["Группа ТМ-21", R, Z, "Группа ТМ-22", T, U],
        ["Группа ТМ-21", ["№;ФИО", f"1;{R}"], [f"2;{Z}"], "Группа ТМ-22", [f"1;{T}", f"2;{U}"], "Орлов Олег"],
        ["Группа ТМ-21\tГруппа ТМ-22", [f"1;{R};1;{T}", f"2;{Z};2;{U}"]],
        [["Утверждаю;Декан"], "Группа ТМ-21", f"1. {R}", f"2. {Z}", "Группа ТМ-22", f"1. {T}", f"2. {U}"],
    ],
)
def test_a_word_list_is_read_without_its_letterhead(parts):
    assert read(document("Уральский Политех", "И.И. Петров", *parts)) == TWO_GROUPS


def test_titles_that_word_numbers_still_name_their_groups():
    word, file = docx.Document(), BytesIO()
    for text in ("ТМ-21", R, Z, "ТМ-22", T, U):
        word.add_paragraph(text, "List Number" if text.startswith("ТМ") else None)
    word.save(file)
    assert read(file.getvalue()) == TWO_GROUPS
