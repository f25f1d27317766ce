"""Lists of questions as lecturers have them. In what is expected, `|` ends a topic and `/` a line."""

import io
import textwrap

import docx
import pytest
import xlsxwriter
from django.utils.translation import override
from docx.enum.text import WD_ALIGN_PARAGRAPH

from grader.exams.importing.entries import UnreadableList
from grader.exams.importing.reading import read_questions

A, B, C = "Связи и их реакции.", "Пара сил и её момент.", "Скорость точки."
TWO = f"1. {A}\n2. {B}\n"
X, Y, Z = "Constraints and their reactions.", "A couple and its moment.", "Velocity of a point."


@pytest.fixture(autouse=True)
def _english():
    with override("en"):
        yield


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
    assert read(text) == read(word(text))
    return read(text)


BOOKS = [
    "1. Лосев О.Ю. Курс механики. М., 2001.\n2. Рогов А.А. Задачи. — СПб.: Лань, 2010. — 320 с.",
    "3. О.Ю. Лосев. Курс механики, 2001.",
    "Лосев О.Ю. Курс механики. М., 2001.\nРогов А.А. Задачи. М., 1999.",
    "[1] Losev O. Mechanics. 2nd ed. Wiley, 2001.",
    "- Лосев О.Ю. Курс механики. М., 2001.",
]


@pytest.mark.parametrize(
    "heading",
    ["Список рекомендуемой литературы:", "ЛИТЕРАТУРА", "Учебники и задачники.", "Для подготовки советуем:",
     "Источники", "Recommended textbooks", "Further reading", "Что взять в библиотеке", ""],
)  # fmt: skip
def test_a_reading_list_is_left_out_whatever_its_heading(heading):
    for books in BOOKS:
        assert in_both(f"{TWO}{heading}\n{books}") == [A, B], books


@pytest.mark.parametrize(
    "tail",
    [
        "Основная литература\n1. Курс механики\nДополнительная\n1. Сборник задач",
        "Литература\nа) основная:\n1. Курс механики\nб) дополнительная:\n2. Сборник задач",
        "Литература: Лосев, главы 1–3.",
        "Интернет-ресурсы\n1. https://example.org/mechanics",
        "3. Литература\n1. Курс механики",
        "Критерии оценки\n1. Отлично: полный ответ.\n2. Хорошо: есть недочёты.",
        "Примечания:\n1. Чертёж обязателен.",
        "К каждому ответу нужен чертёж. Калькулятор разрешён.",
        "Чертежи выполняются карандашом.\nФормулы даются с выводом.",
        "В билете два вопроса и задача",
        "Примечание: вывод формул обязателен.",
        "Желаем удачи!",
        "Bring a pencil and a ruler.",
        "Each answer needs a sketch.",
        "Доц. Лосев О.Ю.\n12.12.2025",
        "О.Ю. Лосев",
        "Зав. кафедрой ________ О.Ю. Лосев\n«___» ________ 2025 г.",
        "Утверждено на заседании кафедры,\nпротокол № 5 от 01.12.2025",
        "Prof. O. Losev\nDepartment of Mechanics",
        "Москва, 2025",
    ],
)
def test_what_closes_a_list_is_no_part_of_its_last_question(tail):
    assert in_both(TWO + tail) == read(f"{TWO}\n{tail}") == [A, B]


@pytest.mark.parametrize(
    "head",
    [
        "Министерство науки\nКафедра механики\nВопросы к экзамену\nдля студентов 2 курса",
        "УТВЕРЖДАЮ\nЗав. кафедрой\n01.12.2025\n15.03.01 Машиностроение\nОсенний семестр 2025 г.",
        "Вопросы по дисциплине\n«Теоретическая механика»",
        "Литература\n1. Лосев О.Ю. Курс механики. М., 2001.\nВопросы",
        "Порядок проведения экзамена\n1. Даётся час.\n2. Конспекты запрещены.\nВопросы к экзамену",
        "Exam questions\nAll answers must include a sketch.",
    ],
)
def test_what_opens_a_list_is_neither_question_nor_topic(head):
    assert in_both(f"{head}\n{TWO}") == [A, B]


@pytest.mark.parametrize("number", [1, 3])
@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("Статика.", "Кинематика."),
        ("Плоская система сил.", "Движение точки."),
        ("Статика:", "Кинематика:"),
        ("РАВНОВЕСИЕ.", "ДВИЖЕНИЕ ТОЧКИ."),
        ("Plane force systems.", "Motion of a point."),
        ("Вопросы по статике", "Вопросы по кинематике"),
    ],
)
def test_a_heading_may_end_in_a_stop(first, second, number):
    one, two = first.rstrip(".:"), second.rstrip(".:")
    expected = [f"{one}|{A}", f"{one}|{B}", f"{two}|{C}"]
    assert in_both(f"{first}\n{TWO}{second}\n{number}. {C}") == expected


@pytest.mark.parametrize(
    "text",
    [
        f"Статика\n1. {A}\nЛитература\n1. Лосев О.Ю. Курс.\nКинематика\n2. {C}",
        f"1. Статика\n1) {A}\n2. Кинематика\n1) {C}",
        f"1. Статика\n- {A}\n2. Кинематика\n- {C}",
        f"1. Статика.\n1. {A}\n2. Кинематика.\n1. {C}",
        f"Раздел 1.\nСтатика\n1. {A}\nРаздел 2.\nКинематика\n2. {C}",
        f"Тема 1. Статика\nКонтрольные вопросы:\n1. {A}\nТема 2. Кинематика\nКонтрольные вопросы:\n1. {C}",
        f"Статика\n• {A}\nКинематика\n• {C}\nЛитература\n1. Курс механики",
        f"Вопросы к экзамену\nСтатика\n{A}\nКинематика\n{C}\nЛектор О.Ю. Лосев",
        f"Статика\n1\n{A}\nКинематика\n2\n{C}",
    ],
)
def test_topics_are_found_however_the_list_is_laid_out(text):
    assert in_both(text) == [f"Статика|{A}", f"Кинематика|{C}"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (f"=1. {A}\n=2. {B}", [A, B]),
        (f"*1. {A}\nОтвет: их несколько.\n*2. {B}\nОтвет: две силы.", [A, B]),
        (f"*1. {A}\n2. {B}", [A, B]),
        (f"*1. Силы\n#{A}\n#{B}\n*2. Движение\n#{C}", [f"Силы|{A}", f"Силы|{B}", f"Движение|{C}"]),
        (f"#{A}\n^Движение.\n#{C}", [A, f"Движение|{C}"]),
        (f"#{A}\nКинематика.\n#{C}", [A, f"Кинематика|{C}"]),
        (f"Статика.\n#{A}\nПримеры.\n#{B}", [f"Статика|{A} Примеры.", f"Статика|{B}"]),
        (f"#{A}\nВ билете два вопроса.\n#{B}\n*Не опаздывать", [A, B]),
        (
            f"#{A}\n#Виды трения:\nа) скольжения;\nб) качения.\nВсем хорошей сессии",
            [A, "Виды трения:/а) скольжения;/б) качения."],
        ),
    ],
)
def test_word_formatting_tells_topics_from_questions(text, expected):
    assert read(word(text)) == expected


LONG = [
    "Теорема об изменении кинетической энергии механической системы в интегральной форме.",
    A,
    "Уравнения Лагранжа второго рода. Обобщённые силы и способы их вычисления. Примеры.",
    "Сложное движение точки. Теорема Кориолиса. Правило Жуковского.",
]


@pytest.mark.parametrize(
    "page_break",
    ["{n}", "\n{n}\n", "\n- {n} -\n", "Стр. {n} из 9", "Page {n} of 9", "{n}/9",
     "\n{n}\n\n\fКафедра механики\n", "\fМеханика для инженеров\n", "Механика для инженеров {n}",
     "\n{n} Механика для инженеров\n", "{n}\nМеханика для инженеров",
     "Лосев О.Ю.\nСтраница {n}\nВопросы к экзамену"],
)  # fmt: skip
def test_a_page_may_end_after_any_line(page_break):
    lines = [line for number, text in enumerate(LONG, 1) for line in textwrap.wrap(f"{number}. {text}", 46)]
    for first in range(1, len(lines) - 2):
        pages = [
            lines[:first],
            [page_break.format(n=1)],
            lines[first:-2],
            [page_break.format(n=2)],
            lines[-2:],
        ]
        assert read("\n".join(line for page in pages for line in page)) == LONG, first


@pytest.mark.parametrize("head", ["Кафедра механики", "Вопросы к экзамену, 2025", "Механика для инженеров"])
def test_a_running_head_is_known_on_a_list_of_two_pages(head):
    text = f"{head}\nВопросы\n1. Теорема об измене-\n\n1\n\n{head}\nнии энергии.\n2. {A}\n\n2"
    assert read(text) == read(text.partition("\n")[2]) == ["Теорема об изменении энергии.", A]


@pytest.mark.parametrize(
    ("broken", "whole"),
    [
        ("равно-\nвесие", "равновесие"),
        ("ско-\nрость", "скорость"),
        ("плоско-\nпараллельное", "плоскопараллельное"),
        ("последовательно-\nсти", "последовательности"),
        ("возвратно-\nпоступательное", "возвратно-поступательное"),
        ("зубчато-\nрычажный", "зубчато-рычажный"),
        ("радиус-\nвектор", "радиус-вектор"),
        ("одно-\nи двухподвижные", "одно- и двухподвижные"),
        ("Эйлера-\nЛагранжа", "Эйлера-Лагранжа"),
        ("кинетиче\xad\nской", "кинетической"),
        ("КИНЕТИЧЕ-\nСКОЙ", "КИНЕТИЧЕСКОЙ"),
        ("4-\nзвенник", "4-звенник"),
        ("four-\nbar", "four-bar"),
        ("free-\ndom", "freedom"),
        ("coef-\nﬁcient", "coefficient"),
        ("стоп-кран и стоп-\nкран", "стоп-кран и стоп-кран"),
    ],
)
def test_a_hyphen_stays_only_where_the_word_has_one(broken, whole):
    assert read(f"1. Про {broken}.\n2. {A}") == [f"Про {whole}.", A]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (f"1.\n2.\n3.\n\n{A}\nПара сил и\nеё момент.\n{C}", [A, B, C]),
        (f"1. {A} 2. {B} 3. {C}", [A, B, C]),
        (f"1. {A} 2. {B}\n3. {C}", [A, B, C]),
        (f"1. Схема на рис. 2. Её расчёт.\n2. {A}", ["Схема на рис. 2. Её расчёт.", A]),
        (f"Билет № 1\n{TWO}Билет № 2\n1. {C}", [A, B, C]),
        (f"Q1. {X}\nQ2. {Y}", [X, Y]),
        (f"I. {A}\nII. {B}", [A, B]),
        (f"1. {A}\n2. Теорема\nН.Е. Жуковского.", [A, "Теорема Н.Е. Жуковского."]),
        (f"1. {A}\n2. Пара сил.\nЕё момент.", [A, "Пара сил. Её момент."]),
        (f"1. {A}\n2. Пара сил.\nЧто называется плечом?", [A, "Пара сил. Что называется плечом?"]),
        (
            f"1. Источники колебаний.\n2. Работы Н.Е. Жуковского, 1909.\n3. {A}",
            ["Источники колебаний.", "Работы Н.Е. Жуковского, 1909.", A],
        ),
        (f"1. Силы.\nУтверждение о трёх силах.\n2. {A}", ["Силы. Утверждение о трёх силах.", A]),
        (f"1. Friction:\n(i) dry;\n(ii) viscous.\n2. {X}", ["Friction:/(i) dry;/(ii) viscous.", X]),
    ],
)
def test_numbers_and_wrapped_lines_are_read_as_meant(text, expected):
    assert read(text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (f"# Вопросы\n\n## 1. {A}\n\n## 2. {B}\n\n## Литература\n\n1. Курс", [A, B]),
        (
            f"## Статика\n### 1) {A}\n### 2) {B}\n## Кинематика\n### 3) {C}",
            [f"Статика|{A}", f"Статика|{B}", f"Кинематика|{C}"],
        ),
        (f"## 1. Силы\n1. {A}\n1. {B}\n## 2. Движение\n* {C}", [f"Силы|{A}", f"Силы|{B}", f"Движение|{C}"]),
        (f"## 1. Силы\n### 1.1. {A}\n### 1.2. {B}", [f"Силы|{A}", f"Силы|{B}"]),
        (f"# Exam\n## {X}\n## {Y}", [X, Y]),
        (f"## Вопрос 1\n\n{A}\n\n## Вопрос 2\n\n{B}", [A, B]),
        (f"## 1. {A}\n## 2. {B}\n\nКалькулятор разрешён.", [A, B]),
        (f"**1. {A}**\n\n**2.** {B}\n\n3\\. {C}", [A, B, C]),
        (
            f"---\ntitle: Механика\n---\nСилы\n----\n<!-- 1. Старый -->\n- [ ] {A}\n- [x] {B}",
            [f"Силы|{A}", f"Силы|{B}"],
        ),
        (f"1. **Силы**\n    1. {A}\n2. **Движение**\n    1. {C}", [f"Силы|{A}", f"Движение|{C}"]),
        (f"- Трение:\n  - скольжения;\n  - качения.\n- {A}", ["Трение:/– скольжения;/– качения.", A]),
        (f"1. [{A}](#one)\n2. [[notes|{B}]]", [A, B]),
        (
            "1. **Закон $a*b$ и\n   его** _вывод_, `v_A`, 2*a*b, 5\\*3.",
            ["**Закон $a*b$ и его** _вывод_, `v_A`, 2\\*a\\*b, 5\\*3."],
        ),
        (
            f"## Силы\n| № | Вопрос |\n|---|---|\n| 1 | {A} |\n\n## Движение\n1. {C}",
            [f"Силы|{A}", f"Движение|{C}"],
        ),
    ],
)
def test_markdown_keeps_its_emphasis_and_loses_its_scaffolding(text, expected):
    assert read(text, "list.md") == expected


def test_prose_below_a_question_that_is_a_heading_is_its_outline():
    entries = read_questions(f"## 1. {A}\nИх виды:\n1. нить\n2. шарнир\n## 2. {B}\n\nДве силы.").entries
    assert [(e.text_ru, e.outline_ru[:8]) for e in entries] == [(A, "Их виды:"), (B, "Две силы")]


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        (r"\begin{enumerate}[label=\arabic*)]\item @A \item @B\end{enumerate} Калькулятор разрешён.", [A, B]),
        (
            "\\begin{itemize}\n\\item Связи и % нет\n  их реакции.\n% \\item Нет.\n\\item @B\\end{itemize}",
            [A, B],
        ),
        (
            r"\section{Силы}\begin{enumerate}\item @A"
            r"\end{enumerate}\textbf{Движение}\begin{enumerate}[resume]\item @C\end{enumerate}",
            [f"Силы|{A}", f"Движение|{C}"],
        ),
        (
            r"\begin{enumerate}\item Трение:\begin{enumerate}\item сухое;\item вязкое."
            r"\end{enumerate}\item @A\end{enumerate}",
            [r"Трение:/1\) сухое;/2\) вязкое.", A],
        ),
        (
            r"\begin{enumerate}\item @A"
            r"\end{enumerate}\begin{thebibliography}{9}\bibitem{l} Курс.\end{thebibliography}",
            [A],
        ),
        (
            r"\begin{questions}\question[5] @A\begin{solution}Их много."
            r"\end{solution}\question @B\end{questions}",
            [A, B],
        ),
        (r"\begin{exercise}\label{a}@A\end{exercise}\begin{exercise}@B\end{exercise}", [A, B]),
        (r"\section{Силы}\subsection{@A}\subsection{@B}", [f"Силы|{A}", f"Силы|{B}"]),
        (r"\begin{enumerate}\item[1.] @A\item[2.] @B\end{enumerate}", [A, B]),
        (r"\begin{tabular}{ll}1 & @A \\ \hline 2 & @B \\\end{tabular}", [A, B]),
        (
            r"\item Сила~$\vv{F}$ --- <<вектор>>, \emph{не} 5\,\%: \[ a_1 \]",
            [r"Сила $\vec{F}$ — «вектор», *не* 5 %: $a_1$"],
        ),
        (r"\item K\"onig's ``theorem'', {\bf 2*3}.", [r"König's “theorem”, 2\*3."]),
    ],
)
def test_latex_gives_what_it_would_print(body, expected):
    body = body.replace("@A", A).replace("@B", B).replace("@C", C)
    head = "\\documentclass{article}\n\\newcommand{\\vv}[1]{\\vec{#1}}\\title{Механика}\\author{Лосев}\n"
    assert read(f"{head}\\begin{{document}}\\maketitle\n{body}\n\\end{{document}}") == expected


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        (r"\item \textbf{Сила", "brace is never closed"),
        ("\\def\\a{\\b\\b\\b\\b\\b}\\def\\b{\\a\\a\\a\\a\\a}\n\\item \\a", "nested too deeply"),
    ],
)
def test_broken_latex_is_refused_with_its_cause(text, fault):
    with pytest.raises(UnreadableList, match=fault):
        read_questions(text)


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([[1, A], [2, B], ["Литература"], [1, "Курс механики"]], [A, B]),
        ([["№", "Вопрос"], [1, A], [2, B], ["", "Литература"], [1, "Курс механики"]], [A, B]),
        ([["№", "Вопрос"], [1, A], [2, B], ["", "Калькулятор разрешён."], ["Лектор", "Лосев"]], [A, B]),
        (
            [["№", "Наименование"], ["", "Статика."], [1, A], [2, "Пара сил"], ["", "и её момент."]],
            [f"Статика|{A}", f"Статика|{B}"],
        ),
        ([["№", "Вопросы к экзамену", "Часы"], [1, A, 2], [2, B, 2], ["Итого", "", 4]], [A, B]),
        ([["№", "Вопрос", "№", "Вопрос"], [1, A, 3, C], [2, B]], [A, B, C]),
        ([[1, A, 3, C], [2, B]], [A, B, C]),
        ([["Билет", "Вопрос 1", "Вопрос 2"], [1, A, C], [2, B, C]], [A, B, C]),
        ([["Силы", A], ["", B], ["", C]], [f"Силы|{A}", f"Силы|{B}", f"Силы|{C}"]),
        (
            [["Тема", "Вопросы"], ["Силы", f"1. {A}\n2. {B}"], ["Движение", f"1. {C}"]],
            [f"Силы|{A}", f"Силы|{B}", f"Движение|{C}"],
        ),
        ([["Вопросы"], [A], [B]], [A, B]),
    ],
)
def test_a_sheet_is_read_with_or_without_a_header(rows, expected):
    assert read(workbook(Sheet1=rows)) == expected


def test_sheets_are_topics_unless_they_list_books():
    content = workbook(Силы=[[1, A]], Литература=[[1, "Курс механики"]], Движение=[[1, C]])
    assert read(content) == [f"Силы|{A}", f"Движение|{C}"]


@pytest.mark.parametrize(
    "text", ['1;"Связи, реакции"\n2;Пара', '1,"Связи, реакции"\n2,Пара', '"Связи, реакции"\nПара']
)
def test_a_csv_file_needs_no_header(text):
    assert read(text, "list.csv") == ["Связи, реакции", "Пара"]
