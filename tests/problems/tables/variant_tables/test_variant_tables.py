import io
import json
import math

import pytest
from django.core.management import call_command

from problems.errors import ProblemError
from problems.tables import read_tables, variant_table
from tests.support.samples import HEAD, SAMPLES, problem, sample

FOUR_BAR = sample("four-bar-table").schemes[""]
HEADER = "Вариант;O1A, м;w1, рад/с;phi1, град\n"
BODY = "1;0,2;60;30\n2;0,3;55;-45\n"
ROWS = {"1": (0.2, 60, 30), "2": (0.3, 55, -45)}


def table(*pastes, scheme=FOUR_BAR):
    return variant_table([grid for paste in pastes for grid in read_tables(paste)], scheme)


def turned(text):
    return "\n".join(map(";".join, zip(*read_tables(text)[0].rows, strict=True)))


@pytest.mark.parametrize("turn", [str, turned])
@pytest.mark.parametrize(
    "text",
    [
        "Таблица 1. Значения ω1\n\n" + HEADER + "\n" + BODY + "\nПримечание: φ1 отсчитывают от оси x",
        "O1A;w1;phi1\n0,2;60;30\n0,3;55;–45\nСоставлено кафедрой",
        "№;O1A;w1;phi1\n;мм;с⁻¹;°\n1.;200;60;30°\n2.;300;55;− 45°",
        "Вариант;Длины, см;Кривошип;\n;O1A;ω1;φ1\n1;20;60;30\n2;30;55;-45",
        "Вариант;Длины, см;;w1;phi1\n;KL;O1A;;\n1;7;20;60;30\n2;8;30;55;-45",
        "Вариант;l, см;w1;phi1\n;O1A;;\n1;20;60;30\n2;30;55;-45",
        "№ п/п;Последняя цифра шифра;O1A;;m, кг;w1;phi1;Заметки\n7;1;0,2;;5;60;30;да\n8;2;0,3;;;55;-45;",
        "```csv\n" + HEADER + "1,0;0,2;60;30\n2E+00;0,3;55;-45\n```",
        HEADER + "1;2;3;4\n" + BODY + "Итого;0,5;115;-15",
        HEADER + "Вариант 1;0,2;60;30\n" + HEADER + "Вариант 2;0.3;55;-45",
    ],
)
def test_a_table_is_found_however_it_is_laid_out(text, turn):
    found = table(turn(text))
    assert (found.columns, found.rows) == (("O1A", "w1", "phi1"), ROWS)


@pytest.mark.parametrize(
    ("column", "heading", "cell", "value"),
    [
        (0, "l_{O1A}, мм", "1 200", 1.2),
        (0, "О1А (см)", "7", 0.07),
        (0, "Длина кривошипа lО₁А, мм", "200", 0.2),
        (0, "Длина кривошипа, AO1 [mm]", "200", 0.2),
        (0, "O1A в мм", "1,200.5", 1.2005),
        (0, "O1A, 10⁻² м", "5", 0.05),
        (0, "O1A", "25 см", 0.25),
        (1, r"$\omega_1$, $\mathrm{s}^{-1}$", "1,5·10²", 150),
        (1, "ω₁, об/мин", "30", math.pi),
        (1, "omega 1, мин-1", "60", math.tau),
        (1, "Угловая скорость звена O1A ω1, 1/с", "4", 4),
        (1, "W1, c-1", "4", 4),
        (2, "ϕ1°", "30°30′", 30.5),
        (2, "ф1, рад", "1", 180 / math.pi),
        (2, "φ1 (угол поворота), град.", "30⁰", 30),
    ],
)
def test_a_heading_names_its_parameter_and_unit_in_any_spelling(column, heading, cell, value):
    headings, cells = ["O1A", "w1", "phi1"], ["1", "1", "1"]
    headings[column], cells[column] = heading, cell
    found = table(";".join(headings) + "\n" + ";".join(cells))
    assert found.rows["1"][column] == pytest.approx(value, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (HEADER + BODY + "3;0,2;6o;30", "row 4, column 3: “6o” is not"),
        (turned(HEADER + BODY + "3;0,2;6o;30"), "row 3, column 4: “6o” is not"),
        (HEADER + BODY + "3;0,2;—;30", "row 4, column 3: the cell has no number"),
        (HEADER + BODY + "3;;;", "row 4, column 2: the cell has no number"),
        (HEADER + BODY + "3;01.май;6;30", "row 4, column 2: “01.май” is a date"),
        (HEADER + BODY + "1;0,2;6;30", "row 4, column 1: variant 1 comes a second time.*row 2"),
        (HEADER + BODY + "#DIV/0!;0,2;6;30", "row 4, column 1: .* not a variant's number"),
        (HEADER + BODY + ";0,2;6;30", "row 4, column 1: the variant's number is missing"),
        (HEADER + BODY + "3;20 см;6;30", "row 4, column 2: the cell is in “см”"),
        (HEADER + BODY + "3;0,2;1.250;30", "row 4, column 3: “1.250” may be"),
        ('O1A,w1,phi1\n0.2,"1,250",30', "row 2, column 2: “1,250” may be"),
        ("N,O1A,w1,phi1\n1,0,2,60,30\n2,0,3,55,45", "row 2, column 5: .*slipped"),
        ("N,O1A,w1,phi1,Note\n1,0,2,60,30,\n2,0,3,55,45,", "row 2, column 6: .*slipped"),
        ("N,O1A, м,w1,phi1\n1,0,2,60,30\n2,0,3,55,45", "row 1, column 2: a comma has split"),
        ("N;O1A;w1\n1;2;3", "lacks phi1"),
        ("O1A;w1;ω1;phi1\n1;2;3;4", "row 1, column 3: w1 is given a second time"),
        ("O1A, кг;w1;phi1\n1;2;3", "row 1, column 1: “кг” cannot be converted to m"),
        ("O1A·102, м;w1;phi1\n1;2;3", "row 1, column 1: .* cannot be converted"),
        ("O1A·10⁻², м;w1;phi1\n32;2;3", "row 1, column 1: .* either way"),
        ("O1A;w1;phi1\n320 мм;2;3\n340;2;3", "row 2, column 1: this cell is in “мм”, but others"),
        ("N;O1A, м;w1;phi1\n1;2;3;5\nUnit;mm;rad/s;deg", "O1A is given both in “м” and in “mm”"),
        ("Длины в мм, размеры в см\nO1A;w1;phi1\n1;2;3", "row 2, column 1: .*a note speaks of “мм”"),
        ("Длина KL дана в мм\nO1A;w1;phi1\n1;2;3", "a note speaks of “мм”"),
        (HEADER + "1;»;60;30", "row 2, column 2: “»” is not"),
        (HEADER + BODY + "Вариант;O1A, мм;w1;phi1\n3;200;6;30", "row 4, column 2: “O1A, мм” is not"),
        ("O1A;w1;phi1;O1A;w1;phi1\n1;2;3;4;5;7", "O1A is given a second time"),
        ("O1A;w1, Гц;phi1\n1;2;3", "row 1, column 2: “Гц” cannot be converted"),
        ("Ответы дайте в мм\nO1A;w1;phi1\n1;2;3", "row 2, column 1: .*a note speaks of “мм”"),
        ("Предпоследняя цифра;Последняя цифра;O1A;w1;phi1\n1;2;3;4;5", "numbered both"),
        ("ФИО;Группа\nКим;1", "The parameters are: O1A, w1, phi1"),
    ],
)
def test_a_doubtful_table_is_refused_with_place_and_cause(text, message):
    with pytest.raises(ProblemError, match=message):
        table(text)


def test_other_sheets_may_continue_the_table_but_not_contradict_it():
    assert list(table("ФИО;Группа\nКим;1", HEADER + BODY, HEADER + "3;1;2;3").rows) == ["1", "2", "3"]
    with pytest.raises(ProblemError, match="both fit the problem"):
        table(HEADER + BODY, HEADER + "2;1;2;3")


def test_units_and_letters_of_the_other_case_are_not_taken_for_parameters():
    parameters = "parameters: {m: {unit: kg}, r: {unit: m}, c: {unit: N/m, value: 1}}\n"
    scheme = problem(parameters + "answers: {x: {formula: m*r*c}}").schemes[""]
    found = table("Length, m;Время, с;R, m;r, cm;Масса m, г\n9;8;7;50;250", scheme=scheme)
    assert (found.columns, found.rows) == (("r", "m"), {"1": (0.5, 0.25)})


def solve(tmp_path, file, text, *arguments):
    (tmp_path / "table.csv").write_bytes(text.encode("cp1251"))
    output = io.StringIO()
    call_command(
        "solve", str(file), "--table", str(tmp_path / "table.csv"), "--json", *arguments, stdout=output
    )
    return json.loads(output.getvalue())


def test_a_command_takes_its_variant_from_the_table_given(tmp_path):
    text = "Вариант;O1A, мм;w1;phi1\n17;340;25;270"
    result = solve(tmp_path, SAMPLES / "four-bar-table.yaml", text, "--row", "17")
    assert result["answers"]["vC"] == pytest.approx(2.72922931049)


def test_a_scheme_keeps_the_value_that_it_fixes_and_may_have_columns_of_its_own(tmp_path):
    (tmp_path / "problem.yaml").write_text(
        HEAD + "parameters: {a: {}, b: {}}\ntable: {columns: [a, b], rows: {1: [1, 1]}}\n"
        "answers: {x: {formula: a*b}}\nschemes: {I: {}, II: {parameters: {b: {value: 7}, c: {value: 1}}}}"
    )
    result = solve(tmp_path, tmp_path / "problem.yaml", "a;b;c\n2;3;4", "--scheme", "II")
    assert result["parameters"] == {"a": 2, "b": 7, "c": 4}
