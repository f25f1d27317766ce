"""Lists of questions in several formats, and what is read from them: `|` ends a topic and `/` a line."""

import io

import docx
import xlsxwriter
from docx.enum.text import WD_ALIGN_PARAGRAPH

from grader.compat.question_lists import read_questions

A, B, C = "Связи и их реакции.", "Пара сил и её момент.", "Скорость точки."
TWO = f"1. {A}\n2. {B}\n"
X, Y = "Constraints and their reactions.", "A couple and its moment."


def read(content, name=""):
    entries = read_questions(content, name).entries
    return [f"{e.topic}|{e.text_ru or e.text_en}".lstrip("|").replace("  \n", "/") for e in entries]


def word(text):
    """`#` begins an automatically numbered paragraph, `*` a bold one, `^` a centred one and `=` a heading."""
    document = docx.Document()
    for line in text.split("\n"):
        style = {"#": "List Number", "=": "Heading 2"}.get(line[:1])
        paragraph = document.add_paragraph(style=style)
        paragraph.add_run(line.lstrip("#*^=")).bold = line.startswith("*") or None
        if line.startswith("^"):
            paragraph.alignment = WD_ALIGN_PARAGRAPH.CENTER
    document.save(file := io.BytesIO())
    return file.getvalue()


def workbook(**sheets):
    with xlsxwriter.Workbook(file := io.BytesIO()) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    return file.getvalue()


def in_both(text):
    """The questions of a list, which must be the same in a text file and in Word."""
    questions = read(text)
    assert questions == read(word(text))
    return questions
