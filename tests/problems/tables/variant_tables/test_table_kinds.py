"""One small table, printed in the many ways that handouts have. All of them mean ROWS."""

import io
import itertools
import json
import math

import docx
import pytest
from django.core.management import call_command

from problems.errors import ProblemError
from problems.tables import read_tables, read_variant_table, variant_table
from problems.tables.roles import Corrections
from problems.tables.variant_tables.far_values import is_far
from tests.support.samples import SAMPLES, sample

FOUR_BAR = sample("four-bar-table").schemes[""]
ROWS = {"6": (0.32, 30, 240), "7": (0.34, 30, 270), "8": (0.36, 40, 300)}
MM = "6;320;30;240\n7;340;30;270\n8;360;40;300\n"
CM = "6;32;30;240\n7;34;30;270\n8;36;40;300\n"
METRES = "6;0,32;30;240\n7;0,34;30;270\n8;0,36;40;300\n"
BARE, IN_MM = "Вариант;O1A;ω1;φ1\n", "Вариант;O1A, мм;ω1;φ1\n"
RPM = ";".join(f"{speed * 30 / math.pi:.9f}" for speed in (30, 30, 40))


def turned(text):
    return "\n".join(map(";".join, zip(*read_tables(text)[0].rows, strict=True)))


def word(*parts):
    """Texts with a semicolon are tables, and the others paragraphs."""
    document, file = docx.Document(), io.BytesIO()
    for part in parts:
        if ";" not in part:
            document.add_paragraph(part)
            continue
        rows = [line.split(";") for line in part.splitlines()]
        table = document.add_table(len(rows), len(rows[0]))
        for line, texts in zip(table.rows, rows, strict=True):
            for cell, text in zip(line.cells, texts, strict=True):
                cell.text = text
    document.save(file)
    return file.getvalue()


def means_the_rows(table):
    assert table.columns == ("O1A", "w1", "phi1")
    assert table.rows == {label: pytest.approx(values) for label, values in ROWS.items()}


def read(content, **corrections):
    return read_variant_table(read_tables(content), FOUR_BAR, corrections=[Corrections(**corrections)])


@pytest.mark.parametrize("turn", [str, turned])
@pytest.mark.parametrize(
    "text",
    [
        *(
            f"Вариант;{heading};ω1;φ1\n{MM}"
            for heading in (
                "Длина кривошипа (мм) O1A",
                "Длина (мм) кривошипа O1A",
                "Длина кривошипа, мм, O1A",
                "Длина кривошипа в мм O1A",
                "Длина кривошипа в миллиметрах O1A",
                "Длина кривошипа мм O1A",
                "Crank length [mm] O1A",
                "Crank length in mm: O1A",
                "(мм) O1A",
                "мм O1A",
                "O1A/mm",
                "O1A·10³, м",
                "O1A×1000 (м)",
                "O1A*10^3",
                "10³·O1A, м",
                "O1A·10, см",
                "O1A, ×10⁻³ м",
                "O1A, м·10⁻³",
                "O1A, 10-3 м",
                "O1A/10⁻³ m",
                "Длина O1A·10³, м",
            )
        ),
        *(
            BARE + MM + last
            for last in ("Ед. изм.;мм;рад/с;град", "Units;mm;rad/s;deg", ";[мм];-;°", "Ед.;мм;;")
        ),
        BARE + "6;320;30;240\nРазмерность;мм;1/с;град\n7;340;30;270\n8;360;40;300",
        "Вариант;O1A·10;ω1;φ1\n" + MM + "Ед. изм.;см;рад/с;град",
        "Ед. изм.;мм;рад/с;град\n" + BARE + MM,
        "Вариант;Длины (мм) звеньев;;\n;O1A;ω1;φ1\n" + MM,
        "Вариант;O1A;ω1;φ1;Примечание\n6;320;30;240;размеры в мм\n7;340;30;270;\n8;360;40;300;",
        *(
            f"{heading};O1A;ω1;φ1\n{METRES}"
            for heading in ("В-т", "№ вар.", "Вар-т", "Var", "Задание", "Nr.")
        ),
        "O1A;ω1;φ1;В-т\n0,32;30;240;6\n0,34;30;270;7\n0,36;40;300;8",
        *(
            IN_MM + f"6;320;30;240\n7;340;{mark};270\n8;360;40;300"
            for mark in ("—//—", "-//-", "»", "— « —", "〃", "то же", '–"–', "ditto", "//")
        ),
        "№;O1A, мм;ω1;φ1;№;O1A, см;ω1;φ1\n6;320;30;240;8;36;40;300\n7;340;30;270;;;;",
        "Вар.;O1A, мм;ω1;φ1;;Вар.;φ1;ω1;O1A, мм\n6;320;30;240;;8;300;40;360\n7;340;30;270",
        ";O1A;ω1;φ1".join(["Вариант"] * 4).replace("φ1В", "φ1;В").removesuffix(";Вариант")
        + "\n6;0,32;30;240;7;0,34;30;270;8;0,36;40;300",
        "O1A, мм;ω1;φ1;Вариант;O1A, мм;ω1;φ1;Вариант\n320;30;240;6;360;40;300;8\n340;30;270;7",
        IN_MM + "1;2;3;4\n" + MM,
        IN_MM + "1;2;3;4\n6;320;30;240\nОкончание табл. 2;;;\n1;2;3;4\n7;340;30;270\n8;360;40;300",
        IN_MM + "6;320;30;240\nПродолжение таблицы;;;\n№;O1A (мм);w1;phi1\n7;340;30;270\n8;360;40;300",
    ],
)
def test_a_table_is_read_as_it_was_meant(text, turn):
    means_the_rows(variant_table(read_tables(turn(text)), FOUR_BAR))


@pytest.mark.parametrize(
    "note",
    [
        "Таблица 1 — Размеры звеньев, мм",
        "Таблица 2.3. Исходные данные (мм)",
        "Размеры даны в миллиметрах",
        "Примечание. Все длины указаны в мм, углы — в градусах.",
        "Длины — мм, скорости — рад/с",
        "Table 4. All dimensions in mm",
        "Lengths are in millimetres and angles in degrees",
        "O1A в мм, AB в см",
        "Ед. изм.: мм",
        "В миллиметрах",
        "(мм)",
        "Размеры звеньев мм",
        "Dimensions are millimetres",
    ],
)
def test_a_unit_in_a_caption_or_note_holds_for_the_columns_that_it_fits(note):
    rows = "".join(f"<tr><td>{line.replace(';', '<td>')}" for line in (BARE + MM).splitlines())
    for content in (
        f"{note}\n{BARE}{MM}",
        f"{turned(BARE + MM)}\n\n{note}",
        word(note, BARE + MM),
        word(turned(BARE + MM), note),
        f"<table><caption>{note}</caption>{rows}</table>",
    ):
        reading = read(content)
        means_the_rows(reading.sound_table())
        assert note in str(reading.remarks[0])


@pytest.mark.parametrize(
    "note",
    ["Размеры, мм", "Задание 2, с решением", "Точность 1 мм", "Таблица 1, г. Тверь", "AB дано в см"],
)
def test_a_note_changes_no_column_that_it_is_not_about(note):
    header = "Вариант;O1A, м;ω1;φ1\n" if note.startswith("Размеры") else BARE
    means_the_rows(read(f"{note}\n{header}{METRES}").sound_table())


@pytest.mark.parametrize(
    "content",
    [
        f"Вариант;6;7;8;Размерность\nO1A;0,32;0,34;0,36;м\nω1;{RPM};об/мин\nφ1;240;270;300;град",
        turned(f"Вариант;6;7;8\nO1A;0,32;0,34;0,36\nЧастота (об/мин) ω1;{RPM}\nφ1;240;270;300"),
        turned(f"Вариант;6;7;8\nO1A;0,32;0,34;0,36\nЧастота вращения, об/мин, ω1;{RPM}\nφ1;240;270;300"),
        "Параметр;Вариант;;;Единица\n;6;7;8;измерения\nO1A;32;34;36;см\nω1;30;30;40;с-1\nφ1;240;270;300;°",
        BARE + MM + "(мм)",
        word("Размеры, мм", BARE + "6;320;30;240", "Продолжение таблицы", "7;340;30;270\n8;360;40;300"),
        word("Размеры, мм", BARE + "6;320;30;240", BARE + "7;340;30;270\n8;360;40;300"),
        word(IN_MM + "6;320;30;240", "1;2;3;4\n7;340;30;270\n8;360;40;300"),
        word(BARE + MM, "Примечание: размеры в мм", "Составил;Проверил"),
        word(BARE + MM, "1. Все размеры в мм", "Составил;Проверил"),
        word("Вариант;O1A, см\n6;32\n7;34\n8;36", "Вариант;ω1;φ1\n6;30;240\n7;30;270\n8;40;300"),
        word(*["Текст задачи."] * 70, IN_MM + MM),
    ],
    ids=itertools.count(),
)
def test_a_table_is_put_together_from_its_parts(content):
    means_the_rows(read(content).sound_table())


@pytest.mark.parametrize(
    ("parts", "message"),
    [
        (["Предпоследняя цифра;O1A\n6;0,3", "Последняя цифра;ω1;φ1\n6;30;240"], "lacks O1A"),
        (["Вариант;O1A\n6;0,3\n7;0,4", "Вариант;ω1;φ1\n6;30;240"], "variant 7 no w1, phi1"),
        (["Размеры, мм", *["Текст."] * 5, BARE + MM], "a note speaks of “мм”"),
    ],
)
def test_parts_that_may_not_belong_together_are_refused(parts, message):
    with pytest.raises(ProblemError, match=message):
        read(word(*parts)).sound_table()


def test_the_user_may_name_the_columns_of_a_table_that_names_no_parameter():
    text = "Студент;Кривошип, см;Обороты;Угол\n" + CM
    assert "no header" in str(read(text).fault)
    roles = {0: "label", 1: "parameter:O1A", 2: "parameter:w1", 3: "parameter:phi1"}
    means_the_rows(read(text, columns=roles).sound_table())
    means_the_rows(read(turned(text), role="across", rows=roles).sound_table())
    means_the_rows(read(MM, columns=roles, column_details={1: "mm"}).sound_table())
    means_the_rows(
        read(
            word("Задача", turned(MM)),
            role="across",
            rows={r + 1: roles[r] for r in roles},
            row_details={2: "мм"},
        ).sound_table()
    )


def test_the_user_may_leave_out_a_row_or_a_note_and_settle_a_doubt():
    means_the_rows(read(IN_MM + "Образец;100;10;90\n" + MM, rows={1: "left-out"}).sound_table())
    means_the_rows(read("Размеры, мм\n" + BARE + METRES, rows={0: "left-out"}).sound_table())
    doubtful = "Ответы дайте в мм\n" + BARE + METRES
    assert read(doubtful).grids[0].column_details == {1: "", 2: "rad/s", 3: "°"}
    means_the_rows(read(doubtful, column_details={1: "m"}).sound_table())
    assert "cannot be converted" in str(read(doubtful, column_details={1: "kg"}).fault)


def test_roles_and_unused_cells_are_told_as_the_table_lies_in_the_file():
    [reading] = read(word("Задача 1", "Вариант;6;7;Ед.\nO1A;320;340;мм\nm;5;6;кг\nω1;3;4;\nφ1;1;2;")).grids
    assert (reading.role, reading.columns) == (
        "across",
        {0: "header", 1: "variant", 2: "variant", 3: "units"},
    )
    assert reading.rows == {1: "label", 2: "parameter:O1A", 4: "parameter:w1", 5: "parameter:phi1"}
    assert list(reading.unused().values()) == ["Задача 1", "m", "5", "6", "кг"]


@pytest.mark.parametrize(
    ("name", "values", "far"),
    [
        ("O1A", [320, 340], True),
        ("O1A", [3.2, 3.4], True),
        ("O1A", [0.032, 0.034], True),
        ("O1A", [0.32, 34, 0.36], True),
        ("O1A", [0.1, 0.6, 0.9], False),
        ("w1", [150, 300, 570], True),
        ("w1", [-10, 0, 100], False),
        ("phi1", [0.52, 2.1, 4.7], True),
        ("phi1", [0, 5, 15, 20], False),
        ("AB", [900], False),
    ],
)
def test_values_in_another_unit_are_far_from_the_problems_own(name, values, far):
    assert is_far(values, name, FOUR_BAR) == far


def test_a_command_warns_of_far_values_and_unused_cells(tmp_path):
    (tmp_path / "table.csv").write_text("Задача 1\n" + BARE + MM, encoding="utf-8")
    words = ["solve", str(SAMPLES / "four-bar-table.yaml"), f"--table={tmp_path / 'table.csv'}", "--lang=en"]
    output, errors = io.StringIO(), io.StringIO()
    call_command(*words, "--row=7", "--json", stdout=output)
    assert [each["code"] for each in json.loads(output.getvalue())["warnings"]] == [
        "far-values",
        "unused-cells",
    ]
    call_command(*words, "--row=7", stdout=output, stderr=errors)
    assert "O1A is from 320 to 360 m here, but from 0.2 to 0.38 m in the problem" in errors.getvalue()
    assert "“Задача 1” (row 1, column 1)" in errors.getvalue()
