import json

import pytest
from django.core.management import call_command

from grader.exams.models import Question

LIST = "Статика\n1. Пара сил.\nОтвет: две силы.\n3. Связи.\nЛитература\n1. Курс механики"


@pytest.fixture
def run(tmp_path, capsys):
    def run(text, *flags):
        if text is not None:
            (tmp_path / "list.txt").write_text(text, "cp1251")
        try:
            call_command("import_questions", tmp_path / "list.txt", "--lang=en", *flags)
        except SystemExit as stop:
            assert stop.code == 1  # noqa: PT017
        printed = capsys.readouterr()
        return json.loads(printed.out) if "--json" in flags else printed

    return run


def test_without_a_course_it_shows_what_it_read_and_what_it_did_not_use(run):
    result = run(LIST, "--json")
    assert result["questions"] == [
        {"topic": "Статика", "text": "Пара сил.", "outline": "две силы."},
        {"topic": "Статика", "text": "Связи."},
    ]
    cells, skip = result["warnings"]
    assert [cell["text"] for cell in cells["cells"]] == ["Литература", "1. Курс механики"]
    assert skip == {"code": "check-reading", "message": "line 4: number 3 follows number 1."}
    printed = run(LIST)
    assert "Статика\tСвязи.\nQuestions read: 2." in printed.out
    assert "Литература" in printed.err
    assert "Литература" not in printed.out


def test_a_course_gets_the_questions_once(run, course):
    flags = ("--json", "--course", course.slug, "--topic", "Силы")
    first, second = run("1. Пара.\n2. Связи.", *flags), run("1. Пара.\n2. Удар.", *flags)
    assert "warnings" not in first
    assert [(each["added"], each["unchanged"]) for each in (first, second)] == [(2, 0), (1, 1)]
    assert Question.objects.filter(topic__course=course, topic__title="Силы").count() == 3


@pytest.mark.parametrize(
    ("text", "slug", "code", "cause"),
    [
        (None, "", "invalid-file", "cannot be opened"),
        ("", "", "invalid-file", "No questions"),
        ("1. Пара\n2. $\\omgea$", "", "invalid-file", "list.txt: line 2: the formula"),
        ("1. Пара", "other", "unknown-course", "no course “other”"),
    ],
)
def test_a_failure_has_a_code_and_a_cause_and_saves_nothing(run, course, text, slug, code, cause):
    error = run(text, "--json", "--course", slug or course.slug)["error"]
    assert error["code"] == code
    assert cause in error["message"]
    assert not Question.objects.exists()
