from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress

import pytest
from django.db import connection

from grader.coursework.attempts import grading
from grader.jobs import sqlite_writer
from tests.support.coursework import send

# https://www.sqlite.org/pragma.html#pragma_synchronous
NORMAL, FULL = 1, 2

pytestmark = pytest.mark.skipif(connection.vendor != "sqlite", reason="PostgreSQL has many writers")


def level():
    with connection.cursor() as cursor:
        return cursor.execute("PRAGMA synchronous").fetchone()[0]


@pytest.mark.parametrize("fault", [None, ZeroDivisionError, KeyboardInterrupt])
def test_only_grading_goes_unflushed_however_it_ends(transactional_db, variant, monkeypatch, fault):
    assess, seen = grading.assess, []

    def watched(submission):
        seen.append(level())
        if fault:
            raise fault
        return assess(submission)

    monkeypatch.setattr(grading, "assess", watched)
    submission = send(variant, vA="2.37")
    seen.append(level())
    with suppress(KeyboardInterrupt):
        grading.grade(submission.pk)
    assert [*seen, level()] == [FULL, NORMAL, FULL]


def test_a_submission_waits_its_turn_and_is_taken_even_if_the_turn_never_comes(
    transactional_db, variant, monkeypatch
):
    def submit():
        try:
            return send(variant, vA="2.37").number
        finally:
            connection.close()

    monkeypatch.setattr(sqlite_writer, "_PATIENCE_SECONDS", 1)
    with ThreadPoolExecutor(1) as student, sqlite_writer.writer_lock():
        sent = student.submit(submit)
        assert not wait([sent], timeout=0.3).done
        assert sent.result(timeout=30) == 1
