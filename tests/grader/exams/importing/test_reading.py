import html
import io

import docx
import pytest
import xlsxwriter
from django.utils.translation import override
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from grader.compat.question_lists import read_questions
from grader.exams.importing.entries import UnreadableList
from problems.richtext import to_html


@pytest.fixture(autouse=True)
def _english():
    with override("en"):
        yield


def read(content):
    return [(e.topic, (e.text_ru or e.text_en).replace("  \n", "/")) for e in read_questions(content).entries]


def saved(document):
    document.save(file := io.BytesIO())
    return file.getvalue()


def equation(paragraph, body):
    body = body.replace("[", "<m:r><m:t>").replace("]", "</m:t></m:r>")
    paragraph._p.append(parse_xml(f"<m:oMath {nsdecls('m')}>{body}</m:oMath>"))


@pytest.mark.parametrize("form", ["{}. ", "{})", "№{} ", "№ {}. ", "{}.\t", "{}\t", "Вопрос {}: ", "({}) "])
def test_any_usual_numbering_is_read(form):
    text = f"{form.format(1)}Пары, звенья\r\nи цепи.\r\n{form.format(2)}Трение."
    assert read(text) == read(text.encode("cp1251")) == [("", "Пары, звенья и цепи."), ("", "Трение.")]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Статика\n1. Пара.\nДинамика\n2. Удар.", [("Статика", "Пара."), ("Динамика", "Удар.")]),
        ("Тема 1. Статика\n1. Пара\nII. Динамика\n1. Удар", [("Статика", "Пара"), ("Динамика", "Удар")]),
        ("1. Статика\n1.1. Пара\n2. Динамика\n2.1 Удар", [("Статика", "Пара"), ("Динамика", "Удар")]),
        ("1. Уравнения\nЛагранжа\n2. Удар", [("", "Уравнения Лагранжа"), ("", "Удар")]),
        ("1. Пара.\nЕё момент.\n2. Удар", [("", "Пара. Её момент."), ("", "Удар")]),
        ("1. Пары:\nа) низшие;\n- высшие.\n2. Удар", [("", "Пары:/а) низшие;/– высшие."), ("", "Удар")]),
        ("1. Пары:\n1) низшие\n2) высшие\n2. Удар", [("", r"Пары:/1\) низшие/2\) высшие"), ("", "Удар")]),
        ("1. Опыт\n1905. Длина\n1.5 м\n2. Удар", [("", "Опыт 1905. Длина 1.5 м"), ("", "Удар")]),
        ("1. Кривошипно-\nползунный меха-\nнизм", [("", "Кривошипно-ползунный механизм")]),
        ("Пара\nУдар", [("", "Пара"), ("", "Удар")]),
    ],
)
def test_headings_wrapped_lines_and_sub_items_are_told_apart(text, expected):
    assert read(text) == expected


def test_whatever_is_left_out_is_named():
    reading = read_questions(
        "Вопросы к экзамену\n1. Пара.\nОтвет: две силы.\n3. Удар.\n4. удар\nЛитература\n1. Тарг\nЛектор"
    )
    assert [(e.text_ru, e.outline_ru) for e in reading.entries] == [("Пара.", "две силы."), ("Удар.", "")]
    assert sorted(note.split(":")[0] for note in reading.notes) == [f"line {n}" for n in (1, 4, 5, 6, 7, 8)]


@pytest.mark.parametrize("text", ["a*b*c _d_ `e`", "<b>x</b> &amp; [a](b)", "# 5 \\, \\x", "> 1"])
def test_typed_signs_stay_text(text):
    [entry] = read_questions(f"1. {text}").entries
    assert to_html(entry.text_ru or entry.text_en).strip() == f"<p>{html.escape(text)}</p>"


@pytest.mark.parametrize(
    ("content", "fault"),
    [
        ("1. Пара\n2. Найти $\\omgea$", "line 2: the formula"),
        ("1. Пара\n2.\n3. Удар", "line 2: the question is empty"),
        ("1. " + "я" * 2001, "at most 2000"),
        ("Вопрос;Сложность\nПара;7", "row 2, column .*“7” is no difficulty"),
        ("Статика\tПара\nДинамика\tУдар", "row 1: the columns have no names"),
        ("Тема,Сложность\nСтатика,1", "Add a first row with Question"),
        ("1. Па\0ра", "cannot be read"),
        (b"PK\x03\x04broken", "damaged"),
        (b"%PDF-1.7", "PDF"),
        (b"", "No questions"),
    ],
)
def test_a_fault_names_its_place_and_cause(content, fault):
    with pytest.raises(UnreadableList, match=fault):
        read_questions(content)


def test_a_spreadsheet_gives_topics_difficulties_answers_and_both_languages():
    with xlsxwriter.Workbook(file := io.BytesIO()) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["Вопросы"])
        sheet.write_row(2, 0, ["№", "Тема", "Текст вопроса", "Question (en)", "Сложность", "Ответ", "Часы"])
        sheet.write_row(3, 0, [1, "Статика", "Пара", "A couple", "лёгкий", "Две силы", 2])
        sheet.write_row(4, 0, [2, "", "Связи", "", 3])
    reading = read_questions(file.getvalue())
    assert [(e.topic, e.text_ru, e.text_en, e.difficulty, e.outline_ru) for e in reading.entries] == [
        ("Статика", "Пара", "A couple", 1, "Две силы"),
        ("Статика", "Связи", "", 3, ""),
    ]
    assert "“Часы” is not imported" in reading.notes[-1]


def test_word_gives_headings_automatic_numbers_indices_and_tables():
    document = docx.Document()
    document.add_heading("Кинематика")
    paragraph = document.add_paragraph("Скорость v", "List Number")
    paragraph.add_run("пр").font.subscript = True
    paragraph.add_run(" и ")
    paragraph.add_run("w").font.name = "Symbol"
    paragraph.add_run("2").font.superscript = True
    document.add_paragraph("примеры", "List Bullet")
    document.add_paragraph("Ускорение", "List Number")
    document.add_paragraph().add_run("Динамика.").bold = True
    document.add_paragraph("3) Удар")
    for rows in ([("4", "Работа")], [("Тема", "Вопрос"), ("Статика", "Пара")]):
        table = document.add_table(0, 2)
        for texts in rows:
            for cell, text in zip(table.add_row().cells, texts, strict=True):
                cell.text = text
    assert read(saved(document)) == [
        ("Кинематика", r"Скорость $v_{\text{пр}}$ и $ω^{2}$/– примеры"),
        ("Кинематика", "Ускорение"),
        ("Динамика", "Удар"),
        ("Динамика", "Работа"),
        ("Статика", "Пара"),
    ]


@pytest.mark.parametrize(
    ("body", "latex"),
    [
        ("[a=]<m:f><m:num>[F]</m:num><m:den>[m]</m:den></m:f>", r"a=\frac{F}{m}"),
        ("<m:sSubSup><m:e>[ω]</m:e><m:sub>[1]</m:sub><m:sup>[2]</m:sup></m:sSubSup>", "ω_{1}^{2}"),
        ("<m:rad><m:deg/><m:e><m:d><m:e>[c−1]</m:e></m:d></m:e></m:rad>", r"\sqrt{\left(c-1\right)}"),
        ('<m:acc><m:accPr><m:chr m:val="\u0307"/></m:accPr><m:e>[q]</m:e></m:acc>', r"\dot{q}"),
        ("<m:nary><m:sub>[0]</m:sub><m:sup/><m:e>[M]</m:e></m:nary>", r"\int_{0} M"),
        ("<m:func><m:fName>[tg]</m:fName><m:e>[φ]</m:e></m:func>", r"\operatorname{tg} φ"),
    ],
)
def test_word_equations_become_latex(body, latex):
    document = docx.Document()
    equation(document.add_paragraph("1. Найти "), body)
    assert read(saved(document)) == [("", f"Найти ${latex}$")]


def test_what_word_holds_and_we_cannot_read_is_reported_and_leaves_a_gap():
    document = docx.Document()
    equation(document.add_paragraph("1. Матрица "), "<m:m><m:mr><m:e>[a]</m:e></m:mr></m:m>")
    document.add_paragraph("2. Формула ").add_run()._r.append(parse_xml(f"<w:object {nsdecls('w')}/>"))
    reading = read_questions(saved(document))
    assert [entry.text_ru for entry in reading.entries] == ["Матрица […]", "Формула […]"]
    assert "paragraph 1" in reading.notes[0]
    assert "MathType" in reading.notes[1]
