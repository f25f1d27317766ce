"""Questions in Markdown, LaTeX and spreadsheets."""

import pytest
from django.utils.translation import override

from grader.compat.question_lists import read_questions
from grader.exams.importing.entries import UnreadableList
from tests.support.question_lists import A, B, C, X, Y, read, workbook


@pytest.fixture(autouse=True)
def _english():
    with override("en"):
        yield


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
