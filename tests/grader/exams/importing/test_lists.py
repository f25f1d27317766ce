"""What is a question in a list as lecturers have it, and what is not."""

import textwrap

import pytest

from tests.support.question_lists import TWO, A, B, C, X, Y, in_both, read, word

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
        assert read(f"{TWO}{heading}\n{books}") == [A, B], books
    assert read(word(f"{TWO}{heading}\n{BOOKS[0]}")) == [A, B]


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
        "Для допуска сдайте все работы.",
        "Все теоремы — с доказательством.",
        "(Список может быть дополнен.)",
        "Где читать\n1. Курс механики.",
        "Чем пользоваться\n1. О.Ю. Лосев, Курс механики.",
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
        ("Статика.", "Структурный анализ и синтез плоских рычажных механизмов."),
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
        (f"{TWO}\n2.\n\n3. {C}\nii", [A, B, C]),
        (f"1. {A}\nОтвет: их много.\n\n2\n\nКинематика.\n2. {C}", [A, f"Кинематика|{C}"]),
        (f"1. Виды трения\n1. Сухое\n2. Вязкое\n2. {A}", [r"Виды трения/1\. Сухое/2\. Вязкое", A]),
        ("Основные вопросы динамики\nДата и время", ["Основные вопросы динамики", "Дата и время"]),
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
    "tail",
    [
        "Где искать ответы\n1. Конспект лекций.\n2. Лосев, главы 1–5.",
        "На полке\n3. О. Ю. Лосев. Краткий курс теоретической механики\n4. А. А. Рогов. Сборник задач",
    ],
)
def test_sources_with_no_imprint_are_left_out(tail):
    assert read(TWO + tail) == [A, B]


def test_a_heading_with_a_full_stop_is_no_part_of_the_question_above():
    long = "Теорема о приведении произвольной системы сил к заданному центру и её следствия."
    assert read(f"Силы.\n1. {long}\nПередачи.\n2. {A}") == [f"Силы|{long}", f"Передачи|{A}"]
    assert read(f"{TWO}Кинематика точки и тела.\n3. {C}") == [A, B, f"Кинематика точки и тела|{C}"]


def test_a_double_name_goes_on_in_the_next_paragraph():
    assert read(word(f"1. {A}\n2. Теорема Гюйгенса-\nШтейнера.")) == [A, "Теорема Гюйгенса-Штейнера."]


def test_a_ditto_mark_repeats_the_topic_above():
    assert read(f'№;Вопрос;Тема\n1;{A};Силы\n2;{B};"') == [f"Силы|{A}", f"Силы|{B}"]
