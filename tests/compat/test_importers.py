"""Release 0.1's functions for reading rosters, question lists and tables, called by their old names."""

import docx
from django.utils.translation import override
from grader.exams.importing.sheets import column_of, table_lines
from grader.exams.importing.word_text import GAP, paragraph_text
from problems.marking.expressions.notation import with_primes_for_time

from grader.courses.rosters.columns import Columns, from_cells, from_header, header_height, split_line
from grader.exams.importing.entries import Remarks
from grader.exams.importing.lists import read_list
from grader.exams.importing.reading import Reading, read_questions
from grader.exams.importing.word import word_lines
from problems import load
from problems.resources import LIBRARY
from problems.tables import read_tables, unused_headings
from tests.support.question_lists import A, C, word


def test_the_columns_of_a_single_roster_can_be_asked_for():
    header, row = ["Группа", "ФИО", "Зачётка"], ["ТМ-21", "Рябков Пётр Ильич", "0047"]
    assert from_header([header], [row]) == from_cells([row]) == Columns((1,), group=0, record_book=2)
    assert header_height([header, row]) == 1
    assert split_line("1. Рябков Пётр Ильич 0047") == ("1", "Рябков Пётр Ильич", ["0047"])


def test_a_program_may_read_lines_first_and_questions_from_them():
    remarks = Remarks()
    [grid] = read_tables(f"Тема;Вопрос;Часы\nДвижение;{C};2")
    lines = word_lines(word(f"=Силы\n#{A}\nЛектор"), remarks) + table_lines(grid, remarks)
    assert [(e.topic, e.text_ru) for e in read_list(lines, remarks)] == [("Силы", A), ("Движение", C)]
    assert ["Часы" in remarks.notes[0], "Лектор" in remarks.notes[1]] == [True, True]
    assert column_of("Answer (en)") == ("outline", "en")


def test_a_word_paragraph_gives_its_text_and_its_losses_as_strings():
    paragraph, losses = docx.Document().add_paragraph("Find\tv"), []
    paragraph.add_run("B").font.subscript = True
    paragraph.add_run(" \uf0fc")
    with override("en"):
        assert paragraph_text(paragraph._p, losses) == f"Find $v_{{B}}$ {GAP}"
    assert losses == ["a sign of a special font cannot be read; […] stands in its place."]


def test_the_columns_that_a_table_of_variants_leaves_out_are_named():
    scheme = next(iter(load(LIBRARY / "crank-slider.yaml").schemes.values()))
    assert unused_headings(read_tables("Вариант;OA, м;Часы\n1;0,4;2\n2;0,5;3"), scheme) == ["Часы"]


def test_derivatives_by_time_become_primes():
    assert with_primes_for_time("dφ/dt + x(t)").split() == ["φ'", "+", "x"]


def test_a_list_is_read_in_one_call():
    reading = read_questions(f"1. {A}\n2. {C}")
    assert isinstance(reading, Reading)
    assert [entry.text_ru for entry in reading.entries] == [A, C]
