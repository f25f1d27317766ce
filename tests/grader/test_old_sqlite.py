"""SQLite 3.31, the oldest that Django supports, simulated by refusing what came later."""

import re

import pytest
from django.db import OperationalError, connection

from grader.courses.rosters.importing import import_roster
from grader.courses.rosters.reading import read_roster
from grader.coursework.models import Result
from grader.exams.composing import compose
from grader.exams.models import Exam, Question, Topic
from grader.jobs.sweeping import run_waiting
from problems.tables import read_tables
from tests.support.coursework import issue_now, make_assignment, send

NEWER_SQL = re.compile(
    r"\b(RETURNING|DROP COLUMN|MATERIALIZED|IIF|UNIXEPOCH"
    r"|(RIGHT|FULL)( OUTER)? JOIN|DISTINCT FROM|sqlite_schema)\b|->",
    re.IGNORECASE,
)


@pytest.fixture
def old_sqlite(db, monkeypatch):
    def refuse_newer(execute, sql, *rest):
        if found := NEWER_SQL.search(sql):
            raise OperationalError(f'near "{found[0]}": syntax error')
        return execute(sql, *rest)

    if connection.vendor != "sqlite":
        pytest.skip("the suite runs on PostgreSQL")
    for feature in ("can_return_columns_from_insert", "can_return_rows_from_bulk_insert"):
        monkeypatch.setattr(type(connection.features), feature, False)
        monkeypatch.delitem(vars(connection.features), feature, raising=False)
    with connection.execute_wrapper(refuse_newer):
        yield


def test_a_course_runs_from_the_roster_to_a_score_and_tickets(old_sqlite, course):
    roster = read_roster(read_tables("ФИО;Группа;Шифр\nПетрова Анна;ТМ-9;002607\nИванов Пётр;ТМ-9;002611"))
    import_roster(course, roster.entries)
    group = course.groups.get()
    issue_now(make_assignment(group))
    variant = group.students.get(user__last_name="Петрова").variants.get()
    sent = send(variant, vA="2.37")
    run_waiting()
    assert Result.objects.get(submission=sent.pk).marks["vA"]["verdict"] == "correct"

    topic = Topic.objects.create(course=course, title="Пары")
    Question.objects.bulk_create(Question(topic=topic, text_ru=text) for text in ("Пара", "Звено"))
    exam = Exam.objects.create(course=course, slug="winter", subject="ТММ", ticket_count=2)
    exam.slots.create(position=1)
    compose(exam)
    assert {ticket.items.get().question_text("ru") for ticket in exam.tickets.all()} == {"Пара", "Звено"}
